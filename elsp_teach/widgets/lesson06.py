"""Lesson 06: a population at work, and where its children land."""

import numpy as np
from matplotlib.axes import Axes

from .. import ga
from .._checks import Floats
from ..model import costs
from ..model.examples import LID_AND_TRAY
from ..model.independent import independent_solution
from ..plots import style
from .frame import Widget, slider

GENERATIONS, DRAWS = 20, 40_000


def population() -> Widget:
    rates, best = costs.rates(LID_AND_TRAY), independent_solution(LID_AND_TRAY).item_cycle_days
    grid = np.linspace(5, 80, 40)
    landscape = costs.annual_cost(rates, np.stack(np.meshgrid(grid, grid), axis=-1))

    def draw(left: Axes, right: Axes, generation: int, seed: int) -> str:
        seen = []

        def watch(cycles: Floats) -> tuple[Floats, int]:
            seen.append(cycles[0])
            return costs.annual_cost(rates, cycles), 0

        ga.minimize(watch, [grid[0]] * 2, [grid[-1]] * 2, ga.Settings(30, GENERATIONS), runs=1, seed=seed)
        on_landscape(grid, landscape, seen[generation], best, left)
        left.set(
            xlabel="the lid's cycle (days)",
            ylabel="the tray's cycle (days)",
            title=f"Generation {generation} (the star is the optimum)",
        )
        costs_so_far(costs.annual_cost(rates, np.array(seen)), generation, right).set_ylim(4100, 6000)
        lid, tray = np.ptp(seen[generation], axis=0)
        return f"The members' cycles range over {lid:.1f} days for the lid and {tray:.1f} for the tray."

    return Widget(
        "thirty members on a map of the cost of the lid's and the tray's cycles, generation by generation",
        draw,
        {"generation": slider("generation", 0, 0, GENERATIONS, 1), "seed": slider("seed", 1, 1, 10, 1)},
        widths=(1, 1),
        play="generation",
        web={"generation": range(GENERATIONS + 1), "seed": [1, 2, 3]},
        still={"generation": 4},
    )


def sbx() -> Widget:
    def draw(ax: Axes, index: int, first: float, second: float) -> str:
        c, d = ga.SBX(index)(np.full(DRAWS, first), np.full(DRAWS, second), np.random.default_rng(1))
        children = np.concatenate([c, d])
        moved = np.minimum(np.abs(children - first), np.abs(children - second))
        landing(children, np.array([first, second]), 25, ax)
        ax.set_title(f"Half of the children land within {np.median(moved):.3f} of a parent")
        between = (min(first, second) <= children) & (children <= max(first, second))
        return f"{between.mean():.0%} of the children land between the parents."

    return Widget(
        "where simulated binary crossover puts the children of two parents",
        draw,
        {
            "first": slider("first parent", 0.35, 0, 1, 0.01),
            "second": slider("second parent", 0.65, 0, 1, 0.01),
            "index": slider("crossover index p", 2, 0, 20, 1),
        },
        height=3.4,
        web={"index": [0, 1, 2, 3, 5, 10, 20], "first": [0.01, 0.05, 0.15, 0.25, 0.35, 0.45, 0.55, 0.62, 0.65]},
    )


def mutation() -> Widget:
    def draw(ax: Axes, index: int, gene: float) -> str:
        mutated = ga.PolynomialMutation(index)(np.full(DRAWS, gene), np.random.default_rng(1))
        steps = np.abs(mutated - gene)
        landing(mutated, np.array([gene]), 45, ax).set_title(f"The average step is {steps.mean():.3f}")
        return f"{(steps > 0.05).mean():.1%} of the mutations move the gene by more than 0.05."

    return Widget(
        "where polynomial mutation puts a gene",
        draw,
        {"index": slider("mutation index q", 10, 0, 150, 5), "gene": slider("gene", 0.5, 0, 1, 0.01)},
        height=3.4,
        web={"index": [0, 5, 10, 20, 50, 100, 150], "gene": [0, 0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 1]},
    )


def on_landscape(grid: Floats, cost: Floats, members: Floats, best: Floats, ax: Axes) -> Axes:
    """Members with two variables on a contour map of the cost, whose lowest point is `best`."""
    ax.contour(grid, grid, cost / cost.min(), [1.01, 1.05, 1.15, 1.3, 1.5, 2], colors="0.7", linewidths=0.8)
    ax.plot(*best, "*", color=style.ORANGE, markeredgecolor="black", markersize=16)
    ax.plot(*members.T, "o", color=style.BLUE, markersize=4.5, alpha=0.75)
    ax.set(xlim=(grid[0], grid[-1]), ylim=(grid[0], grid[-1]))
    return ax


def costs_so_far(costs: Floats, generation: int, ax: Axes) -> Axes:
    """The mean and the least of each row of `costs` (generation, member), up to `generation`."""
    shown = costs[: generation + 1]
    ax.plot(shown.mean(axis=1), "s--", color=style.RED, markersize=3, linewidth=1.2, label="average member")
    ax.plot(shown.min(axis=1), "o-", color=style.BLUE, markersize=3, linewidth=1.2, label="best member")
    ax.set(xlim=(-0.5, len(costs) - 0.5), xlabel="generation", ylabel="cost ($ a year)")
    ax.set_title(f"On average ${shown[-1].mean():,.0f}, at best ${shown[-1].min():,.0f}")
    ax.yaxis.set_major_formatter(style.thousands())
    ax.legend(loc="upper right")
    return ax


def landing(children: Floats, parents: Floats, top: float, ax: Axes) -> Axes:
    """A histogram of new genes, in steps of 0.01, with a line at each parent."""
    counts, edges = np.histogram(children, bins=100, range=(0, 1))
    ax.stairs(100 * counts / children.size, edges, fill=True, color=style.BLUE, label="new genes")
    ax.vlines(parents, 0, top, color="black", linestyle="--", linewidth=1, label="parent")
    ax.set(xlim=(0, 1), ylim=(0, top), xlabel="value of the gene", ylabel="new genes (% in each step of 0.01)")
    ax.legend(loc="upper right")
    return ax


WIDGETS = {"population": population, "sbx": sbx, "mutation": mutation}
