"""Judge a student's step from one population to the next.

The step is handed operators that only mark what passes through them. Every gene starts with a number of its own, so
the result tells where each gene came from, and whether it was crossed or mutated.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.random import Generator

from ..._checks import Floats
from ..answers import as_numbers, call
from ..verdict import NotYet
from .random_trials import IGNORES_RNG

GENES = 5
CROSSED, MUTATED = (
    10_000,
    100_000,
)  # the marks, which are added to a gene's own number; a second child gets CROSSED twice
LABELS, SCALE = 1_000_000, 1e9  # number and marks are a gene's last digits, so that in a message it looks like any gene

SELECT_ONCE = (
    "Your function calls select several times, or never. Call select(objective, rng) once. It holds all the "
    "tournaments, and returns a winner for every place."
)
SELECT_GETS = (
    "Your function gives select other numbers than the objectives. It needs the objectives, as in select(objective, "
    "rng)."
)
CROSS_GETS = (
    "Your function gives cross parents of the wrong shape. It needs two whole chromosomes, which are two rows of the "
    "pool."
)
MUTATE_GETS = (
    "Your function gives mutate a single number or a table. It needs a flat list or array of genes. For one gene, "
    "give it [gene] and take the first result."
)
NO_POOL = "Your new population is not made from the winners. Build the pool from the indices that select returns."
ORDER = "Your function mutates genes before it crosses them. Mutate after crossover, so that the children can change."
INVERTED = (
    "Your function crosses or mutates although the probability is 0. Do so only when a draw is below the probability."
)
NOT_CROSSED = "With p_c = 1, your result holds no child. Are the two children stored in the pool?"
NOT_FROM_POOL = (
    "Your function crosses members that won no tournament. Take the parents from the pool of winners, and not from "
    "the old genes."
)
PAIRS = (
    "With p_c = 1, your function does not cross each member of the pool exactly once. Cross the first with the "
    "second, the third with the fourth, and so on. Check the loop's range and step, and that both children are kept."
)
CROSS_CHANCE = "Your function does not cross the pairs with the probability p_c. Make one new draw for each pair."
NOT_MUTATED = (
    "With p_m = 1, your result has a gene that was not mutated. Are the values that mutate returns stored in the pool?"
)
MUTATE_CHANCE = (
    "Your function does not mutate the genes with the probability p_m. Make one new draw for each gene of each member."
)
SHARED_ROWS = (
    "Your function mutates some genes more than once. That happens if a member wins twice and both of its places in "
    "the pool hold the same array. Give each place a copy: genes[winners] does that."
)
ODD = (
    "Your function fails when the number of members is odd. The last member then has no partner, so leave it uncrossed."
)
MISTAKES = (
    IGNORES_RNG,
    SELECT_ONCE,
    SELECT_GETS,
    CROSS_GETS,
    MUTATE_GETS,
    NO_POOL,
    NOT_FROM_POOL,
    ORDER,
    INVERTED,
    NOT_CROSSED,
    PAIRS,
    CROSS_CHANCE,
    NOT_MUTATED,
    MUTATE_CHANCE,
    SHARED_ROWS,
    ODD,
)


@dataclass(frozen=True)
class Trace:
    """For each new gene, which child it is in (1 or 2, or 0 for none) and how often it was mutated."""

    crossed: Floats
    mutated: Floats


def _labels(genes: Any) -> Floats:
    labels: Floats = (np.asarray(genes) * SCALE).round() % LABELS
    return labels


def _cross(a: Any, b: Any, rng: Generator, p: float = 2) -> tuple[Floats, Floats]:
    if not np.shape(a) == np.shape(b) == (GENES,):
        raise NotYet(CROSS_GETS)
    if _labels([a, b]).max() >= MUTATED:
        raise NotYet(ORDER)
    return np.add(a, CROSSED / SCALE), np.add(b, 2 * CROSSED / SCALE)


def _mutate(genes: Any, rng: Generator, q: float = 100) -> list[float]:
    if np.ndim(genes) != 1:
        raise NotYet(MUTATE_GETS)
    return [gene + MUTATED / SCALE for gene in genes]


def _trace(function: Any, members: int, p_c: float, p_m: float, seed: int = 1) -> Trace:
    """Run the student's step once, and read the marks in its result."""
    numbers = np.arange(members * GENES).reshape(members, GENES)
    first_digits = np.random.default_rng(0).integers(100, 900, numbers.shape)
    genes = (first_digits * LABELS + numbers) / SCALE
    costs = 4200.5 + np.arange(members)
    winners = np.arange(members)[::-1] // 2 * 2  # such as 4, 4, 2, 2, 0, 0
    selections = []

    def select(objective: Any, rng: Generator) -> list[int]:
        if not np.array_equal(objective, costs):
            raise NotYet(SELECT_GETS)
        selections.append(objective)
        return [int(winner) for winner in winners]

    inputs = {
        "genes": genes,
        "objective": costs,
        "select": select,
        "cross": _cross,
        "mutate": _mutate,
        "p_c": p_c,
        "p_m": p_m,
        "rng": np.random.default_rng(seed),
    }
    found = as_numbers(call(function, inputs))
    if found is None or found.shape != numbers.shape:
        what = "no array of numbers" if found is None else f"the shape {found.shape}"
        raise NotYet(f"Your function returns {what}. Return an array of the same shape as genes, here {numbers.shape}.")
    if len(selections) != 1:
        raise NotYet(SELECT_ONCE)
    mutated, rest = np.divmod(_labels(found), MUTATED)
    crossed, origins = np.divmod(rest, CROSSED)
    _require_pool(origins, numbers[np.sort(winners)], any_crossed=bool(crossed.any()))
    return Trace(crossed, mutated)


