"""A total is final only when we can say why it is right."""

import re
import zipfile

import pytest
from nbformat.v4 import new_code_cell

from elsp_teach.cli import main
from tests import classes
from tests.handouts.test_platforms import LANGUAGES, TEAMS
from tests.slow.marking.routine import AUTOMATIC, feedback, gradebook, hand_in, mark, mark_by_hand, overrule, work_of

CHECK = "\nexercises.check(setups_check, setups)"


def with_answer(course, student, code, *below):
    """The first exercise's right answer is 16."""
    notebook = work_of(course, student)
    notebook.cells[2].source = code + CHECK
    notebook.cells[3:3] = map(new_code_cell, below)
    return notebook


def test_a_point_is_lost_for_good_only_if_the_cause_is_sure(course):
    in_a_function = "class Lazy:\n    def __array__(self, *_, **__):\n        import google.colab\nsetups = Lazy()"
    cases = {  # the answer, the cells below it, and whether it passes, is lost for good or is a doubt
        "judged": (["setups = 15"], "lost"),
        "own-fault": (["setups = 240 / 0"], "lost"),
        "slip": (["setups = 240 / cycel"], "lost"),
        "colab": (["import google.colab\nsetups = 16"], "ModuleNotFoundError"),
        "inside": ([in_a_function], "ModuleNotFoundError"),
        "no-file": (["setups = float(open('setups.txt').read())"], "FileNotFoundError"),
        "version": (["import math\nsetups = math.gone(16)"], "AttributeError"),
        "mended-below": (["setups = 15", "setups = 16"], "another cell"),
        "scratch": (["setups = 16", "setups = 365 / 15"], "passes"),
    }
    for student, (cells, _) in cases.items():
        hand_in(course, student, with_answer(course, student, *cells))
    for student, outcome, above, answer, in_the_test in (
        ("stale", "ModuleNotFoundError", ["days = 200", "import google.colab\ndays = 240"], "setups = days / 15", ""),
        ("unrelated", "lost", ["import google.colab"], "setups = 240 / cycel", ""),
        ("command", "passes", ["files = !ls\ndays = 240"], "setups = days / 15", ""),
        ("in-the-test", "another cell", [], "setups = ...", "\nsetups = 16"),
    ):
        notebook, cases[student] = with_answer(course, student, answer), ([], outcome)
        notebook.cells[3].source += in_the_test
        notebook.cells[2:2] = map(new_code_cell, above)
        hand_in(course, student, notebook)
    mark(course)
    mark_by_hand(course, *cases)
    marks = mark(course)
    for student, (_, outcome) in cases.items():
        total = {"passes": "16.0", "lost": "15.0"}.get(outcome, "")
        assert (student, marks[student]["total"]) == (student, total)
        assert total or outcome in marks[student]["attention"]


def test_a_students_other_files_lie_beside_the_notebook(course, tmp_path):
    def work(student):
        return with_answer(course, student, "import mytools\nsetups = mytools.DAYS / 15")

    tools, ids = b"DAYS = 240", ["s0", "s1", "s2"]
    reading = b"DAYS = int(open('data/days.txt').read())"
    inside = {"lab/mine.ipynb": work("s1"), "lab/mytools.py": reading, "lab/data/days.txt": b"240"}
    files = {
        "name0_700_9001_mine.ipynb": work("s0"),
        "name0_700_9002_mytools.py": tools,
        "name1_701_9003_work.zip": classes.zipped(inside),
        "name2_702_9004_mine-1.ipynb": work("s2"),
        "name2_702_9005_mytools-1.py": tools,
    }
    (tmp_path / "download.zip").write_bytes(classes.zipped(files))
    (tmp_path / "grades.csv").write_bytes(classes.canvas_gradebook(ids))
    marks = mark(course, "--submissions", tmp_path / "download.zip", "--students", tmp_path / "grades.csv")
    assert [float(marks[each]["automatic"]) for each in ids] == [AUTOMATIC] * 3


def test_every_member_of_a_moodle_group_gets_its_mark_and_its_feedback(course, tmp_path):
    blank = (course / "release/lab1/mine.ipynb").read_bytes()
    files = {
        "Team Red_13_assignsubmission_file/mine.ipynb": work_of(course, "S12"),
        "Team Blue_12_assignsubmission_file/mine.ipynb": blank,
    }
    (tmp_path / "download.zip").write_bytes(classes.zipped(files))
    (tmp_path / "list.csv").write_bytes(TEAMS)
    mark(course, "--submissions", tmp_path / "download.zip", "--students", tmp_path / "list.csv")
    mark_by_hand(course, "s12")
    assert [row["total"] for row in mark(course).values()] == ["16.0", "16.0", "0.0"]
    assert [row["Grade"] for row in classes.rows_of(course / "marks/lab1-upload.csv")] == ["100.00", "100.00", "0.00"]
    assert all("16 out of 16. On Moodle, that is the mark 100.00" in feedback(course, each) for each in ("s11", "s12"))
    with zipfile.ZipFile(course / "marks/lab1-feedback.zip") as archive:
        pages = {name.split("_")[1]: archive.read(name).decode() for name in archive.namelist()}
    assert {number: re.search("for (Team .*?)<", page)[1] for number, page in pages.items()} == {
        "13": "Team Red",
        "12": "Team Blue",
    }
    with gradebook(course) as book:
        assert (book.find_student("s12").last_name, book.find_student("s12").first_name) == (
            "Team Red",
            "Ann One and Bo Two",
        )


