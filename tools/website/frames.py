"""Draw each widget at every combination of the values that it offers the web, for a wide and for a narrow screen."""

import html
import itertools
import re
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import matplotlib as mpl
from matplotlib.figure import Figure

from elsp_teach import widgets
from elsp_teach.widgets.frame import WIDGET_STYLE, Widget

from . import pictures
from .cells import Json, attribute
from .narrow import NarrowFigure

WIDE_DPI, NARROW_DPI = 130, 180
FEWEST_STOPS = 5  # of a slider


def widget_name(cell: Json) -> str | None:
    found = re.search(r'widgets\.show\("([\w-]+)"', cell["source"]) if cell["cell_type"] == "code" else None
    return found[1] if found else None


def draw_all(names: Sequence[str], folder: Path) -> dict[str, Json]:
    with ProcessPoolExecutor() as pool:
        return dict(zip(names, pool.map(partial(draw, folder=folder), names), strict=True))


def _offered(widget: Widget) -> dict[str, Sequence[Any]]:
    return {key: values for key, values in widget.web.items() if key != "presets"}


def _presets(widget: Widget) -> dict[str, Json]:
    return dict(widget.web.get("presets", {"": {}}))


def _in_words(control: Any, value: Any) -> str:
    if hasattr(control, "options"):
        return next(str(label) for label, option in control.options if option == value)
    return f"{round(value, 6):,g}".replace("-", "−")


def inputs(widget: Widget) -> list[Json]:
    """The presets, and then the controls. Named options, and numbers too few for a slider, are buttons."""
    made: list[Json] = []
    if "presets" in widget.web:
        made.append({"label": "settings", "values": list(_presets(widget)), "start": 0, "buttons": True})
    for key, values in _offered(widget).items():
        control = widget.controls[key]
        made.append({
            "label": control.description,
            "values": [_in_words(control, value) for value in values],
            "start": list(values).index(control.value),
            "buttons": hasattr(control, "options") or len(values) < FEWEST_STOPS,
            "play": key == widget.play,
        })  # fmt: skip
    return made


def _fixed(widget: Widget, preset: Json) -> str:
    left_out = [
        f"{control.description}: {_in_words(control, preset.get(key, control.value))}"
        for key, control in widget.controls.items()
        if key not in widget.web
    ]
    return f"Fixed on this page: {'; '.join(left_out)}." if left_out else ""


def settings(widget: Widget) -> Iterator[Json]:
    """The controls' values in each frame, in the order of `itertools.product` over the inputs."""
    offered = _offered(widget)
    for preset, *values in itertools.product(_presets(widget).values(), *offered.values()):
        yield preset | dict(zip(offered, values, strict=True))


def narrow_figure(widget: Widget) -> NarrowFigure:
    """Empty panels like the widget's. A single panel has a long title, which may take a second line."""
    figure = Figure(dpi=NARROW_DPI)
    figure.subplots(*widget.figure.axes[0].get_gridspec().get_geometry())  # type: ignore[union-attr]
    return NarrowFigure(figure, title_lines=2 if len(figure.axes) == 1 else 1)


def fill(widget: Widget, figure: Figure, values: Json) -> str:
    widget.earlier.clear()  # a reader comes to a frame from any other, so none shows a previous run
    return widget.fill(figure, **values)


@mpl.rc_context(WIDGET_STYLE)
def draw(name: str, folder: Path) -> Json:
    widget = widgets.show(name)
    widget.figure.set_dpi(WIDE_DPI)
    narrow = narrow_figure(widget)
    fill(widget, narrow.figure, {})
    narrow.arrange()

    (folder / name).mkdir(parents=True)
    sentences, titles = [], []
    for number, values in enumerate(settings(widget)):
        sentences.append(fill(widget, widget.figure, values))
        titles.append(" ".join(f"{ax.get_title('left')}." for ax in widget.figure.axes))
        pictures.save(widget.figure, folder / name / f"{number}.webp")
        fill(widget, narrow.figure, values)
        narrow.arrange()
        pictures.save(narrow.figure, folder / name / f"{number}-narrow.webp")
    return {
        "name": name,
        "description": widget.description,
        "sizes": [pictures.size_on_page(widget.figure), pictures.size_on_page(narrow.figure)],
        "inputs": inputs(widget),
        "titles": titles,
        "sentences": sentences,
        "fixed": [_fixed(widget, preset) for preset in _presets(widget).values()],
    }


def box(frames: Json) -> str:
    """The opening frame, which frames.js gives its controls.

    The titles are repeated as text for screen readers. The longest sentence, unseen, keeps room for any other, so
    that the controls below do not move under a finger.
    """
    start = 0
    for each in frames["inputs"]:
        start = start * len(each["values"]) + each["start"]
    wide, narrow = frames["sizes"]
    longest = html.escape(max(frames["sentences"], key=len))
    return (
        f'<div class="frames" data-frames="{attribute(frames)}">'
        + pictures.element(f"frames/{frames['name']}/{start}", wide, narrow, frames["description"])
        + f'<p class="titles" aria-live="polite">{html.escape(frames["titles"][start])}</p>'
        f'<div class="sentence" data-longest="{longest}">'
        f'<p role="status">{html.escape(frames["sentences"][start])}</p></div></div>'
    )
