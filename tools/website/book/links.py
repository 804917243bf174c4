"""Link "eq. 6", "lesson 05" and a lesson's first use of each word of the glossary to their places."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from docutils import nodes
from sphinx.application import Sphinx

from . import places
from .contents import lesson_pages
from .folding import Fold
from .maths import TAG

NUMBER = r"\d\d?(?![\d%]|[.,]\d|\s%)"
# A comma joins numbers only in a list that ends with a word, and so not in "In lesson 07, 10 members failed".
MORE_NUMBERS = rf"(?:(?:,\s+{NUMBER})*(?:,?\s+(?:and|or|to)\s+|–){NUMBER})*"
EQUATIONS = re.compile(rf"\b(?:eqs?\.|equations?)\s+{NUMBER}{MORE_NUMBERS}", re.IGNORECASE)
LESSONS = re.compile(rf"\b(?:lesson\s+{NUMBER}|lessons\s+{NUMBER}{MORE_NUMBERS})", re.IGNORECASE)
NUMBERS_ALONE = re.compile(r"^\d\d(?:(?:, |–)\d\d)*$")
NEVER_LINKED = nodes.literal, nodes.FixedTextElement, nodes.math, nodes.raw, nodes.title, nodes.reference


@dataclass(frozen=True)
class Link:
    """Where it stands in a piece of text, and where it leads."""

    start: int
    end: int
    address: str
    kind: str


def ancestors(node: nodes.Node) -> Iterator[nodes.Element]:
    while node.parent is not None:
        node = node.parent
        yield node


def _numbers(pattern: re.Pattern[str], text: str) -> Iterator[tuple[int, int, str]]:
    """Each number in a phrase such as "eq. 6 and 7", with its span. The first one's span includes the word."""
    for phrase in pattern.finditer(text):
        first, *others = re.compile(r"\d+").finditer(text, phrase.start(), phrase.end())
        yield phrase.start(), first.end(), first[0]
        for number in others:
            yield number.start(), number.end(), number[0]


def _is_main_text(text: nodes.Text) -> bool:
    """A word's first use is looked for where everyone reads, and not in a hint, a table or the opening's facts."""
    return not any(isinstance(each, Fold | nodes.table) or "facts" in each["classes"] for each in ancestors(text))


def _column_of(text: nodes.Text) -> str | None:
    """The heading of the table's column in which the text stands."""
    cell = next((each for each in ancestors(text) if isinstance(each, nodes.entry)), None)
    if cell is None:
        return None
    table = next(each for each in ancestors(cell) if isinstance(each, nodes.table))
    headings = next(table.findall(nodes.row))
    return headings[cell.parent.index(cell)].astext()


class Linker:
    """It finds the links of one page, whose pieces of text it must be given in their order."""

    def __init__(self, app: Sphinx, page: nodes.document, name: str) -> None:
        self.app = app
        self.name = name
        self.lessons = lesson_pages(app)
        here = {number: places.Equation(name, tex) for number, tex in places.equations_in(page).items()}
        self.equations = places.equations(app) | here
        self.unused_terms = places.terms(app) if name in self.lessons.values() else []
        self.previews: dict[str, nodes.Element] = {}  # what each address shows while the pointer is on its link

    def _address(self, page: str, anchor: str = "") -> str:
        return self.app.builder.get_relative_uri(self.name, page) + anchor

    def to_equations(self, text: str) -> Iterator[Link]:
        for start, end, number in _numbers(EQUATIONS, text):
            if equation := self.equations.get(number):
                address = self._address(equation.page, f"#eq-{number}")
                self.previews[address] = nodes.math_block("", TAG.sub("", equation.tex))
                yield Link(start, end, address, "to-equation")

    def to_lessons(self, text: str, phrase: re.Pattern[str]) -> Iterator[Link]:
        for start, end, number in _numbers(phrase, text):
            if self.lessons.get(number, self.name) != self.name:
                yield Link(start, end, self._address(self.lessons[number]), "to-lesson")

    def to_terms(self, text: str) -> Iterator[Link]:
        if not self.unused_terms:
            return
        taken: set[int] = set()  # "binding constraint" is no use of "constraint"
        for term in sorted(places.terms(self.app), key=lambda term: len(term.word), reverse=True):
            for use in term.pattern.finditer(text):
                letters = range(*use.span())
                if taken.isdisjoint(letters) and term in self.unused_terms:
                    self.unused_terms = [other for other in self.unused_terms if other.anchor != term.anchor]
                    address = self._address(places.GLOSSARY, f"#{term.anchor}")
                    word = nodes.strong("", term.word)
                    self.previews[address] = nodes.paragraph("", "", word, nodes.Text(f": {term.meaning}"))
                    yield Link(*use.span(), address, "term")
                taken.update(letters)


def _with_links(text: str, links: list[Link]) -> list[nodes.Node]:
    pieces: list[nodes.Node] = []
    done = 0
    for link in sorted(links, key=lambda link: link.start):
        pieces.append(nodes.Text(text[done : link.start]))
        words = text[link.start : link.end]
        pieces.append(nodes.reference("", words, refuri=link.address, internal=True, classes=[link.kind]))
        done = link.end
    return [*pieces, nodes.Text(text[done:])]


def _previews(linker: Linker) -> nodes.container:
    """scripts/previews.js shows these."""
    holder = nodes.container(classes=["previews"])
    for address, preview in linker.previews.items():
        holder += [
            nodes.raw("", f'<template data-preview="{address}">', format="html"),
            preview,
            nodes.raw("", "</template>", format="html"),
        ]
    return holder


def link(app: Sphinx, page: nodes.document, name: str) -> None:
    if not name.startswith(("notebooks/", "docs/")):
        return
    if name == places.GLOSSARY:
        for anchor, row in places.glossary_rows(page).items():
            row["ids"].append(anchor)
    linker = Linker(app, page, name)
    for text in list(page.findall(nodes.Text)):
        if any(isinstance(each, NEVER_LINKED) for each in ancestors(text)):
            continue
        words = text.astext()
        links = list(linker.to_lessons(words, NUMBERS_ALONE if _column_of(text) == "lesson" else LESSONS))
        # A list of sources gives the numbers of equations in other works too.
        if name != "docs/sources" and not any("sources" in each["classes"] for each in ancestors(text)):
            links += linker.to_equations(words)
            if _is_main_text(text):
                links += linker.to_terms(words)
        if links:
            _replace(text, _with_links(words, links))
    page += _previews(linker)


def _replace(text: nodes.Text, pieces: list[nodes.Node]) -> None:
    """Docutils would find the text by its words, and so might take an earlier one that is equal."""
    holder = text.parent
    (index,) = [index for index, child in enumerate(holder.children) if child is text]
    holder[index : index + 1] = pieces


def setup(app: Sphinx) -> None:
    app.connect("doctree-resolved", link)
