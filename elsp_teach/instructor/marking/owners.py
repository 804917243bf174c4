"""Whose a file or a folder is. A platform's number alone proves nothing, because groups have numbers too."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import PurePosixPath
from typing import NamedTuple

from ...exercises.labs.task import plain_id
from ..class_list import Student, words_of

MOODLE_NAME = re.compile(r"(?:^|/)(?P<who>[^/]*?)(?:_(?P<number>\d+))?_assignsubmission_[a-z]+[_/]+(?P<file>.+)")
CANVAS_NUMBERS = re.compile(r"_(?=(?P<late>LATE_|late_)?(?P<number>\d+)_(?P<file>\d+_.+))")
GROUP_FOLDER = "group-"


class Place(NamedTuple):
    """Where a downloaded file belongs: a folder in `submitted`, and a path in it. `group_number` is Moodle's."""

    folder: str
    file: str
    is_late: bool = False
    group_number: str = ""


def folder_name(text: str) -> str:
    """Whatever a list or a download calls someone, this names one folder on any system."""
    return re.sub(r"[^\w@.,' ()+=-]", "_", unicodedata.normalize("NFC", text)).strip(" .")[:100] or "unnamed"


def folder_of(student: Student) -> str:
    return folder_name(student.id or f"participant-{student.number}")


def _letters(text: str) -> str:
    """The platforms drop punctuation from a file's name, and Canvas drops the spaces too."""
    return words_of(text).replace(" ", "")


def _is_called(student: Student, who: str) -> bool:
    """The order of the names may differ, and Moodle may add a user name, or hide the name."""
    if not student.name or (student.alias and _letters(who) == _letters(student.alias)):
        return True
    is_among = set(words_of(student.name).split()) <= set(words_of(who).split())
    return is_among or sorted(_letters(student.name)) == sorted(_letters(who))


def group_called(who: str, students: Sequence[Student]) -> str:
    """The name of the one group that is so called, as the list writes it. It is empty if there is none."""
    names = {group for student in students for group in student.groups if _letters(group) == _letters(who)}
    return names.pop() if len(names) == 1 else ""


def named_in(text: str, students: Sequence[Student]) -> Student | None:
    """The one student whose ID, or else whose whole name, is in the text. The ID may have lost its leading zeros."""
    words = f" {words_of(text)} "
    for tests in (
        [bool(each.id) and words_of(folder_of(each)) == words.strip() for each in students],
        [bool(each.id) and words_of(each.id).lstrip("0") == words.strip() for each in students],
        [len(each.id) > 4 and f" {words_of(each.id)} " in words for each in students],
        [bool(each.name) and sorted(words_of(each.name).split()) == sorted(words.split()) for each in students],
    ):
        if sum(tests) == 1:
            return students[tests.index(True)]
    return None


def owners_of(folder: str, students: Sequence[Student]) -> tuple[str, tuple[Student, ...]]:
    """The group that a folder in `submitted` belongs to, if any, and its students."""
    if own := [each for each in students if plain_id(folder_of(each)) == plain_id(folder)]:
        return "", (own[0],)
    if folder.startswith(GROUP_FOLDER) and (group := group_called(folder.removeprefix(GROUP_FOLDER), students)):
        return group, tuple(each for each in students if group in each.groups)
    student = named_in(folder, students)
    return "", (student,) if student else ()


def place_of(path: str, students: Sequence[Student]) -> Place:
    """A stranger's folder is named as in the download."""
    if found := MOODLE_NAME.search(path):
        who, number = found["who"], found["number"] or ""
        if group := group_called(who, students):
            return Place(_group_folder(group), found["file"], group_number=number)
        student = _student_with(who, number, students)
        return Place(folder_of(student) if student else folder_name(f"{who} {number}"), found["file"])
    if readings := list(_canvas_readings(PurePosixPath(path).name, students)):
        return max(readings, key=lambda reading: reading[0])[1]
    parts = PurePosixPath(path).parts
    for depth, part in enumerate(parts):
        inside, who = "/".join(parts[depth + 1 :]), PurePosixPath(part).stem
        if student := named_in(who, students):
            return Place(folder_of(student), inside or part)
        if group := group_called(part if inside else who, students):
            return Place(_group_folder(group), inside or part)
    return Place(folder_name(PurePosixPath(parts[0]).stem), "/".join(parts[1:]) or path)


def _group_folder(group: str) -> str:
    return folder_name(GROUP_FOLDER + group)


def _student_with(who: str, number: str, students: Sequence[Student]) -> Student | None:
    if not any(each.number for each in students):
        return named_in(who, students)
    return next((each for each in students if each.number == number and _is_called(each, who)), None)


def _canvas_readings(name: str, students: Sequence[Student]) -> Iterator[tuple[bool, Place]]:
    """Each way to split "who_user_attachment_file", with whether the list confirms it. A name may end in a number."""
    for found in CANVAS_NUMBERS.finditer(name):
        who, number = name[: found.start()], found["number"]
        student, group = _student_with(who, number, students), group_called(who, students)
        is_for_the_group = any(group in each.groups and each.number in (number, "") for each in students)
        folder = _group_folder(group) if is_for_the_group else student and folder_of(student)
        yield bool(folder), Place(folder or folder_name(f"{who} {number}"), found["file"], bool(found["late"]))
