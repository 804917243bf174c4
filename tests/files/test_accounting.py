"""Every word of a used heading, every number format and every unused column is accounted for."""

import datetime
import io
import re

import openpyxl
import pytest

import elsp_teach as elsp
from elsp_teach.tables.names import guarded
from tests.files.test_reading import HEAD, ROWS, SPELLINGS, assert_paint_line, changed, extended, text, workbook

PLAIN = [["item", "demand per day", "production per day", "setup cost", "setup hours", "holding cost per year"], *ROWS]
NO_SETUP_TIME = [[*row[:4], row[5]] for row in PLAIN]


def headed(**by_place):
    return [[by_place.get("abcdef"[place], heading) for place, heading in enumerate(PLAIN[0])], *ROWS]


def formatted(rows, column, pattern):
    book = openpyxl.load_workbook(io.BytesIO(workbook(Plan=rows)))
    for cell in book["Plan"][column][1:]:
        cell.number_format = pattern
    book.save(file := io.BytesIO())
    return file.getvalue()


def only_notice(source, **options):
    (notice,) = elsp.read_table(source, **options).notices
    return notice


@pytest.mark.parametrize("rows", SPELLINGS)
def test_usual_spellings_raise_no_doubt(rows):
    assert all("left out" in notice for notice in assert_paint_line(text(rows)).notices)


@pytest.mark.parametrize(
    ("place", "heading", "word"),
    [
        ("b", "sales ($/day)", "a currency"),
        ("b", "demand (packs per day)", '"packs"'),
        ("b", "Last 4 weeks usage", '"4"'),
        ("c", "production per day per head", '"head"'),
        ("d", "setup cost (lakh)", '"lakh"'),
        ("d", "setup cost per piece", '"piece"'),
        ("e", "setup man hours", '"man"'),
        ("f", "holding cost per pallet per year", "different things"),
        ("f", "holding cost (¢/year)", '"cent"'),
    ],
)
def test_a_unit_that_is_not_understood_stops_the_reading(place, heading, word):
    with pytest.raises(elsp.InputError, match=f"{re.escape(f'column {place.upper()} ({heading})')}.*{word}"):
        elsp.read_table(text(headed(**{place: heading})))


@pytest.mark.parametrize(("place", "heading"), [("b", "peak demand per day"), ("e", "Minimum setup time (h)")])
def test_another_word_before_the_quantity_is_named(place, heading):
    assert f'({heading}), "{heading.split()[0].lower()}" is not' in only_notice(text(headed(**{place: heading})))


def test_what_the_whole_table_counts_in_is_accounted_for():
    rows = headed(b="demand (tins/day)", c="output (tins/day)", f="holding cost per tin per year")
    table = assert_paint_line(text(extended(rows, "On hand (tins)", [1, 2, 3, 4])))
    assert (table.notices, table.on_hand.tolist()) == ((), [1, 2, 3, 4])


def test_the_call_vouches_for_a_name_or_a_unit():
    data = text(headed(b="Bedarf (Stk/Tag)"))
    assert not assert_paint_line(data, columns={"demand": "Bedarf"}, units={"demand": "per day"}).notices
    with pytest.raises(elsp.InputError, match="lakh"):
        elsp.read_table(text(headed(d="setup cost (lakh)")), columns={"setup_cost": "setup cost"})


@pytest.mark.parametrize("heading", ["changeovers per week", "Setups/day", "Weekly setups", "setup hours a month"])
def test_a_count_is_not_a_setup_time(heading):
    with pytest.raises(elsp.InputError, match=f"no column for the setup time.*{heading}"):
        elsp.read_table(text(headed(e=heading)))
    with pytest.raises(elsp.InputError, match="time that one setup takes"):
        elsp.read_table(text(headed(e=heading)), columns={"setup_time": heading})
    assert heading in assert_paint_line(text(extended(PLAIN, heading, [1, 2, 1, 2]))).notices[0]


@pytest.mark.parametrize("heading", ["Setup / h", "setup time / hours", "hours per changeover"])
def test_a_setup_time_may_have_a_slash_or_a_per(heading):
    assert not assert_paint_line(text(headed(e=heading))).notices


@pytest.mark.parametrize(
    "rows", [headed(c="Output per shift"), headed(c="Output per watch"), headed(d="Setup (kEUR) cost")]
)
def test_no_other_unit_is_offered_for_a_heading_that_has_one(rows):
    with pytest.raises(elsp.InputError, match="Restate the numbers") as refusal:
        elsp.read_table(text(rows))
    assert "units={" not in str(refusal.value)


@pytest.mark.parametrize(
    ("heading", "advice"),
    [
        ("Minimum batch size", "do not keep to this limit"),
        ("Min lot size", "do not keep to this limit"),
        ("Batch no", "If they are the lot size"),
        ("Lot #", "If they are the lot size"),
        ("Safety stock ($)", "If they are the safety stock"),
        ("On hand (pallets)", "If they are the stock on hand"),
        ("Part weight", "work them into"),
    ],
)
def test_unused_numbers_get_a_notice(heading, advice):
    table = assert_paint_line(text(extended(PLAIN, heading, [5000, 6000, 7000, 8000])))
    assert (table.lot_sizes, table.on_hand, table.safety_stock) == (None, None, None)
    (notice,) = table.notices
    assert f"column G ({heading})" in notice
    assert advice in notice


