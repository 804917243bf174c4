"""An assignment's whole life in the real nbgrader."""

import csv
import functools

import nbformat
import pytest

from elsp_teach.cli import main
from tests import classes
from tests.lessons.reading import LESSONS, exercise_cells, solution_code

MARKED = ["02_independent_solution", "07_constraints_and_settings"]  # numbers, letters, formulas and random operators


@pytest.fixture
def nbgrader(tmp_path, monkeypatch):
    for name in "JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "IPYTHONDIR":
        monkeypatch.setenv(name, str(tmp_path / name))
    return functools.partial(classes.nbgrader, tmp_path)


def submit(course, student, answer):
    """Hand in the released notebooks. `answer(place, solution)` is the code that goes above each exercise's check."""
    folder = course / "submitted" / student / "lab"
    folder.mkdir(parents=True)
    place = 0
    for lesson in MARKED:
        notebook = nbformat.read(course / "release" / "lab" / f"{lesson}.ipynb", as_version=4)
        for cell in notebook.cells:
            if cell.metadata.get("nbgrader", {}).get("solution"):
                blank, _, check = cell.source.rpartition("\n")
                solution = solution_code(exercise_cells(lesson)[cell.metadata.exercise])
                cell.source, place = f"{blank}\n{answer(place, solution)}\n{check}", place + 1
        nbformat.write(notebook, folder / f"{lesson}.ipynb")


def test_full_part_and_no_marks(tmp_path, nbgrader):
    assert main([str(tmp_path), "--assignment", "lab", "--lessons", *MARKED, "--points", "2"]) == 0
    nbgrader("generate_assignment", "lab")
    submit(tmp_path, "perfect", lambda place, solution: solution)
    submit(tmp_path, "half", lambda place, solution: solution if place % 2 else "1 / 0" * (place == 0))
    submit(tmp_path, "untouched", lambda place, solution: "")
    nbgrader("autograde", "lab")
    nbgrader("export")

    with (tmp_path / "grades.csv").open(encoding="utf-8") as file:
        marks = {row["student_id"]: (float(row["score"]), float(row["max_score"])) for row in csv.DictReader(file)}
    count = sum(len(exercise_cells(lesson)) for lesson in MARKED)
    assert marks == {
        "perfect": (2 * count, 2 * count),
        "half": (count // 2 * 2, 2 * count),
        "untouched": (0, 2 * count),
    }


def test_every_lesson_is_released_with_its_blanks_and_without_solutions_or_tests(tmp_path, nbgrader):
    lessons = [lesson for lesson in LESSONS if exercise_cells(lesson)]
    assert main([str(tmp_path), "--assignment", "all", "--lessons", *lessons]) == 0
    nbgrader("generate_assignment", "all")
    for lesson in lessons:
        cells = nbformat.read(tmp_path / "release" / "all" / f"{lesson}.ipynb", as_version=4).cells
        assert not any("_verdict" in cell.source or "<summary>Solution" in cell.source for cell in cells)
        assert not any("_answers" in cell.source or "For full marks" in cell.source for cell in cells)
        assert not any("one point each" in cell.source for cell in cells)
        answers = [cell.source.split() for cell in cells if "nbgrader" in cell.metadata and "exercise" in cell.metadata]
        assert answers == [each[1].source.split() for each in exercise_cells(lesson).values()]
