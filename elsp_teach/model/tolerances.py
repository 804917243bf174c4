"""Check the tolerances of the prices. In the paper's reading a price may fall by its tolerance, but never below 0."""

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks
from .._checks import Floats, InputError
from .problem import Problem


def checked_tolerances(problem: Problem, setup: ArrayLike, holding: ArrayLike, cautious: bool) -> tuple[Floats, Floats]:
    return (
        _checked(problem, "setup_tolerance", setup, "setup_cost", cautious),
        _checked(problem, "holding_tolerance", holding, "holding_cost_per_unit_year", cautious),
    )


def _checked(problem: Problem, name: str, values: ArrayLike, price_name: str, cautious: bool) -> Floats:
    tolerance, price = _checks.numbers(name, values, names=problem.names), getattr(problem, price_name)
    if (tolerance > price).any() and not cautious:
        i = np.argmax(tolerance > price)
        raise InputError(
            f"{name} of item {problem.names[i]} is {tolerance[i]:g}, more than its {price_name} of "
            f"{price[i]:g}, so the price could fall below 0. Give a tolerance no larger than the price."
        )
    return tolerance


def share_of_price(problem: Problem, name: str, percent: ArrayLike, cautious: bool) -> Floats | float:
    """`percent` is one number, or one for each item."""
    each = np.iterable(percent) and not isinstance(percent, str)
    found = _checks.numbers(name, percent, names=problem.names) if each else _checks.number(name, percent)
    if np.max(found) > 100 and not cautious:
        raise InputError(
            f"{name} reaches {np.max(found):g}, so a price could fall below 0. "
            "Give 100 at most, or cautious=True for prices that rise."
        )
    return found / 100
