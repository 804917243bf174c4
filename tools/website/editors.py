"""Which cells of a lesson become editors, and the lessons' code for the browser's Python."""

import html
import re
from typing import NamedTuple

from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.exercises.labs.by_name import LABS
from elsp_teach.instructor.lessons import tagged

from .cells import Json, attribute
from .kinds import Kind, cells_of, lab_of, with_kinds


class Editor(NamedTuple):
    """`code` is what the reader starts from. `check` is the line that judges it, if one line does."""

    name: str
    label: str
    code: str
    check: str


def editors_in(lesson: Json) -> dict[str, Editor]:
    """The editors by the ID of their cell: each exercise that is code, and each cell whose metadata names one."""
    number = lesson["cells"][0]["source"].removeprefix("# ")[:2]
    editors = {}
    heading = ""
    for kind, cell in with_kinds(lesson):
        if kind is Kind.TEXT and tagged(cell, "exercise"):
            heading = "".join(re.findall(r"^#+ (Exercise \d+)", cell["source"], re.M)) or heading
        if kind is not Kind.EDITOR:
            continue
        if name := cell["metadata"].get("editor"):
            editors[cell["id"]] = Editor(name, f"lesson {number}, {name.replace('-', ' ')}", cell["source"] + "\n", "")
        else:
            name = cell["metadata"]["exercise"]
            code, _, check = cell["source"].rpartition("\n")
            label = heading.lower() if name in EXERCISES else "your instructor's exercise"
            editors[cell["id"]] = Editor(name, f"lesson {number}, {label}", code.rstrip() + "\n", check)
    return editors


def lab_editor(lesson: Json) -> Editor | None:
    """Code that uses the reader's plant is in the editor, because its stored result is that of another plant."""
    tasks = cells_of(lesson, Kind.TASK)
    if not tasks:
        return None
    task, uses = tasks[0], cells_of(lesson, Kind.WORKING)
    lab = lab_of(task)
    given = dict.fromkeys(re.findall(r"\bmy_\w+", task["source"]))
    lines = ["# Your working. Use print to see a result. These names are ready:", f"# {', '.join(given)}"]
    lines += [*(cell["source"] for cell in uses), "", "", "# Your answers, with at least four digits."]
    for row in LABS[lab].rubric:
        if row.quantities:
            lines.append(f"# {row.name.capitalize()} ({row.points} of 10)")
            lines += [f"{name} = ...  # {meaning}" for name, meaning in row.quantities.items()]
    return Editor(lab, f"the task for lab {lab[-1]}", "\n".join(lines) + "\n", "")


def box(editor: Editor, printed: str = "") -> str:
    """The starting code is there to read until the script has put the editor in its place.

    `printed` is what the lesson stores as the output of that code.
    """
    data = attribute({"starter": editor.code, "label": editor.label, "printed": printed})
    code = html.escape(editor.code).replace("\n", "&#10;")  # an empty line would end the HTML in Markdown
    kind = "question working" if editor.name in LABS else "question"
    return (
        f'<div class="{kind}" id="code-{editor.name}" data-name="{editor.name}" data-editor="{data}">'
        f'<pre class="starter">{code}</pre></div>'
    )


def code_of(lesson: Json) -> list[Json]:
    """The cells whose names an editor may use, for `in_browser.lessons`. The page gives the parts and the ID."""
    editors = editors_in(lesson)
    cells: list[Json] = []
    for kind, cell in with_kinds(lesson):
        if kind is Kind.EDITOR:
            cells.append(editors[cell["id"]]._asdict())
        elif kind is Kind.TASK:
            cells.append({"code": re.sub(r"(?m)^student_id = .*", "", cell["source"])})
        elif kind in (Kind.CODE, Kind.DEFINITION, Kind.LIVE, Kind.WORKING):
            cells.append({"code": cell["source"]})
    if working := lab_editor(lesson):
        cells.append(working._asdict())
    return cells
