"""Checks for lesson 11."""

from typing import Any

import numpy as np

from .._checks import Floats
from .draws import Draws
from .kinds import Choice, Exercise, Formula, Number


def _busy_days(period: int, k: Floats, offsets: Floats, lot_days: Floats) -> float:
    return float(lot_days[period % k == offsets].sum())


def cycle_without_idle(setup_days: list[float], lots: list[int], utilization: float) -> Number:
    """`lots` says how often each part comes in the order."""
    all_setups = float(np.dot(setup_days, lots))
    free = 1 - utilization
    return Number(
        all_setups / free,
        "The order of the lots did not matter. It decides only how the repeat is shared among them.",
        {
            "That counts one setup for each part. Every lot needs its own.": sum(setup_days) / free,
            "That counts only the setups. They fill only the share of the repeat that the runs leave free.": all_setups,
            "You divide by the share of the repeat that is spent on runs. Which share is free?": all_setups
            / utilization,
        },
        unit="days",
    )


def worth_more_search(cost: float, common_cycle: float, independent: float, bound: float) -> Number:
    return Number(
        cost - bound,
        "The true best lies somewhere between the two, so the possible gain may be much less.",
        {
            "That is measured from the independent solution. The other bound tells you more.": cost - independent,
            "That is what has been saved already, compared with the common cycle.": common_cycle - cost,
        },
        unit="dollars a year",
    )


def _random_period(draws: Draws) -> tuple[Any, ...]:
    parts = draws.whole(1, 6)
    k = [draws.pick(1, 2, 4, 8) for _ in range(parts)]
    offsets = [draws.whole(0, each - 1) for each in k]
    return draws.whole(0, 19), np.array(k), np.array(offsets), draws.reals(parts, 0.1, 9)


EXERCISES: dict[str, Exercise] = {
    "busy-days": Formula(
        _busy_days,
        [
            (period, np.array(k), np.array(offsets), lot_days)
            for period, k, offsets, lot_days in [
                (5, [1, 2, 4, 8], [0, 1, 1, 3], [3.5, 6, 2.25, 9]),
                (0, [1, 2, 2, 4], [0, 1, 0, 2], [1, 4.5, 7, 3]),
                (6, [2, 4, 4], [0, 2, 3], [5, 8.5, 2]),
                (19, [8, 4, 2, 16], [3, 1, 1, 3], [1.37, 4.1, 0.73, 2.9]),
                (3, [2, 4], [0, 1], [5.3, 8.7]),  # an empty period
            ]
        ],
        "A plan fits if this is at most T in every period.",
        {
            "That is every part at once, as in eq. 2. "
            "Count only those that are made in this period.": lambda n, k, o, days: days.sum(),
            "You omit the offsets, so every part starts in period 0.": lambda n, k, o, days: _busy_days(
                n, k, 0 * o, days
            ),
            "You count a part only in the period of its offset. It returns every k periods.": lambda n, k, o, days: (
                days[o == n].sum()
            ),
            "That is the number of lots. Add their days.": lambda n, k, o, days: _busy_days(n, k, o, np.ones(len(k))),
        },
        random_case=_random_period,
    ),
    "cycle-without-idle": cycle_without_idle(setup_days=[0.5, 1, 1, 0.5], lots=[3, 2, 1, 1], utilization=0.7),
    "worth-more-search": worth_more_search(cost=9120, common_cycle=12_500, independent=8400, bound=9050),
    "quicker-clamps": Choice(
        "b",
        "Time is worth money only where there is too little of it.",
        {
            "a": "You choose the press whose setups already fit at their best cycles. What would the extra time be"
            " used for?",
            "c": "You expect the same saving on both. The cost of a setup stays the same, so the gain must come "
            "through time. Which press lacks it?",
        },
    ),
}
