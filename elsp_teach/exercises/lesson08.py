"""Checks for lesson 08."""

from collections.abc import Callable
from functools import partial
from typing import Any

from .._checks import Floats
from ..model.crisp import require_no_limits
from ..model.examples import FOUR_PARTS, LID_AND_TRAY
from ..model.fuzzy import FuzzyModel
from .draws import Draws
from .ga_judges import whole_run
from .kinds import Choice, Exercise, Formula, Judged, Number
from .lesson01 import DRAIN

BY_THE_GOAL = "You divide the excess cost by the goal. Divide it by the allowed cost at this α."


def _sides(
    chromosome: Floats,
    model: FuzzyModel,
    used: Callable[[float], float] = lambda alpha: 1 - alpha,
    setup_falls: float = 1,
    holding_falls: float = 1,
    goal_rises: float = 1,
    year: float = 240,
    mean: float = 0.5,
    drain: float = 1,
    setups: float = 1,
) -> tuple[float, float, float, float]:
    """The left and the right side of eq. 6, and then of eq. 7. The defaults are right, and each argument is a slip."""
    plant, cycles, share = model.problem, chromosome[:-2] * chromosome[-2], used(chromosome[-1])
    setup_cost = plant.setup_cost - setup_falls * share * model.setup_tolerance
    holding_cost = plant.holding_cost_per_unit_year - holding_falls * share * model.holding_tolerance
    stock = mean * plant.demand_per_day * cycles * (1 - drain * plant.machine_shares)
    cost = (year * setup_cost / cycles + holding_cost * stock).sum()
    days = (setups * plant.setup_days + plant.machine_shares * cycles).sum()
    return cost, model.goal + goal_rises * share * model.goal_tolerance, days, chromosome[-2]


def _violation(cost: float, allowed: float, days: float, period: float) -> float:
    return max(0, cost / allowed - 1) + max(0, days / period - 1)


def fuzzy_scores(
    chromosome: Floats, model: FuzzyModel, violation: Callable[..., float] = _violation, **slip: Any
) -> tuple[float, float]:
    require_no_limits("Our fuzzy_scores", model.limits)
    return -chromosome[-1], violation(*_sides(chromosome, model, **slip))


_TWO = FuzzyModel(LID_AND_TRAY, setup_tolerance=[31, 7], holding_tolerance=[0.13, 0.55], goal=3710, goal_tolerance=830)
_FOUR = FuzzyModel(
    FOUR_PARTS,
    setup_tolerance=[17, 41, 23, 52],
    holding_tolerance=[0.31, 0.17, 0.23, 0.07],
    goal=6130,
    goal_tolerance=1270,
)
_CASES = [
    ([1.1, 1.4, 19.3, 0.83], _TWO),  # over budget
    ([1.1, 1.4, 19.3, 0.27], _TWO),  # feasible
    ([1.7, 2.9, 11.3, 0.07], _TWO),  # over time
    ([1.3, 1.7, 3.7, 5.3, 9.1, 0.94], _FOUR),  # both
    ([0.7, 1.1, 1.3, 1.9, 23.7, 0.13], _FOUR),  # feasible
    ([1.1, 1.4, 19.3, 0.7229], _TWO),  # over budget by very little
    ([1.1, 1.3, 97.3, 0.91], _TWO),  # over budget by the stock alone
    ([1.7, 2.23, 11.7, 0.0], _TWO),
    ([1.7, 2.25, 11.7, 1.0], _TWO),
]
_SLIPS: dict[str, Callable[..., Any]] = {
    "Your objective is α, so the GA, which minimises, would make α smaller.": lambda x, model: (
        x[-1],
        fuzzy_scores(x, model)[1],
    ),
    "Your objective is the cost, which is now a constraint. What do we maximise?": lambda x, model: (
        _sides(x, model)[0],
        fuzzy_scores(x, model)[1],
    ),
    "You return the violation first. Return the objective first.": lambda x, model: fuzzy_scores(x, model)[::-1],
    "You return only the violation. Return two numbers: the objective, and then the violation.": lambda x, model: (
        fuzzy_scores(x, model)[1]
    ),
    "You use the share α of each tolerance. The share that may be used is 1 − α.": partial(fuzzy_scores, used=float),
    "Your left side of eq. 6 is at the stated prices. Discount them first.": partial(
        fuzzy_scores, setup_falls=0, holding_falls=0
    ),
    "You discount the setup costs, but not the holding costs.": partial(fuzzy_scores, holding_falls=0),
    "You discount the holding costs, but not the setup costs.": partial(fuzzy_scores, setup_falls=0),
    "Your prices rise as α falls. A price's tolerance lies below its stated value.": partial(
        fuzzy_scores, setup_falls=-1, holding_falls=-1
    ),
    "You allow only the goal itself. Add the share 1 − α of its tolerance.": partial(fuzzy_scores, goal_rises=0),
    "Your allowed cost lies below the goal. The goal's tolerance is added to it.": partial(fuzzy_scores, goal_rises=-1),
    "Your setup cost is for a day. How many setups does a year have?": partial(fuzzy_scores, year=1),
    "You use the peak stock. The average is half of it, so a ½ is missing.": partial(fuzzy_scores, mean=1),
    DRAIN: partial(fuzzy_scores, drain=0),
    "You omit the setups from eq. 7.": partial(fuzzy_scores, setups=0),
    "You omit eq. 7, so your lots need not fit into the period.": partial(
        fuzzy_scores, violation=lambda c, a, d, t: _violation(c, a, 0, t)
    ),
    "You omit eq. 6, so any member could claim α = 1.": partial(
        fuzzy_scores, violation=lambda c, a, d, t: _violation(0, a, d, t)
    ),
    "You add dollars to days. Divide each excess by its limit first.": partial(
        fuzzy_scores, violation=lambda c, a, d, t: max(0, c - a) + max(0, d - t)
    ),
    "Your free time cancels a cost that is over budget. Take max(0, ...) of each excess before you add.": partial(
        fuzzy_scores, violation=lambda c, a, d, t: max(0, c / a + d / t - 2)
    ),
    "Your violation is negative where the constraints hold. It should be exactly 0 there.": partial(
        fuzzy_scores, violation=lambda c, a, d, t: c / a + d / t - 2
    ),
    "You keep the larger of the two violations. Add them.": partial(
        fuzzy_scores, violation=lambda c, a, d, t: max(0, c / a - 1, d / t - 1)
    ),
    BY_THE_GOAL: lambda x, model: fuzzy_scores(
        x, model, lambda c, a, d, t: max(0, c - a) / model.goal + max(0, d / t - 1)
    ),
}


