"""Checks for lesson 01."""

from functools import partial
from typing import Any

from .draws import Draws
from .kinds import Choice, Exercise, Formula, Number

DRAIN = "You let the stock reach a whole lot, as if customers took nothing during the run. Where is (1 − Z/P)?"
HOURS = "You treat the setup time as days, but it is in hours."
CALENDAR_YEAR = "You use a year of 365 days. This plant's year has 240 working days."
CALENDAR_DAY = "You use a day of 24 hours. The press works 8 hours a day."


def annual_cost(
    cycle_days: float,
    demand: float,
    production: float,
    setup_cost: float,
    holding_cost: float,
    year: float = 240,
    mean: float = 0.5,
    drain: float = 1,
) -> float:
    peak = demand * cycle_days * (1 - drain * demand / production)
    return setup_cost * year / cycle_days + holding_cost * mean * peak


def _days_on_press(
    demand_per_year: float,
    production_per_day: float,
    setup_hours: float,
    cycle_days: float,
    year: float = 240,
    day: float = 8,
) -> float:
    return setup_hours / day + demand_per_year / year * cycle_days / production_per_day


def peak_stock(demand: float, production: float, cycle_days: float) -> Number:
    lot = demand * cycle_days
    taken_during_run = demand * lot / production
    peak = lot - taken_during_run
    return Number(
        peak,
        "The rest of the lot went to customers while the press was still running.",
        {
            "That is the whole lot. Customers also take trays during the run, so the stock stays lower.": lot,
            "That is the average stock. The question asks for the top of the sawtooth.": peak / 2,
            "That is what customers take during the run. How many remain when it ends?": taken_during_run,
            "You let the stock grow for the whole cycle. For how long does the press run?": (
                (production - demand) * cycle_days,
                production * cycle_days,
            ),
        },
        unit="trays",
    )


def random_part(draws: Draws) -> tuple[Any, ...]:
    """A demand, a production rate, a setup cost and a holding cost."""
    return draws.real(1, 99), draws.real(110, 900), draws.real(1, 400), draws.real(0.1, 9)


def _random_cycle_and_part(draws: Draws) -> tuple[Any, ...]:
    return draws.real(1, 90), *random_part(draws)


def _random_lot(draws: Draws) -> tuple[Any, ...]:
    return draws.real(100, 90_000), draws.real(400, 3000), draws.real(0.1, 12), draws.real(1, 90)


EXERCISES: dict[str, Exercise] = {
    "peak-stock": peak_stock(demand=80, production=400, cycle_days=30),
    "annual-cost": Formula(
        annual_cost,
        [
            (12, 60, 150, 40, 2.5),
            (45, 200, 900, 310, 0.4),
            (7.5, 30, 100, 12, 9.0),
            (90, 5, 50, 500, 30.0),
            (13.7, 61.3, 173.9, 41.25, 0.37),
        ],
        "This is the paper's eq. 1 for one part. The rest of the course uses it.",
        {
            DRAIN: partial(annual_cost, drain=0),
            "You use the peak stock for the whole year. What is the average height of a triangle? "
            "A ½ is missing.": partial(annual_cost, mean=1),
            "You keep a full lot in stock all year. Both the ½ and the factor (1 − Z/P) are missing.": partial(
                annual_cost, mean=1, drain=0
            ),
            "Your setup cost is for a day and your holding cost for a year. How many setups does a year have?": partial(
                annual_cost, year=1
            ),
            CALENDAR_YEAR: partial(annual_cost, year=365),
            "You multiply the holding cost by 240. It is for a whole year already.": partial(annual_cost, mean=120),
            "That is the cost of the setups alone. Add the cost of the stock.": partial(annual_cost, mean=0),
            "That is the cost of the stock alone. Add the cost of the setups.": partial(annual_cost, year=0),
        },
        random_case=_random_cycle_and_part,
    ),
    "days-on-press": Formula(
        _days_on_press,
        [
            (12_000, 500, 4, 10),
            (60_000, 2_500, 6, 25),
            (2_400, 800, 12, 60),
            (36_000, 400, 2, 8),
            (10_007, 473.5, 1.3, 11.7),
        ],
        "Always convert the data to the same units first. That prevents many mistakes.",
        {
            HOURS: partial(_days_on_press, day=1),
            CALENDAR_DAY: partial(_days_on_press, day=24),
            "You treat the demand as daily, but it is for a year.": partial(_days_on_press, year=1),
            "You convert neither unit. The demand is for a year, and the setup is in hours.": partial(
                _days_on_press, year=1, day=1
            ),
            CALENDAR_YEAR: partial(_days_on_press, year=365),
            "That is the run alone. The press is also occupied during the setup.": partial(_days_on_press, day=1e300),
        },
        random_case=_random_lot,
    ),
    "faster-press": Choice(
        "c",
        "A faster press saves time, but on the same cycle it makes the stock higher.",
        {
            "a": "You expect a saving, but which term would fall? The cycle is the same, so the number of setups "
            "is too. Now look at the peak stock.",
            "b": "You expect the same stock. The lot is the same size, but it is made in less time. How many lids "
            "do customers take during the run?",
        },
    ),
}
