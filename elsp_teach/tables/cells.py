"""From a file's bytes to its cells. Nothing here knows what the cells mean."""

import csv
import io
import os
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self

from .._checks import InputError

Source = str | os.PathLike[str] | bytes | bytearray | memoryview
Cell = str | float
Grid = dict[int, dict[int, Cell]]  # row, then column, both counted from 1; empty cells are left out

MOST_BYTES, MOST_CELLS, MOST_POSITIONS, MOST_ITEMS = 5_000_000, 300_000, 5_000_000, 1_000
SEPARATORS = ",;\t|"
SAVE_AS = "Open it in a spreadsheet program and save the table as .xlsx or CSV."
TOO_LARGE = "Copy just the table of items, at most 1,000 of them, into a new file."
FOREIGN = {
    b"\xd0\xcf\x11\xe0": f"an old .xls workbook, or one with a password. {SAVE_AS}",
    b"%PDF": "a PDF, whose tables cannot be read reliably. Ask for the spreadsheet behind it, as .xlsx or CSV.",
}
ENCODINGS = ["utf_8", "utf_16", "utf_16_le", "utf_16_be", "utf_32", "cp1252"]


class Formatted(float):
    """A workbook's number whose format shows something beside it, such as "min" or a currency."""

    shown: str

    def __new__(cls, value: float, shown: str) -> Self:
        number = super().__new__(cls, value)
        number.shown = shown
        return number


class Covered(str):
    """The text of a merged cell, in a place other than its first."""


@dataclass
class Sheet:
    rows: Grid
    title: str = ""
    is_visible: bool = True
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    crossed_out: set[tuple[int, int]] = field(default_factory=set)
    notes: list[tuple[str, str]] = field(default_factory=list)  # texts outside its cells, each after its place

    def cell_name(self, row: int, column: int) -> str:
        return f"cell {letters(column)}{row}" + (f" of the sheet {self.title!r}" if self.title else "")


def letters(column: int) -> str:
    from openpyxl.utils import get_column_letter

    return get_column_letter(column) if column <= 16_384 else str(column)  # a CSV file can be wider than any sheet


def load(source: Source) -> bytes:
    if isinstance(source, bytes | bytearray | memoryview):
        data = bytes(source[: MOST_BYTES + 1])
    elif isinstance(source, str | os.PathLike):
        try:
            with Path(os.path.expanduser(source)).open("rb") as file:
                data = file.read(MOST_BYTES + 1)
        except (OSError, ValueError) as error:
            cause = getattr(error, "strerror", error)
            raise InputError(f"Cannot read {str(source)[:200]!r}: {cause}. Check the path of the file.") from error
    else:
        raise InputError(f"source has the type {type(source).__name__}. Give a file's path, or its bytes.")
    if len(data) > MOST_BYTES:
        raise InputError(f"The file is larger than 5 MB. {TOO_LARGE}")
    if not data.strip(b" \t\r\n\0\xef\xbb\xbf\xff\xfe"):
        raise InputError("The file is empty. Fill in a row for each item, save it, and try again.")
    for start, what in FOREIGN.items():
        if data.startswith(start):
            raise InputError(f"The file is {what}")
    return data


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def decoded(data: bytes, encoding: str | None) -> tuple[str, list[str]]:
    """The text, and a notice if its encoding had to be assumed."""
    import charset_normalizer

    try:
        possible = [
            each.encoding for each in charset_normalizer.from_bytes(data, threshold=100, cp_isolation=ENCODINGS)
        ]
        used = encoding or ("utf_8" if "utf_8" in possible and b"\0" not in data else possible[0])
        text = data.decode(used).lstrip("\ufeff").rstrip("\x1a\0")
    except (UnicodeError, LookupError) as error:
        raise InputError(
            f"The file cannot be read as {encoding or 'Unicode or Western European text'}. If it is a table, "
            'give its encoding, such as encoding="cp1251".'
        ) from error
    if "\0" in text:
        raise InputError(f"The file is neither text nor an .xlsx workbook. {SAVE_AS}")
    if used == "cp1252" and not encoding and not text.isascii():
        return text, ["The file is not UTF-8, so it was read as Western European. If names look wrong, give encoding=."]
    return text, []


def text_grid(text: str, separator: str) -> tuple[Grid, dict[int, int]]:
    """The cells, and the number of fields in each row."""
    widths: dict[int, int] = {}

    def rows() -> Iterable[list[str]]:
        for number, row in enumerate(
            csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True), 1
        ):
            if (
                any(field.count(separator) > 2 and len(field.splitlines()) > 1 for field in row[-1:])
                and text.count('"') % 2
            ):
                raise InputError(f"Row {number} opens a quotation mark that is never closed. Close it or take it out.")
            if any(_holds_rows(field, separator) for field in row):
                raise InputError(
                    f"Row {number} opens a quotation mark that takes in the rows below it. Close it or take it out."
                )
            if any(row):
                widths[number] = len(row)
            yield row

    try:
        return gathered(rows(), str), widths
    except csv.Error as error:
        raise InputError(f"The file is not a table of text ({error}). {SAVE_AS}") from error


def _holds_rows(field: str, separator: str) -> bool:
    """Whether a cell of several lines has an item's worth of numbers, as it does between two stray quotation marks."""
    if "\n" not in field and "\r" not in field:
        return False
    return sum(bool(re.match(r"\W*\d", piece)) for piece in re.split(f"[{separator}\r\n]", field)) >= 4


def gathered(rows: Iterable[Iterable[Any]], value: Callable[[Any], Cell]) -> Grid:
    sheet: Grid = {}
    cells = positions = 0
    for number, row in enumerate(rows, 1):
        found = {}
        for column, cell in enumerate(map(value, row), 1):
            if not isinstance(cell, str) or cell.strip():
                found[column] = cell
            positions += 1
            if cells + len(found) > MOST_CELLS or positions > MOST_POSITIONS:
                raise InputError(f"The file has far more cells than a table of items needs. {TOO_LARGE}")
        if found:
            sheet[number], cells = found, cells + len(found)
    return sheet
