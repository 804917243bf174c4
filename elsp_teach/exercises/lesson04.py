"""Checks for lesson 04."""

from functools import partial
from typing import Any

import numpy as np

from .._checks import Floats
from ..membership.about import About
from .draws import Draws
from .kinds import Choice, Exercise, Formula, Number


def _price_grade(price: float, stated: float, tolerance: float, low: float = 0, high: float = 1) -> float:
    return min(high, max(low, 1 - (stated - price) / tolerance))


def _price_at(alpha: float, stated: float, tolerance: float) -> float:
    return stated - (1 - alpha) * tolerance


def goal_grade(cost: float, goal: float, tolerance: float, tolerance_at_88: float | None = None) -> Number:
    """The lesson's text uses the 88 % case, so a student may take that case's tolerance by mistake."""
    overrun = cost - goal
    used = overrun / tolerance
    mistakes = {
        "That is the share of the tolerance that is used. The grade is the unused share, so "
        "it falls as the cost rises.": used,
        "You divide the extra cost by the goal. Divide it by the tolerance.": 1 - overrun / goal,
        "That is in percent. A grade is between 0 and 1.": 100 * (1 - used),
    }
    if tolerance_at_88 is not None:
        mistakes["That uses the tolerance of the 88 % case. This one has its own."] = 1 - overrun / tolerance_at_88
    return Number(1 - used, "The grade is the share of the tolerance that is not used.", mistakes, unit="fraction")


def max_min(plans: Floats) -> Number:
    """Each row holds the grades of one plan."""
    worst = plans.min(axis=1)
    best = plans.max(axis=1)
    means = plans.mean(axis=1)
    beaten = np.sort(worst)[:-1]
    return Number(
        float(worst.max()),
        "Max–min chooses the plan whose worst grade is highest, even if others have a higher average.",
        {
            "That is an average, which lets high grades hide a low one. Max–min does not.": tuple(means),
            "That is the best grade of all. A plan is judged by its worst.": best.max(),
            "That is one plan's worst grade, but another plan's worst grade is better.": tuple(beaten),
            "You took each plan's best grade and then the lowest. Max–min does the opposite.": best.min(),
        },
        unit="fraction",
    )


def suits_neither(value: float, a: About, b: About) -> Number:
    """The grade in "not (A or B)", for a value on the falling side of A and on the rising side of B."""
    in_a, in_b = float(a.grade(value)), float(b.grade(value))
    union, intersection = max(in_a, in_b), min(in_a, in_b)
    low, best, high = a.corners
    with_rising_width = 1 - (value - best) / (best - low)
    with_whole_width = (high - value) / (high - low)
    return Number(
        1 - union,
        "The union takes the higher grade, and the complement is 1 minus that grade.",
        {
            'That is the grade in "A or B". Now apply the rule for "not".': union,
            'That is the lower of the two grades, which is the grade in "A and B".': intersection,
            'You take the lower grade for "or". A cycle needs to suit only one of the two people.': 1 - intersection,
            'You add the two grades. The rule for "or" chooses one of them.': (1 - in_a - in_b, in_a + in_b),
            "You multiply, as for probabilities. Each rule here chooses one grade.": (1 - in_a) * (1 - in_b),
            "You use the width of A's rising side, but the cycle is on its falling side.": (
                1 - max(with_rising_width, in_b)
            ),
            "You divide by the width of the whole triangle. Use only the side that the cycle is on.": (
                1 - max(with_whole_width, in_b)
            ),
            "That is in percent. A grade is between 0 and 1.": 100 * (1 - union),
        },
        unit="fraction",
    )


def _random_price(draws: Draws) -> tuple[Any, ...]:
    return draws.real(0, 12), draws.real(5, 10), draws.real(0.1, 5)


def _random_alpha(draws: Draws) -> tuple[Any, ...]:
    return draws.real(0, 1), draws.real(5, 10), draws.real(0.1, 5)


EXERCISES: dict[str, Exercise] = {
    "goal-grade": goal_grade(cost=7900, goal=7600, tolerance=1200, tolerance_at_88=1000),
    "price-grade": Formula(
        _price_grade,
        [
            *[(45, 50, 20), (32, 50, 20), (0.5, 0.6, 0.25), (310, 310, 100), (140, 110, 25), (2, 10, 2.5)],
            *[(price, 47.3, 18.7) for price in (28.5, 28.7, 37.1, 47.2, 47.4)],  # on each side of both corners
            (7.5, 10, 2.5),
        ],
        "That is eq. 5.",
        {
            "Your grade falls as the price rises. But the low prices are hard to believe.": lambda *case: (
                1 - _price_grade(*case)
            ),
            "That is eq. 3, which is for a goal. Here the tolerance lies below the stated value.": lambda x, d, p: (
                _price_grade(d, x, p)
            ),
            "Your slope is correct, but your grades go below 0 and above 1. The flat parts are missing.": partial(
                _price_grade, low=-np.inf, high=np.inf
            ),
            "You give a negative grade to a price far below the stated one. It should stop at 0.": partial(
                _price_grade, low=-np.inf
            ),
            "You give more than 1 to a price above the stated one. It should stop at 1.": partial(
                _price_grade, high=np.inf
            ),
        },
        random_case=_random_price,
    ),
    "price-at-alpha": Formula(
        _price_at,
        [(0.8, 50, 20), (0.25, 310, 100), (1, 20, 5), (0, 6, 1.5), (0.37, 0.59, 0.15)],
        "The fuzzy model puts this in place of every price.",
        {
            "You use the share α of the tolerance. At α = 1 none of it should be used.": lambda a, d, p: d - a * p,
            "That is eq. 4, for the goal. A price's tolerance lies below its stated value.": lambda a, d, p: (
                d + (1 - a) * p
            ),
            "That is the discount. The question asks for the price after it.": lambda a, d, p: (1 - a) * p,
        },
        random_case=_random_alpha,
    ),
    "max-min": max_min(np.array([[0.95, 1.0, 0.4], [0.7, 0.55, 0.8], [0.65, 0.7, 0.6]])),
    "suits-neither": suits_neither(37, a=About(20, 30, 55), b=About(35, 45, 50)),
    "wider-tolerance": Choice(
        "c",
        "A grade measures a plan against a wish, so changing the wish changes the grade.",
        {
            "a": "You expect a saving. Look for the tolerance in the plan's cost. Has any lot, setup or price changed?",
            "b": "You expect the same grade. The cost is the same, but put both tolerances into eq. 3.",
        },
    ),
}
