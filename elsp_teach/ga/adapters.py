"""Fit a user's operators to the engine, which advances all runs at once, and check what they return."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
from numpy.random import Generator

from .._checks import ROUNDING, Floats, Indices, InputError
from .loop import Operators
from .operators import SBX, PolynomialMutation, tournament
from .points import real
from .settings import Settings
from .signatures import CALLS, Cross, Mutate, Select, asks_for_progress


def fitted(settings: Settings, progress: Callable[[], float]) -> Operators:
    """The operators as the loop calls them. The package's own take all runs at once, and a user's are given less."""
    return Operators(
        select=partial(select_in_each_run, _told(settings.select, progress)),
        cross=partial(cross_each_pair, _told(settings.cross, progress)),
        mutate=partial(mutate_each_gene, _told(settings.mutate, progress)),
    )


def _told(operator: Callable[..., Any], progress: Callable[[], float]) -> Callable[..., Any]:
    """An operator that has an argument called `progress` gets it by name."""
    if not asks_for_progress(operator):
        return operator
    return lambda *arguments: operator(*arguments, progress=progress())


def select_in_each_run(select: Select, objective: Floats, violation: Floats, rng: Generator) -> Indices:
    if getattr(select, "func", select) is tournament:  # `func` is what a functools.partial calls
        return np.asarray(select(objective, violation, rng))
    population = objective.shape[1]
    pools = [select(f, v, rng) for f, v in zip(objective.copy(), violation.copy(), strict=True)]
    wanted = f"{population} whole numbers from 0 to {population - 1}"
    indices = _checked("select", pools, objective.shape, population - 1, wanted)
    if (indices % 1).any():
        raise InputError(f"{CALLS['select']} returned {indices[indices % 1 > 0][0]:g}. Make it return {wanted}.")
    return indices.astype(np.intp)


def cross_each_pair(cross: Cross, a: Floats, b: Floats, rng: Generator) -> tuple[Floats, Floats]:
    if type(cross) is SBX:
        return cross._cross(a, b, rng)
    if len(a) == 0:
        return a, b
    pairs, genes = a.shape
    children = [cross(first, second, rng) for first, second in zip(a, b, strict=True)]
    both = _checked("cross", children, (pairs, 2, genes), 1, f"two children, each of {genes} genes from 0 to 1")
    return both[:, 0], both[:, 1]


def mutate_each_gene(mutate: Mutate, genes: Floats, rng: Generator) -> Floats:
    if type(mutate) is PolynomialMutation:
        return mutate(genes, rng)
    if len(genes) == 0:
        return genes
    return _checked("mutate", [mutate(genes, rng)], (1, len(genes)), 1, "one value from 0 to 1 for each gene").ravel()


def _checked(name: str, returned: list[Any], shape: tuple[int, ...], high: float, wanted: str) -> Floats:
    """Stack what several calls of an operator returned, if it has the right shape and lies from 0 to `high`."""
    try:
        values = real(np.array([list(each) if isinstance(each, Iterator) else each for each in returned]))
    except (TypeError, ValueError):
        fault = "nothing" if returned[0] is None else "something other than real numbers in lists of equal length"
    else:
        outside = ~((values >= -ROUNDING) & (values <= high + ROUNDING))
        if values.shape != shape:
            fault = f"the shape {values.shape[1:]}"
        elif outside.any():
            fault = f"the value {values[outside][0]:g}"
        else:
            return values.clip(0, high)
    raise InputError(f"{CALLS[name]} returned {fault}. Make it return {wanted}.")
