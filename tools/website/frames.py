"""Draw each widget at every combination of the values that it offers the web."""

import html
import io
import itertools
import re
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

from PIL import Image

from elsp_teach import widgets

from .cells import Json, attribute


def widget_name(cell: Json) -> str | None:
    found = re.search(r'widgets\.show\("([\w-]+)"', cell["source"]) if cell["cell_type"] == "code" else None
    return found[1] if found else None


def draw_all(names: Sequence[str], folder: Path) -> dict[str, Json]:
    with ProcessPoolExecutor() as pool:
        return dict(zip(names, pool.map(partial(draw, folder=folder), names), strict=True))


def _shown(control: Any) -> str:
    return str(control.label) if hasattr(control, "options") else f"{round(control.value, 6):g}"


def draw(name: str, folder: Path) -> Json:
    """Frames are numbered in the order of `itertools.product` over the inputs, of which the presets are the first."""
    widget = widgets.show(name)
    offered = dict(widget.web)
    presets = offered.pop("presets", {"": {}})
    start = {key: widget.controls[key].value for key in offered}
    inputs = [{"label": "start from", "values": list(presets), "start": 0, "buttons": True}] if len(presets) > 1 else []
    for key, values in offered.items():
        control = widget.controls[key]
        labels = {value: label for label, value in control.options} if hasattr(control, "options") else None
        inputs.append({
            "label": control.description,
            "values": [labels[value] if labels else f"{value:g}" for value in values],
            "start": list(values).index(start[key]),
            "buttons": labels is not None and len(values) <= 4,
            "play": key == widget.play,
        })  # fmt: skip

    (folder / name).mkdir(parents=True)
    sentences, titles, fixed = [], [], {}
    edges = [round(ax.get_tightbbox().x0) - 4 for ax in widget.figure.axes[1:]]  # type: ignore[union-attr]
    for number, (preset, *values) in enumerate(itertools.product(presets, *offered.values())):
        widget.earlier.clear()  # a reader comes to a frame from any other, so none shows a previous run
        widget.set(**presets[preset] | dict(zip(offered, values, strict=True)))
        if widget.error:
            raise widget.error
        picture = Image.open(io.BytesIO(widget.picture.value))
        picture.save(folder / name / f"{number}.webp", quality=75, method=2)
        sentences.append(widget.sentence)
        titles.append(" ".join(f"{ax.get_title('left')}." for ax in widget.figure.axes))
        left_out = [f"{c.description}: {_shown(c)}" for key, c in widget.controls.items() if key not in offered]
        fixed[preset] = f"Fixed on this page: {'; '.join(left_out)}." if left_out else ""
    return {
        "name": name,
        "description": widget.description,
        "panels": list(itertools.pairwise([0, *edges, picture.width])),  # each from and to a column of pixels
        "size": picture.size,
        "inputs": inputs,
        "titles": titles,
        "sentences": sentences,
        "fixed": [*fixed.values()],
    }


def box(frames: Json) -> str:
    """Each panel is a window on the same picture, so that a narrow screen can put one below the other."""
    start = 0
    for each in frames["inputs"]:
        start = start * len(each["values"]) + each["start"]
    (width, height), panels = frames["size"], []
    for left, right in frames["panels"]:
        alt = "" if left else html.escape(frames["description"])
        place = 100 * left / (width - (right - left)) if left else 0
        panels.append(
            f'<img src="../_static/frames/{frames["name"]}/{start}.webp" alt="{alt}" '
            f'style="--wide: {right - left}; --high: {height}; object-position: {place:.3f}% 0">'
        )
    return (
        f'<div class="frames" data-frames="{attribute(frames)}">'
        f'<p class="titles" aria-live="polite">{html.escape(frames["titles"][start])}</p>'
        f'<div class="panels">{"".join(panels)}</div>'
        f'<p role="status">{html.escape(frames["sentences"][start])}</p></div>'
    )
