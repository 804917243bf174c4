"""Keep with each mark and comment what it was given for, and let that alone decide whether it still holds.

For an explanation, that is its text. For an overruled test, it is the answer, the student's cells that the answer
uses, and the test's own result. The record is a table in the gradebook, so that it and the marks change in one step.
"""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from .alignment import Alignment, cells_in
from .engine import Assignment
from .folders import Submission
from .outputs import digest
from .repairs import LOOK_ELSEWHERE, SEE_AROUND
from .site_work import TYPED_THERE

TABLE = "elsp_teach_given_for"
NOTHING = [None, None, None]  # the mark, the extra credit and the comment
Record = dict[str, Any]  # for each question: "answer" and "sign" are what a marker sees, and "withdrawn" is by sign


def notebook_in(book: Any, assignment: Assignment, student_id: str, name: str) -> Any:
    from nbgrader.api import MissingEntry

    try:
        return book.find_submission_notebook(name.removesuffix(".ipynb"), assignment.name, student_id)
    except MissingEntry:
        return None


class HandMarks:
    """`withdrawn_earlier` holds the marks that version 3 withdrew, each under a digest of its answer."""

    def __init__(self, book: Any, assignment: Assignment, withdrawn_earlier: Mapping[str, list[Any]]) -> None:
        self.book, self.assignment, self.withdrawn_earlier = book, assignment, withdrawn_earlier
        self._execute(f"CREATE TABLE IF NOT EXISTS {TABLE} (name VARCHAR(64) PRIMARY KEY, record TEXT)")
        book.db.commit()

    def _execute(self, statement: str, **values: str) -> Any:
        from sqlalchemy import text

        return self.book.db.execute(text(statement), values)

    def _key(self, student_id: str, notebook: str) -> str:
        return digest(json.dumps([self.assignment.name, student_id, notebook]).encode())

    def _load(self, student_id: str, notebook: str) -> Record:
        found = self._execute(f"SELECT record FROM {TABLE} WHERE name = :name", name=self._key(student_id, notebook))
        return dict(json.loads(found.scalar() or "{}"))

    def _store(self, student_id: str, notebook: str, record: Record) -> None:
        name = self._key(student_id, notebook)
        self._execute(f"DELETE FROM {TABLE} WHERE name = :name", name=name)
        self._execute(f"INSERT INTO {TABLE} VALUES (:name, :record)", name=name, record=json.dumps(record))

    def adopt(self, submission: Submission) -> None:
        """Before it runs: marks that have no record yet were given for the notebook that was last run."""
        for name, now in submission.notebooks.items():
            stored = notebook_in(self.book, self.assignment, submission.id, name)
            if stored is None or self._load(submission.id, name):
                continue
            copies = (self.assignment.folder(step, submission.id) / name for step in ("repaired", "autograded"))
            cells = next((cells_in(path.read_bytes()) for path in copies if path.exists()), None)
            then = Alignment(cells or [], self.assignment.release[name])
            record: Record = {}
            for grade, _, answer_id in _questions(stored, now):
                seen = _seen(then, grade, answer_id)
                is_prose = answer_id == grade.name
                if (
                    submission.is_from_the_site
                    and is_prose
                    and _lines(now.answers()[answer_id]) <= _lines(seen["answer"])
                ):
                    seen = _seen(now, grade, answer_id)  # version 3 showed the marker other cells around it too
                record[grade.name] = seen | {"withdrawn": {}}
            self._store(submission.id, name, record)

    def settle(self, submission: Submission) -> list[list[Any]]:
        """After it has run: keep the marks that still hold. Returns a row for each that is withdrawn."""
        rows = []
        for name, now in submission.notebooks.items():
            record = self._load(submission.id, name)
            stored = notebook_in(self.book, self.assignment, submission.id, name)
            for grade, comment, answer_id in _questions(stored, now):
                seen = _seen(now, grade, answer_id)
                before = record.get(grade.name, seen | {"withdrawn": {}})
                withdrawn = before["withdrawn"]
                if before["sign"] != seen["sign"]:
                    given = withdrawn[before["sign"]] = [grade.manual_score, grade.extra_credit, comment.manual_comment]
                    if given != NOTHING:
                        rows.append([submission.id, grade.name, given[0], given[2] or None, before["answer"] or None])
                    earlier = digest(repr((submission.id, name, answer_id, sorted(_lines(seen["answer"])))).encode())
                    back = withdrawn.pop(seen["sign"], self.withdrawn_earlier.get(earlier, NOTHING))
                    grade.manual_score, grade.extra_credit, comment.manual_comment = back
                record[grade.name] = seen | {"withdrawn": withdrawn}
            self._store(submission.id, name, record)
        return rows

    def once_overruled(self, student_id: str, notebook: str) -> set[str]:
        """The questions in which a marker gave points to an earlier answer."""
        record = self._load(student_id, notebook)
        return {question for question, each in record.items() if any(given[0] for given in each["withdrawn"].values())}


def _questions(stored: Any, found: Alignment) -> Iterator[tuple[Any, Any, str]]:
    """Each grade, with its comment and the ID of its answer's cell."""
    answers, comments = found.answers(), {each.name: each for each in stored.comments}
    for grade in stored.grades:
        answer_id = grade.name if grade.name in answers else f"{grade.name}-answer"
        if answer_id in answers and answer_id in comments:
            yield grade, comments[answer_id], answer_id


def _seen(found: Alignment, grade: Any, answer_id: str) -> Record:
    answer = found.answers()[answer_id]
    basis: list[object] = [sorted(_lines(answer))]
    if answer_id != grade.name:
        basis += [sorted(_lines(found.working_for(answer_id))), grade.auto_score == grade.max_score]
    return {"answer": answer, "sign": digest(repr(basis).encode())}


def _lines(answer: str) -> set[str]:
    """Without what a repair adds, and whatever the order in which it gathers them."""
    ours = {"", SEE_AROUND, LOOK_ELSEWHERE, f"# {LOOK_ELSEWHERE}", TYPED_THERE}
    return {line.strip() for line in answer.splitlines()} - ours
