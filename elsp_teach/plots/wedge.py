"""The numbers behind lesson 05's picture of eq. 6, on which lesson 08 draws a population.

The site's Python gets this one file of the folder, so it must work with NumPy alone.
"""

from typing import NamedTuple

import numpy as np

from .._checks import Floats, Indices, frozen
from ..model.fuzzy import FuzzyModel

KINDS = ("feasible", "over budget", "over the time limit")


class Wedge(NamedTuple):
    """The least cost at a few values of α. It meets the allowed cost at the wedge's tip, the exact α."""

    alphas: Floats
    least_cost: Floats
    exact_alpha: float


def wedge_of(model: FuzzyModel) -> Wedge:
    exact_alpha = model.solve_exact().alpha
    alphas = np.sort([*np.linspace(0, 1, 6), exact_alpha])  # the curve is all but straight
    least_cost = [model.cheapest_at(alpha).fuzzy_cost for alpha in alphas]
    return Wedge(frozen(alphas), frozen(least_cost), exact_alpha)


def places(model: FuzzyModel, members: Floats) -> tuple[Floats, Floats, Indices]:
    """Each member's α, its fuzzy cost, and its index in KINDS. One that breaks both constraints is of the last kind."""
    alpha = members[..., -1]
    eq_6, eq_7 = model._constraints(members[..., :-1])
    fuzzy_cost, _ = eq_6.sides(alpha)
    return alpha, fuzzy_cost, np.select([eq_7.excess(alpha) > 0, eq_6.excess(alpha) > 0], [2, 1], 0)
