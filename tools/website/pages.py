"""Turn a lesson into its web page."""

import re
from collections.abc import Mapping

from . import frames
from .book.boxes import with_ends_marked
from .book.folding import with_folds_marked
from .cells import Json, text_cell
from .course import Course
from .interactive import with_inputs
from .practice import practice_cells


def _for_the_web(cell: Json, drawn: Mapping[str, Json]) -> Json:
    if cell["cell_type"] == "markdown":
        words = cell["source"].replace(r"$\alpha$-cut", "α-cut")  # as the glossary and the search know it
        # The contents and a browser's tab show a heading as plain text, so it must hold no markup.
        lines = words.replace(r"<span>\$</span>", r"\$").splitlines()
        plain = [re.sub(r"\$\\alpha\$", "α", line) if line.startswith("#") else line for line in lines]
        return cell | {"source": "\n".join(plain)}
    if name := frames.widget_name(cell):
        return text_cell(frames.box(drawn[name]))
    # A finished progress bar leaves an empty output.
    return cell | {"outputs": [out for out in cell["outputs"] if any(out.get("data", {"text": 1}).values())]}


def _page(notebook: Json, cells: list[Json], drawn: Mapping[str, Json]) -> Json:
    made = [with_folds_marked(_for_the_web(cell, drawn)) for cell in cells]
    return notebook | {"cells": [cell | {"id": f"cell-{number}"} for number, cell in enumerate(made)]}


def lesson_page(lesson: Json, drawn: Mapping[str, Json], course: Course) -> Json:
    public = course.public(lesson | {"cells": with_inputs(lesson, course.left_out)})
    return _page(lesson, with_ends_marked(public["cells"]), drawn)


def practice_page(notebook: Json) -> Json:
    return _page(notebook, practice_cells(notebook), {})
