"""Have nbgrader mark one submission, on a repaired copy, unless it has marked the same before."""

import glob
import os
import shutil
import subprocess
import sys
import sysconfig
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from ...exercises.labs.by_name import LABS, lab_task
from .. import lessons
from ..lessons import Notebook
from .alignment import is_marked_by_hand, role, was_stopped
from .folders import Submission
from .outputs import digest
from .repairs import repaired


@dataclass(frozen=True)
class Assignment:
    course: Path
    name: str

    def _notebooks(self, step: str) -> dict[str, Notebook]:
        return {path.name: lessons.read(path) for path in sorted((self.course / step / self.name).glob("*.ipynb"))}

    @cached_property
    def release(self) -> dict[str, Notebook]:
        return self._notebooks("release")

    @cached_property
    def source(self) -> dict[str, Notebook]:
        return self._notebooks("source")

    def folder(self, step: str, student_id: str) -> Path:
        return self.course / step / student_id / self.name

    def gradebook(self) -> Any:
        from nbgrader.api import Gradebook
        from nbgrader.coursedir import CourseDirectory
        from traitlets.config import Application

        settings = Application()
        settings.load_config_file("nbgrader_config.py", str(self.course))
        directory = CourseDirectory(config=settings.config, root=str(self.course))
        return Gradebook(directory.db_url, directory.course_id or "default_course")


def _notes_for_the_marker(assignment: Assignment, notebook: str, student_id: str) -> dict[str, str]:
    """The rubric of each answer that is marked by hand. That of a lab's task comes with this student's key."""
    cells = assignment.source.get(notebook, {"cells": []})["cells"]
    rubrics = {role(cell)["grade_id"]: cell["source"] for cell in cells if is_marked_by_hand(cell)}
    for lab, task in LABS.items():
        rows = {
            f"{lab}-{row.name}": row for row in task.rubric if f"{lab}-{row.name}" in rubrics and not row.quantities
        }
        key = f"\n\n**This student's key.**\n\n{lab_task(lab, student_id).steps}" if rows else ""
        rubrics |= {name: f"For full marks: {row.for_full_marks}.{key}" for name, row in rows.items()}
    return {name: f"**For the marker only.** {text}" for name, text in rubrics.items()}


def files_to_mark(assignment: Assignment, submission: Submission) -> dict[str, bytes]:
    files = dict(submission.other_files)
    is_blank = not files and not any(found.has_any_work() for found in submission.notebooks.values())
    for name, found in submission.notebooks.items():
        notes = _notes_for_the_marker(assignment, name, submission.id)
        files[name] = lessons.as_bytes(repaired(found, assignment.release[name], notes, is_blank))
    return files


def autograde(assignment: Assignment, student_id: str, files: dict[str, bytes], seconds: int) -> str:
    """The cause, if it fails. `seconds` is the limit for one cell."""
    copy, marked = assignment.folder("repaired", student_id), assignment.folder("autograded", student_id)
    done = copy.with_suffix(".marked")

    def state() -> str:
        """What was run, and what came of it. Formgrader's own Autograde button changes the second."""
        results = [path.read_bytes() for path in sorted(marked.glob("*.ipynb"))]
        return digest(repr((files, assignment.source, results)).encode())

    if done.exists() and done.read_text().removesuffix(f" {seconds}") == state():
        return ""
    done.unlink(missing_ok=True)
    shutil.rmtree(copy, ignore_errors=True)
    for name, content in files.items():
        (copy / name).parent.mkdir(parents=True, exist_ok=True)
        (copy / name).write_bytes(content)
    if failure := _nbgrader(assignment, student_id, seconds):
        return failure
    cells = [cell for path in marked.glob("*.ipynb") for cell in lessons.read(path)["cells"]]
    done.write_text(f"{state()} {seconds}" if any(map(was_stopped, cells)) else state())  # a longer limit may help
    return ""


def _nbgrader(assignment: Assignment, student_id: str, seconds: int) -> str:
    from .running import STEPS

    command = [
        *(sys.executable, "-m", "nbgrader", "autograde", assignment.name, "--force"),
        f"--student={glob.escape(student_id)}",
        "--CourseDirectory.submitted_directory=repaired",
        f"--Guarded.timeout={seconds}",
        *(f"--Autograde.autograde_preprocessors={step.__module__}.{step.__name__}" for step in STEPS),
    ]
    path = os.pathsep.join([sysconfig.get_path("scripts"), *os.get_exec_path()])  # nbgrader runs the program alembic
    environment = os.environ | {"PATH": path, "OMP_NUM_THREADS": "1"}
    done = subprocess.run(
        command, cwd=assignment.course, env=environment, capture_output=True, text=True, errors="replace"
    )
    causes = [line.strip() for line in done.stderr.splitlines() if "Error:" in line or "ERROR" in line]
    errors = [line for line in causes if "Error:" in line] or causes or ["nbgrader stopped"]
    return errors[-1].rpartition("DeadKernelError: ")[2][:300] if done.returncode else ""
