"""A scale, a unit, a loss or a calendar is understood or stops the reading. All other text is quoted."""

import ast
import datetime
import io
import itertools
import re

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.comments import Comment
from openpyxl.worksheet.datavalidation import DataValidation

import elsp_teach as elsp
from tests.files.test_reading import HEAD, ROWS, UNIT_COSTS, assert_paint_line, changed, extended, text, workbook

TABLE = [HEAD, *ROWS]
HOURLY = changed(2, "Run rate (pcs/hr)", [150, 125, 112.5, 90])  # the paint line, if a day has 16 hours


def edited(rows, edit):
    book = openpyxl.load_workbook(io.BytesIO(workbook(Plan=rows)))
    edit(book["Plan"])
    book.save(file := io.BytesIO())
    return file.getvalue()


PLACES = {  # how to write a remark, and what the reader calls its place
    "title": (lambda remark: text([[remark], [], *TABLE]), "cell A1"),
    "title on the headings": (lambda remark: text([[remark], *TABLE]), "cell A1"),
    "footnote": (lambda remark: text([*TABLE, [], [remark]]), "cell A7"),
    "beside a table across": (lambda remark: text([*zip(*TABLE, strict=True), [remark]]), "cell A7|row 7"),
    "note of an item": (lambda remark: text(extended(TABLE, "Notes", ["", remark, "", ""])), "row 3, column G"),
    "other sheet": (lambda remark: workbook(Plan=TABLE, About=[[], ["", remark]]), "cell B2 of the sheet 'About'"),
    "page footer": (lambda remark: edited(TABLE, lambda s: setattr(s.oddFooter.left, "text", remark)), "footer"),
    "prompt": (
        lambda remark: edited(TABLE, lambda s: s.add_data_validation(DataValidation(prompt=remark, sqref="B2"))),
        "prompt",
    ),
    "comment": (lambda remark: edited(TABLE, lambda s: setattr(s["B1"], "comment", Comment(remark, ""))), "comment"),
}
CHANGING = [
    "Demand in thousands",
    "All figures in '000",
    "Quantities (000s)",
    "Volumes x1,000",
    "Costs in $k",
    "Amounts in kEUR",
    "Sales in lakhs",
    "Prices per 100",
    "Costs are in cents",
    "Demand is per week",
    "Usage figures are monthly",
    "Demand per calendar day",
    "Changeovers are in minutes",
    "Demand in cases of 12",
    "Demand is counted in packs",
    "Output per shift",
    "All costs in EUR",
    "We run two shifts",
    "3-shift operation",
    "16 h/day",
    "A 12-hour day",
    "The line runs 24/7",
    "6-day week",
    "Working hours 06:00-22:00",
    "Rates are per cavity",
    "Based on 300 working days a year",
    "OEE 80%",
    "Allow 5 % for scrap",
    "Demand is for a fortnight",
    "Setup costs in thousands",
    "Demand (thousands)",
    "Monthly demand",
    "In thousands",
    "Stock in dozens",
    "Note: the demand below is given per month",
    "Working days 300",
    "Working time 06:00 to 22:00",
    "Times in minutes",
    "Yield: 0,95",
]
HARMLESS = [
    "Production plan 2027",
    "Weekly production plan",
    "Line 2, week 14",
    "Stock as of Monday 4 January 2027, 06:00",
    "Demand in 2027 as per sales",
    "All costs in USD",
    "Demand is per day",
    "8 hours per day, 5 days a week",
    "Mon-Fri",
    "Production in York, building 3000",
    "100% recycled range",
    "Box plant: production data",
    "Rinse for 30 min afterwards",
    "Order of 12,000 is in progress",
    "Checked by the night shift",
    "Thousand Oaks production plan",
    "Production in Thousand Oaks",
    "Stock is kept in Leeds",
    "Stock is kept on pallets",
    "Stock is counted weekly",
    "Demand is reviewed monthly",
    "Demand peaks in week 12",
    "Sales to thousands of shops",
    "Prices rose 5 per cent in March",
    "Training takes 2 hours a week",
    "Scrap was discussed on 12 March 2026",
    "One shift",
    "Lead time: 10 days",
    "Week 14",
    "Lead time (days)",
    "Frozen period in days",
    "Printed 2027-01-04 06:00",
    "Working hours 08:00-16:00",
    "We also work Saturdays",
    "Closed for 2 weeks in August",
    "Demand will rise by 15%",
    "600 of these are blocked",
]


def each_in_one_place(remarks):
    """tests/slow puts every remark in every place."""
    return pytest.mark.parametrize(("place", "remark"), list(zip(itertools.cycle(PLACES), remarks)))


@each_in_one_place(CHANGING)
def test_a_remark_that_changes_the_numbers_stops_the_reading_until_it_is_called_harmless(place, remark):
    write, name = PLACES[place]
    with pytest.raises(elsp.InputError, match=name) as refusal:
        elsp.read_table(write(remark))
    assert_paint_line(write(remark), harmless=ast.literal_eval(re.search(r"harmless=(\[.*\])", str(refusal.value))[1]))


