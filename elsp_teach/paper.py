"""The paper's ten cases and its printed tables. Printed numbers are for comparison; no solver reads them."""

import inspect
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _checks, _shipped, ga
from ._checks import Floats, InputError
from ._display import Shown, Summary, rounded
from .ga import chance, loop, operators, result, search
from .membership import linear
from .model import budget, constraints, equations, independent
from .model.box import Box, cycle_ratios, period_and_bounds
from .model.crisp import CrispModel
from .model.fuzzy import FuzzyModel
from .model.problem import Problem, bomberger

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["LEVELS", "case", "source", "table"]

_FILES = {
    1: "table1_bomberger.csv",
    2: "table2_results.csv",
    3: "table3_goals.csv",
    4: "table4_settings.csv",
    5: "table5_comparison.csv",
}
_DEMAND_FACTORS = {int(row["level"]): float(row["demand_factor"]) for row in _shipped.rows("demand_levels.csv")}
_BORROWED_SETTINGS = {44: 50, 70: 75}  # Table 4 has no row for 44 % or 70 %, and one for a 75 % that is never solved
_K_COLUMNS = [f"k{part}" for part in range(1, 11)]

LEVELS = tuple(_DEMAND_FACTORS)
"""The ten levels of utilization, in whole percent."""


_TIME_LIMIT: list[Callable[..., Any]] = [equations.busy_days, constraints.MachineTime.sides, equations.excess]
_BUDGET: list[Callable[..., Any]] = [budget.budget_sides, linear.AtLeast.inverse, linear.AtMost.inverse]
_SOURCES: dict[str, list[Callable[..., Any]]] = {
    "eq. 1": [equations.total_cost],
    "eq. 2": _TIME_LIMIT,
    "steps 1-3": [independent.best_cycles, period_and_bounds, cycle_ratios],
    "eq. 3": [linear.grade_at_most],
    "eq. 4": [linear.AtMost.inverse],
    "eq. 5": [linear.grade_at_least, linear.AtLeast.inverse],
    "eq. 6": _BUDGET,
    "eq. 7": _TIME_LIMIT,
    "eq. 8": [FuzzyModel.evaluate, FuzzyModel._constraints, constraints.violation],
    "eq. 9": [search.decode],
    "eq. 10": [operators.first_wins],
    "eq. 11": [operators.spread, operators.power],
    "eq. 12": [operators.children],
    "eq. 14": [operators.step],
    "eq. 15": [operators.mutated],
    "Figure 1": [
        loop.generations,
        loop.reproduction,
        loop.crossover,
        loop.mutation,
        chance.rare_events,
        loop.Operators,
        result.Best,
        result.Population,
        result.best_index,
    ],
}


def source(name: str) -> str:
    """The package's own code for a part of the paper, such as "eq. 6" or "Figure 1". Show it with `print`."""
    if name not in tuple(_SOURCES):
        raise InputError(f"The package has no code for {name!r}. Choose one of: {', '.join(_SOURCES)}.")
    return "\n\n".join(_code_of(function) for function in _SOURCES[name]).rstrip()


def _code_of(function: Callable[..., Any]) -> str:
    code = textwrap.dedent(inspect.getsource(function))
    class_name, _, _ = function.__qualname__.rpartition(".")
    if class_name:
        return f"# In the class {class_name}:\n{code}"
    return code


def table(number: int) -> "pd.DataFrame":
    """Table 1, 2, 3, 4 or 5 as printed, misprints included. Its index is the part (Table 1) or the level."""
    import pandas as pd  # here, because the cases must work with NumPy alone

    if number not in tuple(_FILES):
        raise InputError(f"The paper has no Table {number!r}. Choose 1, 2, 3, 4 or 5.")
    return pd.read_csv(_shipped.folder("data") / _FILES[number], index_col=0)


