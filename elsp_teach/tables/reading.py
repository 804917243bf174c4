"""Read a planner's table of items into a Problem, and say how it was understood."""

import datetime
import os
import re
import textwrap
import warnings
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .. import _checks, _shipped
from .._checks import Floats, InputError
from .._display import Shown, Summary, counted, first_few
from .._saving import newer_namesake
from ..model.problem import Problem
from ..schedules.counts import Count, Origin
from ..schedules.dates import DATE
from . import asides, cells, choosing, counting, doubts, figures, numbers, settings, unused
from .cells import Source
from .columns import Units
from .items import item_lines
from .locating import locate
from .report import Call, Report
from .vocabulary import CALENDAR, OPTIONAL, QUANTITIES

QUOTES_SHOWN, QUOTES_KEPT = 20, 300


@dataclass(frozen=True, eq=False, repr=False)
class Table(Shown):
    """A file as it was understood. `lot_sizes`, `on_hand` and `safety_stock` are in units, if it has them.

    `columns` maps each quantity to its column and unit. `notices` tell of whatever was left out or may be misread.
    `counted_on` and `on_the_machine` are None unless the file says so clearly. The second is empty for no item.
    """

    problem: Problem
    lot_sizes: Floats | None
    columns: Mapping[str, tuple[str, str]]
    ignored: tuple[str, ...]
    notices: tuple[str, ...]
    on_hand: Floats | None = None
    safety_stock: Floats | None = None
    counted_on: datetime.date | None = None
    on_the_machine: str | None = None

    @property
    def quoted(self) -> tuple[str, ...]:
        """The file's text that was not used, each piece with its place."""
        return self.problem.quoted

    def _summary(self) -> Summary:
        ignored = [f"Not used: {', '.join(self.ignored)}."] if self.ignored else []
        count = [f"The stock was counted on {self.counted_on:{DATE}}."] if self.counted_on else []
        if isinstance(self.on_hand, Count) and isinstance(unclear := (self.on_hand.origin or Origin()).counted_on, str):
            count = [f"The count's date, {unclear!r}, is not clear. Write it as year-month-day."]
        count += [f"On the machine: {self.on_the_machine or 'no item'}."] * (self.on_the_machine is not None)
        quotes = ["Check that this text, which was not used, changes no number:", *first_few(self.quoted, QUOTES_SHOWN)]
        origin = f" from {self.problem.source}" if self.problem.source else ""
        return Summary(
            f"Read {counted(len(self.problem.names), 'item')}{origin}, at {self.problem.utilization:.1%} utilization",
            [*self.problem._summary().notes, *count, *self.notices, *ignored, *quotes * bool(self.quoted)],
            {
                "quantity": [role.replace("_", " ") for role in self.columns],
                "taken from": [place for place, _ in self.columns.values()],
                "unit": [unit for _, unit in self.columns.values()],
            },
        )


def read_table(
    source: Source,
    *,
    days_per_year: float | None = None,
    hours_per_day: float | None = None,
    days_per_week: float | None = None,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    values: Mapping[str, str | float] | None = None,
    carrying_rate: float | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    harmless: Iterable[str] = (),
    stock: bool = True,
) -> Table:
    """Read a CSV, TSV or xlsx file, from its path or its bytes. All of its faults are reported together.

    The calendar is 240 days of 8 hours, 5 to a week, unless the call or the file says otherwise. The other arguments
    settle what a file leaves open: `columns={"demand": "Qty"}`, `units={"demand": "per week"}`,
    `values={"setup_time": "0 hours"}` (for all items, in place of a column), `carrying_rate=0.25` (a year, on the unit
    cost), `sheet="Plan"`, `decimal=","`, `encoding="cp1251"`, and `harmless=["Sales in thousands"]` (texts and sheets
    that do not change the numbers). With `stock=False`, the stock on hand and the safety stock are not read.

    >>> read_table(example_plant("paint-line")).problem.names
    ('White', 'Grey', 'Blue', 'Red')
    """
    if decimal not in (None, ".", ","):
        raise InputError(f'decimal is {decimal!r}. Give "." or ",".')
    calendar = zip(CALENDAR, (days_per_year, days_per_week, hours_per_day), strict=True)
    call = Call(
        columns=_by_role("columns", columns, QUANTITIES),
        units=_by_role("units", units, QUANTITIES),
        values=_values(values, carrying_rate),
        calendar={name: _checks.number(name, figure, low=1) for name, figure in calendar if figure is not None},
        skipped=() if _checks.flag("stock", stock) else ("on_hand", "safety_stock"),
        sheet=sheet,
        decimal=decimal,
        encoding=encoding,
    )
    report = Report([harmless] if isinstance(harmless, str) else list(map(str, harmless)))
    data, file_name = cells.load(source), ""
    if isinstance(source, str | os.PathLike):
        file_name = Path(source).name
        if newer := newer_namesake(source):
            report.notices.append(f"There is a NEWER file, {str(newer)!r}. If that is this week's, read it instead.")
    return _read(data, file_name, call, report)


