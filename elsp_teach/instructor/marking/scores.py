"""A student's marks in nbgrader's gradebook: what they add up to, and whether that is sure."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field

from ..class_list import Student
from ..task_cells import VALIDATE
from . import losses
from .alignment import is_a_test, name_of, role, was_stopped
from .engine import Assignment
from .folders import Submission
from .hand_marks import HandMarks, notebook_in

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
    """One student's. The members of a group share a submission and its scores, but each has a row on the platform."""

    student: Student
    submission: Submission
    scores: list[Score]
    own_doubts: list[str] = field(default_factory=list)
    own_notes: list[str] = field(default_factory=list)
    accepted: list[str] = field(default_factory=list)

    @property
    def id(self) -> str:
        """A platform may have no ID for the student."""
        return self.student.id or (
            f"participant-{self.student.number}" if self.submission.group else self.submission.id
        )

    @property
    def doubts(self) -> list[str]:
        """Those that the instructor has not accepted."""
        return [each for each in (*self.submission.doubts, *self.own_doubts) if each not in self.accepted]

    def part(self, *, automatic: bool) -> float | None:
        own = [each for each in self.scores if each.is_automatic == automatic]
        if not self.scores or any(each.points is None for each in own):
            return None
        return round(sum((each.points or 0.0) * each.weight for each in own), 2)

    @property
    def points(self) -> float | None:
        """None while a marker has still to give some."""
        automatic, by_hand = self.part(automatic=True), self.part(automatic=False)
        return None if automatic is None or by_hand is None else round(automatic + by_hand, 2)

    @property
    def total(self) -> float | None:
        """None unless it is final and sure."""
        return None if self.doubts else self.points

    @property
    def remarks(self) -> list[str]:
        group = [f"With the group {self.submission.group}."] if self.submission.group else []
        return [*self.doubts, *self.submission.notes, *self.own_notes, *group]

    @property
    def attention(self) -> str:
        waiting = [each.question for each in self.scores if each.points is None]
        by_hand = [f"To be marked by hand: {', '.join(waiting)}."] if waiting else []
        return " ".join([*(f"Accepted: {doubt}" for doubt in self.accepted), *self.remarks, *by_hand])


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


def results_of(submission: Submission, hand_marks: HandMarks, weights: Weights) -> list[Result]:
    """One for each member. Adds to the submission's doubts what its run has shown."""
    scores = [score for name in submission.notebooks for score in _read(name, submission, hand_marks, weights)]
    results = [Result(member, submission, scores) for member in submission.members]
    points = results[0].points
    if points is not None and not 0 <= points <= weights.maximum + 0.01:  # the two parts are rounded
        submission.doubts.append(f"The total is {points:g}, which is not from 0 to the maximum of {weights.maximum:g}.")
    return results


def _read(name: str, submission: Submission, hand_marks: HandMarks, weights: Weights) -> Iterator[Score]:
    assignment, doubts = hand_marks.assignment, submission.doubts
    stored = notebook_in(hand_marks.book, assignment, submission.id, name)
    grades, comments = ({each.name: each for each in kind} for kind in (stored.grades, stored.comments))
    cells = json.loads((assignment.folder("autograded", submission.id) / name).read_bytes())["cells"]
    once_overruled = hand_marks.once_overruled(submission.id, name)
    if stopped := [cell for cell in cells if was_stopped(cell)]:
        doubts.append(f"In {name}, the cell {name_of(stopped[0])} was stopped at the time limit.")
    for cell in (cell for cell in cells if role(cell).get("grade_id") in grades.keys() - {VALIDATE}):
        question = role(cell)["grade_id"]
        grade = grades[question]
        grade.needs_manual_grade = grade.manual_score is None and grade.auto_score is None
        points = grade.auto_score if grade.manual_score is None else grade.manual_score
        in_the_answer, in_the_test = losses.faults_of(question, cells) if is_a_test(cell) else (None, None)
        if is_a_test(cell) and grade.manual_score is None and grade.auto_score == 0 < grade.max_score:
            if question in once_overruled:
                doubts.append(f"{question} scores 0, and the answer for which a marker gave points has changed.")
            elif doubt := losses.doubt_about(question, submission.notebooks[name], cells):
                doubts.append(doubt)
        if points is not None and not 0 <= points <= grade.max_score:
            doubts.append(f"{question} has {points:g} points out of {grade.max_score:g}.")
        said = comments.get(question) or comments.get(f"{question}-answer")
        yield Score(
            notebook=name,
            question=question,
            points=None if points is None else points + (grade.extra_credit or 0),
            most=grade.max_score,
            weight=weights.weight if (name, question) in weights.public else 1,
            is_automatic=is_a_test(cell),
            diagnosis=(in_the_answer or in_the_test).diagnosis() if in_the_test else "",
            comment=(said and said.manual_comment) or "",
        )
