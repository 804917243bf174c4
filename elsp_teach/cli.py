"""The `elsp-teach` command: put a working copy of the lessons in a folder, and open it in JupyterLab."""

import argparse
import datetime
import io
import os
import sys
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

from ._checks import InputError
from ._display import counted
from .instructor import assignment, colab, exams, keys, lessons, options
from .instructor.folders import add_files
from .instructor.id_columns import read_list
from .instructor.marking import run as marking

__all__ = ["main"]


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command with these arguments, or the process's own, and return its exit code. Try `["--help"]`."""
    arguments = options.parse(argv)
    if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.errors == "strict":
        sys.stdout.reconfigure(errors="backslashreplace")  # the terminal may lack the letters in the folder's name
    folder = Path(os.path.expanduser(arguments.folder)).absolute()
    try:
        if _for_an_instructor(folder, arguments):
            return 0
        copy_lessons(folder, arguments.lessons, solutions=not arguments.no_solutions, for_colab=arguments.colab)
    except (InputError, OSError) as error:
        print(f"elsp-teach: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("elsp-teach: stopped.", file=sys.stderr)
        return 130
    if not (arguments.no_open or arguments.colab):
        open_lab(folder, lessons.chosen(arguments.lessons)[0].name)
    return 0


def _for_an_instructor(course: Path, arguments: argparse.Namespace) -> bool:
    """Carry out the instructor's action, if one was asked for."""
    if arguments.assignment is not None:
        make_assignment(course, arguments.assignment, arguments.lessons, arguments.points or 1, arguments.colab)
    elif arguments.mark is not None:
        described = "id_column", "grade_column", "groups", "submitted_status"
        marking.mark(
            course,
            arguments.mark,
            {"path": arguments.students} | {option: getattr(arguments, option) for option in described},
            download=arguments.submissions,
            accept=arguments.accept or (),
            seconds=arguments.seconds or marking.SECONDS,
        )
    elif arguments.student is not None:
        print(keys.worked_answer(arguments.key, arguments.student))
    elif arguments.key is not None:
        make_key(course, arguments.key, arguments.students, arguments.id_column)
    elif arguments.exam is not None:
        exams.make_exam(course / "exams" / arguments.exam, arguments.topics, arguments.versions or 4, arguments.seed)
    elif arguments.lectures:
        files = {path.name: path.read_bytes() for path in lessons.shipped("lectures")}
        _add_and_report(course / "lectures", files, "The lectures are")
    else:
        return False
    return True


def make_key(course: Path, lab: str, students: str, heading: str | None) -> None:
    ids, path = read_list(course, students, heading).ids(), course / "keys" / f"{lab}.csv"
    if path.exists():
        raise InputError(f"{path} exists already. Delete or rename it to get a new key.")
    add_files(path.parent, {path.name: keys.key_table(lab, ids)})
    print(f"The key for {counted(len(ids), 'student')} is in {path}")


def _file_of(notebook: lessons.Notebook, for_colab: str | None) -> bytes:
    return lessons.as_bytes(notebook if for_colab is None else colab.copy_of(notebook, colab.Repository.at(for_colab)))


def copy_lessons(folder: Path, chosen: Sequence[str] | None, *, solutions: bool, for_colab: str | None = None) -> None:
    def content(lesson: Path) -> bytes:
        if for_colab is None:
            return lessons.file_for_students(lesson, solutions=solutions)
        return _file_of(lessons.for_students(lessons.read(lesson), solutions=solutions), for_colab)

    wanted = lessons.chosen(chosen)
    kept = _add_and_report(folder, {lesson.name: content(lesson) for lesson in wanted}, "Your lessons are")
    if kept and not solutions:
        print("A kept lesson may still hold its solutions. To hand the lessons out, name a new folder.")
    if kept and for_colab:
        print("A kept lesson may not be a copy for Colab. To hand the lessons out, name a new folder.")
    else:
        _report_newer_editions(folder, [lesson for lesson in wanted if lesson.name in kept], solutions=solutions)


def _report_newer_editions(folder: Path, kept: Sequence[Path], *, solutions: bool) -> None:
    def is_outdated(lesson: Path) -> bool:
        copies = [folder / lesson.name, *folder.glob(f"new-*/{lesson.name}")]
        editions = [lessons.stored_edition(copy) for copy in copies]
        return editions[0] is not None and lessons.stored_edition(lesson) not in editions

    if numbers := " ".join(lesson.stem.partition("_")[0] for lesson in kept if is_outdated(lesson)):
        command = "python start.py" if Path(sys.prefix).name == ".elsp-venv" else "elsp-teach"
        flags = "--no-open" if solutions else "--no-open --no-solutions"
        beside = folder / f"new-{datetime.date.today()}"
        print(f"These lessons have a newer edition: {numbers}. Yours still work. To get the new ones beside them, run:")
        print(f'  {command} "{beside}" {flags} --lessons {numbers}')


def make_assignment(course: Path, name: str, chosen: Sequence[str], points: int, for_colab: str | None = None) -> None:
    files = {file: _file_of(each, for_colab) for file, each in assignment.sources(chosen, points).items()}
    _add_and_report(course / "source" / name, files, "The assignment's source is")
    _, kept = add_files(course, {"nbgrader_config.py": assignment.CONFIG.encode()})
    if kept and assignment.SETTINGS.encode() not in (course / "nbgrader_config.py").read_bytes():
        print(f"nbgrader_config.py was there already. It should have these lines:\n{assignment.SETTINGS}", end="")
    assignment.guard_the_config(course)
    if not find_spec("nbgrader"):
        print(marking.NO_NBGRADER)
    print(f"Next, in {course}: nbgrader generate_assignment {name}")


def _add_and_report(folder: Path, files: dict[str, bytes], what: str) -> list[str]:
    added, kept = add_files(folder, files)
    print(f"{what} in {folder}")
    for verb, names in (("added", added), ("kept ", kept)):
        for name in names:
            print(f"  {verb} {name}")
    if kept:
        print("A kept lesson is as you left it. For a fresh copy, delete or rename it and run this again.")
    return kept


def open_lab(folder: Path, first: str) -> None:
    """Run JupyterLab until it is stopped. It prints its address, and opens a browser if there is one."""
    from jupyterlab.labapp import LabApp

    print("Starting JupyterLab. If no browser opens, copy the address below into one. Press Ctrl+C twice to stop.")
    sys.stdout.flush()
    os.chdir(folder)
    flags = [f"--ServerApp.root_dir={folder}", f"--LabApp.default_url=/lab/tree/{first}"]
    flags.append("--ServerApp.contents_manager_class=elsp_teach.jupyter.Contents")
    flags.append("--MappingKernelManager.kernel_manager_class=elsp_teach.jupyter.Kernel")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--allow-root")
    LabApp.launch_instance(flags)


if __name__ == "__main__":
    raise SystemExit(main())
