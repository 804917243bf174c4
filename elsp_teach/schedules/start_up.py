"""From the stock that is in the warehouse today into a repeating schedule."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks
from .._checks import Floats, InputError
from .._display import Shown, Summary, counted, first_few, rounded
from ..model.problem import Problem
from . import checker, shortages
from .dates import DatedList, Day, WorkingTime, dated_list
from .lots import Lot, require_few_lots, require_item
from .recovery.deciding import decide
from .recovery.pattern import Pattern, State
from .schedule import Schedule, require_size
from .shortages import Shortage

MOST_ITEMS, SHORTAGES_SHOWN = 300, 30


@dataclass(frozen=True, eq=False, repr=False)
class StartUp(Shown):
    """The `lots` that are set up before day `days`. From `joins_on_day` on, they are those of the repeating
    `schedule`, at their usual times. That is None if it is later than `days`."""

    problem: Problem
    days: float
    on_hand: Floats
    safety_stock: Floats
    lots: tuple[Lot, ...]
    joins_on_day: float | None
    schedule: Schedule | None = None
    set_up_for: int | None = None
    _outlook: tuple[Lot, ...] = ()  # the lots that are meant to follow

    def _curve(self, item: int, until: float) -> tuple[Floats, Floats]:
        own = [lot for lot in (*self.lots, *self._outlook) if lot.item == item]
        no_overhang = max([until, *(lot.end_day for lot in own)]) + 1  # the checker replays a cycle
        corners, level = checker.net_output(self.problem, item, own, no_overhang)
        days = np.append(corners[corners < until], until)
        return days, self.on_hand[item] + np.interp(days, corners, level)

    def stock_curve(self, item: int) -> tuple[Floats, Floats]:
        """The corners of an item's stock up to `days`: their days, and the units. Below 0, orders are waiting."""
        require_item(self.problem, item)
        return self._curve(item, self.days)

    def stock_on(self, day: float) -> Floats:
        """Each item's units on that day, if all goes as planned."""
        day = _checks.number("day", day, high=self.days)
        return np.array([self._curve(item, day)[1][-1] for item in range(len(self.on_hand))])

    def set_up_on(self, day: float) -> int | None:
        """The item for which the machine is set up on that day. None in the middle of a setup."""
        day, item = _checks.number("day", day, high=self.days), self.set_up_for
        for lot in self.lots:
            if lot.setup_start_day < day - 1e-9:
                item = lot.item if lot.start_day <= day + 1e-9 else None
        return item

    @cached_property
    def shortages(self) -> tuple[Shortage, ...]:
        """What runs short, when and by how much, earliest first.

        That includes what the last lot causes after `days`, and an item's first run-out that can be seen beyond them.
        """
        found = (each for item in range(len(self.on_hand)) for each in self._shortages_of(item))
        return tuple(sorted(found, key=lambda shortage: shortage.day))

    def _shortages_of(self, item: int) -> Iterator[Shortage]:
        could_start = max([self.days, *(lot.end_day + self.problem.setup_days[item] for lot in self.lots[-1:])])
        in_view = max([could_start, *(lot.start_day for lot in self._outlook[-1:])])
        floor, demand, has_run_out = self.safety_stock[item], self.problem.demand_per_day[item], False
        for shortage in shortages.in_a_curve(item, *self._curve(item, in_view), floor, demand):
            runs_out = shortage.runs_out_on_day is not None
            if shortage.day < could_start or (runs_out and not has_run_out):
                yield shortage
            has_run_out |= runs_out

    @property
    def setups_per_year(self) -> Floats:
        """For each item, at the rate of these `days`."""
        items = [lot.item for place, lot in enumerate(self.lots) if (place, lot.item) != (0, self.set_up_for)]
        setups = np.bincount(np.array(items, dtype=int), minlength=len(self.on_hand))
        return _checks.frozen(setups * self.problem.days_per_year / self.days)

    @cached_property
    def annual_cost(self) -> float:
        """Setups, and stock above the safety stock, in dollars a year at the rate of these `days`."""
        mean_stock = []
        for item, floor in enumerate(self.safety_stock):
            corners, stock = self.stock_curve(item)
            days = np.union1d(corners, np.linspace(0, self.days, 500))  # the curve is cut off between its corners
            mean_stock.append(np.trapezoid(np.maximum(np.interp(days, corners, stock) - floor, 0), days) / self.days)
        problem = self.problem
        return float(problem.setup_cost @ self.setups_per_year + problem.holding_cost_per_unit_year @ mean_stock)

    def run_list(
        self,
        first_day: Day,
        *,
        working_days: str = "Mon Tue Wed Thu Fri",
        holidays: Iterable[Day] = (),
        shift_start: str = "08:00",
        whole_quantities: bool = False,
    ) -> DatedList:
        """The lots with dates and clock times, to read or to give to `write_run_list`.

        Days are dates, or text such as "2027-01-04". Each working day has the problem's `hours_per_day`, without a
        break, from `shift_start`. `whole_quantities` rounds so that no item's total so far is ever too low.
        """
        time = WorkingTime(self.problem, first_day, working_days, holidays, shift_start)
        return dated_list(self.lots, self._warnings(), time, _checks.flag("whole_quantities", whole_quantities))

    def _warnings(self) -> list[tuple[float, str]]:
        return shortages.in_words(self.shortages, self.problem.names, self.safety_stock)

    def _summary(self) -> Summary:
        short = [f"Day {day:.1f}: {sentence}" for day, sentence in self._warnings()]
        verdict = "nothing runs out, but safety stock is used" if short else "nothing runs short"
        if empty := {each.item for each in self.shortages if each.runs_out_on_day is not None}:
            verdict = f"SHORTAGES of {counted(len(empty), 'item')}"
        joins = f"later than day {self.days:g}" if self.joins_on_day is None else f"on day {self.joins_on_day:.1f}"
        costs = [
            f"{name} ${each.annual_cost:,.0f} a year, with {each.setups_per_year.sum():,.0f} setups a year."
            for name, each in (
                ("If it went on like this, the start-up would cost", self),
                ("The repeating schedule costs", self.schedule),
            )
            if each is not None
        ]
        firsts = {lot.item: f"{lot.start_day:.1f}" for lot in reversed(self.lots)}
        cover = (self.on_hand - self.safety_stock) / self.problem.demand_per_day
        order = np.argsort(cover, kind="stable")
        return Summary(
            f"Start-up: {counted(len(self.lots), 'lot')} in {self.days:g} days, and {verdict}",
            [*first_few(short, SHORTAGES_SHOWN), *costs, f"The repeating schedule begins {joins}."],
            {
                "item": [self.problem.names[item] for item in order],
                "on hand": rounded(self.on_hand[order], ",.0f"),
                "safety stock": rounded(self.safety_stock[order], ",.0f"),
                "lasts (days)": rounded(np.maximum(cover[order], 0), ",.1f"),
                "first run (day)": [firsts.get(item, "later") for item in order],
            },
        )