@each_in_one_place(HARMLESS)
def test_any_other_remark_is_quoted_with_its_place(place, remark):
    write, name = PLACES[place]
    table = assert_paint_line(write(remark))
    (quote,) = table.quoted
    assert re.match(f'.*({name}).*: "{re.escape(remark)}"', quote, re.I)
    assert quote in repr(table)
    assert [notice for notice in table.notices if "sheet 'About' is not used" not in notice] == []


@pytest.mark.parametrize(
    "rows",
    [
        [["", "'000 units"], *TABLE],
        [["", "cases"], *changed(1, "demand per day", [420, 150, 90, 60])],
        [["Demand unit", "pallets"], [], *TABLE],
        [["Efficiency", "85%"], [], *TABLE],
        [["Shifts per day", 2], [], *TABLE],
        extended(TABLE, "UoM", ["EA", 1000, "EA", "EA"]),
        [*TABLE, ["Average", 180, 1910, 250, 2.6, 1.2]],
        extended(extended(TABLE, "On hand", [1] * 4), "On hand 11 Jan", [2] * 4),
        extended(TABLE, "Shifts", [2] * 4),
        extended(TABLE, "UoM", ["pcs", "pcs", "kg", "pcs"]),
    ],
)
def test_bands_labels_and_columns_count_too(rows):
    with pytest.raises(elsp.InputError, match=r"cannot be used"):
        elsp.read_table(text(rows))


def test_talk_of_shifts_is_settled_by_the_calendar():
    data = text([["Two shifts (16 hours per day)"], *HOURLY])
    with pytest.raises(elsp.InputError, match="hours_per_day="):
        elsp.read_table(data)
    table = elsp.read_table(data, hours_per_day=16)
    assert (table.problem.production_per_day[0], table.notices) == (2400, ())


@pytest.mark.parametrize(
    "source",
    [
        text([["Working hours per day", 16], [], *HOURLY]),
        text([["Hours/day: 16"], *HOURLY]),
        text([*HOURLY, [], ["Hours per day", 16, "hours"]]),
        text(extended(extended(HOURLY, "", ["Hours per day", "", "", ""]), " ", [16, "", "", ""])),
        workbook(Settings=[["Two shifts"], ["Working hours per day", 16]], Plan=HOURLY),
    ],
    ids=["above", "in one cell", "below", "at the side", "on another sheet"],  # a workbook's bytes hold the time
)
def test_a_calendar_beside_the_table_is_read(source):
    table = elsp.read_table(source)
    assert table.problem.production_per_day.tolist() == [2400, 2000, 1800, 1440]
    assert table.columns["hours_per_day"][0].startswith("cell")


def test_a_file_must_agree_with_itself():
    with pytest.raises(elsp.InputError, match=r"cell A1 .*'16' is not the 8 of column G"):
        elsp.read_table(text([["Hours per day", 16], *extended(HOURLY, "working hours per day", [8] * 4)]))


@pytest.mark.parametrize(
    "rows",
    [
        [["Carrying rate per year", "25%"], [], *UNIT_COSTS],
        [["Carrying rate", "25 %", "per year"], *UNIT_COSTS],
        [["Carrying rate", "25%"], *extended(TABLE, "Unit cost", [4, 4.4, 5.2, 6])],
        extended(UNIT_COSTS, "Holding cost per year", ["25%"] * 4),
        [["Carrying cost", "25% per year"], *UNIT_COSTS],
        changed(1, "Sales last 12 months", [100_800, 36_000, 21_600, 14_400]),
        changed(2, "PPH", [300, 250, 225, 180]),
        changed(4, "Changeover", ["1h 30m", "2h00", "3 h", "4 hours"]),
        changed(4, "C/O time (min)", [90, 120, 180, 240]),
        changed(4, "Changeover (h:mm)", ["1:30", "2:00", "03:00", "4:00"]),
        changed(4, "Changeover", ["1:30:00", "2:00:00", "3:00:00", "4:00:00"]),
        changed(2, "Cycle time (mm:ss)", ["0:12", "14.4 s", "0:16", "0:20"]),
    ],
)
def test_ordinary_tables_are_read(rows):
    assert_paint_line(text(rows))


def test_a_clock_time_that_was_meant_as_minutes_is_refused():
    rows = changed(2, "Cycle time (mm:ss)", [datetime.time(0, 12)] * 4)  # what a spreadsheet makes of a typed 0:12
    with pytest.raises(elsp.InputError, match='format shows "h:mm"'):
        elsp.read_table(edited(rows, lambda sheet: [setattr(cell, "number_format", "h:mm") for cell in sheet["C"]]))


