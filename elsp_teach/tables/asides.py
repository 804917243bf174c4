"""Whatever a file holds beside the numbers that were read: rows around the table, other columns, and notes."""

import itertools
import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from . import numbers, vocabulary
from .cells import Cell, Covered, Sheet
from .locating import Located


class Aside(NamedTuple):
    """A row's cells, or one cell of an item with its column's heading. `pairs` are each label and what follows it."""

    place: str
    text: str
    pairs: tuple[tuple[str, str], ...] = ()
    item: str | None = None
    may_be_a_band: bool = False  # a line beside the table, where a bare unit holds for its numbers


def gather(found: Located, used: Collection[int], items: dict[int, str]) -> Iterator[Aside]:
    """`used` are the fields that were read. Columns come last, and the fullest at the end: notes are seldom full."""
    table = found.table
    inside = set(itertools.product([*table.heading_lines, *items], {*table.headings, *used}))
    inside = {place[::-1] for place in inside} if table.across else inside
    yield from _rows(table.sheet, inside)
    yield from (Aside(*note) for note in found.notes)
    for sheet in found.other_sheets:
        yield from _rows(sheet, set())
    for field in sorted(table.headings.keys() - {*used}, key=lambda field: len(table.cells_of(field))):
        heading, cells = table.headings[field], table.cells_of(field)
        if not cells and (table.across or not vocabulary.role(heading)):  # it may be a note
            yield Aside(table.field_name(field), heading, item="")
        for line in (line for line in items if line in cells):
            text = _text(cells[line])
            yield Aside(f"{table.line_name(line)}, {table.field_name(field)}", text, ((heading, text),), items[line])


def _rows(sheet: Sheet, inside: Collection[tuple[int, int]]) -> Iterator[Aside]:
    above: dict[int, str] = {}
    for row, whole in sheet.rows.items():
        own = {c: _text(cell) for c, cell in whole.items() if (row, c) not in inside and not isinstance(cell, Covered)}
        if own:  # a label may also stand above its number
            has_no_label = len(own) == len(above) == 1 or numbers.typed(own[min(own)])
            figures = (c for c, text in own.items() if c in above and re.search(r"\d|^(two|three)$", text))
            stacked = ((above[c], own[c]) for c in figures if has_no_label)
            in_one_cell = (text.partition(": ")[::2] for text in own.values() if ": " in text)
            pairs = (*itertools.pairwise(own.values()), *in_one_cell, *stacked)
            yield Aside(sheet.cell_name(row, min(own)), " | ".join(own.values()), pairs, None, bool(inside))
        above = own


def _text(cell: Cell) -> str:
    return " ".join(cell.split()) if isinstance(cell, str) else f"{cell:.10g}"
