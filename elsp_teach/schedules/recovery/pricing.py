"""Play every rule forward, and find the best: first by its shortages, then by its setup time, and then by its cost."""

from typing import NamedTuple

import numpy as np

from ..._checks import Floats
from .pattern import UNSEEN, Pattern, State
from .playing import Flags, Play, Turn
from .rules import Rules

DAYS_AHEAD, FEWEST_ROUNDS, MOST_ROUNDS = 160, 5, 20  # how far a rule is played
HALF_AS_BAD = 15  # a shortage that begins so many days later is half as bad, since there is time to act
MEAN_BACKLOG = 3  # what the mean backlog counts beside the worst, so that a backlog is also cleared

# Two prices, in days of the schedule's cost. To use half of a safety stock costs a sixteenth of using it all.
A_DAY_OFF_SCHEDULE, A_DAY_OF_SAFETY_STOCK = 0.05, 4


class Best(NamedTuple):
    rule: Rules  # one row
    is_in_trouble: bool  # it runs out, or its stock sinks


def days_ahead(pattern: Pattern) -> float:
    one_round = len(pattern.shares) * pattern.repeat_days / len(pattern.lots)
    return float(np.clip(DAYS_AHEAD, FEWEST_ROUNDS * one_round, MOST_ROUNDS * one_round))


class Accounts:
    """What each rule has brought about so far. A backlog is in days of demand, and is that of the worst item."""

    def __init__(self, pattern: Pattern, state: State, count: int) -> None:
        self.pattern, self.safety, self.horizon = pattern, state.safety, days_ahead(pattern)
        self.totals = np.zeros((5, count))
        self.safety_used = np.zeros((count, len(state.safety)))

    def keep(self, rows: Flags) -> None:
        self.totals, self.safety_used = self.totals[:, rows], self.safety_used[rows]

    def enter(self, began: Floats, turn: Turn, play: Play) -> tuple[Floats, Floats, Floats]:
        """Returns each rule's shortage, the days of setups for which it has no free time, and its cost."""
        pattern, horizon, item = self.pattern, self.horizon, turn.item
        worst, mean, runs_out_on, overdrawn, money = self.totals
        days = (np.minimum(play.day, horizon) - began) * ~turn.is_on_schedule

        empty_on = turn.start + (turn.cover + self.safety).min(axis=1) + UNSEEN
        at_the_horizon = horizon - play.day - (play.cover + self.safety).min(axis=1) - UNSEEN
        backlog = np.maximum(np.minimum(turn.start, horizon) - empty_on, at_the_horizon * (play.day >= horizon))
        backlog *= (turn.span > 0) & (backlog > 0)
        runs_out_on[:] = np.where(worst > 0, runs_out_on, empty_on.clip(0, horizon))
        worst[:] = np.maximum(worst, backlog)
        mean += backlog * days / horizon
        shortage = (worst + MEAN_BACKLOG * mean).round(6) * 0.5 ** (runs_out_on / HALF_AS_BAD).round(6)

        # Extra setups do no harm for a while. If the later lots still need more than the idle time, the stock sinks.
        usual_setups = pattern.problem.setup_days[item] * turn.span / pattern.usual_span[item]
        overdrawn += (turn.setup - usual_setups - pattern.idle_share * days) * (began > horizon / 2)
        sinking = np.maximum(overdrawn - pattern.setups.max(), 0) * ~turn.is_on_schedule

        money += self._extra_cost(turn, days) * ~turn.is_on_schedule
        return shortage, sinking.round(6), money.round(6)

    def _extra_cost(self, turn: Turn, days: Floats) -> Floats:
        """What a lot costs beyond the schedule's cost for the same demand. Its stock is counted until it is sold."""
        pattern, item, span = self.pattern, turn.item, turn.span
        own = np.arange(len(item)), item
        days_in_stock = np.maximum(turn.cover[own], 0) + span * (1 - pattern.shares[item]) / 2
        cost = pattern.problem.setup_cost[item] * turn.is_set_up_anew + span * pattern.holding[item] * days_in_stock

        used = (np.clip(-turn.cover[own], 0, self.safety[item]) / np.maximum(self.safety[item], UNSEEN)) ** 4
        deeper = np.maximum(used * (span > 0) - self.safety_used[own], 0)
        self.safety_used[own] += deeper
        risk = pattern.daily_cost.sum() * (
            A_DAY_OFF_SCHEDULE * days + A_DAY_OF_SAFETY_STOCK * self.safety[item] * deeper
        )
        return np.asarray(np.maximum(cost - span * pattern.daily_cost[item], 0) + risk)


def best_of(pattern: Pattern, state: State, rules: Rules) -> Best:
    """A rule is played until it joins the schedule, reaches the horizon, or is worse than one that has done so."""
    play, accounts = Play(pattern, state, rules), Accounts(pattern, state, len(rules))
    numbers, best = np.arange(len(rules)), (np.inf, np.inf, np.inf, 0)
    while len(numbers):
        began, turn = play.day, play.turn()
        shortage, sinking, money = accounts.enter(began, turn, play)
        is_done = turn.is_on_schedule | (play.day >= accounts.horizon)
        for row in np.flatnonzero(is_done):
            best = min(best, (shortage[row], sinking[row], money[row], numbers[row]))
        may_win = (shortage < best[0]) | ((shortage == best[0]) & ((best[1] > 0) | (money <= best[2])))
        if not (stays := may_win & ~is_done).all():
            play.keep(stays)
            accounts.keep(stays)
            numbers = numbers[stays]
    return Best(rules[[best[3]]], bool(best[0] or best[1]))
