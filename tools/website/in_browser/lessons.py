"""The lessons' code with the reader's answers in place, and the names that it makes."""

import contextlib
import io
import linecache
import tempfile
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from ..cells import Json
from . import names


@dataclass(frozen=True)
class Cell:
    """A cell of a lesson. One with a `name` is an editor, and `check` is the line that judges it."""

    code: str
    name: str = ""
    label: str = ""
    check: str = ""

    @property
    def file(self) -> str:
        """A traceback finds the text of a line only in a file."""
        return str(Path(_scratch().name, f"{self.name or 'lesson'}.py"))


@cache
def _scratch() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory()


@dataclass
class Scope:
    """The variables that some code starts with. `lacking` says of a name why it could not be made."""

    variables: dict[str, Any]
    lacking: dict[str, str] = field(default_factory=dict)


class Course:
    """Nothing is kept from one run to the next, so that Stop loses nothing and the order of runs does not matter."""

    def __init__(self, lessons: Mapping[str, list[Json]], saved: Mapping[str, str]) -> None:
        self.given: dict[str, Any] = {}  # names that the page provides, in place of a cell that makes them
        self.editors: dict[str, Cell] = {}
        self._above: dict[str, list[Cell]] = {}
        for lesson in lessons.values():
            cells = [Cell(**each | {"code": saved.get(each.get("name", ""), each["code"])}) for each in lesson]
            for place, cell in enumerate(cells):
                if cell.name:
                    self.editors[cell.name] = cell
                    self._above[cell.name] = cells[:place]
        linecache.clearcache()

    def scope_for(self, name: str, wanted: Collection[str]) -> Scope:
        """What the code of an editor needs from the cells above it."""
        own = self._statements(self.editors[name])
        return self._run(self._above[name], own, wanted)

    def scope_with(self, name: str, wanted: str) -> Scope:
        """One name, as it is after the editor `name`. The editor's other statements, such as tests, are not run."""
        return self._run([*self._above[name], self.editors[name]], (), [wanted])

    def _statements(self, cell: Cell) -> tuple[names.Statement, ...]:
        if cell.name:
            Path(cell.file).write_text(cell.code, encoding="utf-8", errors="replace")
        return names.statements(cell.code, cell.file)

    def _run(self, cells: list[Cell], own: tuple[names.Statement, ...], wanted: Collection[str]) -> Scope:
        scope = Scope({"__name__": "__main__", **self.given})
        earlier = [statement for cell in cells for statement in self._statements(cell)]
        editors = {cell.file: cell for cell in cells if cell.name}
        for statement in names.needed(earlier, own, wanted):
            try:
                with contextlib.redirect_stdout(_Nowhere()):
                    exec(statement.code, scope.variables)
            except (Exception, SystemExit) as error:
                reason = _why_lacking(editors.get(statement.code.co_filename), error)
                scope.lacking |= dict.fromkeys(statement.makes, reason)
        return scope


class _Nowhere(io.StringIO):
    def write(self, text: str) -> int:
        return len(text)


def _why_lacking(editor: Cell | None, error: BaseException) -> str:
    if editor:
        return f"comes from {editor.label}, which stops with {type(error).__name__}: {error}."
    return "comes from a cell that runs only in JupyterLab. Plots, tables of pandas, and SciPy are not available here."
