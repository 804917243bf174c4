"""The planner's week, with each thing that she may forget."""

import datetime

import openpyxl
import pytest

import elsp_teach as elsp
from elsp_teach import widgets
from tests.files.test_around import COUNTED
from tests.files.test_keeping import choose
from tests.files.test_reading import extended, text

TODAY = datetime.date.today()
MONDAY = TODAY + datetime.timedelta(7 - TODAY.weekday())


def sheet(date=MONDAY, item="Grey", note="Checked"):
    return text([["Count date", date or ""], ["Item on the machine", item], [note], [], *COUNTED])


@pytest.fixture
def week(tmp_path):
    return widgets.weekly_list(elsp.common_cycle, 10, folder=tmp_path)


def test_a_sheet_gives_its_list_at_once(week, tmp_path):
    choose(week, "count.csv", sheet(note="<b>Ask $ first"))
    about = f"count.csv, as counted on {MONDAY:%a %d %b %Y}, with Grey on the machine"
    assert about in week._result.value
    assert "&lt;b&gt;Ask" in week._result.value
    book = openpyxl.load_workbook(tmp_path / f"run-list-{MONDAY}.xlsx")
    assert about in book.active["A2"].value
    assert book.sheetnames == ["Run list", "Day by day", "Not used"]


@pytest.mark.parametrize(
    ("content", "size", "cause"),
    [
        (sheet(note="Demand in thousands"), None, "goes into reading"),
        (sheet(TODAY - datetime.timedelta(7)), None, "count the stock again"),
        (text([row[:-1] for row in COUNTED]), None, "stock on hand"),
        (sheet(TODAY + datetime.timedelta(90)), None, "over a month away"),
        (text(extended(COUNTED, "Safety stock (boxes)", [2] * 4)), None, "cannot be read as the safety stock"),
        (b"", 15_000_000, "too large: it has 15.0 MB"),
    ],
    ids=["refused", "last week's", "no stock", "in the future", "no safety stock", "too large"],
)
def test_an_earlier_list_never_stays_in_view(week, content, size, cause):
    choose(week, "count.csv", sheet())
    choose(week, "count.csv", content, size)
    assert cause in week._result.value
    assert "Run list" not in week._result.value


def test_a_sheet_without_its_date_and_item_is_asked_for_them_each_time(week):
    for _ in range(2):
        choose(week, "count.csv", sheet(None, ""))
        _, date, item, button = week._questions.children
        assert (date.value, item.value) == ("", None)
        date.value = str(MONDAY)
        button.click()
        assert "Give both" in week._result.value
        item.value = "Blue"
        button.click()
        assert "with Blue on the machine" in week._result.value
        item.value = ""
        assert "Run list" not in week._result.value
