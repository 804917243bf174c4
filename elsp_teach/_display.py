"""Show a result as a short, rounded table: HTML in a notebook, plain text elsewhere."""

import html
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

MOST_ROWS = 30
WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


def as_text(words: str) -> str:
    """HTML that shows `words` as they are. Maths cannot start at a sign that has an element to itself."""
    return html.escape(words).replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")


def live_view(widget: Any) -> dict[str, Any]:
    """What makes a notebook draw an ipywidgets widget. Version 7, which Colab has, does not offer it."""
    return {WIDGET_VIEW: {"version_major": 2, "version_minor": 0, "model_id": widget.model_id}}


def rounded(values: Iterable[float], pattern: str) -> list[str]:
    return [format(value, pattern) for value in values]


def first_few(lines: Sequence[object], most: int) -> list[str]:
    """The first lines as text, and how many more there are."""
    shown = [str(line) for line in lines[:most]]
    return shown if len(lines) <= most else [*shown, f"And {len(lines) - most:,} more."]


def counted(number: int, thing: str) -> str:
    return f"1 {thing}" if number == 1 else f"{number:,} {thing}s"


@dataclass(frozen=True)
class Summary:
    """A headline, a few sentences and up to two tables, whose cells are already text."""

    headline: str
    notes: Sequence[str] = ()
    columns: Mapping[str, Sequence[str]] = field(default_factory=dict)
    more_columns: Mapping[str, Sequence[str]] = field(default_factory=dict)

    def tables(self) -> list[list[Sequence[str]]]:
        """Each begins with its headings."""
        return [[list(columns), *_rows(columns)] for columns in (self.columns, self.more_columns) if columns]

    def text(self) -> str:
        lines = [self.headline, *self.notes]
        for place, table in enumerate(self.tables()):
            widths = [max(map(len, column)) for column in zip(*table, strict=True)]
            lines += [""] * place
            lines += ["  ".join(cell.rjust(width) for cell, width in zip(row, widths, strict=True)) for row in table]
        return "\n".join(lines)

    def html(self) -> str:
        def row(cells: Iterable[str], tag: str) -> str:
            return "<tr>" + "".join(f"<{tag}>{as_text(cell)}</{tag}>" for cell in cells) + "</tr>"

        words = "\n".join([f"<strong>{as_text(self.headline)}</strong>", *map(as_text, self.notes)])
        parts = ["<p>" + words.replace("\n", "<br>") + "</p>"]
        for headings, *rows in self.tables():
            body = "\n".join(row(cells, "td") for cells in rows)
            parts.append(f"<table><thead>{row(headings, 'th')}</thead><tbody>\n{body}</tbody></table>")
        return "\n".join(parts)


def _rows(columns: Mapping[str, Sequence[str]]) -> list[Sequence[str]]:
    rows: list[Sequence[str]] = list(zip(*columns.values(), strict=True))
    if len(rows) > MOST_ROWS:
        rows[MOST_ROWS:] = [[f"{len(rows) - MOST_ROWS} more", *["..."] * (len(columns) - 1)]]
    return rows


class Shown:
    """Gives a class with `_summary` its look. A dataclass that inherits it needs `repr=False`."""

    def _summary(self) -> Summary:
        raise NotImplementedError

    def __repr__(self) -> str:
        return self._summary().text()

    def _repr_html_(self) -> str:
        return self._summary().html()


class Text(str):
    """Our own Markdown, with no TeX in it, so that it reads well in a notebook, a terminal and on paper."""

    def _repr_markdown_(self) -> str:
        return str(self)


def numbered(steps: Sequence[str]) -> Text:
    return Text("\n".join(f"{number}. {step}" for number, step in enumerate(steps, 1)))
