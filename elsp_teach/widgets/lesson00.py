"""Lesson 00: what the satisfaction α means."""

from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes

from .. import paper
from .._checks import Floats
from ..model.fuzzy import FuzzyModel
from ..plots import style
from .frame import Widget, slider


def harder_goal() -> FuzzyModel:
    """The press with a lower goal than the paper's, so that the best α lies far from both ends of the slider."""
    return replace(paper.case(88).fuzzy, goal=6500)


def satisfaction() -> Widget:
    model = harder_goal()

    def draw(left: Axes, right: Axes, alpha: float) -> str:
        alphas = np.linspace(0, alpha, 4)
        least = np.array([model.cheapest_at(each).fuzzy_cost for each in alphas])
        allowed = model.allowed_cost(alphas)
        two_bars(least[-1], allowed[-1], left)
        both_costs_so_far(alphas, least, allowed, right)

        spare = allowed[-1] - least[-1]
        if spare >= 0:
            left.set_title(f"α = {alpha:.2f} can be reached")
            verdict = f"The cheapest plan costs ${spare:,.0f} less than the manager allows."
        else:
            left.set_title(f"α = {alpha:.2f} cannot be reached")
            verdict = f"Even the cheapest plan costs ${-spare:,.0f} more than the manager allows."
        return f"At α = {alpha:.2f} we use {1 - alpha:.0%} of each tolerance. {verdict}"

    return Widget(
        "the least cost of the press and the cost that the manager allows, at a chosen satisfaction α",
        draw,
        {"alpha": slider("satisfaction α", 0, 0, 1, 0.02)},
        widths=(1, 1),
        web={"alpha": [percent / 100 for percent in range(0, 101, 2)]},
        still={"alpha": 0.3},
    )


def two_bars(least: float, allowed: float, ax: Axes) -> None:
    """The least cost beside the allowed one, whose height a line carries across both."""
    bars = ax.bar(["least cost", "allowed cost"], [least, allowed], 0.6, color=[style.BLUE, "0.35"])
    ax.bar_label(bars, [f"${least:,.0f}", f"${allowed:,.0f}"], label_type="center", color="white", weight="bold")
    ax.axhline(allowed, color="black", linestyle="--", linewidth=1)
    ax.set(xlim=(-0.6, 1.6), ylim=(0, 8000), ylabel="cost ($ a year)")
    ax.yaxis.set_major_formatter(style.thousands())


def both_costs_so_far(alphas: Floats, least: Floats, allowed: Floats, ax: Axes) -> None:
    """The lines end at the chosen α, so that they do not answer the lesson's question in advance."""
    ax.plot(alphas, allowed, "--o", color="black", markevery=[-1], clip_on=False, label="allowed cost")
    ax.plot(alphas, least, "-s", color=style.BLUE, markevery=[-1], clip_on=False, label="least cost")
    ax.fill_between(
        alphas, least, allowed, where=list(least <= allowed), interpolate=True, color=style.GREEN, alpha=0.15
    )
    ax.set(xlim=(0, 1), ylim=(5500, 8000), xlabel="satisfaction α", ylabel="cost ($ a year)")
    ax.set_title("The two costs, up to your α")
    ax.yaxis.set_major_formatter(style.thousands())
    ax.legend(loc="lower right")


WIDGETS = {"satisfaction": satisfaction}
