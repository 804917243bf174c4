"""Figures as they are rearranged for a phone."""

import itertools

import matplotlib as mpl
import matplotlib.pyplot as plt
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Text

from elsp_teach import widgets
from elsp_teach.instructor import lessons
from elsp_teach.widgets.frame import WIDGET_STYLE
from elsp_teach.widgets.showing import WIDGETS
from tools.website import figures, frames
from tools.website.narrow import NarrowFigure

PHONE = 358  # the CSS pixels that a screen of 390 gives a figure


def painted_words(figure):
    """Each text that reaches the picture, with its size in points and its box in pixels."""
    seen, paint = [], Text.draw

    def watch(text, renderer):
        paint(text, renderer)
        if text.get_visible() and text.get_text().strip():
            seen.append((text, Text.get_window_extent(text, renderer)))

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Text, "draw", watch)
        FigureCanvasAgg(figure).draw()
    return seen


def faults(figure):
    words, found = painted_words(figure), []
    point = figure.dpi / 72
    for text, box in words:
        if text.get_fontsize() * PHONE / (72 * figure.get_figwidth()) < 10:
            found.append(f"{text.get_text()!r} is too small")
        if not all(figure.bbox.padded(point).contains(*corner) for corner in box.corners()):
            found.append(f"{text.get_text()!r} is cut off")
    upright = [(text, box.padded(-point)) for text, box in words if text.get_rotation() % 90 == 0]
    for (one, box), (other, other_box) in itertools.combinations(upright, 2):
        if box.overlaps(other_box):
            found.append(f"{one.get_text()!r} touches {other.get_text()!r}")
    return found


@pytest.mark.parametrize("path", lessons.shipped(), ids=lambda path: path.stem)
def test_a_lessons_figures_can_be_read_on_a_phone(path):
    found = []
    for _, figure in figures.figures_of(lessons.read(path)):
        figure.set_dpi(figures.NARROW_DPI)
        NarrowFigure(figure).arrange()
        found += faults(figure)
    assert found == []


@pytest.mark.parametrize("name", WIDGETS)
def test_a_widgets_frames_can_be_read_on_a_phone_and_keep_their_size(name):
    widget = widgets.show(name)
    first, *_, last = frames.settings(widget)
    sizes = set()
    with mpl.rc_context(WIDGET_STYLE):
        narrow = frames.narrow_figure(widget)
        for values in {}, first, last:
            frames.fill(widget, narrow.figure, values)
            narrow.arrange()
            assert faults(narrow.figure) == [], values
            sizes.add(narrow.figure.get_figheight())
    assert len(sizes) == 1, "A title or a legend grows by a line, so the picture would jump. Shorten it."


def test_stacked_panels_keep_their_order_title_legend_and_shared_scale():
    figure, (left, right) = plt.subplots(1, 2, sharey=True, figsize=(9, 3))
    left.plot([0, 1], [70, 80], label="lid")
    left.legend()
    left.set(title="Before", ylabel="stock", yticks=[70, 80])
    right.set_title("After")
    NarrowFigure(figure).arrange()
    words = [text.get_text() for text, _ in painted_words(figure)]
    assert [words.count(each) for each in ("Before", "After", "lid", "stock", "80")] == [1, 1, 1, 2, 2]
    assert left.get_position().y0 > right.get_position().y1
    assert left.get_legend().get_window_extent().y0 > left.get_window_extent().y1


def test_notes_that_collide_in_a_narrow_plot_are_parted():
    figure, ax = plt.subplots(figsize=(9, 3))
    ax.text(0.4, 0.5, "+2.5 %")
    ax.text(0.47, 0.5, "+3.5 %")
    assert "'+2.5 %' is too small" in faults(figure)
    NarrowFigure(figure).arrange()
    assert faults(figure) == []
