"""Make a student's notebook fit for nbgrader: their answers, with the release's own tests and metadata."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from ..lessons import Cell, Notebook
from . import names
from .alignment import FOR_THE_MARKER, Alignment, is_a_test, is_marked_by_hand, role

LOOK_ELSEWHERE = "This answer is empty, but the student has done other work. Look for it in the other cells and files."
SEE_AROUND = "# The answer includes the cells next to this one."
ONLY_A_WIDGET = r"widgets\.show\([^\n]*\)"


def repaired(found: Alignment, release: Notebook, notes_for_the_marker: Mapping[str, str], is_blank: bool) -> Notebook:
    """Each test goes straight after its answer, so that no later cell can change what it sees.

    `is_blank` says that the whole submission holds no work.
    """
    cells: dict[int, Cell] = {place: _plain(cell) for place, cell in enumerate(found.cells)}
    for picture in _only_pictures(found):
        cells[picture]["metadata"]["tags"] = ["skip-execution"]
    before: dict[int, list[Cell]] = defaultdict(list)
    for number, cell in enumerate(found.released):
        own, place, near = role(cell), found.places.get(number), found.around(number)
        if is_marked_by_hand(cell):
            if note := notes_for_the_marker.get(own["grade_id"]):
                name = f"{FOR_THE_MARKER}-{number}"
                before[near.start].append({"cell_type": "markdown", "id": name, "metadata": {}, "source": note})
            gathered = _gathered(found, number, is_blank)
            for each in near:
                if each == place or "code" not in (cell["cell_type"], found.cells[each]["cell_type"]):
                    cells.pop(each, None)
            before[near.stop if place is None else place].append(gathered)
        elif is_a_test(cell) and number - 1 in found.places and role(found.released[number - 1]).get("solution"):
            before[found.places[number - 1] + 1].insert(0, cell)
        elif place is None and own:
            # A blank answer cell would overwrite what the student has typed in its stead.
            before[near.stop].append(cell if is_a_test(cell) or not own["solution"] else cell | {"source": ""})
        elif place is not None and own:
            cells[place] = cell | {"source": found.cells[place]["source"]} if own["solution"] else cell
        elif place is not None:
            cells[place]["id"] = cell.get("id")
    ordered = [each for place in range(len(found.cells) + 1) for each in (*before[place], cells.get(place)) if each]
    numbered = [cell | {"id": cell.get("id") or f"cell-{place}"} for place, cell in enumerate(ordered)]
    return release | {"cells": numbered, "nbformat_minor": max(5, release["nbformat_minor"])}


def _plain(cell: Cell) -> Cell:
    """Without any metadata."""
    plain = {"cell_type": cell["cell_type"], "metadata": {}, "source": cell["source"]}
    if cell["cell_type"] != "code":
        return plain | {"attachments": cell["attachments"]}
    return plain | {"outputs": [], "execution_count": None}


def _only_pictures(found: Alignment) -> Iterator[int]:
    """The places of the sliders, and of the lesson's own figures whose names no other cell reads. Both are slow."""
    code = {place: cell["source"] for place, cell in enumerate(found.cells) if cell["cell_type"] == "code"}
    ours = {cell["source"] for cell in found.released if not role(cell)}
    needed: set[str] = set()
    for source in code.values():
        needed |= names.reads(source) - (names.makes(source) if source in ours else set())
    for place, source in code.items():
        is_our_figure = source in ours and source.endswith("plt.show()") and not names.makes(source) & needed
        if is_our_figure or re.fullmatch(ONLY_A_WIDGET, source.strip()):
            yield place


def _gathered(found: Alignment, number: int, is_blank: bool) -> Cell:
    """nbgrader gives 0 to an unchanged cell, and asks no marker. So it stays unchanged only if 0 is sure."""
    cell, answer = found.released[number], found.answer(number)
    if not answer:
        remark = f"# {LOOK_ELSEWHERE}" if cell["cell_type"] == "code" else LOOK_ELSEWHERE
        return cell if is_blank else cell | {"source": f"{cell['source']}\n\n{remark}"}
    near = [found.cells[place] for place in found.around(number)]
    if cell["cell_type"] != "code":
        pictures = {name: picture for each in near for name, picture in each["attachments"].items()}
        return cell | {"source": answer, "attachments": pictures}
    own = found.cells[found.places[number]]["source"] if found.added_to(number).strip() else SEE_AROUND
    return cell | {"source": own}


def copied_answers(found: Alignment) -> list[str]:
    counts = Counter(role(cell).get("grade_id") for cell in found.cells)
    answers = (role(cell)["grade_id"] for cell in found.released if role(cell).get("solution"))
    return [name for name in answers if counts[name] > 1]
