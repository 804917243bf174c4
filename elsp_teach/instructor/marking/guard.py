"""The kernel in which a notebook is marked. It installs nothing, starts nothing, and keeps to its own folder.

Python tells an audit hook before it opens a file or a connection, or starts a program, and the hook may refuse. That
stops what a notebook does by habit or by accident. Compiled code does not ask, so it is no barrier to an attack.
"""

import ast
import builtins
import contextlib
import os
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NoReturn

from ... import _shipped

NEVER = {
    "start a program": (
        *("subprocess.Popen", "os.system", "os.exec", "os.spawn", "os.posix_spawn", "os.fork", "os.forkpty"),
        *("os.startfile", "_winapi.CreateProcess"),
    ),
    "stop a program": ("os.kill", "os.killpg"),
    "use the network": (
        *("socket.connect", "socket.bind", "socket.sendto", "socket.sendmsg"),
        *("socket.getaddrinfo", "socket.gethostbyname", "socket.gethostbyaddr", "socket.getnameinfo"),
    ),
    "change the registry": ("winreg.CreateKey", "winreg.SetValue", "winreg.DeleteKey", "winreg.DeleteValue"),
}
REFUSED = {event: deed for deed, events in NEVER.items() for event in events}
CHANGES = {  # each event that changes files, with the number of its first arguments that are paths
    **dict.fromkeys(["os.remove", "os.mkdir", "os.rmdir", "os.truncate", "os.chmod", "os.chown", "os.utime"], 1),
    **dict.fromkeys(["os.chflags", "os.setxattr", "os.removexattr", "shutil.rmtree", "sqlite3.connect"], 1),
    **dict.fromkeys(["os.rename", "os.link", "os.symlink", "shutil.move", "_winapi.CreateJunction"], 2),
}
LISTINGS = ("os.listdir", "os.scandir")
WATCHED = {*REFUSED, *CHANGES, *LISTINGS, "_winapi.CopyFile2", "open"}
WRITING = os.O_WRONLY | os.O_RDWR | os.O_APPEND | os.O_CREAT | os.O_TRUNC
SKIPPING = "_skipping_what_is_not_allowed"


class NotAllowedError(PermissionError):
    """Libraries know how to go on after a PermissionError."""


def _refuse(deed: str) -> NoReturn:
    raise NotAllowedError(f"A notebook that is being marked may not {deed}.")


class Rules:
    """`own` is the notebook's folder, autograded/ID/ASSIGNMENT. `scratch` takes its temporary files."""

    def __init__(self, own: Path, scratch: Path) -> None:
        self.course, self.writable = own.parents[2], (own, scratch, Path(os.path.realpath(os.devnull)))
        installed = sys.prefix, sys.base_prefix, Path(_shipped.__file__).parent, _shipped.folder("data")
        self.readable = (*self.writable, *(Path(os.path.realpath(each)) for each in installed))

    def __call__(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event in REFUSED:
            _refuse(REFUSED[event])
        elif event in CHANGES:
            for path in arguments[: CHANGES[event]]:
                self._require(path, to_change=True)
        elif event == "_winapi.CopyFile2":
            self._require(arguments[0], to_change=False)
            self._require(arguments[1], to_change=True)
        elif event in LISTINGS:
            self._require(arguments[0] or ".", to_change=False)
        elif event == "open" and not isinstance(arguments[0], int):
            path, _, flags = arguments
            self._require(path, to_change=bool(flags & WRITING) or os.path.isdir(path))  # an open folder can be emptied

    def _require(self, given: Any, *, to_change: bool) -> None:
        if isinstance(given, int):  # a file that is open has been allowed
            return
        name = os.fsdecode(given)
        path = Path(os.path.realpath(name.removeprefix("file:").partition("?")[0] if name[:5] == "file:" else name))
        if to_change and not any(map(path.is_relative_to, self.writable)):
            _refuse(f"change {path.name}, which is outside its own folder")
        if path.is_relative_to(self.course) and not any(map(path.is_relative_to, self.readable)):
            _refuse(f"read {path.name}, which belongs to the course")


@contextlib.contextmanager
def _skipping() -> Iterator[None]:
    try:
        yield
    except Exception as error:
        cause: BaseException | None = error
        while cause is not None and not isinstance(cause, NotAllowedError):
            cause = cause.__context__
        if cause is None:
            raise
        print(f"Skipped: {cause}")


class GoOnAfterARefusal(ast.NodeTransformer):
    """A line such as `%pip install` or `x = !ls` is skipped, and its cell goes on. A last line shows its value."""

    def visit_Module(self, cell: ast.Module) -> ast.Module:
        for place, statement in enumerate(cell.body[:-1]):
            is_a_command = isinstance(statement, ast.Assign) and ast.unparse(statement.value).startswith("get_ipython(")
            if is_a_command or isinstance(statement, ast.Expr | ast.If | ast.For | ast.With | ast.Try):
                skipping = ast.withitem(ast.Call(ast.Name(SKIPPING, ast.Load()), [], []))
                cell.body[place] = ast.copy_location(ast.With([skipping], [statement]), statement)
        return cell


def main(scratch: str, *for_the_kernel: str) -> None:
    """The kernel starts in an empty folder, so that no file of the student's is imported before the rules hold."""
    own = Path(os.path.realpath("."))
    rules = Rules(own, Path(os.path.realpath(scratch)))
    os.chdir(scratch)
    tempfile.tempdir = scratch
    sys.dont_write_bytecode = True
    sys.modules["debugpy"] = None  # type: ignore[assignment]  # nothing is debugged here, and it is slow to import

    from ipykernel.kernelapp import IPKernelApp

    app: Any = IPKernelApp.instance()
    app.initialize(list(for_the_kernel))
    import matplotlib.font_manager  # noqa: F401 (it may have to write its list of fonts, and ask a program for them)

    def hook(event: str, arguments: tuple[Any, ...]) -> None:
        if event in WATCHED:  # Python reports many thousands of other events
            rules(event, arguments)

    def begin() -> None:
        """Not before the first cell, because the kernel opens its own connections as it starts."""
        app.shell.events.unregister("pre_execute", begin)
        os.chdir(own)
        sys.path.append(str(own))  # for the student's own modules
        sys.addaudithook(hook)

    if os.name == "posix":  # multiprocessing starts its programs without telling the hook
        import _posixsubprocess

        _posixsubprocess.fork_exec = lambda *_: _refuse("start a program")
    setattr(builtins, SKIPPING, _skipping)
    app.shell.starting_dir = str(own)  # a hidden test finds the student's ID there
    app.shell.ast_transformers.append(GoOnAfterARefusal())
    app.shell.events.register("pre_execute", begin)
    app.start()


if __name__ == "__main__":
    main(*sys.argv[1:])
