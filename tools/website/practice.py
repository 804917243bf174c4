"""The page of practice problems."""

import re

from elsp_teach import exercises

from . import questions
from .cells import Json, text_cell

STOCK = 4  # practice problems for each topic
HEADINGS = {  # for the topics whose names are not plain words
    "eq-2": "Does a plan fit the period?",
    "k-bounds": "The bounds of the multipliers",
    "inverses": "From a grade back to a number",
    "plan-alpha": "The satisfaction of a plan",
    "sbx": "Crossover (SBX)",
}


def practice_cells(notebook: Json) -> list[Json]:
    """The notebook's title and formulas, around a fixed stock of problems."""
    title, _, table = notebook["cells"][0]["source"].partition("\n")
    opening = (
        f"{title}\n\nHere are {STOCK} problems on each topic of lessons 01 to 08. Give at least three significant "
        "digits. The [notebook](../docs/students.md) makes as many new ones as you like."
    )
    cells = [text_cell(opening)]
    for topic in exercises.TOPICS:
        (lesson,) = re.findall(rf'`"{topic}"`.*\| (\[.*\)) \|', table)
        heading = HEADINGS.get(topic, topic.replace("-", " ").capitalize())
        cells.append(text_cell(f"## {heading}\n\nLesson {lesson} explains this."))
        for seed in range(1, STOCK + 1):
            problem = exercises.practice(topic, seed)
            box = questions.box(f"{topic}-{seed}", questions.exported(problem._exercise) or {})
            steps = f"<details>\n<summary>Steps</summary>\n\n{problem.steps}\n\n</details>"
            cells.append(text_cell(f"**Problem {seed}.** {problem.question}\n\n{box}\n\n{steps}"))
    return [*cells, notebook["cells"][-1]]
