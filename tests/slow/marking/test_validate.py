"""nbgrader's Validate button succeeds only for a notebook that is finished."""

import nbformat
import pytest
from nbgrader.validator import Validator

from elsp_teach.cli import main
from tests import classes
from tests.lessons.reading import exercise_cells, solution_code

LESSON = "02_independent_solution"


@pytest.mark.parametrize("is_an_assignment", [False, True])
def test_it_fails_for_a_missing_answer_or_a_crash(tmp_path, is_an_assignment):
    if is_an_assignment:
        main([str(tmp_path), "--assignment", "lab", "--lessons", "02"])
        classes.nbgrader(tmp_path, "generate_assignment", "lab")
    else:
        main([str(tmp_path / "release" / "lab"), "--lessons", "02", "--no-open"])
    notebook = nbformat.read(path := tmp_path / "release" / "lab" / f"{LESSON}.ipynb", as_version=4)

    def complaint():
        nbformat.write(notebook, path)
        return "".join(each["raw_error"] for each in Validator().validate(str(path)).get("failed", []))

    assert "Not attempted" in complaint()
    for cell in notebook.cells:
        if cell.cell_type == "code" and (name := cell.metadata.get("exercise")):
            cell.source = f"{solution_code(exercise_cells(LESSON)[name])}\n{cell.source.splitlines()[-1]}"
    assert complaint() == ""
    notebook.cells.insert(3, nbformat.v4.new_code_cell("1 / 0"))
    assert "stops with ZeroDivisionError" in complaint()