def start_up(
    schedule: Schedule,
    on_hand: ArrayLike,
    days: float = 60,
    *,
    safety_stock: ArrayLike | None = None,
    set_up_for: str | int | None = None,
) -> StartUp:
    """The lots that lead from the units `on_hand` into `schedule`, and then follow it, for `days` working days.

    Stock below 0 stands for orders that are waiting. `safety_stock` is a reserve under each item. `set_up_for` is the
    name or the index of the item that is on the machine now, which needs no setup. Where no way without a shortage is
    found, the list's `shortages` say what is missing. An order that cannot be met waits for the next lot.

    >>> from elsp_teach import bomberger, common_cycle
    >>> schedule = common_cycle(bomberger())
    >>> start_up(schedule, schedule.opening_stock).joins_on_day
    0.0
    """
    _checks.instance("schedule", schedule, Schedule)
    problem, days = schedule.problem, _checks.number("days", days, positive=True)
    require_size(problem, "start_up", MOST_ITEMS, "a table with fewer items")
    schedule._require_runnable()
    if on_hand is None:
        raise InputError('on_hand is None. Give the units of each item, or add a column "stock on hand" to the table.')
    require_few_lots(days, lots_per_day=len(schedule.lots) / schedule.repeat_days)
    stock = _checks.numbers("on_hand", on_hand, names=problem.names, low=-np.inf)
    floor = _checks.numbers("safety_stock", 0 * stock if safety_stock is None else safety_stock, names=problem.names)
    state = State((stock - floor) / problem.demand_per_day, floor / problem.demand_per_day, _index(problem, set_up_for))
    if (far := np.abs([state.cover, state.safety]).max(axis=0) > 1e6).any():
        name = problem.names[far.argmax()]
        raise InputError(f"The stock or safety stock of item {name} is over a million days of demand. Check its unit.")

    found = decide(Pattern(schedule), state, days)
    for fault in checker.faults_of_lots(problem, found.lots, max([0, *(lot.end_day for lot in found.lots)]) + 1):
        if fault.kind != "setup":  # a lot of the item that is on the machine has none
            raise RuntimeError(f"A start-up cannot run, which is a bug in elsp_teach. {fault}")
    listed = found.lots, found.joins_on_day
    return StartUp(problem, days, stock, floor, *listed, schedule, state.set_up_for, found.outlook)


def _index(problem: Problem, item: str | int | None) -> int | None:
    if item is None:
        return None
    if isinstance(item, str) and item in problem.names:
        return problem.names.index(item)
    if isinstance(item, int | np.integer) and not isinstance(item, bool) and 0 <= item < len(problem.names):
        return int(item)
    names = ", ".join(first_few([repr(name) for name in problem.names], 12))
    raise InputError(f"set_up_for is {item!r}. Give an index from 0 to {len(problem.names) - 1}, or one of {names}")
