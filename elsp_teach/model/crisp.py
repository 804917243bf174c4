"""The crisp model: minimise eq. 1 subject to eq. 2."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks, ga
from .._checks import Floats, InputError, Seed
from .._display import Shown, Summary
from . import costs, exact
from .box import Box, checked_box
from .budget import Budget
from .constraints import Constraint, MachineTime, violation
from .equations import total_cost
from .gauges import Gauge, gauges
from .limits import Limit, checked_limits, in_words
from .period import PreferredPeriod
from .plan import Plan
from .problem import Problem
from .standings import Standings


@dataclass(frozen=True, init=False, eq=False, repr=False)
class CrispModel(Shown):
    """The cheapest cycles k_i T whose lots all fit into one basic period T. A chromosome is [k_1, ..., k_n, T].

    Each of `limits` is a further constraint, which must hold at the grade 1.

    >>> from elsp_teach import bomberger
    >>> round(CrispModel(bomberger().scaled(4)).solve_exact().annual_cost, 2)
    8745.09
    """

    problem: Problem
    box: Box
    limits: tuple[Limit, ...]
    _gauges: tuple[Gauge, ...] = field(init=False)

    def __init__(self, problem: Problem, box: Box | None = None, *, limits: Iterable[Limit] = ()) -> None:
        limits = checked_limits(limits, taken=[MachineTime.name, Budget.name, PreferredPeriod.name])
        _checks.store(self, problem=problem, box=checked_box(problem, box), limits=limits)
        _checks.store(self, _gauges=gauges(limits, "amount(k, T)", k_and_period, self.lower, self.upper))

    def _constraints(self, x: Floats) -> list[Constraint]:
        """Every constraint on the chromosomes x."""
        k, T = k_and_period(x)
        return [MachineTime(self.problem, k, T), *(measure(x) for measure in self._gauges)]

    @property
    def lower(self) -> Floats:
        """The least value of each variable of the chromosome."""
        return np.append(self.box.k_lower, self.box.period_days[0])

    @property
    def upper(self) -> Floats:
        """The greatest value of each variable of the chromosome."""
        return np.append(self.box.k_upper, self.box.period_days[1])

    def evaluate(self, x: ArrayLike) -> tuple[Floats, Floats]:
        """The cost a year (eq. 1), and the sum of the fractions by which eq. 2 and the limits are missed."""
        x = chromosomes(x, len(self.problem.names), "T")
        return total_cost(self.problem, *k_and_period(x)), violation(self._constraints(x), alpha=1.0)

    def plan(self, k: ArrayLike, period_days: float) -> Plan:
        """Judge multipliers and a period of your own by eq. 1, eq. 2 and the limits. They need not lie in the box."""
        k, period_days = checked_cycles(self.problem, k, period_days)
        standings = Standings.of(self._constraints(np.append(k, period_days)), alpha=1.0)
        return Plan(self.problem, k, period_days, standings.all_hold, _standings=standings)

    def solve_exact(self) -> Plan:
        """The cheapest feasible plan in the box."""
        require_no_limits("solve_exact", self.limits)
        k, T = exact.cheapest(self.problem, self.box, costs.rates(self.problem))
        return self.plan(k, T)

    def solve_ga(self, settings: ga.Settings | None = None, *, runs: int = 30, seed: Seed = 1) -> Plan:
        """The best plan of `runs` runs of the genetic algorithm."""
        search = ga.minimize(self.evaluate, self.lower, self.upper, settings, runs=runs, seed=seed)
        return replace(self.plan(search.x[:-1], search.x[-1]), search=search)

    def _summary(self) -> Summary:
        box = self.box._summary()
        headline = f"Crisp model at {self.problem.utilization:.1%} utilization"
        return Summary(
            headline, [box.headline, *map(in_words, self.limits)], {**box.columns, "item": self.problem.names}
        )


def k_and_period(x: Floats) -> tuple[Floats, Floats]:
    return x[..., :-1], x[..., -1][()]  # the period of one chromosome comes back as a number


def checked_cycles(problem: Problem, k: ArrayLike, period_days: float) -> tuple[Floats, float]:
    k = _checks.numbers("k", k, names=problem.names, positive=True)
    return k, _checks.number("period_days", period_days, positive=True)


def require_no_limits(method: str, limits: tuple[Limit, ...]) -> None:
    if limits:
        names = ", ".join(repr(limit.name) for limit in limits)
        raise InputError(
            f"{method} knows only the paper's constraints, and would ignore {names}. Use solve_ga to search, or "
            f"plan(k, period_days) to judge a plan. The same model without its limits is "
            "dataclasses.replace(model, limits=[])."
        )


def chromosomes(x: ArrayLike, items: int, *after_k: str) -> Floats:
    """`x` as an array, if its last axis has a gene for each item and for each name in `after_k`."""
    x = np.asarray(x, dtype=float)
    if x.shape[-1:] != (items + len(after_k),):
        raise InputError(f"x has the shape {x.shape}. Give {items} multipliers, then {' and '.join(after_k)}.")
    return x
