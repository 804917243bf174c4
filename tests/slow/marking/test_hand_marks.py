"""A marker's work holds for what it was given for, whatever happens between two runs."""

import copy
import io
import itertools
import os
import shutil
import subprocess
import sys
import zipfile

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell

from elsp_teach.cli import main
from elsp_teach.instructor.marking import engine, run
from tests import classes
from tests.classes import place
from tests.samples import ROOT
from tests.slow.marking.routine import feedback, gradebook, hand_in, mark, mark_by_hand, overrule, work_of


def with_working(course, working, student="s1"):
    notebook = work_of(course, student)
    notebook.cells[2].source = notebook.cells[2].source.replace("16", "days / cycle")
    notebook.cells.insert(2, new_code_cell(working))
    return notebook


def test_an_overruled_test_follows_the_cells_that_its_answer_uses(course):
    hand_in(course, "s1", with_working(course, "days, cycle = 365, 15"))
    mark(course)
    mark_by_hand(course, "s1")
    overrule(course, "s1", "setups_check", 0.5)

    unrelated = with_working(course, "days, cycle = 365, 15")
    unrelated.cells.insert(2, new_code_cell("something_else = 1"))
    hand_in(course, "s1", unrelated)
    assert mark(course)["s1"]["total"] == "15.5"
    hand_in(course, "s1", with_working(course, "days, cycle = 240, 15"))
    assert mark(course)["s1"]["total"] == "16.0"
    hand_in(course, "s1", with_working(course, "days, cycle = 7, 15"))
    row = mark(course)["s1"]
    assert (row["total"], "a marker gave points has changed" in row["attention"]) == ("", True)
    hand_in(course, "s1", unrelated)
    assert mark(course)["s1"]["total"] == "15.5"


def test_nbgraders_own_autograde_withdraws_nothing_and_its_scores_are_not_trusted(course, capsys):
    notebook = work_of(course, "s1")
    notebook.cells.insert(3, new_code_cell("setups = 0"))
    notebook.cells.insert(place(notebook, "lab1-working") + 1, new_markdown_cell("And more."))
    hand_in(course, "s1", notebook)
    mark(course)
    mark_by_hand(course, "s1")
    classes.nbgrader(course, "autograde", "lab1", "--force")
    assert mark(course)["s1"]["total"] == "16.0"
    assert "withdrawn" not in capsys.readouterr().out


def test_a_stop_at_any_step_of_a_run_loses_nothing(course, tmp_path, monkeypatch):
    """One explanation has changed. A stop comes as each function of the marking first begins, and as it ends."""
    notebook = work_of(course, "s1")
    (tmp_path / "list.csv").write_bytes(classes.moodle_worksheet(["s1"]))
    download = tmp_path / "download.zip"
    given = ["--mark", "lab1", "--submissions", str(download), "--students", str(tmp_path / "list.csv")]
    download.write_bytes(classes.zipped({"Name 0_700_assignsubmission_file/mine.ipynb": notebook}))
    assert main([str(course), *given]) == 0
    mark_by_hand(course, "s1")
    notebook.cells[place(notebook, "lab1-working")].source = "A better explanation."
    download.write_bytes(classes.zipped({"Name 0_700_assignsubmission_file/mine.ipynb": notebook}))

    finished = shutil.copytree(course, tmp_path / "finished")
    assert main([str(finished), *given]) == 0

    def quick_nbgrader(assignment, student_id, seconds):
        """What the real one does to the folders. No automatic score has changed."""
        shutil.rmtree(assignment.folder("autograded", student_id), ignore_errors=True)
        _halfway()
        shutil.copytree(finished / "autograded/s1/lab1", assignment.folder("autograded", student_id))
        return ""

    monkeypatch.setattr(engine, "_nbgrader", quick_nbgrader)
    monkeypatch.setattr(run, "ThreadPoolExecutor", InThisThread)
    for stop in itertools.count():
        again = shutil.copytree(course, tmp_path / f"stop-{stop}")
        sys.setprofile(stopping_at(stop))
        try:
            status = main([str(again), *given])
        finally:
            sys.setprofile(None)
        assert main([str(again), *given]) == 0
        assert classes.marks_of(again)["s1"]["attention"] == "To be marked by hand: lab1-working.", stop
        assert comments_in(again) == ["On question-2", "On lab1-recommendation"], stop
        tables = [classes.rows_of(path) for path in again.glob("marks/*withdrawn*")]
        assert [[(row["question"], row["mark"]) for row in rows] for rows in tables] == [[("lab1-working", "3.0")]], (
            stop
        )
        if status == 0:
            break
    assert stop > 40


