"""Labelled numbers, columns of units, dates and times around a table, and the count that travels with it."""

import datetime
import itertools

import openpyxl
import pytest
from openpyxl.styles import Font

import elsp_teach as elsp
from tests.files.test_reading import ROWS, assert_paint_line, changed, extended, text, workbook
from tests.files.test_whole_sheet import HOURLY, TABLE, edited

STOCK = [3000, 900, 700, 500]
COUNTED, MONDAY = extended(TABLE, "Stock on hand", STOCK), datetime.date(2027, 1, 4)
LAYOUTS = {
    "above": lambda label, value, rows: [[label, value], [], *rows],
    "below": lambda label, value, rows: [*rows, [], ["Plant", "Leeds", label, value]],
    "in one cell": lambda label, value, rows: [[f"{label}: {value}"], [], *rows],
    "stacked": lambda label, value, rows: [[label], [value], [], *rows],
    "as a column": lambda label, value, rows: extended(rows, label, [value] * 4),
}
DIFFERING = [
    *itertools.product(["OEE", "Line efficiency", "Yield", "Scrap rate"], [0.8, "80%", "0,8", 80, "about 80"]),
    *[("Working days", 300), ("Hours per week", 80), ("Weeks per year", 52), ("Shifts", 2), ("Shifts", "two")],
    *[("Shift length", 12), ("Machine hours a year", 4000), ("Holidays", 20), ("Working hours", "06:00-22:00")],
]
AGREEING = [("Working days", 240), ("Working days", 5), ("Hours per week", 40), ("Weeks per year", 48), ("Shifts", 1)]
OTHERS = [("Week", 14), ("Year", 2027), ("Lead time (days)", 10), ("Operators", 3), ("Holidays", "2027-03-26")]


@pytest.mark.parametrize("layout", LAYOUTS.values(), ids=LAYOUTS)
def test_a_number_beside_a_label_stops_the_reading_if_it_is_a_loss_or_another_calendar(layout):
    for label, value in DIFFERING:
        with pytest.raises(elsp.InputError, match=label):
            elsp.read_table(text(layout(label, value, TABLE)))
    for label, value in (*AGREEING, *OTHERS):
        assert label in repr(assert_paint_line(text(layout(label, value, TABLE))))


def test_an_argument_settles_only_the_doubt_that_it_answers():
    for remark in ["Two shifts"], ["Hours per week", 80]:
        data = text([remark, [], *HOURLY])
        for wrong in {"hours_per_day": 8}, {"days_per_year": 250}:
            with pytest.raises(elsp.InputError, match="does not fit a calendar of 8 hours"):
                elsp.read_table(data, **wrong)
        assert elsp.read_table(data, hours_per_day=16).problem.production_per_day[0] == 2400
    yearly = text([["Working days", 300], [], *changed(1, "Annual demand", [300 * row[1] for row in ROWS])])
    assert elsp.read_table(yearly, days_per_year=300, days_per_week=6).problem.demand_per_day[0] == 420


@pytest.mark.parametrize(
    ("heading", "cell"), [("UoM", "DZ"), ("Unit", "case"), ("Einheit", "doz"), ("Period", "weekly")]
)
def test_a_column_of_units_is_a_unit(heading, cell):
    with pytest.raises(elsp.InputError, match=heading):
        elsp.read_table(text(extended(TABLE, heading, [cell] * 4)))
    assert_paint_line(text(extended(TABLE, "UoM", ["EA", "pcs", "Piece", "each"])))
    assert_paint_line(text(extended(TABLE, "Packaging", ["Box"] * 4)))


def list_from(table, first_day):
    return elsp.start_up(elsp.common_cycle(table.problem), table.on_hand, 10).run_list(first_day)


@pytest.mark.parametrize(
    "rows",
    [
        [
            ["Stock as of", datetime.datetime(2027, 1, 4)],
            [],
            *extended(COUNTED, "Last run", [MONDAY.replace(2026)] * 4),
        ],
        [["Stock as of Monday 4 January 2027, 06:00"], ["Printed", "2027-02-01"], *COUNTED],
        [*COUNTED, [], ["Counted on", "04.01.2027"]],
        extended(COUNTED, "date of count (year-month-day)", ["", MONDAY, "", ""]),
        extended(TABLE, "Stock on hand 2027-01-04", STOCK),
        extended(TABLE, "On hand Jan 4, 2027", STOCK),
    ],
)
def test_a_count_keeps_its_date_and_a_later_list_is_refused(rows):
    table = assert_paint_line(workbook(Plan=rows))
    assert table.counted_on == MONDAY
    for first_day in "2027-01-04", "2027-01-05":
        assert "as counted on Mon 04 Jan 2027" in list_from(table, first_day).about[0]
    for first_day in "2027-01-06", "2027-01-01":
        with pytest.raises(elsp.InputError, match=f"2027-01-04.*{first_day}"):
            list_from(table, first_day)


