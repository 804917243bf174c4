"""Wrong answers that are nearly right, and right answers in an unusual form."""

import numpy as np
import pytest

from elsp_teach import exercises
from tests.lessons.reading import exercise_cells, solution_code, worked_through

TOURNAMENTS = {"tournament": "06_a_genetic_algorithm", "feasibility-tournament": "07_constraints_and_settings"}


@pytest.mark.parametrize("name", TOURNAMENTS)
@pytest.mark.parametrize(
    "slip",
    [
        "objective = np.abs(objective)",
        "objective = np.round(objective)",
        "objective = np.round(objective, 6)",
        "rng = type('', (), {'permutation': lambda _, size, order=rng.permutation(len(objective)): order})()",
    ],
)
def test_a_tournament_with_a_slip_is_refused(name, slip):
    heading, _, body = solution_code(exercise_cells(TOURNAMENTS[name])[name]).partition("\n")
    exec(f"{heading}\n    {slip}\n{body}", names := {"np": np})
    verdict = exercises.check(name, names[heading[4 : heading.index("(")]])
    assert (verdict.status, "stopped with an error" in verdict.message) == ("not yet", False)


def test_catching_up_that_is_off_by_one_is_refused():
    for slip in (lambda x, e, c: c[x < e - 1].sum()), (lambda x, e, c: c[x <= e - 1].sum()):
        assert exercises.check("cost-of-catching-up", slip).status == "not yet"


def test_a_map_and_an_array_of_lots_are_right_answers():
    assert exercises.check("lot-sizes", lambda x, z: map(np.multiply, z, x[:-2] * x[-2]))
    names = dict(worked_through("10_can_it_run").names)
    _, answer, *_ = cells = exercise_cells("10_can_it_run")["own-timeline"]
    exec(solution_code(cells), names)
    assert exercises.check("own-timeline", np.array(names[answer.source.rpartition(", ")[2].rstrip(")")]))
