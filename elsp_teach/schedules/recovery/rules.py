"""The plain rules among which a start-up chooses. Each says which item is next, and how long its lot is."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .pattern import EQUAL, LEAN, USUAL, Pattern, State

EVENED = 0  # the schedule's order, with each lot changed by its own item's surplus or lack
AS_SCHEDULED = 1  # the schedule's own lots in their own order
LEAST_COVER = 2  # the item with the least cover, in a fixed lot
FIRST_DUE = 3  # the item whose lot must end first, in the longest lot that lets every other item start in time

STRETCHES = (1, 1.01, 1.04, 1.15, 1.5)  # longer lots save setups, and so rebuild the stock sooner
SCALES = (1, 1.15, 1.5, 0.7, 0.5, 0.35, 0.25, 0.18, 0.12, 0.08, 0.05)
RESERVES = (0, 0.5, 1)
PLACES = 3  # so many of the likeliest places in the cycle are tried
UNLIMITED = 1e9


class Rule(NamedTuple):
    """Its lots are `scale` times those of its `shape`, and it may use the share `reserve` of the safety stock.

    The kinds that follow the schedule begin at `place`.
    """

    kind: int
    scale: float = 1
    reserve: float = 1
    shape: int = USUAL
    place: int = 0


Rules = NDArray[np.void]  # a row for each rule
FIELDS = np.dtype([("kind", int), ("scale", float), ("reserve", float), ("shape", int), ("place", int)])


def candidates(pattern: Pattern, state: State) -> Rules:
    """Of two rules that cost the same, the earlier one is taken."""
    safest = pattern.safest_place(state)
    places = dict.fromkeys([*pattern.likeliest_places(state, PLACES), safest])
    reserves = RESERVES if state.safety.any() else (1,)
    rules = [
        *(Rule(EVENED, scale, UNLIMITED, place=place) for scale in STRETCHES for place in places),
        *(Rule(EVENED, 1, reserve, place=place) for reserve in reserves for place in places),
        *(
            Rule(FIRST_DUE, scale, reserve, shape)
            for scale in SCALES
            for reserve in reserves
            for shape in (USUAL, LEAN)
        ),
        *(Rule(LEAST_COVER, scale, shape=EQUAL) for scale in SCALES),
        *(Rule(LEAST_COVER, 1, reserve) for reserve in reserves),
        Rule(AS_SCHEDULED, place=safest),
    ]
    return np.array(rules, FIELDS)
