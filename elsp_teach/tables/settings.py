"""Figures that hold for all items: the calendar, and a carrying rate that stands beside its label."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from .. import _checks
from . import numbers, vocabulary
from .cells import Cell, Covered, Sheet
from .columns import Column
from .report import Call, Report

USUAL = {"days_per_year": 240, "days_per_week": 5, "hours_per_day": 8}
MOST_WEEKS, FEWEST_DAYS = 53, 100  # in a year


def take_from(sheet: Sheet) -> list[Column]:
    """Take out each label with its one number and any unit, whether they share a cell or follow each other."""
    found = []
    for row, cells in list(sheet.rows.items()):
        own = [column for column, cell in cells.items() if not isinstance(cell, Covered)]
        for place, column in enumerate(own):
            if not isinstance(text := cells.get(column), str) or not re.search(r"[^\W\d]{2}", text):
                continue
            label, *value = re.split(r"[:=]\s*(?=\d)", text, maxsplit=1)
            after = [*value, *(cells[each] for each in own[place + 1 : place + 3]), "", ""]
            is_one_number = numbers.typed(after[0]) and not numbers.typed(after[1])
            if is_one_number and (role := vocabulary.role(label + " %" * ("%" in str(after[0])))) in (
                *USUAL,
                "carrying_rate",
            ):
                unit = [str(after[1])] if vocabulary.is_only_a_unit(str(after[1])) else []
                where = f"{sheet.cell_name(row, column)} ({label.strip()[:60]})"
                found.append(Column(role, where, " ".join([label, *unit]), for_all=after[0]))
                for each in range(column, own[place + 1 + len(unit) - len(value)] + 1):
                    cells.pop(each, None)
        if not cells:
            del sheet.rows[row]
    return found


@dataclass(frozen=True)
class Calendar:
    """`stated` has the figures that the call or the file gives. The others are the usual ones."""

    stated: Mapping[str, float]

    def __getitem__(self, name: str) -> float:
        return self.stated.get(name, USUAL[name])

    @property
    def days(self) -> dict[str, float]:
        """Each unit of time, in working days."""
        hour, year = 1 / self["hours_per_day"], self["days_per_year"]
        within_a_day = {"second": hour / 3600, "minute": hour / 60, "hour": hour}
        return within_a_day | {"day": 1, "week": self["days_per_week"], "month": year / 12, "year": year}

    def week(self, columns: Mapping[str, Column], report: Report) -> float | None:
        """The working days a week on which the daily figures depend, if they do."""
        year, week = self["days_per_year"], self["days_per_week"]
        in_weeks = any("week" in column.times for column in columns.values())
        in_years = "demand" in columns and bool(columns["demand"].times & {"month", "year"})
        if not in_weeks and "days_per_week" not in self.stated:
            return math.ceil(year / MOST_WEEKS) if in_years else None
        if (in_weeks or in_years) and year > MOST_WEEKS * week:
            report.faults.append(
                f"A year of {year:g} working days cannot have weeks of {week:g}. Give days_per_year and days_per_week."
            )
        elif in_years and week != USUAL["days_per_week"] and "days_per_year" not in self.stated:
            report.faults.append(f"A week has {week:g} working days, so say how many a year has, as days_per_year=.")
        return week


def _figure(cell: Cell, mark: str | None) -> float | None:
    """A day that is given as a clock time or in minutes is turned into hours."""
    number, typed = numbers.value(cell, mark), numbers.typed(cell)
    unit = vocabulary.words(typed.unit) if typed else ()
    return number and number / (3600 if "second" in unit else 60 if "minute" in unit else 1)


def calendar(sources: Iterable[Column], call: Call, mark: str | None, report: Report) -> Calendar:
    """From the call, else from the file, which must agree with itself."""
    stated, first_place = dict(call.calendar), dict[str, str]()
    for source in sources:
        name = source.role
        for cell in dict.fromkeys(source.all_cells):
            if (number := _figure(cell, mark)) is not None and stated.setdefault(name, number) == number:
                first_place.setdefault(name, source.place)
            elif name in call.calendar:
                report.notices.append(
                    f"The call's {name}={stated[name]:g} is used, but {source.place} says {str(cell)[:40]}. "
                    f"Leave {name} out to use the file's."
                )
            else:
                other = "not a clear number" if number is None else f"not the {stated[name]:g} of {first_place[name]}"
                report.faults.append(f"In {source.place}, {str(cell)[:40]!r} is {other}. Type one, or give {name}=.")
    return Calendar({name: _checks.number(name, number, low=1) for name, number in stated.items()})
