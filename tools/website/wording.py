"""The words of a lesson or a doc as the site shows them.

Words that are true only in a notebook are marked, and a comment after them may give the site's words:

    <span class="notebook">Press Shift+Enter.</span><!-- web: Choose **Check**. -->
"""

import json
import re
from pathlib import Path

from elsp_teach.instructor import lessons

from .cells import Json
from .course import with_names

MARKED = re.compile(
    r"""<span\ class="notebook"> (?: <span>.*?</span> | (?!<span>). )*? </span>
        (?: <!--\s*web: \s* (?P<web>.*?) \s* --> )?""",
    re.DOTALL | re.VERBOSE,
)
COMMENT = re.compile(r"\n?<!--.*?-->", re.DOTALL)
CODE = re.compile(r"(^```.*?^```|`[^`\n]*`)", re.DOTALL | re.MULTILINE)


def for_the_web(markdown: str) -> str:
    """A mark that is quoted as code, to explain it, stays as it is."""
    quoted = [code.span() for code in CODE.finditer(markdown)]

    def web_words(mark: re.Match[str]) -> str:
        if any(start <= mark.start() < end for start, end in quoted):
            return mark[0]
        return mark["web"] or ""

    return MARKED.sub(web_words, markdown)


def read(lesson: Path) -> Json:
    """A lesson in the site's words, without its comments and without the cells that only a notebook needs."""
    notebook: Json = json.loads(lesson.read_bytes())
    cells = [cell for cell in notebook["cells"] if not lessons.tagged(cell, "notebook-only")]
    for cell in cells:
        cell["source"] = "".join(cell["source"])
        if cell["cell_type"] == "markdown":
            cell["source"] = COMMENT.sub("", for_the_web(cell["source"]))
    return with_names(notebook | {"cells": cells}, lesson)
