import contextlib
import datetime
import io
import zipfile

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import elsp_teach as elsp

HEAD = [
    "item",
    "demand (units/day)",
    "production rate (units/day)",
    "setup cost ($)",
    "setup time (hours)",
    "holding cost ($/unit/year)",
]
ROWS = [
    ["White", 420, 2400, 180, 1.5, 1.0],
    ["Grey", 150, 2000, 220, 2, 1.1],
    ["Blue", 90, 1800, 260, 3, 1.3],
    ["Red", 60, 1440, 340, 4, 1.5],
]


def text(rows, separator=",", end="\n", encoding="utf-8"):
    def field(cell):
        return f'"{cell}"' if separator in str(cell) else str(cell)

    return end.join(separator.join(map(field, row)) for row in rows).encode(encoding)


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(list(row))
    book.save(file := io.BytesIO())
    return file.getvalue()


def changed(place, heading, cells):
    """The paint line with one column replaced."""
    return [[*row[:place], cell, *row[place + 1 :]] for row, cell in zip([HEAD, *ROWS], [heading, *cells], strict=True)]


def extended(rows, heading, cells):
    return [[*row, cell] for row, cell in zip(rows, [heading, *cells], strict=True)]


def assert_paint_line(source, **options):
    table = elsp.read_table(source, **options)
    assert elsp.independent_solution(table.problem).annual_cost == pytest.approx(16962.40, abs=0.005)
    assert table.problem.setup_days == pytest.approx([0.1875, 0.25, 0.375, 0.5])
    return table


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_separators_encodings_and_line_ends(separator, encoding, end):
    rows = changed(0, " ITEM ", ["Weiß, matt", "0041", " Blue ", "Red"])
    assert assert_paint_line(text(rows, separator, end, encoding)).problem.names == (
        "Weiß, matt",
        "0041",
        "Blue",
        "Red",
    )


UNIT_COSTS = changed(5, "Unit cost", ["$4.00", "$4.40", "$5.20", "$6.00"])
SPELLINGS = [
    changed(1, "Weekly Usage", ["2,100", "750.0", 450, 300]),
    changed(1, "DEMAND_PER_MONTH", [8400, 3000, 1800, 1200]),
    changed(1, "AnnualDemand 2026", ["100 800", "36'000", "21,600.0", "1.44e4"]),
    changed(1, "Sales p.a. (pcs)", ["1,00,800", 36000, 21600, 14400]),
    changed(2, "Run Rate [pcs/hr]", [300, 250, 225, 180]),
    changed(2, "Cycle time (s)", [12, 14.4, 16, 20]),
    changed(2, "minutes per piece", [0.2, 0.24, 16 / 60, 1 / 3]),
    changed(3, "Changeover ($)", ["180,00 $", "$220", "USD 260", 340]),
    changed(4, "Set-up minutes", [90, 120, 180, 240]),
    changed(4, "Changeover", ["90 min", "2 h", "3h", "0.5 days"]),
    changed(5, "Carrying cost per month", np.array([1, 1.1, 1.3, 1.5]) / 12),
    extended(UNIT_COSTS, "Carrying rate (per year)", ["25%", "25 %", 0.25, "25%"]),
    extended(UNIT_COSTS, "Holding cost (% a year)", [25] * 4),
    extended([HEAD, *ROWS], "Notes on demand", ["a, b", "", 5, ""]),
    [["Production plan"], [], ["", *HEAD], *(["", *row] for row in ROWS), [], ["", "Total", 720], ["Draft only"]],
    [row[::-1] for row in [HEAD, *ROWS]],
    [["", *HEAD[1:]], *ROWS, ["", 720, "", 1000]],
    [
        ["Part", "Demand", "Production", "Setup", "Setup", "Holding cost"],
        ["", "per day", "pcs/day", "$", "h", "$/unit-year"],
        *ROWS,
    ],
    [HEAD, *ROWS[:2], HEAD, *ROWS[2:]],
]


@pytest.mark.parametrize("rows", SPELLINGS)
@pytest.mark.parametrize("across", [False, True])
@pytest.mark.parametrize("save", [text, lambda rows: workbook(Cover=[["About demand"]], Plan=rows)])
def test_spellings_down_and_across_as_text_and_in_a_workbook(rows, across, save):
    rows = [[*row, *[""] * (max(map(len, rows)) - len(row))] for row in rows]
    assert assert_paint_line(save(list(zip(*rows, strict=True)) if across else rows)).problem.names[0] == "White"


def test_european_numbers_are_settled_by_their_neighbours():
    rows = [[str(cell).replace(".", ",") for cell in row] for row in changed(1, "Annual demand", [0] * 4)]
    for row, demand in zip(rows[1:], ["100.800", "36.000", "21.600", "14.400"], strict=True):
        row[1] = demand
    assert_paint_line(text(rows, ";"))


