"""The usual figure of a comparison: where every run ended, and how the median run got there."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .. import _checks
from .._checks import Floats, InputError
from ..ga.studies.runs import Runs
from . import style

if TYPE_CHECKING:
    import pandas as pd

MOST_SETTINGS = 8
COLOURS = "#555555", style.BLUE, style.RED, style.GREEN, style.ORANGE, "#CC79A7", "#56B4E9", "#882255"
DASHES = "-", "--", "-.", ":"
ROUNDED = 1e-3  # a run may pass an optimum that was typed with three digits by this share
SMALLEST_GAP = 1e-6  # as a share of the optimum; a log scale has no 0


def comparison(table: "pd.DataFrame", optimum: Mapping[str, float] | float | None = None) -> Figure:
    """Two panels for each problem in a table from `ga.compare` or `ga.study`. Filter its rows to draw only some.

    The first has each run as a point. The second has the median run against the evaluations, in a band that holds the
    middle half of the runs. With `optimum`, a number or a dict by problem, both show the gap to it on a log scale.
    """
    import matplotlib.pyplot as plt

    problems = _runs_by_problem(table)
    optima = {problem: _optimum_of(problem, optimum, settings) for problem, settings in problems.items()}
    with mpl.rc_context(style.STYLE | {"text.parse_math": False}):
        size = 8.6, 0.3 + 2.9 * max(len(problems), 1)
        figure, panels = plt.subplots(max(len(problems), 1), 2, figsize=size, squeeze=False)
        for (left, right), (problem, settings) in zip(panels, problems.items(), strict=False):
            _final_results(left, settings, optima[problem])
            _progress(right, settings, optima[problem])
            left.set_title(f"{problem}: every run" if problem else "Every run")
        if not problems:
            panels[0, 0].set_title("No comparison was finished")
    return figure


def _runs_by_problem(table: "pd.DataFrame") -> dict[str, dict[str, Runs]]:
    """For each problem in the table's rows: its baseline, and then the settings of those rows."""
    runs = getattr(table, "attrs", {}).get("runs")
    if runs is None:
        raise InputError("table holds no runs. Give a table that ga.compare or ga.study returned, or some of its rows.")
    found: dict[str, dict[str, Runs]] = {}
    if "problem" in table and "settings" in table:
        for problem, name in zip(table["problem"], table["settings"], strict=True):
            baseline = next(key for key in runs if key[0] == problem)
            found.setdefault(problem, {str(baseline[1]): runs[baseline]})[str(name)] = runs[problem, name]
    elif not set(table.index) <= runs.keys():
        raise InputError("table has lost the labels of its rows. Keep the columns and the index that it came with.")
    elif len(table):
        found[""] = {f"row {row}": runs[row] for row in table.index}
    if (most := max(map(len, found.values()), default=0)) > MOST_SETTINGS:
        raise InputError(f"table has {most} settings, and a figure can show {MOST_SETTINGS}. Give some of its rows.")
    return found


def _optimum_of(
    problem: str, optimum: Mapping[str, float] | float | None, settings: Mapping[str, Runs]
) -> float | None:
    given = optimum.get(problem) if isinstance(optimum, Mapping) else optimum
    if given is None:
        return None
    least, best = _checks.number("optimum", given, low=-np.inf), min(runs.scores.min() for runs in settings.values())
    if best < least - ROUNDED * abs(least):
        raise InputError(
            f"optimum is {least:g}, but a run on {problem or 'this problem'!r} reached {best:g}. Give the least "
            "objective that is possible. For a fuzzy problem, that is −α."
        )
    return least


def _heights(objective: Floats, optimum: float | None) -> Floats:
    """What is drawn. Where no feasible point is known yet, there is nothing to draw."""
    known = np.where(np.isfinite(objective), objective, np.nan)
    return known if optimum is None else np.maximum(known - optimum, SMALLEST_GAP * (abs(optimum) or 1))


