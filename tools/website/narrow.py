"""Rearrange any figure for a phone: the panels stand one below the other, each under its title and its legend."""

import itertools
import math
import textwrap
from functools import cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.container import ErrorbarContainer
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.legend import Legend
from matplotlib.lines import Line2D
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.ticker import FixedLocator, MaxNLocator
from matplotlib.transforms import Bbox, Transform, blended_transform_factory, offset_copy

# Lengths are in points. A phone shows the whole width in about 350 CSS pixels, so 8 points are 10 pixels there.
POINTS_PER_INCH = 72
WIDTH, MARGIN, ABOVE_PLOT = 274, 5, 6
TITLE_SIZE, LABEL_SIZE, SMALLEST_SIZE = 10, 9, 8
LINE = 11  # the height of a row of a legend, and the least distance between the labels of a y axis
WIDEST_ROW_NAME, LARGEST_MARK, CLEARANCE = 72, 14, 0.8
PLOT_HEIGHTS = {1: 160, 2: 104}  # by the number of panels
LEAST_PLOT_HEIGHT = 80
HANDLE, AFTER_HANDLE, BETWEEN_COLUMNS = 1.7, 0.4, 0.9  # in a legend, as multiples of the size of its letters


class NarrowFigure:
    """Takes over a figure. Call `arrange` whenever its panels have been filled.

    `title_lines` keeps room for titles that will grow.
    """

    def __init__(self, figure: Figure, title_lines: int = 0) -> None:
        self.figure = figure
        self._title_lines = title_lines
        self._panels = [ax for ax in figure.axes if ax.get_subplotspec() and ax.get_label() != "<colorbar>"]
        self._stood_side_by_side = _are_side_by_side(self._panels)
        self._rooms: list[float] = []
        figure.set_layout_engine("none")
        figure.set_figwidth(WIDTH / POINTS_PER_INCH)

    def arrange(self) -> None:
        """The panels move only if a heading needs more room than before, so they stand still under a slider."""
        rooms = [self._head(ax) for ax in self._panels]
        for ax in self._panels:
            self._fit_labels(ax)
        if not self._rooms or any(room > before for room, before in zip(rooms, self._rooms, strict=True)):
            self._rooms = rooms
            self._lay_out()

    def _head(self, ax: Axes) -> float:
        """Put the panel's title and legend above it, from the figure's left edge. Returns their height."""
        above = blended_transform_factory(self.figure.transFigure, ax.transAxes)
        legend_height = _legend_above(ax, offset_copy(above, self.figure, y=ABOVE_PLOT, units="points"))
        words = ax.get_title("left") or ax.get_title()
        if legend_height and not words:
            words = " "  # only a title keeps room for the legend below it
        ax.set_title("")
        title = ax.set_title(words, loc="left", fontsize=TITLE_SIZE, x=MARGIN / WIDTH, y=1, va="bottom")
        title.set_transform(offset_copy(above, self.figure, y=legend_height + ABOVE_PLOT, units="points"))
        _wrap(title, WIDTH - 2 * MARGIN)
        missing_lines = self._title_lines - len(title.get_text().splitlines())
        title.set_text("\n" * missing_lines + title.get_text())
        return legend_height + (TITLE_SIZE + 2) * len(title.get_text().splitlines())

    def _fit_labels(self, ax: Axes) -> None:
        for text in ax.xaxis.label, ax.yaxis.label, *ax.texts:
            text.set_fontsize(LABEL_SIZE)
        for line in ax.lines:
            line.set_markersize(min(line.get_markersize(), LARGEST_MARK))
            line.set_in_layout(False)  # an empty line that is not clipped would claim the figure's corner
        if self._stood_side_by_side and len(ax.get_yticks()) and not ax.get_ylabel():  # it shared the label to its left
            ax.set_ylabel(self._panels[0].get_ylabel())
        _wrap(ax.yaxis.label, self._plot_height(ax) + ABOVE_PLOT)
        _wrap(ax.xaxis.label, 0.72 * WIDTH)

    def _plot_height(self, ax: Axes) -> float:
        usual = PLOT_HEIGHTS.get(len(self._panels), LEAST_PLOT_HEIGHT)
        if isinstance(ax.yaxis.get_major_locator(), FixedLocator):
            return max(usual, LINE * len(ax.get_yticks()))
        return usual

    def _lay_out(self) -> None:
        heights = [self._plot_height(ax) for ax in self._panels]
        grid = self.figure.add_gridspec(len(heights), 1, height_ratios=heights)
        for row, ax in enumerate(self._panels):
            ax.set_subplotspec(grid[row])
            ax.tick_params(labelsize=LABEL_SIZE, labelleft=True)
            _wrap_row_names(ax)
        if words := self.figure.get_suptitle():
            _wrap(self.figure.suptitle(words, x=MARGIN / WIDTH, ha="left", fontsize=TITLE_SIZE), WIDTH - 2 * MARGIN)
        self.figure.set_figheight((sum(heights) + sum(self._rooms) + 60 * len(heights)) / POINTS_PER_INCH)
        self._solve()
        for ax in self._panels:
            _part_x_labels(ax)
        self._solve()
        got = sum(ax.get_position().height for ax in self._panels) * self.figure.get_figheight()
        self.figure.set_figheight(round(self.figure.get_figheight() - got + sum(heights) / POINTS_PER_INCH, 1))
        self._solve()
        for ax in self._panels:
            _part_notes(ax, self.figure)

    def _solve(self) -> None:
        margin = MARGIN / POINTS_PER_INCH
        ConstrainedLayoutEngine(w_pad=margin, h_pad=0.8 * margin, hspace=0).execute(self.figure)


