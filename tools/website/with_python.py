"""Write the files that the editors, the live picture and "Download my work" fetch when they need them."""

import json
from pathlib import Path
from typing import Any

from elsp_teach.instructor.lessons import read, shipped

from . import editors, live, python_runtime, work
from .course import Course, with_names


def write_files(static: Path, course: Course) -> None:
    """Python gets the code of every lesson, because lesson 08 looks for its parts in two others."""
    notebooks = {path.name: with_names(read(path), path) for path in (*shipped(), *course.paths)}
    python_runtime.write(static / "python", {name: editors.code_of(each) for name, each in notebooks.items()})
    _write_library(static, "recordings", live.recordings())
    _write_library(
        static, "notebooks", {path.name: course.public(work.to_fill_in(notebooks[path.name])) for path in course.paths}
    )


def _write_library(static: Path, name: str, data: Any) -> None:
    """Data as a script for scripts/libraries.js, because a page on disk cannot fetch JSON."""
    script = f"window.courseLibraries.{name} = {json.dumps(data, separators=(',', ':'))};\n"
    (static / f"{name}.js").write_text(script, encoding="utf-8")
