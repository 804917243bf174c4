"""The steps of an instructor's routine, on a small course of their own."""

import json
import re

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell
from nbgrader.api import Gradebook

from elsp_teach.cli import main
from tests import classes
from tests.classes import marks_of
from tests.lessons.reading import LESSONS
from tests.samples import ROOT

BY_HAND = {"question-2": 2, "lab1-working": 3, "lab1-recommendation": 3}
AUTOMATIC = 1 + 3 + 4  # the exercise, the hidden check and the task


def examples(page, section):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8").partition(section)[2]
    return re.findall(r"```python\n(.*?)```", text, re.S)[:2]


def make_course(tmp_path):
    """An instructor's own lesson: the guides' examples of questions of one's own, and then lab 1's task."""
    definition, answer = examples("instructors.md", "## Your own exercises")
    blank, check = examples("marking.md", "## Questions of your own")
    cells = LESSONS["03_basic_period_and_k_bounds"].cells
    own = [
        new_code_cell("from elsp_teach import exercises"),
        new_code_cell(definition, metadata={"tags": ["definition"]}),
        new_code_cell(answer, metadata={"tags": ["exercise"]}),
        new_code_cell(blank),
        new_code_cell(check, metadata={"tags": ["hidden-check", "points-3"]}),
        new_markdown_cell("Why is the machine idle?"),
        new_markdown_cell("A secret rubric.", metadata={"tags": ["by-hand", "points-2"]}),
        *cells[next(number for number, cell in enumerate(cells) if "lab_task(" in cell.source) :],
    ]
    nbformat.write(
        nbformat.v4.new_notebook(cells=own, metadata=LESSONS["00_start_here"].metadata), tmp_path / "mine.ipynb"
    )
    assert main([str(tmp_path / "course"), "--assignment", "lab1", "--lessons", str(tmp_path / "mine.ipynb")]) == 0
    classes.nbgrader(tmp_path / "course", "generate_assignment", "lab1")
    assert not re.search("secret rubric|busy_check", (tmp_path / "course/release/lab1/mine.ipynb").read_text("utf-8"))
    return tmp_path / "course"


def work_of(course, student, **answers):
    return classes.answered(course / "release/lab1/mine.ipynb", student, **{"setups": 16, "busy_hours": 1152} | answers)


def hand_in(course, folder, notebook, name="mine.ipynb"):
    (path := course / "submitted" / folder / "lab1" / name).parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(notebook))
    return path


def mark(course, *options):
    assert main([str(course), "--mark", "lab1", *map(str, options)]) == 0
    return marks_of(course)


def mark_by_hand(course, *students, notebook="mine", questions=BY_HAND):
    with Gradebook(f"sqlite:///{course / 'gradebook.db'}", "elsp") as book:
        for student in students:
            for question, points in questions.items():
                book.find_grade(question, notebook, "lab1", student).manual_score = points
                book.find_comment(question, notebook, "lab1", student).manual_comment = f"<b>On {question}"
        book.db.commit()


def gradebook(course):
    return Gradebook(f"sqlite:///{course / 'gradebook.db'}", "elsp")


def overrule(course, student, question, points, **others):
    with gradebook(course) as book:
        grade = book.find_grade(question, "mine", "lab1", student)
        grade.manual_score, grade.extra_credit = points, others.get("extra_credit")
        book.db.commit()


def feedback(course, student):
    return (course / "marks" / "lab1-feedback" / f"{student}.html").read_text("utf-8")
