"""A repeating schedule as something to steer for: the cover that it holds at each of its lots."""

from dataclasses import dataclass

import numpy as np

from ..._checks import Floats
from ..schedule import Schedule

UNSEEN = 1e-5  # days of demand; a smaller shortage or surplus is rounding
USUAL, LEAN, EQUAL = range(3)  # the rows of `Pattern.shapes`


@dataclass(frozen=True)
class State:
    """All that a decision may depend on. The item `on_the_machine` (or -1) needs only `setup_left` days of setup.

    Unless the list itself `has_ended_a_run` of that item, the item may be in the middle of a lot.
    """

    cover: Floats
    safety: Floats  # in days of demand too
    on_the_machine: int = -1
    setup_left: float = 0
    has_ended_a_run: bool = False


class Pattern:
    """A *place* is the number of one of the schedule's lots, and a *span* is the days of demand that a lot makes."""

    def __init__(self, schedule: Schedule) -> None:
        self.problem = problem = schedule.problem
        self.repeat_days = schedule.repeat_days
        self.lots = [lot for lot in schedule.lots if lot.quantity > 0]
        self.idle_share = schedule.idle_days / schedule.repeat_days
        self.break_even = 1 - self.idle_share / (1 - problem.utilization)  # at this scale, setups take all free time
        self.shares = problem.machine_shares

        # For each place.
        self.items = np.array([lot.item for lot in self.lots])
        self.setups = problem.setup_days[self.items]
        self.spans = np.array([lot.quantity for lot in self.lots]) / problem.demand_per_day[self.items]
        self.runs = self.shares[self.items] * self.spans
        self.starts = np.array(
            [lot.setup_start_day % self.repeat_days + lot.start_day - lot.setup_start_day for lot in self.lots]
        )

        # For each place and item: the cover when that place's run starts.
        curves = map(schedule.stock_curve, range(len(self.shares)))
        stock = [np.interp(self.starts % self.repeat_days, *curve) for curve in curves]
        self.cover = np.transpose(stock) / problem.demand_per_day
        self._needed = self._cover_needed_without_idling()

        # For each item. The costs are in dollars a day, and `holding` is that of one day of cover.
        self.usual_span = self.repeat_days / np.bincount(self.items)
        self.highest = np.zeros(len(self.shares))
        peaks = self.cover[np.arange(len(self.lots)), self.items] + self.spans - self.runs
        np.maximum.at(self.highest, self.items, peaks)
        self.holding = problem.holding_cost_per_unit_year * problem.demand_per_day / problem.days_per_year
        mean_cover = schedule.mean_stock / problem.demand_per_day
        self.daily_cost = problem.setup_cost / self.usual_span + self.holding * mean_cover

        # Three ways to share the same days of running. The lean spans need the least stock for their setup time.
        lean = np.sqrt((problem.setup_days + 1e-3) / (self.shares * (1 - self.shares)))
        shapes = np.array([self.usual_span, lean, np.ones_like(lean)])
        self.shapes = shapes * (self.usual_span @ self.shares) / (shapes @ self.shares)[:, None]

    def _cover_needed_without_idling(self) -> Floats:
        """For each place and item: the least cover at that run's start with which all later lots are in time."""
        items, spans = np.tile(self.items, 2), np.tile(self.spans, 2)
        starts = np.cumsum(np.tile(self.setups + self.runs, 2)) - np.tile(self.runs, 2)
        is_own = items[:, None] == np.arange(len(self.shares))
        made = is_own * spans[:, None]
        used = starts[:, None] - (made.cumsum(axis=0) - made)
        most_used_later = np.maximum.accumulate(np.where(is_own, used, -np.inf)[::-1])[::-1]
        return np.asarray(most_used_later - used)[: len(self.lots)]

    def _setups_needed(self, state: State) -> Floats:
        """For each place: the days of setup, if its lot came next."""
        return np.where(self.items == state.on_the_machine, state.setup_left, self.setups)

    def _at_the_run_start(self, state: State) -> Floats:
        """For each place: today's cover, after that place's setup."""
        return state.cover - self._setups_needed(state)[:, None]

    def safest_place(self, state: State) -> int:
        """If the schedule's own lots, in their own order, avoid a run-out from any place, they do so from this one."""
        return int((self._at_the_run_start(state) + state.safety - self._needed).min(axis=1).argmax())

    def compared_with(self, state: State) -> tuple[Floats, Floats]:
        """For each place: the days until the schedule would start that run, and each item's surplus of cover then.

        The days are negative for a run of the item on the machine that seems to have begun.
        """
        surplus = self._at_the_run_start(state) - self.cover
        waits = np.maximum(surplus.min(axis=1), 0)
        surplus -= waits[:, None]
        if (item := state.on_the_machine) >= 0 and not state.setup_left:
            share, is_its = self.shares[item], (self.items == item) & (waits <= UNSEEN)
            done = np.clip(surplus[:, item] * share / (1 - share), 0, self.runs) * is_its
            surplus += done[:, None]
            surplus[:, item] -= done / share
            waits -= done
        return self._setups_needed(state) + waits, surplus

    def likeliest_places(self, state: State, most: int) -> list[int]:
        """Those at which the schedule's cover is most like today's, the best first. A common lateness is no misfit."""
        days, surplus = self.compared_with(state)
        common = np.median(surplus, axis=1)
        apart = np.minimum(np.abs(surplus - common[:, None]) / self.usual_span, 0.5)  # further out says no more
        misfit = apart.mean(axis=1) + 0.3 * np.abs(common) / self.usual_span.mean()
        return [int(place) for place in np.lexsort((days, misfit.round(7)))[:most]]
