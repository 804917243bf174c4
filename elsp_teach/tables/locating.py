"""Find the one table of items in a file, whatever its sheet or separator, and what stands around it."""

import contextlib
from collections.abc import Mapping
from dataclasses import dataclass

from .._checks import InputError
from . import cells, layout, numbers, settings, vocabulary, workbooks
from .cells import MOST_ITEMS, SEPARATORS, Sheet
from .columns import Column
from .layout import Layout
from .report import Call, Report

WHOLE_TABLE = 5  # the quantities that a problem needs


@dataclass(frozen=True)
class Located:
    """`other_sheets` are those without a table of their own. `notes` are the texts outside cells, with their places."""

    table: Layout
    settings: list[Column]
    other_sheets: list[Sheet]
    notes: list[tuple[str, str]]


def locate(data: bytes, call: Call, report: Report) -> Located:
    if cells.is_workbook(data):
        widths: dict[int, int] = {}
        sheets, notes = workbooks.sheets_and_notes(data, skipped=set(report.harmless) - {call.sheet})
    else:
        text, notices = cells.decoded(data, call.encoding)
        report.notices += notices
        grid, widths = cells.text_grid(text, max(SEPARATORS, key=lambda mark: _score(text[:30_000], mark, call)))
        sheets, notes = [Sheet(grid)], []
    stated = {sheet.title: settings.take_from(sheet) for sheet in sheets}
    layouts = [layout.find(sheet, call.columns) for sheet in sheets]
    table = _the_table(layouts, call.sheet if cells.is_workbook(data) else None)
    others = [each for each in layouts if each is not table]
    report.notices += [f"The sheet {each.sheet.title!r} is not used." for each in others if each.sheet.rows]
    report.faults += [
        f"Row {row} has more cells than the headings. If a number or a name holds the separator, put it in quotes."
        for row in _shifted_rows(table, widths)
    ]
    beside = [each.sheet for each in others if each.score < WHOLE_TABLE or not each.lines]
    notes += [note for sheet in (table.sheet, *beside) for note in sheet.notes]
    return Located(table, [each for sheet in (table.sheet, *beside) for each in stated[sheet.title]], beside, notes)


def _the_table(layouts: list[Layout], wanted: str | None) -> Layout:
    titles = [each.sheet.title for each in layouts]
    if wanted not in (None, *titles):
        raise InputError(f"sheet is {wanted!r}. Choose one of {', '.join(map(repr, titles))}.")
    allowed = [each for each in layouts if each.sheet.title == wanted or (wanted is None and each.sheet.is_visible)]
    if not (tables := [each for each in allowed if each.score >= 2]):
        raise InputError(
            "No table of items was found. It needs headings such as item, demand per day, production per hour, setup "
            'cost, setup hours and holding cost per year. Name other headings with columns={"demand": "its heading"}.'
        )
    best = max(tables, key=lambda each: (each.score >= WHOLE_TABLE and bool(each.lines), each.score))
    rivals = [repr(each.sheet.title) for each in tables if each.score >= min(best.score, WHOLE_TABLE) and each.lines]
    if len(rivals) > 1:
        raise InputError(f"The sheets {', '.join(rivals)} each hold a table. Choose with sheet={rivals[0]}.")
    if len(best.lines) > 2 * MOST_ITEMS:
        raise InputError(f"The table has {len(best.lines):,} lines. {cells.TOO_LARGE}")
    return best


def _shifted_rows(table: Layout, widths: Mapping[int, int]) -> list[int]:
    """An unquoted 2,100 in a comma-separated file pushes every later cell of its row into the wrong column.

    If the last column may be empty, only an empty field is pushed over the edge. That is told from a spare separator
    by the other rows being shorter, or by a number that has landed in the last column.
    """
    grid, usual = table.sheet.rows, widths.get(min(table.headings if table.across else table.heading_lines), 0)
    rows = table.headings if table.across else table.lines
    wide = [row for row in rows if widths.get(row, 0) > usual > 1]
    may_be_empty = not table.across and vocabulary.role(table.headings.get(usual, "")) in ("", *vocabulary.OPTIONAL)
    uneven = len({widths.get(row) for row in rows if len(grid.get(row, ())) > 2}) > 1
    return [
        row
        for row in wide
        if max(grid[row]) > usual or (may_be_empty and (uneven or numbers.typed(grid[row].get(usual, ""))))
    ]


def _score(text: str, separator: str, call: Call) -> int:
    """Stray quotation marks must not hide the separator, so a text that has them is scored without any."""
    unquoted = text.replace('"', "")
    for attempt in [unquoted] if text.count('"') % 2 else [text, unquoted]:
        with contextlib.suppress(InputError):
            return layout.find(Sheet(cells.text_grid(attempt, separator)[0]), call.columns).score
    return 0
