"""The fuzzy model (section 2.3): maximise the satisfaction α, subject to eq. 6 and 7."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks, ga
from .._checks import Floats, Seed
from .._roots import first_root
from ..membership.linear import AtLeast, AtMost, Membership
from . import costs, exact
from .box import Box
from .crisp import CrispModel, chromosomes
from .equations import overrun, time_overrun
from .plan import FuzzyPlan
from .problem import Problem


class Memberships(NamedTuple):
    setup_cost: Membership  # μ_cri, for every item
    holding_cost: Membership  # μ_cci, for every item
    goal: Membership  # μ_fbp


def budget_sides(
    problem: Problem, mu: Memberships, k: Floats, T: Floats | float, alpha: Floats | float
) -> tuple[Floats, Floats]:
    """Eq. 6, which holds if the fuzzy cost is at most the allowed cost. Both are in dollars a year."""
    Z = problem.demand_per_day
    P = problem.production_per_day
    days = problem.days_per_year
    T_i = k * np.asarray(T)[..., None]  # k_i T, for each item
    alpha_i = np.asarray(alpha)[..., None]  # the same α for each item
    c_r = mu.setup_cost.inverse(alpha_i)  # c_ri − (1 − α) p_cri
    c_c = mu.holding_cost.inverse(alpha_i)  # c_ci − (1 − α) p_cci

    item_costs = days * c_r / T_i + Z / 2 * (1 - Z / P) * T_i * c_c  # eq. 1, at the prices of α
    fuzzy_cost = item_costs.sum(axis=-1)
    allowed_cost = mu.goal.inverse(alpha)  # fbp + (1 − α) p_fbp
    return fuzzy_cost, allowed_cost


def scores(problem: Problem, mu: Memberships, x: Floats) -> tuple[Floats, Floats]:
    """The objective and the violation of the chromosome x = [k_1, ..., k_n, T, α] (eq. 8). The GA minimises −α."""
    k, T, alpha = x[..., :-2], x[..., -2], x[..., -1]  # eq. 8
    fuzzy_cost, allowed_cost = budget_sides(problem, mu, k, T, alpha)
    over_budget = overrun(fuzzy_cost, allowed_cost)  # eq. 6
    over_time = time_overrun(problem, k, T)  # eq. 7
    return -alpha, over_budget + over_time


@dataclass(frozen=True, eq=False, repr=False)
class PapersFuzzyModel:
    """The model as the paper has it. The public `FuzzyModel` is this one, with checks and the course's options."""

    problem: Problem
    box: Box
    setup_tolerance: Floats  # p_cri
    holding_tolerance: Floats  # p_cci
    goal: float  # fbp
    goal_tolerance: float  # p_fbp

    @cached_property
    def _memberships(self) -> Memberships:
        return Memberships(
            AtLeast(self.problem.setup_cost, self.setup_tolerance),
            AtLeast(self.problem.holding_cost_per_unit_year, self.holding_tolerance),
            AtMost(self.goal, self.goal_tolerance),
        )

    @cached_property
    def _crisp(self) -> CrispModel:
        return CrispModel(self.problem, self.box)

    @property
    def lower(self) -> Floats:
        """The least value of each variable of the chromosome [k_1, ..., k_n, T, α] (eq. 8)."""
        return np.append(self._crisp.lower, 0.0)

    @property
    def upper(self) -> Floats:
        """The greatest value of each variable of the chromosome."""
        return np.append(self._crisp.upper, 1.0)

    def evaluate(self, x: ArrayLike) -> tuple[Floats, Floats]:
        """−α, because the GA minimises, and the sum of the fractions by which eq. 6 and 7 are missed."""
        x = chromosomes(x, len(self.problem.names), "T", "α")
        return scores(self.problem, self._memberships, x)

    def plan(self, k: ArrayLike, period_days: float, alpha: float) -> FuzzyPlan:
        """Judge a plan by eq. 6 and 7 at this α."""
        crisp = self._crisp.plan(k, period_days)
        alpha = _checks.number("alpha", alpha, high=1)
        fuzzy_cost, _ = budget_sides(self.problem, self._memberships, crisp.k, crisp.period_days, alpha)
        _, violation = self.evaluate([*crisp.k, crisp.period_days, alpha])
        return FuzzyPlan(self.problem, crisp.k, crisp.period_days, bool(violation == 0), alpha, float(fuzzy_cost))

    def allowed_cost(self, alpha: ArrayLike) -> Floats:
        """The most that a plan may cost at this α: the right side of eq. 6, in dollars a year."""
        return self._memberships.goal.inverse(alpha)

    def _prices_at(self, alpha: float) -> costs.Rates:
        mu = self._memberships
        return costs.rates(self.problem, mu.setup_cost.inverse(alpha), mu.holding_cost.inverse(alpha))

    def cheapest_at(self, alpha: float) -> FuzzyPlan:
        """The cheapest plan at the prices of this α. It meets the constraints if α is no higher than the best α."""
        alpha = _checks.number("alpha", alpha, high=1)
        k, T = exact.cheapest(self.problem, self.box, self._prices_at(alpha))
        return self.plan(k, T, alpha)

    def _dollars_over_budget(self, alpha: float) -> float:
        return self.cheapest_at(alpha).fuzzy_cost - float(self.allowed_cost(alpha))

    def solve_exact(self) -> FuzzyPlan:
        """As α rises, the least cost rises and the allowed cost falls. The best α is where they meet, if they do."""
        fully_satisfied = self.cheapest_at(1.0)
        if fully_satisfied.meets_constraints:
            return fully_satisfied
        best_alpha = first_root(self._dollars_over_budget, 0.0, 1.0)
        return self.cheapest_at(best_alpha)

    def solve_ga(self, settings: ga.Settings | None = None, *, runs: int = 30, seed: Seed = 1) -> FuzzyPlan:
        """The fuzzy genetic approach: the best plan of `runs` runs, with α as the last gene."""
        search = ga.minimize(self.evaluate, self.lower, self.upper, settings, runs=runs, seed=seed)
        plan = self.plan(search.x[:-2], search.x[-2], search.x[-1])
        return replace(plan, meets_constraints=search.feasible, search=search)
