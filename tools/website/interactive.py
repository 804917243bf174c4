"""Put a box, an editor or a live picture in the place of each cell that the reader works with."""

from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.instructor.lessons import tagged

from . import questions
from .cells import Json, text_cell


def with_inputs(lesson: Json) -> list[Json]:
    """A cell that is replaced becomes a text cell with HTML in it, and keeps its metadata."""
    cells = []
    for cell in lesson["cells"]:
        if cell["cell_type"] == "code" and tagged(cell, "exercise"):
            name = cell["metadata"]["exercise"]
            if check := questions.exported(EXERCISES[name]):
                cell = text_cell(questions.box(name, check)) | {"metadata": cell["metadata"]}
            else:
                cell = cell | {"outputs": []}
        cells.append(cell)
    return cells
