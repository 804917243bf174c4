"""Lesson 09: luck in a sweep, and one budget spent in different ways."""

import numpy as np
from matplotlib.axes import Axes

from .. import ga, paper
from .._checks import Floats
from ..ga.studies.tuning import START, SWEEPS
from ..plots import style
from . import panels
from .frame import Widget, slider

MOST_EVALUATIONS = 9_000


def sweep() -> Widget:
    model, name = paper.case(88).crisp, "crossover_probability"
    optimum = model.solve_exact().annual_cost

    def draw(ax: Axes, seed: int, runs: int) -> str:
        grid = {name: SWEEPS[name]}
        table = ga.study(
            model.evaluate,
            model.lower,
            model.upper,
            grid,
            START,
            runs=runs,
            seed=seed,
            optimum=optimum,
            keep_partial=False,
        )
        best_and_median(table[name].to_numpy(), table.best_gap.to_numpy(), table.median_gap.to_numpy(), ax)
        ax.set(xlim=(0.885, 0.995), xlabel="crossover probability")
        failed = round((1 - table.feasible_share).sum() * runs)
        return f"{len(table) * runs} runs in all, of which {failed} found no feasible plan."

    return Widget(
        "the paper's first sweep, over the crossover probability, with its winner",
        draw,
        {
            "seed": slider("seed", 1, 1, 20, 1, live=False),
            "runs": slider("runs for each value", 10, 1, 30, 1, live=False),
        },
        web={"seed": range(1, 11), "runs": [3, 10, 30]},
    )


def budget() -> Widget:
    model = paper.case(88).crisp
    optimum = model.solve_exact().annual_cost
    last: dict[str, Floats] = {}

    def draw(ax: Axes, population: int, evaluations: int) -> str:
        settings = ga.Settings(population, evaluations // population - 1)
        result = ga.minimize(model.evaluate, model.lower, model.upper, settings, runs=20, seed=1)
        last["curve"] = gaps_by_evaluations(result, optimum, MOST_EVALUATIONS, ax, previous=last.get("curve"))
        return f"That budget allows {population} members and {settings.generations} generations. These are 20 runs."

    return Widget(
        "the gap to the optimum against the number of plans tried, for one size of population",
        draw,
        {
            "population": slider("population (members)", 200, 4, 400, 4, live=False),
            "evaluations": slider("budget (evaluations)", MOST_EVALUATIONS, 1_000, MOST_EVALUATIONS, 1_000, live=False),
        },
        web={"population": [4, 8, 12, 20, 40, 60, 100, 200, 400], "evaluations": [2000, 5000, 9000]},
        earlier=last,
    )


def best_and_median(values: Floats, best_gap: Floats, median_gap: Floats, ax: Axes) -> Axes:
    """The best and the median run at each value of one setting, with a star on the best of all."""
    winner = best_gap.argmin()
    ax.plot(values, median_gap, "s--", color=style.RED, markersize=4, linewidth=1, label="median run")
    ax.plot(values, best_gap, "o-", color=style.BLUE, markersize=4, linewidth=1, label="best run")
    ax.plot(values[winner], best_gap[winner], "*", color="black", markersize=14)
    panels.log_axis(ax, [10, 100, 1_000, 10_000])
    ax.set(ylabel="gap to the exact optimum ($ a year)", title=f"The winner is {values[winner]:g}")
    ax.legend(loc="upper right", ncols=2)
    return ax


def gaps_by_evaluations(
    search: ga.Result, optimum: float, most: int, ax: Axes, *, previous: Floats | None = None
) -> Floats:
    """The median run's best gap so far, and the band of the middle half of the runs, against the plans tried.

    Returns the median's curve, as the next `previous`.
    """
    gaps = np.clip([run.best_so_far - optimum for run in search.runs], panels.SMALLEST_GAP, 1e9)
    low, median, high = np.quantile(gaps, [0.25, 0.5, 0.75], axis=0)
    tried = search.settings.population * np.arange(1, len(median) + 1)
    if previous is not None:
        ax.plot(*previous, color=style.GREY, linestyle="--", label="previous setting")
    ax.fill_between(tried, low, high, color=style.BLUE, alpha=0.25, linewidth=0, label="middle half of the runs")
    ax.plot(tried, median, color=style.BLUE, label="median run")
    panels.log_axis(ax, [0.01, 0.1, 1, 10, 100, 1_000, 10_000])
    ax.set(xlim=(0, most), xlabel="evaluations", ylabel="gap to the exact optimum ($ a year)")
    ax.set_title(f"The median run ends ${median[-1]:,.2f} above the optimum")
    ax.xaxis.set_major_formatter(style.thousands())
    ax.legend(loc="upper right")
    return np.array([tried, median])


WIDGETS = {"sweep": sweep, "budget": budget}
