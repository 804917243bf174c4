"""Put the fonts of the text and the maths into the site, with their licences."""

import shutil
from pathlib import Path

from ..libraries import INSTALLED

FAMILIES = ["source-serif-4", "source-sans-3", "source-code-pro"]


def copy(static: Path) -> None:
    fonts = static / "fonts"
    fonts.mkdir()
    for family in FAMILIES:
        package = INSTALLED / "@fontsource-variable" / family
        shutil.copy(package / "LICENSE", fonts / f"{family}-licence.txt")
        for alphabet in "latin", "greek":
            for font in package.glob(f"files/{family}-{alphabet}-wght-*.woff2"):
                shutil.copy(font, fonts)
    katex = INSTALLED / "katex"
    shutil.copy(katex / "LICENSE", fonts / "katex-licence.txt")
    shutil.copy(katex / "dist" / "katex.min.css", static)
    for font in katex.glob("dist/fonts/*.woff2"):
        shutil.copy(font, fonts)
