"""Find the released cells in a student's notebook, whatever has happened to their metadata."""

import json
import re
from collections import Counter
from collections.abc import Callable
from typing import Any

from ..colab import OUR_CELLS, without_html
from ..lessons import Cell, Notebook
from . import names

FOR_THE_MARKER = "for-the-marker"  # how the IDs of the cells that we add begin
# Cells that the ordinary lesson or a copy for Colab has, and that are nobody's work.
OUR_ANSWERS = rf"<details>\s*<summary>(Solution|What a good answer)|exercises\.validate\(|{OUR_CELLS}"


def role(cell: Cell) -> dict[str, Any]:
    return dict(cell["metadata"].get("nbgrader", {}))


def name_of(cell: Cell) -> str:
    """How a message refers to a cell."""
    return str(role(cell).get("grade_id") or repr("".join(cell["source"]).strip()[:40]))


def is_a_test(cell: Cell) -> bool:
    return bool(role(cell).get("grade") and not role(cell).get("solution") and not role(cell).get("task"))


def is_marked_by_hand(cell: Cell) -> bool:
    return bool(role(cell).get("grade") and role(cell).get("solution"))


def was_stopped(cell: Cell) -> bool:
    """Whether a cell that nbgrader has run reached its time limit."""
    return any(output.get("ename") == "CellTimeoutError" for output in cell.get("outputs", ()))


def cells_in(content: bytes) -> list[Cell] | None:
    """Without their outputs, and with each source as one string. None if this is no notebook."""
    try:
        return [
            {
                "cell_type": {"code": "code", "markdown": "markdown", "raw": "raw"}[cell["cell_type"]],
                "id": str(cell.get("id") or cell.get("metadata", {}).get("id", "")),  # where Colab keeps it
                "metadata": {"nbgrader": dict(cell.get("metadata", {}).get("nbgrader", {}))},
                "source": "".join(cell["source"]),
                "attachments": dict(cell.get("attachments") or {}),
            }
            for cell in json.loads(content)["cells"]
            if not str(cell.get("id")).startswith(FOR_THE_MARKER) and not re.match(OUR_ANSWERS, "".join(cell["source"]))
        ]
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return None


def _last_line_of_an_answer(cell: Cell) -> str:
    lines = [line.strip() for line in cell["source"].splitlines() if ".check(" in line]
    return lines[-1] if lines and cell["cell_type"] == "code" else ""


def _given_values(source: str) -> list[str]:
    """Also in a call, and in a cell that cannot be compiled."""
    return re.findall(r"(?:\bdef\s+|\b(?=\w+\s*=[^=]))(\w+)", source)


SIGNS: list[Callable[[Cell], object]] = [
    lambda cell: str(role(cell).get("grade_id", "")),
    lambda cell: cell.get("id"),
    lambda cell: without_html(cell["source"]).strip(),
    _last_line_of_an_answer,
]


