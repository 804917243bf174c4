"""Which cells of a lesson become editors, and the lessons' code for the browser's Python."""

import html
import itertools
import re
from typing import NamedTuple

from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.exercises.labs.by_name import LABS
from elsp_teach.instructor.lessons import tagged

from . import questions
from .cells import Json, attribute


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
    for cell in lesson["cells"]:
        if name := cell["metadata"].get("editor"):
            editors[cell["id"]] = Editor(name, f"lesson {number}, {name.replace('-', ' ')}", cell["source"] + "\n", "")
        if not tagged(cell, "exercise"):
            continue
        if cell["cell_type"] == "markdown":
            heading = "".join(re.findall(r"^#+ (Exercise \d+)", cell["source"], re.M)) or heading
        elif questions.exported(EXERCISES.get(name := cell["metadata"]["exercise"])) is None:
            code, _, check = cell["source"].rpartition("\n")
            label = heading.lower() if name in EXERCISES else "your instructor's exercise"
            editors[cell["id"]] = Editor(name, f"lesson {number}, {label}", code.rstrip() + "\n", check)
    return editors


def lab_of(cell: Json) -> str | None:
    """The lab whose task this cell makes."""
    found = re.search(r'exercises\.lab_task\("(\w+)"', cell["source"]) if cell["cell_type"] == "code" else None
    return found[1] if found else None


def task_code(lesson: Json) -> list[Json]:
    """The cell that makes the lesson's lab task, if it has one, and the code cells after it."""
    code = [cell for cell in lesson["cells"] if cell["cell_type"] == "code" and not tagged(cell, "validate")]
    return list(itertools.dropwhile(lambda cell: not lab_of(cell), code))


def lab_editor(lesson: Json) -> Editor | None:
    """Code that uses the reader's plant is in the editor, because its stored result is that of another plant."""
    if not task_code(lesson):
        return None
    task, *uses = task_code(lesson)
    lab = str(lab_of(task))
    given = dict.fromkeys(re.findall(r"\bmy_\w+", task["source"]))
    lines = ["# Your working. Use print to see a result. These names are ready:", f"# {', '.join(given)}"]
    lines += [*(cell["source"] for cell in uses), "", "", "# Your answers, with at least four digits."]
    for row in LABS[lab].rubric:
        if row.quantities:
            lines.append(f"# {row.name.capitalize()} ({row.points} of 10)")
            lines += [f"{name} = ...  # {meaning}" for name, meaning in row.quantities.items()]
    return Editor(lab, f"the task for lab {lab[-1]}", "\n".join(lines) + "\n", "")


def gathers_parts(cell: Json) -> bool:
    return tagged(cell, "live-parts")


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
    for cell in lesson["cells"]:
        if cell["id"] in editors:
            cells.append(editors[cell["id"]]._asdict())
        elif lab_of(cell):
            cells.append({"code": re.sub(r"(?m)^student_id = .*", "", cell["source"])})
        elif cell["cell_type"] == "code" and not tagged(cell, "exercise", "hidden-check", "parts", "live-parts"):
            cells.append({"code": cell["source"]})
    if working := lab_editor(lesson):
        cells.append(working._asdict())
    return cells
