"""Typeset the maths when the site is built, with KaTeX. It writes MathML too, which screen readers use."""

import json
import re
import subprocess
from collections.abc import Sequence

from bs4 import Tag
from docutils import nodes
from sphinx.application import Sphinx
from sphinx.errors import ExtensionError

from .. import libraries

TAG = re.compile(r"\\tag\{([^}]+)\}")
PUNCTUATION = re.compile(r"[.,;:?!)’”]+")
SPACED = set("=+−×<>≤≥≈")


def typeset(formulas: Sequence[tuple[str, bool]], where: str) -> list[str]:
    """The HTML of each formula, which is given as its TeX and whether it is displayed."""
    if not formulas:
        return []
    unnumbered = [(TAG.sub("", tex), displayed) for tex, displayed in formulas]
    command = ["node", str(libraries.HERE / "katex.js")]
    done = subprocess.run(command, input=json.dumps(unnumbered), capture_output=True, encoding="utf-8")
    if done.returncode:
        reason = re.search(r"KaTeX parse error.*", done.stderr)
        raise ExtensionError(f"A formula in {where} cannot be typeset. {reason[0] if reason else done.stderr}")
    return [_framed(html, *formula) for html, formula in zip(json.loads(done.stdout), formulas, strict=True)]


def _framed(html: str, tex: str, displayed: bool) -> str:
    """An equation's number stands beside it and not in it, so that the two cannot overlap on a narrow screen."""
    if not displayed:
        return f'<span class="math">{html}</span>'
    formula = f'<div class="math">{html}</div>'
    if tag := TAG.search(tex):
        return f'<div class="equation" id="eq-{tag[1]}">{formula}<span class="number">({tag[1]})</span></div>'
    return f'<div class="equation">{formula}</div>'


def in_plain_text(mathml: Tag) -> str:
    """A formula on one line, for an excerpt: √(a/b), and not TeX."""
    if mathml.name == "annotation":
        return ""
    parts = [in_plain_text(child) for child in mathml.children if isinstance(child, Tag)]
    if not parts:
        sign = mathml.get_text().replace("\N{ASTERISK OPERATOR}", "*")
        return f" {sign} " if mathml.name == "mo" and sign in SPACED else sign
    grouped = [part if re.fullmatch(r"[\w.,*]+", part) else f"({part})" for part in parts]
    if mathml.name == "msqrt":
        return "√" + "".join(grouped)
    if mathml.name == "mfrac":
        return "/".join(grouped)
    if mathml.name in ("msup", "msubsup"):
        power = "*" if parts[-1] == "*" else f"^{grouped[-1]}"
        return "".join(parts[:-1]) + power
    return "".join(parts)


def _join_punctuation(formula: nodes.raw) -> None:
    """A browser may end a line after any formula, and would then begin the next one with a comma."""
    holder = formula.parent
    place = holder.index(formula)
    for after in holder[place + 1 : place + 2]:
        if isinstance(after, nodes.Text) and (marks := PUNCTUATION.match(after)):
            joined = nodes.inline("", "", formula, nodes.Text(marks[0]), classes=["joined"])
            holder[place : place + 2] = [joined, nodes.Text(after[marks.end() :])]


def typeset_page(_app: Sphinx, page: nodes.document, name: str) -> None:
    found = [node for node in page.findall(nodes.Element) if isinstance(node, nodes.math | nodes.math_block)]
    formulas = [(node.astext(), isinstance(node, nodes.math_block)) for node in found]
    for node, html in zip(found, typeset(formulas, name), strict=True):
        formula = nodes.raw("", html, format="html")
        node.parent.replace(node, formula)
        if isinstance(node, nodes.math):
            _join_punctuation(formula)


def setup(app: Sphinx) -> None:
    app.add_html_math_renderer("katex", inline_renderers=(lambda *_: None, None))  # no formula is left for it
    app.connect("doctree-resolved", typeset_page)
