"""Checks for lesson 16."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from .._checks import Floats
from ..membership.linear import AtLeast, AtMost
from ..membership.shapes import LINEAR
from ..model.decision import FuzzyDecision
from ..model.limits import Limit
from ..model.problem import bomberger
from .answers import as_numbers, call, show
from .draws import Draws
from .kinds import Choice, Exercise, Formula, Judged, Numbers
from .precision import agrees
from .verdict import NotYet

PRESS = bomberger().scaled(3)
STORE = AtMost(70_000, 40_000)
PLANS = [(np.arange(1.0, 11), 20.0), (np.array([2.6, 1.1, 1.3, 1, 1.7, 3.2, 6.8, 1, 1.8, 1]), 30.5), (np.ones(10), 9.0)]

NO_LIMIT = "Your answer is not a Limit. Make one with elsp.Limit(name, function, membership)."
WRONG_WAY = "Your limit is an AtLeast, so it asks for much stock. A store sets a highest amount."
FAR_END = (
    "Your tolerance is the amount at which the grade reaches 0. A tolerance is the distance from the limit to there."
)
OTHER_ENDS = "Your membership has other ends. Up to which amount is the grade 1, and where does it reach 0?"
CURVED = "Your limit has a curved shape. Leave the shape out, so that the grade falls along a straight line."
NOT_SUMMED = "Your function returns a number for each part. Add them up."


def _space(k: Floats, T: float, drain: float = 1) -> Floats:
    peaks: Floats = PRESS.demand_per_day * k * T * (1 - drain * PRESS.machine_shares)
    return peaks


STORE_MISTAKES: dict[str, Callable[[Floats, float], Any]] = {
    "You add up the lots. Customers take some of a lot while it is made, so its peak is lower.": lambda k, T: _space(
        k, T, drain=0
    ).sum(),
    "You add up the mean stocks. A shelf must hold the peak.": lambda k, T: _space(k, T).sum() / 2,
    "You leave out T. A part's cycle is its multiplier times T.": lambda k, T: _space(k, 1).sum(),
    "You take the highest peak alone. Every part has a shelf of its own.": lambda k, T: _space(k, T).max(),
}


def _judge_store(answer: Any) -> None:
    if not isinstance(answer, Limit):
        raise NotYet(NO_LIMIT)
    found = [call(answer.amount, {"k": k, "T": np.float64(T)}) for k, T in PLANS]
    if np.size(found[0]) == len(PRESS.names):
        raise NotYet(NOT_SUMMED)
    for diagnosis, mistake in STORE_MISTAKES.items():
        if agrees(found, [mistake(k, T) for k, T in PLANS]):
            raise NotYet(diagnosis)
    for amount, (k, T) in zip(found, PLANS, strict=True):
        if not agrees(amount, _space(k, T).sum()):
            wanted = show(_space(k, T).sum())
            raise NotYet(f"For k={show(k)}, T={T:g} your function returns {show(amount)}, and {wanted} was expected.")
    if isinstance(answer.membership, AtLeast):
        raise NotYet(WRONG_WAY)
    if answer.membership == AtMost(STORE.limit, STORE.limit + STORE.tolerance):
        raise NotYet(FAR_END)
    if answer.membership != STORE:
        raise NotYet(OTHER_ENDS)
    if answer.shape != LINEAR:
        raise NotYet(CURVED)


def _guided_scores(used: Floats) -> tuple[float, float]:
    return -float(np.clip(1 - used.max(), 0, 1)), _past(used, 1).sum()


def _past(used: Floats, share: float) -> Floats:
    return np.maximum(used - share, 0)


def _random_shares(draws: Draws) -> tuple[Any, ...]:
    return (draws.reals(draws.whole(1, 5), -1, 2),)


SIDES = 0.5, 3
TANKS = [(1.9, 1), (1.6, 1.3), (2.2, 0.75), (1.75, 1.25), (1, 1.9), (2.5, 1.1), (2, 1.6), (0.7, 0.9)]
NO_DECISION = "Your answer is not a FuzzyDecision. Make one with elsp.FuzzyDecision(lower, upper, limits)."
OTHER_BOUNDS = "Your bounds are not those of the question. Give two lower bounds, and then two upper bounds."
TWO_LIMITS = "You need two limits: one for what the tank holds, and one for its steel."
ENOUGH, LITTLE_STEEL = AtLeast(4, 1), AtMost(10, 3)


def _tank(
    side: float, height: float, *, floors: int = 1, walls: int = 4, volume: Any = ENOUGH, steel: Any = LITTLE_STEEL
) -> list[float]:
    """The two grades, in rising order. The defaults are right, and each argument is a slip."""
    return sorted([volume.grade(side**2 * height), steel.grade(floors * side**2 + walls * side * height)])


TANK_MISTAKES: dict[str, Callable[[float, float], list[float]]] = {
    "You read the height first. The question has x[0] as the side.": lambda side, height: _tank(height, side),
    "You count a lid. This tank is open.": lambda *x: _tank(*x, floors=2),
    "You count the walls alone. The floor is steel too.": lambda *x: _tank(*x, floors=0),
    "You count one wall. The tank has four.": lambda *x: _tank(*x, walls=1),
    "You limit the volume from above. Is a larger tank worse?": lambda *x: _tank(*x, volume=AtMost(4, 1)),
    "Your tolerances are the amounts whose grades are 0. A tolerance is the distance from the limit to there.": (
        lambda *x: _tank(*x, volume=AtLeast(4, 3), steel=AtMost(10, 13))
    ),
    "Your limit for the volume is the amount whose grade is 0. AtLeast takes the amount whose grade is 1.": (
        lambda *x: _tank(*x, volume=AtLeast(3, 1))
    ),
}


def _judge_tank(answer: Any) -> None:
    if not isinstance(answer, FuzzyDecision):
        raise NotYet(NO_DECISION)
    if [answer.lower.tolist(), answer.upper.tolist()] != [[end, end] for end in SIDES]:
        raise NotYet(OTHER_BOUNDS)
    if len(answer.limits) != 2:
        raise NotYet(TWO_LIMITS)
    found = np.array([sorted(answer.plan(x).grades.values()) for x in TANKS])
    for diagnosis, mistake in TANK_MISTAKES.items():
        if np.allclose(found, [mistake(*x) for x in TANKS]):
            raise NotYet(diagnosis)
    for grades, (side, height) in zip(found, TANKS, strict=True):
        if not np.allclose(grades, _tank(side, height)):
            own, volume, steel = answer.plan([side, height]), side**2 * height, side**2 + 4 * side * height
            said = [
                f"{name!r} the amount {own.amounts[name]:.4g} and the grade {own.grades[name]:.3g}"
                for name in own.grades
            ]
            raise NotYet(
                f"For a side of {side:g} m and a height of {height:g} m, you give {said[0]}, and {said[1]}. "
                f"A volume of {volume:.4g} m³ with the grade {ENOUGH.grade(volume):.3g}, and {steel:.4g} m² of steel "
                f"with the grade {LITTLE_STEEL.grade(steel):.3g}, were expected."
            )


USES, AVAILABLE, EXTRA = np.array([[8.0, 2], [3, 6]]), np.array([96.0, 120]), np.array([14.0, 21])
PROFITS = np.array([900.0, 500])


def _best_profit(extra: Floats | float) -> float:
    """The dairy's best plan uses up both its milk and its labour."""
    return float(PROFITS @ np.linalg.solve(USES, AVAILABLE + extra))


