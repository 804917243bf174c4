"""The model, the GA and the checks run in a browser, where NumPy is the only library."""

import subprocess
import sys

from tests.samples import ROOT

PROGRAM = """
import sys

class OnlyNumPy:
    def find_spec(self, name, path, target=None):
        if name.partition(".")[0] not in {*sys.stdlib_module_names, "numpy", "elsp_teach"}:
            raise ModuleNotFoundError(f"No module named {name!r}", name=name)

import sysconfig
sysconfig.get_paths()  # it reads a module of the standard library that is not in the list of its names
sys.meta_path.insert(0, OnlyNumPy())

import elsp_teach as elsp
from elsp_teach import _progress, exercises, ga, membership, paper
from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.exercises.ga_judges.own_parts import PARTS

case = paper.case(88)
print(round(case.fuzzy.solve_exact().alpha, 4), case.fuzzy.solve_ga(runs=3).alpha > case.printed.alpha)
rights = [exercises.check(name, each.right) for name, each in EXERCISES.items() if hasattr(each, "right")]
print(len(rights) > 50 and all(rights))
print(all(exercises.check(part.exercise, part.ours) for name, part in PARTS.items() if name != "fuzzy_ga"))
print(all(exercises.practice(topic, 9).check(exercises.practice(topic, 9).answer) for topic in exercises.TOPICS))
print([exercises.lab_task(lab, "s1").problem.utilization < 1 for lab in ("lab1", "lab2", "lab3")])
print(list(_progress.track([1, 2])))
try:
    case.fuzzy.solve_ga(runs=100_000)
except elsp.InputError as error:
    print("1,000 MB is available" in str(error))
"""


def test_the_model_the_ga_and_the_checks_need_only_numpy():
    done = subprocess.run([sys.executable, "-c", PROGRAM], cwd=ROOT, capture_output=True, text=True)
    assert done.stderr == ""
    assert done.stdout.splitlines() == ["0.9898 True", "True", "True", "True", "[True, True, True]", "[1, 2]", "True"]
