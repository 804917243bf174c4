"""Checks for lesson 12."""

from functools import partial
from typing import Any

import numpy as np

from .._checks import Floats
from .draws import Draws
from .kinds import Choice, Exercise, Formula, Number
from .lesson01 import DRAIN, annual_cost, random_part


def _cost_of_lots(
    lots: Floats, demand: Floats, production: Floats, setup_cost: Floats, holding_cost: Floats, **slip: Any
) -> float:
    parts = zip(lots / demand, demand, production, setup_cost, holding_cost, strict=True)
    return sum(annual_cost(*part, **slip) for part in parts)


def holding_from_rate(unit_cost: float, percent: float, first_percent: float) -> Number:
    """`percent` is the carrying rate of the second warehouse, and `first_percent` is that of the first."""
    holding_cost = unit_cost * percent / 100
    return Number(
        holding_cost,
        "Checking one row by hand is the quickest way to find a unit that was read wrongly.",
        {
            "You multiply by the number of percent. Divide it by 100 first.": unit_cost * percent,
            "That is for a day. The rate is for a year, and so is the holding cost.": holding_cost / 240,
            "That is for a month. The rate is for a year, and so is the holding cost.": holding_cost / 12,
            "That is at the first warehouse's rate.": unit_cost * first_percent / 100,
        },
        unit="dollars a year per bucket",
    )


def _random_lots(draws: Draws) -> tuple[Any, ...]:
    rows = [(draws.real(50, 5000), *random_part(draws)) for _ in range(draws.whole(1, 6))]
    return tuple(np.transpose(rows))


def _random_stocks(draws: Draws) -> tuple[Any, ...]:
    parts = draws.whole(2, 6)
    return draws.reals(parts, 0, 900), draws.reals(parts, 0, 200), draws.reals(parts, 1, 99)


def _random_count(draws: Draws) -> tuple[Any, ...]:
    parts = draws.whole(1, 6)
    expected = draws.several(parts, 50, 900)
    counted = [stock + draws.pick(-40, -1, 0, 1, 40) for stock in expected]
    return counted, expected, draws.reals(parts, 1, 400)


EXERCISES: dict[str, Exercise] = {
    "holding-from-rate": holding_from_rate(unit_cost=3.40, percent=30, first_percent=24),
    "cost-of-lots": Formula(
        _cost_of_lots,
        [
            ([900, 4000], [60, 200], [150, 900], [40, 310], [2.5, 0.4]),
            ([300, 450, 2000], [30, 5, 80], [100, 50, 250], [12, 500, 90], [9, 30, 1.5]),
            ([1013], [61.3], [173.9], [41.25], [0.37]),
        ],
        "A new schedule is useful only if it costs less than this.",
        {
            "You use each lot size as a cycle. For how many days does each lot last?": lambda lots, z, *rest: (
                _cost_of_lots(lots * z, z, *rest)
            ),
            DRAIN: partial(_cost_of_lots, drain=0),
            "You use the peak stock. The average is half of it, so a ½ is missing.": partial(_cost_of_lots, mean=1),
            "Your setup cost is for a day. How many setups does a year have?": partial(_cost_of_lots, year=1),
        },
        random_case=_random_lots,
    ),
    "run-out-order": Formula(
        lambda on_hand, safety_stock, demand: np.argsort((on_hand - safety_stock) / demand),
        [
            ([900, 310, 5200], [300, 0, 4100], [120, 31, 430]),
            ([70.5, 1250, 18, 640], [0, 1100, 25, 40], [3.7, 61, 1.9, 83]),  # one is below its safety stock already
            ([401, 399], [0, 0], [41, 39]),
            ([4.4, 9.7, 2.1], [0.3, 0.2, 0.1], [1.1, 2.9, 0.63]),
        ],
        "This order says which part is the most urgent.",
        {
            "You put the smallest stock first. For how many days does each last?": lambda x, s, z: np.argsort(x - s),
            "You count the safety stock as stock to be used. Subtract it first.": lambda x, s, z: np.argsort(x / z),
            "That is from the last to the first.": lambda x, s, z: np.argsort((s - x) / z),
            "Those are the run-out times. Return the indices that put them in order.": lambda x, s, z: (x - s) / z,
            "You return the times in order. Return the parts' indices.": lambda x, s, z: np.sort((x - s) / z),
        },
        random_case=_random_stocks,
    ),
    "cost-of-catching-up": Formula(
        lambda counted, expected, setup_cost: setup_cost[counted < expected].sum(),
        [
            ([880, 310, 5150], [900, 290, 5200], [140, 260, 95]),
            ([70, 1250, 18, 640], [70, 1300.5, 12, 700], [37, 61, 190, 83]),  # one is exactly as expected
            ([401, 399], [400, 390], [41, 39]),
            ([399, 54.75, 20.25], [400, 55, 20], [53, 29, 71]),  # one piece is missing, or less than one
        ],
        "That money buys no extra part. The same parts would have been made in their next lots.",
        {
            "Those are the parts that have more stock than expected.": lambda x, e, c: c[x > e].sum(),
            "You make a lot for a part that is exactly as expected.": lambda x, e, c: c[x <= e].sum(),
            "You make a lot for a part that has more than expected.": lambda x, e, c: c[x != e].sum(),
            "That is the number of setups. What do they cost?": lambda x, e, c: (x < e).sum(),
            "You pay for a setup once for each missing piece.": lambda x, e, c: c @ np.maximum(e - x, 0),
        },
        random_case=_random_count,
    ),
    "what-breaks-the-model": Choice(
        "a",
        "Wrong numbers cost a little. A missing constraint can make the whole schedule useless.",
        {
            "b": "That is an error in a price. How flat is the cost around the best cycle?",
            "c": "You choose a change after which demand is steady again. Could you just change the table and run "
            "it again?",
        },
    ),
}
