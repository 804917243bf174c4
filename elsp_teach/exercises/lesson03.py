"""Checks for lesson 03."""

from functools import partial
from typing import Any

import numpy as np

from .._checks import Floats
from .draws import Draws
from .kinds import Choice, Exercise, Formula, Number
from .lesson01 import CALENDAR_DAY, HOURS


def spare_days(k: Floats, period_days: float, setup_days: Floats, shares: Floats, sign: int = 1) -> float:
    return sign * float(period_days - (setup_days + shares * k * period_days).sum())


def shortest_cycle(hours: float, utilization: float) -> Number:
    days, free = hours / 8, 1 - utilization
    return Number(
        days / free,
        "A busier press needs a longer cycle, to have enough time for its setups.",
        {
            HOURS: hours / free,
            CALENDAR_DAY: hours / 24 / free,
            "That is the setups alone. The runs need their share of the cycle too.": days,
            "You divide by the share of the cycle that is spent stamping. Which share remains?": days / utilization,
        },
        unit="days",
    )


def room_in_the_box(cycles: Floats, shares: Floats) -> Number:
    ratios = cycles / cycles.min()
    right = float(np.floor(ratios) @ shares)
    mistakes = {
        "That is the utilization. A larger k means a longer run, so multiply each share by its k.": shares.sum(),
        "Those are the upper bounds. The runs are shortest at the lower ones.": np.ceil(ratios) @ shares,
        "You use the ratios as they are. Step 3 rounds each one down first.": ratios @ shares,
        "You round each ratio to the nearest whole number. For the lower bound, round it down.": ratios.round()
        @ shares,
        "That is in percent. Give it as a fraction of the period.": 100 * right,
        "You round the sum. Whether it is above or below 1 decides whether the runs fit.": round(right),
    }
    verdict = (
        "It is below 1, so the runs fit."
        if right < 1 - 1e-9
        else "No period is long enough: there is no feasible plan."
    )
    return Number(
        right, verdict, {words: float(value) for words, value in mistakes.items() if value != right}, unit="fraction"
    )


def _random_plan(draws: Draws) -> tuple[Any, ...]:
    parts = draws.whole(1, 6)
    return draws.reals(parts, 0.5, 5), draws.real(1, 50), draws.reals(parts, 0.1, 2), draws.reals(parts, 0.01, 0.2)


EXERCISES: dict[str, Exercise] = {
    "shortest-cycle": shortest_cycle(hours=30, utilization=0.95),
    "spare-days": Formula(
        spare_days,
        [
            ([1, 2, 4], 30, [0.5, 0.25, 1], [0.2, 0.1, 0.05]),
            ([3, 1], 12, [1.5, 0.75], [0.25, 0.3]),
            ([0.5, 1.5, 2, 7], 40, [0.125, 0.5, 2, 1], [0.3, 0.1, 0.15, 0.01]),
            ([2.3], 17.7, [0.35], [0.37]),
        ],
        "A plan meets eq. 2 when this is 0 or more.",
        {
            "Your result has the opposite sign, so spare time is negative.": partial(spare_days, sign=-1),
            "You omit k. A part with k = 2 has a run that is twice as long.": lambda k, T, t, s: spare_days(
                k**0, T, t, s
            ),
            "You omit the setups.": lambda k, T, t, s: spare_days(k, T, 0 * t, s),
            "You divide each setup by its k. Eq. 2 counts one complete setup of every part.": lambda k, T, t, s: (
                spare_days(k, T, t / k, s)
            ),
            "You multiply the setup by k too. A setup takes the same time for a lot of any size.": lambda k, T, t, s: (
                spare_days(k, T, t * k, s)
            ),
            "Those are the days that are used. The question asks for the unused days.": lambda k, T, t, s: (
                T - spare_days(k, T, t, s)
            ),
            "You treat a share times k as a number of days. How long is the part's cycle?": lambda k, T, t, s: (
                spare_days(k, T, t, s / T)
            ),
            "You never return less than 0. A negative result shows how many days are missing.": lambda *case: max(
                0, spare_days(*case)
            ),
        },
        random_case=_random_plan,
    ),
    "room-in-the-box": room_in_the_box(cycles=np.array([12, 31, 50]), shares=np.array([0.3, 0.2, 0.1])),
    "faster-die-change": Choice(
        "b",
        "Extra time can save only the money that the lack of time was costing.",
        {
            "a": "You look only at eq. 1, but the time is in eq. 2. Did our best plan have any spare days?",
            "c": "You expect a large saving, but only the time of a setup has changed. How far above the lower "
            "bound was the plan?",
        },
    ),
}
