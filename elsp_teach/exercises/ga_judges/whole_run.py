"""Judge a student's loop for the fuzzy GA.

The loop finds its parts under the notebook's name `my_parts`. For the check, that name stands for parts that watch
what they are given and hand back prepared populations, so the right result is known exactly.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import numpy as np
from numpy.random import Generator

from ... import ga
from ..._checks import Floats
from ...ga.search import decode
from ...model.box import Box
from ...model.examples import LID_AND_TRAY
from ...model.fuzzy import FuzzyModel
from ..answers import as_numbers, call, show
from ..verdict import NotYet

_model = partial(FuzzyModel, LID_AND_TRAY, setup_tolerance=[0, 0], holding_tolerance=[0, 0], goal_tolerance=2000)
NARROW = _model(Box([1, 1.4], [1.1, 1.5], (20, 21)), goal=9000)  # every chromosome is feasible
WIDE = _model(Box([1, 1.5], [9000, 9000], (20, 21)), goal=2800)  # a random one is not; the lowest corner is, to α = 0.3
MEMBERS, P_C, P_M = 4, 0.7, 0.2
CLAIMS = [[0.9, 0.8, 0.7, 0.6], [0.1, 0.2, 0.9, 0.15], [0.05, 0.95, 0.1, 0.1], [0.1, 0.1, 0.5, 0.25]]  # α, from t = 1

NOT_CALLED = (
    "Your function never calls my_parts.next_generation. Use it to go from each generation to the next, because the "
    "check follows your loop by it."
)
NOT_GENES = (
    "Your loop does not give next_generation the genes. It needs those of all s_p members, each from 0 to 1, and not "
    "the decoded members."
)
NOT_STORED = "In your loop, the population stays as it was. Store what next_generation returns in genes."
OBJECTIVES = (
    "Your loop does not give next_generation the objectives of this generation, one for each member. Score each "
    "generation again."
)
NO_RULES = (
    "Your loop passes my_parts.select itself, which then gets no violations. In its place, give next_generation "
    "with_rules, which adds them to the call."
)
VIOLATIONS = (
    "Your loop selects by violations that are not those of this generation's members. Check that you decode the genes "
    "by eq. 9 before you score them, and that you keep the violations under the name that with_rules uses."
)
ORDER = (
    "Your loop gives next_generation a wrong operator or probability. Give the arguments in this order: genes, "
    "objective, select, cross, mutate, p_c, p_m, rng."
)
SEED = (
    "Your random numbers do not follow the seed, or they repeat within a run. Make one generator from the seed, "
    "before the loop, and take the first genes and every later draw from it."
)
PAIR = "Your function does not return a chromosome and a history. Return these two things, in that order."
LENGTH = (
    "Your history has the wrong length. It needs one entry for each of the generations 0 to n_g, so n_g + 1 in all."
)
NONE_FEASIBLE = (
    "Your function reports a result before any member has been feasible. Until then, the best chromosome should be "
    "None and the history's entry np.nan."
)
NOT_AN_ALPHA = (
    "Your history has negative entries. It should hold α, which is a chromosome's last gene. The objective is its "
    "negative."
)
INFEASIBLE = "An infeasible member has become your best. Only a member whose violation is 0 may do that."
FALLS = (
    "Your history falls. Each entry should be the best α of all generations so far, and not of that generation alone."
)
PASSED_OVER = "Your loop ignored a feasible member with a higher α. Look at every member of the generations 0 to n_g."
NOT_THE_BEST = (
    "Your history is right, but your chromosome is not. Return the decoded member that has the history's last α."
)
MISTAKES = (
    NOT_CALLED,
    NOT_GENES,
    NOT_STORED,
    OBJECTIVES,
    NO_RULES,
    VIOLATIONS,
    ORDER,
    SEED,
    PAIR,
    LENGTH,
    NONE_FEASIBLE,
    NOT_AN_ALPHA,
    INFEASIBLE,
    FALLS,
    PASSED_OVER,
    NOT_THE_BEST,
)


class Watcher:
    """Stands for `my_parts`. It keeps the genes of each generation, and one draw from each generator it is given."""

    cross, mutate = ga.SBX(), ga.PolynomialMutation()

    def __init__(self, model: FuzzyModel) -> None:
        self.model = model
        self.populations: list[Floats] = []
        self.draws: list[float] = []
        self.violation: Any = None

    def fuzzy_scores(self, chromosome: Floats, model: FuzzyModel) -> tuple[float, float]:
        objective, violation = model.evaluate(chromosome)
        return objective.item(), violation.item()

    def select(self, objective: Any, violation: Any, rng: Generator) -> list[int]:
        self.violation = violation
        return list(range(MEMBERS))

    def next_generation(
        self, genes: Any, objective: Any, select: Any, cross: Any, mutate: Any, p_c: Any, p_m: Any, rng: Generator
    ) -> Floats:
        genes = as_numbers(genes)
        if np.shape(genes) != (MEMBERS, len(self.model.lower)) or not _same(genes, genes.clip(0, 1)):
            raise NotYet(NOT_GENES)
        if not self.populations:
            self.populations.append(genes)
        if not _same(genes, self.populations[-1]):
            raise NotYet(NOT_STORED)
        if cross is self.mutate or mutate is self.cross or not _same([p_c, p_m], [P_C, P_M]):
            raise NotYet(ORDER)
        self._require_scores(genes, objective, select, rng)
        self.draws.append(rng.random())
        generation = len(self.populations) - 1
        prepared = np.zeros(genes.shape)  # the lowest corner of the box
        prepared[:, -1] = CLAIMS[generation % len(CLAIMS)]
        self.populations.append(prepared)
        return prepared.copy()

    def _require_scores(self, genes: Floats, objective: Any, select: Any, rng: Generator) -> None:
        right_objective, right_violation = self.model.evaluate(decode(genes, self.model.lower, self.model.upper))
        if not _same(objective, right_objective):
            raise NotYet(OBJECTIVES)
        if select == self.select:
            raise NotYet(NO_RULES)
        select(objective, rng)
        if not _same(self.violation, right_violation):
            raise NotYet(VIOLATIONS)


def judge(function: Any) -> None:
    _follow(function, WIDE, seed=1, n_g=1)  # no member is ever feasible
    _follow(function, WIDE, seed=1, n_g=4)  # the best is found, lost, and then passed in the last generation
    first = _follow(function, NARROW, seed=1, n_g=3)
    same_seed = _follow(function, NARROW, seed=1, n_g=3)
    other_seed = _follow(function, NARROW, seed=2, n_g=3)
    draws = first + other_seed
    a_draw_repeats = len(set(draws)) < len(draws)
    if first != same_seed or a_draw_repeats:
        raise NotYet(SEED)


def _follow(function: Any, model: FuzzyModel, seed: int, n_g: int) -> list[float]:
    """Judge one run. Returns random numbers from it, which its seed alone should decide."""
    watcher = Watcher(model)
    with _as_my_parts(watcher, function):
        returned = call(function, {"model": model, "seed": seed, "s_p": MEMBERS, "n_g": n_g, "p_c": P_C, "p_m": P_M})
    if not watcher.populations:
        raise NotYet(NOT_CALLED)
    if not isinstance(returned, tuple | list) or len(returned) != 2 or returned[1] is None:
        raise NotYet(PAIR)
    best, history = returned[0], as_numbers(returned[1])
    if history is None or history.shape != (n_g + 1,) or len(watcher.populations) <= n_g:
        raise NotYet(f"{LENGTH} With n_g = {n_g}, yours is {show(returned[1])}.")
    members = decode(np.array(watcher.populations[: n_g + 1]), model.lower, model.upper)
    _, violation = model.evaluate(members)
    _require_result(best, history, members, feasible=violation == 0)
    first_gene = watcher.populations[0][0, 0]
    return [first_gene, *watcher.draws]


def _require_result(best: Any, history: Floats, members: Floats, feasible: Any) -> None:
    """`members` and `feasible` have a row for each generation."""
    alphas = members[..., -1]
    feasible_alphas = np.where(feasible, alphas, np.nan)
    best_of_generation = np.fmax.reduce(feasible_alphas, axis=1)  # fmax passes over nan
    right = np.fmax.accumulate(best_of_generation)
    if np.isin(history, alphas[~feasible]).any():
        raise NotYet(INFEASIBLE)
    entries_before_any_is_feasible = history[np.isnan(right)]
    if not np.isnan(entries_before_any_is_feasible).all():
        raise NotYet(NONE_FEASIBLE)
    if best is not None and not feasible.any():
        raise NotYet(NONE_FEASIBLE)
    if (history < 0).any():
        raise NotYet(NOT_AN_ALPHA)
    if (np.diff(history) < 0).any():
        raise NotYet(FALLS)
    if not _same(history, right):
        raise NotYet(PASSED_OVER)
    best_members = members[feasible_alphas == right[-1]]
    if feasible.any() and not any(_same(best, member) for member in best_members):
        raise NotYet(NOT_THE_BEST)


@contextmanager
def _as_my_parts(watcher: Watcher, function: Any) -> Iterator[None]:
    """A loop may also call the parts that were pasted into its notebook by their own names."""
    notebook = getattr(function, "__globals__", {})
    own = {name: notebook[name] for name in ("my_parts", "select", "next_generation") if name in notebook}
    notebook["my_parts"] = watcher
    if "select" in notebook:
        notebook["select"] = watcher.select
    if "next_generation" in notebook:
        notebook["next_generation"] = watcher.next_generation
    try:
        yield
    finally:
        del notebook["my_parts"]
        notebook.update(own)


def _same(given: Any, right: Any) -> bool:
    found = as_numbers(given)
    return found is not None and found.shape == np.shape(right) and np.allclose(found, right, equal_nan=True)
