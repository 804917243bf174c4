"""Lab 2: one goal, with equal and with unequal tolerances."""

from dataclasses import replace
from typing import Any

import numpy as np

from ..._checks import Floats
from ..._display import Summary, rounded
from ...model.crisp import CrispModel
from ...model.fuzzy import FuzzyModel
from ..draws import Draws
from .task import LabTask, Row


class Lab2(LabTask):
    """`model` has one percentage for every tolerance, and `unequal_model` has another for each price."""

    lab = "lab2"
    rubric = (
        Row("equal", 1, "α and the fuzzy cost with equal tolerances", {
            "equal_alpha": "the best α",
            "equal_fuzzy_cost": "dollars a year",
        }),
        Row("unequal", 2, "α, the cost at the stated prices, and the lot that changes most, with unequal tolerances", {
            "unequal_alpha": "the best α",
            "stated_cost": "of that plan, in dollars a year",
            "most_moved_part": "the number of the part whose lot changes by the largest percentage",
            "its_new_lot": "units",
        }),
        Row(
            "prediction", 2,
            "your prediction in question 1, with its calculation",
            for_full_marks="one point each for: α and the fuzzy cost found by hand; no lot changes, because all prices"
            " fall by the same factor",
        ),
        Row(
            "reasons", 2,
            "why each lot changes as it does in question 2",
            for_full_marks="one point each for: the changes that follow from the ratio of the two prices; the others, "
            "from an edge of the box, the common period or eq. 7",
        ),
        Row(
            "report", 3,
            "your report to the manager in question 3",
            for_full_marks="one point each for: the cost at the stated prices; no claim that the fuzzy cost is a "
            "saving; α as a degree of satisfaction, and not a probability",
        ),
    )  # fmt: skip

    def _draw(self, draws: Draws) -> None:
        while True:
            self.problem = plant = draws.plant(6, draws.whole(35, 80))
            self._crisp = CrispModel(plant).solve_exact()
            self._percent, overrun = draws.whole(15, 35), draws.whole(8, 25)
            saving = (self._percent + overrun) * draws.whole(15, 60) / 100
            self._unequal = np.array([[5 * draws.whole(0, 12) for _ in range(6)] for _ in range(2)])
            self.model = FuzzyModel(
                plant,
                setup_tolerance=plant.setup_cost * self._percent / 100,
                holding_tolerance=plant.holding_cost_per_unit_year * self._percent / 100,
                goal=round(self._crisp.annual_cost * (1 - saving / 100), -1),
                goal_tolerance=round(self._crisp.annual_cost * overrun / 100, -1),
            )
            if self._unequal.min(axis=0).mean() + overrun < saving + 3:
                continue  # the goal might be out of reach
            setup, holding = self._unequal / 100 * (plant.setup_cost, plant.holding_cost_per_unit_year)
            try:
                self.unequal_model = replace(self.model, setup_tolerance=setup, holding_tolerance=holding)
            except ValueError:
                continue
            second, first = np.sort(abs(self._changes(self.unequal_model.solve_exact().lot_sizes)))[-2:]
            if first > max(3, second + 0.5):  # one lot clearly moves most
                return

    def _changes(self, lots: Floats) -> Floats:
        return 100 * (lots / self._crisp.lot_sizes - 1)

    def _solve(self) -> tuple[dict[str, Any], list[str]]:
        equal, unequal, optimum = self.model.solve_exact(), self.unequal_model.solve_exact(), self._crisp.annual_cost
        changes = self._changes(unequal.lot_sizes)
        most = int(abs(changes).argmax())
        answers = {
            "equal_alpha": equal.alpha,
            "equal_fuzzy_cost": equal.fuzzy_cost,
            "unequal_alpha": unequal.alpha,
            "stated_cost": unequal.annual_cost,
            "most_moved_part": self.problem.names[most],
            "its_new_lot": float(unequal.lot_sizes[most]),
        }
        discount, goal, tolerance = optimum * self._percent / 100, self.model.goal, self.model.goal_tolerance
        return answers, [
            f"Equal tolerances change no lot, so the plan costs the crisp {optimum:,.2f} dollars a year, and its whole "
            f"discount is {self._percent} % of that, or {discount:,.2f}.",
            f"α = 1 − ({optimum:,.2f} − {goal:,.0f}) / ({discount:,.2f} + {tolerance:,.0f}) = {equal.alpha:.4f}, "
            f"where the fuzzy cost is {equal.fuzzy_cost:,.2f}.",
            f"With the unequal tolerances, α = {unequal.alpha:.4f}. The plan costs {unequal.annual_cost:,.2f} at the "
            f"stated prices, and its multipliers are {unequal.k.round(2).tolist()}.",
            f"The lots change by {changes.round(1).tolist()} %. Part {most + 1} changes most, to "
            f"{unequal.lot_sizes[most]:,.0f} units: its tolerances are {self._unequal[0, most]} % for the setup cost "
            f"and {self._unequal[1, most]} % for the holding cost.",
        ]

    def _notes(self) -> list[str]:
        return [
            f"The crisp optimum is ${self._crisp.annual_cost:,.2f} a year. {self.model._summary().notes[0]}",
            f"In the first model, every price has a tolerance of {self._percent} %. The second has those in the table.",
        ]

    def _summary(self) -> Summary:
        columns = {
            "item": self.problem.names,
            "crisp k": rounded(self._crisp.k, ".2f"),
            "highest k": rounded(self.model.box.k_upper, "g"),
            "crisp lot (units)": rounded(self._crisp.lot_sizes, ",.0f"),
            "setup tolerance (%)": rounded(self._unequal[0], "d"),
            "holding tolerance (%)": rounded(self._unequal[1], "d"),
        }
        return replace(super()._summary(), columns=columns)
