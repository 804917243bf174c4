"""Make the list: follow the best rule for a lot or a few, and choose again, until the stock is the schedule's."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..lots import Lot, require_few_lots
from . import pricing, rules
from .pattern import UNSEEN, Pattern, State
from .playing import Play

A_YEAR = 240  # so many days beyond its end, a list that sees trouble is followed in search of a run-out


@dataclass(frozen=True)
class RunOut:
    """The stock `is_sinking` if over a round of lots came before the run-out, and left less than there was."""

    item: int
    day: float
    is_sinking: bool


@dataclass(frozen=True)
class Decided:
    """The `lots` that are set up before the list's end. The `first_run_out` may lie beyond that end."""

    lots: tuple[Lot, ...]
    joins_on_day: float | None
    first_run_out: RunOut | None


class Planner:
    """Its lots have no end, and do not depend on how many of them are taken."""

    def __init__(self, pattern: Pattern) -> None:
        self.pattern = pattern
        self.joins_on_day: float | None = None
        self.sees_trouble = False

    def lots(self, state: State) -> Iterator[Lot]:
        pattern, day, made = self.pattern, 0.0, 0
        last_rule = np.array([], rules.FIELDS)
        while not (usual := self._the_schedule(state, day)):
            best = pricing.best_of(pattern, state, np.concatenate([last_rule, rules.candidates(pattern, state)]))
            play, chosen_on, self.sees_trouble = Play(pattern, state, best.rule), day, best.is_in_trouble
            until = made + 1 + (made + len(state.cover)) // 10  # late lots will be planned again, and need less care
            while made < until and play.day[0] < pricing.days_ahead(pattern) / 2:
                turn = play.turn()
                if turn.is_on_schedule[0] and (usual := self._the_schedule(state, day)):
                    yield from usual
                if turn.span[0]:
                    item, start, end = int(turn.item[0]), chosen_on + turn.start[0], chosen_on + play.day[0]
                    quantity = turn.span[0] * pattern.problem.demand_per_day[item]
                    yield Lot(item, max(start - turn.setup[0], day), start, end, quantity)
                    state, day, made = play.state(), end, made + 1
            last_rule = play.rules
        yield from usual

    def _the_schedule(self, state: State, day: float) -> Iterator[Lot] | None:
        """Its lots from now on, if the stock is what it has at some moment of its cycle."""
        days, surplus = self.pattern.compared_with(state)
        places = np.flatnonzero((np.abs(surplus).max(axis=1) < UNSEEN) & (days + self.pattern.runs > UNSEEN))
        if not len(places):
            return None
        self.joins_on_day, self.sees_trouble = day, False
        place = places[days[places].argmin()]
        return self._from_place(place, state, day, day + days[place])

    def _from_place(self, first: int, state: State, day: float, first_start: float) -> Iterator[Lot]:
        pattern = self.pattern
        for number in itertools.count(first):
            cycle, place = divmod(number, len(pattern.lots))
            lot, setup = pattern.lots[place], pattern.setups[place]
            start = first_start + cycle * pattern.repeat_days + pattern.starts[place] - pattern.starts[first]
            if (number, lot.item) == (first, state.on_the_machine):
                setup = state.setup_left
            done = max(day - start, 0)
            quantity = lot.quantity - done * pattern.problem.production_per_day[lot.item]
            yield Lot(lot.item, max(start - setup, day), start + done, start + pattern.runs[place], quantity)


def decide(pattern: Pattern, state: State, days: float) -> Decided:
    planner, listed, run_out = Planner(pattern), list[Lot](), None
    at_first = state.cover + state.safety
    lasts_until = at_first.copy()
    for made, lot in enumerate(planner.lots(state)):
        if run_out is None and lasts_until.min() < lot.start_day - UNSEEN:
            has_sunk = bool((lasts_until - lot.start_day - at_first) @ pattern.shares < 0)
            run_out = RunOut(int(lasts_until.argmin()), max(lasts_until.min(), 0), has_sunk and made > len(at_first))
        lasts_until[lot.item] += lot.quantity / pattern.problem.demand_per_day[lot.item]
        if listed and listed[-1].item == lot.item and lot.start_day < listed[-1].end_day + 1e-9:  # the same run goes on
            listed[-1] = replace(listed[-1], end_day=lot.end_day, quantity=listed[-1].quantity + lot.quantity)
        elif lot.setup_start_day < days - 1e-9:
            listed.append(lot)
            require_few_lots(days, lots_per_day=len(listed) / days)
        elif run_out or not planner.sees_trouble or lot.start_day > days + A_YEAR:
            break
    has_joined = planner.joins_on_day is not None and planner.joins_on_day <= days
    return Decided(tuple(listed), planner.joins_on_day if has_joined else None, run_out)
