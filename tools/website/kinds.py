"""Sort a lesson's cells into kinds. The page, the downloaded notebook and the browser's Python all go by them."""

import re
from enum import Enum, auto

from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.instructor.lessons import tagged

from . import questions
from .cells import Json


class Kind(Enum):
    TEXT = auto()
    CODE = auto()
    QUESTION = auto()  # its answer is a number or a letter
    EDITOR = auto()
    DEFINITION = auto()  # an instructor's check, which runs and is not shown
    LIVE = auto()  # the live picture with our parts
    OWN_LIVE = auto()  # the live picture with the reader's parts
    NOT_RUN = auto()  # the browser gathers the parts itself, and never gets a hidden check
    TASK = auto()  # it makes the reader's plant for a lab
    WORKING = auto()  # it uses that plant


BY_TAG = {
    "definition": Kind.DEFINITION,
    "live": Kind.LIVE,
    "live-parts": Kind.OWN_LIVE,
    "parts": Kind.NOT_RUN,
    "hidden-check": Kind.NOT_RUN,
    "validate": Kind.NOT_RUN,
}


def with_kinds(lesson: Json) -> list[tuple[Kind, Json]]:
    cells = []
    other_code = Kind.CODE
    for cell in lesson["cells"]:
        kind = _own_kind(cell) or other_code
        if kind is Kind.TASK:
            other_code = Kind.WORKING
        cells.append((kind, cell))
    return cells


def _own_kind(cell: Json) -> Kind | None:
    if cell["cell_type"] != "code":
        return Kind.TEXT
    if tagged(cell, "exercise"):
        return Kind.QUESTION if question_of(cell) else Kind.EDITOR
    if "editor" in cell["metadata"]:
        return Kind.EDITOR
    if lab_of(cell):
        return Kind.TASK
    return next((kind for tag, kind in BY_TAG.items() if tagged(cell, tag)), None)


def cells_of(lesson: Json, wanted: Kind) -> list[Json]:
    return [cell for kind, cell in with_kinds(lesson) if kind is wanted]


def question_of(cell: Json) -> Json:
    """What the page needs to judge an exercise by itself. It is empty for an exercise that needs Python."""
    return questions.exported(EXERCISES.get(cell["metadata"]["exercise"])) or {}


def lab_of(cell: Json) -> str:
    """The lab whose task this cell makes, if it makes one."""
    found = re.search(r'exercises\.lab_task\("(\w+)"', cell["source"])
    return found[1] if found else ""
