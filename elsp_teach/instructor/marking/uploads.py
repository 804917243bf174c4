"""The file that takes the final totals back to the platform, and touches nothing else there."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ..._checks import InputError
from ...tables import cells, numbers
from ...tables.names import name_in
from ..class_list import ClassList, Kind, Student, words_of

CANVAS_ASSIGNMENT = r"(.*) \(\d+\)"
CANVAS_STUDENT = r"student|lastname|firstname|id|sis (user|login) id|integration id|root account|section"


@dataclass(frozen=True)
class GradeColumn:
    """`maxima` has each student's maximum, as the platform has written it."""

    class_list: ClassList
    column: int
    maxima: Mapping[Student, str]

    @classmethod
    def of(cls, listed: ClassList, assignment: str, heading: str | None) -> "GradeColumn":
        if cells.is_workbook(listed.data) or b"\0" in listed.data:
            raise InputError(f"{listed.path} has been saved in another format. Give the CSV file as it was downloaded.")
        layout = listed.layout
        if layout.kind is Kind.MOODLE:
            column = layout.grade
            named = (place for place, text in layout.headings.items() if words_of(text) == "maximum grade")
            maximum = next(named, column + 1)
            maxima = {each: layout.grid[each.row].get(maximum, "") for each in listed.students}
        else:
            column = _canvas_column(layout.headings, assignment, heading)
            points = (row for row in layout.grid.values() if words_of(row.get(1, "")) == "points possible")
            maxima = dict.fromkeys(listed.students, next(points, {}).get(column, ""))
        if not all(numbers.value(each, ".") for each in maxima.values()):
            raise InputError(
                f"{listed.path} gives no maximum for {layout.headings[column]!r}. Set the assignment to be graded in "
                "points, download the file again, and leave all of its rows in."
            )
        return cls(listed, column, {student: str(each) for student, each in maxima.items()})

    def held(self, student: Student) -> str:
        """What the platform had in the student's cell when the file was downloaded."""
        return name_in(self.class_list.layout.grid[student.row].get(self.column, ""))

    def scaled(self, student: Student, share: float) -> str:
        """A share of the full marks, as a grade with the platform's maximum and decimal mark."""
        maximum = self.maxima[student]
        grade = f"{share * (numbers.value(maximum, '.') or 0):.2f}"
        return grade.replace(".", ",") if re.search(r",\d\d?$", maximum) else grade

    def filled(self, shares: Mapping[Student, float]) -> bytes:
        """Moodle gets its own file back, with these grades in it.

        Canvas would post every cell that differs from its gradebook, and so undo what was entered after the download.
        It gets only these students' rows, and only their names and numbers beside our column.
        """
        layout, data = self.class_list.layout, self.class_list.data
        grades = {student.row: self.scaled(student, share) for student, share in shares.items()}
        separator = max(
            (each.encode() for each in cells.SEPARATORS), key=data.splitlines()[layout.heading_row - 1].count
        )
        kept = [column for column, text in layout.headings.items() if re.fullmatch(CANVAS_STUDENT, words_of(text))]
        lines = []
        for row, (fields, end) in enumerate(_rows(data, separator), 1):
            if row in grades:
                fields += [b""] * (self.column - len(fields))  # a row may lack its last, empty fields
                fields[self.column - 1] = (f'"{grades[row]}"' if "," in grades[row] else grades[row]).encode()
            if layout.kind is Kind.MOODLE:
                lines.append(separator.join(fields) + end)
            elif row in grades or row == layout.heading_row:
                lines.append(separator.join(fields[column - 1] for column in (*kept, self.column)) + (end or b"\n"))
        return b"".join(lines)


def _rows(data: bytes, separator: bytes) -> Iterator[tuple[list[bytes], bytes]]:
    """Each row's fields and its line end, byte for byte as they are written."""
    field = rb'((?:\xef\xbb\xbf)? *"(?:[^"]|"")*"|[^\r\n%b]*)([%b]|\r\n|\r|\n|\Z)' % (separator, separator)
    fields = []
    for text, end in re.findall(field, data):
        fields.append(text)
        if end != separator:
            yield fields, end
            fields = []


def _canvas_column(headings: Mapping[int, str], assignment: str, wanted: str | None) -> int:
    """The one that the instructor names, or the one with the assignment's name."""
    titles = {column: found[1] for column, text in headings.items() if (found := re.fullmatch(CANVAS_ASSIGNMENT, text))}
    name = words_of(wanted or assignment).replace(" ", "")
    same = [c for c in titles if name in (words_of(text).replace(" ", "") for text in (titles[c], headings[c]))]
    if len(same) != 1:
        choices = ", ".join(repr(headings[column]) for column in titles) or "no assignment"
        raise InputError(f'name the column for the marks with --grade-column "HEADING". The gradebook has {choices}.')
    return same[0]
