"""An instructor's routine in the real nbgrader: download, mark, mark by hand, mark again, and upload."""

import io
import re
import shutil
import subprocess
import sys
import zipfile

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell
from playwright.sync_api import expect, sync_playwright

from elsp_teach.cli import main
from elsp_teach.instructor import colab
from tests import classes
from tests.browser.driving import CHROMIUM, QUIET
from tests.classes import place
from tests.lab import running_lab
from tests.samples import ROOT
from tests.slow.marking.routine import AUTOMATIC, BY_HAND, hand_in, mark, mark_by_hand, work_of


def test_moodle_from_the_download_to_the_upload_and_a_resubmission(course, tmp_path):
    ids = ["0231234", "s2", "s3", "s4"]
    (worksheet := tmp_path / "worksheet.csv").write_bytes(classes.moodle_worksheet(ids, late=["s2"]))
    files = {
        "Name 0_700_assignsubmission_file/mine.ipynb": work_of(course, ids[0]),
        "Name 1_701_assignsubmission_file_/work.zip": classes.zipped(
            {"a/mine (1).ipynb": work_of(course, "s2", busy_hours=144)}
        ),
        "Name 2_702_assignsubmission_file_mine.ipynb": work_of(course, "s3"),
    }
    (download := tmp_path / "download.zip").write_bytes(classes.zipped(files))
    marks = mark(course, "--submissions", download, "--students", worksheet)
    assert [(row["automatic"], row["by_hand"], row["total"]) for row in marks.values()] == [
        ("8.0", "", ""), ("5.0", "", ""), ("8.0", "", ""), ("", "", ""),
    ]  # fmt: skip
    assert (marks["s2"]["name"], marks["s4"]["attention"]) == ("'=Name, 1", "There is no submission.")
    assert re.search("LATE.*3 hours late.*by hand: question-2", marks["s2"]["attention"])
    assert (course / "marks/lab1-upload.csv").read_bytes() == worksheet.read_bytes()

    mark_by_hand(course, *ids[:3])
    (course / "marks/lab1.csv").write_text("my own notes")
    ran = (course / "autograded/s2/lab1/mine.ipynb").stat().st_mtime_ns
    assert [row["total"] for row in mark(course).values()] == ["16.0", "13.0", "16.0", ""]
    assert (course / "autograded/s2/lab1/mine.ipynb").stat().st_mtime_ns == ran
    assert (course / "marks/lab1 edited.csv").read_text() == "my own notes"
    assert [row["Grade"] for row in classes.rows_of(course / "marks/lab1-upload.csv")] == [
        "25.00",
        "20.31",
        "25.00",
        "",
    ]
    with zipfile.ZipFile(course / "marks/lab1-feedback.zip") as archive:
        page = archive.read("Participant_701_assignsubmission_file_/feedback-lab1.html").decode()
    assert all(words in page for words in ("13 out of 16", "Those are days, not hours.", "&lt;b&gt;On lab1-working"))
    assert not re.search("_verdict|busy_check|1152|rubric|one point each|key", page)

    changed = files["Name 2_702_assignsubmission_file_mine.ipynb"]
    changed.cells[place(changed, "lab1-working")].source = "A better explanation."
    download.write_bytes(classes.zipped(files))
    marks = mark(course, "--submissions", download, "--students", worksheet)
    assert [row["total"] for row in marks.values()] == ["16.0", "13.0", "", ""]
    assert marks["s3"]["attention"] == "To be marked by hand: lab1-working."
    (withdrawn,) = classes.rows_of(course / "marks/lab1-withdrawn.csv")
    assert (withdrawn["id"], withdrawn["comment"]) == ("s3", "<b>On lab1-working")


def test_canvas_with_doubts_that_the_instructor_settles(course, tmp_path):
    ids = ["0231234", "s2", "s3", "s4"]
    (gradebook := tmp_path / "grades.csv").write_bytes(classes.canvas_gradebook(ids))
    files = {
        "name0_700_9001_mine.ipynb": work_of(course, ids[0]),
        "name1_LATE_701_9002_mine.ipynb": work_of(course, "s2", setups=1),
        "name1_LATE_701_9003_mine-1.ipynb": work_of(course, "s2"),
        "name2_702_9004_mine.ipynb": work_of(course, "s3"),
        "name3_703_9005_mine.ipynb": work_of(course, "s3"),
    }
    zipfile.ZipFile(io.BytesIO(classes.zipped(files))).extractall(tmp_path / "unpacked")
    mark(course, "--submissions", tmp_path / "unpacked", "--students", gradebook)
    mark_by_hand(course, *ids)
    marks = mark(course)
    assert [(row["automatic"], row["total"]) for row in marks.values()] == [
        ("8.0", "16.0"), ("8.0", ""), ("8.0", ""), ("4.0", ""),
    ]  # fmt: skip
    assert re.search("mine-1.ipynb was marked.*LATE", marks["s2"]["attention"])
    assert "is the same as that of s4" in marks["s3"]["attention"]
    assert "has the ID s3, but was marked against the plant of s4" in marks["s4"]["attention"]
    mark(course, "--accept", "S2", "s3")
    assert [row["total"] for row in mark(course).values()] == ["16.0", "16.0", "16.0", ""]
    uploaded = [row["Lab 1 (5)"] for row in classes.rows_of(course / "marks/lab1-upload.csv")]
    assert uploaded == ["50.00", "50.00", "50.00"]


