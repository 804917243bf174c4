"""Type a lab in a browser, download it, mark it, and read the feedback."""

import json
import shutil

import numpy as np
import pytest
from playwright.sync_api import expect

from elsp_teach import exercises
from elsp_teach.cli import main
from tests import classes
from tests.samples import ROOT
from tests.slow.marking.routine import gradebook
from tests.slow.site.coding import PATIENT, open_lesson, press, run, store
from tests.slow.site.test_my_work import all_solved, download
from tests.slow.site.test_practice_and_labs import get_task

LABS = {"lab1": "03", "lab2": "05", "lab3": "08"}
FULL = {"lab1": 2.5 + 4, "lab2": 2.5 + 3, "lab3": 2.5 + 3}  # the exercises' fifth, and the task's automatic rows
RELEASED = ROOT / "tests/released/version3/my-work.zip"  # of the student s3, with every answer right


def type_the_lab(page, lab, student):
    """Every number is right, except that the last one is left blank."""
    task = exercises.lab_task(lab, student)
    open_lesson(page, LABS[lab])
    get_task(page, student)
    *asked, last = [name for row in task.rubric for name in row.quantities or ()]
    lines = [f"{name} = {np.asarray(task.answers[name]).tolist()!r}" for name in asked]
    run(page, lab, "\n".join([*lines, f"{last} = ..."]))
    for row in (each for each in task.rubric if not (each.quantities or each.is_code)):
        page.get_by_label(row.heading).fill(f"My {row.name} costs $5 or $6. <b>")
    expect(page.locator(".hand-in")).to_contain_text("Download my work")
    expect(page.get_by_label("Your earlier text")).to_be_hidden()
    if lab == "lab3":
        live = page.locator(".live")
        live.get_by_role("combobox").select_option("lab3")
        live.get_by_role("spinbutton", name="population").fill("20")
        live.get_by_role("spinbutton", name="generations").fill("5")
        press(live, "Ten seeds")
        expect(live).to_contain_text(f"Your runs on the plant of {student}: 10", **PATIENT)
    return task, [row for row in task.rubric if row.quantities][-1].points


@pytest.mark.parametrize("lab", LABS)
def test_the_downloaded_file_gets_the_marks_of_a_notebook(new_device, tmp_path, lab):
    page, course = new_device(), tmp_path / "course"
    open_lesson(page, "01")
    store(page, all_solved())
    task, left_blank = type_the_lab(page, lab, "S1")
    assert main([str(course), "--assignment", lab, "--lessons", LABS[lab]]) == 0
    classes.nbgrader(course, "generate_assignment", lab)
    for student, file in ("s1", download(page, tmp_path)), ("s3", RELEASED):
        (course / "submitted" / student / lab).mkdir(parents=True)
        shutil.copy(file, course / "submitted" / student / lab)
    assert main([str(course), "--mark", lab]) == 0

    (released,) = course.glob(f"release/{lab}/*.ipynb")
    by_hand = [row for row in task.rubric if not row.quantities]
    with gradebook(course) as book:
        for student in "s1", "s3":
            for row in by_hand:
                book.find_grade(f"{lab}-{row.name}", released.stem, lab, student).manual_score = row.points
        book.db.commit()
    assert main([str(course), "--mark", lab]) == 0
    marks = classes.marks_of(course, lab)
    assert [float(marks[each]["automatic"]) for each in ("s1", "s3")] == [FULL[lab] - left_blank, FULL[lab]]
    assert [(row["total"], row["attention"]) for row in marks.values()] == [(str(12.5 - left_blank), ""), ("12.5", "")]
    feedback = (course / f"marks/{lab}-feedback/s1.html").read_text("utf-8")
    assert f"{12.5 - left_blank:g} out of 12.5" in feedback
    assert "Exercise 1: " in feedback

    for student in "s1", "s3":
        cells = json.loads((course / "autograded" / student / lab / released.name).read_bytes())["cells"]
        seen = {cell["metadata"].get("nbgrader", {}).get("grade_id"): cell for cell in cells}
        for row in by_hand:
            cell = seen[f"{lab}-{row.name}"]
            if row.is_code:
                assert "".join(cell["source"]).count("20 members") == 10
                assert ["image/png" in output["data"] for output in cell["outputs"]] == [True]
            else:
                written = f"My {row.name} costs $5 or $6. <b>" if student == "s1" else f"All I have to say on {lab}."
                assert "".join(cell["source"]) == f"*From the site:*\n\n    {written}"


def test_text_from_the_single_box_of_version_3_is_still_on_the_page(new_device):
    page = new_device()
    open_lesson(page, "03")
    store(page, {"text:lab1": "Written last term."})
    page.reload()
    expect(page.get_by_label("Your earlier text")).to_have_value("Written last term.")
    expect(page.get_by_label("Your earlier text")).to_be_visible()
