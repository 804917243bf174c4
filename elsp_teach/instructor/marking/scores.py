"""A student's marks in nbgrader's gradebook: which still hold, what they add up to, and whether that is sure."""

import contextlib
import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from .alignment import Alignment, cells_in, is_a_test, role, was_stopped
from .engine import Assignment
from .outputs import digest
from .repairs import LOOK_ELSEWHERE, SEE_AROUND
from .submissions import Submission

PUBLIC_SHARE = 0.2  # of the total, at most, for the exercises whose solutions anyone can read


@dataclass(frozen=True)
class Score:
    """`points` is None while a marker has still to give them. `weight` is what a point counts in the total."""

    notebook: str
    question: str
    points: float | None
    most: float
    weight: float
    is_automatic: bool
    diagnosis: str
    comment: str


@dataclass
class Result:
    submission: Submission
    scores: list[Score] = field(default_factory=list)
    is_accepted: bool = False

    def part(self, *, automatic: bool) -> float | None:
        own = [each for each in self.scores if each.is_automatic == automatic]
        if not self.scores or any(each.points is None for each in own):
            return None
        return round(sum((each.points or 0.0) * each.weight for each in own), 2)

    @property
    def total(self) -> float | None:
        """None unless it is final and sure."""
        automatic, by_hand = self.part(automatic=True), self.part(automatic=False)
        if automatic is None or by_hand is None or (self.submission.doubts and not self.is_accepted):
            return None
        return round(automatic + by_hand, 2)

    @property
    def attention(self) -> str:
        doubts = [f"Accepted: {doubt}" if self.is_accepted else doubt for doubt in self.submission.doubts]
        waiting = [each.question for each in self.scores if each.points is None]
        by_hand = [f"To be marked by hand: {', '.join(waiting)}."] if waiting else []
        return " ".join([*doubts, *self.submission.notes, *by_hand])


@dataclass(frozen=True)
class Weights:
    """`public` has each notebook and question that shows its check, and `weight` is what their points count."""

    public: set[tuple[str, str]]
    weight: float
    maximum: float

    @classmethod
    def of(cls, assignment: Assignment) -> "Weights":
        public, points = set(), dict[tuple[str, str], float]()
        for name, notebook in assignment.release.items():
            for cell in notebook["cells"]:
                if role(cell).get("grade") or role(cell).get("task"):
                    points[name, role(cell)["grade_id"]] = role(cell)["points"]
                elif role(cell).get("solution") and "exercises.check(" in cell["source"]:
                    public.add((name, role(cell)["grade_id"].removesuffix("-answer")))
        easy = sum(points.get(each, 0) for each in public)
        rest = sum(points.values()) - easy
        weight = min(1, rest * PUBLIC_SHARE / (1 - PUBLIC_SHARE) / easy) if easy and rest else 1
        return cls(public, weight, round(rest + weight * easy, 2))


def _notebook_in(book: Any, assignment: Assignment, student_id: str, name: str) -> Any:
    from nbgrader.api import MissingEntry

    with contextlib.suppress(MissingEntry):
        return book.find_submission_notebook(name.removesuffix(".ipynb"), assignment.name, student_id)
    return None


def _comparable(answer: str | None) -> list[str] | None:
    """Without what a repair adds, and whatever the order of the lines that it gathers."""
    ours = {"", SEE_AROUND, LOOK_ELSEWHERE, f"# {LOOK_ELSEWHERE}"}
    return None if answer is None else sorted({line.strip() for line in answer.splitlines()} - ours)


