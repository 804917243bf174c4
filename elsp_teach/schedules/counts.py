"""What a start-up begins from: a count of the stock, and the item on the machine.

Each is a plain array or index to a caller, and keeps with it what must not be forgotten on its way into a list.
"""

import datetime
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from .._checks import Floats


@dataclass(frozen=True)
class Origin:
    """What a sheet says of its count. A date that is not clear is text. `quoted` is the text that was not used."""

    file_name: str = ""
    names: tuple[str, ...] = ()
    counted_on: datetime.date | str | None = None
    on_the_machine: str | None = None
    quoted: tuple[str, ...] = ()


class Count(np.ndarray[Any, np.dtype[np.float64]]):
    """Each item's units. Whatever is calculated from them is no longer the sheet's count, and has no `origin`."""

    origin: Origin | None = None

    @classmethod
    def of(cls, units: Floats, origin: Origin) -> Self:
        count = units.view(cls)
        count.origin = origin
        return count

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        return np.asarray(array)[()]

    def __repr__(self) -> str:
        return repr(np.asarray(self))


class OnTheMachine(int):
    """An item's index, with the days that its setup still needs."""

    setup_left: float = 0
