"""The numbers behind lesson 05's picture of eq. 6, on which lesson 08 draws a population."""

from typing import NamedTuple

import numpy as np

from .._checks import Floats, Indices, frozen
from .equations import overrun, time_overrun
from .fuzzy import PapersFuzzyModel, budget_sides

KINDS = ("feasible", "over budget", "over the time limit")


class Wedge(NamedTuple):
    """The least cost at a few values of α. It meets the allowed cost at the wedge's tip, the exact α."""

    alphas: Floats
    least_cost: Floats
    exact_alpha: float


def wedge_of(model: PapersFuzzyModel) -> Wedge:
    exact_alpha = model.solve_exact().alpha
    alphas = np.sort([*np.linspace(0, 1, 6), exact_alpha])  # the curve is all but straight
    least_cost = [model.cheapest_at(alpha).fuzzy_cost for alpha in alphas]
    return Wedge(frozen(alphas), frozen(least_cost), exact_alpha)


def places(model: PapersFuzzyModel, members: Floats) -> tuple[Floats, Floats, Indices]:
    """Each member's α, its fuzzy cost, and its index in KINDS. One that breaks both constraints is of the last kind."""
    k, period, alpha = members[..., :-2], members[..., -2], members[..., -1]
    fuzzy_cost, allowed_cost = budget_sides(model.problem, model._memberships, k, period, alpha)
    breaks_eq_6 = overrun(fuzzy_cost, allowed_cost) > 0
    breaks_eq_7 = time_overrun(model.problem, k, period) > 0
    return alpha, fuzzy_cost, np.select([breaks_eq_7, breaks_eq_6], [2, 1], 0)
