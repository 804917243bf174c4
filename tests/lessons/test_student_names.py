"""A right answer never breaks the lesson, whatever names the question suggests to the student.

An answer may run at any time: in its turn, or after Run All Cells, when the cells below it have made their names too.
"""

import ast
import builtins
import functools
import re
import symtable

import nbformat
import pytest

from elsp_teach.exercises.advice import advice
from tests.lessons.reading import LESSONS, every_lesson, exercise_cells, solution_code, tagged

# The text cannot do without these words, nor the code without these names. A tip says what to do if one is assigned.
SYMBOLS = {"star", "hat", "bar", "tilde", "alpha", "beta", "delta", "rho", "mu", "lam", "min", "max", "opt", "best"}
UNAVOIDABLE = {"exercises", "paper", *dir(builtins)}


@functools.cache
def makes(source):
    symbols = symtable.symtable(source, "cell", "exec").get_symbols()
    return frozenset(symbol.get_name() for symbol in symbols if symbol.is_assigned() or symbol.is_imported())


@functools.cache
def reads(source):
    """The globals that a statement needs, also inside the functions that it defines."""

    def inside(table):
        own = {symbol.get_name() for symbol in table.get_symbols() if symbol.is_referenced() and symbol.is_global()}
        return own.union(*map(inside, table.get_children()))

    return frozenset(inside(symtable.symtable(source, "cell", "exec")))


def statements(cell):
    return parsed(cell.source) if cell.cell_type == "code" else []


parsed = functools.cache(lambda source: ast.parse(source).body)
unparsed = functools.cache(ast.unparse)


def needed_by(cells, place):
    """The names that the cell at `place` takes from other cells, also through the functions that it calls."""
    inside_functions = {}
    for cell in cells[: place + 1]:
        for statement in statements(cell):
            if isinstance(statement, ast.FunctionDef):
                inside_functions[statement.name] = reads(unparsed(statement))
    needed, made = set(), set()
    for statement in statements(cells[place]):
        source = unparsed(statement)
        used = reads(source)
        for _ in range(3):  # a function may call another
            used = used.union(*(inside_functions.get(name, ()) for name in used))
        if not isinstance(statement, ast.Assign | ast.AugAssign):
            used -= makes(source)  # a loop makes its variables before it reads them
        needed |= used - made
        made |= makes(source)
    return needed


def carried_past(cells, place):
    """The variables that are made above the cell at `place`, and needed below it before they are made again."""
    above = set()
    for cell in cells[:place]:
        for statement in statements(cell):
            if not isinstance(statement, ast.Import | ast.ImportFrom):
                above |= makes(unparsed(statement))
    carried = set()
    for below in range(place + 1, len(cells)):
        carried |= above & needed_by(cells, below)
        if cells[below].cell_type == "code":
            above -= makes(cells[below].source)
    return carried


def words_of(text):
    """Each word, in the singular."""
    return {word.removesuffix("s") for word in re.findall("[a-z0-9]+", text.lower())}


def is_suggested(name, own_cells):
    """Whether the solution assigns this name, or one sentence of the question or its hints has all the name's words."""
    if name in makes(solution_code(own_cells)):
        return True
    question, _, *hints, _ = own_cells
    text = "\n\n".join(cell.source for cell in [question, *hints])
    prose = re.sub(r"<!--.*?-->|```.*?```|`.*?`", " ", text, flags=re.S)
    return any(words_of(name) <= words_of(sentence) for sentence in re.split(r"[.?]\s|\n\n", prose))


def is_within_reach(name, cells, place):
    """Whether every word of a name spells a symbol, or stands in the exercise or in the text that leads up to it."""
    own = [each for each in cells if each.metadata.get("exercise") == cells[place].metadata["exercise"]]
    before = [each for each in cells[: cells.index(own[0])] if each.cell_type == "markdown"][-1:]
    prose = re.sub(
        r"<!--.*?-->|```.*?```|`.*?`",
        " ",
        " ".join(each.source for each in (*before, *own) if each.cell_type == "markdown"),
        flags=re.S,
    )
    return all(word in words_of(prose) | SYMBOLS or len(word) == 1 for word in words_of(name)) and not re.search(
        r"\d", name
    )


def exposed(cells):
    """The names that a cell below an answer needs, and that a student may well assign in that answer.

    They are the names that the exercise suggests, and every variable that is set above it and read below it, unless
    its name is a compound with a number or a word that the reader has not just read.
    """
    needs = [needed_by(cells, place) for place in range(len(cells))]
    found = set()
    for place, cell in enumerate(cells):
        if cell.cell_type == "code" and tagged(cell, "exercise"):
            own_cells = [each for each in cells if each.metadata.get("exercise") == cell.metadata["exercise"]]
            needed_below = set().union(*needs[place + 1 :])
            suggested = {name for name in needed_below if is_suggested(name, own_cells)}
            plain = {
                name for name in carried_past(cells, place) if "_" not in name or is_within_reach(name, cells, place)
            }
            found |= (suggested | plain) - makes(cell.source)
    return found - UNAVOIDABLE


@every_lesson
def test_no_later_cell_needs_a_name_that_a_question_suggests(lesson):
    exercise_cells(lesson)  # which says what to do about a cell that lacks its exercise's name
    names = sorted(exposed(LESSONS[lesson].cells))
    assert not names, (
        f"Give {names} compound names that no question suggests, or make them in the cell that needs them."
    )


@pytest.mark.parametrize(
    ("above", "below", "names"),
    [
        ("x = 1\nunusual_name = 2", ["x + unusual_name"], {"x"}),
        ("x = 1\ndef called_later():\n    return x", ["called_later()"], {"x"}),
        ("x = 1", ["x = 2", "x"], set()),
        ("T_star = k_max = press_88 = 1", ["T_star + k_max + press_88"], {"T_star", "k_max"}),
        ("", ["def least_cost(alpha): ...", "least_cost(1)"], {"least_cost"}),
        ("", ["cost_allowed = 1", "cost_allowed"], {"cost_allowed"}),
        ("", ["least_cost = 1\nleast_cost"], set()),
        ("from math import pi as cost", ["cost"], {"cost"}),
    ],
)
def test_an_exposed_name_is_found(above, below, names):
    exercise = exercise_cells("05_the_fuzzy_model")["over-budget"]
    code = nbformat.v4.new_code_cell
    assert exposed([code(above), *exercise, *map(code, below)]) == names


@pytest.mark.parametrize("name", ["exercises", "paper", "range", "print"])
def test_an_unavoidable_name_gets_a_tip(name):
    (tip,) = advice(f'{name} = 20\nexercises.check("decode-gene", 37)', None, {name: 20})
    assert f"the name {name}" in tip
