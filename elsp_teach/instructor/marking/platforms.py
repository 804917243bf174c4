"""What the platform's own file says against a final total: a draft, or a grade that someone else has entered."""

import re
from collections.abc import Iterator, Mapping, Sequence

from ...tables import numbers
from ..class_list import Student, words_of
from .scores import Result
from .uploads import GradeColumn

SUBMITTED = "Submitted for grading"
ASIDE = re.compile(r"[(\uff08]")  # Moodle's status for a draft has one: "Draft (not submitted)"


def check_statuses(results: Sequence[Result], is_in_english: bool, submitted: str | None) -> None:
    """`submitted` is how the status of work that was handed in begins, if the instructor has named it.

    In another language, a status is taken to mean that if all the work that is no draft has the same one.
    """
    labels = {id(each): _statuses(each) for each in results if each.scores}
    beginnings = {tuple(label.partition(" - ")[0] for label in own) for own in labels.values()}
    plain = [own for own in beginnings if not any(map(ASIDE.search, own))]
    if submitted is None:
        submitted = plain[0][0] if not is_in_english and [len(own) for own in plain] == [1] else SUBMITTED
    for result in (each for each in results if each.scores and each.student.labels):
        own = labels[id(result)]
        status = next((label for label in own if f"{words_of(label)} ".startswith(f"{words_of(submitted)} ")), None)
        if status is None or ASIDE.search(status.partition(" - ")[0]):
            advice = "" if is_in_english else ' If that means handed in, say so with --submitted-status "STATUS".'
            result.own_doubts.append(f"Its status is {' / '.join(own)!r}, so it may be a draft.{advice}")
        elif "late" in words_of(status).split():
            result.own_notes.append(f"LATE, with nothing taken off. {status}")
        elif " - " in status and not is_in_english:
            result.own_notes.append(f"Its status is {status!r}.")


def _statuses(result: Result) -> list[str]:
    return [label for label in result.student.labels if label != result.submission.group]


def check_grades(results: Sequence[Result], grades: GradeColumn, ours: Mapping[str, list[str]], maximum: float) -> None:
    """`ours` holds the grades that earlier runs wrote into an upload, by the platform's number for each student."""
    for result in (each for each in results if each.scores and each.student in grades.maxima):
        if held := grades.held(result.student):
            known = [*ours.get(result.student.number, ()), *_today(result, result.student, grades, maximum)]
            if numbers.value(held, ".") not in [numbers.value(each, ".") for each in known]:
                what = "excused (EX)" if held.upper() == "EX" else f"the grade {held}, which this command did not write"
                result.own_doubts.append(f"The platform already has {what}.")


def _today(result: Result, student: Student, grades: GradeColumn, maximum: float) -> Iterator[str]:
    if result.points is not None:
        yield grades.scaled(student, result.points / maximum)
