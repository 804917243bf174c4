"""A page for each student. nbgrader's own would show the hidden tests, and the key that the marker sees."""

import io
import itertools
import re
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from ..lessons import Cell
from . import comments
from .alignment import role
from .engine import Assignment
from .scores import Result, Score, Weights
from .uploads import GradeColumn

PAGE = """<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>{title}</title>
<style>
body {{ font: 16px/1.45 sans-serif; max-width: 52em; margin: 2em auto; padding: 0 1em }}
table {{ border-collapse: collapse; width: 100% }}
th, td {{ border-bottom: 1px solid #bbb; padding: 0.4em; text-align: left; vertical-align: top }}
th:first-child {{ width: 30% }}
th:nth-child(2) {{ width: 15% }}
td p {{ margin: 0 0 0.3em; overflow-wrap: anywhere }}
td pre, .diagnosis {{ white-space: pre-wrap }}
</style>
<h1>{title}</h1>
<p><strong>{total}</strong> {weighting}</p>
{tables}
</html>
"""


def weighting(weights: Weights) -> str:
    if weights.weight == 1:
        return ""
    return (
        f"A point for an exercise of a lesson counts {weights.weight:.3g}, so that these make up a fifth of the total."
    )


@dataclass(frozen=True)
class Pages:
    """`grades` is the platform's column, if there is one."""

    assignment: Assignment
    weights: Weights
    grades: GradeColumn | None

    def page(self, result: Result, *, for_the_group: bool = False) -> bytes:
        """Work that is handed in together gets one page on Moodle, which must not show one member's ID or doubts."""
        tables = []
        for notebook in dict.fromkeys(score.notebook for score in result.scores):
            cells = self.assignment.release[notebook]["cells"]
            rows = "\n".join(_row(score, cells) for score in result.scores if score.notebook == notebook)
            title = "".join(re.findall(r"\A# (.*)", cells[0]["source"])) or notebook
            tables.append(
                f"<h2>{escape(_plain(title))}</h2><table><tr><th>question<th>points<th>remarks\n{rows}</table>"
            )
        group = result.submission.group
        who = group if for_the_group else f"{result.student.name} {result.id}" + (f" ({group})" if group else "")
        return PAGE.format(
            title=escape(f"Feedback on {self.assignment.name} for {who}"),
            total=self._total(result),
            weighting=weighting(self.weights),
            tables="\n".join(tables),
        ).encode(errors="replace")

    def _total(self, result: Result) -> str:
        if result.total is None:
            return "The total is not final yet."
        words = f"{result.total:g} out of {self.weights.maximum:g}."
        if self.grades:
            mark = self.grades.scaled(result.student, result.total / self.weights.maximum)
            platform, most = self.grades.class_list.layout.kind.value, self.grades.maxima[result.student]
            words += escape(f" On {platform}, that is the mark {mark} out of {most.strip()}.")
        return words

    def for_moodle(self, results: Sequence[Result]) -> bytes:
        """Moodle finds the reader by the number after the first underscore. For group work, that is the group's."""
        pages = {}
        is_group_work = any(each.submission.group_number for each in results)
        for result in sorted((each for each in results if each.scores), key=lambda each: each.total is None):
            if number := result.submission.group_number:
                pages[f"Group_{number}"] = self.page(result, for_the_group=True)  # not final, if any member's is not
            elif result.student.number and not is_group_work:
                pages[f"Participant_{result.student.number}"] = self.page(result)
        with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
            for reader, page in pages.items():
                name = f"{reader}_assignsubmission_file_/feedback-{self.assignment.name}.html"
                archive.writestr(zipfile.ZipInfo(name), page, zipfile.ZIP_DEFLATED)
        return file.getvalue()


def _row(score: Score, released: Sequence[Cell]) -> str:
    points = "not marked yet" if score.points is None else f"{score.points:g} of {score.most:g}"
    remarks = f'<p class="diagnosis">{escape(score.diagnosis)}</p>' if score.diagnosis else ""
    if score.comment:
        remarks += f"<p><em>Your marker writes:</em></p>{comments.as_html(score.comment)}"
    return f"<tr><td>{comments.as_html(_title(score.question, released))}<td>{points}<td>{remarks}"


def _title(question: str, released: Sequence[Cell]) -> str:
    """As the student saw it: the heading of the text above the answer, or else that text's first line."""
    ids = [role(cell).get("grade_id") for cell in released]
    above = released[: ids.index(f"{question}-answer" if f"{question}-answer" in ids else question)]
    for cell in itertools.takewhile(lambda each: not role(each).get("grade"), reversed(above)):
        if cell["cell_type"] == "markdown" and not cell["source"].startswith("<details>") and cell["source"].strip():
            headings = re.findall(r"(?m)^#+ (.*)", cell["source"])
            return _plain(headings[-1] if headings else cell["source"].strip().splitlines()[0])
    return question


def _plain(line: str) -> str:
    return line.replace(r"<span>\$</span>", "$")