def withdraw_outdated(
    book: Any, assignment: Assignment, submission: Submission, withdrawn: dict[str, list[Any]]
) -> Iterator[list[Any]]:
    """Take back each mark and comment that was given to another answer than today's. Yields what they were.

    `withdrawn` remembers them, so that an answer which comes back gets them again.
    """
    for name, found in submission.notebooks.items():
        if (stored := _notebook_in(book, assignment, submission.id, name)) is None:
            continue
        path, now = assignment.folder("autograded", submission.id) / name, found.answers()
        cells = cells_in(path.read_bytes()) if path.exists() else None
        then = Alignment(cells, assignment.release[name]).answers() if cells else {}
        comments = {each.name: each for each in stored.comments}
        for grade in stored.grades:
            answer = grade.name if grade.name in now else f"{grade.name}-answer"
            if answer not in now or answer not in comments:
                continue
            old, new = (
                digest(repr((submission.id, name, answer, _comparable(each.get(answer)))).encode())
                for each in (then, now)
            )
            given = [grade.manual_score, grade.extra_credit, comments[answer].manual_comment]
            if old != new and any(each is not None for each in given):
                withdrawn[old] = given
                yield [submission.id, grade.name, given[0], given[2] or None, then.get(answer) or None]
            if old != new:
                grade.manual_score, grade.extra_credit, comments[answer].manual_comment = withdrawn.pop(new, [None] * 3)


def read(book: Any, assignment: Assignment, submission: Submission, weights: Weights) -> Iterator[Score]:
    """Adds to the submission's doubts what its run has shown."""
    for name, found in submission.notebooks.items():
        stored = _notebook_in(book, assignment, submission.id, name)
        grades, comments = ({each.name: each for each in kind} for kind in (stored.grades, stored.comments))
        cells = json.loads((assignment.folder("autograded", submission.id) / name).read_bytes())["cells"]
        errors = {role(cell).get("grade_id"): _last_error(cell) for cell in cells}
        if stopped := [cell for cell in cells if was_stopped(cell)]:
            first = role(stopped[0]).get("grade_id") or repr("".join(stopped[0]["source"]).strip()[:40])
            submission.doubts.append(f"In {name}, the cell {first} was stopped at the time limit.")
        for cell in (cell for cell in cells if role(cell).get("grade_id") in grades):
            question = role(cell)["grade_id"]
            grade, answer = grades[question], f"{question}-answer"
            if is_a_test(cell) and grade.auto_score == 0 and _has_only_warnings(cell):
                grade.auto_score = grade.max_score
            grade.needs_manual_grade = grade.manual_score is None and grade.auto_score is None
            points = grade.auto_score if grade.manual_score is None else grade.manual_score
            error = is_a_test(cell) and errors[question] and (errors.get(answer) or errors[question])
            if error and grade.manual_score is None:
                if found.may_be_elsewhere(answer):
                    submission.doubts.append(f"{question} scores 0, but its answer may be in another cell.")
                elif (errors.get(answer) or {}).get("ename") == "NameError":
                    submission.doubts.append(f"{question} scores 0, perhaps only because of the cells' order.")
            if points is not None and not 0 <= points <= grade.max_score:
                submission.doubts.append(f"{question} has {points:g} points out of {grade.max_score:g}.")
            said = comments.get(question) or comments.get(answer)
            yield Score(
                notebook=name,
                question=question,
                points=None if points is None else points + (grade.extra_credit or 0),
                most=grade.max_score,
                weight=weights.weight if (name, question) in weights.public else 1,
                is_automatic=is_a_test(cell),
                diagnosis=_diagnosis(error) if error else "",
                comment=(said and said.manual_comment) or "",
            )


def _last_error(cell: Any) -> Any:
    return next((each for each in reversed(cell.get("outputs", ())) if each["output_type"] == "error"), None)


def _has_only_warnings(cell: Any) -> bool:
    """nbgrader fails a test that passes, if the student's function has given a warning."""
    outputs = cell["outputs"]
    return any(each.get("name") == "stderr" for each in outputs) and all(e["output_type"] == "stream" for e in outputs)


def _diagnosis(error: Any) -> str:
    """A verdict, or an error's own words. A traceback would show the hidden test."""
    if error["ename"] in ("CellTimeoutError", "KeyboardInterrupt"):
        return "It took too long, and was stopped."
    return str(error["evalue"] if error["ename"] == "AssertionError" else f"{error['ename']}: {error['evalue']}")[:2000]
