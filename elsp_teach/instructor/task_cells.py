"""The cells in which a student hands in a lab's task, made from its rubric."""

from collections.abc import Iterator
from typing import Any

from ..exercises.labs.task import LabTask, Row
from .lessons import Cell

# nbgrader runs a submission in autograded/STUDENT/ASSIGNMENT. So the ID is the folder's, whatever the notebook says.
OWN_TASK = 'exercises.lab_task("{lab}", Path(get_ipython().starting_dir).parent.name)'
VALIDATE = "validate"  # the ID of a cell that has no points, and that only nbgrader's Validate button can fail
VALIDATING = "exercises.validate()  # only for nbgrader's Validate button, which does not see the hidden tests"


def role(grade_id: str, **own: Any) -> dict[str, Any]:
    plain = {"grade": False, "solution": False, "locked": False, "task": False}
    return {"nbgrader": {"schema_version": 3, "grade_id": grade_id, **plain, **own}}


def code_cell(name: str, source: str, **own: Any) -> Cell:
    unrun: Cell = {"outputs": [], "execution_count": None}
    return {"cell_type": "code", "id": name, "source": source, "metadata": role(name, **own), **unrun}


def hidden_test(name: str, points: int, check: str, definitions: str = "") -> Cell:
    source = (
        f"# Your answer above is marked here, out of {points}. Leave this cell as it is.\n"
        "### BEGIN HIDDEN TESTS\n"
        "from pathlib import Path\n\n"
        "from elsp_teach import exercises\n\n"
        f"{definitions}_verdict = {check}\n"
        "assert _verdict, _verdict\n"
        "### END HIDDEN TESTS"
    )
    return code_cell(name, source, grade=True, locked=True, points=points) | {"id": f"{name}-test"}


def task_cells(task: type[LabTask]) -> Iterator[Cell]:
    yield _text(
        f"{task.lab}-hand-in",
        "### Hand in your answers\n\nDo your calculations in new cells above this one. The numbers below are "
        "marked against the plant of **your own ID**, so make sure that you typed it correctly. "
        "Keep at least four digits. Write each explanation into its own box, and not into another file. Before you "
        "hand in, choose **Kernel ▸ Restart Kernel and Run All Cells**, since that is how your notebook is marked.",
    )
    for row in task.rubric:
        name = f"{task.lab}-{row.name}"
        yield _text(f"{name}-question", f"**{row.name.capitalize()}** ({row.points} of 10): {row.question}.")
        yield from _numbers(task.lab, name, row) if row.quantities else [_marked_by_hand(name, row)]


def _text(name: str, source: str) -> Cell:
    return {"cell_type": "markdown", "id": name, "source": source, "metadata": {}}


def _numbers(lab: str, name: str, row: Row) -> list[Cell]:
    quantities, own_task = row.quantities or {}, OWN_TASK.format(lab=lab)
    given = ", ".join(f"{quantity}={quantity}" for quantity in quantities)
    lines = [
        *(f"{quantity} = ...  # {meaning}" for quantity, meaning in quantities.items()),
        "### BEGIN SOLUTION",
        "from pathlib import Path\n",
        f"_answers = {own_task}.answers",
        *(f'{quantity} = _answers["{quantity}"]' for quantity in quantities),
        "### END SOLUTION",
        f"my_task.check({given})",
    ]
    answer = code_cell(f"{name}-answer", "\n".join(lines), solution=True)
    return [answer, hidden_test(name, row.points, f"{own_task}.check({given})")]


def _marked_by_hand(name: str, row: Row) -> Cell:
    own = {"grade": True, "solution": True, "points": row.points}
    if row.is_code:
        return code_cell(name, "# Your runs and your figure.\n### BEGIN SOLUTION\n### END SOLUTION", **own)
    return _text(name, f"For full marks: {row.for_full_marks}.") | {"metadata": role(name, **own)}
