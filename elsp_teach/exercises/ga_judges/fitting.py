"""Wrap a student's part of a GA, so that the next part gets plain arrays whatever the one before it returned.

A right answer may return a list, a tuple or an array, may miss a bound by rounding, and may name its arguments freely.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.random import Generator

from ..._checks import Floats
from ...ga.adapters import cross_each_pair, mutate_each_gene, select_in_each_run
from ...model.fuzzy import FuzzyModel
from ..answers import as_numbers

Function = Callable[..., Any]


def fit_select(own: Function) -> Function:
    def select(objective: Floats, violation: Floats, rng: Generator) -> Any:
        return select_in_each_run(own, np.array([objective]), np.array([violation]), rng)[0]

    return select


def fit_tournament(own: Function) -> Function:
    def ignoring_violation(objective: Floats, violation: Floats, rng: Generator) -> Any:
        return own(objective, rng)

    def tournament(objective: Floats, rng: Generator) -> Any:
        return fit_select(ignoring_violation)(objective, np.zeros(len(objective)), rng)

    return tournament


def fit_cross(own: Function) -> Function:
    def cross(a: Floats, b: Floats, rng: Generator, p: float = 2) -> tuple[Floats, Floats]:
        c, d = cross_each_pair(_with_index(own, p, usual=2), np.array([a]), np.array([b]), rng)
        return c[0], d[0]

    return cross


def fit_mutate(own: Function) -> Function:
    def mutate(genes: Floats, rng: Generator, q: float = 100) -> Floats:
        return mutate_each_gene(_with_index(own, q, usual=100), np.array(genes, dtype=float), rng)

    return mutate


def _with_index(own: Function, index: float, usual: float) -> Function:
    """A right operator need not take an index, so the paper's is not passed on."""
    if index == usual:
        return own
    return lambda *inputs: own(*inputs, index)


def fit_array(own: Function) -> Function:
    """Keywords are those of the student's own first line."""
    return lambda *inputs, **named: np.array([*own(*inputs, **named)], dtype=float)


def fit_loop(own: Function) -> Function:
    def fuzzy_ga(
        model: FuzzyModel, seed: int = 1, s_p: int = 110, n_g: int = 250, p_c: float = 0.905, p_m: float = 0.05
    ) -> tuple[Floats | None, Floats | None]:
        best, history = own(model, seed, s_p, n_g, p_c, p_m)
        return as_numbers(best), as_numbers(history)

    return fuzzy_ga