def werners_goal() -> Judged:
    low, high = _best_profit(0), _best_profit(EXTRA)
    only_milk, only_labour = _best_profit(EXTRA * [1, 0]), _best_profit(EXTRA * [0, 1])
    by_hand = Numbers(
        [high, high - low],
        "Every profit between those two needs some of the tolerances.",
        {
            "Your limit is the profit whose grade is 0. AtLeast takes the one whose grade is 1.": [low, high - low],
            "Your tolerance is the lower profit itself. A tolerance is the distance between the two.": [high, low],
            "Those are the tonnes where the lines cross. Now work out the profit there.": [
                *np.linalg.solve(USES, AVAILABLE + EXTRA)
            ],
            "You add the tolerance of the milk alone. Add that of the labour too.": [only_milk, only_milk - low],
            "You add the tolerance of the labour alone. Add that of the milk too.": [only_labour, only_labour - low],
        },
        unit="dollars",
    )
    return Judged(by_hand.judge, by_hand.praise, list(by_hand.mistakes))


THREE_ROWS = "Your answer must be a list of three rows, and each row a list of four numbers."
LOW, HIGH = _best_profit(0), _best_profit(EXTRA)
MILK, LABOUR = np.column_stack([USES, EXTRA, AVAILABLE + EXTRA])
PROFIT = np.array([*-PROFITS, HIGH - LOW, -LOW])
ROW_MISTAKES: Mapping[str, Floats] = {
    "Your row for the labour ends with the limit alone. At α = 0 the whole tolerance may be used too.": np.array(
        [*LABOUR[:3], AVAILABLE[1]]
    ),
    "Your row for the labour has a negative number for α. A higher α must leave fewer hours.": LABOUR * [1, 1, -1, 1],
    "Your row for the profit says ≥, and every row must say ≤. Multiply it by −1.": -PROFIT,
    "Your row for the profit has a negative number for α. A higher α must ask for more profit.": PROFIT * [1, 1, -1, 1],
    "Your row for the profit asks for the whole goal even at α = 0.": np.array([*PROFIT[:3], -HIGH]),
    "Your row for the profit sets a highest profit. The goal is a lowest one.": PROFIT * [-1, -1, 1, -1],
}


