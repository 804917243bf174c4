"""A calendar, on which working days become dates and clock times."""

import datetime
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from .._checks import InputError
from .._display import counted
from ..model.problem import Problem

Day = datetime.date | str
WEEK = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
DATE, MOMENT = "%a %d %b %Y", "%a %d %b %Y %H:%M"


class WorkingTime:
    """A working day belongs to the date on which its shift starts."""

    def __init__(self, problem: Problem, first_day: Day, days: str, holidays: Iterable[Day], shift_start: str) -> None:
        self.problem, self.first_day = problem, as_date("first_day", first_day)
        listed = [holidays] if isinstance(holidays, str | datetime.date) else holidays
        free = np.array([as_date("a holiday", day) for day in listed], "datetime64[D]")
        try:
            self._calendar = np.busdaycalendar(str(days).replace(",", " ").title(), free)
        except ValueError:
            raise InputError(f'working_days is {days!r}. Name each day, as in "Mon Tue Wed Thu Fri".') from None
        try:
            self._opens = datetime.datetime.strptime(str(shift_start).strip(), "%H:%M").time()
        except ValueError:
            raise InputError(
                f'shift_start is {shift_start!r}. Give a time on the 24-hour clock, such as "06:00".'
            ) from None
        self._minutes = round(60 * problem.hours_per_day)
        self._week = [name for name, works in zip(WEEK, self._calendar.weekmask, strict=True) if works]
        if problem.days_per_week not in (None, len(self._week)):
            raise InputError(
                f"working_days names {counted(len(self._week), 'day')}, but the demand was read for a week of "
                f"{problem.days_per_week:g} working days, so the list would not match it. Name that many days. Or "
                f"read the table again with days_per_week={len(self._week)} and the days_per_year that go with it, "
                "and make the schedule again."
            )

    def moment(self, day: float, is_an_end: bool = False) -> datetime.datetime:
        """A run that ends with the shift ends on that evening, and not on the next morning."""
        minutes = round(day * self._minutes)
        days_before = max(minutes - is_an_end, 0) // self._minutes
        date: Any = np.busday_offset(np.datetime64(self.first_day), days_before, "forward", busdaycal=self._calendar)
        return self._shift_of(date.item())[0] + datetime.timedelta(minutes=minutes - days_before * self._minutes)

    @property
    def days_per_week(self) -> int:
        return len(self._week)

    def days_since(self, date: datetime.date) -> int:
        """The working days from that date to the list's first."""
        return int(np.busday_count(date, self.moment(0).date(), busdaycal=self._calendar))

    def late_start(self) -> list[str]:
        opens = self.moment(0).date()
        return [f"{self.first_day} is not a working day, so the list starts on {opens}."] * (opens != self.first_day)

    def _shift_of(self, date: datetime.date) -> tuple[datetime.datetime, datetime.datetime]:
        opens = datetime.datetime.combine(date, self._opens)
        return opens, opens + datetime.timedelta(minutes=self._minutes)

    def in_words(self, until: datetime.datetime) -> Iterator[str]:
        opens, closes = self._shift_of(self.first_day)
        overnight = closes - datetime.timedelta(minutes=1) >= opens.replace(hour=0, minute=0) + datetime.timedelta(1)
        ends = f"{closes:%H:%M}" + " on the next day" * overnight
        yield f"Working days: {' '.join(self._week)}, from {opens:%H:%M} to {ends}."
        holidays = [day for day in self._calendar.holidays.tolist() if self.first_day <= day <= until.date()]
        if overnight:
            yield from (
                "Holiday: no work from {:{form}} to {:{form}}.".format(*self._shift_of(day), form=MOMENT)
                for day in holidays
            )
        elif holidays:
            yield f"Holidays: {', '.join(f'{day:{DATE}}' for day in holidays)}."


def as_date(name: str, day: object) -> datetime.date:
    if isinstance(day, datetime.date):
        return datetime.date(day.year, day.month, day.day)
    try:
        return datetime.date.fromisoformat(str(day).strip())
    except ValueError:
        raise InputError(f'{name} is {day!r}. Give a date as year-month-day, such as "2027-01-04".') from None
