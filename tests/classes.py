"""A class that hands in its notebooks, and the files in which a learning platform passes them on."""

import csv
import io
import json
import os
import re
import subprocess
import sys
import sysconfig
import zipfile

import nbformat

from elsp_teach import exercises
from tests.lessons.reading import LESSONS, exercise_cells, solution_code


def nbgrader(course, *arguments):
    path = os.pathsep.join([sysconfig.get_path("scripts"), *os.get_exec_path()])  # nbgrader runs alembic
    command = [sys.executable, "-m", "nbgrader", *arguments]
    done = subprocess.run(command, cwd=course, env=os.environ | {"PATH": path}, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def answered(released, student_id, lab="lab1", **own_answers):
    """The released notebook with every answer right, and explanations that only this student gives."""
    notebook = nbformat.read(released, as_version=4)
    answers = exercises.lab_task(lab, student_id).answers | own_answers
    for cell in notebook.cells:
        role = cell.metadata.get("nbgrader", {})
        cell.source = cell.source.replace('student_id = "example"', f"student_id = {student_id!r}")
        if released.stem in LESSONS and role.get("solution") and "exercise" in cell.metadata:
            blank, _, check = cell.source.rpartition("\n")
            cell.source = f"{blank}\n{solution_code(exercise_cells(released.stem)[cell.metadata.exercise])}\n{check}"
        elif role.get("solution") and role["grade"]:
            cell.source = f"# In the plant of {student_id}, the longest cycle belongs to the cheapest stock."
        elif role.get("solution"):
            cell.source = re.sub(r"(?m)^(\w+) = \.\.\.", lambda name: f"{name[1]} = {answers[name[1]]!r}", cell.source)
    return notebook


def place(notebook, grade_id):
    return [cell.metadata.get("nbgrader", {}).get("grade_id") for cell in notebook.cells].index(grade_id)


def zipped(files):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content if isinstance(content, bytes) else json.dumps(content))
    return file.getvalue()


def moodle_worksheet(ids, late=()):
    """The students' numbers in the download are 700, 701 and so on."""
    lines = [
        'Identifier,"Full name","ID number",Status,Grade,"Maximum grade","Last modified (grade)","Feedback comments"'
    ]
    for number, each in enumerate(ids):
        status = "Submitted for grading" + " - 3 hours late" * (each in late)
        lines.append(f'"Participant {700 + number}","=Name, {number}",{each},"{status}",,25.00,-,"two\nlines"')
    return ("\ufeff" + "\r\n".join(lines) + "\r\n").encode()


def canvas_gradebook(ids):
    lines = [
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (4),Lab 1 (5),Final Score",
        ",,,,,Manual Posting,Manual Posting,",
        "    Points Possible,,,,,3.00,50.00,(read only)",
        *(f'"Name, {number}",{700 + number},{each},login{number},A,2.00,,66.67' for number, each in enumerate(ids)),
        '"Student, Test",99,,f00,A,,,',
    ]
    return "\n".join(lines).encode()


def translated_worksheet(words, students):
    """`words` has the headings and the word for a participant. Each student is a number, a name, an ID and the rest."""
    headings, participant = words
    lines = [headings]
    for number, name, student_id, *between in students:
        cells = [f"{participant}{number}", name, student_id, f"{number}@example.org", *between, "", "20,00", "-", "-"]
        lines.append(",".join(f'"{cell}"' for cell in cells))
    return ("\ufeff" + "\n".join(lines) + "\n").encode()


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def marks_of(course, assignment="lab1"):
    return {row["id"].lstrip("'") or row["name"]: row for row in rows_of(course / "marks" / f"{assignment}.csv")}
