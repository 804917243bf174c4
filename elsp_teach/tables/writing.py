"""Write a run list or a table of items, as CSV, TSV or xlsx."""

import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from .. import _checks
from .._checks import InputError
from .._saving import save, save_beside
from ..model.problem import Problem
from ..schedules.capacity import capacity_bound
from ..schedules.dated_lists import DAY_HEADINGS, HEADINGS, DatedList
from ..schedules.schedule import Schedule
from ..schedules.start_up import StartUp
from .formats import Rows, csv_bytes, workbook_bytes
from .reading import example_plant

Target = str | os.PathLike[str]
NOT_IN_TEXT = r"[\ud800-\udfff]"
NOT_IN_WORKBOOKS = rf"{NOT_IN_TEXT}|[\x00-\x08\x0b-\x1f\ufffe\uffff]"


def write_problem(problem: Problem, path: Target, overwrite: bool = False) -> Path:
    """Write a table that `read_problem` reads back equal, calendar included. Returns the path."""
    _checks.instance("problem", problem, Problem)
    count = len(problem.names)
    columns = {
        "demand (units/day)": problem.demand_per_day.tolist(),
        "production rate (units/day)": problem.production_per_day.tolist(),
        "setup cost ($)": problem.setup_cost.tolist(),
        "setup time (days)": problem.setup_days.tolist(),
        "holding cost ($/unit/year)": problem.holding_cost_per_unit_year.tolist(),
        "working days per year": [problem.days_per_year] * count,
        "working hours per day": [problem.hours_per_day] * count,
    }
    if problem.days_per_week is not None:
        columns["working days per week"] = [problem.days_per_week] * count
    return _write({"Items": [["item", *columns], *zip(problem.names, *columns.values(), strict=True)]}, path, overwrite)


def write_template(path: Target) -> Path:
    """Write a blank table with headings that `read_table` knows, unless that file exists. Returns the path."""
    if isinstance(path, str | os.PathLike) and os.path.lexists(existing := os.path.expanduser(path)):
        return Path(existing)
    headings = example_plant("template").read_text(encoding="utf-8").strip().split(",")
    return _write({"Items": [headings]}, path, overwrite=False)


def write_run_list(
    schedule: Schedule | DatedList, path: Target, overwrite: bool = False, *, keep_both: bool = False
) -> Path:
    """Write a start-up's `run_list(...)`, with dates, or else one cycle of a schedule. Returns the path.

    A schedule's times are working days, counted from 0, and the hours into that day. Its workbook also gets the opening
    stock, the costs and the gap to the bound. With `keep_both`, an existing file is no error: if it differs, the new
    one is written beside it as "name (2)".
    """
    if _checks.flag("keep_both", keep_both) and overwrite:
        raise InputError("overwrite and keep_both are both True. Choose one.")
    if isinstance(schedule, StartUp):
        raise InputError('A start-up needs its dates first. Give plan.run_list("2027-01-04"), with your first day.')
    if not isinstance(schedule, DatedList):
        return _write(_one_cycle(schedule), path, overwrite, keep_both)
    table: Rows = [HEADINGS, *schedule.rows]
    notes = [[note] for note in (*schedule.about, *schedule.warnings)]
    if not str(path).lower().endswith(".xlsx"):  # a program that reads a text file expects the headings first
        days = ([f"On {day}: {quantity:.10g} {name}".replace(": 0 ", ": ")] for day, name, quantity in schedule.by_day)
        return _write({"Run list": [*table, *notes, *days]}, path, overwrite, keep_both)
    by_day: Rows = [["Day by day"], *notes[: len(schedule.about)], [], DAY_HEADINGS, *schedule.by_day]
    sheets = {"Run list": [["Run list"], *notes, [], *table], "Day by day": by_day}
    return _write(sheets | _not_used(schedule.quoted), path, overwrite, keep_both)


def _not_used(quoted: Sequence[str]) -> dict[str, Rows]:
    rows = [(number, re.sub(NOT_IN_WORKBOOKS, " ", text)) for number, text in enumerate(quoted, 1)]
    return {"Not used": [("no.", "what was not used of the table of items"), *rows]} if rows else {}


def _one_cycle(schedule: Schedule) -> Mapping[str, Rows]:
    _checks.instance("schedule", schedule, Schedule)
    problem, cost = schedule.problem, schedule.annual_cost  # which refuses a schedule that cannot run

    def day_and_hour(day: float) -> tuple[int, float]:
        days, hours = divmod(round(day * problem.hours_per_day, 2) + 1e-9, problem.hours_per_day)
        return int(days), round(hours, 2)

    moments = ("setup start", "run start", "run end")
    runs: list[Sequence[str | float]] = [
        ["item", *(f"{m} ({unit})" for m in moments for unit in ("day", "hour")), "quantity"]
    ]
    for lot in schedule.lots:
        cycles_before = lot.setup_start_day // schedule.repeat_days * schedule.repeat_days
        times = (
            part
            for day in (lot.setup_start_day, lot.start_day, lot.end_day)
            for part in day_and_hour(day - cycles_before)
        )
        runs.append([problem.names[lot.item], *times, round(lot.quantity, 2)])
    stock = zip(problem.names, schedule.opening_stock.round(2).tolist(), strict=True)
    summary: Rows = [
        ["figure", "value"],
        ["repeats after (working days)", round(schedule.repeat_days, 4)],
        ["hours in a working day", problem.hours_per_day],
        ["setup cost a year", round(schedule.annual_setup_cost, 2)],
        ["holding cost a year", round(schedule.annual_holding_cost, 2)],
        ["total cost a year", round(cost, 2)],
        ["capacity bound a year", round(capacity_bound(problem).annual_cost, 2)],
        ["gap to the bound (%)", round(100 * schedule.gap, 3)],
    ]
    sheets: dict[str, Rows] = {
        "Run list": runs,
        "Opening stock": [["item", "units on day 0"], *stock],
        "Costs": summary,
    }
    return sheets | _not_used(problem.quoted)


def _write(sheets: Mapping[str, Rows], path: Target, overwrite: bool, keep_both: bool = False) -> Path:
    """Text files take the first sheet only."""
    if not isinstance(path, str | os.PathLike) or Path(path).suffix.lower() not in (".csv", ".tsv", ".xlsx"):
        raise InputError(f"path is {path!r}. Give a file name that ends in .csv, .tsv or .xlsx.")
    kind = Path(path).suffix.lower()
    for name in (row[0] for rows in sheets.values() for row in rows if row):
        if re.search(NOT_IN_WORKBOOKS if kind == ".xlsx" else NOT_IN_TEXT, str(name)):
            raise InputError(f"The name {name!r} has a control character, which the file cannot hold. Rename it.")

    def content() -> bytes:
        first = next(iter(sheets.values()))
        return workbook_bytes(sheets) if kind == ".xlsx" else csv_bytes(first, "," if kind == ".csv" else "\t")

    return save_beside(path, content) if keep_both else save(path, content, overwrite)
