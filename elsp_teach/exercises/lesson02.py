"""Checks for lesson 02."""

from collections.abc import Callable
from functools import partial
from typing import Any

from .kinds import Choice, Exercise, Formula, Number
from .lesson01 import CALENDAR_YEAR, DRAIN, random_part


def _best_cycle(
    demand: float,
    production: float,
    setup_cost: float,
    holding_cost: float,
    year: float = 240,
    two: float = 2,
    drain: float = 1,
    power: float = 0.5,
) -> float:
    return float((two * year * setup_cost / (holding_cost * demand * (1 - drain * demand / production))) ** power)


def _best_lot(demand: float, *others: Any) -> float:
    return demand * _best_cycle(demand, *others)


def _without_parentheses(demand: float, production: float, setup_cost: float, holding_cost: float) -> float:
    return float((2 * 240 * setup_cost / holding_cost * demand * (1 - demand / production)) ** 0.5)


_SLIPS: dict[str, Callable[..., float]] = {
    DRAIN: partial(_best_cycle, drain=0),
    "You use the peak stock. The average is half of it, so a ½ is missing.": partial(_best_cycle, two=1),
    "You omit the 240. The holding cost is for a year, and the cycle is in days.": partial(_best_cycle, year=1),
    CALENDAR_YEAR: partial(_best_cycle, year=365),
    "That is the square of the cycle. One step remains.": partial(_best_cycle, power=1),
    "Your fraction is inverted, so a higher setup cost makes your cycle shorter.": partial(_best_cycle, power=-0.5),
    "You halve instead of taking a root. Python reads x ** 1/2 as (x ** 1) / 2, so write x ** 0.5.": partial(
        _best_cycle, two=1, power=1
    ),
    "That is the lot size in units. The question asks for the cycle in days.": _best_lot,
    "You divided only by the holding cost. Put parentheses around the whole denominator.": _without_parentheses,
}


def bracket_cycle(demand: float, production: float, setup_cost: float, holding_cost: float) -> Number:
    part = demand, production, setup_cost, holding_cost
    return Number(
        _best_cycle(*part),
        "At that cycle the bracket's setups and its stock cost the same.",
        {diagnosis: slip(*part) for diagnosis, slip in _SLIPS.items()},
        unit="days",
    )


def wrong_estimate(factor: float) -> Number:
    """A setup costs `factor` times what the planner thought."""

    def extra_percent(cycle_ratio: float) -> float:
        return 100 * ((cycle_ratio + 1 / cycle_ratio) / 2 - 1)

    ratio = factor**0.5
    extra = extra_percent(ratio)
    return Number(
        extra,
        "The square root reduces the error once, and the flat curve reduces it again.",
        {
            f"That is for a cycle that is wrong by a factor of {factor:g}. The setup cost is under a square root, "
            "so the cycle is wrong by less.": extra_percent(factor),
            "That is how far the cycle is wrong. Now find what such a cycle adds to the cost.": (
                100 * (ratio - 1),
                100 * (1 - 1 / ratio),
            ),
            "That is a ratio or a fraction. Give the extra cost in percent.": (
                1 + extra / 100,
                extra / 100,
                100 + extra,
            ),
            "That is the increase from the cost that was expected. Compare with the least cost at the true price.": 100
            * (factor - 1)
            / 2,
        },
        unit="percent",
    )


EXERCISES: dict[str, Exercise] = {
    "bracket-cycle": bracket_cycle(demand=50, production=125, setup_cost=90, holding_cost=0.9),
    "best-cycle": Formula(
        _best_cycle,
        [(60, 150, 40, 2.5), (200, 900, 310, 0.4), (30, 100, 12, 9.0), (5, 50, 500, 30.0), (61.3, 173.9, 0.85, 7.37)],
        "Lesson 03 starts from this formula.",
        _SLIPS,
        random_case=random_part,
    ),
    "wrong-estimate": wrong_estimate(factor=2),
    "consultant": Choice(
        "b",
        "A lower bound lets you reject a claim without knowing the method.",
        {
            "a": "You expect a better sequence to cost less than the bound. The bound gives every part its best "
            "cycle, with no waiting. What could a sequence improve?",
            "c": "You count idle time as a cost. Could any part be cheaper on a shared press than on its own press?",
        },
    ),
}