def test_odd_submissions_get_their_right_marks_or_none(course, tmp_path):
    def without_metadata(notebook):
        for number, cell in enumerate(notebook.cells):
            cell.metadata, cell.id = {}, f"new-{number}"

    def with_a_copied_and_a_retyped_answer(notebook):
        notebook.cells.insert(at := place(notebook, "lab1-box-answer"), notebook.cells[at])
        del notebook.cells[place(notebook, "lab1-box")]
        at = place(notebook, "lab1-whole-answer")
        notebook.cells[at] = new_code_cell(notebook.cells[at].source.rpartition("\n")[0])

    def with_prose_below_its_box(notebook):
        notebook.cells[at := place(notebook, "lab1-working")].source = "YOUR ANSWER HERE"
        notebook.cells.insert(at + 1, new_markdown_cell("Here is my working."))

    def with_a_changed_check(notebook):
        notebook.cells[1].source = notebook.cells[1].source.replace("240 / 15", "3")
        notebook.cells[2].source = notebook.cells[2].source.replace("16", "3")

    def with_a_warning(notebook):
        wrapper = "class Noisy:\n    def __array__(self, *_, **__):\n        print('!', file=sys.stderr)\n"
        notebook.cells[2].source = f"import sys, numpy\n{wrapper}        return numpy.array(16.0)\nsetups = Noisy()"

    def with_an_endless_loop(notebook):
        notebook.cells[2].source = "while True:\n    pass"

    def with_numbers_above_their_cell(notebook):
        at = place(notebook, "lab1-bound-answer")
        typed, notebook.cells[at].source = notebook.cells[at].source, blank.cells[at].source
        notebook.cells.insert(at, new_code_cell(typed.rpartition("\n")[0]))

    def with_a_name_from_further_down(notebook):
        notebook.cells[2].source = notebook.cells[2].source.replace("16", "my_result")
        notebook.cells.append(new_code_cell("my_result = 16"))

    blank = nbformat.read(course / "release/lab1/mine.ipynb", as_version=4)
    changes = {
        without_metadata: AUTOMATIC,
        with_a_copied_and_a_retyped_answer: AUTOMATIC,
        with_prose_below_its_box: AUTOMATIC,
        with_a_warning: AUTOMATIC,
        with_a_changed_check: AUTOMATIC - 1,
        with_an_endless_loop: AUTOMATIC - 1,
        with_numbers_above_their_cell: AUTOMATIC - 1,
        with_a_name_from_further_down: AUTOMATIC - 1,
    }
    for change in changes:
        change(notebook := work_of(course, change.__name__))
        hand_in(course, change.__name__, notebook).chmod(0o444)
    for cell in blank.cells:
        cell.metadata["tags"] = ["skip-execution"]
    hand_in(course, "blank", blank)
    hand_in(course, "elsewhere", blank).with_name("answers.pdf").write_bytes(b"%PDF")
    hand_in(course, "231234", work_of(course, "0231234"))
    hand_in(course, "my work", work_of(course, "s7"))
    hand_in(course, "stranger", work_of(course, "s8"))
    hand_in(course, "damaged", {}).write_text("{")
    ids = [*(change.__name__ for change in changes), "blank", "elsewhere", "0231234", "s7", "damaged"]
    (tmp_path / "class.csv").write_text("\n".join(["Student number", *ids]))
    handed_in = {path: path.read_bytes() for path in course.glob("submitted/*/*/*")}

    marks = mark(course, "--students", tmp_path / "class.csv", "--seconds", 10)
    assert [float(marks[change.__name__]["automatic"]) for change in changes] == list(changes.values())
    assert all("lab1-working" in marks[change.__name__]["attention"] for change in changes)
    assert "setups-answer was stopped" in marks["with_an_endless_loop"]["attention"].replace("_check", "")
    assert [marks[each]["total"] for each in ("blank", "elsewhere", "damaged", "stranger")] == ["0.0", "", "", ""]
    assert [marks[each]["automatic"] for each in ("0231234", "s7", "stranger")] == ["8.0", "8.0", ""]
    assert "Only the ID typed in it" in marks["s7"]["attention"]
    assert "may be in another cell" in marks["with_numbers_above_their_cell"]["attention"]
    assert "the cells' order" in marks["with_a_name_from_further_down"]["attention"]
    assert "cannot be read" in marks["damaged"]["attention"]
    assert {path: path.read_bytes() for path in course.glob("submitted/*/*/*")} == handed_in

    mark_by_hand(course, *ids[:4])
    shutil.rmtree(course / "repaired")
    marks = mark(course, "--seconds", 10)
    assert [marks[each]["total"] for each in ids[:4]] == ["16.0"] * 4


