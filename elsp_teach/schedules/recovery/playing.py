"""The one simulator. It plays many rules at once from the same stock, a row for each and a lot at a time."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..._checks import Floats, Indices
from .pattern import UNSEEN, USUAL, Pattern, State
from .rules import AS_SCHEDULED, EVENED, FIRST_DUE, LEAST_COVER, Rules

Flags = NDArray[np.bool_]
LEAST_LOT = 0.1  # of a whole one, in the schedule's order


class Turn(NamedTuple):
    """Each row's lot, and every item's `cover` when its run starts. A `span` of 0 is a turn that is missed."""

    item: Indices
    is_set_up_anew: Flags
    setup: Floats
    start: Floats
    span: Floats
    cover: Floats
    is_on_schedule: Flags


class Play:
    def __init__(self, pattern: Pattern, state: State, rules: Rules) -> None:
        self.pattern, self.safety, self.rules = pattern, state.safety, rules.copy()
        self.cover = np.tile(state.cover, (len(rules), 1))
        self.day = np.zeros(len(rules))
        self.on_the_machine = np.full(len(rules), state.on_the_machine)
        self.setup_left = np.full(len(rules), float(state.setup_left))
        self._may_be_running = state.on_the_machine >= 0 and not state.has_ended_a_run

    def keep(self, rows: Flags) -> None:
        self.rules, self.cover, self.day = self.rules[rows], self.cover[rows], self.day[rows]
        self.on_the_machine, self.setup_left = self.on_the_machine[rows], self.setup_left[rows]

    def state(self) -> State:
        """That of the first row."""
        return State(self.cover[0].copy(), self.safety, int(self.on_the_machine[0]), float(self.setup_left[0]), True)

    def turn(self) -> Turn:
        pattern, rules, rows = self.pattern, self.rules, np.arange(len(self.rules))
        kind, place, scale = rules["kind"], rules["place"], rules["scale"]
        follows, is_first_due = kind < LEAST_COVER, kind == FIRST_DUE

        # A lot must start before its item's cover ends. To meet such dates, the best order is that of the lots' ends.
        lasts = self.cover + np.minimum(rules["reserve"], 1)[:, None] * self.safety
        due = (lasts + (scale * is_first_due)[:, None] * pattern.shapes[rules["shape"]] * pattern.shares).round(6)
        most_urgent = due.argmin(axis=1)
        item, done = np.where(follows, pattern.items[place], most_urgent), np.zeros(len(rows))
        if self._may_be_running:  # its stock counts as the first part of its lot
            running, self._may_be_running = self.on_the_machine[0], False
            item[is_first_due] = running
            done[is_first_due] = max(self.cover[0, running], 0) / (1 - pattern.shares[running])
        is_set_up_anew = item != self.on_the_machine
        setup = np.where(is_set_up_anew, pattern.problem.setup_days[item], self.setup_left)
        due[rows, item] = -np.inf
        slack, fitted = self._fitted(due.argsort(axis=1), lasts, setup - done * pattern.shares[item])

        surplus = self.cover - setup[:, None] - pattern.cover[place]
        least_surplus = surplus.min(axis=1)
        is_on_schedule = follows & (least_surplus > -UNSEEN) & (surplus.max(axis=1) - least_surplus < UNSEEN)
        wait = np.maximum(least_surplus * follows + slack * (is_first_due & (done == 0)), 0)
        cover = self.cover - (wait + setup)[:, None]

        spans = {
            EVENED: self._evened(item, cover, item == most_urgent),
            AS_SCHEDULED: pattern.spans[place],
            LEAST_COVER: scale * pattern.shapes[rules["shape"], item],
            FIRST_DUE: np.where(fitted - done > UNSEEN * (done > 0), fitted - done, 0),
        }
        span = np.choose(kind, list(spans.values()))
        is_made = span > 0

        start = self.day + (wait + setup) * is_made
        end = start + span * pattern.shares[item]
        self.cover -= (end - self.day)[:, None]
        self.cover[rows, item] += span
        self.day, self.setup_left = end, self.setup_left * ~is_made
        self.on_the_machine = np.where(is_made, item, self.on_the_machine)
        rules["place"] = (place + 1) % len(pattern.lots)
        return Turn(item, is_set_up_anew & is_made, setup * is_made, start, span, cover, is_on_schedule)

    def _fitted(self, queue: Indices, lasts: Floats, first_setup: Floats) -> tuple[Floats, Floats]:
        """For one lot of each item in the queue: the days to spare if all are whole, and the first lot's span.

        That span has the largest scale at which every item starts while it `lasts`, and at least half the rule's own.
        """
        pattern, rules, rows = self.pattern, self.rules, np.arange(len(queue))[:, None]
        setups = pattern.problem.setup_days[queue]
        setups[:, 0] = first_setup
        days_of_setups = setups.cumsum(axis=1)
        whole = pattern.shapes[USUAL][queue] * np.maximum(rules["scale"], 1)[:, None]
        whole_runs = whole * pattern.shares[queue]
        slack = (self.cover[rows, queue] - days_of_setups - (whole_runs.cumsum(axis=1) - whole_runs)).min(axis=1)

        spans = pattern.shapes[rules["shape"][:, None], queue]
        runs_ahead = (spans * pattern.shares[queue]).cumsum(axis=1)[:, :-1]
        fitting = ((lasts[rows, queue] - days_of_setups)[:, 1:] / runs_ahead).min(axis=1, initial=np.inf)
        span = np.minimum(spans[:, 0] * np.maximum(fitting, rules["scale"] / 2), whole[:, 0])
        return slack, np.where(slack >= 0, whole[:, 0], span)

    def _evened(self, item: Indices, cover: Floats, is_most_urgent: Flags) -> Floats:
        """The schedule's lot, scaled to the stock, and changed so that its item is as far behind as the others."""
        pattern, rules, own = self.pattern, self.rules, (np.arange(len(item)), item)
        scheduled = pattern.cover[rules["place"]]
        useful = np.minimum(cover, pattern.highest)  # months of one item are no help to the others
        work, usual_work = useful @ pattern.shares, scheduled @ pattern.shares
        affordable = (work + rules["reserve"] * (self.safety @ pattern.shares + UNSEEN)) / (usual_work + UNSEEN)
        scale = np.where(
            work > usual_work - UNSEEN, 1, affordable.clip(max(pattern.break_even, LEAST_LOT), rules["scale"])
        )

        share = pattern.shares[item]
        others = np.maximum(pattern.problem.utilization - share, UNSEEN)
        their_cover, their_usual = (work - share * useful[own]) / others, (usual_work - share * scheduled[own]) / others
        their_surplus = np.minimum(their_cover, their_usual) - scale * their_usual
        whole = scale * pattern.spans[rules["place"]]
        span = whole + their_surplus - (cover[own] - scale * scheduled[own])
        is_needed = span > UNSEEN
        least = LEAST_LOT * whole * ~(is_needed & (item == self.on_the_machine))
        return np.asarray(np.maximum(span, least) * (is_needed | is_most_urgent))
