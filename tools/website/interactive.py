"""Put a box, an editor or a live picture in the place of each cell that the reader works with."""

import html
from collections.abc import Collection

from elsp_teach.exercises.labs.by_name import LABS
from elsp_teach.instructor.lessons import tagged

from . import editors, live, questions
from .cells import Json, attribute, text_cell
from .in_browser import labs
from .kinds import Kind, lab_of, question_of, with_kinds

RUNS = "Your marker sees every run on your plant that the live picture’s figure holds, so you need no saved picture."
HAND_IN = (
    "Choose <strong>Download my work</strong>, and hand in that ZIP file as it is. It holds this task, and your "
    "answers to the exercises of every lesson. First check that your own student ID is in the box above."
)


def with_inputs(lesson: Json, left_out: Collection[str]) -> list[Json]:
    """A cell that is replaced becomes a text cell with HTML in it, and keeps its metadata."""
    own_editors = editors.editors_in(lesson)
    cells = []
    for kind, cell in with_kinds(lesson):
        if kind in (Kind.WORKING, Kind.DEFINITION):
            continue
        if kind is Kind.EDITOR:
            printed = "".join("".join(output.get("text", "")) for output in cell["outputs"])
            box: str | None = editors.box(own_editors[cell["id"]], printed)
        else:
            box = _box_for(kind, cell, left_out)
        cells.append(text_cell(box) | {"metadata": cell["metadata"]} if box else cell)
    if working := editors.lab_editor(lesson):
        cells.insert(place_for_working(cells), text_cell(editors.box(working) + _writing(working.name)))
    return cells


def _writing(lab: str) -> str:
    """A box for each written part. Text from the single box of version 3 is shown to a reader who has some."""

    def box(key: str, label: str, extra: str = "") -> str:
        area = f'<textarea rows="6" data-lab="{key}"></textarea>'
        return f'<label class="writing"{extra}>{html.escape(label)}{area}</label>'

    boxes = [box(lab, "Your earlier text, which your marker sees under every part", " hidden")]
    for row in LABS[lab].rubric:
        if row.is_code:
            boxes.append(f"<p><strong>{html.escape(row.heading)}</strong> {RUNS}</p>")
        elif not row.quantities:
            boxes.append(box(f"{lab}-{row.name}", row.heading))
    return "".join([*boxes, f'<p class="hand-in"><strong>What to hand in.</strong> {HAND_IN}</p>'])


def _box_for(kind: Kind, cell: Json, left_out: Collection[str]) -> str | None:
    match kind:
        case Kind.QUESTION:
            return questions.box(cell["metadata"]["exercise"], question_of(cell))
        case Kind.TASK:
            lab = lab_of(cell)
            return f'<div class="task" data-lab="{lab}" data-example="{attribute(labs.task(lab, "example"))}"></div>'
        case Kind.OWN_LIVE:
            return live.with_own_parts(left_out)
        case Kind.LIVE:
            return live.with_our_parts()
    return None


def place_for_working(cells: list[Json]) -> int:
    """A lab's working goes between its questions and the folded answer."""
    return next(place for place, cell in enumerate(cells) if tagged(cell, "task-answer"))
