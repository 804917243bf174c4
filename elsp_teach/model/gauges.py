"""Call the function of a user's limit, whether it was written for one point or for a whole array."""

import inspect
import reprlib
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from .._checks import Floats, InputError
from ..ga import points
from .limits import Limit, Measured

Arguments = Callable[[Floats], tuple[Any, ...]]


class Gauge:
    """Measures a limit at any points. `arguments(x)` turns points into the arguments of the limit's function.

    The function is first tried on some points within the bounds, both one at a time and together. Only if the results
    agree is it later given whole arrays.
    """

    def __init__(self, limit: Limit, arguments: Arguments, lower: Floats, upper: Floats) -> None:
        self.limit, self.arguments = limit, arguments
        towards_the_corners = np.array([8, 2, 1, 1 / 2, 1 / 8])[:, None, None]
        sample = lower + (upper - lower) * np.random.default_rng(0).random((5, 7, len(lower))) ** towards_the_corners
        self.takes_arrays = points.takes_arrays(self._together, self._each_alone(sample), sample)

    def __call__(self, x: Floats) -> Measured:
        amount = self._together(x.copy(order="K")) if self.takes_arrays and x.ndim > 1 else self._each_alone(x)
        if amount.shape != x.shape[:-1]:
            amount = self._each_alone(x)
        if np.isnan(amount).any():
            raise InputError(
                f"The amount of {self.limit.name!r} is NaN at {x[np.isnan(amount)][0].tolist()}. "
                "Narrow the bounds, or make the function return a number there."
            )
        return Measured(self.limit, amount)

    def _together(self, x: Floats) -> Floats:
        return points.real(self._call(x))

    def _each_alone(self, x: Floats) -> Floats:
        name = f"The function of {self.limit.name!r}"
        returned = points.one_at_a_time(name, self._call, x)
        try:
            return points.real(returned).reshape(x.shape[:-1])
        except (TypeError, ValueError):
            if any(each is None for each in returned):
                raise InputError(f"{name} returned nothing for some points. Does every path end in a return?") from None
            raise InputError(
                f"{name} must return one number for one point, and it returned {reprlib.repr(returned[0])}. "
                "If every item has this limit, return the amount of the worst item, or make a Limit for each."
            ) from None

    def _call(self, x: Floats) -> Any:
        return self.limit.amount(*self.arguments(x))


def gauges(limits: Sequence[Limit], call: str, arguments: Arguments, lower: Floats, upper: Floats) -> tuple[Gauge, ...]:
    """`call` is how the model calls each function, such as "amount(k, T)"."""
    for limit in limits:
        try:
            inspect.signature(limit.amount).bind(*arguments(lower))
        except TypeError:
            raise InputError(f"The function of {limit.name!r} takes other arguments. Write it as {call}.") from None
        except ValueError:  # some built-in functions do not tell their arguments
            pass
    return tuple(Gauge(limit, arguments, lower, upper) for limit in limits)