@pytest.mark.parametrize(("heading", "cells"), [("Line", [1, 1, 2, 2]), ("Anlage", ["N", "N", "S", "S"])])
def test_a_column_that_groups_the_items_gets_a_notice_with_the_loads(heading, cells):
    assert f"{cells[0]} 25 %, {cells[2]} 9 %" in only_notice(text(extended(PLAIN, heading, cells)))


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Comment", ["ok", "ok", 3, 4]),
        ("Bemerkung", ["", "ask Jo about the new lid", "", ""]),
        ("Line", ["North"] * 4),
        ("Article no", [4711, 4712, 4713, 4714]),
        ("Unit cost", [4, 4, 5, 6]),
    ],
)
def test_harmless_columns_get_none(heading, cells):
    assert not assert_paint_line(text(extended(PLAIN, heading, cells))).notices


def test_a_cycle_may_make_several_pieces():
    table = assert_paint_line(
        text(extended(changed(2, "Cycle time (s)", [48, 28.8, 16, 40]), "Cavities", [4, 2, 1, 2]))
    )
    assert not table.notices
    rows = extended(changed(2, "Seconds per piece", [12, 14.4, 16, 20]), "Pieces per cycle", [4, 2, 1, 2])
    assert "Pieces per cycle" in assert_paint_line(text(rows)).notices[0]


@pytest.mark.parametrize(("value", "days"), [("0 hours", 0), (0, 0), ("0", 0), ("90 min", 0.1875)])
def test_a_value_stands_in_for_a_missing_column(value, days):
    with pytest.raises(elsp.InputError, match=r'values=\{"setup_time": "0 hours"\}'):
        elsp.read_table(text(NO_SETUP_TIME))
    table = elsp.read_table(text(NO_SETUP_TIME), values={"setup_time": value})
    assert table.problem.setup_days == pytest.approx([days] * 4)
    assert not table.notices


def test_a_value_beats_a_column_and_says_so():
    table = elsp.read_table(text(PLAIN), values={"setup_cost": 75, "safety_stock": 10})
    assert (table.problem.setup_cost.tolist(), table.safety_stock.tolist()) == ([75] * 4, [10] * 4)
    (notice,) = table.notices
    assert "so column D (setup cost) is not used" in notice


@pytest.mark.parametrize(
    "values", [{"setup_time": 2}, {"setup_time": "2 per week"}, {"setup_time": -1}, {"setup_time": None}, {"x": 1}, "0"]
)
def test_a_bad_value_is_refused(values):
    with pytest.raises(elsp.InputError, match="values"):
        elsp.read_table(text(NO_SETUP_TIME), values=values)


def test_the_calls_calendar_wins_and_says_so():
    data = text(extended(changed(2, "production per hour", [400] * 4), "working hours per day", [24] * 4))
    table = elsp.read_table(data, hours_per_day=8)
    assert table.problem.production_per_day[0] == 3200
    assert "hours_per_day=8 is used, but column G (working hours per day) says 24" in table.notices[0]
    assert elsp.read_problem(data).production_per_day[0] == 9600
    assert not elsp.read_table(data, hours_per_day=24).notices


def test_the_headline_names_the_file():
    assert repr(elsp.read_table(elsp.example_plant("paint-line"))).startswith("Read 4 items from paint-line.csv, at")
    assert repr(elsp.read_table(text(PLAIN))).startswith("Read 4 items, at")


def test_a_time_keeps_its_fraction_of_a_second():
    rows = changed(2, "Cycle time", [datetime.time(0, 0, 1, 900_000)] * 4)
    assert elsp.read_problem(formatted(rows, "C", "mm:ss.0")).production_per_day[0] == pytest.approx(15_157.9, abs=0.1)


@pytest.mark.parametrize("pattern", ['0" min"', r"0\ \m\i\n"])
def test_a_unit_in_a_number_format_is_read(pattern):
    minutes = [90, 120, 180, 240]
    assert not assert_paint_line(formatted(changed(4, "Changeover", minutes), "E", pattern)).notices
    with pytest.raises(elsp.InputError, match=r'column E \(setup hours\): its format shows "min"'):
        elsp.read_table(formatted(changed(4, "setup hours", minutes), "E", pattern))


@pytest.mark.parametrize(
    ("column", "pattern", "said"),
    [("B", '0" packs"', '"packs"'), ("B", "[$$-409]0", "a currency"), ("D", "0 [$€-407]", "different currencies")],
)
def test_other_words_in_a_number_format_stop_the_reading(column, pattern, said):
    with pytest.raises(elsp.InputError, match=said):
        elsp.read_table(formatted([HEAD, *ROWS], column, pattern))


@pytest.mark.parametrize("pattern", ['_("$"* #,##0.00_);_("$"* \\(#,##0.00\\)', "[Blue]#,##0", '0.0,"k"'])
def test_formats_that_change_nothing_get_none(pattern):
    assert not assert_paint_line(formatted([HEAD, *ROWS], "D", pattern)).notices


def test_a_workbooks_carriage_returns_leave_the_names():
    rows = changed(0, "item", ["White_x000D_", "Grey_x000D_\nmatt", "Blue", "Red"])
    assert elsp.read_problem(workbook(Plan=rows)).names[:2] == ("White", "Grey\nmatt")


def test_only_names_that_a_spreadsheet_would_change_get_an_apostrophe():
    for name in ["5 litre tub", "2.5 l grey", "10mm", "Marine 5", "12", "A1"]:
        assert guarded(name, in_csv=True) == name
    for name in ["0041", "1.5", "1-2", "3/4", "1e5", "5 May", "MAR1", "2 pm", "5%", "(3)", "-2 lid", "=lid", "true"]:
        assert guarded(name, in_csv=True) == "'" + name