def _scale(ax: Axes, optimum: float | None) -> None:
    if optimum is None:
        ax.set_ylabel("objective (lower is better)")
    elif ax.dataLim.y1 > 0:  # with no feasible run, there is no gap to draw
        ax.set(yscale="log", ylabel="gap to the optimum")
        ax.yaxis.set_major_formatter("{x:g}")
        ax.yaxis.set_minor_formatter("")
        ax.set_ylim(10 ** np.floor(np.log10(ax.get_ylim()[0])), 10 ** np.ceil(np.log10(ax.get_ylim()[1])))


def _final_results(ax: Axes, settings: Mapping[str, Runs], optimum: float | None) -> None:
    labels = []
    for place, (name, runs) in enumerate(zip(style.shortened(tuple(settings)), settings.values(), strict=True)):
        across = place + np.linspace(-0.25, 0.25, len(runs.scores) + 2)[1:-1]
        look: dict[str, Any] = {"color": COLOURS[place], "markersize": 3.5, "linestyle": ""}
        ax.plot(across, _heights(runs.scores, optimum), marker="o", **look)
        ax.plot(place + np.array([-0.33, 0.33]), _heights(np.full(2, runs.median), optimum), color="black", linewidth=1)
        failed = runs.violation > 0
        top = ax.get_xaxis_transform()
        ax.plot(
            across[failed],
            np.full(failed.sum(), 0.9),
            marker="x",
            transform=top,
            clip_on=False,
            in_layout=False,
            **look,
        )
        labels.append(f"{name}\n({failed.sum()} infeasible)" if failed.any() else name)
    is_crowded = len(labels) * max(len(line) for label in labels for line in label.split("\n")) > 48
    slanted: dict[str, Any] = {"rotation": 30, "ha": "right"} if is_crowded else {}
    ax.set_xticks(range(len(labels)), labels, fontsize=9, parse_math=False, **slanted)
    ax.set_xlim(-0.5, len(labels) - 0.5)
    _scale(ax, optimum)
    if any(runs.feasible_share < 1 for runs in settings.values()):  # a strip above the scale, for the crosses
        to_line, from_line = ax.yaxis.get_transform(), ax.yaxis.get_transform().inverted()
        low, high = to_line.transform(np.array(ax.get_ylim()))
        ticks = [tick for tick in ax.get_yticks() if low <= to_line.transform(np.array([tick]))[0] <= high]
        ax.set_yticks(ticks)
        ax.set_ylim(*from_line.transform(np.array([low, low + (high - low) / 0.8])))
        ax.fill_between([0, 1], 0.82, 1, transform=ax.transAxes, color="0.92", linewidth=0)
        ax.text(0.02, 0.91, "infeasible", transform=ax.transAxes, va="center", fontsize=9)


def _progress(ax: Axes, settings: Mapping[str, Runs], optimum: float | None) -> None:
    lines = []
    for place, runs in enumerate(settings.values()):
        in_order = np.sort(runs.best_so_far, axis=0)
        quarter = len(in_order) // 4
        low, high = _heights(in_order[[quarter, -1 - quarter]], optimum)
        ax.fill_between(runs.evaluations, low, high, color=COLOURS[place], alpha=0.2, linewidth=0)
        median = _heights(np.median(in_order, axis=0), optimum)
        lines += ax.plot(runs.evaluations, median, DASHES[place % len(DASHES)], color=COLOURS[place], linewidth=1.5)
    ax.set(xlabel="evaluations", title="The median run, and the middle half")
    ax.set_xlim(0, max(runs.evaluations[-1] for runs in settings.values()))
    ax.xaxis.set_major_formatter(style.thousands())
    ax.locator_params(axis="x", nbins=4)
    legend = ax.legend(lines, ["?"] * len(lines))  # Matplotlib would leave out a label that begins with an underscore
    for text, name in zip(legend.get_texts(), style.shortened(tuple(settings)), strict=True):
        text.set_text(name)
    _scale(ax, optimum)