def _require_pool(origins: Floats, pool: Any, any_crossed: bool) -> None:
    """Both arrays hold the genes' own numbers. The rows of `pool` are sorted, and those of `origins` need not be."""
    in_order = origins[origins[:, 0].argsort()]
    if np.array_equal(in_order, pool):
        return
    if not any_crossed:
        raise NotYet(NO_POOL)
    if np.isin(origins, pool).all():
        raise NotYet(PAIRS)
    raise NotYet(NOT_FROM_POOL)


def judge(function: Any) -> None:
    untouched = _trace(function, members=6, p_c=0, p_m=0)
    if untouched.crossed.any() or untouched.mutated.any():
        raise NotYet(INVERTED)
    _judge_crossing(function)
    _judge_mutating(function)
    _judge_chances(function)
    _judge_odd_population(function)
    _trace(function, members=2, p_c=1, p_m=1)  # the smallest population must work too


def _judge_crossing(function: Any) -> None:
    children = _trace(function, members=6, p_c=1, p_m=0).crossed[:, 0]
    if not children.any():
        raise NotYet(NOT_CROSSED)
    if sorted(children) != [1, 1, 1, 2, 2, 2]:
        raise NotYet(PAIRS)


def _judge_mutating(function: Any) -> None:
    for p_c in 0, 1:
        mutations = _trace(function, members=6, p_c=p_c, p_m=1).mutated
        if mutations.min() == 0:
            raise NotYet(NOT_MUTATED)
        if mutations.max() > 1:
            raise NotYet(SHARED_ROWS)


def _judge_chances(function: Any) -> None:
    """Each limit lies six standard errors or more from what a right answer gives."""
    members, p_c, p_m = 2000, 0.7, 0.3
    first = _trace(function, members, p_c, p_m, seed=1)
    share_crossed = (first.crossed > 0).mean()
    if abs(share_crossed - p_c) > 0.09:
        raise NotYet(CROSS_CHANCE)
    share_mutated_by_column = first.mutated.mean(axis=0)
    if abs(share_mutated_by_column - p_m).max() > 0.065:
        raise NotYet(MUTATE_CHANCE)
    share_left_alone = (first.mutated.sum(axis=1) == 0).mean()
    if abs(share_left_alone - (1 - p_m) ** GENES) > 0.055:
        raise NotYet(MUTATE_CHANCE)

    same_seed = _trace(function, members, p_c, p_m, seed=1)
    if not np.array_equal(first.crossed, same_seed.crossed) or not np.array_equal(first.mutated, same_seed.mutated):
        raise NotYet(IGNORES_RNG)
    other_seed = _trace(function, members, p_c, p_m, seed=2)
    if np.array_equal(first.crossed, other_seed.crossed) or np.array_equal(first.mutated, other_seed.mutated):
        raise NotYet(IGNORES_RNG)


def _judge_odd_population(function: Any) -> None:
    try:
        odd = _trace(function, members=7, p_c=1, p_m=1)
    except NotYet as fault:
        raise NotYet(f"{ODD}\n{fault}") from None
    if sorted(odd.crossed[:, 0]) != [0, 1, 1, 1, 2, 2, 2] or (odd.mutated != 1).any():
        raise NotYet(ODD)
