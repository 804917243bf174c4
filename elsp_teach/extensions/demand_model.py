"""The fuzzy-demand model: minimise the cost's signed distance, with machine time for the top of a chosen cut.

The paper names fuzzy demand as future work. This model is the course's own.
"""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks, ga
from .._checks import Floats, InputError, Seed
from .._display import Shown, Summary, rounded
from ..model import costs, exact
from ..model.box import Box
from ..model.constraints import violation
from ..model.crisp import CrispModel, chromosomes, k_and_period
from ..model.equations import SLACK
from ..model.problem import Problem
from .demand import FuzzyDemand
from .demand_plan import FuzzyDemandPlan


@dataclass(frozen=True, init=False, eq=False, repr=False)
class FuzzyDemandModel(Shown):
    """Each demand is a triangle: `low_per_day`, the problem's own demand, and `high_per_day`.

    The cycles are fixed in advance, and each lot follows the demand that comes. Eq. 2 must hold, and utilization must
    be below 1, with every demand at the top of its α-cut for α = `cover`. So `cover=0` covers the highest demands, and
    `cover=1` only the likely ones. The default box is the safe box at the covered demands. A chromosome is [k, T].

    >>> from elsp_teach import paper
    >>> case = paper.case(88)
    >>> likely = case.problem.demand_per_day
    >>> model = FuzzyDemandModel(case.problem, case.box, low_per_day=0.9 * likely, high_per_day=1.1 * likely)
    >>> round(model.solve_exact().signed_distance, 2)
    7645.68
    """

    problem: Problem
    box: Box
    low_per_day: Floats
    high_per_day: Floats
    cover: float
    _demand: FuzzyDemand = field(init=False)
    _covered: CrispModel = field(init=False)  # the crisp model at the top of the cut, whose eq. 2 is this model's

    def __init__(
        self,
        problem: Problem,
        box: Box | None = None,
        *,
        low_per_day: ArrayLike,
        high_per_day: ArrayLike,
        cover: float = 0.5,
    ) -> None:
        demand = FuzzyDemand.checked(problem, low_per_day, high_per_day)
        cover = _checks.number("cover", cover, high=1)
        if box is not None:
            CrispModel(problem, box)  # says why, if the box cannot even hold the likely demands
        _require_cover(demand, box, cover)
        covered = CrispModel(replace(problem, demand_per_day=demand.cut(cover)[1]), box)
        _checks.store(
            self,
            problem=problem,
            box=covered.box,
            low_per_day=demand.low,
            high_per_day=demand.high,
            cover=cover,
            _demand=demand,
            _covered=covered,
        )

    @cached_property
    def _rates(self) -> costs.Rates:
        return self._demand.mean_rates()

    @property
    def lower(self) -> Floats:
        """The least value of each variable of the chromosome."""
        return self._covered.lower

    @property
    def upper(self) -> Floats:
        """The greatest value of each variable of the chromosome."""
        return self._covered.upper

    def evaluate(self, x: ArrayLike) -> tuple[Floats, Floats]:
        """The signed distance, and the fraction by which the lots for the covered demands overrun the period."""
        x = chromosomes(x, len(self.problem.names), "T")
        return costs.annual_cost(self._rates, *k_and_period(x)), violation(self._covered._constraints(x), alpha=1.0)

    def plan(self, k: ArrayLike, period_days: float) -> FuzzyDemandPlan:
        """Judge multipliers and a period of your own, such as those of the crisp plan."""
        covered = self._covered.plan(k, period_days)
        distance = float(costs.annual_cost(self._rates, covered.k, covered.period_days))
        return FuzzyDemandPlan(
            self.problem,
            covered.k,
            covered.period_days,
            covered.meets_constraints,
            distance,
            self._demand,
            covered,
            _standings=covered._standings,
        )

    def solve_exact(self) -> FuzzyDemandPlan:
        """The signed distance is eq. 1 with other coefficients, so the crisp model's solver serves."""
        return self.plan(*exact.cheapest(self._covered.problem, self.box, self._rates))

    def solve_ga(self, settings: ga.Settings | None = None, *, runs: int = 30, seed: Seed = 1) -> FuzzyDemandPlan:
        """The best plan of `runs` runs of the genetic algorithm."""
        search = ga.minimize(self.evaluate, self.lower, self.upper, settings, runs=runs, seed=seed)
        return replace(self.plan(search.x[:-1], search.x[-1]), search=search)

    def _summary(self) -> Summary:
        covered = self._covered.problem
        return Summary(
            f"Fuzzy-demand model at {self.problem.utilization:.1%} utilization",
            [f"It covers the cut at α = {self.cover:g}, at whose top the utilization is {covered.utilization:.1%}."],
            {
                "item": self.problem.names,
                "low (units/day)": rounded(self.low_per_day, ",g"),
                "likely": rounded(self.problem.demand_per_day, ",g"),
                "covered": rounded(covered.demand_per_day, ",g"),
                "high": rounded(self.high_per_day, ",g"),
            },
        )


def _require_cover(demand: FuzzyDemand, box: Box | None, cover: float) -> None:
    """Both limits are weighted sums of the items' shares of the machine, and so straight lines in α."""
    problem = demand.problem
    limits = {"the utilization would be 100% or more": (np.ones(len(problem.names)), 1 - 1e-12)}
    if box is not None:
        free_share = 1 + SLACK / 2 - float(problem.setup_days.sum()) / box.period_days[1]
        limits["the box would hold no plan that meets eq. 2"] = box.k_lower, free_share
    broken = {}  # each limit that this cover breaks: the α from which it holds
    for reason, (weights, most) in limits.items():
        at_high = float(weights @ (demand.high / problem.production_per_day))
        at_likely = float(weights @ problem.machine_shares)
        if at_high - cover * (at_high - at_likely) > max(most, at_likely):
            broken[reason] = min(1.0, (at_high - most) / (at_high - at_likely))
    if broken:
        lowest = max(broken.values())
        raise InputError(
            f"cover is {cover:g}, and at the top of that cut {' and '.join(broken)}. The lowest α that can be covered "
            f"is {lowest:.3f}. Give a cover of {min(1, math.ceil(1000 * lowest + 1e-6) / 1000):g} or more, "
            "or lower high_per_day."
        )
