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
    """One case of a lesson's function exercise, with each of its mistakes that belongs to such a case.

    A mistake that gives the right answer only by chance is kept, so that the problem is drawn again. It is told from
    one that belongs to other cases, such as a missing upper limit, by moving each number a little.
    """
    formula = EXERCISES[name]
    assert isinstance(formula, Formula)
    nearby = tuple(value * (1 + place / 1000) for place, value in enumerate(case, 1))
    slips = {}
    for diagnosis, slip in formula.mistakes.items():
        with contextlib.suppress(ZeroDivisionError):  # a student who did that would notice
            if any(not np.isclose(slip(*numbers), formula.right(*numbers)) for numbers in (case, nearby)):
                slips[diagnosis] = float(slip(*case))
    return Number(float(formula.right(*case)), "", slips, unit=unit)


def n(value: float) -> str:
    """A number as it would be written by hand."""
    return f"{float(f'{value:.5g}'):,.10g}".replace("-", "−")


def listed(values: Any) -> str:
    *first, last = map(n, values)
    return f"{', '.join(first)} and {last}"


def table(*rows: list[Any]) -> str:
    lines = ["| " + " | ".join(cell if isinstance(cell, str) else n(cell) for cell in row) + " |" for row in rows]
    return "\n".join(["\n", lines[0], "|---" * len(rows[0]) + "|", *lines[1:], "\n"])
