"""Find the columns of Moodle's grading worksheet by their shape, because their headings are translated.

Moodle writes them in this order: the participant, the name, fields such as the ID number and the e-mail address, the
status, perhaps the group and the marker, the grade, the maximum grade, and then some dates.
"""

import re
from dataclasses import dataclass

from ..tables import cells, numbers
from ..tables.names import name_in

PARTICIPANT = re.compile(r"([^\W\d_][^\d]{3,}|[^\x00-\x7f][^\d]*)(\d+)")  # a word, as in "Teilnehmer/in4711"
FEWEST_COLUMNS = 6


@dataclass(frozen=True)
class Columns:
    """`ids` may hold the students' own IDs. The status is among the `labels`, and any group among the `groups`."""

    name: int
    ids: tuple[int, ...]
    labels: tuple[int, ...]
    groups: tuple[int, ...]
    grade: int


def columns_of(grid: cells.Grid, heading_row: int) -> Columns | None:
    """None unless every row begins with the same word and a number, and a grade stands before a constant maximum."""
    rows = [row for number, row in grid.items() if number > heading_row]

    def texts(column: int) -> list[str]:
        return [name_in(row.get(column, "")) for row in rows]

    def is_a_maximum(column: int) -> bool:
        most, *others = set(texts(column))
        is_a_scale = "\n" in most
        grades = is_a_scale or all(numbers.typed(text) for text in texts(column - 1) if text)
        return not others and bool(is_a_scale or numbers.typed(most)) and grades and column + 1 in grid[heading_row]

    words = {found[1] if (found := PARTICIPANT.fullmatch(text)) else None for text in texts(1)}
    if len(words) != 1 or None in words:
        return None
    maxima = [column for column in grid[heading_row] if column > 3 and is_a_maximum(column)]
    if not maxima:
        return None
    grade = maxima[-1] - 1
    name = 2 if grade > 3 else 0  # an anonymous worksheet has only the status before the grade
    between = range(3 if name else 2, grade)
    email = next((column for column in between if any("@" in text for text in texts(column))), None)
    before_the_status = range(3, email or grade - 1)
    ids = tuple(column for column in before_the_status if any(texts(column)) and (email or _are_ids(texts(column))))
    labels = tuple(column for column in between if column > max([email or 0, *ids]) and any(texts(column)))
    return Columns(name, ids, labels, labels[1:][-2:], grade)


def may_be_participants(ids: list[str], columns: int) -> bool:
    """For a list that has lost a worksheet's shape. Moodle's word begins with a capital, and is not all capitals."""
    words = [found[1] for each in ids if (found := PARTICIPANT.fullmatch(each))]
    return columns >= FEWEST_COLUMNS and any(word[0] == word[0].upper() and not word.isupper() for word in words)


def _are_ids(texts: list[str]) -> bool:
    filled = [text for text in texts if text]
    return len(set(filled)) == len(filled) and all(re.fullmatch(r"\S*\d\S*", text) for text in filled)
