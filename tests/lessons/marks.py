"""The marks for words that are true only in a notebook, or only on the web."""

import re

NOTEBOOK_WORDS = r'<span class="notebook">(.*?)</span>'
WEB_WORDS = r"<!-- web: (.*?) -->"
MARK = re.compile(rf"{NOTEBOOK_WORDS}(?:{WEB_WORDS})?", re.S)


def with_web_words(markdown):
    """The text with each `web` comment opened, so that it holds what either kind of reader sees."""
    return re.sub(WEB_WORDS, r" \1 ", markdown, flags=re.S)


def faults_in_marks(markdown):
    for mark in MARK.finditer(markdown):
        if re.search(r"\n\s*\n", mark[0]):
            yield f"Keep this mark within one paragraph: {mark[0]}"
        if "<span" in mark[1]:
            yield f"Move the inner span, which may be a dollar sign, out of this mark: {mark[0]}"
    for stray in re.findall(r"<!--\s*web\b.*|<span\s+class.*", MARK.sub("", markdown)):
        yield f'Write <span class="notebook">...</span>, with any <!-- web: ... --> directly after it: {stray}'
