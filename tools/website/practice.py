"""The page of practice problems. scripts/practice.js shows them."""

import re

from elsp_teach import exercises

from .cells import Json, attribute, text_cell
from .in_browser.practice import problem

TITLES = {  # for the topics whose names are not plain words
    "eq-2": "Does a plan fit the period?",
    "k-bounds": "The bounds of the multipliers",
    "inverses": "From a grade back to a number",
    "plan-alpha": "The satisfaction of a plan",
    "sbx": "Crossover (SBX)",
}
OPENING = """\
These problems are like those of an exam, on lessons 01 to 08. Every seed gives new numbers, so you can practise a topic
until it is easy. The same seed gives the same problem here and in the notebook, so a class can agree on one.

## Your problem

Work it out on paper, and give at least three significant digits. In an exam, nobody tells you the topic, so end with
the mixed test. You are ready when you get five of its problems right in a row, each at the first try.
"""


def practice_cells(notebook: Json) -> list[Json]:
    """The notebook's title and formulas, around one problem at a time."""
    title, _, table = notebook["cells"][0]["source"].partition("\n")
    topics = []
    for name in exercises.TOPICS:
        link = re.search(rf'`"{name}"`.*\| \[\d+\]\((.*)\.ipynb\) \|', table)  # if the site has that lesson
        words = TITLES.get(name, name.replace("-", " ").capitalize())
        topics.append(
            {"name": name, "title": words, "page": link and f"{link[1]}.html", "first": problem(name, seed=1)}
        )
    box = f'<div class="practice" data-topics="{attribute(topics)}"></div>'
    return [text_cell(f"{title}\n\n{OPENING}\n{box}"), notebook["cells"][-1]]