def test_lab_2_without_metadata_has_full_marks_of_which_exercises_are_a_fifth(tmp_path):
    main([str(tmp_path), "--assignment", "lab1", "--lessons", "05"])
    classes.nbgrader(tmp_path, "generate_assignment", "lab1")
    notebook = classes.answered(released := next(tmp_path.glob("release/lab1/*.ipynb")), "s1", "lab2")
    for cell in notebook.cells:
        cell.metadata = {}
        del cell["id"]
    hand_in(tmp_path, "s1", notebook, released.name)
    assert mark(tmp_path)["s1"]["automatic"] == "5.5"  # the task's 3, and a quarter of its 10


def test_a_notebook_that_is_missing_and_then_comes_back_keeps_its_marks(tmp_path):
    main([str(tmp_path), "--assignment", "lab1", "--lessons", "02", "03"])
    classes.nbgrader(tmp_path, "generate_assignment", "lab1")
    released = sorted(tmp_path.glob("release/lab1/*.ipynb"))
    _, task = (hand_in(tmp_path, "s1", classes.answered(path, "s1"), path.name) for path in released)
    mark(tmp_path)
    mark_by_hand(tmp_path, "s1", notebook=task.stem, questions={"lab1-working": 3, "lab1-recommendation": 3})
    task.rename(tmp_path / "aside")
    marks = mark(tmp_path)["s1"]
    assert (marks["automatic"], marks["total"], "is missing" in marks["attention"]) == ("1.25", "", True)
    (tmp_path / "aside").rename(task)
    assert mark(tmp_path)["s1"]["total"] == "12.5"


def test_a_course_of_version_2_keeps_its_marks(tmp_path):
    old, course = tmp_path / "version2", tmp_path / "course"
    archive = subprocess.run(["git", "archive", "--format=zip", "aa11171"], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip("this copy has no git history")
    zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(old)

    def version_2(*arguments):
        subprocess.run([sys.executable, "-m", "elsp_teach.cli", course, *arguments], cwd=old, check=True)

    version_2("--assignment", "lab1", "--lessons", "03")
    classes.nbgrader(course, "generate_assignment", "lab1")
    notebook = classes.answered(released := next(course.glob("release/lab1/*.ipynb")), "s1")
    notebook.cells.insert(place(notebook, "lab1-working") + 1, new_markdown_cell("And one more thing."))
    hand_in(course, "s1", notebook, released.name)
    version_2("--mark", "lab1")
    assert (course / "grades.csv").exists()
    mark_by_hand(course, "s1", notebook=released.stem, questions={"lab1-working": 3, "lab1-recommendation": 1})
    assert [mark(course)["s1"][each] for each in ("by_hand", "total")] == ["4.0", "10.5"]


def test_a_marker_follows_the_guide_in_a_browser(course, tmp_path):
    hand_in(course, "s1", work_of(course, "s1"))
    mark(course)
    command = [sys.executable, "-m", "jupyterlab", "--allow-root"]
    with running_lab(course, tmp_path, command) as address, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET).new_page()
        page.set_default_timeout(90_000)
        page.goto(address)
        page.get_by_role("menuitem", name="Nbgrader").click()
        page.get_by_role("menuitem", name="Formgrader").click()
        formgrader = page.frame_locator("iframe").last
        for link in "Manual Grading", "lab1", "mine", "Submission #1":
            formgrader.get_by_role("link", name=link, exact=True).click()
        expect(formgrader.get_by_text("A secret rubric.")).to_be_visible(timeout=60_000)
        expect(formgrader.get_by_text("The cheapest common cycle is").first).to_be_visible()
        page.wait_for_load_state("networkidle")
        for box, text in *((f"input[id='{each}']", "2") for each in BY_HAND), ("[id='lab1-working-comment']", "Why?"):
            with page.expect_response(lambda response: response.request.method == "PUT"):
                formgrader.locator(box).fill(text)
                formgrader.locator(box).blur()
    assert mark(course)["s1"]["total"] == "14.0"
    assert "Why?" in (course / "marks/lab1-feedback/s1.html").read_text("utf-8")


@pytest.mark.parametrize(
    "option", [[], ["--colab", "https://github.com/example/course"]], ids=["ordinary", "for Colab"]
)
def test_a_copy_for_colab_is_marked_as_colab_saves_it(tmp_path, option):
    main([str(tmp_path), "--assignment", "lab1", "--lessons", "05", *option])
    classes.nbgrader(tmp_path, "generate_assignment", "lab1")
    notebook = classes.answered(released := next(tmp_path.glob("release/lab1/*.ipynb")), "s1", "lab2")
    if not option:
        notebook = nbformat.from_dict(colab.copy_of(notebook, colab.Repository("example/course", "")))
    for cell in notebook.cells:
        cell.metadata = {"id": cell.pop("id")}
    hand_in(tmp_path, "s1", notebook, released.name)
    marks = mark(tmp_path)["s1"]
    assert marks["automatic"] == "5.5"
    assert marks["attention"].startswith("To be marked by hand")
