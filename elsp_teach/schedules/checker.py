"""Replay a repeating timeline. This one checker judges every schedule, ours and hand-made ones alike."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from .._checks import Floats
from ..model.problem import Problem
from .lots import Collision, Lot, Span, collisions, moment

CLOSE = 1e-6  # quantities that differ by less than this fraction are equal


@dataclass(frozen=True)
class Fault:
    """Something that stops a timeline from running, and the day of the cycle on which it first shows."""

    kind: Literal["overlap", "setup", "rate", "output", "shortage"]
    day: float
    message: str

    def __str__(self) -> str:
        return f"Day {self.day:,.2f}: {self.message}"


def in_one_cycle(lots: Sequence[Lot], repeat_days: float) -> list[Span]:
    """Each lot moved to begin inside the cycle, and any overhang from the cycle before."""
    spans, slack = [], moment(lots)
    for lot in lots:
        shift = lot.setup_start_day // repeat_days * repeat_days
        for days in (shift, shift + repeat_days) if lot.end_day - shift > repeat_days + slack else (shift,):
            spans.append(Span(lot.item, lot.setup_start_day - days, lot.start_day - days, lot.end_day - days))
    return spans


def cyclic_collisions(lots: Sequence[Lot], repeat_days: float) -> list[Collision]:
    """Each collision once. One that begins before day 0 is a copy of one at the end of the cycle."""
    return [clash for clash in collisions(in_one_cycle(lots, repeat_days)) if clash.start_day >= 0]


def net_output(problem: Problem, item: int, lots: Sequence[Lot], repeat_days: float) -> tuple[Floats, Floats]:
    """The corners of an item's stock curve over one cycle, if it opens with nothing: their days and their levels."""
    starts = np.array([lot.start_day % repeat_days for lot in lots])
    lengths = np.array([lot.end_day - lot.start_day for lot in lots])
    quantities = np.array([lot.quantity for lot in lots])
    ends = starts + lengths
    days = np.unique(np.concatenate([[0, repeat_days], starts, ends % repeat_days]))
    made = np.zeros(len(days))
    for start, end, quantity in zip(starts, ends, quantities, strict=True):
        for shift in (0, repeat_days) if end > repeat_days else (0,):  # the overhang of the cycle before
            made += np.interp(days + shift, (start, end), (0, quantity), left=0)
    return days, made - made[0] - problem.demand_per_day[item] * days


def _named(problem: Problem, item: int) -> str:
    """Without its quotes, a name such as "lid" would run into the words around it."""
    name = problem.names[item]
    return name if name.isdigit() else f'"{name}"'


def faults_of_lots(problem: Problem, lots: Sequence[Lot], repeat_days: float) -> Iterator[Fault]:
    slack = moment(lots)
    for lot in lots:
        name, day = _named(problem, lot.item), lot.setup_start_day % repeat_days
        allowed, needed = lot.start_day - lot.setup_start_day, problem.setup_days[lot.item]
        if allowed < needed - slack:
            yield Fault("setup", day, f"the setup for item {name} gets {allowed:g} days, and needs {needed:g}.")
        allowed, needed = lot.end_day - lot.start_day, lot.quantity / problem.production_per_day[lot.item]
        if abs(allowed - needed) > slack + CLOSE * needed:
            yield Fault("rate", day, f"{lot.quantity:,g} of item {name} take {needed:g} days to make, not {allowed:g}.")
    for clash in cyclic_collisions(lots, repeat_days):
        first, second = (_named(problem, item) for item in clash.items)
        yield Fault(
            "overlap",
            clash.start_day,
            f"item {second} is due to be set up, but the machine is still busy with item {first}. "
            f"They overlap for {clash.end_day - clash.start_day:.3g} days.",
        )


def faults_of_stock(
    problem: Problem, item: int, days: Floats, stock: Floats, made: float, repeat_days: float
) -> Iterator[Fault]:
    name, demand = _named(problem, item), problem.demand_per_day[item] * repeat_days
    if abs(made - demand) > CLOSE * demand:
        outcome = "it will run out" if made < demand else "its stock will grow for ever"
        message = f"each repeat makes {made:,.7g} of item {name}, but customers take {demand:,.7g}, so {outcome}."
        yield Fault("output", repeat_days, message)
    short = np.flatnonzero(stock < -CLOSE * demand)
    if short.size:
        before = short[0] - 1
        day = float(days[before] + max(stock[before], 0) / problem.demand_per_day[item])
        yield Fault("shortage", day, f"item {name} runs out, and is up to {-stock.min():,.6g} short.")
