"""Give each part of a lesson's skeleton its class: the opening, exercises, things to try, the summary and so on."""

import re

from docutils import nodes
from sphinx.application import Sphinx

from ..cells import Json, text_cell
from .folding import Fold

END = "<!-- the exercise ends -->"
KINDS = {  # a section's class, by how its heading begins
    "exercise": r"Exercise \d+( \(optional\))?",
    "try-it": r"Try it|Decide",
    "optional": r"Optional",
    "lab-task": r"Task for lab \d+",
    "learned": r"What you learned",
    "sources": r"Sources",
}
NUMBERED_TITLE = re.compile(r"(\d\d|Practice) · (.*)", re.DOTALL)


def with_ends_marked(cells: list[Json]) -> list[Json]:
    """The text after an exercise has no heading of its own, so only the cells can tell where the exercise ends."""
    names = [cell["metadata"].get("exercise") for cell in cells]
    marked = []
    for cell, name, next_name in zip(cells, names, [*names[1:], None], strict=True):
        marked.append(cell)
        if name and name != next_name:
            marked.append(text_cell(END))
    return marked


def _end_after(section: nodes.Element, last: nodes.Node) -> None:
    """Move the rest of the section out of it."""
    end = section.index(last) + 1
    rest = section[end:]
    del section[end:]
    section.parent.insert(section.parent.index(section) + 1, rest)


def _last_of(section: nodes.section) -> nodes.Node:
    """An exercise ends at its mark, and a thing to try ends with its folded answer."""
    for child in section.children:
        if "exercise" in section["classes"] and isinstance(child, nodes.raw) and child.astext().strip() == END:
            return child
        if "try-it" in section["classes"] and isinstance(child, Fold):
            return child
    return section.children[-1]


def _label(title: nodes.title, label: str, separator: str, rest: str) -> None:
    """Set the first words of a heading apart. The separator stays for screen readers."""
    hidden = nodes.inline("", separator, classes=["visually-hidden"])
    title[0:1] = [nodes.inline("", "", nodes.Text(label), hidden, classes=["kicker"]), nodes.Text(rest)]


def _mark_section(section: nodes.section, title: nodes.title) -> None:
    words = title[0].astext()
    for kind, beginning in KINDS.items():
        if re.match(rf"({beginning})(:|$)", words):
            section["classes"].append(kind)
            label, colon, rest = words.partition(": ")
            if colon:
                capital = rest[:1].upper() if rest[:1].isascii() else rest[:1]  # α must stay α
                _label(title, label, colon, capital + rest[1:])
            _end_after(section, _last_of(section))


def _mark_opening(lesson: nodes.section, title: nodes.title) -> None:
    if numbered := NUMBERED_TITLE.fullmatch(title[0].astext()):
        number, question = numbered.groups()
        _label(title, f"Lesson {number}" if number.isdigit() else number, ": ", question)
    for paragraph in [child for child in lesson.children if isinstance(child, nodes.paragraph)]:
        if paragraph.astext().startswith("Time:"):
            paragraph.replace_self(_facts(paragraph))
        elif " ".join(paragraph.astext().split()).endswith("you will be able to"):
            start = lesson.index(paragraph)
            lesson[start : start + 2] = [nodes.container("", *lesson[start : start + 2], classes=["aims"])]


def _facts(paragraph: nodes.paragraph) -> nodes.container:
    """Each bold label, such as "Time:", begins a paragraph of its own."""
    facts = nodes.container(classes=["facts"])
    for piece in list(paragraph.children):
        if isinstance(piece, nodes.strong) and piece.astext().endswith(":"):
            facts += nodes.paragraph()
        if facts.children:
            facts.children[-1] += piece  # type: ignore[operator]
    return facts


def mark(_app: Sphinx, page: nodes.document, name: str) -> None:
    if not name.startswith("notebooks/"):
        return
    for title in list(page.findall(nodes.title)):
        section = title.parent
        if not isinstance(section, nodes.section):
            continue
        if section.parent is page:
            _mark_opening(section, title)
        else:
            _mark_section(section, title)


def setup(app: Sphinx) -> None:
    app.connect("doctree-resolved", mark)
