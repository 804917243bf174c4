"""Run lessons from a fresh kernel and store their outputs in the form that is committed.

python tools/refresh_lessons.py [NOTEBOOK ...]    default: every lesson
"""

import base64
import io
import sys
import time
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient
from PIL import Image
from website.pictures import with_palette

from elsp_teach._display import WIDGET_VIEW
from elsp_teach.instructor.lessons import edition_of

LESSONS = Path(__file__).resolve().parent.parent / "notebooks"
SECONDS_ALLOWED = 30


def strip(notebook: Any) -> None:
    """Drop what needs a live kernel or differs between machines. A widget's picture stays, with the cell's alt text."""
    notebook.metadata = {
        "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
        "language_info": {"name": "python", "pygments_lexer": "ipython3"},
        "elsp_teach": {"edition": edition_of(notebook)},
    }
    for cell in notebook.cells:
        alt = cell.metadata.get("mystnb", {}).get("image", {}).get("alt")
        for output in cell.get("outputs", []):
            output.get("data", {}).pop(WIDGET_VIEW, None)
            if "image/png" not in output.get("data", {}):
                continue
            output.data["image/png"] = smaller(output.data["image/png"])
            if alt:
                output.metadata["image/png"] = {"alt": alt}


def smaller(png: str) -> str:
    stored = io.BytesIO()
    with_palette(Image.open(io.BytesIO(base64.b64decode(png)))).save(stored, "PNG", optimize=True)
    return base64.b64encode(stored.getvalue()).decode()


def refresh(path: Path) -> float:
    """Returns the seconds that the lesson took. The file is left as it was if a cell fails."""
    notebook = nbformat.read(path, as_version=4)
    started = time.perf_counter()
    client = NotebookClient(notebook, record_timing=False, coalesce_streams=True, store_widget_state=False)
    client.execute(cwd=str(path.parent))
    seconds = time.perf_counter() - started
    strip(notebook)
    path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")
    return seconds


if __name__ == "__main__":
    for lesson in [Path(name) for name in sys.argv[1:]] or sorted(
        [*LESSONS.glob("*.ipynb"), *LESSONS.glob("lectures/*.ipynb")]
    ):
        taken = refresh(lesson)
        over = f", over the {SECONDS_ALLOWED} s allowed" if taken > SECONDS_ALLOWED else ""
        print(f"{lesson.name}: {taken:.1f} s{over}")
