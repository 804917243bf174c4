"""Lesson 01: one part's stock and cost."""

import numpy as np
from matplotlib.axes import Axes

from .. import plots
from .._checks import Floats
from ..model import costs
from ..model.examples import LID
from ..plots import style
from .frame import Widget, slider


def sawtooth() -> Widget:
    (setup,), (holding,) = costs.rates(LID)
    cycles = np.arange(3.0, 61)

    def draw(left: Axes, right: Axes, cycle_days: int) -> str:
        lot = LID.demand_per_day[0] * cycle_days
        plots.stock(LID, [cycle_days], [0], 120, left).set(
            ylim=(0, 4700), title=f"A lot of {lot:,.0f} every {cycle_days} days"
        )
        left.legend().remove()
        cost_curve(cycles, setup / cycles, holding * cycles, cycle_days, 5000, right)
        return (
            f"{LID.days_per_year / cycle_days:.1f} setups a year cost ${setup / cycle_days:,.0f}, "
            f"and the stock costs ${holding * cycle_days:,.0f}."
        )

    return Widget(
        "the lid's stock against time, and its yearly cost against the cycle",
        draw,
        {"cycle_days": slider("cycle (days)", 10, 5, 60, 1)},
        widths=(1, 1),
        web={"cycle_days": range(5, 61)},
    )


def cost_curve(cycle_days: Floats, setup: Floats, holding: Floats, chosen_days: float, top: float, ax: Axes) -> Axes:
    """The yearly cost of setups, of stock and of both, with a mark at the chosen cycle."""
    total = float(np.interp(chosen_days, cycle_days, setup + holding))
    ax.plot(cycle_days, setup, "--", color=style.RED, label="setups")
    ax.plot(cycle_days, holding, ":", color=style.GREEN, label="stock")
    ax.plot(cycle_days, setup + holding, color=style.BLUE, label="total")
    ax.plot(chosen_days, total, "o", color="black", clip_on=False)
    ax.set(xlim=(0, cycle_days[-1]), ylim=(0, top), xlabel="cycle (days)", ylabel="cost ($ a year)")
    ax.set_title(f"It costs ${total:,.0f} a year")
    ax.yaxis.set_major_formatter(style.thousands())
    ax.legend(loc="upper right", ncols=3, columnspacing=1, handlelength=1.6)
    return ax


WIDGETS = {"sawtooth": sawtooth}