def _are_side_by_side(panels: list[Axes]) -> bool:
    return len({ax.get_subplotspec().colspan.start for ax in panels}) > 1  # type: ignore[union-attr]


@cache
def _width(words: str, size: float) -> float:
    font = FontProperties(size=size)
    return max(text_to_path.get_text_width_height_descent(line, font, ismath=False)[0] for line in words.split("\n"))


def _wrapped(words: str, size: float, room: float) -> str:
    """As few lines as fit the room, of about equal length."""
    if _width(words, size) <= room:
        return words
    words = " ".join(words.split())
    for lines in itertools.count(1):
        for letters in range(len(words) // lines, len(words) + 1):
            wrapped = textwrap.wrap(words, max(letters, 1), break_long_words=False)
            if len(wrapped) <= lines:
                break
        if _width("\n".join(wrapped), size) <= room or lines >= len(words.split()):
            break
    return "\n".join(wrapped)


def _wrap(text: Text, room: float) -> None:
    text.set_text(_wrapped(text.get_text(), float(text.get_fontsize()), room))


def _wrap_row_names(ax: Axes) -> None:
    names = [label.get_text() for label in ax.get_yticklabels()]
    wrapped = [_wrapped(name, LABEL_SIZE, WIDEST_ROW_NAME) if " " in name else name for name in names]
    if wrapped != names:
        ax.set_yticks(ax.get_yticks(), wrapped)


def _box(text: Text, padding: float) -> Bbox:
    return text.get_window_extent().padded(padding * text.figure.dpi / POINTS_PER_INCH)


def _x_labels_touch(ax: Axes) -> bool:
    low, high = sorted(ax.get_xlim())
    shown = [label for label in ax.get_xticklabels() if label.get_text() and low <= label.get_position()[0] <= high]
    boxes = [_box(label, CLEARANCE) for label in shown]
    return any(one.overlaps(other) for one, other in itertools.pairwise(boxes))


def _part_x_labels(ax: Axes) -> None:
    """A scale gets fewer labels. Names must all stay, so they shrink, and then they slant."""
    if _x_labels_touch(ax) and isinstance(ax.xaxis.get_major_locator(), MaxNLocator):
        ax.locator_params("x", nbins=4)
    if _x_labels_touch(ax):
        ax.tick_params("x", labelsize=SMALLEST_SIZE)
    if _x_labels_touch(ax):
        names = [label.get_text().replace("\n", " ") for label in ax.get_xticklabels()]
        ax.set_xticks(ax.get_xticks(), names, rotation=45, ha="right", rotation_mode="anchor")


def _part_notes(ax: Axes, figure: Figure) -> None:
    """Of two notes in the plot that now stand in the same place, the later one goes up a line."""
    for earlier, later in itertools.combinations(ax.texts, 2):
        if _box(earlier, -CLEARANCE).overlaps(_box(later, -CLEARANCE)):
            later.set_transform(offset_copy(later.get_transform(), figure, y=LINE, units="points"))


def _take_entries(ax: Axes) -> dict[str, Any]:
    """Remove the panel's legend, and any of the whole figure's. Returns the handle of each of their labels."""
    handles, labels = ax.get_legend_handles_labels()
    originals = dict(zip(labels, handles, strict=True))  # a legend's own copy of an error bar is only a part of it
    legends: list[Legend | None] = [ax.get_legend(), *ax.figure.legends]
    entries = {}
    for legend in filter(None, legends):
        for text, handle in zip(legend.get_texts(), legend.legend_handles, strict=True):
            original = originals.get(text.get_text())
            entries[text.get_text()] = original if isinstance(original, ErrorbarContainer) else handle
        legend.remove()
    if ax.figure.get_supxlabel().isspace():  # it kept room for the figure's legend
        ax.figure.supxlabel("")
    return entries


def _most_columns(labels: list[str]) -> int:
    around = (HANDLE + AFTER_HANDLE + BETWEEN_COLUMNS) * SMALLEST_SIZE
    widths = [_width(label, SMALLEST_SIZE) + around for label in labels]
    for columns in range(len(labels), 1, -1):
        if sum(column.max() for column in np.array_split(widths, columns)) <= WIDTH - MARGIN:
            return columns
    return 1


def _legend_above(ax: Axes, above: Transform) -> float:
    """Inside so small a plot, a legend would hide the data. Returns its height."""
    entries = _take_entries(ax)
    if not entries:
        return 0
    columns = _most_columns(list(entries))
    legend = ax.legend(
        list(entries.values()),
        list(entries),
        ncols=columns,
        loc="lower left",
        bbox_to_anchor=(MARGIN / WIDTH, 1),
        bbox_transform=above,
        fontsize=SMALLEST_SIZE,
        frameon=False,
        borderpad=0,
        borderaxespad=0,
        labelspacing=0.3,
        handlelength=HANDLE,
        handletextpad=AFTER_HANDLE,
        columnspacing=BETWEEN_COLUMNS,
    )
    for handle in legend.legend_handles:
        if isinstance(handle, Line2D):
            handle.set_markersize(min(handle.get_markersize(), LINE))
    legend.set_in_layout(False)  # the title above it keeps its room
    return LINE * math.ceil(len(entries) / columns) + 1
