"""Rows as the bytes of a text file, or of a workbook that is ready to print."""

import csv
import datetime
import io
import math
from collections.abc import Mapping, Sequence
from typing import Any

from .names import guarded

Value = str | float | datetime.date | None
Rows = Sequence[Sequence[Value]]
LINE_HEIGHT = 15  # points


def csv_bytes(rows: Rows, separator: str = ",") -> bytes:
    file = io.StringIO()
    # Text is quoted, so that a program which expects another separator cannot split a name into a formula.
    writer = csv.writer(file, delimiter=separator, quoting=csv.QUOTE_NONNUMERIC)
    headings, *body = rows
    writer.writerow(headings)
    writer.writerows([guarded(cell, in_csv=True) if isinstance(cell, str) else cell for cell in row] for row in body)
    return file.getvalue().encode("utf-8-sig")  # the mark tells Excel that this is UTF-8


def workbook_bytes(sheets: Mapping[str, Rows]) -> bytes:
    """A sheet's first row of several cells holds its headings. The rows above it are a title and notes."""
    import openpyxl

    book: Any = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                _fill(sheet.cell(number, column), value)
        _lay_out(sheet, rows)
    book.save(file := io.BytesIO())
    return file.getvalue()


def _fill(cell: Any, value: Value) -> None:
    if isinstance(value, datetime.datetime):
        cell.value, cell.number_format = value, "ddd yyyy-mm-dd hh:mm"
    elif isinstance(value, datetime.date):
        cell.value, cell.number_format = value, "ddd yyyy-mm-dd"
    elif isinstance(value, str):
        cell.value, cell.data_type, cell.number_format = guarded(value, in_csv=False), "s", "@"
    else:
        cell.value, cell.data_type = repr(value), "n"  # openpyxl itself would drop the last digit
        cell.number_format = "#,##0" if isinstance(value, int) else "General"


def _lay_out(sheet: Any, rows: Rows) -> None:
    """One page wide, with the headings and a page number on each page."""
    from openpyxl.styles import Alignment, Border, Font, Side

    above = next(number for number, row in enumerate(rows) if len(row) > 1)
    table, rule, total_width = rows[above:], Border(bottom=Side("thin", "FFAAAAAA")), 0
    for cells, values in zip(sheet.iter_cols(min_row=above + 1), zip(*table, strict=True), strict=True):
        width = min(max(12, *(len(str(value)) + 4 for value in values if not isinstance(value, float))), 50)
        sheet.column_dimensions[cells[0].column_letter].width, total_width = width, total_width + width
        cells[0].font = Font(name="Calibri", size=11, bold=True)
        side = Alignment(horizontal="left" if isinstance(values[-1], str) else "right", wrap_text=True)
        for cell in cells:
            cell.border, cell.alignment = rule, side
    for number, row in enumerate(rows[:above], 1):
        sheet.merge_cells(start_row=number, end_row=number, start_column=1, end_column=len(table[0]))
        sheet.cell(number, 1).alignment = Alignment(wrap_text=True, vertical="top")
        sheet.row_dimensions[number].height = LINE_HEIGHT * math.ceil(len(str(row)) / total_width)
    if above:
        sheet["A1"].font, sheet.row_dimensions[1].height = Font(name="Calibri", size=16, bold=True), 2 * LINE_HEIGHT
    else:
        sheet.freeze_panes, sheet.page_setup.orientation = "A2", "landscape"
    sheet.print_title_rows, sheet.oddFooter.center.text = f"{above + 1}:{above + 1}", "Page &P of &N"
    sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight = True, 0
