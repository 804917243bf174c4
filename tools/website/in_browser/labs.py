"""A lab task on the page: its plant as a table, and the check of the quantities in the reader's working."""

from typing import Any

from elsp_teach import exercises
from elsp_teach.exercises.labs.task import LabTask
from elsp_teach.exercises.verdict import Verdict

from ..cells import Json


def task(lab: str, student_id: str) -> Json:
    summary = exercises.lab_task(lab, student_id)._summary()
    return {"headline": summary.headline, "notes": summary.notes, "rows": [list(summary.columns), *summary.rows()]}


def checked(task: Any, variables: Json) -> Verdict:
    """Each row of the rubric gets the verdict that it gets in a notebook."""
    assert isinstance(task, LabTask)
    lines = []
    verdicts = []
    for row in task.rubric:
        if row.quantities:
            verdict = task.check(**{name: variables.get(name, ...) for name in row.quantities})
            words = "Not attempted." if verdict.status == "not attempted" else repr(verdict)
            lines.append(f"{', '.join(row.quantities)}: {words}")
            verdicts.append(verdict)
    if all(verdict.status == "not attempted" for verdict in verdicts):
        return Verdict("not attempted", "Put your answers in place of the three dots. You can check a few at a time.")
    headline = f"Right so far: {sum(map(bool, verdicts))} of {len(verdicts)}."
    if all(verdicts):
        return Verdict("correct", "\n".join(["All your numbers are right.", *lines]))
    return Verdict("not yet", "\n".join([headline, *lines]))
