"""Checks for lesson 05."""

import math
from functools import partial
from typing import Any

from ..model import costs
from ..model.examples import LID_AND_TRAY
from .draws import Draws
from .kinds import Choice, Exercise, Formula, Number


def _plan_alpha(
    cost: float, discount: float, goal: float, goal_tolerance: float, low: float = 0, high: float = 1
) -> float:
    return min(high, max(low, 1 - (cost - goal) / (discount + goal_tolerance)))


def over_budget(alpha: float, crisp_cost: float, price_tolerance: float, goal: float, tolerance: float) -> Number:
    """One price of each part may fall by the share `price_tolerance`."""

    def least_cost(price_fall: float) -> float:
        return crisp_cost * math.sqrt(1 - price_fall)

    used = 1 - alpha
    fall = used * price_tolerance
    least = least_cost(fall)
    allowed = goal + used * tolerance
    with_alpha_as_share = least_cost(alpha * price_tolerance) - (goal + alpha * tolerance)
    whole_price = least_cost(used) - allowed
    without_root = crisp_cost * (1 - fall) - allowed
    return Number(
        least - allowed,
        f"The cost is too high, so α = {alpha:g} cannot be reached, and the best α lies below it.",
        {
            "You use the share α of each tolerance instead of 1 − α.": with_alpha_as_share,
            "Your answer has the opposite sign. Subtract the allowed cost from the least cost.": allowed - least,
            "You compare with the goal itself. The allowed cost rises too, by its share of the tolerance.": least
            - goal,
            "You use the crisp cost. The prices fall too, so the least cost is lower.": crisp_cost - allowed,
            "You let both of each part's prices fall. With one, the cost falls with the square root.": without_root,
            "You let a price fall by the share 1 − α of itself. How large is its tolerance?": whole_price,
            "That is the least cost itself. How far above the allowed cost is it?": least,
        },
        unit="dollars a year",
    )


def coupled_lot(factor: float) -> Number:
    """The tray's lot on a common cycle, when the lid's setup cost is multiplied by `factor`."""
    (lid_setups, tray_setups), (lid_stock, tray_stock) = costs.rates(LID_AND_TRAY)
    lid_demand, tray_demand = LID_AND_TRAY.demand_per_day

    def best_cycle(setups: float, stock: float) -> float:
        return math.sqrt(setups / stock)

    stock = lid_stock + tray_stock
    new_setups = factor * lid_setups + tray_setups
    period = best_cycle(new_setups, stock)
    tray_alone = best_cycle(tray_setups, tray_stock)
    lid_alone = best_cycle(factor * lid_setups, lid_stock)
    unchanged = best_cycle(lid_setups + tray_setups, stock)
    both_fall = best_cycle(factor * (lid_setups + tray_setups), stock)
    return Number(
        tray_demand * period,
        "The tray's prices are the same, but its lot must follow T.",
        {
            "That is the period in days. How many trays do customers take in that time?": period,
            "That is the lid's lot. The question asks for the tray's.": lid_demand * period,
            "That is the tray's best lot alone. Here it must have the same cycle as the lid.": tray_demand * tray_alone,
            "You use the lid's own best cycle. The period depends on the costs of both parts.": tray_demand * lid_alone,
            "That is the lot at the stated prices. A cheaper setup for the lid changes T.": tray_demand * unchanged,
            "You lower both setup costs. Only the lid's falls.": tray_demand * both_fall,
        },
        unit="trays",
    )


def _random_plan(draws: Draws) -> tuple[Any, ...]:
    return draws.real(80, 150), draws.real(0, 20), draws.real(90, 110), draws.real(1, 20)


EXERCISES: dict[str, Exercise] = {
    "over-budget": over_budget(alpha=0.8, crisp_cost=4200, price_tolerance=0.5, goal=3450, tolerance=800),
    "plan-alpha": Formula(
        _plan_alpha,
        [
            *[(5200, 800, 5000, 450), (930, 100, 800, 150), (700, 90, 750, 100), (2600, 200, 2000, 300)],
            *[(410, 0, 400, 40), (410, 40, 400, 0.5), (5600, 800, 5000, 450)],
            *[(cost, 83.7, 512.3, 46.1) for cost in (512.1, 512.3, 512.9, 571.3, 619.9, 641.7, 642.1, 642.9)],
        ],
        "So a plan's α needs no search. Lesson 08 uses that to improve the paper's GA.",
        {
            "That is (1 − α), the share of the tolerances that the plan uses.": lambda *case: 1 - _plan_alpha(*case),
            "You omit the discount. The prices fall too.": lambda c, d, g, p: _plan_alpha(c, 0, g, p),
            "You subtract the discount from the goal's tolerance. Both help to meet the goal.": lambda c, d, g, p: (
                _plan_alpha(c, -d, g, p)
            ),
            "You give 0 to every plan that costs more than the goal plus its tolerance. Its α can still be "
            "above 0, because its prices fall too.": lambda c, d, g, p: 0 if c > g + p else _plan_alpha(c, d, g, p),
            "Your formula is correct, but your α goes below 0 and above 1.": partial(_plan_alpha, low=-1e9, high=1e9),
            "You give more than 1 to a plan that costs less than the goal.": partial(_plan_alpha, high=1e9),
            "You give a negative α to a plan that costs far too much.": partial(_plan_alpha, low=-1e9),
        },
        random_case=_random_plan,
    ),
    "coupled-lot": coupled_lot(factor=0.5),
    "which-tolerances": Choice(
        "c",
        "A lot size follows the ratio of a part's two prices, so unequal tolerances change it most.",
        {
            "a": "That was true while both of a part's prices fell by about the same share. "
            "What happens to their ratio now?",
            "b": "You expect larger lots. Which price may now fall? Does that make it better to have more "
            "setups, or fewer?",
        },
    ),
    "fuzzy-saving": Choice(
        "b",
        "Always compare two plans at the same prices.",
        {
            "a": "You treat the fuzzy cost as money that is spent. Which prices does it use? Will the suppliers "
            "charge those?",
            "c": "You let the prices fall for the fuzzy plan alone. What happens to the cost of the crisp plan? "
            "How different are the two plans?",
        },
    ),
}
