"""Time from a key press on a slider to the new picture, in Chromium: python -m tests.benchmarks.sliders"""

import statistics
import tempfile
from pathlib import Path

import nbformat

from elsp_teach.widgets.showing import WIDGETS
from tests.browser.driving import lab_in_browser
from tests.lessons.reading import LESSONS

RUN_A_GA = {"ga", "fga", "two-details", "penalty", "sweep", "budget", "store", "flat-zero", "linear-size"}
BARE = """
from elsp_teach.widgets.frame import Widget, slider
Widget("", lambda ax, x: ax.plot([0, x]) and "", {"x": slider("x", 5, 0, 9, 1)})  # widgets.show("one line")"""


def main():
    sources = {"one line": BARE} | {n: f'from elsp_teach import widgets\nwidgets.show("{n}")' for n in WIDGETS}
    cells = [*map(nbformat.v4.new_code_cell, sources.values()), nbformat.v4.new_markdown_cell("Sources")]
    with tempfile.TemporaryDirectory() as scratch, lab_in_browser(Path(scratch)) as open_lesson:
        notebook = nbformat.v4.new_notebook(cells=cells, metadata=LESSONS["00_start_here"].metadata)
        nbformat.write(notebook, Path(scratch, "lessons", "all.ipynb"))
        with open_lesson("all") as opened:
            opened.run_all()
            medians = {}
            print(f"{'widget':16}{'median ms':>10}{'slowest':>9}{'x one line':>12}{'at most':>9}")
            for name in [*sources, "fga, a step"]:
                widget, times = opened.widget(name.partition(",")[0]), []
                for key in ["ArrowRight", "ArrowLeft"] * 8:
                    opened.page.wait_for_timeout(150)
                    times.append(opened.nudge(widget, slider=-1 if "step" in name else 0, key=key))
                medians[name] = statistics.median(times)
                ratio = medians[name] / medians["one line"]
                most = 7 if name in RUN_A_GA else 4
                missed = "  missed" if ratio > most else ""
                print(f"{name:16}{medians[name]:10.0f}{max(times):9.0f}{ratio:12.1f}{most:9}{missed}")


if __name__ == "__main__":
    main()
