"""Our parts of a GA, for a student who lacks their own. Their arguments have the names that the lessons give them."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.random import Generator

from ... import ga
from ..._checks import Floats
from ...ga.adapters import cross_each_pair
from ...ga.search import decode
from ...model.fuzzy import FuzzyModel
from .fitting import Function


def tournament(objective: Floats, rng: Generator) -> Any:
    return ga.tournament(objective, np.zeros(len(objective)), rng)


def sbx(a: Floats, b: Floats, rng: Generator, p: float = 2) -> tuple[Floats, Floats]:
    return ga.SBX(p)(a, b, rng)


def mutate(genes: Floats, rng: Generator, q: float = 100) -> Floats:
    return ga.PolynomialMutation(q)(genes, rng)


def next_generation(
    genes: Floats, objective: Floats, select: Function, cross: Function, mutate: Function,
    p_c: float, p_m: float, rng: Generator,
) -> Floats:  # fmt: skip
    pool: Floats = genes[select(objective, rng)]
    first = 2 * np.flatnonzero(rng.random(len(pool) // 2) < p_c)
    all_at_once = ga.SBX() if cross is sbx else cross  # a call for each pair would double the time of a run
    pool[first], pool[first + 1] = cross_each_pair(all_at_once, pool[first], pool[first + 1], rng)
    picked = rng.random(pool.shape) < p_m
    pool[picked] = mutate(pool[picked], rng)
    return pool


def fuzzy_ga(
    parts: Mapping[str, Function], model: FuzzyModel,
    seed: int = 1, s_p: int = 110, n_g: int = 250, p_c: float = 0.905, p_m: float = 0.05,
) -> tuple[Floats | None, Floats]:  # fmt: skip
    rng = np.random.default_rng(seed)
    genes = rng.random((s_p, len(model.lower)))
    best, history = None, []

    def with_rules(objective: Floats, rng: Generator) -> Any:
        return parts["select"](objective, violation, rng)

    for _ in range(n_g + 1):
        members = decode(genes, model.lower, model.upper)
        objective, violation = np.transpose([parts["fuzzy_scores"](member, model) for member in members])
        for member in members[violation == 0]:
            if best is None or member[-1] > best[-1]:
                best = member
        history.append(np.nan if best is None else best[-1])
        genes = parts["next_generation"](genes, objective, with_rules, parts["cross"], parts["mutate"], p_c, p_m, rng)
    return best, np.array(history)