def _judge_rows(answer: Any) -> None:
    rows = as_numbers(answer)
    if rows is None or rows.shape != (3, 4) or not rows.any(axis=1).all():
        raise NotYet(THREE_ROWS)

    def has(wanted: Floats) -> bool:
        """In any place, and multiplied by any positive number."""
        return any(np.allclose(row / abs(row).max(), wanted / abs(wanted).max(), rtol=1e-3, atol=0) for row in rows)

    for diagnosis, mistake in ROW_MISTAKES.items():
        if has(mistake):
            raise NotYet(diagnosis)
    for name, row in ("milk", MILK), ("labour", LABOUR), ("profit", PROFIT):
        if not has(row):
            raise NotYet(f"You have no row for the {name}. Write its inequality, and move the term with α to the left.")


EXERCISES: dict[str, Exercise] = {
    "store-limit": Judged(
        _judge_store,
        "That one statement gives the GA its violation, and gives every plan its grade.",
        [NO_LIMIT, NOT_SUMMED, *STORE_MISTAKES, WRONG_WAY, FAR_END, OTHER_ENDS, CURVED],
    ),
    "guided-scores": Formula(
        _guided_scores,
        [([0.2, 0.7],), ([3.0, -0.5],), ([1.5, 0.4, 2.25],), ([-0.3, -0.8],), ([1.0, 0.1],), ([0.35, 0.9, -2],)],
        "A point with the grade 0 now knows how far it is from a better one.",
        {
            "Your violation is always 0, so all points with the grade 0 are still equal.": lambda used: (
                _guided_scores(used)[0],
                0,
            ),
            "You return α itself. The GA minimises, so it would look for the worst point.": lambda used: (
                -_guided_scores(used)[0],
                _guided_scores(used)[1],
            ),
            "You count every use of a tolerance as a violation. Only what lies past the whole tolerance is one.": (
                lambda used: (_guided_scores(used)[0], _past(used, 0).sum())
            ),
            "Your violation is that of the worst limit alone. Add up those of all limits.": lambda used: (
                _guided_scores(used)[0],
                _past(used, 1).max(),
            ),
            "You let a limit with room to spare cancel one that is broken. Count it as 0.": lambda used: (
                _guided_scores(used)[0],
                max((used - 1).sum(), 0),
            ),
            "Your α can lie below 0 or above 1. Keep it between them.": lambda used: (
                used.max() - 1,
                _guided_scores(used)[1],
            ),
            "You take the highest grade. A point is only as good as its lowest.": lambda used: (
                -np.clip(1 - used.min(), 0, 1),
                _guided_scores(used)[1],
            ),
        },
        random_case=_random_shares,
    ),
    "open-tank": Judged(
        _judge_tank,
        "You went from sentences to variables, bounds and limits.",
        [NO_DECISION, OTHER_BOUNDS, TWO_LIMITS, *TANK_MISTAKES],
    ),
    "werners-goal": werners_goal(),
    "zimmermann-rows": Judged(_judge_rows, "That is an ordinary linear program.", [THREE_ROWS, *ROW_MISTAKES]),
    "agreeing-runs": Choice(
        "b",
        "A plan that was found proves that its α can be reached, and nothing more.",
        {
            "a": "You take agreement for proof. In the last figure, where did most of the GA's runs end?",
            "c": "You carry a gap from one problem to another. What happened to the gap as the linear program grew?",
        },
    ),
}
