"""The order of the pages, and the contents that the templates show."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

PARTS = {  # each part of the course, by the number of its first lesson
    "00": "The tour",
    "01": "Lot sizes",
    "04": "Fuzzy goals",
    "06": "The genetic algorithm",
    "10": "Schedules that can run",
    "13": "Open questions",
    "16": "A problem of your own",
}
CONTENTS = {
    "For students": [
        "notebooks/practice",
        "notebooks/project",
        "docs/site",
        "docs/glossary",
        "docs/students",
        "docs/reading",
        "docs/troubleshooting",
        "docs/sources",
    ],
    "For instructors": [
        "docs/instructors",
        "docs/publishing",
        "lectures",
        "docs/marking",
        "docs/marking-examples",
        "docs/exams",
        "docs/projects",
        "docs/server",
        "docs/setup",
        "docs/paper",
    ],
    "Manual": [
        "docs/package",
        "docs/fuzzy-models",
        "docs/own-problems",
        "docs/comparing",
        "docs/schedules",
        "docs/tables",
        "data/README",
        "reference",
    ],
    "The project": ["README", "CHANGELOG", "CONTRIBUTING", "docs/speed", "docs/developing", "docs/developing-the-site"],
}
SHORT_TITLES = {"README": "About", "notebooks/practice": "Practice problems"}
SEARCH_SCRIPTS = {"_static/doctools.js", "_static/sphinx_highlight.js"}
TITLE = "Lot sizes, fuzzy goals and genetic algorithms"


@dataclass(frozen=True)
class Entry:
    page: str
    title: str
    number: str = ""


def front_page(stage: Path) -> str:
    """The source of index.md, which only sets the order. templates/front.html is what a reader sees."""
    others = [page for pages in CONTENTS.values() for page in pages if any(stage.glob(f"{page}.*"))]
    return "\n".join([f"# {TITLE}", "", "```{toctree}", ":hidden:", ":glob:", "", "notebooks/[0-9]*", *others, "```\n"])


def lesson_pages(app: Sphinx) -> dict[str, str]:
    """The name of each lesson's page, by the lesson's number."""
    pages = sorted(page for page in app.env.found_docs if page.startswith("notebooks/"))
    numbered = {page.removeprefix("notebooks/")[:2]: page for page in pages}
    return {number: page for number, page in numbered.items() if number.isdigit()}


def entry(app: Sphinx, page: str) -> Entry:
    title = SHORT_TITLES.get(page) or app.env.titles[page].astext()
    number, dot, question = title.partition(" · ")
    return Entry(page, question, number) if dot else Entry(page, title)


def _parts(app: Sphinx) -> dict[str, list[Entry]]:
    parts: dict[str, list[Entry]] = {}
    for number, page in lesson_pages(app).items():
        first = max(start for start in PARTS if start <= number)
        parts.setdefault(PARTS[first], []).append(entry(app, page))
    return parts


def add_to_page(app: Sphinx, page: str, _template: str, context: dict[str, Any], _tree: nodes.document) -> str | None:
    context["has_practice"] = "notebooks/practice" in app.env.titles
    context["parts"] = _parts(app)
    context["shelves"] = {
        caption: [entry(app, page) for page in pages if page in app.env.titles] for caption, pages in CONTENTS.items()
    }
    # The book styles the cells itself, and has its own search.
    context["script_files"] = [script for script in context["script_files"] if script.filename not in SEARCH_SCRIPTS]
    context["css_files"] = [sheet for sheet in context["css_files"] if "mystnb" not in str(sheet.filename)]
    return "front.html" if page == "index" else None


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", add_to_page, priority=900)
