"""Turn a notebook from the site's "Download my work" into one that has the assignment's cells for the lab's task.

On the site, one editor holds the working and all the numbers. The runs of lab 3 are in the file my-work.json.
"""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from ...exercises.labs.by_name import LABS
from ...exercises.labs.task import Row, plain_id
from ..lessons import Cell, Notebook
from .alignment import role

RECORD = re.compile(r"(^|[/_])my-work[^/]*\.json$")
UNWRITTEN = re.compile(r"\*Your written answers?[^*]*\*")
TYPED_THERE = "*From the site:*"  # the text is indented so that it stays text, and a first line would lose that
SETTINGS = ("population", "generations", "crossover_probability", "mutation_probability")
FIGURE = """# The student made these runs in the site's live picture. A run with no feasible plan has no α.
import matplotlib.pyplot as _plt

_runs = [  # the settings, the seed and α
{runs}]
_rows = list(dict.fromkeys(_settings for _settings, _, _ in _runs))
_, _ax = _plt.subplots(figsize=(8.6, 1.2 + 0.5 * len(_rows)))
_ax.plot([_alpha or 0 for _, _, _alpha in _runs], [_rows.index(_run[0]) for _run in _runs], "o", alpha=0.6)
_ax.axvline(my_task.model.solve_exact().alpha, color="black", linewidth=1)
_ax.set_yticks(range(len(_rows)), _rows)
_ax.set(xlabel="α of each run", ylim=(len(_rows) - 0.5, -0.5), title="The runs, and the exact α as a line")
_plt.show()"""


def stored_work(files: Mapping[str, bytes]) -> dict[str, Any]:
    """What the student's browser had stored. It is empty if they have not handed that in."""
    for name, content in files.items():
        try:
            if RECORD.search(name):
                return dict(json.loads(content)["work"])
        except (ValueError, LookupError, TypeError, RecursionError):
            continue
    return {}


def lab_in(cells: list[Cell]) -> str:
    """The lab whose task is here as the site writes it. It is empty for any other notebook."""
    plain = {cell["id"] for cell in cells if cell["cell_type"] == "code" and not role(cell)}
    return next((lab for lab in LABS if f"{lab}-working" in plain), "")


def as_assignment(cells: list[Cell], release: Notebook, work: Mapping[str, Any]) -> list[Cell]:
    """The working stays where it is, and the released cells of the task follow it, filled in."""
    lab, released = lab_in(cells), {cell.get("id"): cell for cell in release["cells"]}
    if not lab or f"{lab}-hand-in" not in released:
        return cells
    written = {cell["id"]: cell["source"] for cell in cells if cell["id"].startswith(f"{lab}-writing")}
    written = {name: "" if UNWRITTEN.fullmatch(text.strip()) else text for name, text in written.items()}

    def task_cells() -> Iterator[Cell]:
        yield released[f"{lab}-hand-in"]
        for row in LABS[lab].rubric:
            name = f"{lab}-{row.name}"
            yield from (released[each] for each in [f"{name}-question"] if each in released)
            for cell in (released[each] for each in (f"{name}-answer", name) if each in released):
                yield cell | {"source": _answer(lab, row, written, work) or cell["source"]}

    made = []
    for cell in cells:
        if cell["id"] == f"{lab}-working":
            working = re.sub(r"(?m)^display\(my_task\.check\(.*\n?", "", cell["source"])
            made.append(cell | {"id": "working-from-the-site", "source": working})
            made += [each | {"attachments": {}} for each in task_cells()]
        elif cell["id"] not in written:
            made.append(cell)
    return made


def _answer(lab: str, row: Row, written: Mapping[str, str], work: Mapping[str, Any]) -> str:
    """Version 3 had one box for all of a task's explanations, so its text stands under each of them."""
    if row.quantities:
        given = ", ".join(f"{name}={name}" for name in row.quantities)
        return f"# These numbers come from the working above.\nmy_task.check({given})"
    if row.is_code:
        return _runs(work)
    texts = [
        text for name in (f"{lab}-writing-{row.name}", f"{lab}-writing") if (text := written.get(name, "")).strip()
    ]
    return "\n\n".join([TYPED_THERE, *texts]) if texts else ""


def _runs(work: Mapping[str, Any]) -> str:
    """Code that lists and draws the runs on the student's own plant. Only numbers are taken from the file."""
    lines = []
    try:
        plant = plain_id(f"the plant of {work['student-id'].strip()}")
        runs = [run for run in json.loads(work["runs"]) if plain_id(run["plant"]) == plant and not run.get("cleared")]
        codes = list(dict.fromkeys(run.get("code") for run in runs))
        for run in runs:
            numbers = (float(run["settings"][name]) for name in SETTINGS)
            row = "{:g} members, {:g} generations,\ncrossover {:g}, mutation {:g}".format(*numbers)
            if len(codes) > 1:
                row += f",\ncode version {codes.index(run.get('code')) + 1}"
            if run.get("ours"):
                row += f", {int(run['ours'])} of our parts"
            alpha = round(float(run["best"][-1]), 4) if run["best"] else None
            lines.append(f"    ({row!r}, {int(run['settings']['seed'])}, {alpha}),\n")
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError):
        return ""
    return FIGURE.format(runs="".join(lines)) if lines else ""
