"""Read the committed lessons, and work through one as a student who copies every solution."""

import contextlib
import functools
import io
import re
from dataclasses import dataclass, field

import matplotlib as mpl
import matplotlib.pyplot as plt
import nbformat
import numpy as np
import pytest

import elsp_teach
from elsp_teach import exercises, paper, widgets
from tests.lessons.quoted import numbers_in
from tests.samples import ROOT
from tests.widgets.painting import skip_painting

LESSONS = {path.stem: nbformat.read(path, as_version=4) for path in sorted(ROOT.glob("notebooks/[0-9]*.ipynb"))}
every_lesson = pytest.mark.parametrize("lesson", LESSONS)


def tagged(cell, tag):
    return tag in cell.metadata.get("tags", [])


def exercise_cells(lesson):
    """The cells of each exercise, by its name."""
    found = {}
    for cell in LESSONS[lesson].cells:
        if any(tagged(cell, tag) for tag in ("exercise", "hint", "solution")):
            assert "exercise" in cell.metadata, (
                f'In {lesson}, add "exercise": "its-name" to the metadata of the cell {cell.source[:60]!r}.'
            )
            found.setdefault(cell.metadata["exercise"], []).append(cell)
    return found


def solution_code(cells):
    solutions = [cell for cell in cells if tagged(cell, "solution")]
    assert len(solutions) == 1, f'Give the exercise {cells[0].metadata.exercise!r} one cell with the tag "solution".'
    return "\n".join(re.findall(r"```python\n(.*?)```", solutions[0].source, re.S))


def shown(name, **controls):
    """The numbers in a widget's titles and sentence, at these settings, which the web site must offer too."""
    with pytest.MonkeyPatch.context() as patch:
        skip_painting(patch)
        widget = widgets.show(name)
        for key, value in controls.items():
            assert key in widget.controls, f"{name} has no control {key!r}. Use one of {list(widget.controls)}."
            on_the_site = widget.web.get(key, [widget.controls[key].value])
            assert value in on_the_site, f"A lesson quotes {name} at {key} = {value}. Add that to the widget's web=."
        widget.set(**controls)
    assert widget.error is None, f"{name} cannot be drawn at {controls}: {widget.error}"
    titles = [ax.get_title("left") for ax in widget.figure.axes]
    return set(numbers_in(" ".join([re.sub("<.*?>", "", widget.caption.value), *titles])))


@dataclass
class Worked:
    names: dict  # what the lesson defined
    verdicts: dict = field(default_factory=dict)  # exercise: the verdict on its solution
    listed: dict = field(default_factory=dict)  # cell id: the values of its `numbers` comments, which it must quote
    offered: dict = field(default_factory=dict)  # cell id: the numbers from its `shown(...)`, which it may quote
    broken: list = field(default_factory=list)  # the `holds` comments that do not


@functools.cache
def worked_through(lesson):
    cells_of = exercise_cells(lesson)
    work = Worked({"shown": shown, "paper": paper, "elsp": elsp_teach})
    with mpl.rc_context(), contextlib.redirect_stdout(io.StringIO()), pytest.MonkeyPatch.context() as patch:
        skip_painting(patch)  # nbval and tests/widgets paint them
        patch.setattr(plt, "show", lambda: _close_figures(work))
        for cell in LESSONS[lesson].cells:
            if cell.cell_type == "markdown":
                _read_comments(cell, work)
            elif tagged(cell, "exercise"):
                name = cell.metadata["exercise"]
                exec(cell.source, work.names)
                with _if_it_fails(f"Mend the Python block in the solution of {name!r}, in {lesson}."):
                    exec(solution_code(cells_of[name]), work.names)
                work.verdicts[name] = eval(cell.source.splitlines()[-1], work.names | {"exercises": exercises})
            elif not re.fullmatch(r'widgets\.show\("[\w-]+"\)', cell.source):  # which no answer can affect
                exec(cell.source, work.names)
    return work


@contextlib.contextmanager
def _if_it_fails(remedy):
    try:
        yield
    except Exception as error:
        error.add_note(remedy)
        raise


def _close_figures(work):
    for figure in map(plt.figure, plt.get_fignums()):
        labels = [text.get_text() for text in figure.findobj(mpl.text.Text) if text.get_parse_math()]
        work.broken += [f"{t!r} would be drawn as maths" for t in labels if t.count("$") > 1 and "\\" not in t]
    plt.close("all")


def _read_comments(cell, work):
    for kind, code in re.findall(r"<!-- (numbers|holds): (.*?) -->", cell.source, re.S):
        for expression in code.split(";"):
            with _if_it_fails(f"Mend the comment <!-- {kind}: {code} -->. It can use only what cells above it define."):
                values = eval(f"({expression},)", dict(work.names))
            if kind == "holds":
                work.broken += [] if all(values) else [expression]
                continue
            for value in values:
                if isinstance(value, set):
                    work.offered.setdefault(cell.id, []).extend(value)
                else:
                    work.listed.setdefault(cell.id, []).extend(np.ravel(value).tolist())