class Alignment:
    """`cells` are the student's, without the tests. `places` leads from each released cell that was found to its place.

    Of several copies of a cell, the last counts, as it is the one whose values the test sees.
    """

    def __init__(self, cells: list[Cell], release: Notebook) -> None:
        self.released: list[Cell] = release["cells"]
        tests = [cell for cell in self.released if is_a_test(cell)]
        of_tests = [{sign(cell) for cell in tests} - {"", None} for sign in SIGNS[:3]]
        self.cells = [c for c in cells if not any(sign(c) in each for sign, each in zip(SIGNS, of_tests, strict=False))]
        ours = {line.strip() for cell in tests for line in cell["source"].splitlines()}
        lines = (line for cell in cells if cell not in self.cells for line in cell["source"].splitlines())
        self._typed_into_tests = "\n".join(line for line in lines if line.strip() not in ours)
        self.places: dict[int, int] = {}
        for sign in SIGNS:
            counts, taken = Counter(map(sign, self.released)), set(self.places.values())
            last = {sign(cell): place for place, cell in enumerate(self.cells) if place not in taken}
            for number, cell in enumerate(self.released):
                if (own := sign(cell)) and counts[own] == 1 and own in last:
                    self.places.setdefault(number, last[own])

    @property
    def share_found(self) -> float:
        return len(self.places) / sum(
            not (is_a_test(cell) or re.match(OUR_CELLS, cell["source"])) for cell in self.released
        )

    def around(self, number: int) -> range:
        """The places of that released cell and of the new cells next to it, or of what stands in its stead."""
        taken = set(self.places.values()) - {self.places.get(number)}
        before = next((self.places[each] for each in range(number - 1, -1, -1) if each in self.places), -1)
        own = self.places.get(number, before + 1)
        start = max((place for place in taken if place < own), default=-1) + 1
        return range(start, min((place for place in taken if place >= own), default=len(self.cells)))

    def added_to(self, number: int) -> str:
        """The lines that the student has typed into a released cell."""
        if number not in self.places:
            return ""
        ours = {without_html(line).strip() for line in self.released[number]["source"].splitlines()}
        lines = self.cells[self.places[number]]["source"].splitlines()
        return "\n".join(line for line in lines if without_html(line).strip() not in ours)

    def answer(self, number: int) -> str:
        """All that the student has put in and around an answer cell, and into its question."""
        cell = self.released[number]
        if not is_marked_by_hand(cell):
            return self.cells[self.places[number]]["source"] if self.added_to(number).strip() else ""
        texts = [self.added_to(number - 1)] if number and self.released[number - 1]["cell_type"] != "code" else []
        texts += [self.cells[place]["source"] for place in self.around(number)]
        text = "\n\n".join(dict.fromkeys(each.replace(cell["source"].strip(), "").strip() for each in texts))
        return text.strip()

    def answers(self) -> dict[str, str]:
        """By the IDs that nbgrader gives the answer cells."""
        numbered = enumerate(self.released)
        return {role(cell)["grade_id"]: self.answer(number) for number, cell in numbered if role(cell).get("solution")}

    def has_any_work(self) -> bool:
        is_changed = any(self.added_to(number).strip() for number in self.places)
        new = (cell["source"] for place, cell in enumerate(self.cells) if place not in self.places.values())
        return is_changed or any(source.strip() for source in new)

    def _number_of(self, answer_id: str) -> int | None:
        return next((n for n, cell in enumerate(self.released) if role(cell).get("grade_id") == answer_id), None)

    def _own_code(self) -> dict[int, str]:
        """By place: the code cells that the student has added or typed into."""
        untouched = {place for number, place in self.places.items() if not self.added_to(number).strip()}
        code = ((place, cell) for place, cell in enumerate(self.cells) if cell["cell_type"] == "code")
        return {place: cell["source"] for place, cell in code if place not in untouched}

    def working_for(self, answer_id: str) -> str:
        """The student's own cells above an answer that make the names which it uses, directly or through each other."""
        if (number := self._number_of(answer_id)) is None:
            return ""
        place = self.places.get(number, self.around(number).stop)
        used, working = names.reads(self.answer(number) or self.released[number]["source"]), []
        for above, source in reversed(self._own_code().items()):
            if above < place and names.makes(source) & used:
                working.append(source)
                used |= names.reads(source)
        return "\n".join(working)

    def may_be_elsewhere(self, answer_id: str) -> bool:
        """Whether an answer's cell is gone, or another of the student's cells gives its names a value.

        If the answer is filled in, only the new cells straight below it count. If it is not, so does an argument
        of that name. A line in a test cell always counts.
        """
        if (number := self._number_of(answer_id)) is None:
            return False
        if number not in self.places:
            return True
        blanks, place = names.makes(self.released[number]["source"]), self.places[number]
        answers = {self.places.get(n) for n, cell in enumerate(self.released) if blanks <= names.makes(cell["source"])}
        near = range(place, self.around(number).stop) if self.answer(number) else range(len(self.cells))
        others = [source for at, source in self._own_code().items() if at in near and at not in answers]
        loose = [self._typed_into_tests, *others * (not self.answer(number))]
        return any(blanks.intersection(_given_values(text)) for text in loose) or any(
            names.makes(source) & blanks for source in others
        )
