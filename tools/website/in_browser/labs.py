"""A lab task on the page: its plant as a table, and the check of the quantities in the reader's working."""

from typing import Any

from elsp_teach import exercises
from elsp_teach.exercises.answers import is_blank
from elsp_teach.exercises.labs.task import LabTask
from elsp_teach.exercises.verdict import Verdict

from ..cells import Json


def task(lab: str, student_id: str) -> Json:
    summary = exercises.lab_task(lab, student_id)._summary()
    return {"headline": summary.headline, "notes": summary.notes, "rows": summary.tables()[0]}


def checked(task: Any, variables: Json) -> Verdict:
    """Each quantity is judged by itself, so that the reader can check one at a time."""
    assert isinstance(task, LabTask)
    asked = [name for row in task.rubric for name in row.quantities or ()]
    given = {name: variables[name] for name in asked if not is_blank(variables.get(name, ...))}
    if not given:
        return Verdict("not attempted", "Put your answers in place of the three dots. You can check one at a time.")
    right = [name for name in given if task.check(**{name: given[name]})]
    if right == asked:
        return task.check(**given)

    lines = [f"Right so far: {len(right)} of {len(asked)}."]
    if right:
        lines.append(f"✓ {', '.join(right)}")
    if len(right) < len(given):
        lines.append(f"✗ {task.check(**given).message}")
    if len(given) < len(asked):
        lines.append(f"○ Not answered yet: {', '.join(name for name in asked if name not in given)}")
    return Verdict("not yet", "\n".join(lines))
