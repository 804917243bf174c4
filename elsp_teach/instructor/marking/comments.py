"""A marker's comment as HTML. Its Markdown and its maths are shown, and any HTML in it stays text."""

import base64
import io
import re
from functools import cache
from html import escape
from typing import Any

# As in Pandoc, a closing dollar sign has no space before it and no digit after it, so that "$5 or $6" stays money.
MATHS = r"\$\$(?P<shown>[^$]+)\$\$|\$(?P<inline>[^\s$](?:[^$\n]*[^\s$\\])?)\$(?!\d)"
POINTS = 12  # the size of the page's letters


def as_html(comment: str) -> str:
    return str(_markdown()(comment))


@cache
def _markdown() -> Any:
    import mistune

    def found(_parser: Any, match: Any, state: Any) -> int:
        state.append_token({"type": "maths", "raw": match["shown"] or match["inline"]})
        return int(match.end())

    markdown: Any = mistune.create_markdown(escape=True, hard_wrap=True, plugins=["table", "strikethrough"])
    markdown.inline.register("maths", MATHS, found, before="link")
    markdown.renderer.register("maths", lambda _renderer, source: _picture(source))
    return markdown


@cache
def _picture(source: str) -> str:
    """A picture needs no script and no network, neither of which a platform may allow in a student's file."""
    from matplotlib.font_manager import FontProperties
    from matplotlib.mathtext import math_to_image

    svg = io.BytesIO()
    try:
        formula = " ".join(source.split()).replace(r"\le ", r"\leq ").replace(r"\ge ", r"\geq ")
        depth = math_to_image(f"${formula}$", svg, FontProperties(size=POINTS), format="svg")
    except ValueError:  # Matplotlib knows only part of TeX
        return f"<code>{escape(source)}</code>"
    drawing = re.sub(rb"(?s)<metadata>.*?</metadata>", b"", svg.getvalue())  # which holds today's date
    address = f"data:image/svg+xml;base64,{base64.b64encode(drawing).decode()}"
    return f'<img class="maths" src="{address}" alt="{escape(source)}" style="vertical-align: -{depth:g}pt">'
