"""The notebooks for "Download my work". A cell's entry `fill` tells scripts/notebooks.js what goes into it."""

from collections.abc import Iterator

from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.exercises.ga_judges.own_parts import PARTS
from elsp_teach.exercises.labs.by_name import LABS
from elsp_teach.instructor.lessons import tagged

from . import editors, questions
from .cells import Json, text_cell
from .in_browser.own_ga import GATHERED
from .interactive import place_for_working


def to_fill_in(lesson: Json) -> Json:
    """It has no outputs, because ours would stand under the reader's answers."""
    own_editors = editors.exercise_editors(lesson)
    cells = []
    for cell in lesson["cells"]:
        if cell["cell_type"] == "code":
            cell = cell | {"outputs": [], "execution_count": None, "fill": _fill(cell, own_editors)}
        cells.append(cell)
    for lab in filter(None, map(editors.lab_of, lesson["cells"])):
        place = place_for_working(cells)
        cells[place:place] = _lab_cells(lab)
    return lesson | {"cells": cells}


def _fill(cell: Json, own_editors: dict[str, editors.Editor]) -> Json | None:
    if editor := own_editors.get(cell["id"]):
        return {"kind": "code", "name": editor.name, "starter": editor.code, "check": editor.check}
    if tagged(cell, "exercise"):
        name = cell["metadata"]["exercise"]
        check = questions.exported(EXERCISES[name]) or {}
        if "letter" in check:
            return {"kind": "letter", "name": name}
        return {"kind": "number", "name": name, "reading": {"unit": check["unit"], "count": check["count"]}}
    if editors.lab_of(cell):
        return {"kind": "id"}
    if cell["source"].startswith("# Paste"):
        return {"kind": "pasted", "names": [PARTS[name].exercise for name in GATHERED if name in cell["source"]]}
    return None


def _lab_cells(lab: str) -> Iterator[Json]:
    editor = editors.lab_editor(lab)
    rows = [row.quantities for row in LABS[lab].rubric if row.quantities]
    checks = [f"display(my_task.check({', '.join(f'{name}={name}' for name in row)}))" for row in rows]
    fill = {"kind": "code", "name": lab, "starter": editor.code, "check": "\n".join(checks)}
    unrun: Json = {"outputs": [], "execution_count": None}
    yield {"cell_type": "code", "id": f"{lab}-working", "source": "", "metadata": {}, "fill": fill, **unrun}
    yield text_cell("*Your written answers.*") | {"id": f"{lab}-writing", "fill": {"kind": "writing", "lab": lab}}
