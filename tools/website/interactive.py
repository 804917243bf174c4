"""Put a box, an editor or a live picture in the place of each cell that the reader works with."""

from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.instructor.lessons import tagged

from . import editors, live, questions
from .cells import Json, attribute, text_cell
from .in_browser import labs


def with_inputs(lesson: Json) -> list[Json]:
    """A cell that is replaced becomes a text cell with HTML in it, and keeps its metadata."""
    own_editors = editors.editors_in(lesson)
    runs_own_ga = any(map(editors.gathers_parts, lesson["cells"]))
    cells = []
    in_the_working = [cell["id"] for cell in editors.task_code(lesson)[1:]]
    for cell in lesson["cells"]:
        if cell["id"] in in_the_working:
            continue
        if cell["id"] in own_editors:
            printed = "".join("".join(output.get("text", "")) for output in cell["outputs"])
            box: str | None = editors.box(own_editors[cell["id"]], printed)
        else:
            box = _box_for(cell, runs_own_ga)
        cells.append(text_cell(box) | {"metadata": cell["metadata"]} if box else cell)
    if working := editors.lab_editor(lesson):
        area = f'<textarea rows="8" data-lab="{working.name}"></textarea>'
        writing = f'<label class="writing">Your written answers{area}</label>'
        cells.insert(place_for_working(cells), text_cell(editors.box(working) + writing))
    return cells


def _box_for(cell: Json, runs_own_ga: bool) -> str | None:
    if cell["cell_type"] != "code":
        return None
    if tagged(cell, "exercise"):
        name = cell["metadata"]["exercise"]
        return questions.box(name, questions.exported(EXERCISES[name]) or {})
    if lab := editors.lab_of(cell):
        return f'<div class="task" data-lab="{lab}" data-example="{attribute(labs.task(lab, "example"))}"></div>'
    if editors.gathers_parts(cell):
        return live.with_own_parts()
    if 'widgets.show("fga")' in cell["source"] and not runs_own_ga:  # a lesson needs only one live picture
        return live.with_our_parts()
    return None


def place_for_working(cells: list[Json]) -> int:
    """A lab's working goes between its questions and the folded answer."""
    return next(place for place, cell in enumerate(cells) if tagged(cell, "task-answer"))
