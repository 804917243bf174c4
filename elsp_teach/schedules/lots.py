"""Lots on a timeline, and the stretches in which two of them want the machine at once."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np

from .. import _checks
from .._checks import Floats, InputError
from ..model.problem import Problem

ROUNDING = 1e-9  # of a timeline's length; a shorter overlap is a rounding error
MOST_LOTS = 5_000  # in one cycle of a method's schedule, or in one picture or audit


@dataclass(frozen=True)
class Lot:
    """One setup and the production run after it. `item` is an index into the problem's items."""

    item: int
    setup_start_day: float
    start_day: float
    end_day: float
    quantity: float

    def __post_init__(self) -> None:
        times = {field.name: _checks.number(field.name, getattr(self, field.name)) for field in fields(self)[1:]}
        _checks.store(self, item=_checks.whole("item", self.item, low=0), **times)
        if not self.setup_start_day <= self.start_day <= self.end_day:
            raise InputError(
                f"A lot is set up on day {self.setup_start_day:g}, starts on day {self.start_day:g} and ends on day "
                f"{self.end_day:g}. Give the days in that order; they may run past the end of the timeline."
            )

    @classmethod
    def of(cls, problem: Problem, item: int, setup_start_day: float, quantity: float) -> "Lot":
        """The lot that is set up on this day, and then runs at full speed until it has this quantity."""
        require_item(problem, item)
        start_day = _checks.number("setup_start_day", setup_start_day) + float(problem.setup_days[item])
        run_days = _checks.number("quantity", quantity) / float(problem.production_per_day[item])
        return cls(item, setup_start_day, start_day, start_day + run_days, quantity)


def require_item(problem: Problem, item: int) -> None:
    if not isinstance(item, int | np.integer) or not 0 <= item < len(problem.names):
        raise InputError(f"item is {item!r}. Give an index from 0 to {len(problem.names) - 1}.")


class Span(NamedTuple):
    """The times of a lot, which may lie before day 0."""

    item: int
    setup_start_day: float
    start_day: float
    end_day: float


@dataclass(frozen=True)
class Collision:
    """A stretch in which lots of these two items (indices) both want the machine."""

    items: tuple[int, int]
    start_day: float
    end_day: float


def require_few_lots(days: float, lots_per_day: float) -> None:
    if days * lots_per_day > MOST_LOTS:
        raise InputError(f"days is {days:g}, which holds more than {MOST_LOTS:,} lots. Give fewer days.")


def repeated(problem: Problem, item_cycle_days: Floats, first_setup_days: Floats, days: float) -> list[Lot]:
    """The lots set up before day `days`, if each item is made at its own steady interval, whatever the others do."""
    require_few_lots(days, lots_per_day=(1 / item_cycle_days).sum())
    lots = []
    for item, (cycle, first) in enumerate(zip(item_cycle_days.tolist(), first_setup_days.tolist(), strict=True)):
        quantity = float(problem.demand_per_day[item]) * cycle
        for number in range(math.ceil((days - first) / cycle)):
            lots.append(Lot.of(problem, item, first + number * cycle, quantity))
    return sorted(lots, key=lambda lot: lot.setup_start_day)


def moment(lots: Iterable[Lot | Span]) -> float:
    """The days by which two times on this timeline may differ through rounding alone. It grows with the timeline."""
    return ROUNDING * max((lot.end_day for lot in lots), default=0.0)


def collisions(lots: Iterable[Lot | Span]) -> list[Collision]:
    """Every pair of lots that overlap, setups included, earliest first."""
    found = []
    running: list[Lot | Span] = []
    in_order = sorted(lots, key=lambda lot: lot.setup_start_day)
    slack = moment(in_order)
    for lot in in_order:
        running = [other for other in running if other.end_day > lot.setup_start_day + slack]
        for other in running:
            if (end_day := min(other.end_day, lot.end_day)) > lot.setup_start_day + slack:
                found.append(Collision((other.item, lot.item), lot.setup_start_day, end_day))
        running.append(lot)
    return found
