"""Where the book explains each numbered equation and each word of the glossary."""

import functools
import re
from dataclasses import dataclass

from docutils import nodes
from sphinx.application import Sphinx

from .contents import lesson_pages
from .maths import TAG

GLOSSARY = "docs/glossary"
# The lessons also use these words in their everyday sense, or in two senses, so a link could mislead.
EVERYDAY = {"part", "item", "run", "plan", "prices", "box", "gap", "index", "cover", "offset"}


@dataclass(frozen=True)
class Equation:
    page: str
    tex: str


@dataclass(frozen=True)
class Term:
    word: str
    anchor: str
    meaning: str

    @property
    def pattern(self) -> re.Pattern[str]:
        """The word or its plural, but not as a piece of a longer word, and not where "a lot" means much."""
        words = r"\s+".join(map(re.escape, self.word.split()))
        return re.compile(rf"(?<![\w-]){words}s?(?![\w-])(?!(?<=a lot)(\s+(of|more|less)\b|[,.]))", re.IGNORECASE)


def equations_in(page: nodes.document) -> dict[str, str]:
    """The TeX of each numbered equation, by its number."""
    formulas = [formula.astext() for formula in page.findall(nodes.math_block)]
    return {tag[1]: tex for tex in formulas if (tag := TAG.search(tex))}


@functools.cache
def equations(app: Sphinx) -> dict[str, Equation]:
    """An equation belongs to the first lesson that states it."""
    found: dict[str, Equation] = {}
    for page in lesson_pages(app).values():
        for number, tex in equations_in(app.env.get_doctree(page)).items():
            found.setdefault(number, Equation(page, tex))
    return found


def glossary_rows(glossary: nodes.document) -> dict[str, nodes.row]:
    """The rows of the tables of words, by their anchors. A word with two senses has its first row here."""
    rows: dict[str, nodes.row] = {}
    for table in glossary.findall(nodes.table):
        headings, *others = table.findall(nodes.row)
        if headings[0].astext() == "word":
            for row in others:
                rows.setdefault("term-" + re.sub(r"\W+", "-", row[0].astext().lower()), row)
    return rows


def _in_words(entry: nodes.Node) -> str:
    """A meaning without the marks of TeX. The glossary's formulas are single symbols."""
    return entry.astext().replace(r"\alpha", "α").replace("_", "")


@functools.cache
def terms(app: Sphinx) -> list[Term]:
    found = []
    for anchor, row in glossary_rows(app.env.get_doctree(GLOSSARY)).items():
        for word in row[0].astext().split(", "):
            if word not in EVERYDAY:
                found.append(Term(word, anchor, _in_words(row[1])))
    return found
