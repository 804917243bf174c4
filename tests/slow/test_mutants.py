"""The checks refuse every small change to a lesson's solution that makes it behave differently."""

import re

import numpy as np
import pytest

from elsp_teach import exercises
from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.exercises.draws import Draws
from elsp_teach.exercises.kinds import Formula, as_arguments
from tests.exercises.mutants import mutants
from tests.lessons.reading import LESSONS, exercise_cells, solution_code

SOLUTIONS = {
    name: solution_code(cells)
    for lesson in LESSONS
    for name, cells in exercise_cells(lesson).items()
    if (made := re.match(r"def (\w+)", cells[1].source)) and cells[1].source.endswith(f", {made[1]})")
}


def function(code):
    exec(code, names := {"np": np})
    return names[re.match(r"def (\w+)", code)[1]]


# The random operators have no single result. These changes to them alter only ties, or draws whose chance is 0, or
# they exchange two equally likely cases, or take two other random rivals. The loop is always given all its settings.
HARMLESS = {
    "tournament": r"objective\[i\] < objective\[j\] else j|^i, j = \(queue",
    "feasibility-tournament": r"\(i if (\w+)\[i\] < \1\[j\] else j|violation\[.\] <= 0|^i, j = \(queue",
    "sbx": r"random\(\) (<=|>) 0.5|x1 (<= 1|< 2)e-12|A \* u < 1 ",
    "polynomial-mutation": r"u < 0.5|\(x - step\)",
    "next-generation": r"<= p_",
    "own-fuzzy-ga": r"^def fuzzy_ga|violation <= 0|\] >= best",
}


def behaves_differently(right, mutant, random_case):
    draws = Draws("cases that the check has not seen")
    for _ in range(300):
        inputs = as_arguments(random_case(draws))
        wanted = right(*inputs)
        try:
            with np.errstate(all="ignore"):
                np.testing.assert_allclose(mutant(*inputs), wanted, rtol=1e-6, atol=1e-9)
        except Exception:
            return True
    return False


@pytest.mark.parametrize("name", SOLUTIONS)
def test_every_mutant_that_behaves_differently_is_refused(name):
    right, all_mutants = function(SOLUTIONS[name]), list(mutants(SOLUTIONS[name]))
    accepted = [(line, function(code)) for line, code in all_mutants if exercises.check(name, function(code))]
    assert len(accepted) < len(all_mutants)
    exercise = EXERCISES[name]
    if isinstance(exercise, Formula):
        assert exercise.random_case, f"Give the Formula of {name} a random_case, as docs/developing.md shows."
        wrong = [line for line, mutant in accepted if behaves_differently(right, mutant, exercise.random_case)]
        assert wrong == [], f"{name} accepts these wrong lines. Add a case to its Formula that shows each of them."
    else:
        wrong = [line for line, _ in accepted if not re.search(HARMLESS.get(name, "^$"), line)]
        assert wrong == [], f"{name} accepts these changed lines. Make its judge refuse them, or list them in HARMLESS."
