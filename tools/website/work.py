"""The notebooks for "Download my work". A cell's entry `fill` tells scripts/notebooks.js what goes into it."""

from collections.abc import Iterator

from elsp_teach.exercises.ga_judges.own_parts import PARTS
from elsp_teach.exercises.labs.by_name import LABS
from elsp_teach.instructor.lessons import tagged

from . import editors
from .cells import Json, text_cell
from .editors import Editor
from .in_browser.own_ga import GATHERED
from .interactive import place_for_working
from .kinds import Kind, cells_of, question_of, with_kinds

EARLY_PARTS = "# This lets the next cell try its function. The parts are collected again further down."


def to_fill_in(lesson: Json) -> Json:
    """It has no outputs, because ours would stand under the reader's answers."""
    own_editors = editors.editors_in(lesson)
    cells = []
    for kind, cell in with_kinds(lesson):
        editor = own_editors.get(cell["id"])
        if editor and "my_parts" in editor.code:
            gathering = cells_of(lesson, Kind.OWN_LIVE)[0]["source"].splitlines()[0]
            cells.append(_code_cell("early-parts", f"{EARLY_PARTS}\n{gathering}"))
        if kind is Kind.TEXT:
            cells.append(cell)
        elif kind is not Kind.WORKING:
            cells.append(cell | {"outputs": [], "execution_count": None, "fill": _fill(kind, cell, editor)})
        if tagged(cell, "paste"):
            cells.extend(_pasted(name) for name in GATHERED if name in cell["source"])
    if working := editors.lab_editor(lesson):
        place = place_for_working(cells)
        cells[place:place] = _lab_cells(working)
    return lesson | {"cells": cells}


def _code_cell(name: str, source: str = "", fill: Json | None = None) -> Json:
    unrun: Json = {"outputs": [], "execution_count": None}
    return {"cell_type": "code", "id": name, "source": source, "metadata": {}, "fill": fill, **unrun}


def _code(editor: Editor) -> Json:
    return {"kind": "code", "name": editor.name, "starter": editor.code, "check": editor.check}


def _fill(kind: Kind, cell: Json, editor: Editor | None) -> Json | None:
    if editor:
        return _code(editor)
    if kind is Kind.QUESTION:
        name = cell["metadata"]["exercise"]
        check = question_of(cell)
        if "letter" in check:
            return {"kind": "letter", "name": name}
        return {"kind": "number", "name": name, "reading": {"unit": check["unit"], "count": check["count"]}}
    if kind is Kind.TASK:
        return {"kind": "id"}
    return None


def _pasted(part: str) -> Json:
    unwritten = Editor(PARTS[part].exercise, "", f"# Your {part} from lesson {PARTS[part].lesson} belongs here.", "")
    return _code_cell(f"pasted-{part}", fill=_code(unwritten))


def _lab_cells(working: Editor) -> Iterator[Json]:
    """Marking finds these cells by their IDs."""
    lab = working.name
    rows = [row.quantities for row in LABS[lab].rubric if row.quantities]
    checks = [f"display(my_task.check({', '.join(f'{name}={name}' for name in row)}))" for row in rows]
    yield _code_cell(f"{lab}-working", fill=_code(working._replace(check="\n".join(checks))))
    yield text_cell("") | {"id": f"{lab}-writing", "fill": {"kind": "writing", "lab": lab}}  # version 3's single box
    for row in (each for each in LABS[lab].rubric if not (each.quantities or each.is_code)):
        name, fill = f"{lab}-writing-{row.name}", {"kind": "writing", "lab": f"{lab}-{row.name}"}
        yield text_cell(row.heading) | {"id": f"{name}-question"}
        yield text_cell("*Your written answer.*") | {"id": name, "fill": fill}
