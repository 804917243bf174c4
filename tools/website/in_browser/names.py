"""Find the statements of earlier cells that some code needs.

A page does not run a whole lesson. That would be slow, much of it needs Matplotlib, and an endless loop in one answer
would block every later one. It runs just the statements that make the names which the code uses.
"""

import ast
import copy
import dis
import re
import warnings
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from types import CodeType

CHANGING_METHODS = {"append", "extend", "insert", "update", "add", "sort", "pop", "setdefault"}


@dataclass(frozen=True)
class Statement:
    code: CodeType
    makes: frozenset[str]
    changes: frozenset[str]  # as in `costs.append(1)` or `costs[0] = 1`
    reads: frozenset[str]  # when the statement runs
    reads_later: frozenset[str]  # when a function that it defines is called


@lru_cache(maxsize=500)
def statements(source: str, file: str) -> tuple[Statement, ...]:
    """The statements at the top level of a cell. If it is not valid Python, one that fails in making its names."""
    try:
        with warnings.catch_warnings(action="ignore"):  # they belong to the run of that cell
            body = ast.parse(source).body
            return tuple(_examined(node, file) for whole in body for node in _one_name_each(whole))
    except (SyntaxError, ValueError):
        failing = compile(f"compile({source!r}, 'your code', 'exec')", file, "exec")
        makes = frozenset(re.findall(r"(?:^def |^(?=\w+ *=))(\w+)", source, re.M))
        return (Statement(failing, makes, frozenset(), frozenset(), frozenset()),)


def _one_name_each(node: ast.stmt) -> Iterator[ast.stmt]:
    """`from elsp_teach import paper, plots` would fail as a whole, although `paper` can be had."""
    if not isinstance(node, ast.Import | ast.ImportFrom):
        yield node
        return
    for name in node.names:
        single = copy.copy(node)
        single.names = [name]
        yield single


def _examined(node: ast.stmt, file: str) -> Statement:
    code = compile(ast.Module([node], type_ignores=[]), file, "exec")
    makes: set[str] = set()
    reads: set[str] = set()
    for instruction in dis.get_instructions(code):
        if instruction.opname == "STORE_NAME":
            makes.add(instruction.argval)
        elif instruction.opname == "LOAD_NAME" and instruction.argval not in makes:
            reads.add(instruction.argval)
    reads_later = set(_inner_reads(code))
    if not isinstance(node, ast.FunctionDef):  # a comprehension or a lambda may run at once
        reads |= reads_later
    if "globals" in reads:  # as in own_parts(globals(), "cross"), which looks a function up by its name
        reads |= {each.value for each in ast.walk(node) if isinstance(each, ast.Constant) and type(each.value) is str}
    if isinstance(node, ast.If | ast.Try):  # it may leave a name as it was
        reads |= makes
    changes = reads & set(_changed_in(node))
    return Statement(code, frozenset(makes), frozenset(changes), frozenset(reads), frozenset(reads_later))


def _inner_reads(code: CodeType) -> Iterator[str]:
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            for instruction in dis.get_instructions(inner):
                if instruction.opname in ("LOAD_GLOBAL", "LOAD_NAME"):
                    yield instruction.argval
            yield from _inner_reads(inner)


def _changed_in(statement: ast.stmt) -> Iterator[str]:
    for node in ast.walk(statement):
        match node:
            case ast.Subscript(ast.Name(name), _, ast.Store()) | ast.Attribute(ast.Name(name), _, ast.Store()):
                yield name
            case ast.Call(ast.Attribute(ast.Name(name), method)) if method in CHANGING_METHODS:
                yield name


def needed(earlier: Sequence[Statement], own: Sequence[Statement], wanted: Collection[str] = ()) -> list[Statement]:
    """Those of the `earlier` statements, in order, that the `own` ones need, or that make the `wanted` names."""
    every = [*earlier, *own]
    end = len(every)
    visited: set[tuple[int, int]] = set()

    def choose(place: int, used_at: int) -> None:
        """A function reads its names when it is called, so it matters which statement uses what this one makes."""
        if (place, used_at) in visited:
            return
        visited.add((place, used_at))
        for name in every[place].reads:
            find(name, before=place, used_at=place)
            find(name, before=place, used_at=used_at)
        for name in every[place].reads_later:
            find(name, before=used_at, used_at=used_at)

    def find(name: str, before: int, used_at: int) -> None:
        for place in reversed(range(before)):
            if name in every[place].makes or name in every[place].changes:
                choose(place, used_at)
                return

    for place in range(len(earlier), end):
        choose(place, used_at=end)
    for name in wanted:
        find(name, before=len(earlier), used_at=end)
    chosen = {place for place, _ in visited if place < len(earlier)}
    return [every[place] for place in sorted(chosen)]