def test_a_canvas_group_and_the_grades_that_canvas_already_holds(course, tmp_path, capsys):
    ids = ["s0", "s1", "s2", "s3"]
    export = classes.canvas_gradebook(ids).replace(b",703,", b",3,")
    (grades := tmp_path / "grades.csv").write_bytes(export.replace(b"login1,A,2.00,,", b"login1,A,2.00,EX,"))
    (tmp_path / "download.zip").write_bytes(classes.zipped({"team_3_700_9001_mine.ipynb": work_of(course, "s2")}))
    given = "--submissions", tmp_path / "download.zip", "--students", grades
    assert main([str(course), "--mark", "lab1", *map(str, given)]) == 1
    assert "--groups" in capsys.readouterr().err
    (tmp_path / "groups.csv").write_text("user_id,group_name\ns0,team_3\ns1,team_3\ns2,team_3\n")
    mark(course, *given, "--groups", tmp_path / "groups.csv")
    mark_by_hand(course, "s2")
    marks = mark(course)
    assert [row["total"] for row in marks.values()] == ["16.0", "", "16.0", ""]
    assert "excused" in marks["s1"]["attention"]
    assert [row["ID"] for row in classes.rows_of(course / "marks/lab1-upload.csv")] == ["700", "702"]

    # Our own upload has arrived for one student. For another, someone has entered a different grade.
    export = export.replace(b"login0,A,2.00,,", b"login0,A,2.00,50,").replace(b"login2,A,2.00,,", b"login2,A,2.00,45,")
    grades.write_bytes(export)
    overrule(course, "s2", "lab1-working", 2)
    marks = mark(course)
    assert [row["total"] for row in marks.values()] == ["15.0", "15.0", "", ""]
    assert "already has the grade 45" in marks["s2"]["attention"]
    assert mark(course, "--accept", "s0")["s2"]["total"] == ""
    assert mark(course, "--accept", "s2")["s2"]["total"] == "15.0"


def test_drafts_too_much_credit_and_lost_submissions_in_another_language(course, tmp_path):
    def download(*students):
        names = (f"Kind {each}_{each}_assignsubmission_file/mine.ipynb" for each in students)
        (tmp_path / "download.zip").write_bytes(classes.zipped({n: work_of(course, f"s{n[5]}") for n in names}))
        return "--submissions", tmp_path / "download.zip"

    def worksheet(*statuses):
        rows = [(number, f"Kind {number}", f"s{number}", status) for number, status in enumerate(statuses, 1)]
        (tmp_path / "list.csv").write_bytes(classes.translated_worksheet(LANGUAGES["de"], rows))
        return "--students", tmp_path / "list.csv"

    def totals(*options):
        return [row["total"] for row in mark(course, *options).values()]

    mark(course, *download(1, 2, 3), *worksheet("Abgegeben", "Abgegeben - 2 Tage zu spät", "Entwurf (nicht abgegeben)"))
    mark_by_hand(course, "s1", "s2", "s3")
    assert totals() == ["16.0", "16.0", ""]
    assert [row["Bewertung"] for row in classes.rows_of(course / "marks/lab1-upload.csv")] == ["20,00", "20,00", ""]
    assert totals(*worksheet("Abgegeben", "Abgegeben", "Erneut geöffnet")) == ["", "", ""]
    assert totals("--submitted-status", "Abgegeben") == totals() == ["16.0", "16.0", ""]

    overrule(course, "s1", "lab1-working", 3, extra_credit=1)
    marks = mark(course, *download(1, 3))
    assert "The total is 17" in marks["s1"]["attention"]
    assert "no longer has" in marks["s2"]["attention"]
    assert [row["total"] for row in marks.values()] == ["", "", ""]
    assert totals(*download(1, 2, 3))[1] == "16.0"


def test_an_english_draft_is_a_doubt_and_the_feedback_names_the_questions(course, tmp_path):
    worksheet = classes.moodle_worksheet(["s0"]).replace(b"Submitted for grading", b"Draft (not submitted)")
    (tmp_path / "list.csv").write_bytes(worksheet)
    hand_in(course, "s0", work_of(course, "s0"))
    mark(course, "--students", tmp_path / "list.csv")
    mark_by_hand(course, "s0")
    row = mark(course)["s0"]
    assert (row["total"], "may be a draft" in row["attention"]) == ("", True)
    page = feedback(course, "s0")
    assert "Why is the machine idle?" in page
    assert "<strong>Bound</strong> (1 of 10): the lower bound" in page


@pytest.mark.parametrize("others", [[], ["s2"]])
def test_a_dead_kernel_is_named_and_marking_nobody_is_an_error(course, others, capsys):
    hand_in(course, "s1", with_answer(course, "s1", "import os\nos._exit(1)"))
    for student in others:
        hand_in(course, student, work_of(course, student))
    assert main([str(course), "--mark", "lab1"]) == (0 if others else 1)
    assert "NOT MARKED: In mine.ipynb, the kernel died in the cell setups_check-answer" in capsys.readouterr().out
