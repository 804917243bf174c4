"""Add the groups from a second table to a class list. Canvas's gradebook does not say who is in which."""

import re
from dataclasses import replace

from .._checks import InputError
from ..exercises.labs.task import plain_id
from ..tables import cells
from ..tables.names import name_in
from .class_list import GROUP, PLAIN_ID, ClassList, grids, words_of

NUMBER, ID = "canvas user id", f"(sis )?user id|{PLAIN_ID}"


def with_groups(listed: ClassList, path: str) -> ClassList:
    """The table has a column for the group, and one with Canvas's own number or with the student's ID."""
    grid = max(grids(cells.load(path)), key=lambda each: len(next(iter(each.values()), {})))
    headings, *rows = grid.values()

    def column(pattern: str) -> int:
        return next((place for place, cell in headings.items() if re.fullmatch(pattern, words_of(cell))), 0)

    by_number = bool(column(NUMBER) and listed.students[0].number)
    key = column(NUMBER) if by_number else column(ID)
    if not (key and column(GROUP)):
        raise InputError(f"{path} needs the column group_name, and canvas_user_id or user_id, in its first row.")
    group_of: dict[str, str] = {}
    for row in (each for each in rows if key in each and column(GROUP) in each):
        who, group = plain_id(name_in(row[key])), name_in(row[column(GROUP)])
        if group_of.setdefault(who, group) != group:
            raise InputError(f"{path} puts {who} into both {group_of[who]!r} and {group!r}. Give one set of groups.")
    students = []
    for student in listed.students:
        own = group_of.get(student.number if by_number else plain_id(student.id or "?"))
        students.append(replace(student, groups=(own,) if own else ()))
    if not any(student.groups for student in students):
        raise InputError(f"nobody in {path} is in the class list. Are both of the same course?")
    return replace(listed, students=tuple(students))
