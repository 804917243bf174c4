"""Read the shipped lessons, and take out what a reader is not meant to see."""

import hashlib
import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from .. import _shipped
from .._checks import InputError
from .._display import WIDGET_VIEW

Notebook = dict[str, Any]
Cell = dict[str, Any]
A_SOLUTION = r"\s*<details>\s*<summary>\W*[Ss]olution"  # an instructor may have left out the tag
OUR_STILLS = ("Widget: ", "Run this cell to get a button")  # how the plain text of our widgets begins


def shipped(subfolder: str = "") -> list[Path]:
    return sorted((_shipped.folder("notebooks") / subfolder).glob("*.ipynb"))


def chosen(names: Sequence[str] | None) -> list[Path]:
    """The lessons given as "3", "03", a shipped file's name or a path to one's own copy, or else all of them."""
    paths = sorted(set(map(_find, names)), key=lambda path: path.name) if names else shipped()
    if len({path.name for path in paths}) < len(paths):
        raise InputError("two of the lessons have the same file name. Leave one out.")
    return paths


def _find(name: str) -> Path:
    if name.endswith(".ipynb") and Path(name).is_file():
        if stored_edition(Path(name)) is None:
            raise InputError(f"{name} cannot be read as a notebook. Save it again from JupyterLab.")
        return Path(name)
    numbers = [path.name[:2] for path in shipped() if path.name[0].isdigit()]
    for path in shipped():
        if name.zfill(2) in (path.name.partition("_")[0], path.stem, path.name):
            return path
    raise InputError(f"there is no lesson {name!r}. Give numbers from 01 to {numbers[-1]}, with spaces between.")


def read(lesson: Path) -> Notebook:
    """A lesson with each cell's source as one string, and without the comments that its tests evaluate."""
    notebook: Notebook = json.loads(lesson.read_bytes())
    for cell in notebook["cells"]:
        cell["source"] = "".join(cell["source"])
        if cell["cell_type"] == "markdown":  # a comment often holds the working of an exercise
            cell["source"] = re.sub(r"\n?<!--.*?-->", "", cell["source"], flags=re.S)
    return notebook


def tagged(cell: Cell, *tags: str) -> bool:
    return not set(tags).isdisjoint(cell["metadata"].get("tags", ()))


def check_of(answer: Cell) -> str:
    """The name of an exercise's check, from the last line of its cell."""
    line = answer["source"].rstrip().rpartition("\n")[2]
    if not (named := re.match(r"exercises\.check\(\W*([\w-]+)", line)):
        raise InputError(f"a cell with the tag 'exercise' ends with {line!r}. End it with exercises.check(...).")
    return named[1]


def for_students(notebook: Notebook, *, solutions: bool) -> Notebook:
    """Hidden checks and rubrics always go. Hints stay, and so do the explanations under the sliders."""

    def is_secret(cell: Cell) -> bool:
        is_a_solution = tagged(cell, "solution", "task-answer") or re.match(A_SOLUTION, cell["source"])
        return tagged(cell, "hidden-check", "by-hand") or bool(is_a_solution and not solutions)

    return notebook | {"cells": [cell for cell in notebook["cells"] if not is_secret(cell)]}


def file_for_students(lesson: Path, *, solutions: bool) -> bytes:
    """The file itself, if nothing must be taken out."""
    whole = read(lesson)
    public = for_students(whole, solutions=solutions)
    return lesson.read_bytes() if solutions and public == whole else as_bytes(public)


def as_bytes(notebook: Notebook) -> bytes:
    return (json.dumps(notebook, indent=1, ensure_ascii=False) + "\n").encode()


def drop_live_views(notebook: Notebook) -> None:
    """A user's own widgets are left alone. A progress bar is ours if it has no text."""
    for cell in notebook.get("cells", ()):
        for output in cell.get("outputs", ()):
            text = "".join(output.get("data", {}).get("text/plain", "?"))
            if not text or text.startswith(OUR_STILLS):
                output["data"].pop(WIDGET_VIEW, None)


def edition_of(notebook: Notebook) -> str:
    """A fingerprint of a lesson's cells as we ship them. It is stored in the metadata, which a student's copy keeps."""
    return hashlib.sha256("\0".join("".join(cell["source"]) for cell in notebook["cells"]).encode()).hexdigest()[:12]


def stored_edition(path: Path) -> str | None:
    """Empty for an old copy that stored none, and None if the file is no notebook."""
    try:
        return str(json.loads(path.read_bytes())["metadata"].get("elsp_teach", {}).get("edition", ""))
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return None
