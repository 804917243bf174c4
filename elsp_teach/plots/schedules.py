"""A Gantt chart of a schedule, with its stock curves beneath."""

from collections.abc import Sequence

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes

from .. import _checks
from ..schedules.checker import in_one_cycle
from ..schedules.schedule import Schedule
from ..schedules.start_up import StartUp
from . import style
from .steady_cycles import draw_lots


def gantt(schedule: Schedule, ax: Axes | None = None, *, days: float | None = None) -> Axes:
    """One cycle of a schedule, or its first `days`: a row of lots for each item. A faulty one shows its collisions."""
    _checks.instance("schedule", schedule, Schedule)
    ax = style.axes(ax, height=1.5 + _row_height(schedule) * len(schedule.problem.names))
    draw_lots(ax, schedule.problem, in_one_cycle(schedule.lots, schedule.repeat_days), _shown_days(schedule, days))
    if schedule.faults:
        ax.set_title(f"It cannot run: the first fault is on day {schedule.faults[0].day:,.1f}")
    else:
        ax.set_title(f"${schedule.annual_cost:,.0f} a year, {schedule.gap:.1%} above the bound")
    return ax


def _stock_rows(schedule: Schedule | StartUp, ax: Axes, days: float | None) -> None:
    """Each item's stock in a row of its own, from zero to its peak, which is written at the right."""
    names, shown = schedule.problem.names, _shown_days(schedule, days)
    for item in range(len(names)):
        corners, stock = schedule.stock_curve(item)
        floor, peak = item + 0.42, max(np.abs(stock).max(), 1e-300)
        ax.fill_between(corners, floor, floor - 0.84 * stock / peak, color=style.colour(item), linewidth=0.5)
        ax.text(1.01, item, f"{stock.max():,.0f}", va="center", fontsize=9, transform=ax.get_yaxis_transform())
    ax.set_yticks(range(len(names)), style.shortened(names), parse_math=False)
    ax.set(xlim=(0, shown), ylim=(len(names) - 0.5, -0.5), xlabel="time (working days)", ylabel="part")
    ax.set_title("Stock, with each part's peak in units at the right")


def _start_up_lots(plan: StartUp, ax: Axes, days: float | None) -> None:
    draw_lots(ax, plan.problem, plan.lots, _shown_days(plan, days))
    if plan.joins_on_day is not None:
        ax.axvline(plan.joins_on_day, color="black", linestyle="--", linewidth=1)
    joins = "" if plan.joins_on_day is None else ", and the schedule takes over at the dashed line"
    empty = [each.runs_out_on_day for each in plan.shortages if each.runs_out_on_day is not None]
    short = "Nothing runs out, but safety stock is used" if plan.shortages else "Nothing runs short"
    if empty:
        short = f"The first shortage is on day {min(empty):.1f}"
    ax.set(title=short + joins, xlabel="")


def schedule(
    schedule: Schedule | StartUp, axes: Sequence[Axes] | None = None, *, days: float | None = None
) -> Sequence[Axes]:
    """The Gantt chart of a schedule or a start-up above its stock curves, on the two `axes` or on a new figure."""
    if not isinstance(schedule, StartUp):
        _checks.instance("schedule", schedule, Schedule)
    if axes is None:
        import matplotlib.pyplot as plt

        with mpl.rc_context(style.STYLE):
            height = 1.6 + 2 * _row_height(schedule) * len(schedule.problem.names)
            axes = tuple(plt.subplots(2, figsize=(9, height), sharex=True)[1])
    upper, lower = _checks.listed("axes", axes, count=2, each="panel")
    _stock_rows(schedule, style.axes(lower), days)
    if isinstance(schedule, StartUp):
        _start_up_lots(schedule, style.axes(upper), days)
        for shortage in (each for each in schedule.shortages if each.day <= _shown_days(schedule, days)):
            lower.plot(shortage.day, shortage.item + 0.42, "x", color=style.RED, markeredgewidth=2, clip_on=False)
    else:
        gantt(schedule, upper, days=days).set_xlabel("")
    return axes


def _row_height(schedule: Schedule | StartUp) -> float:
    """Inches: enough for a label, and more while there is room."""
    return float(np.clip(2.4 / len(schedule.problem.names), 0.16, 0.4))


def _shown_days(schedule: Schedule | StartUp, days: float | None) -> float:
    whole = schedule.days if isinstance(schedule, StartUp) else schedule.repeat_days
    return whole if days is None else min(whole, _checks.number("days", days, positive=True))
