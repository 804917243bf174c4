"""Add the list of lessons to a built site: as HTML for the contents, and as data for scripts/progress.js."""

import html
import json
import os
import re
import zlib
from collections.abc import Sequence
from pathlib import Path

from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.instructor import lessons

from . import questions
from .book.contents import PARTS
from .cells import Json

DATA = "_static/lessons.js"
EMPTY_CONTENTS = re.compile(r'(<div class="contents-progress"[^>]*>)\s*(?=</div>)')


def _found(pattern: str, text: str, where: str) -> re.Match[str]:
    match = re.search(pattern, text)
    if match is None:
        raise ValueError(f"The contents cannot be made, because nothing in {where} matches {pattern}")
    return match


def _exercise(question: Json, page: str) -> Json:
    """With its `check`, any page can tell whether a stored number or letter is right."""
    name = question["metadata"]["exercise"]
    number = _found(r"# Exercise (\d+)", question["source"], name)[1]
    section = _found(rf'id="(exercise-{number}\b[^"]*)"', page, f"the page of {name}")[1]
    return {"name": name, "number": number, "section": section, "check": questions.without_words(EXERCISES[name])}


def _lesson(path: Path, site: Path) -> Json:
    cells = lessons.read(path)["cells"]
    opening = cells[0]["source"]
    address = f"notebooks/{path.stem}.html"
    page = (site / address).read_text(encoding="utf-8")
    number, title = _found(r"<title>(\d+) · (.*) - .*</title>", page, address).groups()
    first_cells: dict[str, Json] = {}
    for cell in cells:
        if lessons.tagged(cell, "exercise") and cell["metadata"].get("exercise") in EXERCISES:
            first_cells.setdefault(cell["metadata"]["exercise"], cell)
    return {
        "page": address,
        "number": number,
        "title": html.unescape(title),
        "minutes": int(_found(r"\*\*Time:\*\* (\d+) minutes", opening, path.name)[1]),
        "exercises": [_exercise(cell, page) for cell in first_cells.values()],
    }


def _row(lesson: Json, root: str) -> str:
    count = len(lesson["exercises"])
    tally = f"{count} exercises" if count else ""
    return (
        f'<li data-lesson="{lesson["number"]}">'
        f'<a href="{root}/{lesson["page"]}"><span class="number">{lesson["number"]}</span> '
        f'<span class="title">{html.escape(lesson["title"])}</span></a> '
        f'<span class="minutes">{lesson["minutes"]} minutes</span> '
        f'<span class="tally">{tally}</span></li>'
    )


def _contents(course: list[Json], root: str) -> str:
    parts: dict[str, list[str]] = {}
    for lesson in course:
        first = max(start for start in PARTS if start <= lesson["number"])
        parts.setdefault(PARTS[first], []).append(_row(lesson, root))
    return "\n".join(f'<h3>{part}</h3><ol class="lesson-list">{"".join(rows)}</ol>' for part, rows in parts.items())


def _with_contents(page: str, course: list[Json], root: str) -> str:
    return EMPTY_CONTENTS.sub(lambda opening: opening[1] + _contents(course, root), page)


def add_to(site: Path, paths: Sequence[Path]) -> None:
    course = [_lesson(path, site) for path in paths if path.name[0].isdigit()]
    script = f"window.courseLessons = {json.dumps(course, separators=(',', ':'))};\n".encode()
    (site / DATA).write_bytes(script)
    version = f"{zlib.crc32(script):08x}"  # so that no browser keeps an old list
    for path in site.rglob("*.html"):
        page = path.read_text(encoding="utf-8")
        if "_static/course.js" not in page:
            continue
        root = Path(os.path.relpath(site, path.parent)).as_posix()
        page = page.replace("</head>", f'<script defer src="{root}/{DATA}?v={version}"></script>\n</head>', 1)
        path.write_text(_with_contents(page, course, root), encoding="utf-8")
