"""Nothing that a planner has saved is lost."""

import base64
import errno
import json
import os

import openpyxl
import pytest

import elsp_teach as elsp
from elsp_teach import widgets
from tests.samples import two_items


@pytest.mark.parametrize("name", ["list.csv", "list.xlsx"])
def test_a_repeated_list_is_no_error_and_a_changed_one_goes_beside_it(tmp_path, name):
    first, other = (elsp.common_cycle(two_items().scaled(factor)) for factor in (1, 1.1))
    written = [elsp.write_run_list(each, tmp_path / name, keep_both=True).stem for each in (first, first, other, other)]
    assert written == ["list", "list", "list (2)", "list (2)"]


@pytest.mark.parametrize("name", ["mine.csv", "mine.xlsx"])
def test_the_template_never_blanks_a_file(tmp_path, name):
    path = elsp.write_template(tmp_path / name)
    row = ["lid", 100, 400, 75, 4, 1.2, 2000, 900, 300]
    if name.endswith("csv"):
        path.write_bytes(path.read_bytes() + ",".join(map(str, row)).encode())
    else:
        book = openpyxl.load_workbook(path)
        book.active.append(row)
        book.save(path)
    assert elsp.write_template(path) == path
    table = elsp.read_table(path)
    assert (table.on_hand[0], table.safety_stock[0], table.problem.setup_days[0], table.notices) == (900, 300, 0.5, ())


def test_a_read_only_file_is_not_replaced(tmp_path):
    (tmp_path / "plant.csv").write_text("mine")
    (tmp_path / "plant.csv").chmod(0o444)
    with pytest.raises(elsp.InputError, match="read-only"):
        elsp.write_problem(two_items(), tmp_path / "plant.csv", overwrite=True)
    assert (tmp_path / "plant.csv").read_text() == "mine"


def test_a_full_disk_while_a_workbook_is_made(tmp_path, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(openpyxl.Workbook, "save", full)  # it keeps each sheet in a temporary file
    with pytest.raises(elsp.InputError, match="No space left"):
        elsp.write_problem(two_items(), tmp_path / "plant.xlsx")
    assert not list(tmp_path.iterdir())


def choose(widget, name, content, size=None):
    """As the page's script does."""
    file = {"name": name, "content": base64.b64encode(content).decode(), "size": size or len(content)}
    widget._button.channel.set_state({"value": json.dumps(file)})


def test_an_upload_is_kept_beside_the_lesson_and_replaces_nothing(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    button = widgets.upload()
    for name, content in ("a.csv", b"1"), ("../a.csv", b"2"), ("a.csv", b"1"), ("empty.csv", b""), ("numpy.py", b"3"):
        choose(button, name, content)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"a.csv": b"1", "a (2).csv": b"2"}


def test_the_newest_upload_is_the_plant_whatever_its_name_and_an_older_one_says_so(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert widgets.upload("uploads").newest is None
    weeks = [elsp.write_problem(two_items().scaled(1 + n / 10), f"{n}.csv").read_bytes() for n in range(3)]
    for name, week, kept in (
        ("a.csv", 0, "a.csv"),
        ("b.csv", 2, "b.csv"),
        ("a.csv", 0, "a.csv"),
        ("a.csv", 1, "a (2).csv"),
    ):
        for path in tmp_path.glob("uploads/*"):  # a week passes
            os.utime(path, (0, path.stat().st_mtime - 7 * 86_400))
        choose(widgets.upload("uploads"), name, weeks[week])
        table = elsp.read_table(widgets.upload("uploads").newest)
        assert (table.problem, table.problem.source, table.notices) == (two_items().scaled(1 + week / 10), kept, ())
    assert "a (2).csv'. If that is this week's" in elsp.read_table("uploads/a.csv").notices[0]
