"""What a run of the marking writes to the folder `marks`, and what it tells the instructor."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..._display import counted
from ..._saving import save, save_beside
from ...tables.formats import Value, csv_bytes
from ..class_list import Kind
from .feedback import Pages, weighting
from .outputs import Outputs
from .owners import folder_name
from .scores import Result


class Withdrawals:
    """One table for a run. It is written before the marks leave the gradebook, so that a stop loses none."""

    def __init__(self, assignment: str, outputs: Outputs) -> None:
        self.rows: list[list[Any]] = []
        self.path = outputs.folder / f"{assignment}-withdrawn.csv"

    def add(self, rows: Sequence[list[Any]]) -> None:
        if not rows:
            return
        is_the_first = not self.rows
        self.rows += rows
        table = csv_bytes([["id", "question", "mark", "comment", "answer"], *self.rows])
        self.path = save_beside(self.path, lambda: table) if is_the_first else save(self.path, lambda: table, True)

    def report(self) -> None:
        if self.rows:
            marks = counted(len(self.rows), "mark")
            print(f"Answers have changed, so the marker's work on {marks} is withdrawn. It is kept in {self.path}")


def write(results: Sequence[Result], pages: Pages, outputs: Outputs) -> None:
    name, maximum, grades = pages.assignment.name, pages.weights.maximum, pages.grades
    rows: list[list[Value]] = [["id", "name", "automatic", "by_hand", "total", "attention"]]
    for result in results:
        marks = result.part(automatic=True), result.part(automatic=False), result.total
        rows.append([result.id or None, result.student.name or None, *marks, result.attention or None])
        if result.scores:
            outputs.write(f"{name}-feedback/{folder_name(result.id)}.html", pages.page(result))
        elif result.id:
            outputs.remove(f"{name}-feedback/{folder_name(result.id)}.html")
    shares = {each.student: each.total / maximum for each in results if each.total is not None}
    print(f"{len(shares)} of {len(results)} totals are final, out of {maximum:g}.", weighting(pages.weights))
    print(f"The marks are in {outputs.write(f'{name}.csv', csv_bytes(rows))}")
    print(f"The feedback is in {outputs.folder / f'{name}-feedback'}")
    if grades:
        for student, share in shares.items():
            ours = outputs.kept["uploaded"].get(student.number, [])
            outputs.kept["uploaded"][student.number] = sorted({*ours, grades.scaled(student, share)})
        print(f"To upload the final totals: {outputs.write(f'{name}-upload.csv', grades.filled(shares))}")
        if grades.class_list.layout.kind is Kind.MOODLE:
            print(f"To upload the feedback: {outputs.write(f'{name}-feedback.zip', pages.for_moodle(results))}")
    _say_what_is_left(results, outputs.folder.parent)


def _say_what_is_left(results: Sequence[Result], course: Path) -> None:
    for result in results:
        if result.doubts or (not result.accepted and (result.submission.notes or result.own_notes)):
            line = f"  {result.id} {result.student.name}: {' '.join(result.remarks)}"
            print("".join(letter if letter.isprintable() else "?" for letter in line))
    if any(each.scores and each.doubts for each in results):
        print("Where you have looked into a doubt and the marks stand, run this again with --accept ID.")
    handed_in = {id(result.submission): result.scores for result in results}
    if waiting := sum(score.points is None for scores in handed_in.values() for score in scores):
        print(f"{counted(waiting, 'answer')} must still be marked by hand. In {course}, run: jupyter lab")
        print("Choose Nbgrader > Formgrader > Manual Grading. Then run this command again.")