def test_a_count_of_friday_serves_monday_and_an_unclear_date_is_printed_as_it_stands():
    assert list_from(elsp.read_table(text([["Count date", "2027-01-01"], *COUNTED])), "2027-01-04").rows
    table = elsp.read_table(text([["Count date", "04/01/2027"], *COUNTED]))
    assert (table.counted_on, "'04/01/2027', is not clear" in repr(table)) == (None, True)
    assert "as counted on 04/01/2027" in list_from(table, "2027-04-01").about[0]
    assert "'46391', is not clear" in repr(elsp.read_table(text([["Count date", 46391], *COUNTED])))
    with pytest.raises(elsp.InputError, match="several dates"):
        elsp.read_table(text([["Count date", "2027-01-04"], *extended(TABLE, "On hand 2026-11-02", STOCK)]))


def test_a_new_count_is_used_with_last_weeks_schedule():
    old, new = (elsp.read_table(text([["Count date", day], *COUNTED])) for day in ("2026-11-02", "2027-01-04"))
    schedule = elsp.common_cycle(old.problem)
    assert "04 Jan 2027" in elsp.start_up(schedule, new.on_hand, 5).run_list("2027-01-04").about[0]
    assert "as it stands" in elsp.start_up(schedule, old.on_hand + 1, 5).run_list("2027-01-04").about[0]
    with pytest.raises(elsp.InputError, match="another order"):
        elsp.start_up(schedule, elsp.read_table(text([COUNTED[0], *COUNTED[:0:-1]])).on_hand)


@pytest.mark.parametrize(
    ("rows", "item"),
    [
        ([["Item on the machine", "grey"], [], *COUNTED], "Grey"),
        ([*COUNTED, [], ["On the machine: none"]], ""),
        (extended(COUNTED, "item on the machine (or none)", ["Blue", "", "", ""]), "Blue"),
        (extended(COUNTED, "On the machine", ["no", "no", "no", "x"]), "Red"),
        (extended(COUNTED, "item on the machine (or none)", [""] * 4), None),
    ],
)
def test_the_item_on_the_machine_travels_with_the_count(rows, item):
    table = assert_paint_line(text(rows))
    assert (table.on_the_machine, table.notices, table.quoted, table.ignored) == (item, (), (), ())
    assert f"with {item or 'no item'} on the machine" in list_from(table, "2027-01-04").about[0]


def test_an_unknown_item_on_the_machine_is_refused():
    with pytest.raises(elsp.InputError, match="'Green' is not an item"):
        elsp.read_table(text([["Item on the machine", "Green"], [], *COUNTED]))


def test_orders_for_an_item_without_demand_are_not_dropped():
    data = text([*COUNTED, ["Green", 0, 1500, 200, 2, 1.2, -500]])
    with pytest.raises(elsp.InputError, match=r"Green\) has orders waiting"):
        elsp.read_table(data)
    assert "Green" not in elsp.read_table(data, stock=False).problem.names


@pytest.mark.parametrize("pattern", ["h:mm", "h:mm:ss", "[h]:mm"])
def test_a_cell_in_a_time_format_is_a_length_of_time(pattern):
    def in_that_format(sheet):
        sheet["B1"], sheet["E4"] = 7.5 / 24, 25 / 24
        sheet["B1"].number_format = sheet["E4"].number_format = pattern

    problem = elsp.read_table(edited([["Working hours per day"], [], *TABLE], in_that_format)).problem
    assert (problem.hours_per_day, problem.setup_days[0]) == pytest.approx((7.5, 25 / 7.5))


def test_a_year_of_49_days_is_a_doubt_unless_we_wrote_it(tmp_path):
    data = text([["Working days per year", 49], *TABLE])
    with pytest.raises(elsp.InputError, match="only 49 working days"):
        elsp.read_table(data)
    problem = elsp.read_problem(data, days_per_year=49)
    assert elsp.read_problem(elsp.write_problem(problem, tmp_path / "plant.csv")) == problem


def test_a_letter_for_a_digit_is_not_a_number():
    with pytest.raises(elsp.InputError, match="'32O' is not a number"):
        elsp.read_table(text(changed(1, "demand per day", ["32O", 150, 90, 60])))


def test_a_crossed_out_row_is_left_out_and_all_quotes_reach_the_workbook(tmp_path):
    def cross_out(sheet):
        sheet["A6"].font = sheet["D2"].font = Font(strike=True)

    notes = [[f"=Remark {number}"] for number in range(40)]
    rows = [*COUNTED, ["Green", 10, 1500, 200, 2, 1.2, 5], [], *([f" {note}"] for (note,) in notes)]
    table = assert_paint_line(edited(rows, cross_out))
    assert "Row 6 (Green) is left out: it is crossed out." in table.notices
    assert "is crossed out, but is used" in table.notices[1]
    assert "And 21 more." in repr(table)
    book = openpyxl.load_workbook(elsp.write_run_list(list_from(table, "2027-01-04"), tmp_path / "list.xlsx"))
    quotes = [text for _, text in book["Not used"].iter_rows(min_row=2, values_only=True)]
    assert (len(quotes), quotes[2]) == (43, "Cell A6 of the sheet 'Plan': \"Green | 10 | 1500 | 200 | 2 | 1.2 | 5\"")
