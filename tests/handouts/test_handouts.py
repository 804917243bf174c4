import re

import nbformat
import pytest

from elsp_teach.cli import main
from elsp_teach.exercises.labs.by_name import LABS
from tests.lessons.reading import LESSONS, every_lesson, exercise_cells, solution_code, tagged


@pytest.fixture(scope="module")
def handed_out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("handout")
    assert main([str(folder), "--no-solutions", "--no-open"]) == 0
    return {path.stem: nbformat.read(path, as_version=4) for path in folder.iterdir()}


@every_lesson
def test_without_solutions_only_the_answers_are_gone(handed_out, lesson):
    cells, original = handed_out[lesson].cells, LESSONS[lesson].cells
    nbformat.validate(handed_out[lesson])
    text = "\n".join(cell.source for cell in cells)
    assert not re.search("<summary>(Solution|What a good answer)|<!--", text)
    assert not any(solution_code(each) in text for each in exercise_cells(lesson).values())
    assert [cell for cell in cells if cell.cell_type == "code"] == [c for c in original if c.cell_type == "code"]
    answers = [cell for cell in original if tagged(cell, "solution") or tagged(cell, "task-answer")]
    assert len(cells) == len(original) - len(answers)
    assert sum(tagged(cell, "hint") for cell in cells) == sum(tagged(cell, "hint") for cell in original)


def test_it_warns_that_kept_lessons_may_hold_solutions(tmp_path, capsys):
    main([str(tmp_path), "--no-open"])
    main([str(tmp_path), "--no-open", "--no-solutions"])
    assert "may still hold its solutions" in capsys.readouterr().out


def test_an_assignment_has_a_test_with_points_for_each_exercise(tmp_path):
    assert (
        main([str(tmp_path), "--assignment", "a", "--lessons", "2", "02", "14_fuzzy_demand_and_cycle", "--points", "3"])
        == 0
    )
    written = sorted((tmp_path / "source" / "a").iterdir())
    assert [path.name[:2] for path in written] == ["02", "14"]
    for path in written:
        notebook = nbformat.read(path, as_version=4)
        nbformat.validate(notebook)
        roles = [cell.metadata.nbgrader for cell in notebook.cells if "nbgrader" in cell.metadata]
        points = dict.fromkeys(exercise_cells(path.stem), 3) | {"validate": 0}
        assert {r.grade_id: r.points for r in roles if r.grade} == points


def test_an_instructors_edits_and_settings_are_kept(tmp_path, capsys):
    command = [str(tmp_path), "--assignment", "a", "--lessons", "01"]
    main(command)
    files = [path for path in tmp_path.rglob("*") if path.is_file()]
    for path in files:
        path.write_text("mine")
    assert main(command) == 0
    assert [path.read_text() for path in files] == ["mine", "mine"]
    assert "c.ClearSolutions.code_stub" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("c --assignment a --lessons 01 99", "no lesson '99'"),
        ("c --assignment a --lessons 00", "no exercises"),
        ("c --assignment a", "--lessons"),
        ("--assignment a --lessons 01", "FOLDER"),
        ("c --assignment lab/1 --lessons 01", "only letters"),
        ("c --assignment a --lessons 01 --points 0", "1 or more"),
        ("c --assignment a --lessons 01 --no-solutions", "nbgrader removes"),
        ("c --points 2", "goes with --assignment"),
        ("c --students a.csv", "goes with --mark or --key"),
        ("c --key lab1", "--students FILE or --student ID"),
        ("c --key lab1 --students none.csv", "Cannot read"),
        ("c --exam a --mark a", "two separate commands"),
        ("c --exam a --topics sbx eoq", "no topic called 'eoq'"),
        ("c --exam a --versions 27", "1 to 26"),
        ("c --lessons 99 --no-open", "no lesson '99'"),
    ],
)
def test_a_bad_command_names_the_cause_and_writes_nothing(tmp_path, monkeypatch, capsys, options, cause):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(SystemExit) as stopped:
        raise SystemExit(main(options.split()))
    assert stopped.value.code
    assert cause in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("lesson", "lab"), [("03", "lab1"), ("05", "lab2"), ("08", "lab3")])
def test_a_labs_task_has_ten_points_shared_out_by_its_rubric(tmp_path, lesson, lab):
    main([str(tmp_path), "--assignment", "a", "--lessons", lesson])
    notebook = nbformat.read(next(tmp_path.glob("source/a/*")), as_version=4)
    nbformat.validate(notebook)
    roles = [cell.metadata.nbgrader for cell in notebook.cells if "nbgrader" in cell.metadata]
    points = {role.grade_id: role.points for role in roles if role.grade and role.grade_id.startswith(lab)}
    assert sum(points.values()) == 10
    assert set(points) == {f"{lab}-{row.name}" for row in LABS[lab].rubric}
