"""The lectures as decks of slides, and the method on one page, with all that they need beside them."""

import re
import shutil
from pathlib import Path

import nbformat
from bs4 import BeautifulSoup
from nbconvert import HTMLExporter, SlidesExporter

from elsp_teach.instructor import lessons

from .. import libraries, wording
from ..cells import Json
from .maths import typeset

TEMPLATES = Path(__file__).parent / "nbconvert"
FORMULA = re.compile(r"\$\$(?P<displayed>.+?)\$\$|(?<!\\)\$(?P<inline>.+?)\$", re.DOTALL)
REVEAL = [
    "LICENSE",
    "dist/reveal.*s",
    "dist/theme/white.css",
    *(f"dist/theme/fonts/source-sans-pro/{name}" for name in ["LICENSE", "*.css", "*.woff"]),
    "plugin/notes/notes.js",
]
LOCAL_REVEAL = {"reveal_url_prefix": "reveal", "reveal_theme": "white"}  # the default theme fetches fonts
PAGE = """\
# Lectures

Each deck opens in your browser, and needs no internet. The space bar goes on, **F** fills the screen, and **S** opens
the speaker's notes, which say how many minutes should have passed.

| lecture | slides |
|---|---|
{rows}

A deck shows each slider as a still picture. Where the notes say **Live**, use the same slider in the lesson's page, or
in the lecture's notebook. The notebooks are in [the course's ZIP file](elsp-teach.zip), and the
[instructor's guide](docs/instructors.md#lectures) says how to make a deck of your own from them.

## The method on one page

<a href="lectures/the_method_on_one_page.html">The fuzzy genetic approach, on one page</a> has the equations
and the steps of the method. It prints on one sheet of A4.
"""


def _title(notebook: Json) -> str:
    text = "\n".join(cell["source"] for cell in notebook["cells"] if cell["cell_type"] == "markdown")
    heading: str = re.findall(r"^# (.*)", text, re.MULTILINE)[0]
    return heading.replace("<br>", " ").replace(r"<span>\$</span>", "$")


def _convert(notebook: Json, exporter: HTMLExporter) -> str:
    """The formulas are taken out before the Markdown is read, and are put back typeset."""
    formulas: list[tuple[str, bool]] = []

    def take_out(formula: re.Match[str]) -> str:
        formulas.append((formula["displayed"] or formula["inline"], bool(formula["displayed"])))
        return '<span class="formula"></span>'

    shown = nbformat.from_dict(notebook)
    shown.metadata.title = _title(notebook)
    shown.cells = [cell for cell in shown.cells if cell.metadata.get("slideshow", {}).get("slide_type") != "skip"]
    for cell in shown.cells:
        if cell.cell_type == "markdown":
            cell.source = FORMULA.sub(take_out, cell.source).replace(r"<span>\$</span>", "&#36;")
    html, _ = exporter.from_notebook_node(shown)
    page = BeautifulSoup(html, "html.parser")
    for place, formula in zip(page.select(".formula"), typeset(formulas, shown.metadata.title), strict=True):
        place.replace_with(BeautifulSoup(formula, "html.parser"))
    for drawn in page.select(".notes .katex-html"):  # the speaker's window lacks KaTeX's styles, and shows the MathML
        drawn.decompose()
    for anchor in page.select(".anchor-link"):
        anchor.decompose()
    drawing = [
        cell for cell in shown.cells if any("image/png" in out.get("data", {}) for out in cell.get("outputs", []))
    ]
    for picture, cell in zip(page.select(".jp-OutputArea img"), drawing, strict=True):
        picture["alt"] = cell.metadata.mystnb.image.alt
    return page.decode()


def _copy_reveal(folder: Path) -> None:
    package = libraries.INSTALLED / "reveal.js"
    for file in [file for pattern in REVEAL for file in package.glob(pattern)]:
        copy = folder / file.relative_to(package)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(file, copy)


def write(stage: Path) -> None:
    folder = stage / "files" / "lectures"
    _copy_reveal(folder / "reveal")
    options = {"extra_template_paths": [str(TEMPLATES)], "exclude_input": True, "exclude_output_prompt": True}
    rows = []
    for path in lessons.shipped("lectures"):
        notebook = wording.read(path)
        number = path.name.partition("_")[0]
        if number.isdigit():
            exporter: HTMLExporter = SlidesExporter(template_file="deck.html.j2", **LOCAL_REVEAL, **options)
            title = _title(notebook).replace("$", r"\$")
            deck = f'<a href="lectures/{path.stem}.html">{title}</a>'
            rows.append(f"| {number} | {deck} |")
        else:
            exporter = HTMLExporter(template_file="sheet.html.j2", **options)
        (folder / f"{path.stem}.html").write_text(_convert(notebook, exporter), encoding="utf-8")
    (stage / "lectures.md").write_text(PAGE.format(rows="\n".join(rows)), encoding="utf-8")
