"""Small tools for the cells of a page."""

import html
import json
from typing import Any

Json = dict[str, Any]


def text_cell(source: str) -> Json:
    return {"cell_type": "markdown", "source": source, "metadata": {}}


def attribute(value: Any) -> str:
    """Data for a script, as the value of an HTML attribute."""
    return html.escape(json.dumps(value, ensure_ascii=False))
