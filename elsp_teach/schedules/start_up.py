"""From the stock that is in the warehouse today into a repeating schedule."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks
from .._checks import Floats, InputError
from .._display import Shown, Summary, counted, first_few, rounded
from ..model.problem import Problem
from . import checker, shortages
from .counts import Count, OnTheMachine, Origin
from .dated_lists import DatedList, dated_rows, heading
from .dates import DATE, Day, WorkingTime
from .lots import Lot, require_few_lots, require_item
from .recovery.deciding import RunOut, decide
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
    _first_run_out: RunOut | None = None
    _origin: Origin | None = None

    def _curve(self, item: int, until: float) -> tuple[Floats, Floats]:
        own = [lot for lot in self.lots if lot.item == item]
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
        """The item for which the machine is set up on that day, or is being set up.

        Given to the next `start_up` as `set_up_for`, it also says how much of that setup is left.
        """
        day, item = _checks.number("day", day, high=self.days), self.set_up_for
        for lot in self.lots:
            if lot.setup_start_day < day - 1e-9:
                item = OnTheMachine(lot.item)
                item.setup_left = max(lot.start_day - day, 0)
        return item

    @cached_property
    def shortages(self) -> tuple[Shortage, ...]:
        """What runs short within `days`, when and by how much, earliest first.

        If nothing runs out in that time, the last entry may be a later run-out, with a `quantity` of 0.
        """
        found = self._below(self.safety_stock)
        if (later := self._first_run_out) and all(each.runs_out_on_day is None for each in found):
            found.append(Shortage(later.item, later.day, 0, later.day))
        return tuple(sorted(found, key=lambda shortage: shortage.day))

    def _below(self, floors: Floats) -> list[Shortage]:
        items = enumerate(zip(floors, self.problem.demand_per_day, strict=True))
        return [
            each for item, figures in items for each in shortages.in_a_curve(item, *self.stock_curve(item), *figures)
        ]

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
        origin = self._origin or Origin(self.problem.source, quoted=self.problem.quoted)
        item = None if self.set_up_for is None else self.problem.names[self.set_up_for]
        rows, by_day = dated_rows(self.lots, self.days, time, _checks.flag("whole_quantities", whole_quantities))
        warnings = [f"On {time.moment(day):{DATE}}: {sentence}" for day, sentence in self._warnings()]
        outlook = self._outlook(time.days_per_week, lambda day: f"on {time.moment(day):{DATE}}")
        about = (*outlook, *heading(replace(origin, on_the_machine=item), time, rows))
        return DatedList(rows, (*time.late_start(), *warnings), about, by_day, origin.quoted)

    def _warnings(self) -> list[tuple[float, str]]:
        return shortages.in_words(self._below(self.safety_stock), self._below(0 * self.on_hand), self.problem.names)

    def _outlook(self, week: float, when: Callable[[float], str]) -> list[str]:
        """A sentence on stock that sinks, or on a first run-out that the list's own days do not show."""
        if (first := self._first_run_out) is None or not (first.is_sinking or first.day >= self.days):
            return []
        runs_out = f"{self.problem.names[first.item]} runs out in week {first.day // week + 1:.0f}, {when(first.day)}"
        if first.is_sinking:
            cause = "Lots that are short enough to come in time need more setups than the machine has free time for"
            return [f"THE STOCK IS SINKING, and cannot be rebuilt: {runs_out}. {cause}. Add working hours soon."]
        return [f"AFTER THIS LIST, {runs_out}."]

    def _summary(self) -> Summary:
        short = [f"Day {day:.1f}: {sentence}" for day, sentence in self._warnings()]
        outlook = self._outlook(self.problem.days_per_week or 5, lambda day: f"on day {day:.1f}")
        verdict = "nothing runs out, but safety stock is used" if short else "nothing runs short"
        if empty := {each.item for each in self._below(0 * self.on_hand)}:
            verdict = f"SHORTAGES of {counted(len(empty), 'item')}"
        elif outlook:
            verdict = "A SHORTAGE IS COMING"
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
            [*outlook, *first_few(short, SHORTAGES_SHOWN), *costs, f"The repeating schedule begins {joins}."],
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
    name or the index of the item that is on the machine now, which needs no setup. A table's `on_hand` brings that
    item and the date of the count with it, if the table gives them. Where no way without a shortage is found, the
    list's `shortages` say what is missing. An order that cannot be met waits for the next lot.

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
    origin = on_hand.origin if isinstance(on_hand, Count) else None
    if origin and origin.names != problem.names and sorted(origin.names) == sorted(problem.names):
        raise InputError("The count has the schedule's items in another order. Make the schedule from the same table.")
    item = _index(problem, origin.on_the_machine if origin and set_up_for is None else set_up_for)
    cover, safety = (stock - floor) / problem.demand_per_day, floor / problem.demand_per_day
    state = State(cover, safety, -1 if item is None else item, getattr(item, "setup_left", 0))
    if (far := np.abs([state.cover, state.safety]).max(axis=0) > 1e6).any():
        name = problem.names[far.argmax()]
        raise InputError(f"The stock or safety stock of item {name} is over a million days of demand. Check its unit.")

    found = decide(Pattern(schedule), state, days)
    for fault in checker.faults_of_lots(problem, found.lots, max([0, *(lot.end_day for lot in found.lots)]) + 1):
        if fault.kind != "setup":  # a lot of the item that is on the machine has none
            raise RuntimeError(f"A start-up cannot run, which is a bug in elsp_teach. {fault}")
    listed = found.lots, found.joins_on_day
    return StartUp(problem, days, stock, floor, *listed, schedule, item, found.first_run_out, origin)


def _index(problem: Problem, item: str | int | None) -> int | None:
    if item in (None, ""):
        return None
    if isinstance(item, str) and item in problem.names:
        return problem.names.index(item)
    if isinstance(item, int | np.integer) and not isinstance(item, bool) and 0 <= item < len(problem.names):
        return item if isinstance(item, OnTheMachine) else int(item)
    names = ", ".join(first_few([repr(name) for name in problem.names], 12))
    raise InputError(f"set_up_for is {item!r}. Give an index from 0 to {len(problem.names) - 1}, or one of {names}")
