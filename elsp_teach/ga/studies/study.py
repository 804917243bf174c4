"""A parameter study: many settings, many runs of each, one row of a table for each setting."""

import itertools
import math
from collections.abc import Iterable, Mapping
from concurrent.futures import Executor
from dataclasses import fields, replace
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from ... import _checks
from ..._checks import InputError, Seed
from ..arguments import checked_bounds
from ..settings import Settings
from ..signatures import Evaluate
from .runs import Runs, RunsByRow
from .trials import Trial, run_trials

if TYPE_CHECKING:
    import pandas as pd

Grid = Mapping[str, Iterable[Any]] | Iterable[Settings]
NAMES = [field.name for field in fields(Settings)]
ALWAYS_SHOWN = NAMES[:4]
MOST_SETTINGS = 100_000
MEASURES = [
    *("evaluations", "runs", "feasible_share", "least_violation"),
    *("best", "best_run", "best_generation", "median", "median_low", "median_high", "spread"),
]


def study(
    evaluate: Evaluate,
    lower: ArrayLike,
    upper: ArrayLike,
    grid: Grid,
    settings: Settings | None = None,
    *,
    runs: int = 30,
    seed: Seed = 1,
    optimum: float | None = None,
    executor: Executor | None = None,
    keep_partial: bool = True,
) -> "pd.DataFrame":
    """Run every setting in `grid` on a problem, given as for `minimize`, and return a row for each.

    `grid` is a list of `Settings`, or a dict of values to try in every combination on top of `settings`. A run that
    finds no feasible point counts as an infinite objective. `spread` is the interquartile range, `median_low` to
    `median_high` is a 95 % confidence interval, and an `optimum` adds `best_gap` and `median_gap`.
    `attrs["runs"][row]` holds the result of every run of that row.

    The table is the same with any `executor`. An interrupted study warns, and returns the rows that it has finished
    with `attrs["interrupted"]` set. In a loop, give `keep_partial=False`, so that it stops the program.

    >>> def evaluate(x):
    ...     return x[..., 0] ** 2, 0
    >>> table = study(evaluate, [-5], [5], {"generations": [1, 30]}, optimum=0)
    >>> table.evaluations.tolist(), bool(table.median_gap[1] < table.median_gap[0])
    ([220, 3410], True)
    """
    import pandas as pd

    points = _points(grid, Settings() if settings is None else settings)
    optimum = None if optimum is None else _checks.number("optimum", optimum, low=-np.inf)
    lower, upper = checked_bounds(lower, upper)  # once, because a generator can be read only once
    trials = [Trial(evaluate, lower, upper, point) for point in points]
    done = run_trials("ga.study", trials, runs, seed, executor, keep_partial)

    shown = [name for name in NAMES if name in ALWAYS_SHOWN or _varies(name, points)]
    rows = [[_named(getattr(points[place], name)) for name in shown] + _measures(each) for place, each in done.items()]
    table = pd.DataFrame(rows, columns=shown + MEASURES, index=list(done))
    if optimum is not None:
        table["best_gap"], table["median_gap"] = table["best"] - optimum, table["median"] - optimum
    table.attrs = {"interrupted": len(done) < len(points), "runs": RunsByRow(done)}
    return table


def _named(value: Any) -> Any:
    """A function shows as its name, where Python would show its address in memory."""
    if isinstance(value, partial):
        given = [*map(repr, value.args), *(f"{name}={each!r}" for name, each in value.keywords.items())]
        return f"{_named(value.func)}({', '.join(given)})"
    if " at 0x" in repr(value):
        return getattr(value, "__name__", type(value).__name__)
    return value


def _varies(name: str, points: list[Settings]) -> bool:
    first = getattr(points[0], name)
    return any(getattr(point, name) != first for point in points)


def _points(grid: Grid, settings: Settings) -> list[Settings]:
    _checks.instance("settings", settings, Settings)
    if not isinstance(grid, Mapping):
        return _checks.listed("grid", grid, each="Settings to try")
    if unknown := grid.keys() - NAMES:
        raise InputError(f"grid has the key {unknown.pop()!r}. Choose among {', '.join(NAMES)}.")
    values = [_checks.listed(f"grid[{name!r}]", tried, each="setting to try") for name, tried in grid.items()]
    if (count := math.prod(map(len, values))) > MOST_SETTINGS:
        raise InputError(f"grid has {count:,} combinations. Try at most {MOST_SETTINGS:,}.")
    return [replace(settings, **dict(zip(grid, choice, strict=True))) for choice in itertools.product(*values)]


def _measures(runs: Runs) -> list[float]:
    """The values of MEASURES."""
    found, best = sorted(runs.scores.tolist()), int(runs.ranks.argmin())
    first_quartile, third_quartile = found[len(found) // 4], found[-1 - len(found) // 4]
    return [
        int(runs.evaluations[-1]),
        len(found),
        runs.feasible_share,
        runs.violation[best],
        found[0],
        best + 1,
        runs.generation[best],
        runs.median,
        *_median_interval(found),
        third_quartile - first_quartile if third_quartile < np.inf else np.inf,
    ]


def _median_interval(found: list[float]) -> tuple[float, float]:
    """The two results between which the true median lies with a chance of 95 % or more, whatever the distribution."""
    from scipy.stats import quantile_test  # here, because importing SciPy takes longer than the rest of the package

    interval: Any = quantile_test(found, p=0.5).confidence_interval(0.95)  # SciPy's type stubs call it one float
    if np.isnan(interval.low):  # with fewer than six runs, the interval has no ends
        return -np.inf, np.inf
    return float(interval.low), float(interval.high)
