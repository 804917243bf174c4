"""Start a search: make the first population, decode the genes, and run Figure 1."""

from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike

from .. import _checks, _progress
from .._checks import Floats, Seed
from . import adapters, arguments, loop, scoring
from .history import History
from .result import Population, Result
from .settings import Settings
from .signatures import Evaluate

LONG_SEARCH = 50_000_000  # genes times generations, a few seconds: a longer search shows a progress bar
MANY_CALLS = 300_000  # the same, for a function that scores one point at a time


def minimize(
    evaluate: Evaluate,
    lower: ArrayLike,
    upper: ArrayLike,
    settings: Settings | None = None,
    *,
    runs: int = 30,
    seed: Seed = 1,
    start: ArrayLike | None = None,
) -> Result:
    """Search between `lower` and `upper` for the feasible point with the least objective, in independent runs.

    `evaluate(x)` returns `(objective, violation)`, and a violation of 0 is feasible. Write it for one point, or for an
    array of the shape (..., variables), which is far quicker. The runs share one stream of random numbers, so a result
    is repeated by the same `seed` with the same number of `runs`. A point given as `start` joins the first population
    of every run.

    >>> def evaluate(x):  # the least x² with x at least 2
    ...     return x[..., 0] ** 2, np.maximum(2 - x[..., 0], 0)
    >>> round(minimize(evaluate, [0], [5], runs=3, seed=1).objective, 3)
    4.0
    """
    settings = Settings() if settings is None else settings
    lower, upper, runs = arguments.checked(evaluate, lower, upper, settings, runs)
    founder = None if start is None else arguments.genes_of_start(start, lower, upper)
    return search(evaluate, lower, upper, settings, runs, _checks.generator(seed), show=True, founder=founder)


def decode(genes: Floats, lower: Floats, upper: Floats) -> Floats:
    """Eq. 9: the variables that genes from 0 to 1 stand for."""
    return (upper - lower) * genes + lower


def search(
    evaluate: Evaluate,
    lower: Floats,
    upper: Floats,
    settings: Settings,
    runs: int,
    rng: Generator,
    *,
    show: bool,
    founder: Floats | None = None,
) -> Result:
    """What `minimize` does once its arguments are checked. With `show`, a long search has a progress bar."""

    def run_all(score: Callable[[Floats], scoring.Scores], show: bool) -> Result:
        def scored(genes: Floats) -> Population:
            objective, violation = score(decode(_stored_by_variable(genes), lower, upper))
            return Population(genes, objective, violation)

        genes = rng.random((runs, settings.population, len(lower)))
        if founder is not None:
            genes[:, 0] = founder
        history = History(settings.generations, *genes.shape)
        populations = loop.generations(genes, scored, adapters.fitted(settings, history.progress), settings, rng)
        bar = _progress.track(range(settings.generations + 1), "Generations", show=show)
        for _, population in zip(bar, populations, strict=True):
            history.add(population)
        return Result(history.runs(partial(decode, lower=lower, upper=upper)), settings)

    at_the_start = rng.bit_generator.state
    genes_a_generation = runs * settings.population * len(lower)
    try:
        return run_all(scoring.Together(evaluate), show and genes_a_generation * settings.generations > LONG_SEARCH)
    except scoring.WrittenForOnePoint:
        rng.bit_generator.state = at_the_start
    calls = runs * settings.population * settings.generations
    return run_all(partial(scoring.each_alone, evaluate), show and calls > MANY_CALLS)


def _stored_by_variable(genes: Floats) -> Floats:
    """The same array, stored one variable after another. NumPy is slow on many short rows, and quick on a few long."""
    return np.ascontiguousarray(genes.transpose(2, 0, 1)).transpose(1, 2, 0)
