"""The stop button in a long cell keeps what is finished, says so in one line, and lets the later cells run."""

import itertools
import re
import warnings

import matplotlib as mpl
import matplotlib.pyplot as plt
import pytest
from jupyter_client.manager import run_kernel

from elsp_teach import _progress, widgets
from tests.lessons.reading import LESSONS

LONG = r"widgets\.for_each\(|ga\.tune\(|^\w+ = ga\.(study|compare)\("
STOPPABLE = [
    lesson
    for lesson, notebook in LESSONS.items()
    if any(re.search(LONG, cell.source, re.M) for cell in notebook.cells if cell.cell_type == "code")
]
SLOW_EVEN_IF_STOPPED = ["08_the_fuzzy_genetic_approach", "12_your_own_plant"]  # tests/slow has these


def stopped_after(finished):
    """The progress bar, with a press of the stop button once this many of a cell's own steps are finished."""

    def track(steps, description="", *, show=True):
        for done, step in enumerate(steps):
            if done == finished and description in track.watched:
                raise KeyboardInterrupt
            yield step

    return track


def runs_to_its_end_with_every_long_cell_stopped(lesson, finished, monkeypatch, capsys):
    names, track = {}, stopped_after(finished)
    monkeypatch.setattr(_progress, "track", track)
    monkeypatch.setattr(widgets, "show", lambda name, **about: None)
    monkeypatch.setattr(plt, "show", lambda: (plt.gcf().canvas.draw(), plt.close("all")))
    with mpl.rc_context():
        for source in (cell.source for cell in LESSONS[lesson].cells if cell.cell_type == "code"):
            long = bool(re.search(LONG, source, re.M)) and not (finished and "for_each([1]," in source)
            track.watched = re.findall(r'for_each\(.*"(\w+)"\)', source) or ["Settings"]
            with warnings.catch_warnings(record=True) as warned:
                warnings.simplefilter("always")
                exec(source, names)
            said = [*(str(each.message) for each in warned), *re.findall("Interrupted.*", capsys.readouterr().out)]
            assert [line.partition(" of ")[0] for line in said] == [f"Interrupted: stopped after {finished}"] * long


@pytest.mark.parametrize("lesson", [lesson for lesson in STOPPABLE if lesson not in SLOW_EVEN_IF_STOPPED])
def test_a_stop_before_the_first_step(lesson, monkeypatch, capsys):
    runs_to_its_end_with_every_long_cell_stopped(lesson, 0, monkeypatch, capsys)  # tests/slow stops it later


def test_for_each_keeps_the_finished_steps(capsys):
    calls = itertools.count()

    def square(side):
        if next(calls) == 2:
            raise KeyboardInterrupt
        return side**2

    assert widgets.for_each([5, 3, 8, 9], square, "Sides") == {5: 25, 3: 9}
    assert capsys.readouterr().out == "Interrupted: stopped after 2 of 4 sides. What was finished is kept.\n"


@pytest.mark.parametrize(
    ("cell", "said"),
    [("stop(1)", "you stopped this cell"), ("widgets.for_each([1], stop)\nprint('shown')", "its results.\nshown")],
)
def test_a_stop_says_so_in_one_line_and_fails_its_cell_so_that_run_all_ends(cell, said):
    with run_kernel() as kernel:
        kernel.execute_interactive("from elsp_teach import exercises, widgets\ndef stop(_): raise KeyboardInterrupt")
        messages = []
        reply = kernel.execute_interactive(cell, output_hook=lambda message: messages.append(message["content"]))
        assert reply["content"]["status"] == "error"
        assert said in "".join(each.get("text", "") for each in messages) or [
            said in line for each in messages for line in each.get("traceback", ())
        ] == [True]
        assert kernel.execute_interactive("1")["content"]["status"] == "ok"
