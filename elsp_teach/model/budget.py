"""Eq. 6: at the prices of α, a plan may cost no more than the goal allows at that α."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .._checks import Floats
from ..membership.linear import AtLeast, AtMost, Membership
from ..membership.shapes import Shape, shaped
from .constraints import Alpha, Constraint
from .equations import SLACK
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


@dataclass
class Budget(Constraint):
    """Eq. 6, for the plans with these multipliers and periods."""

    problem: Problem
    mu: Memberships
    price_shape: Shape
    k: Floats
    T: Floats
    name = "eq. 6"

    def sides(self, alpha: Alpha) -> tuple[Floats, Floats]:
        return budget_sides(self.problem, self.mu, self.k, self.T, alpha)

    def grade(self) -> Floats:
        """A plan's cost is linear in the prices, so it has a membership of the same kind and shape as theirs."""
        lowest, _ = self.sides(0)
        highest, _ = self.sides(1)
        cost = shaped(AtLeast(highest, np.maximum(highest - lowest, 0)), self.price_shape)
        return best_alpha(cost, self.mu.goal)

    def fault(self, alpha: float) -> str:
        cost, allowed = self.sides(alpha)
        return f"at this α it costs ${cost - allowed:,.2f} more than the ${allowed:,.2f} that the goal allows"


def price_membership(price: Floats | float, tolerance: Floats | float, shape: Shape, cautious: bool) -> Membership:
    """Eq. 5. The cautious reading puts its limit at the highest price, so that its inverse is c + α p."""
    return shaped(AtLeast(price + tolerance if cautious else price, tolerance), shape)


def best_alpha(cost: Membership, goal: Membership) -> Floats:
    """The highest α at which the cost is within the goal. A cost that is over budget even at α = 0 gets 0."""
    rounding = goal.inverse(1) * SLACK / 2

    def excess(alpha: Floats | float) -> Floats:
        return cost.inverse(alpha) - goal.inverse(alpha) - rounding

    at_the_top = excess(1)
    if isinstance(cost, AtLeast) and isinstance(goal, AtMost):  # two straight lines
        closing = np.maximum(cost.tolerance + goal.tolerance, 1e-200)  # with no tolerance at all, α is 0 or 1
        return np.clip(1 - at_the_top / closing, 0, 1)
    alpha = np.zeros(np.shape(at_the_top))
    for step in 0.5 ** np.arange(1, 51):  # bisection, for a whole population at once
        alpha += step * (excess(alpha + step) <= 0)
    return np.where(at_the_top <= 0, 1.0, alpha)
