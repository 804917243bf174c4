"""Call a user's function on many points, whether it was written for one point or for a whole array.

What a function gives for one point is what it means. Giving it a whole array is a shortcut, which is wrong if a point's
value then depends on the other points. That happens with `x.sum()` in place of `x.sum(axis=-1)`.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from .._checks import Floats, InputError

Function = Callable[[Floats], Any]


def one_at_a_time(name: str, function: Function, x: Floats) -> list[Any]:
    """What the function returns for each point of `x`, which has the shape (..., variables)."""
    points = np.array(x, order="C").reshape(-1, x.shape[-1])  # a copy, because the function may change its point
    try:
        return [function(point) for point in points]
    except IndexError as error:
        raise InputError(
            f"{name} asks for an axis or a place that a point with {x.shape[-1]} variables does not have ({error}). "
            "For one point, the first variable is x[0] and their sum is x.sum(). "
            "For a whole array, they are x[..., 0] and x.sum(axis=-1)."
        ) from error


def takes_arrays(function: Callable[[Floats], Floats], each_alone: Floats, sample: Floats) -> bool:
    """Whether one call on all points of `sample` gives the values that they have on their own."""
    try:
        with np.errstate(all="ignore"):
            together = function(sample.copy())
    except Exception:  # a function for one point can fail on an array in any way
        return False
    return together.shape == each_alone.shape and agree(together, each_alone)


def agree(first: Floats, second: Floats) -> bool:
    """Equal, apart from the rounding that another order of additions brings."""
    if np.array_equal(first, second):
        return True
    size = np.abs(second[np.isfinite(second)])
    return bool(np.allclose(first, second, rtol=1e-9, atol=1e-12 * np.median(size) if size.size else 0))


def real(values: Any) -> Floats:
    """The values as an array. It raises TypeError or ValueError unless they are all real numbers."""
    array = np.asarray(values)
    if array.dtype.kind == "c" or (array.dtype == object and None in array):
        raise TypeError
    return array.astype(float, copy=False)
