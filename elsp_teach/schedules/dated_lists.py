"""A list of lots with dates, as the crew reads it."""

import datetime
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from .._checks import InputError
from .._display import Shown, Summary, counted, first_few
from .counts import Origin
from .dates import DATE, MOMENT, WorkingTime
from .lots import Lot

Row = tuple[str, datetime.datetime, datetime.datetime, datetime.datetime, float]
DayRow = tuple[datetime.date, str, float]
HEADINGS, DAY_HEADINGS = ("item", "setup starts", "run starts", "run ends", "quantity"), ("day", "item", "quantity")
IDLE, ONLY_A_SETUP = "(idle)", "(setup only)"
MOST_DAYS = 1000  # in the table by day


@dataclass(frozen=True, eq=False, repr=False)
class DatedList(Shown):
    """`rows` hold each lot's item, setup start, run start, run end and quantity. `warnings` name the shortages.

    `about` gives the table that the list came from, the date of its stock, the item on the machine and the calendar.
    `by_day` has each working day's quantities, and `quoted` is the text of the table that was not used.
    """

    rows: tuple[Row, ...]
    warnings: tuple[str, ...]
    about: tuple[str, ...] = ()
    by_day: tuple[DayRow, ...] = ()
    quoted: tuple[str, ...] = ()

    def _summary(self) -> Summary:
        lots = [
            [name, *(f"{moment:{MOMENT}}" for moment in moments), f"{quantity:,.10g}"]
            for name, *moments, quantity in self.rows
        ]
        days = [[f"{day:{DATE}}", name, f"{quantity:,.10g}"] for day, name, quantity in self.by_day]
        notes = [*self.about, *first_few(self.warnings, 30)]
        headline = f"Run list: {counted(len(self.rows), 'lot')}"
        return Summary(headline, notes, _columns(HEADINGS, lots), _columns(DAY_HEADINGS, days))


def _columns(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> dict[str, Sequence[str]]:
    return dict(zip(headings, zip(*rows, strict=True), strict=True)) if rows else {}


def heading(origin: Origin, time: WorkingTime, rows: Sequence[Row]) -> Iterator[str]:
    """It refuses a count that is not the stock of the list's first morning."""
    opens, counted_on = time.moment(0), origin.counted_on
    if isinstance(counted_on, datetime.date) and (counted_on > opens.date() or time.days_since(counted_on) > 1):
        raise InputError(
            f"The stock was counted on {counted_on:{DATE}} ({counted_on}), but the list would start on "
            f"{opens:{DATE}} ({opens.date()}). A list starts on the day of its count, or on the next working day. "
            "Correct the date, or count the stock again."
        )
    source = f" in {origin.file_name}" if origin.file_name else ""
    date = f"{counted_on:{DATE}}" if isinstance(counted_on, datetime.date) else counted_on
    when = f"as counted on {date}" if date else f"as it stands on {opens:{MOMENT}}"
    yield f"Made from the stock{source}, {when}, with {origin.on_the_machine or 'no item'} on the machine."
    yield from time.in_words(rows[-1][3] if rows else opens)


def dated_rows(
    lots: Sequence[Lot], days: float, time: WorkingTime, whole: bool
) -> tuple[tuple[Row, ...], tuple[DayRow, ...]]:
    """A row for each lot, and one for each item on each day. A lot's days add up to the lot."""
    names, rows, totals = time.problem.names, list[Row](), [0.0] * len(time.problem.names)
    last_day = min(math.ceil(max([days, *(lot.end_day for lot in lots)]) - 1e-6), MOST_DAYS)
    made: list[list[tuple[str, float]]] = [[] for _ in range(last_day)]
    for lot in lots:
        made_by = _rounded_output(lot, totals[lot.item], whole)
        totals[lot.item] += lot.quantity
        if not made_by(lot.end_day):  # rounding can leave nothing of the last minutes of a run
            continue
        starts = time.moment(lot.start_day)
        ends = max(starts, time.moment(lot.end_day, is_an_end=True))
        rows.append((names[lot.item], time.moment(lot.setup_start_day), starts, ends, made_by(lot.end_day)))
        for day in range(math.floor(lot.setup_start_day + 1e-6), min(math.ceil(lot.end_day - 1e-9), last_day)):
            made[day].append((names[lot.item], round(made_by(day + 1) - made_by(day), 2)))
    by_day = (
        (time.moment(day).date(), *entry)
        for day, entries in enumerate(made)
        for entry in [each for each in entries if each[1]] or [(ONLY_A_SETUP if entries else IDLE, 0)]
    )
    return tuple(rows), tuple(by_day)


def _rounded_output(lot: Lot, before: float, whole: bool) -> Callable[[float], float]:
    """What a lot has made by a day. Whole quantities round up the item's total, which was `before` at its start."""

    def made_by(day: float) -> float:
        share = 1 if day >= lot.end_day else max(day - lot.start_day, 0) / (lot.end_day - lot.start_day)
        made = share * lot.quantity
        return math.ceil(before + made - 1e-6) - math.ceil(before - 1e-6) if whole else round(made, 2)

    return made_by
