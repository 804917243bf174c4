"""Checks for lesson 10."""

from typing import Any

import numpy as np

from .._checks import Floats
from ..model.examples import LID_AND_TRAY
from ..schedules.lots import Lot
from ..schedules.schedule import Schedule
from .draws import Draws
from .kinds import Choice, Exercise, Formula, Judged, Number
from .verdict import NotYet

NOT_LOTS = "Your answer is not a list of lots. Make each one with elsp.Lot.of(pair, ...)."
CANNOT_RUN = "Your schedule cannot run, for these reasons."
TOO_COSTLY = "Your schedule runs, but it costs too much. Look at the number of lots of each part, and at their cycles."
UNEVEN = "Your numbers of lots are right. But the lid's are unequal or unevenly spaced, so they need extra stock."


def own_timeline(repeat_days: float, most_cost: float, best_lot_counts: list[int]) -> Judged:
    def judge(lots: Any) -> None:
        lots = lots.tolist() if isinstance(lots, np.ndarray) else lots
        if not (isinstance(lots, list | tuple) and lots and all(isinstance(lot, Lot) for lot in lots)):
            raise NotYet(NOT_LOTS)
        schedule = Schedule(LID_AND_TRAY, repeat_days, lots)
        if schedule.faults:
            raise NotYet("\n".join([CANNOT_RUN, *map(str, schedule.faults[:3])]))
        if schedule.annual_cost > most_cost + 0.5:  # the question gives whole dollars
            lot_counts = [len(sizes) for sizes in schedule.lot_sizes]
            fault = UNEVEN if lot_counts == best_lot_counts else TOO_COSTLY
            raise NotYet(f"{fault} Yours costs ${schedule.annual_cost:,.0f} a year.")

    return Judged(judge, "The press can run that for ever.", (NOT_LOTS, CANNOT_RUN, TOO_COSTLY, UNEVEN))


def _load(cycle_days: Floats, setup_days: Floats, shares: Floats) -> float:
    return float((shares + setup_days / cycle_days).sum())


def opening_stock(demand: float, setup_begins: float, setup_days: float, run_days: float) -> Number:
    run_begins = setup_begins + setup_days
    run_ends = run_begins + run_days
    return Number(
        demand * run_begins,
        "A schedule can start only if this stock is already in the warehouse.",
        {
            "Your stock runs out when the setup begins. Customers keep taking trays during it.": demand * setup_begins,
            "Your stock lasts until the run ends. From which day does the press supply the trays?": demand * run_ends,
            "That is the number of days until the run. How many trays do customers take in that time?": run_begins,
        },
        unit="trays",
    )


def _random_cycles(draws: Draws) -> tuple[Any, ...]:
    parts = draws.whole(1, 6)
    return draws.reals(parts, 1, 90), draws.reals(parts, 0.1, 2), draws.reals(parts, 0.01, 0.2)


EXERCISES: dict[str, Exercise] = {
    "own-timeline": own_timeline(repeat_days=40, most_cost=4300, best_lot_counts=[2, 1]),
    "opening-stock": opening_stock(demand=80, setup_begins=12, setup_days=1, run_days=8),
    "machine-load": Formula(
        _load,
        [([20, 40, 10], [0.5, 2, 1], [0.2, 0.1, 0.4]), ([8, 30], [1.5, 0.75], [0.55, 0.3]), ([7.3], [0.35], [0.37])],
        "A load of at most 1 is necessary for a timetable, but it is not enough.",
        {
            "That is the utilization. The setups need time too.": lambda cycles, t, s: _load(cycles, 0 * t, s),
            "That counts only the setups. Add the runs.": lambda cycles, t, s: _load(cycles, t, 0 * s),
            "You add setup times in days to shares. What share of the part's cycle is a setup?": lambda cycles, t, s: (
                _load(cycles**0, t, s)
            ),
            "That is in percent. Give a fraction.": lambda cycles, t, s: 100 * _load(cycles, t, s),
        },
        random_case=_random_cycles,
    ),
    "round-the-plan": Choice(
        "c",
        "A good answer to an easier problem may become infeasible when you round it.",
        {
            "a": "You expect the rounded plan to fit. The two multipliers near a half become 1. What does that do "
            "to those parts' runs in eq. 2?",
            "b": "You expect a longer period to help, but it gives more time only to setups. What share of the period "
            "do the runs take?",
        },
    ),
}
