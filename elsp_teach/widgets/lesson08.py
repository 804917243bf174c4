"""Lesson 08: the fuzzy GA at work, and the two details that decide how far a small population gets."""

from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

import ipywidgets
import numpy as np
from matplotlib.axes import Axes

from .. import ga, paper
from .._checks import Floats
from ..plots import style
from . import panels, wedge
from .cases import MOST_GENERATIONS, PAPERS_SETTINGS, least_cost_curve, level_choice, setting_sliders
from .frame import Widget, choice, slider

WEB_GENERATIONS = [0, 2, 4, 8, 12, 18, 25, 50, 80, 120, 160, 200, 250]
RUNS = 30


def fuzzy_ga() -> Widget:
    latest = lru_cache(maxsize=1)(wedge.record)  # so that a step through the generations makes no new run

    def draw(*axes: Axes, level: int, seed: int, closed_form_alpha: bool, generation: int, **own: Any) -> str:
        left, middle, right = axes
        run = latest(level, ga.Settings(**own), seed, closed_form_alpha)
        close_up = wedge.close_up_of(run, generation)
        wedge.whole_wedge(left, run, generation, close_up)
        wedge.tip(middle, run, generation, close_up)
        wedge.progress(right, run, generation)
        if not left.figure.legends:
            wedge.keys(left, middle)

        counts = ", ".join(f"{(run.kind[generation] == kind).sum()} {kind}" for kind in wedge.MARKS)
        now = f"Generation {generation}: {counts}."
        if not run.result.feasible:
            return f"{now} This run never finds a feasible member."
        found, exact = -run.result.objective, least_cost_curve(level)[2]
        side = "reaches" if found >= paper.case(level).printed.alpha else "does not reach"
        return (
            f"{now} The run's best α is {found:.4f}. That {side} the printed value, and is "
            f"{max(exact - found, 0):.4f} below the exact one."
        )

    controls = {
        **setting_sliders(),
        "level": level_choice(),
        "elitism": choice("elitism", False, {"off": False, "on": True}),
        "closed_form_alpha": choice("α is", False, {"a gene": False, "solved": True}),
        "generation": slider("show generation", 0, 0, MOST_GENERATIONS, 1),
    }
    ipywidgets.dlink((controls["generations"], "value"), (controls["generation"], "max"))
    usual = PAPERS_SETTINGS | {"elitism": False, "closed_form_alpha": False}
    presets = {
        "The paper's settings": usual,
        "10 members": usual | {"population": 10},
        "10 members, α solved": usual | {"population": 10, "closed_form_alpha": True},
        "No crossover": usual | {"crossover_probability": 0},
    }
    return Widget(
        "one run of the fuzzy GA: its members between the allowed and the least cost, and its best α by generation",
        draw,
        controls,
        widths=(5, 4.4, 3.4),
        height=3.2,
        play="generation",
        presets=presets,
        web={"presets": presets, "generation": WEB_GENERATIONS, "seed": [1, 2, 3]},
        still={"generation": 250},
    )


def thirty_runs(level: int, shuffled: bool, gene_probability: float, seed: int) -> tuple[Floats, Floats]:
    """With Table 4's settings: the α of each run, and the median run's variety in each generation."""
    model, variety = paper.case(level).fuzzy, []

    def watch(x: Floats) -> tuple[Floats, Floats]:
        variety.append((x.std(axis=1) / (model.upper - model.lower)).mean(axis=-1))
        return model.evaluate(x)

    select, cross = partial(ga.tournament, replace=not shuffled), ga.SBX(gene_probability=gene_probability)
    settings = replace(paper.case(level).settings, select=select, cross=cross)
    search = ga.minimize(watch, model.lower, model.upper, settings, runs=RUNS, seed=seed)
    return np.array([-run.objective if run.feasible else 0 for run in search.runs]), np.median(variety, axis=1)


def two_details() -> Widget:
    runs_of = lru_cache(maxsize=16)(thirty_runs)

    def draw(left: Axes, right: Axes, shuffled: bool, gene_probability: float, level: int, seed: int) -> str:
        alphas, variety = runs_of(level, shuffled, gene_probability, seed)
        printed, exact = paper.case(level).printed.alpha, least_cost_curve(level)[2]
        runs_in_order(alphas, printed, exact, left)
        right.plot(runs_of(level, False, 0.5, seed)[1], "--", color=style.GREY, label="with replacement, half crossed")
        right.plot(variety, color=style.BLUE, linewidth=1.4, label="your choice")
        panels.log_axis(right, [0.003, 0.01, 0.03, 0.1, 0.3])
        right.set(xlim=(0, 250), xlabel="generation", ylabel="variety of the median run (0 to 1)")
        right.set_title(f"In generation 30, the variety is {variety[30]:.3f}")
        right.legend(loc="lower left")
        return (
            f"With {paper.case(level).settings.population} members, the median run ends at {np.median(alphas):.4f} "
            f"and the best at {alphas.max():.4f}. The paper prints {printed:.4f}, and the exact α is {exact:.4f}."
        )

    small = [level for level in paper.LEVELS if paper.case(level).settings.population == 20]
    return Widget(
        "thirty runs with 20 members, for each way of drawing rivals and of crossing genes",
        draw,
        {
            "shuffled": choice("rivals are drawn", False, {"with replacement": False, "shuffled": True}),
            "level": choice("utilization", 66, {f"{level} %": level for level in small}),
            "gene_probability": choice("SBX crosses", 0.5, {"half the genes": 0.5, "every gene": 1}),
            "seed": slider("seed", 1, 1, 10, 1, live=False),
        },
        widths=(1, 1),
        height=3.2,
        web={"shuffled": [False, True], "gene_probability": [0.5, 1], "level": small},
    )


def runs_in_order(alphas: Floats, printed: float, exact: float, ax: Axes) -> None:
    """How far each run ends below the exact α, from the worst to the best. Higher is better."""
    places, ordered = np.arange(1, len(alphas) + 1), np.sort(alphas)
    passed, shortfall = ordered >= printed, (exact - ordered).clip(1e-5, 0.9)
    ax.axhline(exact - printed, color=style.ORANGE, linestyle=":", label="the printed α")
    ax.plot(places[passed], shortfall[passed], "o", color=style.GREEN, markersize=5, label="reaches it")
    ax.plot(places[~passed], shortfall[~passed], "x", color=style.RED, markersize=5, label="ends below it")
    panels.log_axis(ax, [0.00001, 0.0001, 0.001, 0.01, 0.1, 1])
    ax.set_yticks(ax.get_yticks(), ["≤ 0.00001", "0.0001", "0.001", "0.01", "0.1", "1"])
    ax.set(xlim=(0, len(alphas) + 1), ylim=(1, 0.000007))
    ax.set(xlabel="the runs, from the worst to the best", ylabel="shortfall from the exact α")
    ax.set_title(f"{passed.sum()} of {len(alphas)} runs reach the printed α")
    ax.legend(loc="upper left")


WIDGETS = {"fga": fuzzy_ga, "two-details": two_details}
