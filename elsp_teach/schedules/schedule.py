"""A repeating timeline of setups, runs and idle time."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks
from .._checks import Floats, InputError
from .._display import Shown, Summary, counted, first_few, rounded
from ..model.problem import Problem
from . import checker
from .capacity import capacity_bound
from .lots import MOST_LOTS, Lot, require_item

FAULTS_SHOWN = 8


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Schedule(Shown):
    """Lots that repeat every `repeat_days`. Days past the end are read modulo `repeat_days`.

    Making one checks only its form. `faults` lists what stops it from running, and a faulty one refuses to give a cost.
    `opening_stock` is each item's stock on day 0; unless it is given, it is the least that avoids a shortage.

    >>> lid = Problem(demand_per_day=[100], production_per_day=[400], setup_cost=[75], setup_days=[0.5],
    ...               holding_cost_per_unit_year=[1.2])
    >>> Schedule(lid, 20, [Lot.of(lid, item=0, setup_start_day=0, quantity=2000)]).annual_cost
    1800.0
    """

    problem: Problem
    repeat_days: float
    lots: tuple[Lot, ...]
    opening_stock: Floats

    def __init__(
        self, problem: Problem, repeat_days: float, lots: Iterable[Lot], opening_stock: ArrayLike | None = None
    ) -> None:
        _checks.instance("problem", problem, Problem)
        days = _checks.number("repeat_days", repeat_days, positive=True)
        given = _checks.listed("lots", lots, each="lot")
        for lot in given:
            _checks.instance("an entry of lots", lot, Lot)
            require_item(problem, lot.item)
        in_order = tuple(sorted(given, key=lambda lot: lot.setup_start_day % days))
        _checks.store(self, problem=problem, repeat_days=days, lots=in_order)
        if opening_stock is None:
            opening_stock = [abs(level.min()) for _, level in self._net_outputs]
        _checks.store(self, opening_stock=_checks.numbers("opening_stock", opening_stock, names=problem.names))

    @classmethod
    def from_periods(
        cls, problem: Problem, k: ArrayLike, period_days: float, offsets: ArrayLike | None = None
    ) -> "Schedule":
        """Make item i in every k_i-th period, first in the period `offsets[i]` (0 unless given). The k's are whole.

        Each item keeps one slot in its periods, after the slots of the items with a smaller k that it ever meets.
        A period that is too full runs over into the next, which shows as a fault.
        """
        _checks.instance("problem", problem, Problem)
        period, count = _checks.number("period_days", period_days, positive=True), len(problem.names)
        ks = [_checks.whole("an entry of k", value, low=1) for value in _checks.listed("k", k, count=count)]
        firsts = [0] * count if offsets is None else _checks.listed("offsets", offsets, count=count)
        firsts = [
            _checks.whole("an entry of offsets", first, low=0) % each for first, each in zip(firsts, ks, strict=True)
        ]
        periods = math.lcm(*ks)
        if sum(periods // each for each in ks) > max(MOST_LOTS, count):
            raise InputError(
                f"These k's repeat only after {periods:,} periods, with more than {MOST_LOTS:,} lots. "
                "Choose k's that divide one another, such as 1, 2, 4 and 8."
            )
        slots: dict[int, Lot] = {}  # each item's lot, timed from the start of its period
        for item in sorted(range(count), key=ks.__getitem__):
            met = (other for other in slots if (firsts[item] - firsts[other]) % math.gcd(ks[item], ks[other]) == 0)
            free_from = max((slots[other].end_day for other in met), default=0.0)
            slots[item] = Lot.of(problem, item, free_from, problem.demand_per_day[item] * ks[item] * period)
        lots = [
            Lot.of(problem, item, (number - min(firsts)) * period + slot.setup_start_day, slot.quantity)
            for item, slot in slots.items()
            for number in range(firsts[item], periods, ks[item])
        ]
        return cls(problem, periods * period, lots)

    @cached_property
    def _lots_by_item(self) -> list[list[Lot]]:
        by_item: list[list[Lot]] = [[] for _ in self.problem.names]
        for lot in self.lots:
            by_item[lot.item].append(lot)
        return by_item

    @cached_property
    def _net_outputs(self) -> list[tuple[Floats, Floats]]:
        return [
            checker.net_output(self.problem, i, lots, self.repeat_days) for i, lots in enumerate(self._lots_by_item)
        ]

    def stock_curve(self, item: int) -> tuple[Floats, Floats]:
        """The corners of an item's stock over one cycle: their days, and the units in stock."""
        require_item(self.problem, item)
        days, level = self._net_outputs[item]
        return days.copy(), level + self.opening_stock[item]

    @cached_property
    def faults(self) -> tuple[checker.Fault, ...]:
        """Everything that stops the timeline from running, earliest first. Each has a `kind`, `day` and `message`."""
        found = list(checker.faults_of_lots(self.problem, self.lots, self.repeat_days))
        for item, lots in enumerate(self._lots_by_item):
            made = sum(lot.quantity for lot in lots)
            found += checker.faults_of_stock(self.problem, item, *self.stock_curve(item), made, self.repeat_days)
        return tuple(sorted(found, key=lambda fault: fault.day))

    def _require_runnable(self) -> None:
        if self.faults:
            raise InputError(f"The schedule cannot run. {self.faults[0]} Mend what its .faults lists first.")

    @property
    def lot_sizes(self) -> tuple[Floats, ...]:
        """For each item, the quantities of its lots in their order."""
        return tuple(_checks.frozen([lot.quantity for lot in lots]) for lots in self._lots_by_item)

    @property
    def idle_days(self) -> float:
        """The days of a cycle with neither a setup nor a run."""
        self._require_runnable()
        return max(0.0, self.repeat_days - sum(lot.end_day - lot.setup_start_day for lot in self.lots))

    @property
    def setups_per_year(self) -> Floats:
        """For each item."""
        self._require_runnable()
        return _checks.frozen(
            [len(lots) * self.problem.days_per_year / self.repeat_days for lots in self._lots_by_item]
        )

    @cached_property
    def mean_stock(self) -> Floats:
        """For each item, in units: from the area under its stock curve, and not from any method's formula."""
        self._require_runnable()
        curves = map(self.stock_curve, range(len(self.problem.names)))
        return _checks.frozen([np.trapezoid(stock, days) / self.repeat_days for days, stock in curves])

    @property
    def annual_setup_cost(self) -> float:
        """The cost of all setups, in dollars a year."""
        return float(self.problem.setup_cost @ self.setups_per_year)

    @property
    def annual_holding_cost(self) -> float:
        """The cost of the mean stock, in dollars a year."""
        return float(self.problem.holding_cost_per_unit_year @ self.mean_stock)

    @property
    def annual_cost(self) -> float:
        """Setups and stock together, in dollars a year."""
        return self.annual_setup_cost + self.annual_holding_cost

    @property
    def gap(self) -> float:
        """The fraction by which the cost lies above the capacity bound."""
        return max(0.0, self.annual_cost / capacity_bound(self.problem).annual_cost - 1)

    def _summary(self) -> Summary:
        size = f"{counted(len(self.lots), 'lot')} in {self.repeat_days:,.1f} days"
        if self.faults:
            return Summary(f"This schedule cannot run ({size})", first_few(self.faults, FAULTS_SHOWN))
        return Summary(
            f"Schedule: ${self.annual_cost:,.2f} a year, {self.gap:.2%} above the capacity bound",
            [
                f"Setups ${self.annual_setup_cost:,.2f}, stock ${self.annual_holding_cost:,.2f}.",
                f"It has {size}, and then repeats. The machine is idle for {self.idle_days:,.1f} days.",
            ],
            {
                "item": self.problem.names,
                "lots": [str(len(sizes)) for sizes in self.lot_sizes],
                "smallest lot": rounded(map(min, self.lot_sizes), ",.0f"),
                "largest lot": rounded(map(max, self.lot_sizes), ",.0f"),
                "opening stock": rounded(self.opening_stock, ",.0f"),
            },
        )


def checked(schedule: Schedule) -> Schedule:
    """Every method returns its result through here."""
    if schedule.faults:
        raise RuntimeError(
            f"A method built a schedule that cannot run, which is a bug in elsp_teach. {schedule.faults[0]}"
        )
    return schedule


def require_size(problem: Problem, method: str, most: int, instead: str) -> None:
    _checks.instance("problem", problem, Problem)
    if len(problem.names) > most:
        raise InputError(
            f"{method} takes at most {most:,} items, and this problem has {len(problem.names):,}. Use {instead}."
        )
