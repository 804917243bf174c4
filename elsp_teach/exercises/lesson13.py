"""Checks for lesson 13."""

import math
from typing import Any

from .draws import Draws
from .kinds import Choice, Exercise, Formula, Number


def one_shape(linear_alpha: float) -> Number:
    used = 1 - linear_alpha
    return Number(
        1 - used**2,
        "The share is the same, and only its grade is new.",
        {
            "That is the old grade. The plan stays the same, but its grade does not.": linear_alpha,
            "You put the old grade into the parabola. It needs the share of the tolerance that was used.": (
                1 - linear_alpha**2
            ),
            "That is the share used. What grade does the parabola give it?": used,
            "That is what the parabola subtracts. The grade is what is left.": used**2,
            "You used the inverse. Going from a share to a grade needs the shape itself.": (
                math.sqrt(used),
                math.sqrt(linear_alpha),
            ),
        },
        unit="fraction",
    )


def werners(optimum: float, price_fall: float) -> Number:
    discount = optimum * price_fall
    goal = optimum - discount
    tolerance = optimum - goal
    excess = optimum - goal
    return Number(
        1 - excess / (discount + tolerance),
        "Now change the optimum and the percentage. Does the answer change?",
        {
            "You use only the goal's tolerance. The prices have one too.": 1 - excess / tolerance,
            "That is the goal's grade at the lowest prices. What grade do those prices have?": 1,
            "You use the prices' percentage as a grade. "
            "Compare the excess with the discount and the goal's tolerance.": (price_fall, 1 - price_fall),
        },
        unit="fraction",
    )


def cautious_alpha(cost: float, rise: float, goal: float, tolerance: float, with_best_lots: float) -> Number:
    """`with_best_lots` is the α of the cautious model when it may change the lots."""
    room = goal + tolerance - cost
    room_below_goal = goal - cost
    needed = rise + tolerance
    return Number(
        room / needed,
        f"The budget pays for {100 * room / needed:.0f} % of the rise.",
        {
            "That is the α after the lots have been changed. Keep the crisp lots.": with_best_lots,
            "That is the hopeful grade. Here the prices rise with α.": 1,
            "You keep the allowed cost at its highest. It falls as α rises.": room / rise,
            "You use none of the goal's tolerance. Some of it may be used.": room_below_goal / rise,
            "That is 1 − α, the share of the goal's tolerance that is used.": 1 - room / needed,
            "You allow only the goal at α = 0. Add the goal's whole tolerance.": room_below_goal / needed,
        },
        unit="fraction",
    )


def _random_goal(draws: Draws) -> tuple[Any, ...]:
    return draws.real(0, 1), draws.real(100, 9000), draws.real(1, 900)


EXERCISES: dict[str, Exercise] = {
    "parabolic-allowance": Formula(
        lambda alpha, goal, tolerance: goal + (1 - alpha) ** 0.5 * tolerance,
        [(0.75, 3450, 800), (0.19, 900, 500), (0.96, 100, 250), (1, 700, 90), (0, 700, 90), (0.37, 512.3, 46.1)],
        "That is the right side of eq. 6 for a parabolic goal.",
        {
            "That is the cost that the straight line allows. Solve α = 1 − u² for u.": lambda a, g, p: g + (1 - a) * p,
            "You put α into the shape itself. The inverse goes the other way.": lambda a, g, p: g + (1 - a**2) * p,
            "You square 1 − α. The inverse of a square is a square root.": lambda a, g, p: g + (1 - a) ** 2 * p,
            "You take the root of α alone. Take the root of the whole of 1 − α.": lambda a, g, p: g + (1 - a**0.5) * p,
            "That is the share of the tolerance. Turn it into a cost.": lambda a, g, p: (1 - a) ** 0.5,
            "That is the amount above the goal. Add the goal itself.": lambda a, g, p: (1 - a) ** 0.5 * p,
        },
        random_case=_random_goal,
    ),
    "one-shape": one_shape(linear_alpha=0.3),
    "werners": werners(optimum=5000, price_fall=0.3),
    "cautious-alpha": cautious_alpha(cost=4200, rise=1050, goal=4400, tolerance=800, with_best_lots=0.5601),
    "compare-alphas": Choice(
        "c",
        "An α belongs to its model. A cost at the stated prices can be compared.",
        {
            "a": "That holds for two plans in one model. Did the consultants use the same goal, shapes and reading?",
            "b": "You assume low prices, but they are only a hope. Both plans will be run at the same stated prices.",
        },
    ),
}
