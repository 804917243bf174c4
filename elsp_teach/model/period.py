"""The basic periods that a fuzzy model accepts at each α."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks
from .._checks import Floats, InputError
from ..membership.about import About
from . import costs
from .box import Box, checked_box, safe_box
from .constraints import Alpha, Constraint
from .equations import excess
from .problem import Problem


@dataclass(frozen=True)
class Periods:
    """The box's range for T at every α, or else the α-cuts of the `preferred` period."""

    box: Box
    preferred: About | None = None
    highest_alpha: float = 1.0  # above it, no period in the cut is long enough for eq. 2

    @classmethod
    def checked(cls, problem: Problem, box: Box | None, corners: ArrayLike | About | None) -> "Periods":
        if corners is None:
            return cls(checked_box(problem, box))
        _checks.instance("problem", problem, Problem)
        box = safe_box(problem) if box is None else box
        _checks.instance("box", box, Box)
        corners = corners.corners if isinstance(corners, About) else corners
        days = _checks.numbers("preferred_period_days", corners, each="corner", positive=True)
        try:
            preferred = About(*days)
        except InputError as error:
            raise InputError(f"preferred_period_days cannot be used. {error}") from error

        _checks.listed("the box's k_lower", box.k_lower, count=len(problem.names))
        shortest = costs.shortest_period_days(problem, box.k_lower)
        if shortest == np.inf:
            checked_box(problem, box)  # says that no period at all would do
        if shortest > days[-1] * (1 + 1e-12):
            raise InputError(
                f"preferred_period_days ends at {days[-1]:g}, and eq. 2 needs a basic period of at least "
                f"{shortest:.6g} days. Prefer a longer period."
            )
        return cls(box, preferred, float(preferred.grade(np.clip(shortest, days[-2], days[-1]))))

    def box_at(self, alpha: float) -> Box:
        if self.preferred is None:
            return self.box
        return Box(self.box.k_lower, self.box.k_upper, np.sort(self.preferred.cut(alpha)))


@dataclass
class PreferredPeriod(Constraint):
    """T lies in the α-cut of the preferred period."""

    preferred: About
    T: Floats
    name = "the preferred period"

    def sides(self, alpha: Alpha) -> tuple[Floats, Floats]:
        """The bound is the nearer end of the cut."""
        shortest, longest = self.preferred.cut(alpha)
        return self.T, np.where((shortest + longest) / 2 > self.T, shortest, longest)

    def excess(self, alpha: Alpha) -> Floats:
        shortest, longest = self.preferred.cut(alpha)
        return np.maximum(excess(shortest, self.T), excess(self.T, longest))

    def grade(self) -> Floats:
        return self.preferred.grade(self.T)

    def fault(self, alpha: float) -> str:
        T, end = self.sides(alpha)
        return f"T is {abs(T - end):.3g} days from the nearest period that this α allows, which is {end:.2f} days"
