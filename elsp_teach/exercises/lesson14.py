"""Checks for lesson 14."""

from typing import Any

from .draws import Draws
from .kinds import Choice, Exercise, Formula, Number


def _factor(demand: float, production: float) -> float:
    return demand * (1 - demand / production)


def _greatest_factor(low: float, high: float, production: float) -> float:
    return _factor(min(max(production / 2, low), high), production)


def signed_distance(least: float, likely: float, most: float) -> Number:
    lowest_midpoint = (least + most) / 2
    distance = (lowest_midpoint + likely) / 2
    return Number(
        distance,
        "For a triangle, the likely value counts twice and each extreme once.",
        {
            "That is the midpoint at α = 1 alone. Average over all the cuts.": likely,
            "That is the midpoint at α = 0 alone. Average over all the cuts.": lowest_midpoint,
            "That is the mean of the three corners. Average the cuts' midpoints instead.": (least + likely + most) / 3,
            "Your answer is twice too large. A midpoint is half of the sum of the two ends.": 2 * distance,
        },
        unit="dollars a year",
    )


def lowest_cover(utilization: float, spread: float) -> Number:
    """Every demand may be higher by the share `spread`."""
    share_that_fits = (1 / utilization - 1) / spread
    share_of_press_time = (1 - utilization) / spread
    highest = utilization * (1 + spread)
    return Number(
        1 - share_that_fits,
        "Below that cover, no choice of lots can help.",
        {
            "That is the share of the spread that fits. A cover of 1 uses none of it.": share_that_fits,
            f"You take the {100 * spread:g} % as a share of the press's time, but it is a share of the demand. "
            f"By what percentage can {100 * utilization:g} grow to 100?": (
                1 - share_of_press_time,
                share_of_press_time,
            ),
            "That is the utilization at the highest demands. Which cover lowers it to 1?": (
                highest,
                100 * highest,
            ),
        },
        unit="fraction",
    )


def rhythm_grade(
    period: float,
    setup_rate: float,
    stock_rate: float,
    goal: float,
    tolerance: float,
    liked_days: float,
    longest_days: float,
) -> Number:
    """The period is longer than the foreman likes, but the manager is the less satisfied of the two."""
    cost = setup_rate / period + stock_rate * period
    manager = 1 - (cost - goal) / tolerance
    foreman = (longest_days - period) / (longest_days - liked_days)
    return Number(
        min(manager, foreman),
        "The person who is less satisfied decides the grade.",
        {
            "That is the foreman's grade. Is the manager's lower?": foreman,
            "You take the mean or the product of the grades. Max–min takes the lower one.": (
                (manager + foreman) / 2,
                manager * foreman,
            ),
            "That is a share of a tolerance that is used. The grade is what is left.": (1 - manager, 1 - foreman),
        },
        unit="fraction",
    )


def _random_range(draws: Draws) -> tuple[Any, ...]:
    low, high = sorted(draws.reals(2, 1, 100))
    return low, high, draws.real(100, 200)


EXERCISES: dict[str, Exercise] = {
    "top-of-the-hill": Formula(
        _greatest_factor,
        [(80, 130, 400), (120, 340, 400), (250, 330, 400), (10, 70, 100), (600, 900, 1000)]
        + [
            (low, high, 173.9) for low, high in [(31.7, 86.1), (31.7, 88.3), (85.3, 140.9), (88.3, 140.9), (61.3, 61.3)]
        ],
        "With that, the cuts of a vague cost are exact.",
        {
            "You always take the highest demand, but the curve falls again after its top.": lambda a, b, p: _factor(
                b, p
            ),
            "You try only the two ends. The top of the curve may lie between them.": lambda a, b, p: max(
                _factor(a, p), _factor(b, p)
            ),
            "That is the top of the whole curve, which may lie outside the range.": lambda a, b, p: p / 4,
            "You omit the case in which the whole range lies above P / 2.": lambda a, b, p: _factor(min(p / 2, b), p),
            "That is the correct demand. Return Z (1 − Z/P) there.": lambda a, b, p: min(max(p / 2, a), b),
        },
        random_case=_random_range,
    ),
    "signed-distance": signed_distance(least=1000, likely=1200, most=2000),
    "lowest-cover": lowest_cover(utilization=0.9, spread=0.25),
    "cover-and-load": Choice(
        "b",
        "Eq. 2 protects the press only when every multiplier is at least 1.",
        {
            "a": "You expect the demands to cancel, but only the cost is averaged. Eq. 2 was checked at the "
            "highest demands, and the table says it holds.",
            "c": "You count waiting time in the load, which includes only runs and setups. Which of those does eq. "
            "2 omit?",
        },
    ),
    "rhythm-grade": rhythm_grade(
        period=21, setup_rate=54_000, stock_rate=85, goal=4300, tolerance=200, liked_days=20, longest_days=25
    ),
}
