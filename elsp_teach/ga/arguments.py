"""Check the arguments of a search before it starts."""

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks
from .._checks import Floats, InputError
from .settings import Settings
from .signatures import Evaluate


def checked(
    evaluate: Evaluate, lower: ArrayLike, upper: ArrayLike, settings: Settings, runs: int
) -> tuple[Floats, Floats, int]:
    if not callable(evaluate):
        raise InputError(f"evaluate is {evaluate!r}. Give a function that takes x and returns (objective, violation).")
    low, high = checked_bounds(lower, upper)
    runs = _checks.whole("runs", runs, low=1)
    _checks.instance("settings", settings, Settings)
    _require_memory(settings, runs, variables=len(low))
    return low, high, runs


def checked_bounds(lower: ArrayLike, upper: ArrayLike) -> tuple[Floats, Floats]:
    low = _checks.numbers("lower", lower, each="variable", low=-np.inf)
    high = _checks.numbers("upper", upper, names=_checks.numbered(len(low)), each="variable", low=-np.inf)
    if (low > high).any():
        i = np.argmax(low > high)
        raise InputError(f"lower of variable {i + 1} is {low[i]:g}, above its upper of {high[i]:g}. Swap them.")
    return low, high


def _require_memory(settings: Settings, runs: int, variables: int) -> None:
    member_bytes = 8 * (variables + 2)  # its genes and its two scores
    populations = 12 * runs * settings.population * member_bytes  # about twelve working copies
    histories = 4 * runs * settings.generations * member_bytes  # about four copies
    array_headers = 1000 * runs
    what = f"{runs:,} runs with a population of {settings.population:,} and {settings.generations:,} generations"
    _checks.memory(populations + histories + array_headers, what, "Lower runs, population or generations.")


def genes_of_start(start: ArrayLike, lower: Floats, upper: Floats) -> Floats:
    """The genes that stand for the point `start`, if it lies within the bounds."""
    x = _checks.numbers("start", start, names=_checks.numbered(len(lower)), each="variable", low=-np.inf)
    outside = (x < lower) | (x > upper)
    if outside.any():
        i = outside.argmax()
        raise InputError(f"start of variable {i + 1} is {x[i]:g}. Give a value from {lower[i]:g} to {upper[i]:g}.")
    width = np.where(upper > lower, upper - lower, 1)  # a fixed variable gets the gene 0
    return (x - lower) / width
