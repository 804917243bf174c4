"""Judge a student's crossover and mutation against the distributions that eq. 11–15 imply."""

from typing import Any

import numpy as np

from ..._checks import Floats
from ..verdict import NotYet
from .random_trials import IGNORES_RNG, NOT_A_NUMBER, indices_to_try, sample, uniform_enough

GENES, CALLS = 200, 60
OUT_OF_BOUNDS = "Your function returns a gene outside 0 to 1. Check the exponents, and the distance to the bound."
CLIPPED = (
    "Many of your new genes lie exactly on a bound. The formula needs no clipping. If you do not clip, check that "
    "you use u."
)
ONE_DRAW = "Your function moves all the genes of a chromosome alike. Draw a new u for each gene."
UNCHANGED = (
    "Your function returns the genes unchanged. Are the new values stored and returned, and is the exponent right?"
)
OFF_CENTRE = "Your children are not centred on their parents. In eq. 12 both use the same spread, one down and one up."
NO_SWAP = (
    "Your function always gives the two new values to the children in the same order. Keep the coin toss that decides "
    "their order."
)
ONLY_STEP = "Your answer has only the steps. Eq. 15 adds each step to its gene."
ONE_WAY = "Your function moves the genes mostly in one direction. Check the signs in the two cases of eq. 14."
_CAUSES = (
    "A wrong exponent does that, and so can a wrong factor or condition. "
    "The second hint has examples that test each case."
)
TOO_NEAR = f"Your new genes land too near the old ones. {_CAUSES}"
TOO_FAR = f"Your new genes land too far from the old ones. {_CAUSES}"
EQUAL_PARENTS = (
    "Your function returns nan when two parents have the same gene, because eq. 11 then divides by zero. Leave such a "
    "gene as it is, as the `continue` in the given code does."
)

_SHARED = (IGNORES_RNG, NOT_A_NUMBER, OUT_OF_BOUNDS, CLIPPED, ONE_DRAW, UNCHANGED, TOO_NEAR, TOO_FAR)
CROSS_MISTAKES = (*_SHARED, OFF_CENTRE, NO_SWAP, EQUAL_PARENTS)
MUTATE_MISTAKES = (*_SHARED, ONE_WAY, ONLY_STEP)

# What a long search brings about: genes on a bound or next to it, and parents that are all but equal.
EDGES = np.array([0, 1e-17, 1e-9, 0.3, 0.3 + 1e-15, 1 - 1e-16, 1])


def _require_in_bounds(genes: Floats) -> None:
    if genes.min() < -1e-12 or genes.max() > 1 + 1e-12:
        raise NotYet(OUT_OF_BOUNDS)


def _require_inside(genes: Floats) -> None:
    _require_in_bounds(genes)
    if np.isin(genes, (0, 1)).mean() > 0.001:
        raise NotYet(CLIPPED)


def _require_new_draws(results: Floats) -> None:
    """`results` has a row for each call, on a chromosome whose genes were all the same."""
    if max(len(np.unique(row)) for row in results) <= 3:
        raise NotYet(ONE_DRAW)


def _require_distribution(shares: Floats, too_far: bool) -> None:
    """`shares` is the right distribution's cumulative probability at each result, which makes right results uniform."""
    if not uniform_enough(shares):
        raise NotYet(TOO_FAR if too_far else TOO_NEAR)


def _spread_below(spread: Floats | float, index: float) -> Floats:
    """Twice the chance that SBX without bounds gives a smaller spread than this."""
    contracting = np.power(spread, index + 1)
    expanding = 2 - np.maximum(spread, 1) ** -(index + 1.0)
    return np.where(spread <= 1, contracting, expanding)


def judge_cross(function: Any) -> None:
    wanted = "two children, each as long as a parent"
    for index, argument in indices_to_try(function, 3, usual=2, other=5):
        for x1, x2 in (0.45, 0.55), (0.4, 0.03), (0.6, 0.98):
            parents = {"a": np.full(GENES, x1), "b": np.full(GENES, x2)}
            children = sample(function, parents, (2, GENES), wanted, CALLS, argument)
            _judge_children(children, x1, x2, index)
    a, b = np.meshgrid(EDGES, EDGES)
    every_pair_of_edges = {"a": a.ravel(), "b": b.ravel()}
    children = sample(function, every_pair_of_edges, (2, a.size), wanted, CALLS, if_nan=EQUAL_PARENTS)
    _require_in_bounds(children)
    one_gene_each = {"a": np.array([0.2]), "b": np.array([0.7])}
    sample(function, one_gene_each, (2, 1), wanted, CALLS)


def _judge_children(children: Floats, x1: float, x2: float, index: float) -> None:
    """`children` has two for each call, from parents whose genes were all x1 and all x2."""
    _require_inside(children)
    c, d = children[:, 0], children[:, 1]
    if not np.allclose(c + d, x1 + x2, atol=1e-3):
        raise NotYet(OFF_CENTRE)
    spread = np.abs(c - d) / abs(x1 - x2)
    crossed = ~np.isclose(spread, 1, rtol=1e-9)
    if crossed.mean() < 0.1:
        raise NotYet(UNCHANGED)
    _require_new_draws(spread)

    widest_spread = min(x1 + x2, 2 - x1 - x2) / abs(x1 - x2)  # it puts a child on the nearer bound
    chance_between_parents = 1 / _spread_below(widest_spread, index)
    shares = _spread_below(spread[crossed], index) * chance_between_parents
    # A child that equals its parent has the share `chance_between_parents`, so distances are measured from there.
    distance = np.abs(shares - chance_between_parents).mean()
    distance_if_uniform = (chance_between_parents**2 + (1 - chance_between_parents) ** 2) / 2
    _require_distribution(shares, too_far=distance > distance_if_uniform)

    first_is_lower = (c < d)[crossed]
    if not 0.1 < first_is_lower.mean() < 0.9:
        raise NotYet(NO_SWAP)


def judge_mutate(function: Any) -> None:
    wanted = "one new value for each gene"
    for index, argument in indices_to_try(function, 2, usual=100, other=1):
        for gene in 0.5, 0.004, 0.99:
            mutated = sample(function, {"genes": np.full(GENES, gene)}, (GENES,), wanted, CALLS, argument)
            _judge_mutated(mutated, gene, index)
    for genes in EDGES, np.array([0.3]):
        mutated = sample(function, {"genes": genes}, genes.shape, wanted, CALLS)
        _require_in_bounds(mutated)


def _judge_mutated(mutated: Floats, gene: float, index: float) -> None:
    """`mutated` has a row for each call, on a chromosome whose genes were all `gene`."""
    if abs(mutated.mean()) < 0.1 * gene:
        raise NotYet(ONLY_STEP)
    _require_inside(mutated)
    steps = mutated - gene
    if (steps == 0).mean() > 0.1:
        raise NotYet(UNCHANGED)
    if not 0.1 <= (steps > 0).mean() <= 0.9:
        raise NotYet(ONE_WAY)
    _require_new_draws(steps)

    room = min(gene, 1 - gene)
    chance_of_shorter = _step_below(np.abs(steps), index) / _step_below(room, index)
    shares = 0.5 + np.sign(steps) * chance_of_shorter / 2
    _require_distribution(shares, too_far=chance_of_shorter.mean() > 0.5)


def _step_below(length: Floats | float, index: float) -> Floats:
    """The chance that mutation without bounds takes a shorter step than this."""
    return np.asarray(1 - (1 - length) ** (index + 1))
