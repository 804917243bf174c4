"""What the three lab tasks share."""

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from ..._checks import InputError
from ..._display import Shown, Summary, numbered
from ...model.problem import Problem
from ..answers import as_numbers, is_blank
from ..draws import Draws
from ..precision import NEARLY, agrees
from ..verdict import Verdict


@dataclass(frozen=True)
class Row:
    """A row of a rubric. With `quantities`, each a name and what it asks for, it is marked automatically.

    Otherwise students see its `question`, and only the marker sees what is needed `for_full_marks`.
    """

    name: str
    points: int
    question: str
    quantities: Mapping[str, str] | None = None
    for_full_marks: str = ""
    is_code: bool = False

    @property
    def heading(self) -> str:
        return f"{self.name.capitalize()} ({self.points} of 10): {self.question}."


def plain_id(student_id: object) -> str:
    """Letter case and outer spaces do not matter. Leading zeros do."""
    if isinstance(student_id, bool) or not isinstance(student_id, str | int | np.integer):
        raise InputError(f'student_id is {student_id!r}. Give your ID between quotes, as in "s1234567".')
    plain = unicodedata.normalize("NFKC", str(student_id)).strip().casefold()
    if not plain:
        raise InputError('student_id is empty. Give your ID between quotes, as in "s1234567".')
    return plain


def _names_part(given: Any, number: str) -> bool:
    """Part 5 may be given as 5, as 5.0 or as "5"."""
    if isinstance(given, bool | np.bool_):
        return False
    try:
        return float(np.asarray(given).item()) == float(number)
    except (TypeError, ValueError, OverflowError):
        return False


class LabTask(Shown):
    """One student's task, with their plant as `problem`. What is drawn for an ID must never change."""

    lab: ClassVar[str]
    rubric: ClassVar[tuple[Row, ...]]
    problem: Problem

    def __init__(self, student_id: str | int) -> None:
        self.student_id = plain_id(student_id)
        self._draw(Draws(f"{self.lab} {self.student_id}"))

    def _draw(self, draws: Draws) -> None:
        raise NotImplementedError

    def _solve(self) -> tuple[dict[str, Any], list[str]]:
        """The answers, and the steps that lead to them."""
        raise NotImplementedError

    @cached_property
    def _solved(self) -> tuple[dict[str, Any], list[str]]:
        return self._solve()

    @property
    def answers(self) -> dict[str, Any]:
        """The value of each quantity that the rubric marks."""
        return dict(self._solved[0])

    @property
    def steps(self) -> str:
        """The worked answer."""
        return numbered(self._solved[1])

    def _right(self, name: str) -> Any:
        return self.answers[name]

    def _fault(self, name: str, given: Any) -> str:
        right = self._right(name)
        if isinstance(right, bool):
            said = {"yes": True, "no": False}.get(given.strip().lower()) if isinstance(given, str) else given
            if not isinstance(said, bool | np.bool_):
                return "must be True or False"
            return "" if said == right else "is not right"
        if isinstance(right, str):
            return "" if _names_part(given, right) else "is not right"
        found = as_numbers(given)
        if found is None or found.size != 1:
            return "must be one number, with no quotes or units"
        if agrees(found, right):
            return ""
        if agrees(found, right, NEARLY):
            return "is close: check your calculation, and give at least three significant digits"
        return "is not right"

    def check(self, **given: Any) -> Verdict:
        """Judge quantities, given by their names, against this student's plant."""
        known = [name for row in self.rubric for name in row.quantities or ()]
        if not given or given.keys() - set(known):
            return Verdict("not yet", f"Give one or more of these by name: {', '.join(known)}.")
        if all(map(is_blank, given.values())):
            return Verdict("not attempted", "Put your answers in place of the three dots, and run the code again.")
        faults = []
        for name, value in given.items():
            if is_blank(value):
                faults.append(f"{name} is not answered yet.")
            elif fault := self._fault(name, value):
                faults.append(f"{name} {fault}.")
        if faults:
            return Verdict("not yet", f"For the plant of {self.student_id}: {' '.join(faults)}")
        return Verdict("correct", f"That is right for the plant of {self.student_id}.")

    def _notes(self) -> list[str]:
        return []

    def _summary(self) -> Summary:
        plant = self.problem._summary()
        notes = [f"{plant.headline}. {plant.notes[0]}", *self._notes()]
        return Summary(f'Task for lab {self.lab[-1]}, for the ID "{self.student_id}"', notes, plant.columns)
