"""A picture in two forms, for a wide and for a narrow screen, of which the browser fetches one."""

import html
from pathlib import Path

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

NARROW_SCREEN = "(max-width: 780px)"  # figures.css has the same limit
CSS_PIXELS_PER_INCH = 100
WHITE, NEARLY_WHITE = 255, 252  # the palette mixes the paper with the palest edges

Size = tuple[int, int]


def with_palette(chart: Image.Image) -> Image.Image:
    """A chart has few colours. With a palette of them, it is sharper than with lossy compression, and half the size."""
    picture = chart.convert("RGB").quantize(method=Image.Quantize.FASTOCTREE)
    picture.putpalette([WHITE if level >= NEARLY_WHITE else level for level in picture.getpalette() or []])
    return picture


def save(figure: Figure, path: Path) -> None:
    canvas = figure.canvas if isinstance(figure.canvas, FigureCanvasAgg) else FigureCanvasAgg(figure)
    pixels, size = canvas.print_to_buffer()  # type: ignore[no-untyped-call]
    with_palette(Image.frombytes("RGBA", size, pixels)).save(path, lossless=True, quality=30, method=2)


def size_on_page(figure: Figure) -> Size:
    width, height = figure.get_size_inches() * CSS_PIXELS_PER_INCH
    return round(width), round(height)


def element(stem: str, wide: Size, narrow: Size, alt: str) -> str:
    """`stem` is the files' path under _static. With the sizes, the page keeps room for a picture that comes late."""
    return (
        f'<picture class="drawn"><source media="{NARROW_SCREEN}" srcset="../_static/{stem}-narrow.webp" '
        f'width="{narrow[0]}" height="{narrow[1]}">'
        f'<img loading="lazy" src="../_static/{stem}.webp" width="{wide[0]}" height="{wide[1]}" '
        f'alt="{html.escape(alt)}"></picture>'
    )