def test_a_workbooks_formats_and_saved_formulas():
    book = openpyxl.load_workbook(
        io.BytesIO(workbook(Plan=extended(UNIT_COSTS, "Carrying rate, % a year", [0.25] * 4)))
    )
    sheet = book["Plan"]
    for row in range(2, 6):
        sheet.cell(row, 7).number_format = "0%"
    sheet["A2"], sheet["A2"].number_format, sheet["E2"], sheet["B2"] = 41, "0000", datetime.time(1, 30), "=400+20"
    book.save(unsaved := io.BytesIO())
    with pytest.raises(elsp.InputError, match=r"Row 2 \(0041\), column B.*formula with no saved value"):
        elsp.read_table(unsaved.getvalue())
    with zipfile.ZipFile(unsaved) as old, zipfile.ZipFile(saved := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(
                name,
                old.read(name)
                .replace(b"400+20</f><v />", b"400+20</f><v>420</v>")
                .replace(b"400+20</f><v></v>", b"400+20</f><v>420</v>"),
            )
    assert assert_paint_line(saved.getvalue()).problem.names[0] == "0041"


OPEN = [
    (
        text(changed(1, "demand", [420, 150, 90, 60])),
        r'column B \(demand\).*units={"demand"',
        {"units": {"demand": "units/day"}},
    ),
    (
        text(changed(1, "Qty a day", [420, 150, 90, 60])),
        'no column for the demand.*columns={"demand"',
        {"columns": {"demand": "qty a day"}},
    ),
    (
        text(extended([HEAD, *ROWS], "Forecast per day", [1] * 4)),
        "could be column B.* and column G",
        {"columns": {"demand": "demand"}},
    ),
    (text(UNIT_COSTS), "carrying_rate=0.25", {"carrying_rate": 0.25}),
    (
        text(extended(UNIT_COSTS, "Carrying rate per year", [25] * 4)),
        "One clear unit",
        {"units": {"carrying_rate": "% per year"}},
    ),
    (workbook(A=[HEAD, *ROWS[:2]], B=[HEAD, *ROWS]), "sheets 'A', 'B'.*sheet=", {"sheet": "B"}),
    (
        workbook(A=changed(2, HEAD[2], ["2.400", 2000, 1800, 1440])),
        r"'2.400' could be 2.4 .* or 2400",
        {"decimal": ","},
    ),
]


@pytest.mark.parametrize(("data", "message", "settle"), OPEN, ids=[message for _, message, _ in OPEN])
def test_what_a_file_leaves_open_is_refused_and_an_argument_settles_it(data, message, settle):
    with pytest.raises(elsp.InputError, match=message):
        elsp.read_table(data)
    assert_paint_line(data, **settle)


def test_all_faults_are_reported_at_once():
    rows = [
        HEAD,
        ["White", 2400, 2400, 180, 1.5, 1],
        ["Grey", "lots", 2000, -1, 2, 1.1],
        ["Grey", 90, 1800, 260, "", 1.3],
        ["", 6, 9, 1, 1, 0],
    ]
    with pytest.raises(elsp.InputError) as refusal:
        elsp.read_table(text(rows))
    for words in [
        "Row 3 (Grey), column B (demand (units/day)): 'lots' is not a number",
        "column D (setup cost ($)): it is -1",
        "Row 4 (Grey), column E (setup time (hours)): it is empty",
        "Grey is there twice, in row 3 and row 4",
        "row 5 has no name",
        "must be above 0",
        "utilization is 172 %, which leaves no time for setups. White takes the most",
    ]:
        assert words in str(refusal.value)


def packed(size):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a", bytes(size))
    return file.getvalue()


REFUSED = {
    "empty": lambda: b"\xef\xbb\xbf\r\n",
    "PDF": lambda: b"%PDF-1.7",
    r"old \.xls": lambda: b"\xd0\xcf\x11\xe0\xa1\xb1",
    "larger than 5 MB": lambda: b"a" * 5_000_001,
    "more than 50 MB": lambda: packed(50_000_001),
    "damaged": lambda: packed(9),
    "1,001 items": lambda: text([HEAD, *([f"p{i}", 1, 9999, 1, 1, 1] for i in range(1001))]),
    "more cells than a table": lambda: b"1,2\n" * 200_000,
    "No table": lambda: b"Dear planner,\nhello",
    "no item with a demand": lambda: elsp.example_plant("template"),
    "No such file": lambda: "missing.csv",
    "more cells than the headings": lambda: text([HEAD, *ROWS]).replace(b"2400", b"2,400"),
    "never closed": lambda: text([HEAD, *ROWS]).replace(b"Grey", b'"Grey'),
    '"thousands"': lambda: text(changed(1, "Demand (thousands a year)", [1, 2, 3, 4])),
    '"shift"': lambda: text(changed(2, "Output per shift", [2400] * 4)),
    "different things": lambda: text(changed(2, "Output (kg/h)", [2400] * 4)),
    "different currencies": lambda: text(changed(3, "Setup cost (€)", [1] * 4)),
    "cost of one setup": lambda: text(changed(3, "Setup cost ($/hour)", [1] * 4)),
    "is a percentage": lambda: text(changed(5, "Holding cost per year", ["25%"] * 4)),
}


@pytest.mark.parametrize("message", REFUSED)
def test_refusals_say_why(message):
    with pytest.raises(elsp.InputError, match=message):
        elsp.read_table(REFUSED[message]())


def test_the_calendar_converts_the_units():
    data = text(changed(1, "demand per week", [2100, 750, 450, 300]))
    problem = elsp.read_problem(data, days_per_year=300, days_per_week=6, hours_per_day=16)
    assert (problem.demand_per_day[0], problem.setup_days[3], problem.days_per_year) == (350, 0.25, 300)
    with pytest.raises(elsp.InputError, match="days_per_week"):
        elsp.read_problem(data, days_per_year=365)


def test_the_report_and_the_warnings_tell_what_was_left_out():
    path = elsp.example_plant("moulding-shop")
    table = elsp.read_table(path)
    assert table.columns["setup_time"] == ("column D (Changeover (min))", "minutes")
    assert (table.ignored, table.lot_sizes[0]) == (("Notes",), 36_000)
    with pytest.warns(UserWarning, match="left out") as caught:
        assert elsp.read_problem(path) == table.problem
    assert [str(warning.message) for warning in caught] == [
        "Row 16 (Old spout) is left out: it has no demand.",
        "Row 17 (Total) is left out: it is a total.",
    ]


@pytest.mark.parametrize(("name", "items"), [("paint-line", 4), ("moulding-shop", 12), ("label-printer", 30)])
def test_the_example_plants(name, items):
    assert elsp.example_plant(name).read_text(encoding="utf-8").startswith("Invented")
    assert len(elsp.read_table(elsp.example_plant(name)).problem.names) == items


JUNK = st.sampled_from(
    [
        "",
        "0",
        "-1",
        "1e999",
        "1e-320",
        "1e308",
        "1.234",
        "1,5",
        "nan",
        "25%",
        "Total",
        "'",
        '"',
        "h",
        "٣",
        "\0",
        "1,00,0",
        *HEAD,
    ]
)


mangled_tables = given(
    st.sampled_from(SPELLINGS),
    st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9), JUNK | st.text(max_size=5))),
    st.data(),
)


