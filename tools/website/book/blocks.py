"""Prepare code, printed text and tables for any width of screen.

Most of this works on a page's HTML, because highlighted code and the tables of results exist only as HTML.
"""

import re
from typing import Any

from bs4 import BeautifulSoup, Tag
from docutils import nodes
from sphinx.application import Sphinx

NUMBER = re.compile(r"[-−+]?\$?[\d.,]+(e[-+]?\d+)? ?%?|[-–]?")
BREAK_AFTER = re.compile(r'[(=]</span>|\)</span>(?=<span class="o">\.)')  # in Pygments' HTML


def _split_into_lines(block: Tag) -> None:
    """Each line knows its own indent, so that its wrapped part can hang below it. No tag spans two lines."""
    texts = block.get_text().removesuffix("\n").split("\n")
    markups = block.decode_contents().removesuffix("\n").split("\n")
    lines = []
    for text, markup in zip(texts, markups, strict=False):
        indent = len(text) - len(text.lstrip(" "))
        breakable = BREAK_AFTER.sub(r"\g<0><wbr>", markup)  # better than a break in the middle of a name
        lines.append(f'<span class="line" style="--indent:{indent}">{breakable}\n</span>')
    block.replace_with(BeautifulSoup(f"<pre>{''.join(lines)}</pre>", "html.parser"))


def _cells(row: Tag) -> list[Tag]:
    return list(row.find_all(["th", "td"], recursive=False))


def _join_headings(head: Tag) -> None:
    """pandas puts the name of the index into a second row of headings, which is otherwise empty."""
    rows = head.find_all("tr")
    if len(rows) != 2 or len(_cells(rows[0])) != len(_cells(rows[1])):
        return
    pairs = list(zip(_cells(rows[0]), _cells(rows[1]), strict=True))
    if not any(upper.get_text() and lower.get_text() for upper, lower in pairs):
        for upper, lower in pairs:
            upper.extend(list(lower.contents))
        rows[1].decompose()


def _prepare_table(table: Tag) -> None:
    """Align the columns of numbers, and give each cell its heading, for the screens on which a row becomes a card."""
    del table["border"]
    if table.thead is None or table.tbody is None:
        return
    _join_headings(table.thead)
    for heading in table.find_all("th"):
        if not heading.get_text().strip():
            heading.name = "td"
    heads = table.thead.find_all("tr")
    rows = [_cells(row) for row in table.tbody.find_all("tr")]
    headings = _cells(heads[0])
    if len(heads) > 1 or any(len(row) != len(headings) for row in rows):
        return
    table["data-plain"] = ""
    for heading, *column in zip(headings, *rows, strict=True):
        label = _plain(heading)
        of_numbers = all(NUMBER.fullmatch(cell.get_text().strip()) for cell in column)
        for cell in heading, *column:
            cell["class"] = " ".join([*cell.get_attribute_list("class"), "numeric" if of_numbers else "worded"])
        for cell in column:
            if cell.get_text().strip():
                cell["data-label"] = label


def _plain(heading: Tag) -> str:
    """A formula is in the page three times: as MathML, as TeX and as HTML. This takes the first."""
    words = [text for text in heading.strings if not text.find_parent("annotation")]
    return "".join(text for text in words if not text.find_parent(class_="katex-html")).strip()


def keep_percentages_whole(_app: Sphinx, page: nodes.document, _name: str) -> None:
    for text in list(page.findall(nodes.Text)):
        if " %" in text and not isinstance(text.parent, nodes.literal | nodes.FixedTextElement):
            text.parent.replace(text, nodes.Text(re.sub(r"(?<=\d) %", "\N{NO-BREAK SPACE}%", text)))


def colour_printed_source(_app: Sphinx, page: nodes.document, _name: str) -> None:
    """Some cells print a function of the package, which is then code and not a result."""
    for block in page.findall(nodes.literal_block):
        if "stream" in block["classes"] and re.search(r"^def \w+\(", block.astext(), re.MULTILINE):
            block["language"] = "python"
            block["classes"].append("source")


def prepare(_app: Sphinx, _page: str, _template: str, context: dict[str, Any], _tree: nodes.document) -> None:
    if "body" not in context:
        return
    body = BeautifulSoup(context["body"], "html.parser")
    for block in body.select(".highlight > pre"):
        _split_into_lines(block)
    for style in body.select(".cell_output style"):
        style.decompose()
    for table in body.select(".cell_output table, table.docutils"):
        if not table.find_parent(class_="table-wrapper"):
            table.wrap(body.new_tag("div", attrs={"class": "table-wrapper"}))
        _prepare_table(table)
    context["body"] = body.decode()


def setup(app: Sphinx) -> None:
    app.connect("doctree-resolved", keep_percentages_whole)
    app.connect("doctree-resolved", colour_printed_source)
    app.connect("html-page-context", prepare)
