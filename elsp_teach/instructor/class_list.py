"""Read who is in a class: from Moodle's grading worksheet, Canvas's gradebook, or a registry's list."""

import contextlib
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum

from .._checks import InputError
from ..exercises.labs.task import plain_id
from ..tables import cells, workbooks
from ..tables.names import name_in
from . import worksheets

ROWS_SEARCHED = 20
PLAIN_ID = r"(student|matriculation|registration|roll|candidate) ?(id|number|no|nr)|id( number)?"
NAME = r"(full |student |first |last |given |family |sur)?name|(first|last)name|student"
GROUP = r"(group|team)( name)?"


class Kind(Enum):
    MOODLE = "Moodle"
    CANVAS = "Canvas"
    PLAIN = "a plain list"


@dataclass(frozen=True)
class Student:
    """`number` is the platform's own, as in the names of its download. A platform may leave the `id` empty.

    `labels` are the cells that may hold Moodle's status, and `groups` those that may name the student's group. Where
    the headings are English, each has one at most. `alias` is Moodle's word for an anonymous participant.
    """

    id: str
    name: str = ""
    number: str = ""
    row: int = 0
    labels: tuple[str, ...] = ()
    groups: tuple[str, ...] = ()
    alias: str = ""


@dataclass(frozen=True)
class Layout:
    """Where a list keeps each thing. A column of 0 is one that it does not have."""

    kind: Kind
    grid: cells.Grid
    heading_row: int
    ids: tuple[int, ...]
    names: tuple[int, ...]
    number: int = 0
    labels: tuple[int, ...] = ()
    groups: tuple[int, ...] = ()
    grade: int = 0

    @property
    def headings(self) -> dict[int, str]:
        return {column: name_in(cell) for column, cell in self.grid[self.heading_row].items()}


@dataclass(frozen=True)
class ClassList:
    path: str
    data: bytes
    layout: Layout
    students: tuple[Student, ...]

    def ids(self) -> list[str]:
        """For a key, which needs them all."""
        lacking = [f"Row {each.row} ({each.name[:40]}) has no ID." for each in self.students if not each.id]
        advice = ['If they are in another column, name it with --id-column "HEADING".']
        _refuse(self.path, lacking and lacking + advice)
        return [each.id for each in self.students]


def read(path: str, heading: str | None = None, named_before: Sequence[str] = ()) -> ClassList:
    """In the list's order, with the IDs as they are written there.

    `heading` names their column. Without it, the first of `named_before` that the list has does so.
    """
    data = cells.load(path)
    starts = [(grid, row) for grid in grids(data) for row in list(grid)[:ROWS_SEARCHED]]
    early_words = {words_of(cell) for grid, row in starts for cell in grid[row].values()}
    heading = heading or next((each for each in named_before if words_of(each) in early_words), None)
    layout = _layout(starts, heading, cells.is_workbook(data))
    if len(layout.ids) > 1:
        found = ", ".join(repr(layout.headings[column]) for column in layout.ids)
        raise InputError(f'the IDs could be under {found}. Name one with --id-column "HEADING".')
    students = [_student(layout, row) for row in layout.grid if row > layout.heading_row]
    if layout.kind is Kind.PLAIN:
        students, faults = _without_a_last_line(students, layout)
        if heading is None and worksheets.may_be_participants([each.id for each in students], len(layout.headings)):
            faults.append(
                f"An ID such as {students[0].id!r} may be Moodle's own number. Give the file as it was downloaded, "
                'or name the column of IDs with --id-column "HEADING".'
            )
    else:  # Canvas has the row "Points Possible", and a test student
        students = [each for each in students if each.number and (each.id or not _is_the_test_student(each))]
        faults = []
    rows: dict[str, list[int]] = {}
    for student in (each for each in students if each.id):
        rows.setdefault(plain_id(student.id), []).append(student.row)
    faults += [f"The ID {each} is in rows {' and '.join(map(str, at))}." for each, at in rows.items() if len(at) > 1]
    _refuse(path, faults if students else ["It lists no student."])
    return ClassList(path, data, layout, tuple(students))


def _student(layout: Layout, row: int) -> Student:
    def texts(columns: Sequence[int]) -> tuple[str, ...]:
        return tuple(filter(None, (name_in(layout.grid[row].get(column, "")).strip() for column in columns)))

    alias, number = re.findall(r"^(\D*)(\d*)", "".join(texts([layout.number])))[0]
    name = ", ".join(texts(layout.names)) if layout.kind is Kind.CANVAS else " ".join(texts(layout.names))
    return Student("".join(texts(layout.ids)), name, number, row, texts(layout.labels), texts(layout.groups), alias)


def _is_the_test_student(student: Student) -> bool:
    return sorted(words_of(student.name).split()) == ["student", "test"]


