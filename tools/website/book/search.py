"""List every passage of the book in plain words, for scripts/search.js, and give each an anchor."""

import json
import re
from pathlib import Path

from bs4 import BeautifulSoup, Tag
from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.builders.html import StandaloneHTMLBuilder

from ..cells import Json
from . import places
from .contents import entry
from .folding import Fold
from .links import ancestors
from .maths import in_plain_text

PASSAGES = nodes.paragraph, nodes.row, nodes.literal_block, nodes.title, addnodes.desc_signature
LONGEST_TERM = 3  # words
PAGES: dict[str, Json] = {}


def _words(node: nodes.Node) -> str:
    if isinstance(node, nodes.raw):
        formula = BeautifulSoup(node.astext(), "html.parser").find("math")
        return in_plain_text(formula) if isinstance(formula, Tag) else ""
    if isinstance(node, nodes.Text):
        return node.astext()
    if isinstance(node, nodes.row):
        return " · ".join(filter(None, map(_words, node.children)))
    return "".join(map(_words, node.children))


def _is_in_a_task(fold: Fold) -> bool:
    return any({"exercise", "lab-task"} & set(holder["classes"]) for holder in ancestors(fold))


def _is_left_out(passage: nodes.Element) -> bool:
    """An excerpt must not give away a solution. A piece of a larger passage is not listed again."""
    for holder in ancestors(passage):
        if isinstance(holder, Fold) and "solution" in holder["classes"] and _is_in_a_task(holder):
            return True
        if isinstance(holder, (*PASSAGES, nodes.thead)) or {"previews", "toctree-wrapper"} & set(holder["classes"]):
            return True
    return False


def _heading(passage: nodes.Element) -> str:
    for holder in ancestors(passage):
        if isinstance(holder, addnodes.desc):
            return str(holder.next_node(addnodes.desc_signature)["fullname"])  # type: ignore[index]
        if isinstance(holder, nodes.section) and not isinstance(holder.parent, nodes.document):
            return _words(holder[0])
    return ""


def _bold_terms(passage: nodes.Element) -> str:
    """A lesson prints a term in bold where it explains it. Longer bold text is only emphasis."""
    bold = [_words(each) for each in passage.findall(nodes.strong)]
    return " ".join(words for words in bold if len(words.split()) <= LONGEST_TERM and words[-1:].isalpha())


def _anchor(passage: nodes.Element, number: int) -> str:
    target = passage.parent if isinstance(passage, nodes.title) else passage
    if not target["ids"]:
        target["ids"].append(f"passage-{number}")
    return str(target["ids"][0])


def _equations_of(app: Sphinx, page: nodes.document, name: str) -> list[Json]:
    """A search for "eq. 6" must lead to the place where that equation is explained."""
    passages = []
    for formula in page.findall(nodes.raw):
        found = re.match(r'<div class="equation" id="eq-(\w+)"', formula.astext())
        if found and places.equations(app)[found[1]].page == name:
            words = f"eq. {found[1]}, equation {found[1]}"
            passage = {"anchor": f"eq-{found[1]}", "heading": f"Eq. {found[1]}", "text": _words(formula)}
            passages.append(passage | {"defines": words, "kind": "equation"})
    return passages


def collect(app: Sphinx, page: nodes.document, name: str) -> None:
    if name == "index":
        return
    found = [node for node in page.findall(nodes.Element) if isinstance(node, PASSAGES) and not _is_left_out(node)]
    passages = [
        {
            "anchor": _anchor(passage, number),
            "heading": _heading(passage),
            "text": " ".join(_words(passage).split()),
            "defines": _bold_terms(passage),
            "kind": passage.tagname,
        }
        for number, passage in enumerate(found)
    ]
    passages += _equations_of(app, page, name)
    listed = entry(app, name)
    PAGES[name] = {"page": name, "number": listed.number, "title": listed.title, "passages": passages}


def write(app: Sphinx, failure: Exception | None) -> None:
    """It is a script and not JSON, because a page on disk may not fetch a file."""
    if failure is None:
        pages = json.dumps([PAGES[name] for name in sorted(PAGES)], ensure_ascii=False, separators=(",", ":"))
        Path(app.outdir, "_static", "passages.js").write_text(f"window.bookPages = {pages};", encoding="utf-8")


def _turn_off_sphinx_search(app: Sphinx) -> None:
    if isinstance(app.builder, StandaloneHTMLBuilder):
        app.builder.search = False


def setup(app: Sphinx) -> None:
    app.connect("builder-inited", _turn_off_sphinx_search)
    app.connect("doctree-resolved", collect)
    app.connect("build-finished", write)