def comments_in(course):
    return [part.partition("<")[0] for part in feedback(course, "s1").split("&lt;b&gt;")[1:]]


def _halfway():
    """A place for a stop."""


STEPS = ("run.py", "downloads.py", "engine.py", "hand_marks.py", "outputs.py", "reports.py", "_saving.py")


def stopping_at(stop):
    seen = set()

    def watch(frame, event, _):
        code = frame.f_code
        is_ours = "elsp_teach" in code.co_filename and code.co_filename.endswith(STEPS) and code.co_name[0] != "<"
        is_a_commit = code.co_name == "commit" and "elsp_teach" in frame.f_back.f_code.co_filename
        if event in ("call", "return") and (is_ours or is_a_commit or code.co_name == "_halfway"):
            seen.add((code, event, is_a_commit and frame.f_back.f_lineno))
            if len(seen) > stop:
                raise KeyboardInterrupt

    return watch


class InThisThread(run.ThreadPoolExecutor):
    def submit(self, work, *arguments):
        return super().submit(lambda done: done, work(*arguments))


def test_a_course_of_version_3_keeps_its_marks_acceptances_and_withdrawn_marks(tmp_path):
    old, course = tmp_path / "version3", tmp_path / "course"
    archive = subprocess.run(["git", "archive", "--format=zip", "38d73b4"], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip("this copy has no git history")
    zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(old)

    def version_3(*arguments):
        command = [sys.executable, "-m", "elsp_teach.cli", course, *arguments]
        subprocess.run(command, cwd=old, check=True, env=os.environ | {"PYTHONPATH": str(old)})

    version_3("--assignment", "lab1", "--lessons", "03")
    classes.nbgrader(course, "generate_assignment", "lab1")
    released = next(course.glob("release/lab1/*.ipynb"))
    first = classes.answered(released, "s1", lower_bound=1.0)
    first.cells.insert(place(first, "lab1-bound-answer") - 1, new_code_cell("lower_bound = 2"))
    hand_in(course, "s1", first, released.name)
    hand_in(course, "s1", {}, "damaged.ipynb").write_text("{")
    shutil.copy(ROOT / "tests/released/version3/my-work.zip", hand_in(course, "s3", {}, "my-work.zip"))
    version_3("--mark", "lab1")
    mark_by_hand(course, "s1", "s3", notebook=released.stem, questions={"lab1-working": 3, "lab1-recommendation": 1})
    second = copy.deepcopy(first)
    second.cells[place(second, "lab1-working")].source = "Another explanation."
    hand_in(course, "s1", second, released.name)
    version_3("--mark", "lab1", "--accept", "s1")
    mark_by_hand(course, "s1", notebook=released.stem, questions={"lab1-working": 2})
    with gradebook(course) as book:
        book.find_grade("lab1-bound", released.stem, "lab1", "s1").manual_score = 0.5
        book.db.commit()

    marks = mark(course)
    assert marks["s1"]["total"] == "9.0"  # 2.5 for the exercises, 3.5 automatic, and 3 by hand
    assert (marks["s3"]["automatic"], marks["s3"]["by_hand"]) == ("6.5", "4.0")
    assert "marking.running" in (course / "nbgrader_config.py").read_text()
    hand_in(course, "s1", first, released.name)
    assert mark(course)["s1"]["by_hand"] == "4.0"
