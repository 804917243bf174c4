"""What every constraint can say about itself. A model lists its constraints once, and all else comes from that list.

A constraint is made for one plan or for a whole population, so its values are numbers or arrays alike.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .._checks import Floats
from .equations import busy_days, excess
from .problem import Problem

Alpha = Floats | float


class Constraint:
    """An amount that must keep to a bound. One or both may depend on the satisfaction α."""

    name: str

    def sides(self, alpha: Alpha) -> tuple[Floats, Floats]:
        """The amount, and its bound at this α."""
        raise NotImplementedError

    def excess(self, alpha: Alpha) -> Floats:
        """How far the amount is past its bound, as a fraction. It is 0 or less if the constraint holds."""
        return excess(*self.sides(alpha))

    def grade(self) -> Floats | None:
        """The highest α at which it holds, or 0 if there is none. A constraint without a membership has no grade."""
        return None

    def fault(self, alpha: float) -> str:
        """For one plan that breaks it: by how much, in words."""
        raise NotImplementedError


def violation(constraints: Sequence[Constraint], alpha: Alpha) -> Floats:
    """What the GA is told: the sum of the fractions by which the constraints are missed."""
    first, *others = (np.maximum(constraint.excess(alpha), 0.0) for constraint in constraints)
    return sum(others, first)


def highest_alpha(constraints: Sequence[Constraint]) -> Floats:
    """Bellman and Zadeh's rule: a plan is as satisfying as its lowest grade."""
    grades = [constraint.grade() for constraint in constraints]
    lowest: Floats = np.min([grade for grade in grades if grade is not None], axis=0)
    return lowest


@dataclass
class MachineTime(Constraint):
    """Eq. 2, which the fuzzy model repeats as eq. 7: one setup and one lot of every item fit into the period."""

    problem: Problem
    k: Floats
    T: Floats
    name = "eq. 2"

    def sides(self, alpha: Alpha) -> tuple[Floats, Floats]:
        """Eq. 2 and 7 say that the busy days are at most T."""
        return busy_days(self.problem, self.k, self.T), self.T

    def fault(self, alpha: float) -> str:
        busy, T = self.sides(alpha)
        return f"one setup and one lot of every item take {busy:.2f} days, which is {busy - T:.3g} more than T"
