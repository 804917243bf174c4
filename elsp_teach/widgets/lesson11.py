"""Lesson 11: pack periods by hand, and see what quicker setups are worth."""

from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Patch

from .. import paper
from .._checks import Floats, frozen
from ..model.examples import FOUR_PARTS
from ..model.independent import independent_solution
from ..plots import style
from ..schedules.capacity import capacity_bound
from ..schedules.common_cycle import common_cycle
from ..schedules.schedule import Schedule
from . import panels
from .cases import level_choice
from .frame import Widget, choice, slider

PLACES = {
    "all": (1, 0),
    "0 and 2": (2, 0),
    "1 and 3": (2, 1),
    **{f"{offset} only": (4, offset) for offset in range(4)},
}
ONCE = [(4, offset) for offset in range(4)]
PERCENTS = np.arange(10.0, 151, 10)


def packing() -> Widget:
    def draw(ax: Axes, period: float, **places: tuple[int, int]) -> str:
        k, offsets = np.transpose([(1, 0), *places.values()])
        lot_days = FOUR_PARTS.setup_days + FOUR_PARTS.machine_shares * k * period
        days = lot_days[:, None] * (np.arange(4) % k[:, None] == offsets[:, None])
        periods(FOUR_PARTS.names, days, period, 60, ax)
        fullest = days.sum(axis=0)
        if fullest.max() > period:
            ax.set_title(f"Period {fullest.argmax()} is too full: it needs {fullest.max():.1f} days and has {period:g}")
            return "Move a part to another period, or change the length of the period."
        schedule = Schedule.from_periods(FOUR_PARTS, k, period, offsets)
        ax.set_title(f"It fits, at ${schedule.annual_cost:,.0f} a year")
        return f"The checker finds no fault. The cost is {schedule.gap:.1%} above the bound."

    return Widget(
        "four basic periods, each with a stack of the parts that are made in it",
        draw,
        {
            "period": slider("basic period (days)", 17.0, 8, 36, 0.5),
            "tray": choice("the tray's periods", (2, 0), PLACES),
            "hinge": choice("the hinge's periods", (4, 0), PLACES),
            "clip": choice("the clip's periods", (4, 0), PLACES),
        },
        web={"period": [12, 14, 16.5, 17, 20, 24, 30], "tray": [(2, 0), (2, 1)], "hinge": ONCE, "clip": ONCE},
    )


@cache
def _costs_by_setup_time(level: int) -> Floats:
    press = paper.case(level).problem
    problems = [replace(press, setup_days=press.setup_days * percent / 100) for percent in PERCENTS]
    return frozen([[method(p).annual_cost for p in problems] for method in (capacity_bound, common_cycle)])


def _difference(dollars: float) -> str:
    if round(dollars) == 0:
        return "the same"
    return f"${abs(dollars):,.0f} a year {'higher' if dollars > 0 else 'lower'}"


def setup_time() -> Widget:
    def draw(ax: Axes, percent: int, level: int) -> str:
        (bound, common), chosen, today = _costs_by_setup_time(level), round(percent / 10) - 1, 9
        alone = independent_solution(paper.case(level).problem).annual_cost
        first = min(chosen, today)  # the curves appear as the slider moves, so that a student can predict them
        curves = {"capacity bound": bound[first:], "common cycle": common[first:]}
        panels.marked_curves(PERCENTS[first:], curves, chosen - first, ax)
        ax.set(
            xlim=(5, 155),
            ylim=(0.9 * alone, 2.2 * alone),
            xlabel="setup times (% of today's)",
            ylabel="cost ($ a year)",
        )
        ax.set_title(
            f"At {level}% utilization the bound is ${bound[chosen]:,.0f}, and the common cycle ${common[chosen]:,.0f}"
        )
        return (
            f"Compared with today's setup times, the bound is {_difference(bound[chosen] - bound[today])}, "
            f"and the common cycle's cost is {_difference(common[chosen] - common[today])}."
        )

    return Widget(
        "the capacity bound and the common cycle's cost against the length of the setups",
        draw,
        {"percent": slider("setup times (% of today's)", 100, 10, 150, 10), "level": level_choice(95)},
        web={"percent": range(10, 151, 10), "level": [66, 88, 95]},
        still={"percent": 80},
    )


def periods(names: tuple[str, ...], days: Floats, period_days: float, top: float, ax: Axes) -> Axes:
    """A stack for each period, from `days` (item, period): the time that each item takes in it."""
    hatches = ["", "//", "..", "xx"]
    looks: list[Any] = [
        {"facecolor": style.colour(i), "hatch": hatches[i % 4], "edgecolor": "white"} for i in range(len(names))
    ]
    for item, (row, ends) in enumerate(zip(days, days.cumsum(axis=0), strict=True)):
        for number in row.nonzero()[0]:
            ax.broken_barh([(number - 0.35, 0.7)], (ends[number] - row[number], row[number]), **looks[item])
    line = ax.axhline(period_days, color="black", linestyle="--", linewidth=1, label="the period")
    key = [Patch(label=name, **look) for name, look in zip(names, looks, strict=True)]
    ax.legend(handles=[line, *key], loc="upper left", bbox_to_anchor=(1, 1))
    ax.set_xticks(range(days.shape[1]))
    ax.set(xlim=(-0.6, days.shape[1] - 0.4), ylim=(0, top), xlabel="period", ylabel="setups and runs (days)")
    return ax


WIDGETS = {"packing": packing, "setup-time": setup_time}