@dataclass(frozen=True, eq=False, repr=False)
class Printed(Shown):
    """One row of Table 2."""

    crisp_cost: float
    crisp_period_days: float
    crisp_k: Floats
    fuzzy_cost: float
    fuzzy_period_days: float
    fuzzy_k: Floats
    alpha: float

    def _summary(self) -> Summary:
        return Summary(
            "As printed in Table 2",
            [
                f"Crisp: ${self.crisp_cost:,.2f} a year, T = {self.crisp_period_days:.2f} days.",
                f"Fuzzy: ${self.fuzzy_cost:,.2f} a year, T = {self.fuzzy_period_days:.2f} days, α = {self.alpha:.4f}.",
            ],
            {
                "item": _checks.numbered(len(self.crisp_k)),
                "crisp k": rounded(self.crisp_k, ".2f"),
                "fuzzy k": rounded(self.fuzzy_k, ".2f"),
            },
        )


@dataclass(frozen=True, eq=False, repr=False)
class Case(Shown):
    """Bomberger's press at one level: the inferred box, Table 4's settings, both models and the printed results."""

    level: int
    problem: Problem
    box: Box
    settings: ga.Settings
    crisp: CrispModel
    fuzzy: FuzzyModel
    printed: Printed

    def _summary(self) -> Summary:
        row, settings = _BORROWED_SETTINGS.get(self.level), self.settings
        source = f"Table 4's row for {row} %, as it has none for this level" if row else "Table 4"
        return Summary(
            f"The paper's case at {self.level} % utilization",
            [
                *self.fuzzy._summary().notes,
                f"GA settings ({source}): population {settings.population}, {settings.generations} generations, "
                f"crossover {settings.crossover_probability:g}, mutation {settings.mutation_probability:g}.",
                "The search box is inferred from Table 2; the paper does not state it.",
            ],
        )


def case(level: int) -> Case:
    """The case at one of `LEVELS`.

    >>> case(88).printed.alpha
    0.9855
    """
    if level not in LEVELS:
        raise InputError(f"The paper has no case at level {level!r}. Choose one of {', '.join(map(str, LEVELS))}.")
    return _case(int(level))


@cache
def _case(level: int) -> Case:
    problem, box = bomberger().scaled(_DEMAND_FACTORS[level]), _inferred_box()
    (goal,) = _rows(3, level)
    (row,) = _rows(4, _BORROWED_SETTINGS.get(level, level))
    settings = ga.Settings(
        int(row["population"]),
        int(row["generations"]),
        float(row["crossover_probability"]),
        float(row["mutation_probability"]),
    )
    fuzzy = FuzzyModel(
        problem,
        box,
        setup_tolerance=_shipped.column("price_tolerances.csv", "setup_tolerance"),
        holding_tolerance=_shipped.column("price_tolerances.csv", "holding_tolerance"),
        goal=float(goal["goal"]),
        goal_tolerance=float(goal["goal_tolerance"]),
    )
    crisp_row, fuzzy_row = _rows(2, level)
    printed = Printed(*_printed_plan(crisp_row), *_printed_plan(fuzzy_row), float(fuzzy_row["alpha"]))
    return Case(level, problem, box, settings, CrispModel(problem, box), fuzzy, printed)


def _rows(number: int, level: int) -> list[dict[str, str]]:
    return [row for row in _shipped.rows(_FILES[number]) if int(row["level"]) == level]


def _printed_plan(row: dict[str, str]) -> tuple[float, float, Floats]:
    return float(row["annual_cost"]), float(row["period_days"]), _checks.frozen([row[name] for name in _K_COLUMNS])


def _inferred_box() -> Box:
    """The whole numbers around each k column of Table 2, and the round range that holds all its periods."""
    k = np.transpose([_shipped.column(_FILES[2], name) for name in _K_COLUMNS])
    lower = np.maximum(np.floor(k.min(axis=0)), 0.01)  # k = 0 would divide by zero
    return Box(lower, np.ceil(k.max(axis=0)), period_days=(30, 50))
