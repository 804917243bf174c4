"""Turn lessons into the source of an nbgrader assignment. All the marking is nbgrader's."""

import re
from collections.abc import Sequence
from pathlib import Path

from .._checks import InputError
from .._saving import write_whole
from ..exercises.labs.by_name import LABS
from . import lessons
from .lessons import Cell, Notebook
from .task_cells import VALIDATE, VALIDATING, code_cell, hidden_test, role, task_cells

SETTINGS = """\
c.ClearSolutions.code_stub = {"python": ""}  # the answer cells have their own blanks, which do not stop Run All
c.ExecutePreprocessor.timeout = 600  # seconds for one cell under `nbgrader autograde`; --mark has its own limit
c.OverwriteCells.add_missing_cells = True  # a deleted test cell does not cost a right answer its marks
"""
GUARD = """\
from elsp_teach.instructor.marking.running import STEPS  # noqa: E402

c.Autograde.autograde_preprocessors = STEPS  # so that `nbgrader autograde` and Formgrader guard this computer too
"""
UNGUARDED_CONFIG = 'c = get_config()  # noqa: F821\nc.CourseDirectory.course_id = "elsp"\n' + SETTINGS
CONFIG = UNGUARDED_CONFIG + GUARD


def guard_the_config(course: Path) -> None:
    """Add the guard to a file that an earlier version wrote. An instructor's own file is theirs to change."""
    path = course / "nbgrader_config.py"
    held = path.read_bytes() if path.exists() else b""
    if held == UNGUARDED_CONFIG.encode():
        write_whole(path, CONFIG.encode())
    elif b"marking.running" not in held:
        print(f"nbgrader's own Autograde runs notebooks unguarded, unless nbgrader_config.py has these lines:\n{GUARD}")


def sources(chosen: Sequence[str], points: int) -> dict[str, Notebook]:
    """The notebook for each chosen lesson, with `points` for each exercise and the rubric's for a lab's task."""
    return {path.name: _for_marking(path, points) for path in lessons.chosen(chosen)}


def _for_marking(path: Path, points: int) -> Notebook:
    notebook, cells = lessons.read(path), list[Cell]()
    labs = re.findall(r'exercises\.lab_task\("(lab\d)"', "".join(cell["source"] for cell in notebook["cells"]))
    for place, cell in enumerate(notebook["cells"]):
        if lessons.tagged(cell, "task-answer") and labs:
            cells += task_cells(LABS[labs[0]])
        if lessons.tagged(cell, "solution", "task-answer", "validate") or re.match(lessons.A_SOLUTION, cell["source"]):
            continue
        if lessons.tagged(cell, "hidden-check", "by-hand"):
            cells.append(_own_question(cell, cells, points))
            continue
        cells.append(cell)
        if cell["cell_type"] == "code":
            cell.update(outputs=[], execution_count=None)
            if lessons.tagged(cell, "definition"):  # an instructor's own check, which nbgrader then restores
                cell["metadata"] |= role(f"definition-{place}", locked=True)
            elif lessons.tagged(cell, "exercise"):
                cells.append(_add_solution_and_make_test(cell, notebook["cells"][place + 1 :], points))
    if not any(cell["metadata"].get("nbgrader", {}).get("grade") for cell in cells):
        raise InputError(f"{path.name} has no exercises to mark. Leave it out.")
    return notebook | {"cells": [*cells, code_cell(VALIDATE, VALIDATING, grade=True, locked=True, points=0)]}


def _add_solution_and_make_test(answer: Cell, below: Sequence[Cell], points: int) -> Cell:
    """The solution follows the blank and overrides it. Once nbgrader has cut the solution, the blank is left."""
    blank, _, check = answer["source"].rstrip().rpartition("\n")
    name = lessons.check_of(answer)
    following = next((cell for cell in below if lessons.tagged(cell, "solution", "exercise")), None)
    is_solution = following is not None and lessons.tagged(following, "solution")
    solution = (
        "".join(re.findall(r"```python\n(.*?)```", following["source"], re.S)) if following and is_solution else ""
    )
    answer["source"] = f"{blank.rstrip()}\n### BEGIN SOLUTION\n{solution}### END SOLUTION\n{check}"
    answer["metadata"] |= role(f"{name}-answer", solution=True)
    return hidden_test(name, points, check)


def _own_question(cell: Cell, above: Sequence[Cell], usual_points: int) -> Cell:
    """An instructor's rubric becomes a box for prose, and their hidden check a test of the cell above."""
    name = f"question-{1 + sum(each['id'].startswith('question-') for each in above if 'id' in each)}"
    tags = " ".join(cell["metadata"]["tags"])
    points = int(found[1]) if (found := re.search(r"\bpoints-(\d+)", tags)) else usual_points
    if lessons.tagged(cell, "by-hand"):
        own = role(name, grade=True, solution=True, points=points)
        return {"cell_type": "markdown", "id": name, "source": cell["source"], "metadata": own}
    definitions, _, check = cell["source"].rstrip().rpartition("\n")
    if not above or above[-1]["cell_type"] != "code" or not check.startswith("exercises.check("):
        raise InputError("a 'hidden-check' cell must follow a code cell, and end with exercises.check(...).")
    above[-1]["source"] += "\n### BEGIN SOLUTION\n### END SOLUTION"
    above[-1]["metadata"] |= role(f"{name}-answer", solution=True)
    return hidden_test(name, points, check, f"{definitions}\n")
