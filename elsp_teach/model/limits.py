"""A constraint of the user's own, such as a store that holds "about" so much."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import _checks
from .._checks import Floats, InputError
from ..membership.linear import AtLeast, AtMost
from ..membership.shapes import LINEAR, Shape, as_shape
from .constraints import Alpha, Constraint
from .equations import SLACK
from .standings import in_digits


@dataclass(frozen=True, init=False)
class Limit:
    """A named amount, and how far it may go. `membership` is an `AtMost` or an `AtLeast`; a tolerance of 0 is crisp.

    For a lot-scheduling model the function is `amount(k, T)`, and for a `FuzzyDecision` it is `amount(x)`. It returns
    one number for a point. Write it for one point, or for a whole array, which is far quicker. `shape` is one of those
    in `membership`, or a function of your own.

    >>> from elsp_teach import FuzzyModel, bomberger
    >>> from elsp_teach.membership import AtMost
    >>> def longest_cycle(k, T):
    ...     return max(k) * T
    >>> shelf_life = Limit("shelf life", longest_cycle, AtMost(100, 40))
    >>> model = FuzzyModel.from_budget(bomberger(), setup_percent=20, holding_percent=20, saving_percent=3,
    ...                                overrun_percent=10, limits=[shelf_life])
    >>> model.plan([6, 2, 2, 1, 2, 5, 6, 1, 3, 2], 20).grades["shelf life"]
    0.5
    """

    name: str
    amount: Callable[..., Any]
    membership: AtMost | AtLeast
    shape: Shape

    def __init__(
        self,
        name: str,
        amount: Callable[..., Any],
        membership: AtMost | AtLeast,
        shape: Shape | Callable[[float], float] = LINEAR,
    ) -> None:
        if not (isinstance(name, str) and name.strip()):
            raise InputError(f'name is {name!r}. Begin a Limit with a few words in quotes, such as "store".')
        if not callable(amount):
            raise InputError(
                f"The amount of {name!r} is {amount!r}. Give the function itself, with no brackets after it."
            )
        if not isinstance(membership, AtMost | AtLeast):
            raise InputError(
                f"The membership of {name!r} is {membership!r}. Give AtMost(limit, tolerance) or AtLeast(limit, "
                "tolerance). For an amount that has two ends, make a Limit for each end."
            )
        if np.ndim(membership.limit) or np.ndim(membership.tolerance):
            raise InputError(f"The membership of {name!r} holds several numbers. Make a Limit for each of them.")
        _checks.store(self, name=name, amount=amount, membership=membership, shape=as_shape("shape", shape))


class Measured(Constraint):
    """A limit, with the amounts of given points. The share of its tolerance that they use decides everything."""

    def __init__(self, limit: Limit, amount: Floats) -> None:
        self.name, self.limit, self.amount = limit.name, limit, amount
        d, p = float(limit.membership.limit), float(limit.membership.tolerance)
        self.is_crisp = p == 0
        unit = p or abs(d) or 1  # a crisp limit has no tolerance to measure in
        self.rounding = SLACK * (abs(d) or unit) / unit
        self.used = (amount - d) / (unit if isinstance(limit.membership, AtMost) else -unit)

    def _may_use(self, alpha: Alpha) -> Alpha:
        if self.is_crisp:
            return 0.0
        return 1 - alpha if self.limit.shape == LINEAR else self.limit.shape.inverse(alpha)

    def sides(self, alpha: Alpha) -> tuple[Floats, Floats]:
        return self.amount, self.limit.membership.inverse(1 - self._may_use(alpha))

    def excess(self, alpha: Alpha) -> Floats:
        return self.used - (self._may_use(alpha) + self.rounding)

    def grade(self) -> Floats:
        if self.is_crisp:
            below_one: Alpha = 0.0
        elif self.limit.shape == LINEAR:
            below_one = np.maximum(1 - self.used, 0.0)
        else:  # rounded down, because on a flat stretch the last digit of a grade stands for a visible amount
            below_one = np.maximum(self.limit.shape.grade(self.used) - 1e-15, 0.0)
        return np.where(self.used <= self.rounding, 1.0, below_one)

    def fault(self, alpha: float) -> str:
        amount, bound = map(float, self.sides(alpha))
        side = "more than the highest" if amount > bound else "less than the lowest"
        by = in_digits(abs(amount - bound))
        return f"its amount is {in_digits(amount)}, which is {by} {side} allowed, {in_digits(bound)}"


def in_words(limit: Limit) -> str:
    d, p = float(limit.membership.limit), float(limit.membership.tolerance)
    side = "at most" if isinstance(limit.membership, AtMost) else "at least"
    vague = f", with a tolerance of {in_digits(p)}" if p else ""
    curved = "" if limit.shape == LINEAR else f" and the shape {limit.shape}"
    return f"Limit on {limit.name}: {side} {in_digits(d)}{vague}{curved}."


def checked_limits(limits: Iterable[Limit], taken: Iterable[str] = ()) -> tuple[Limit, ...]:
    """`taken` holds the names of the model's own constraints."""
    if isinstance(limits, str) or not np.iterable(limits):
        raise InputError(f"limits has the type {type(limits).__name__}. Give a list, as in limits=[store].")
    found, names = tuple(limits), {*taken}
    for limit in found:
        _checks.instance("An entry of limits", limit, Limit)
        if limit.name in names:
            raise InputError(f"The name {limit.name!r} is used twice. Give each limit a name of its own.")
        names.add(limit.name)
    return found
