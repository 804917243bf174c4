"""Find the table in a sheet: where its headings are, and whether the items run down or across."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from . import numbers, vocabulary
from .cells import Cell, Covered, Grid, Sheet, letters

LINES_SEARCHED, MOST_HEADINGS = 60, 300


@dataclass(frozen=True)
class Layout:
    """A *line* is a row, or a column if the items run across. Each line after the headings may be an item."""

    sheet: Sheet
    across: bool
    heading_lines: tuple[int, ...]
    headings: dict[int, str]
    lines: Grid
    score: int  # how many different quantities the headings name

    @property
    def is_ours(self) -> bool:
        """Whether `write_problem` wrote it. Its lines are all items, and its calendar is meant as it stands."""
        return (self.headings.get(5), self.headings.get(7)) == ("setup time (days)", "working days per year")

    def line_name(self, line: int) -> str:
        return f"column {letters(line)}" if self.across else f"row {line}"

    def field_name(self, field: int) -> str:
        place = f"row {field}" if self.across else f"column {letters(field)}"
        return f"{place} ({self.headings[field][:60]})" if field in self.headings else place

    def is_crossed_out(self, line: int, field: int) -> bool:
        return ((field, line) if self.across else (line, field)) in self.sheet.crossed_out

    def cells_of(self, field: int) -> dict[int, Cell]:
        return {line: cells[field] for line, cells in self.lines.items() if field in cells}


def find(sheet: Sheet, named: Mapping[str, str]) -> Layout:
    """The reading whose headings name the most quantities. `named` gives the user's own headings, by role."""
    turned: Grid = {}
    for row, cells in sheet.rows.items():
        for column, cell in cells.items():
            turned.setdefault(column, {})[row] = cell
    best, found = (0, False, 0), Layout(sheet, False, (), {}, {}, 0)
    for across, lines in (False, sheet.rows), (True, dict(sorted(turned.items()))):
        for heading_lines, texts, liking in _headings(lines):
            if (rank := (_score(texts, named), not across, liking)) > best:
                below = {line: _own(cells) for line, cells in lines.items() if line > heading_lines[-1]}
                best, found = rank, Layout(sheet, across, heading_lines, texts, below, rank[0])
    return found


def _own(cells: Mapping[int, Cell]) -> dict[int, Cell]:
    return {field: cell for field, cell in cells.items() if not isinstance(cell, Covered)}


def _headings(lines: Grid) -> Iterator[tuple[tuple[int, ...], dict[int, str], int]]:
    """Each early line alone, and joined to the next. The last figure settles a tie: units belong to their headings."""
    early = list(itertools.islice(lines, LINES_SEARCHED))
    for line, after in itertools.zip_longest(early, early[1:]):
        upper, lower = _texts(lines[line]), _texts(lines.get(after, {}))
        yield (line,), upper, 0
        units = {text for text in (*upper.values(), *lower.values()) if vocabulary.is_only_a_unit(text)}
        is_a_title = len(set(upper.values())) < 2 and not units & set(upper.values())
        if lower and len(lower) == len(lines[after]) and not is_a_title:
            parts = {field: dict.fromkeys([upper.get(field, ""), lower.get(field, "")]) for field in upper | lower}
            joined = {field: " ".join(parts[field]).strip() for field in sorted(parts)}
            yield (line, after), joined, 1 if any(not vocabulary.role(text) for text in units) else -1


def _texts(cells: Mapping[int, Cell]) -> dict[int, str]:
    first = itertools.islice(cells.items(), MOST_HEADINGS)
    return {f: " ".join(cell.split()) for f, cell in first if isinstance(cell, str) and not numbers.typed(cell)}


def _score(texts: Mapping[int, str], named: Mapping[str, str]) -> int:
    roles = {vocabulary.role(text) for text in texts.values()}
    roles |= {role for role, heading in named.items() if matching(texts, heading)}
    return len(roles - {""})


def matching(texts: Mapping[int, str], heading: str) -> list[int]:
    """The fields with this heading, or else those whose heading begins with it, whatever the case and spacing."""
    wanted, plain = vocabulary.plain(heading), {field: vocabulary.plain(text) for field, text in texts.items()}
    same = [field for field, text in plain.items() if text == wanted]
    return same or [field for field, text in plain.items() if text.startswith(wanted + " ")]
