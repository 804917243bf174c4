"""An editor gets the names of the cells above it, without running the statements that it does not need."""

import ast
import builtins
import re

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from elsp_teach.instructor import lessons
from tests.lessons.reading import LESSONS, exercise_cells, solution_code, tagged
from tools.website import editors
from tools.website.in_browser import names, requests
from tools.website.in_browser.lessons import Course

CODE = {path.stem: editors.code_of(lessons.read(path)) for path in lessons.shipped()}


def run(cells, code):
    """The verdict on `code` in an editor below these cells, and what it prints."""
    above = [
        cell if isinstance(cell, dict) else {"code": cell} for cell in ["from elsp_teach import exercises", *cells]
    ]
    editor = {"name": "last", "label": "exercise 9", "code": "", "check": 'exercises.check("peak-stock", 1920)'}
    sent = []
    verdict = requests.respond(
        {"kind": "run", "name": "last", "code": {"last": code}}, {"": [*above, editor]}, sent.append
    )
    return verdict, "".join(each["printed"] for each in sent)


FORMS = ["{0} = {1} + 1", "{0} += {1}", "{0}, {1} = {1}, {0} * 2", "row.append({0})", "row[0] = {0}", "{0} = sum(row)"]
FORMS += ["for {0} in range(3): {1} += {0}", "{0} = sum({1} for {1} in row)", "if {0} % 2: {1} = 5", "row = [{0}]"]
FORMS += ["{0} = sum({0} * each for each in row)"]
FORMS += ["def f(): return {0} + 1", "{0} = f()", "{0} = len([{1} for {1} in row])"]
lines = st.builds(str.format, st.sampled_from(FORMS), st.sampled_from("abc"), st.sampled_from("abc"))


@settings(max_examples=400)
@example(["def f(): return a + 1", "a = f()"], "a")
@example(["if b % 2: a = 5"], "a")
@given(st.lists(lines, max_size=10), st.sampled_from(["a", "b", "c", "row", "f()"]))
def test_a_name_has_the_value_that_it_has_after_running_every_cell(statements, wanted):
    cells = ["a, b, c = 1, 2, 3", "row = [4]", "def f(): return 0", *statements]
    everything = {}
    exec("\n".join(cells), everything)
    assert run(cells, f"print({wanted})")[1] == f"{eval(wanted, everything)}\n"


def test_a_statement_that_is_not_needed_is_not_run(tmp_path):
    cells = [f"open({str(tmp_path / 'ran')!r}, 'w').close()", "import os, no_such_module\nx = os.sep\ny = 1 / 0"]
    verdict, printed = run(cells, "def f(y): return y\nlen(x)")
    assert (verdict["status"], printed) == ("correct", "1\n")
    assert list(tmp_path.iterdir()) == []


def test_an_error_names_the_readers_own_line_and_exercise():
    first = {"name": "first", "label": "exercise 1", "code": "\n\ndef half(x):\n    return x / 0\n\nlost = half(1)"}
    assert run([first], "x = 1\nhalf(x)")[0]["message"].startswith(
        "Your code stopped with an error in line 4 of exercise 1:\nreturn x / 0\nZeroDivisionError"
    )
    verdict, _ = run([first], "\nlost")
    assert verdict["line"] == 2
    assert "lost comes from exercise 1, which stops with ZeroDivisionError" in verdict["message"]
    assert "a power is written **" in run([], "2.5 ^ 2")[0]["message"]
    verdict, printed = run([], "x = 3 / 2(1 - 0.5)")
    assert verdict["message"].splitlines()[-1] == "To multiply, Python needs a * before a bracket."
    assert printed.startswith("SyntaxWarning: ")
    assert run([], "import warnings; warnings.warn('careful')")[1] == "UserWarning: careful\n"
    assert run([], "if True:\nx = 1")[0]["line"] == 2


def test_long_output_is_cut_and_the_code_goes_on():
    verdict, printed = run([], "for n in range(100_000): print(n)")
    assert verdict["status"] == "correct"
    assert len(printed) < 22_000
    assert printed.count("The output is very long") == 1
    assert printed.startswith("0\n1\n")
    assert printed.endswith("99998\n99999\n")


@pytest.mark.parametrize("lesson", LESSONS)
def test_the_names_that_a_question_or_hint_uses_are_made_by_numpy_alone(lesson):
    for place, editor in enumerate(CODE[lesson]):
        if not editor.get("check"):
            continue
        cells = exercise_cells(lesson)[editor["name"]]
        text = " ".join(cell.source for cell in cells if cell.cell_type == "markdown" and not tagged(cell, "solution"))
        mentioned = set()
        for code in re.findall(r"`([^`]+)`", text):
            try:
                mentioned |= {node.id for node in ast.walk(ast.parse(code)) if isinstance(node, ast.Name)}
            except SyntaxError:
                continue
        above = [each for cell in CODE[lesson][:place] for each in names.statements(cell["code"], "lesson")]
        for statement in names.needed(above, (), mentioned - set(dir(builtins))):
            assert not statement.makes & {"pd", "plt", "plots", "widgets", "scipy"}, editor["name"]


@pytest.mark.parametrize("lesson", LESSONS)
def test_an_answer_gets_no_array_of_large_whole_numbers(lesson):
    """They have 32 bits in the browser, where a product of a few overflows in silence."""
    solutions = {name: solution_code(cells) for name, cells in exercise_cells(lesson).items()}
    course = Course({lesson: CODE[lesson]}, solutions)
    for exercise in solutions.keys() & course.editors.keys():
        for name, value in course.scope_for(exercise, ()).variables.items():
            if isinstance(value, np.ndarray) and value.dtype.kind == "i":
                assert abs(value).max() < 100, (exercise, name)
