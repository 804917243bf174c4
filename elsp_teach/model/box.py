"""The search box: bounds on each multiplier k_i and on the basic period T."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks
from .._checks import Floats, InputError
from .._display import Shown, Summary, rounded
from . import costs
from .constraints import MachineTime
from .independent import best_cycles
from .problem import Problem


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Box(Shown):
    """A lower and an upper multiplier for each item, and the shortest and longest basic period. Ends may be equal."""

    k_lower: Floats
    k_upper: Floats
    period_days: tuple[float, float]

    def __init__(self, k_lower: ArrayLike, k_upper: ArrayLike, period_days: ArrayLike) -> None:
        lower = _checks.numbers("k_lower", k_lower, positive=True)
        upper = _checks.numbers("k_upper", k_upper, names=_checks.numbered(len(lower)), positive=True)
        if (lower > upper).any():
            i = np.argmax(lower > upper)
            raise InputError(f"k_lower of item {i + 1} is {lower[i]:g}, above its k_upper of {upper[i]:g}. Swap them.")
        ends = _checks.listed("period_days", period_days, count=2, each="end of the range, as in (30, 50)")
        shortest, longest = (_checks.number("an end of period_days", end, positive=True) for end in ends)
        if shortest > longest:
            raise InputError(f"period_days runs from {shortest:g} down to {longest:g}. Put the shorter period first.")
        _checks.store(self, k_lower=lower, k_upper=upper, period_days=(shortest, longest))

    def _summary(self) -> Summary:
        return Summary(
            f"Search box: T from {self.period_days[0]:.1f} to {self.period_days[1]:.1f} days",
            columns={
                "item": _checks.numbered(len(self.k_lower)),
                "lowest k": rounded(self.k_lower, "g"),
                "highest k": rounded(self.k_upper, "g"),
            },
        )


def k_bounds(problem: Problem) -> Box:
    """The paper's steps 1–3: each k_i lies between the whole numbers on either side of T_i* / min T_i*.

    The steps give no range for T, so it runs from the least T_i* to the greatest. On a busy machine this box holds no
    plan that meets eq. 2. Items with no setup cost (T_i* = 0) get k_i = 1; if all are such, the safe box is returned.

    >>> from elsp_teach import bomberger
    >>> k_bounds(bomberger()).k_lower.tolist()
    [9.0, 2.0, 2.0, 1.0, 2.0, 5.0, 11.0, 1.0, 3.0, 2.0]
    """
    _checks.instance("problem", problem, Problem)
    T_star = best_cycles(problem)  # step 1
    if not T_star.any():
        return safe_box(problem)
    T, k_lower, k_upper = period_and_bounds(T_star)  # steps 2 and 3
    return Box(k_lower, k_upper, period_days=(T, T_star.max()))


def period_and_bounds(T_star: Floats) -> tuple[float, Floats, Floats]:
    """Steps 2 and 3: the shortest best cycle T, and the whole numbers below and above each T_i* / T."""
    T = T_star[T_star > 0].min()  # step 2; an item with no setup cost has T_i* = 0, and is left out
    ratios = cycle_ratios(T_star, T)  # step 3
    return T, np.floor(ratios), np.ceil(ratios)


def safe_box(problem: Problem) -> Box:
    """A box that always holds the best common cycle. With every k_i at least 1, no plan that meets eq. 2 overloads.

    >>> from elsp_teach import bomberger
    >>> safe_box(bomberger().scaled(4)).k_upper.tolist()
    [6.0, 2.0, 2.0, 1.0, 2.0, 4.0, 7.0, 1.0, 2.0, 2.0]
    """
    _checks.instance("problem", problem, Problem)
    T_star = best_cycles(problem)
    ones = np.ones(len(T_star))
    least_positive = min(T_star[T_star > 0], default=0.0)
    shared = costs.cheapest_shared_cycle_days(problem)  # the shorter of the two only if some setup costs nothing
    shortest = max(min(least_positive, shared), costs.shortest_period_days(problem, ones))
    longest = max(shortest, T_star.max())
    return Box(k_lower=ones, k_upper=np.ceil(cycle_ratios(T_star, shortest)), period_days=(shortest, longest))


def cycle_ratios(T_star: Floats, T: float) -> Floats:
    """T_i* / T, at least 1, and rounded so that a ratio of 2.0000000000000004 has the ceiling 2."""
    return np.maximum(1, np.round(T_star / T, 9))


def checked_box(problem: Problem, box: Box | None) -> Box:
    """The box that a model searches: the one given, if it holds a plan that meets eq. 2, or else the safe box."""
    _checks.instance("problem", problem, Problem)
    if box is None:
        return safe_box(problem)
    _checks.instance("box", box, Box)
    _checks.listed("the box's k_lower", box.k_lower, count=len(problem.names))
    shortest = costs.shortest_period_days(problem, box.k_lower)
    if shortest == np.inf:
        raise InputError(
            f"The box holds no feasible point: at k_lower, the lots take {box.k_lower @ problem.machine_shares:.0%}"
            " of the basic period before any setup (eq. 2). Lower k_lower, or leave the box out to use the safe box."
        )
    longest = box.period_days[1]
    if MachineTime(problem, box.k_lower, np.array(longest)).excess(alpha=1) > 0:
        raise InputError(
            f"The box holds no feasible point: eq. 2 needs a basic period of at least {shortest:.6g} days, and "
            f"period_days ends at {longest:.6g}. Raise that end, or leave the box out to use the safe box."
        )
    return box