def test_a_merged_heading_covers_each_column_under_it():
    upper, lower = ["Item", "Demand", "Run rate", "Changeover", None, "Holding cost"], [None, "per day", "per day"]
    rows = [["Paint"], upper, [*lower, "cost ($)", "time (h)", "$/unit/year"], *ROWS, ["Checked"]]
    merges = "A1:F1", "A2:A3", "D2:E2", "A8:F8"
    assert_paint_line(edited(rows, lambda sheet: [sheet.merge_cells(cells) for cells in merges]))


@pytest.mark.parametrize("cells", [[0.25] * 4, [25] * 4, [0.2, 0.25, 0.2, 0.3]])
def test_beside_a_unit_cost_a_bare_holding_cost_may_be_a_rate(cells):
    data = text(extended(UNIT_COSTS, "Annual holding cost", cells))
    with pytest.raises(elsp.InputError, match="money or a carrying rate"):
        elsp.read_table(data)
    table = elsp.read_table(data, columns={"holding_cost": "Annual holding cost"})
    assert table.problem.holding_cost_per_unit_year.tolist() == cells


def summed(name, rows):
    return [name, *(round(sum(column), 6) for column in list(zip(*rows, strict=True))[1:])]


@given(st.sampled_from(["Line 1 total", "Paint", "Σ", ""]), st.sampled_from([0, 4]), st.integers(2, 6))
def test_a_row_that_is_the_sum_of_the_others_is_a_total_whatever_its_name(name, place, cells):
    total = summed(name, ROWS)[:cells]
    assert "it is a total" in assert_paint_line(text([HEAD, *ROWS[:place], total, *ROWS[place:]])).notices[0]


def test_subtotals_and_a_grand_total():
    assert_paint_line(
        text([HEAD, *ROWS[:2], summed("A", ROWS[:2]), *ROWS[2:], summed("B", ROWS[2:]), summed("C", ROWS)])
    )


def test_a_row_that_is_partly_a_sum_is_asked_about():
    data = text([*TABLE, ["Paint", 720, 7640, 250, 2.6, 1.2]])
    with pytest.raises(elsp.InputError, match=r"Row 6 \(Paint\) has the summed demand"):
        elsp.read_table(data)
    assert elsp.read_problem(data, harmless=["Paint"]).names[-1] == "Paint"


def test_items_that_add_up_by_chance_stay_items(tmp_path):
    rows = [["a", 1, 10, 1, 1, 1], ["b", 2, 20, 2, 2, 2], ["c", 3, 30, 3, 3, 3]]
    problem = elsp.read_problem(text([HEAD, *rows]), harmless=["c"])
    assert elsp.read_problem(elsp.write_problem(problem, tmp_path / "plant.csv")).names == ("a", "b", "c")
    assert elsp.read_problem(text([HEAD, ["a", 1, 9, 1, 1, 1], ["b", 2, 9, 1, 1, 1], ["c", 3, 9, 1, 1, 1]])).names[2]


def test_hidden_rows_and_unused_sheets_are_named():
    (notice,) = assert_paint_line(edited(TABLE, lambda s: setattr(s.row_dimensions[5], "hidden", True))).notices
    assert notice.startswith("Row 5 (Red) is hidden")
    book = workbook(Plan=TABLE, Stock=[["Item", "On hand"], ["White", 5]])
    assert assert_paint_line(book).notices == ("The sheet 'Stock' is not used.",)


def test_a_whole_sheet_can_be_called_harmless():
    assert_paint_line(workbook(Plan=TABLE, Budget=[["Sales in millions"], ["Costs in thousands"]]), harmless=["Budget"])


WEEKLY = changed(1, "Weekly demand", [2520, 900, 540, 360])  # the paint line, if a week has six days


def test_the_week_is_one_setting(tmp_path):
    problem = assert_paint_line(text(extended(WEEKLY, "Working days per week", [6] * 4))).problem
    assert elsp.read_problem(elsp.write_problem(problem, tmp_path / "plant.xlsx")).days_per_week == 6
    schedule = elsp.common_cycle(problem)
    plan = elsp.start_up(schedule, schedule.opening_stock)
    assert plan.run_list("2027-01-04", working_days="Mon Tue Wed Thu Fri Sat").rows
    with pytest.raises(elsp.InputError, match="names 5 days, but the demand was read for a week of 6"):
        plan.run_list("2027-01-04")


@pytest.mark.parametrize(
    ("heading", "options", "week"),
    [
        ("demand per day", {}, None),
        ("demand per week", {}, 5),
        ("demand per year", {}, 5),
        ("demand per year", {"days_per_year": 200}, 4),
        ("demand per month", {"days_per_year": 360}, 7),
    ],
)
def test_a_problem_has_the_week_on_which_its_demand_depends(heading, options, week):
    assert elsp.read_problem(text(changed(1, heading, [42, 15, 9, 6])), **options).days_per_week == week
