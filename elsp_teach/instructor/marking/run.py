"""Mark a class: collect, run nbgrader on each submission, and write the marks, the upload and the feedback."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ..._checks import InputError
from ..._display import counted
from ...exercises.labs.task import plain_id
from .. import assignment as assignments
from ..class_list import ClassList, Kind
from ..groups import with_groups
from ..id_columns import read_list
from . import downloads, engine, platforms, reports, scores, submissions
from .engine import Assignment
from .feedback import Pages
from .folders import Submission
from .hand_marks import HandMarks
from .outputs import Outputs, digest
from .scores import Result, Weights
from .uploads import GradeColumn

NO_NBGRADER = "nbgrader is not installed here. It comes with this package's extra 'marking'."
MOST_AT_ONCE, SECONDS = 4, 60


def mark(
    course: Path,
    name: str,
    about_the_class: Mapping[str, str | None],
    *,
    download: str | None = None,
    accept: Sequence[str] = (),
    seconds: int = SECONDS,
) -> None:
    """`about_the_class` has the list's "path", and the other options that describe it. Each is remembered."""
    assignment, outputs = Assignment(course, name), Outputs(course, name)
    if not find_spec("nbgrader"):
        raise InputError(NO_NBGRADER)
    if not assignment.release:
        raise InputError(f"{name} has not been released. First run, in {course}: nbgrader generate_assignment {name}")
    assignments.guard_the_config(course)
    options = _remembered(about_the_class, outputs)
    listed = _class_list(course, options)
    grades = None
    if listed and listed.layout.kind is not Kind.PLAIN:
        grades = GradeColumn.of(listed, name, options.get("grade_column"))
    if download and listed is None:
        raise InputError("--submissions needs --students, which says who is who.")

    if download and listed:
        downloads.collect(Path(os.path.expanduser(download)), course, name, listed.students)
    if not any(course.glob(f"submitted/*/{name}")):
        raise InputError(f"there are no submissions. Give --submissions, or put each in {course}/submitted/ID/{name}.")
    outputs.remember()
    everyone = submissions.of_the_class(course, name, assignment.release, listed.students if listed else None)
    known = {plain_id(each) for own in everyone if own.notebooks for each in (own.id, *_ids_in(own))}
    if unknown := set(map(plain_id, accept)) - known:
        raise InputError(f"--accept names {', '.join(sorted(unknown))}, who has nothing that can be marked.")

    for ending in ".csv", "-upload.csv", "-feedback.zip":  # if this run is stopped, they would be out of date
        outputs.remove(name + ending)
    weights = Weights.of(assignment)
    results = _marked(assignment, everyone, weights, seconds, outputs)
    if grades:
        is_in_english = grades.class_list.layout.headings.get(1) == "Identifier"
        platforms.check_statuses(results, is_in_english, options.get("submitted_status"))
        platforms.check_grades(results, grades, outputs.kept["uploaded"], weights.maximum)
    _accept(results, {plain_id(each) for each in accept}, outputs.kept["accepted"])
    try:
        reports.write(results, Pages(assignment, weights, grades), outputs)
    finally:
        outputs.remember()  # even after a stop, so that the next run does not take our own files for edited ones
    if not any(result.scores for result in results):
        raise InputError("nobody was marked. The lines above say why.")


def _remembered(given: Mapping[str, str | None], outputs: Outputs) -> dict[str, str]:
    """A new class list keeps what was said about the earlier one, except for its column of IDs."""
    options: dict[str, str] = outputs.kept["class list"]
    if given.get("path"):
        options.pop("id_column", None)
    for option, value in given.items():
        if value:
            options[option] = os.path.abspath(os.path.expanduser(value)) if option in ("path", "groups") else value
    return options


def _class_list(course: Path, options: Mapping[str, str]) -> ClassList | None:
    if "path" not in options:
        if "groups" in options:
            raise InputError("--groups needs --students, which says who is who.")
        return None
    listed = read_list(course, options["path"], options.get("id_column"))
    return with_groups(listed, options["groups"]) if "groups" in options else listed


def _ids_in(submission: Submission) -> list[str]:
    return [Result(member, submission, []).id for member in submission.members]


def _marked(
    assignment: Assignment, everyone: Sequence[Submission], weights: Weights, seconds: int, outputs: Outputs
) -> list[Result]:
    to_mark = [each for each in everyone if each.notebooks]
    with assignment.gradebook() as book:
        hand_marks = HandMarks(book, assignment, outputs.kept["withdrawn"])
        for submission in to_mark:
            hand_marks.adopt(submission)
            _name_in(book, submission)
        book.db.commit()
        withdrawals = reports.Withdrawals(assignment.name, outputs)
        for submission in _autograded(assignment, to_mark, seconds):
            withdrawals.add(hand_marks.settle(submission))
            book.db.commit()
        withdrawals.report()
        results = [result for each in everyone for result in scores.results_of(each, hand_marks, weights)]
        book.db.commit()
    return sorted(results, key=lambda result: result.student.row or float("inf"))


def _name_in(book: Any, submission: Submission) -> None:
    """Formgrader shows "last name, first name", and would take a name's angle brackets for HTML."""
    if submission.group:
        last, first = submission.group, " and ".join(each.name or each.id for each in submission.members)
    elif "," in submission.name:
        last, _, first = submission.name.partition(",")
    else:
        first, _, last = submission.name.rpartition(" ")
    student = book.update_or_create_student(submission.id)
    if submission.name != submission.id or not student.last_name:  # an ID does not replace a name that was typed in
        student.last_name, student.first_name = (re.sub("[<>]", " ", each).strip() for each in (last, first))


def _autograded(assignment: Assignment, to_mark: Sequence[Submission], seconds: int) -> Iterator[Submission]:
    """Each as it is finished. It runs in a process of its own, so that one odd submission stops nobody else's."""

    def mark_one(submission: Submission) -> Submission:
        try:
            failure = engine.autograde(assignment, submission.id, engine.files_to_mark(assignment, submission), seconds)
        except (OSError, ValueError) as error:
            failure = str(error)
        if failure:
            submission.notebooks = {}
            submission.doubts.append(f"NOT MARKED: {failure}")
        return submission

    print(
        f"Marking {counted(len(to_mark), 'submission')}. If you stop this, the next run goes on from there.", flush=True
    )
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, MOST_AT_ONCE))
    try:
        for number, job in enumerate(as_completed(pool.submit(mark_one, each) for each in to_mark), 1):
            yield job.result()
            print(f"  {number} of {len(to_mark)}: {job.result().id}", flush=True)
    finally:
        pool.shutdown(cancel_futures=True)


def _accept(results: Sequence[Result], accept: set[str], accepted: dict[str, str]) -> None:
    """An acceptance holds for those doubts about those answers, and for no others.

    Any member's ID accepts the doubts about a group's work. Those about a student's own row need that student's ID.
    """
    for result in (each for each in results if each.scores):
        own = result.submission
        answers = [each.answers() for each in own.notebooks.values()]
        for key, doubts, names in (
            (own.id, own.doubts, [own.id, *_ids_in(own)]),
            (f"the row of {result.id}", result.own_doubts, [result.id]),
        ):
            state = digest(repr((doubts, answers)).encode())
            if accept & set(map(plain_id, names)):
                accepted[key] = state
            if accepted.get(key) == state:
                result.accepted += doubts