def _without_a_last_line(students: list[Student], layout: Layout) -> tuple[list[Student], list[str]]:
    """A last line that is unlike the others, and counts them, is no student. Also returns the list's faults."""
    faults = []
    if len(students) > 1:
        *above, last = students
        line = " ".join(name_in(cell) for cell in layout.grid[last.row].values())
        is_unlike = not last.id or not any(_form(last.id) == _form(each.id) for each in above)
        count = str(len(above))
        if is_unlike and (" " in last.id or last.id in ("", count)) and count in words_of(line).split():
            students = above
        elif " " in last.id and not any(" " in each.id for each in above):
            faults.append(f"Row {last.row} ({line[:40]}) does not look like a student. Delete it, or mend its ID.")
    for student in (each for each in students if not each.id):
        faults.append(f"Row {student.row} ({name_in(next(iter(layout.grid[student.row].values())))[:40]}) has no ID.")
    return students, faults


def _form(student_id: str) -> str:
    return re.sub(r"\d", "0", re.sub(r"[^\W\d]", "a", student_id))


def _refuse(path: str, faults: list[str]) -> None:
    if faults:
        raise InputError("\n- ".join([f"{path} cannot be used as it stands.", *faults]))


def words_of(cell: cells.Cell) -> str:
    """In lower case, with each accent joined to its letter, however the file has stored it."""
    return " ".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", name_in(cell)).casefold()))


def grids(data: bytes) -> list[cells.Grid]:
    """A workbook's sheets, or a text as each separator splits it."""
    if cells.is_workbook(data):
        return [sheet.rows for sheet in workbooks.sheets_and_notes(data)[0] if sheet.is_visible]
    text, found = cells.decoded(data, None)[0], []
    for separator in cells.SEPARATORS:
        with contextlib.suppress(InputError):
            found.append(cells.text_grid(text, separator)[0])
    return found or [cells.text_grid(text, ",")[0]]  # which says what is wrong


def _layout(starts: Sequence[tuple[cells.Grid, int]], heading: str | None, is_a_workbook: bool) -> Layout:
    firsts: dict[int, Layout] = {}
    for grid, row in starts:
        if id(grid) not in firsts and (layout := _layout_at(grid, row, heading)):
            firsts[id(grid)] = layout
    if len(firsts) > 1 and is_a_workbook:
        raise InputError("several sheets of the class list have a column of IDs. Keep one.")
    if firsts:  # the separator that splits the headings is the right one
        return max(firsts.values(), key=lambda each: len(each.headings))
    fullest = max((grid[row] for grid, row in starts), key=len, default={})
    raise InputError(
        f"the class list has no column {'of IDs' if heading is None else repr(heading)}. Its headings seem to be "
        f'{list(fullest.values())[:20]}. Name the right one with --id-column "HEADING".'
    )


def _layout_at(grid: cells.Grid, row: int, heading: str | None) -> Layout | None:
    """None unless this row holds the headings."""

    def under(pattern: str) -> tuple[int, ...]:
        return tuple(column for column, cell in grid[row].items() if re.fullmatch(pattern, words_of(cell)))

    def filled(columns: tuple[int, ...]) -> tuple[int, ...]:
        return tuple(column for column in columns if any(column in grid[below] for below in grid if below > row))

    layout = Layout(Kind.PLAIN, grid, row, under(PLAIN_ID), under("full name") or under(NAME), groups=under(GROUP))
    has_points = any(words_of(grid.get(row + below, {}).get(1, "")) == "points possible" for below in (1, 2))
    if under("identifier") and under("grade") and under("last modified grade"):
        ids = filled(under("id number")) or under("username")
        where = {"number": under("identifier")[0], "grade": under("grade")[0]}
        layout = replace(layout, kind=Kind.MOODLE, ids=ids, labels=under("status"), **where)  # type: ignore[arg-type]
    elif under("student|lastname") and under("id") and (has_points or under("sis (user|login) id")):
        layout = replace(layout, kind=Kind.CANVAS, ids=under("sis user id"), number=under("id")[0])
    elif shape := worksheets.columns_of(grid, row):
        layout = Layout(Kind.MOODLE, grid, row, shape.ids, (shape.name,), 1, shape.labels, shape.groups, shape.grade)
    if heading is not None:
        ids = under(re.escape(words_of(heading)))
        if layout.kind is Kind.MOODLE and layout.number in ids:
            raise InputError(f"{heading!r} is Moodle's own number for each participant. Name the students' own IDs.")
        labels = tuple(column for column in layout.labels if column not in ids)
        return replace(layout, ids=ids, labels=labels) if ids else None
    return layout if layout.ids or layout.kind is not Kind.PLAIN else None