def _read(data: bytes, file_name: str, call: Call, report: Report) -> Table:
    found = locate(data, call, report)
    table, options = found.table, choosing.options(found.table, found.settings, call)
    needed = choosing.needed_roles(options, call)
    chosen = choosing.choose(options, needed, table, call, report)
    stating = [source for name in CALENDAR for source in options.get(name, [])]
    sources = {source.role: source for source in stating if source.all_cells and source.role not in call.calendar}
    sources, name_column = chosen | sources, chosen.pop("item", None)
    used = {column.number for column in (*sources.values(), *stating)}

    mark = call.decimal or numbers.decimal_mark(cell for column in chosen.values() for cell in column.all_cells)
    calendar = settings.calendar(stating, call, mark, report)
    if calendar["days_per_year"] < settings.FEWEST_DAYS and not (table.is_ours or "days_per_year" in call.calendar):
        report.faults.append(
            f"The file gives a year of only {calendar['days_per_year']:g} working days. If these are weeks, multiply "
            "them by the days of a week. If they are days, give the same number as days_per_year=."
        )
    units = Units(calendar.days, mark, choosing.counted_in(options, needed[1]))
    items = item_lines(table, chosen, name_column, mark, report)
    explained = choosing.account_for_headings(chosen, units, call, report)
    values = figures.read(table, items, chosen, units, report, explained)
    if "holding_cost" in values and "unit_cost" in options and "holding_cost" not in call.columns:
        figures.check_cost_or_rate(chosen["holding_cost"], values["holding_cost"], report)
    week = calendar.week(chosen, report)
    around = list(asides.gather(found, used, items))
    for aside in asides.Aside("the sheet's name", table.sheet.title), *around:
        doubts.check(aside, chosen, units, report)
    date = item = None
    if "on_hand" in chosen:
        date = counting.date(around, table.headings.get(chosen["on_hand"].number, ""), report)
        item = counting.item_on_the_machine(around, list(items.values()), report)
    report.stop_at_faults()

    problem = Problem(
        names=list(items.values()),
        demand_per_day=values["demand"],
        production_per_day=values["production"],
        setup_cost=values["setup_cost"],
        setup_days=values["setup_time"],
        holding_cost_per_unit_year=figures.holding_cost(values, chosen, report),
        days_per_year=calendar["days_per_year"],
        hours_per_day=calendar["hours_per_day"],
        days_per_week=week,
        source=file_name,
        quoted=tuple(first_few(list(_quotes(around)), QUOTES_KEPT)),
    )
    no_matter = {
        column.number for role in (*call.values, *call.skipped, "unit_cost") for column in options.get(role, [])
    }
    report.notices += unused.overruled(options, chosen)
    report.notices += unused.columns(table, items, used | no_matter, problem.machine_shares)
    report.notices += unused.hidden(table, items, used)
    taken = {role: (source.place, source.units_read()) for role, source in sources.items()}
    ignored = tuple(
        text for field, text in table.headings.items() if field not in used and not counting.is_its_label(text)
    )
    lot_sizes, on_hand, safety_stock = (_checks.frozen(values[role]) if role in values else None for role in OPTIONAL)
    notices = tuple(dict.fromkeys(report.notices))
    if on_hand is not None:
        on_hand = Count.of(on_hand, Origin(file_name, problem.names, date, item, (*notices, *problem.quoted)))
    counted_on = None if isinstance(date, str) else date
    return Table(problem, lot_sizes, taken, ignored, notices, on_hand, safety_stock, counted_on, item)


def _quotes(around: Iterable[asides.Aside]) -> Iterator[str]:
    """The numbers of a column that was not used get a notice instead."""
    for aside in around:
        is_a_figure = aside.item and not re.search(r"[^\W\d]|\d-", aside.text)
        if aside.text and not (is_a_figure or counting.is_about_the_count(aside)):
            yield f'{aside.place[0].upper()}{aside.place[1:]}: "{textwrap.shorten(aside.text, 500)}"'


def read_problem(source: Source, **options: Any) -> Problem:
    """Short for `read_table(source, stock=False, **options).problem`. Its notices become warnings."""
    options["stock"] = False
    table = read_table(source, **options)
    for notice in table.notices:
        warnings.warn(notice, stacklevel=2)
    return table.problem


def example_plant(name: str) -> Path:
    """The path of an invented plant ("paint-line", "moulding-shop" or "label-printer"), or of the blank "template"."""
    files = {path.stem: path for path in sorted((_shipped.folder("data") / "plants").glob("*.csv"))}
    if name not in tuple(files):
        raise InputError(f"There is no example plant called {name!r}. Choose one of {', '.join(files)}.")
    return files[name]


def _by_role(name: str, given: Mapping[str, Any] | None, roles: Collection[str], kind: type = str) -> dict[str, Any]:
    if given is None:
        return {}
    if not isinstance(given, Mapping) or not all(key in roles and isinstance(given[key], kind) for key in given):
        raise InputError(f"{name} is {given!r}. Give a dict of text whose keys are among {', '.join(roles)}.")
    return dict(given)


def _values(values: Mapping[str, str | float] | None, carrying_rate: float | None) -> dict[str, str | float]:
    """What the call gives in place of columns, each as a cell would hold it."""
    given = _by_role("values", values, [role for role in QUANTITIES if role not in ("item", *CALENDAR)], object)
    if carrying_rate is not None:
        if "carrying_rate" in given:
            raise InputError("The carrying rate is given twice, in values and as carrying_rate. Leave one out.")
        if _checks.number("carrying_rate", carrying_rate, positive=True) > 1:
            raise InputError(f"carrying_rate is {carrying_rate!r}. Give a fraction a year, such as 0.25 for 25 %.")
        given["carrying_rate"] = carrying_rate
    for role, value in given.items():
        given[role] = value if isinstance(value, str) else _checks.number(f"values[{role!r}]", value)
    return given
