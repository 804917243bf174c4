"""Run the lessons, and draw each of their figures sharply for a wide screen and again for a narrow one."""

import contextlib
import hashlib
import io
import tempfile
from collections.abc import Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import matplotlib as mpl
import matplotlib.pyplot as plt
from matplotlib.figure import Figure

from . import pictures
from .cells import Json
from .frames import widget_name
from .libraries import CannotBuild
from .narrow import NarrowFigure

FOLDER = "frames/figures"  # under _static
WIDE_DPI, NARROW_DPI = 200, 280


def _name(output: Json) -> str | None:
    """A figure is known by the picture that the lesson stores of it."""
    stored = output.get("data", {}).get("image/png")
    return hashlib.sha256(stored.encode()).hexdigest()[:12] if stored else None


def _stored_names(cell: Json) -> list[str]:
    return [name for output in cell.get("outputs", []) if (name := _name(output))]


def _run(cell: Json, names: dict[str, Any]) -> list[Figure]:
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        exec(cell["source"], names)
    figures = [plt.figure(number) for number in plt.get_fignums()]
    plt.close("all")
    return figures


def figures_of(lesson: Json) -> Iterator[tuple[str, Figure]]:
    """Each figure with its name. The lesson runs in a folder of its own, as far as its last figure."""
    cells = [cell for cell in lesson["cells"] if cell["cell_type"] == "code" and not widget_name(cell)]
    while cells and not _stored_names(cells[-1]):
        cells.pop()
    names = {"__name__": "__main__", "display": print}
    plt.switch_backend("agg")
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch), mpl.rc_context():
        for cell in cells:
            figures, stored = _run(cell, names), _stored_names(cell)
            if len(figures) != len(stored):
                raise CannotBuild(
                    f"This cell makes {len(figures)} figures, but stores {len(stored)}. Begin each figure with "
                    f"plt.subplots, and run tools/refresh_lessons.py.\n{cell['source']}"
                )
            yield from zip(stored, figures, strict=True)


def draw(lesson: Json, folder: Path) -> Json:
    """Returns the two sizes of each figure, by its name."""
    folder.mkdir(parents=True, exist_ok=True)
    sizes = {}
    for name, figure in figures_of(lesson):
        wide = pictures.size_on_page(figure)
        figure.set_dpi(WIDE_DPI)
        pictures.save(figure, folder / f"{name}.webp")
        figure.set_dpi(NARROW_DPI)
        NarrowFigure(figure).arrange()
        pictures.save(figure, folder / f"{name}-narrow.webp")
        sizes[name] = wide, pictures.size_on_page(figure)
    return sizes


def draw_all(lessons: list[Json], folder: Path) -> Json:
    with ProcessPoolExecutor() as pool:
        drawn = pool.map(partial(draw, folder=folder.resolve()), lessons)
        return {name: sizes for of_a_lesson in drawn for name, sizes in of_a_lesson.items()}


def with_pictures(page: Json, drawn: Mapping[str, Any]) -> Json:
    """The page with the drawn figures in the place of the stored ones."""

    def replaced(output: Json, cell: Json) -> Json:
        name = _name(output)
        if name is None or name not in drawn:
            return output
        wide, narrow = drawn[name]
        alt = cell["metadata"].get("mystnb", {}).get("image", {}).get("alt", "A figure that the code above draws.")
        return output | {"data": {"text/html": pictures.element(f"{FOLDER}/{name}", wide, narrow, alt)}, "metadata": {}}

    cells = [
        cell | {"outputs": [replaced(output, cell) for output in cell["outputs"]]} if "outputs" in cell else cell
        for cell in page["cells"]
    ]
    return page | {"cells": cells}
