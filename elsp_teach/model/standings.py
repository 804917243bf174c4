"""How one plan stands against each constraint, and the words in which a result says so."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .constraints import Constraint

NOISE = 1e-12  # one plan and a population are added up in different orders, so their last digits differ
NEAR = 0.01  # a search ends near its answer and not on it, so grades or fractions this close count as equal


class Standing(NamedTuple):
    name: str
    amount: float
    bound: float
    excess: float
    grade: float | None
    fault: str  # empty if the constraint holds


@dataclass(frozen=True)
class Standings:
    """Every constraint, at the α of one plan."""

    each: tuple[Standing, ...] = ()

    @classmethod
    def of(cls, constraints: Sequence[Constraint], alpha: float) -> "Standings":
        return cls(tuple(_standing(constraint, alpha) for constraint in constraints))

    @property
    def broken(self) -> list[Standing]:
        return [standing for standing in self.each if standing.fault]

    @property
    def all_hold(self) -> bool:
        return not self.broken

    @property
    def grades(self) -> dict[str, float]:
        return {standing.name: standing.grade for standing in self.each if standing.grade is not None}

    @property
    def amounts(self) -> dict[str, float]:
        return {standing.name: standing.amount for standing in self.each if standing.grade is not None}

    @property
    def deciding(self) -> list[str]:
        """The limits with the lowest grade, and crisp ones with no room left. None decides an α of 1."""
        lowest = min(self.grades.values())
        graded = (each for each in self.each if each.grade is not None and lowest < 1)
        return [each.name for each in graded if each.excess > -NEAR or (each.grade or 0) < min(lowest + NEAR, 1)]

    def faults(self) -> list[str]:
        return [f"It breaks {standing.name}: {standing.fault}." for standing in self.broken]

    def conflict(self) -> str:
        """For the nearest plan that a search found. Mending what it breaks would break what it only just meets."""
        names = [standing.name for standing in self.each if standing.excess > -NEAR]
        wanted = names[0] if len(names) == 1 else f"{', '.join(names[:-1])} and {names[-1]} together"
        return f"No run found a way to meet {wanted}, and this came closest."

    def columns(self, *, with_alpha: bool) -> dict[str, list[str]]:
        """A row for each constraint that has a grade. A crisp model has no α to decide."""
        graded = [standing for standing in self.each if standing.grade is not None]
        return {
            "limit": [standing.name for standing in graded],
            "amount": [in_digits(standing.amount) for standing in graded],
            "allowed": [in_digits(standing.bound) for standing in graded],
            "grade": [f"{standing.grade:.3f}" for standing in graded],
            "note": [self._mark(standing, with_alpha) for standing in graded],
        }

    def _mark(self, standing: Standing, with_alpha: bool) -> str:
        if standing.fault:
            return "BROKEN"
        if with_alpha and self.all_hold and standing.name in self.deciding:
            return "decides α"
        return "at its limit" if standing.excess > -NEAR else ""


def _standing(constraint: Constraint, alpha: float) -> Standing:
    amount, bound = constraint.sides(alpha)
    excess, grade = float(constraint.excess(alpha)), constraint.grade()
    fault = constraint.fault(alpha) if excess > NOISE else ""
    return Standing(
        constraint.name, float(amount), float(bound), excess, None if grade is None else float(grade), fault
    )


def in_digits(value: float) -> str:
    """Four significant digits, or all the whole ones."""
    return f"{value:,.0f}" if 1000 <= abs(value) < 1e15 else f"{value:.4g}"
