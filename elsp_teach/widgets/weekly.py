"""A planner's week in one step: choose this week's sheet, and get the list or the reason why there is none."""

import base64
import datetime
import html
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import ipywidgets

from .. import _checks
from .._checks import InputError
from .._display import as_text, live_view
from ..model.problem import Problem
from ..schedules.counts import Count, Origin
from ..schedules.dates import Day, as_date
from ..schedules.power_of_two import power_of_two
from ..schedules.schedule import Schedule
from ..schedules.start_up import start_up
from ..tables.reading import Table, read_table
from ..tables.vocabulary import role
from ..tables.writing import write_run_list
from .uploading import FileButton

MOST_DAYS_AHEAD = 31
WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class WeeklyList:
    """All that it shows comes from the sheet that was chosen last, and from the answers to its questions about it."""

    def __init__(
        self,
        method: Callable[[Problem], Schedule],
        days: float,
        folder: Path,
        reading: Mapping[str, Any],
        calendar: Mapping[str, Any],
    ) -> None:
        self._method, self._days, self._folder, self._reading, self._calendar = method, days, folder, reading, calendar
        self._questions = ipywidgets.VBox()
        self._result = ipywidgets.HTML("Choose this week's sheet.", layout={"overflow": "auto"})
        self._result.add_class("jp-RenderedHTMLCommon")
        self._button = FileButton(folder, self._arrived, self._questions, self._result)

    def _arrived(self, kept: Path | InputError) -> None:
        self._questions.children = ()
        self._show(lambda: self._read(kept))

    def _show(self, step: Callable[[], str]) -> None:
        self._result.value = "Working…"
        try:
            self._result.value = step()
        except Exception as error:  # in a callback, nobody would see it
            cause = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
            if re.search(r"\w=", cause):
                cause += '\nIn this cell, such an argument goes into reading, as in reading={"hours_per_day": 16}.'
            lines = as_text(cause).replace("\n", "<br>")
            self._result.value = f'<p role="alert"><strong>There is no list.</strong><br>{lines}</p>'

    def _read(self, kept: Path | InputError) -> str:
        if isinstance(kept, InputError):
            raise kept
        table = read_table(kept, **self._reading)
        if table.on_hand is None:
            raise InputError(f'{kept.name} has no column "stock on hand". Add this week\'s count.')
        for heading in (each for each in table.ignored if table.safety_stock is None and role(each) == "safety_stock"):
            raise InputError(
                f"The column {heading!r} cannot be read as the safety stock. Give it in the demand's units."
            )
        if table.counted_on is None or table.on_the_machine is None:
            self._ask(table, kept.name)
            return table._repr_html_()
        return self._list(table, table.counted_on, table.on_the_machine)

    def _ask(self, table: Table, name: str) -> None:
        """No answer is filled in beforehand, unless the sheet gives it."""
        wide = {"description_width": "initial"}
        date = ipywidgets.Text(str(table.counted_on or ""), description="date of the count", style=wide)
        date.placeholder, date.disabled = "year-month-day", table.counted_on is not None
        options = [("(no item)", ""), *((each, each) for each in table.problem.names)]
        item = ipywidgets.Dropdown(
            options=options, value=table.on_the_machine, description="item on the machine", style=wide
        )

        def answered() -> str:
            if not date.value.strip() or item.value is None:
                raise InputError("Give both the date of the count and the item on the machine.")
            return self._list(table, as_date("The date of the count", date.value), item.value)

        for control in date, item:
            control.observe(lambda _: self._show(table._repr_html_), "value")
        button = ipywidgets.Button(description="Make the list")
        button.on_click(lambda _: self._show(answered))
        words = f"{name} does not give both the date of its count and the item on the machine. Give them here."
        self._questions.children = (ipywidgets.HTML(as_text(words)), date, item, button)

    def _list(self, table: Table, counted_on: datetime.date, item: str) -> str:
        count = table.on_hand
        assert isinstance(count, Count)
        count = Count.of(count, replace(count.origin or Origin(), counted_on=counted_on, on_the_machine=item))
        if (counted_on - datetime.date.today()).days > MOST_DAYS_AHEAD:
            raise InputError(f"The count is dated {counted_on:%d %B %Y}, which is over a month away. Check that date.")
        first_day = max(counted_on, datetime.date.today())  # so last week's sheet is refused
        plan = start_up(self._method(table.problem), count, self._days, safety_stock=table.safety_stock)
        run_list = plan.run_list(first_day, **self._calendar)
        path = write_run_list(run_list, self._folder / f"run-list-{first_day}.xlsx", keep_both=True)
        content = base64.b64encode(path.read_bytes()).decode()
        link = f'<a download="{html.escape(path.name)}" href="data:{WORKBOOK};base64,{content}">Download it</a>'
        saved = f"<p>The list is in {as_text(str(path))}. {link} to print it.</p>"
        return f"{saved}{run_list._repr_html_()}{table._repr_html_()}"

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        return {**live_view(self._button.view), "text/plain": repr(self)}

    def __repr__(self) -> str:
        return "Run this cell to get a button for this week's sheet."


def weekly_list(
    method: Callable[[Problem], Schedule] = power_of_two,
    days: float = 20,
    *,
    folder: str = "weekly-lists",
    reading: Mapping[str, Any] | None = None,
    working_days: str = "Mon Tue Wed Thu Fri",
    holidays: Iterable[Day] = (),
    shift_start: str = "08:00",
    whole_quantities: bool = True,
) -> WeeklyList:
    """A button that turns this week's sheet into a run list for `days` working days, and keeps both in `folder`.

    `method` makes the schedule from the sheet's problem, and `reading` holds arguments for `read_table`. The other
    arguments are those of a start-up's `run_list`.
    """
    if not callable(method):
        raise InputError(f"method is {method!r}. Give a function that makes a schedule, such as elsp.power_of_two.")
    calendar = {
        "working_days": working_days,
        "holidays": [holidays] if isinstance(holidays, str | datetime.date) else list(holidays),
        "shift_start": shift_start,
        "whole_quantities": whole_quantities,
    }
    return WeeklyList(method, _checks.number("days", days, positive=True), Path(folder), reading or {}, calendar)
