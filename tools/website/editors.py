"""Which cells of a lesson become editors, and the lessons' code for the browser's Python."""

import html
import re
from typing import NamedTuple

from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.exercises.labs.by_name import LABS
from elsp_teach.instructor.lessons import tagged

from . import questions
from .cells import Json, attribute


class Editor(NamedTuple):
    """`code` is what the reader starts from. `check` is the line that judges it, and is empty for a lab task."""

    name: str
    label: str
    code: str
    check: str


def exercise_editors(lesson: Json) -> dict[str, Editor]:
    """The editors of the exercises that are more than a number or a letter, by the ID of their cell."""
    number = lesson["cells"][0]["source"].removeprefix("# ")[:2]
    editors = {}
    heading = ""
    for cell in lesson["cells"]:
        if not tagged(cell, "exercise"):
            continue
        name = cell["metadata"]["exercise"]
        if cell["cell_type"] == "markdown":
            heading = "".join(re.findall(r"^#+ (Exercise \d+)", cell["source"], re.M)) or heading
        elif questions.exported(EXERCISES[name]) is None:
            code, _, check = cell["source"].rpartition("\n")
            editors[cell["id"]] = Editor(name, f"lesson {number}, {heading.lower()}", code.rstrip() + "\n", check)
    return editors


def lab_of(cell: Json) -> str | None:
    """The lab whose task this cell makes."""
    found = re.search(r'exercises\.lab_task\("(\w+)"', cell["source"]) if cell["cell_type"] == "code" else None
    return found[1] if found else None


def lab_editor(lab: str) -> Editor:
    lines = ["# Your working. Use print to see a result.", "", "", "# Your answers, with at least four digits."]
    for row in LABS[lab].rubric:
        lines += [f"{name} = ...  # {meaning}" for name, meaning in (row.quantities or {}).items()]
    return Editor(lab, f"the task for lab {lab[-1]}", "\n".join(lines) + "\n", "")


def gathers_parts(cell: Json) -> bool:
    return cell["cell_type"] == "code" and "my_parts = exercises.own_parts(" in cell["source"]


def box(editor: Editor) -> str:
    """The starting code is there to read until the script has put the editor in its place."""
    data = attribute({"starter": editor.code, "label": editor.label})
    code = html.escape(editor.code).replace("\n", "&#10;")  # an empty line would end the HTML in Markdown
    kind = "question" if editor.check else "question working"
    return (
        f'<div class="{kind}" id="code-{editor.name}" data-name="{editor.name}" data-editor="{data}">'
        f'<pre class="starter">{code}</pre></div>'
    )


def code_of(lesson: Json) -> list[Json]:
    """The cells whose names an editor may use, for `in_browser.lessons`. The page gives `my_parts` and `student_id`."""
    editors = exercise_editors(lesson)
    cells: list[Json] = []
    labs = []
    for cell in lesson["cells"]:
        if cell["id"] in editors:
            cells.append(editors[cell["id"]]._asdict())
        elif lab := lab_of(cell):
            cells.append({"code": re.sub(r"(?m)^student_id = .*", "", cell["source"])})
            labs.append(lab_editor(lab)._asdict())
        elif cell["cell_type"] == "code" and not tagged(cell, "exercise") and not gathers_parts(cell):
            cells.append({"code": cell["source"]})
    return cells + labs
