"""Lesson 03: when the box of steps 1–3 contains no plan."""

import numpy as np
from matplotlib.axes import Axes

from .._checks import Floats, InputError
from ..model import costs
from ..model.box import k_bounds
from ..model.crisp import CrispModel
from ..model.independent import independent_solution
from ..model.problem import bomberger
from ..plots import style
from .frame import Widget, slider

PERCENTS = range(22, 96)
MOST = 190  # percent of the period


def room_in_the_box() -> Widget:
    press = bomberger()
    problems = {percent: press.scaled(percent / 100 / press.utilization) for percent in PERCENTS}
    runs = {percent: k_bounds(problem).k_lower * problem.machine_shares for percent, problem in problems.items()}

    def draw(left: Axes, right: Axes, percent: int) -> str:
        problem = problems[percent]
        stacked_runs(problem.names, runs[percent], left)
        room_by_utilization(np.array(PERCENTS, dtype=float), np.sum([*runs.values()], axis=1), percent, right)
        box = k_bounds(problem)
        try:
            plan = CrispModel(problem, box).solve_exact()
        except InputError:
            needed = costs.shortest_period_days(problem, box.k_lower)
            if needed == np.inf:
                return "The runs alone are longer than the period, for every T. The box contains no feasible plan."
            return f"The setups would need a period of {needed:,.0f} days, longer than any part's best cycle."
        return (
            f"The best plan in the box has T = {plan.period_days:.1f} days and costs ${plan.annual_cost:,.0f} a year. "
            f"The lower bound is ${independent_solution(problem).annual_cost:,.0f}."
        )

    return Widget(
        "the share of the basic period that the runs take at the lowest multipliers of steps 1 to 3",
        draw,
        {"percent": slider("utilization (%)", 30, PERCENTS[0], PERCENTS[-1], 1)},
        widths=(3, 2),
        web={"percent": [*range(22, 56), *range(60, 96, 5)]},
        still={"percent": 44},
    )


def stacked_runs(names: tuple[str, ...], period_shares: Floats, ax: Axes) -> Axes:
    """Each item's run as a share of the period, laid end to end."""
    widths = 100 * period_shares
    for item, (end, width) in enumerate(zip(np.cumsum(widths), widths, strict=True)):
        ax.broken_barh([(end - width, width)], (item - 0.35, 0.7), color=style.colour(item), linewidth=0)
    ax.axvspan(100, MOST, color="0.9", linewidth=0, zorder=0)
    ax.text(MOST - 3, 0.3, "after the end\nof the period", ha="right", va="center")
    ax.set_yticks(range(len(names)), names, parse_math=False)
    ax.set(xlim=(0, MOST), ylim=(len(names) - 0.5, -0.7), xlabel="time (% of the basic period)", ylabel="part")
    ax.set_title(f"The shortest runs take {widths.sum():.0f}% of the period")
    return ax


def room_by_utilization(percent: Floats, period_share: Floats, chosen: float, ax: Axes) -> Axes:
    """The share of the period that the shortest runs take, at each utilization up to the chosen one."""
    ax.axhspan(100, MOST, color="0.9", linewidth=0)
    ax.plot(percent[percent <= chosen], 100 * period_share[percent <= chosen], color=style.BLUE)
    ax.plot(chosen, 100 * np.interp(chosen, percent, period_share), "o", color="black", clip_on=False)
    ax.set(xlim=(percent[0], percent[-1]), ylim=(0, MOST), xlabel="utilization (%)", ylabel="runs (% of the period)")
    ax.set_title("The runs do not fit" if np.interp(chosen, percent, period_share) >= 1 else "The runs alone fit")
    return ax


WIDGETS = {"k-bounds": room_in_the_box}