def _working(chromosome: Floats, model: FuzzyModel) -> str:
    cost, allowed, days, period = _sides(chromosome, model)
    return (
        f"\nIn this case, the sides of eq. 6 are {cost:,.1f} and {allowed:,.1f} dollars, and the sides of eq. 7 are "
        f"{days:.2f} and {period:.2f} days. To find your mistake, try the lesson's example, as in the second hint."
    )


def _lot_sizes(chromosome: Floats, demand_per_day: Floats) -> Floats:
    lots: Floats = demand_per_day * chromosome[:-2] * chromosome[-2]
    return lots


def greedy_gene(cost: float, discount: float, alpha: float, goal: float, tolerance: float) -> Number:
    fuzzy = cost - (1 - alpha) * discount
    allowed = goal + (1 - alpha) * tolerance
    excess = fuzzy - allowed
    return Number(
        100 * excess / allowed,
        "However small the excess, this member loses to any feasible one, even one with α = 0.",
        {
            "That is in dollars. Give it as a percentage of the allowed cost.": excess,
            "That is a fraction. Give it in percent.": excess / allowed,
            "You use the stated cost. Subtract the share (1 − α) of the discount.": 100 * (cost / allowed - 1),
            "You compare with the goal itself. Add the share (1 − α) of its tolerance.": 100 * (fuzzy / goal - 1),
            "That is at α = 1. This chromosome may use a part of each tolerance.": 100 * (cost / goal - 1),
            BY_THE_GOAL: 100 * excess / goal,
        },
        unit="percent",
    )


def _random_chromosome(draws: Draws, parts: int) -> list[float]:
    return [*draws.reals(parts, 0.5, 3), draws.real(5, 50), draws.real(0, 1)]


def _random_demands(draws: Draws) -> tuple[Any, ...]:
    parts = draws.whole(1, 6)
    return _random_chromosome(draws, parts), draws.reals(parts, 1, 900)


def _random_member(draws: Draws) -> tuple[Any, ...]:
    model = _TWO if draws.coin() else _FOUR
    return _random_chromosome(draws, len(model.problem.names)), model


EXERCISES: dict[str, Exercise] = {
    "greedy-gene": greedy_gene(cost=7700, discount=1800, alpha=0.98, goal=7600, tolerance=1000),
    "test-a-claim": greedy_gene(cost=9200, discount=1800, alpha=0.6, goal=7600, tolerance=1000),
    "lot-sizes": Formula(
        _lot_sizes,
        [([1, 2.5, 20, 0.9], [100, 80]), ([7, 0.5, 3, 38, 0.4], [400, 1600, 24]), ([1.53, 12.7, 0.75], [60.3])],
        "These are the numbers that the workers need. α is not among them.",
        {
            "You use the last gene as T. In this chromosome the last gene is α.": lambda x, z: z * x[:-2] * x[-1],
            "Those are the cycles, in days. A lot must cover the demand of a whole cycle.": lambda x, z: x[:-2] * x[-2],
            "You use each multiplier as a cycle. Where is T?": lambda x, z: z * x[:-2],
            "You divide by 240. The demand is per day and the cycle is in days, so no 240 is needed.": lambda x, z: (
                _lot_sizes(x, z) / 240
            ),
        },
        random_case=_random_demands,
    ),
    "fuzzy-scores": Formula(
        fuzzy_scores,
        _CASES,
        "This function is all that the GA needs to know about the fuzzy model.",
        _SLIPS,
        _working,
        random_case=_random_member,
    ),
    "own-fuzzy-ga": Judged(whole_run.judge, "You have now written the paper's whole method.", whole_run.MISTAKES),
    "why-cost-falls": Choice(
        "a",
        "The budget constraint is what connects the cost to the objective function.",
        {
            "b": "You expect the tournament to compare costs. Look at rule 2 again. Which number does it compare, "
            "and is the cost in it?",
            "c": "You expect crossover and mutation to lower a cost that they never see. They make worse plans as "
            "easily as better ones.",
        },
    ),
}
