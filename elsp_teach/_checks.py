"""Turn what a user passes into clean numbers, or say what is wrong with it."""

import math
import reprlib
from collections.abc import Mapping, Sequence, Set
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Seed = int | np.random.Generator
ROUNDING = 1e-9  # a right formula can miss a bound by this much
BROWSER_BYTES = 10**9  # what a search may take in a browser, which does not tell how much memory is free


class InputError(ValueError):
    """Input that cannot be used. The message says which value, what is wrong and what to do."""

    __module__ = "elsp_teach"

    def _render_traceback_(self) -> list[str]:
        """A notebook shows this in place of the traceback, which would bury the message."""
        return [f"InputError: {self}"]


def number(name: str, value: Any, *, low: float = 0, high: float = math.inf, positive: bool = False) -> float:
    """A finite number from `low` to `high`, and above zero if `positive`."""
    if isinstance(value, np.ndarray | np.generic) and value.ndim == 0:
        value = value.item()
    if isinstance(value, Real) and not isinstance(value, bool):
        found = float(value)
        if math.isfinite(found) and low <= found <= high and (found > 0 or not positive):
            return found
    if high < math.inf:
        wanted = f"a number from {low:g} to {high:g}"
    elif positive:
        wanted = "a finite number above 0"
    else:
        wanted = "a finite number" + (f" of {low:g} or more" if low > -math.inf else "")
    raise InputError(f"{name} is {reprlib.repr(value)}. Give {wanted}.")


def number_or_array(name: str, value: Any, *, low: float = 0) -> float | Floats:
    """A number, or a NumPy array whose least and greatest entries would pass as one."""
    if not (isinstance(value, np.ndarray) and value.ndim and value.size):
        return number(name, value, low=low)
    for extreme in value.min(), value.max():
        number(name, extreme, low=low)
    return frozen(value)


def whole(name: str, value: Any, *, low: int) -> int:
    """A whole number of at least `low`."""
    if isinstance(value, int | float | np.integer | np.floating) and not isinstance(value, bool):
        exact = isinstance(value, int) or float(value).is_integer()
        if exact and value >= low:
            return int(value)
    raise InputError(f"{name} is {value!r}. Give a whole number of {low} or more.")


def flag(name: str, value: Any) -> bool:
    if isinstance(value, bool | np.bool_):
        return bool(value)
    raise InputError(f"{name} is {value!r}. Give True or False.")


def listed(name: str, values: Any, *, count: int | None = None, each: str = "item") -> list[Any]:
    """The entries of a list, tuple, array or table column: at least one, and `count` of them if given."""
    if isinstance(values, str | bytes | Mapping | Set) or not np.iterable(values):
        raise InputError(f"{name} is {values!r}. Give a list with one value for each {each}.")
    entries = list(values)
    if not entries:
        raise InputError(f"{name} is empty. Give one value for each {each}.")
    if count is not None and len(entries) != count:
        raise InputError(f"{name} has length {len(entries)}, not {count}. Give one value for each {each}.")
    return entries


def numbers(
    name: str,
    values: Any,
    *,
    names: Sequence[str] | None = None,
    each: str = "item",
    low: float = 0,
    positive: bool = False,
) -> Floats:
    """A read-only array with one checked number for each of `names`, or of any length without them."""
    entries = listed(name, values, count=None if names is None else len(names), each=each)
    labels = names or numbered(len(entries))
    return frozen(
        [
            number(f"{name} of {each} {label}", value, low=low, positive=positive)
            for label, value in zip(labels, entries, strict=True)
        ]
    )


def reals(name: str, values: Any) -> Floats:
    """A number or an array of any shape, with none missing."""
    try:
        array = np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        array = np.array(np.nan)
    if np.isnan(array).any():
        raise InputError(f"{name} is {values!r}. Give a number, or a list of numbers with none missing.")
    return array


def grades(name: str, values: Any) -> Floats:
    """A number or an array of any shape, all from 0 to 1."""
    array = values if isinstance(values, np.ndarray) and values.dtype == float else reals(name, values)
    if not (array.min(initial=1) >= 0 and array.max(initial=0) <= 1):
        for extreme in reals(name, values).min(), array.max():
            number(name, extreme, high=1)
    return array


def genes(name: str, values: Any) -> Floats:
    """A new array of numbers from 0 to 1. One that misses a bound only by rounding is put on it."""
    try:
        array = np.asarray(values).astype(float, order="C", casting="same_kind")
    except (TypeError, ValueError):
        raise InputError(f"{name}: give numbers from 0 to 1, in lists of equal length.") from None
    least, greatest = array.min(initial=0), array.max(initial=1)
    if not (least >= -ROUNDING and greatest <= 1 + ROUNDING):
        raise InputError(
            f"{name} include the value {greatest if least >= -ROUNDING else least:g}, and a gene lies from 0 to 1. "
            "Turn a variable x into its gene with (x - lower) / (upper - lower)."
        )
    return array if (least, greatest) == (0, 1) else array.clip(0, 1)


def memory(needed: int, what: str, remedy: str) -> None:
    """Refuse work that needs more bytes than are free, before any are allocated."""
    if needed > 100e6 and needed > (free := _free_bytes()):
        sizes = f"about {needed // 10**6:,} MB of memory, and {free // 10**6:,} MB is available"
        raise InputError(f"{what} need {sizes}. {remedy}")


def _free_bytes() -> int:
    try:
        import psutil
    except ImportError:
        return BROWSER_BYTES
    return psutil.virtual_memory().available


def numbered(count: int) -> tuple[str, ...]:
    return tuple(str(place) for place in range(1, count + 1))


def instance(name: str, value: Any, kind: type) -> None:
    if not isinstance(value, kind):
        raise InputError(f"{name} has the type {type(value).__name__}. Give a {kind.__name__}.")


def generator(seed: Seed) -> np.random.Generator:
    return seed if isinstance(seed, np.random.Generator) else np.random.default_rng(whole("seed", seed, low=0))


def frozen(values: Any) -> Floats:
    """A read-only copy."""
    array = np.array(values, dtype=float)
    array.flags.writeable = False
    return array


def store(target: object, **fields: Any) -> None:
    """Put checked values into a frozen dataclass that is being made."""
    for name, value in fields.items():
        object.__setattr__(target, name, value)
