"""The paper's eq. 1 (cost) and eq. 2 (machine time), in its own symbols.

The multipliers `k` have the shape (..., items) and the period `T` the shape (...), so one call serves one plan or a
whole population. Cycles are in working days, and costs are for a year.
"""

import numpy as np

from .._checks import Floats
from .problem import Problem

SLACK = 1e-9  # a constraint may be missed by this fraction, so that rounding cannot reject a plan on its edge


def total_cost(problem: Problem, k: Floats, T: Floats | float) -> Floats:
    """Eq. 1: the dollars a year that setups and stock cost, when each item is made every k_i T days.

    >>> from elsp_teach.model.examples import LID
    >>> float(total_cost(LID, k=np.array([2.0]), T=10))
    1800.0
    """
    Z = problem.demand_per_day
    P = problem.production_per_day
    c_r = problem.setup_cost
    c_c = problem.holding_cost_per_unit_year
    days = problem.days_per_year  # the paper needs no such factor, because it measures time in years
    T_i = k * np.asarray(T)[..., None]  # k_i T, for each item

    item_costs = days * c_r / T_i + c_c * Z / 2 * (1 - Z / P) * T_i
    fbp: Floats = item_costs.sum(axis=-1)
    return fbp


def busy_days(problem: Problem, k: Floats, T: Floats | float) -> Floats:
    """The left side of eq. 2 and 7: the days that one setup and one lot of every item take."""
    Z = problem.demand_per_day
    P = problem.production_per_day
    t = problem.setup_days

    busy: Floats = t.sum() + k @ (Z / P) * T  # Σ t_i + Σ k_i (Z_i / P_i) T, since @ multiplies and adds up
    return busy


def excess(needed: Floats, available: Floats | float) -> Floats:
    """By what fraction `needed` exceeds `available`. As fractions, days and dollars can be added up."""
    return needed / available - (1 + SLACK)  # SLACK is a billionth, and forgives rounding
