"""What a reader opens on request: hints, solutions, and the code that only imports, draws or arranges a table."""

import ast
import re

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.writers.html5 import HTML5Translator

from elsp_teach.instructor.lessons import tagged

from ..cells import Json

OPENING = re.compile(r"<details>\s*<summary>(.*?)</summary>", re.DOTALL)
CLOSING = "</details>"


class Fold(nodes.General, nodes.Element):
    """A `<details>` element. Its attribute `summary` is HTML."""


def _sets_up(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.Import | ast.ImportFrom) or ast.unparse(statement) == "plots.use_style()"


def _only_imports(cell: Json) -> bool:
    try:
        return all(map(_sets_up, ast.parse(cell["source"]).body))
    except SyntaxError:  # IPython's own commands, such as %time
        return False


def _draws(cell: Json) -> bool:
    return any("image/png" in output.get("data", {}) for output in cell["outputs"])


def with_folds_marked(cell: Json) -> Json:
    if cell["cell_type"] != "code" or tagged(cell, "open", "exercise"):
        return cell
    if _draws(cell):
        return cell | {"metadata": cell["metadata"] | {"fold": "Code for this figure"}}
    if tagged(cell, "folded"):
        return cell | {"metadata": cell["metadata"] | {"fold": "Code for this table"}}
    if _only_imports(cell):
        return cell | {"metadata": cell["metadata"] | {"fold": "Imports for this lesson"}}
    return cell


def _fold_code(page: nodes.document) -> None:
    for cell in list(page.findall(nodes.container)):
        metadata: Json = cell.get("cell_metadata") or {}
        if summary := metadata.get("fold"):
            code = cell.pop(0)
            cell.insert(0, Fold("", code, summary=summary, classes=["code"]))


def _kind(summary: str) -> str:
    if "hint" in summary.lower():
        return "hint"
    return "solution"


def _fold_text(page: nodes.document) -> None:
    """Markdown gives the two tags of a `<details>` as separate pieces of HTML. Make one node of all between them."""
    openings: list[tuple[nodes.raw, str]] = []
    for piece in list(page.findall(nodes.raw)):
        html = piece.astext().strip()
        if opening := OPENING.fullmatch(html):
            openings.append((piece, opening[1]))
        elif html == CLOSING and openings:
            first, summary = openings.pop()
            holder = first.parent
            start, end = holder.index(first), holder.index(piece)
            holder[start : end + 1] = [Fold("", *holder[start + 1 : end], summary=summary, classes=[_kind(summary)])]


def fold(_app: Sphinx, page: nodes.document, _name: str) -> None:
    _fold_code(page)
    _fold_text(page)


def _open(writer: HTML5Translator, node: Fold) -> None:
    writer.body.append(f"{writer.starttag(node, 'details')}<summary>{node['summary']}</summary>\n")


def _close(writer: HTML5Translator, _node: Fold) -> None:
    writer.body.append(CLOSING + "\n")


def setup(app: Sphinx) -> None:
    app.add_node(Fold, html=(_open, _close))
    app.connect("doctree-resolved", fold)
