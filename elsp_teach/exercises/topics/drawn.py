"""What the topics share."""

import contextlib
from typing import Any, NamedTuple

import numpy as np

from ..checking import EXERCISES
from ..kinds import Formula, Number, Numbers


class Drawn(NamedTuple):
    question: str
    exercise: Number | Numbers
    steps: list[str]
    case: tuple[object, ...] = ()  # each branch that the working takes; problems of one case are equally hard


def by_hand(name: str, *case: Any, unit: str) -> Number:
    """One case of a lesson's function exercise, with each of its mistakes that shows in this case."""
    formula = EXERCISES[name]
    assert isinstance(formula, Formula)
    right = float(formula.right(*case))
    slips = {}
    for diagnosis, slip in formula.mistakes.items():
        with contextlib.suppress(ZeroDivisionError):  # a student who did that would notice
            slips[diagnosis] = float(slip(*case))
    mistakes = {words: value for words, value in slips.items() if not np.isclose(value, right)}
    return Number(right, "", mistakes, unit=unit)


def n(value: float) -> str:
    """A number as it would be written by hand."""
    return f"{float(f'{value:.5g}'):,.10g}".replace("-", "−")


def listed(values: Any) -> str:
    *first, last = map(n, values)
    return f"{', '.join(first)} and {last}"


def table(*rows: list[Any]) -> str:
    lines = ["| " + " | ".join(cell if isinstance(cell, str) else n(cell) for cell in row) + " |" for row in rows]
    return "\n".join(["\n", lines[0], "|---" * len(rows[0]) + "|", *lines[1:], "\n"])
