"""Run the code of an editor, and judge it by the package's own check."""

import ast
import contextlib
import io
import re
import traceback
import warnings
from collections.abc import Callable, Iterator
from typing import Any

from elsp_teach import InputError
from elsp_teach.exercises.answers import advice_on
from elsp_teach.exercises.labs.by_name import LABS
from elsp_teach.exercises.verdict import Verdict

from ..cells import Json
from . import labs, names
from .lessons import Cell, Course, Scope

Send = Callable[[Json], None]

MOST_PRINTED = 20_000  # characters
LAST_PRINTED = 1_000  # of those that follow, because the end of a long output is often its result
CUT = "\n[The output is very long, so only its end will follow. If the code does not finish, choose Stop.]\n"
ONLY_NUMPY = (
    "This page has NumPy, elsp_teach and Python's own modules. Plots, tables of pandas, and SciPy need JupyterLab."
)


class Printer(io.StringIO):
    """Sends what is printed to the page at once, so that it is there even if the code never finishes."""

    def __init__(self, send: Send) -> None:
        super().__init__()
        self._send = send
        self._room = MOST_PRINTED
        self._end = ""

    def write(self, text: str) -> int:
        fitting = text[: self._room]
        rest = text[self._room :]
        self._room -= len(fitting)
        if fitting:
            self._send({"printed": fitting})
        if rest and not self._end:
            self._send({"printed": CUT})
        self._end = (self._end + rest)[-LAST_PRINTED:]
        return len(text)

    def send_the_end(self) -> None:
        if self._end:
            self._send({"printed": self._end})


@contextlib.contextmanager
def printing_to(send: Send) -> Iterator[None]:
    printer = Printer(send)
    with contextlib.redirect_stdout(printer), contextlib.redirect_stderr(printer), warnings.catch_warnings():
        warnings.showwarning = _show_warning
        try:
            yield
        finally:
            printer.send_the_end()


def _show_warning(message: Warning | str, category: type[Warning], *_: Any, **__: Any) -> None:
    """Python would add the path of a file that the reader has never seen."""
    print(f"{category.__name__}: {message}")


def run(course: Course, name: str, send: Send) -> Json:
    """The verdict's `status` and `message`, and the editor's `line` at which an error arose."""
    editor = course.editors[name]
    scope = course.scope_for(name, wanted=_for_the_check(editor) if editor.check else ["my_task"])
    judge = {key: scope.variables.get(key) for key in ("exercises", "my_task")}  # the code may take these names
    try:
        with printing_to(send):
            _run_as_a_cell(editor, scope)
    except BaseException as error:
        return explained(error, course, scope, editor)
    if editor.check:
        verdict = _checked(editor, scope.variables | judge)
    elif name in LABS:
        verdict = labs.checked(judge["my_task"], scope.variables)
    else:
        return {"status": "ran", "message": "The code has run."}
    return {"status": verdict.status, "message": verdict.message}


def _run_as_a_cell(editor: Cell, scope: Scope) -> None:
    """As in a notebook, the value of the last line is shown."""
    body = ast.parse(editor.code, editor.file).body
    last = body[-1] if body else None
    if not isinstance(last, ast.Expr):
        exec(compile(ast.Module(body, type_ignores=[]), editor.file, "exec"), scope.variables)
        return
    exec(compile(ast.Module(body[:-1], type_ignores=[]), editor.file, "exec"), scope.variables)
    value = eval(compile(ast.Expression(last.value), editor.file, "eval"), scope.variables)
    if value is not None and not isinstance(value, Verdict):
        print(repr(value))


def _for_the_check(editor: Cell) -> list[str]:
    """An instructor's own check is a name from the lesson, and not a text."""
    return ["exercises", *re.findall(r"check\((\w+),", editor.check)]


def _checked(editor: Cell, variables: Json) -> Verdict:
    (check,) = names.statements(editor.check, editor.file)
    for name in sorted(check.reads - variables.keys()):
        return Verdict("not yet", f"The check looks for {name}, and your code does not define it. Keep that name.")
    verdict: Verdict = eval(editor.check, variables)
    return verdict


def explained(error: BaseException, course: Course, scope: Scope | None = None, editor: Cell | None = None) -> Json:
    """An error by the reader's own line, with none of the frames that lie around it."""
    editors = {each.file: each for each in course.editors.values()}
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    what = list(traceback.TracebackException.from_exception(error).format_exception_only())[-1].strip()
    if isinstance(error, SyntaxError):
        places.append((str(error.filename), error.lineno))
    if isinstance(error, InputError):
        what = str(error)

    own = [(editors[file], number) for file, number in places if file in editors and number]
    if not own:
        return {"status": "not yet", "message": f"The run stopped with an error.\n{what}"}
    cell, number = own[-1]
    line = "".join(cell.code.splitlines()[number - 1 : number]).strip()
    where = f"line {number}" if cell is editor else f"line {number} of {cell.label}"
    message = f"Your code stopped with an error in {where}:\n{line}\n{what}{advice_on(line, error)}"
    if isinstance(error, NameError) and scope and error.name in scope.lacking:
        message += f"\n{error.name} {scope.lacking[error.name]}"
    if isinstance(error, ImportError):
        message += f"\n{ONLY_NUMPY}"
    return {"status": "not yet", "message": message, "line": number if cell is editor else None}
