"""Mark a class: collect, run nbgrader on each submission, and write the marks, the upload and the feedback."""

import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from importlib.util import find_spec
from pathlib import Path

from ..._checks import InputError
from ..._display import counted
from ..._saving import save_beside
from ...exercises.labs.task import plain_id
from ...tables.formats import Value, csv_bytes
from .. import class_list
from . import downloads, engine, feedback, scores, submissions
from .engine import Assignment
from .outputs import Outputs, digest
from .scores import Result, Weights
from .submissions import Submission
from .uploads import GradeColumn

NO_NBGRADER = "nbgrader is not installed here. It comes with this package's extra 'marking'."
MOST_AT_ONCE, SECONDS = 4, 60


def mark(
    course: Path,
    name: str,
    *,
    download: str | None = None,
    students: str | None = None,
    id_column: str | None = None,
    grade_column: str | None = None,
    accept: Sequence[str] = (),
    seconds: int = SECONDS,
) -> None:
    """Without `students`, it uses the class list of the last run, if there was one."""
    assignment, outputs = Assignment(course, name), Outputs(course, name)
    if not find_spec("nbgrader"):
        raise InputError(NO_NBGRADER)
    if not assignment.release:
        raise InputError(f"{name} has not been released. First run, in {course}: nbgrader generate_assignment {name}")
    if students:
        outputs.kept["class list"] = {"path": os.path.abspath(os.path.expanduser(students))}
    given = {"id_column": id_column, "grade_column": grade_column}
    options = outputs.kept["class list"] = outputs.kept["class list"] | {k: v for k, v in given.items() if v}
    listed = class_list.read(options["path"], options.get("id_column")) if "path" in options else None
    is_a_platforms = listed is not None and listed.kind is not class_list.PLAIN
    grades = GradeColumn.of(listed, name, options.get("grade_column")) if listed and is_a_platforms else None
    if download:
        if listed is None:
            raise InputError("--submissions needs --students, which says who is who.")
        downloads.collect(Path(os.path.expanduser(download)), course, name, listed.students)
    if not any(course.glob(f"submitted/*/{name}")):
        raise InputError(f"there are no submissions. Give --submissions, or put each in {course}/submitted/ID/{name}.")
    everyone = submissions.of_the_class(course, name, assignment.release, listed.students if listed else None)
    if unknown := set(map(plain_id, accept)) - {plain_id(each.id) for each in everyone if each.notebooks}:
        raise InputError(f"--accept names {', '.join(sorted(unknown))}, who has nothing that can be marked.")

    for ending in ".csv", "-upload.csv", "-feedback.zip":  # if this run is stopped, they would be out of date
        outputs.remove(name + ending)
    _withdraw(assignment, everyone, outputs)
    _autograde(assignment, [each for each in everyone if each.notebooks], seconds)
    weights = Weights.of(assignment)
    with assignment.gradebook() as book:
        results = [Result(each, list(scores.read(book, assignment, each, weights))) for each in everyone]
        book.db.commit()
    _accept(results, accept, outputs)
    try:
        _write(name, results, weights, grades, outputs)
    finally:
        outputs.remember()  # even after a stop, so that the next run does not take our own files for edited ones


def _withdraw(assignment: Assignment, everyone: Sequence[Submission], outputs: Outputs) -> None:
    with assignment.gradebook() as book:
        kept = outputs.kept["withdrawn"]
        if rows := [row for each in everyone for row in scores.withdraw_outdated(book, assignment, each, kept)]:
            outputs.remember()
            table = [["id", "question", "mark", "comment", "answer"], *rows]
            path = save_beside(outputs.folder / f"{assignment.name}-withdrawn.csv", lambda: csv_bytes(table))
            print(
                f"Answers have changed, so {counted(len(rows), 'mark')} must be given again. The old ones are in {path}"
            )
        book.db.commit()


def _autograde(assignment: Assignment, to_mark: Sequence[Submission], seconds: int) -> None:
    """Each in a process of its own, so that one odd submission stops nobody else's."""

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
            print(f"  {number} of {len(to_mark)}: {job.result().id}", flush=True)
    finally:
        pool.shutdown(cancel_futures=True)


def _accept(results: Sequence[Result], accept: Sequence[str], outputs: Outputs) -> None:
    """An acceptance holds for those doubts about those answers, and for no others."""
    for result in (each for each in results if each.scores):
        own, accepted = result.submission, outputs.kept["accepted"]
        state = digest(repr((own.doubts, [each.answers() for each in own.notebooks.values()])).encode())
        if plain_id(own.id) in map(plain_id, accept):
            accepted[own.id] = state
        result.is_accepted = accepted.get(own.id) == state


def _write(
    name: str, results: Sequence[Result], weights: Weights, grades: GradeColumn | None, outputs: Outputs
) -> None:
    rows: list[list[Value]] = [["id", "name", "automatic", "by_hand", "total", "attention"]]
    for result in results:
        own, marks = result.submission, (result.part(automatic=True), result.part(automatic=False), result.total)
        rows.append([own.student.id or own.id or None, own.student.name or None, *marks, result.attention or None])
        if result.scores:
            outputs.write(f"{name}-feedback/{own.id}.html", feedback.page(name, result, weights))
        elif own.id:
            outputs.remove(f"{name}-feedback/{downloads.folder_name(own.id)}.html")
    final = {each.submission.student: each.total for each in results if each.total is not None}
    print(f"{len(final)} of {len(results)} totals are final, out of {weights.maximum:g}.", feedback.weighting(weights))
    print(f"The marks are in {outputs.write(f'{name}.csv', csv_bytes(rows))}")
    print(f"The feedback is in {outputs.folder / f'{name}-feedback'}")
    if grades:
        filled = grades.filled({student: total / weights.maximum for student, total in final.items()})
        print(f"To upload the final totals: {outputs.write(f'{name}-upload.csv', filled)}")
        if grades.class_list.kind is class_list.MOODLE:
            archive = feedback.for_moodle(name, results, weights)
            print(f"To upload the feedback: {outputs.write(f'{name}-feedback.zip', archive)}")
    _report(results, outputs.folder.parent)


def _report(results: Sequence[Result], course: Path) -> None:
    for own in (result.submission for result in results if not result.is_accepted):
        if remarks := " ".join([*own.doubts, *own.notes]):
            line = f"  {own.student.id or own.id} {own.student.name}: {remarks}"
            print("".join(letter if letter.isprintable() else "?" for letter in line))
    if any(each.scores and each.submission.doubts and not each.is_accepted for each in results):
        print("Where you have looked into a doubt and the marks stand, run this again with --accept ID.")
    if waiting := sum(score.points is None for result in results for score in result.scores):
        print(f"{counted(waiting, 'answer')} must still be marked by hand. In {course}, run: jupyter lab")
        print("Choose Nbgrader > Formgrader > Manual Grading. Then run this command again.")