@mangled_tables
def test_a_mangled_table_gives_a_problem_or_an_input_error(rows, edits, data):
    gives_a_problem_or_an_input_error(rows, edits, data)  # tests/slow has more examples


def gives_a_problem_or_an_input_error(rows, edits, data):
    rows = [list(row) or [""] for row in rows]
    for row, column, cell in edits:
        line = rows[row % len(rows)]
        line[column % len(line)] = cell
    raw = text(rows, data.draw(st.sampled_from(",;\t"))) if edits else workbook(A=rows)
    cut = data.draw(st.integers(0, 2000)) * len(raw) // 1000  # a share, as a workbook's size varies with its date
    with contextlib.suppress(elsp.InputError):
        assert isinstance(
            elsp.read_table(raw[:cut] + data.draw(st.binary(max_size=2)) + raw[cut + 1 :]).problem, elsp.Problem
        )


def test_a_carrying_rate_a_hundred_times_too_small_does_not_pass_in_silence():
    head = ["item", "demand (units/day)", "Pcs/hr", "setup cost", "setup time (hours)", "unit cost", "Carrying rate"]
    file = text([head, ["White", 420, 300, 180, 1.5, 10, 0.22]])
    with pytest.raises(elsp.InputError, match="fraction per year"):
        elsp.read_table(file)
    with pytest.warns(UserWarning, match="only 0.22 % a year"):
        elsp.read_problem(file, units={"carrying_rate": "% per year"})
    table = elsp.read_table(file, units={"carrying_rate": "fraction per year"})
    assert (table.problem.holding_cost_per_unit_year[0], table.problem.production_per_day[0]) == (2.2, 2400)
    assert not table.notices


@pytest.mark.parametrize("cell", ["1e-320", "1e300"])
def test_an_extreme_number_is_named(cell):
    with pytest.raises(elsp.InputError, match=r"Row 2 \(White\).*too extreme"):
        elsp.read_table(text([HEAD, ["White", 420, cell, 180, 1.5, 1.0]]))
