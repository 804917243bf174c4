"""Lesson 12: more demand and quicker changeovers, at the student's own plant."""

from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes

from .. import _checks
from ..model.independent import independent_solution
from ..model.problem import Problem
from ..schedules.capacity import capacity_bound
from ..tables.reading import example_plant, read_table
from . import panels
from .frame import Widget, slider

LEAST, FULLEST = -20, 0.995  # the change in demand in percent, and the highest utilization that is drawn


def _compared(change: float) -> str:
    if round(change, 3) == 0:
        return "the same as"
    return f"{abs(change):.1%} {'above' if change > 0 else 'below'}"


def what_if(problem: Problem | None = None) -> Widget:
    plant = read_table(example_plant("moulding-shop")).problem if problem is None else problem
    _checks.instance("problem", plant, Problem)
    most = int(np.clip(100 * (FULLEST / plant.utilization - 1), 0, 40))
    changes = np.unique((most - (most - LEAST) * np.linspace(0, 1, 16) ** 2).round())  # closer where it is steep
    today = capacity_bound(plant).annual_cost
    top = max(1.6 * today, 1.1 * capacity_bound(plant.scaled(1 + most / 100)).annual_cost)

    def draw(ax: Axes, demand: int, changeover: int) -> str:
        quicker = replace(plant, setup_days=plant.setup_days * changeover / 100)
        shown = np.union1d(changes[changes < demand], [demand])  # no further, so that a student can predict the rest
        plants = [quicker.scaled(1 + change / 100) for change in shown]
        bounds = np.array([capacity_bound(each).annual_cost for each in plants])
        unhurried = np.array([independent_solution(each).annual_cost for each in plants])
        chosen = int(np.searchsorted(shown, demand))
        panels.marked_curves(
            shown,
            {f"bound, with {changeover}% of today's setup times": bounds, "if setups took no time": unhurried},
            chosen,
            ax,
        )
        ax.set(xlim=(LEAST, most + 1), ylim=(0, top), xlabel="change in every demand (%)", ylabel="cost ($ a year)")
        ax.set_title(f"At {plants[chosen].utilization:.0%} utilization the bound is ${bounds[chosen]:,.0f} a year")
        off_scale = " The dot is above the top of the picture." if bounds[chosen] > top else ""
        for_setups = round(bounds[chosen] - unhurried[chosen])
        saving = f"${for_setups:,} a year lower" if for_setups > 0 else "no lower"
        return (
            f"That is {_compared(bounds[chosen] / today - 1)} today's bound. "
            f"If setups took no time, it would be {saving}.{off_scale}"
        )

    return Widget(
        "a plant's capacity bound against a change in its demand",
        draw,
        {
            "demand": slider("change in demand (%)", 0, LEAST, most, 1),
            "changeover": slider("setup times (% of today's)", 100, 10, 200, 10),
        },
        web={"demand": [-20, -10, 0, 5, 8, 10, 12, 14, 15, 16], "changeover": [10, 50, 100, 200]},
        still={"demand": most * 2 // 3},
    )


WIDGETS = {"what-if": what_if}
