"""Lab 3: the student's own fuzzy GA, against the exact answer."""

from functools import partial
from typing import Any

from ... import ga
from ...model.crisp import CrispModel
from ...model.fuzzy import FuzzyModel
from ...model.independent import independent_solution
from ..answers import as_numbers
from ..draws import Draws
from .task import LabTask, Row

ITEMS, RUNS, NEAR = 8, 10, 0.02
WEAKEST: dict[str, Any] = {"select": partial(ga.tournament, replace=True), "cross": ga.SBX(gene_probability=0.5)}


class Lab3(LabTask):
    """`model` is the fuzzy model to search."""

    lab = "lab3"
    rubric = (
        Row(
            "experiment", 2,
            "your runs for question 1, with a figure that compares each of them with the exact α",
            for_full_marks="one point each for: ten runs of each size, with their own seeds and the student's own "
            "six parts; a figure of every run against the exact α",
            is_code=True,
        ),
        Row("exact", 1, "the exact α and the lower bound", {
            "my_exact_alpha": "the exact best α",
            "lower_bound": "dollars a year",
        }),
        Row("chromosome", 2, f"a feasible chromosome whose α is within {NEAR} of the exact one", {
            "my_chromosome": "the best that your GA found, as a list [k_1, ..., k_8, T, α] with six decimals",
        }),
        Row(
            "setting", 2,
            "your answer to question 2",
            for_full_marks="one point each for: a prediction with a reason; a claim that is no stronger than the "
            "spread of the runs allows",
        ),
        Row(
            "recommendation", 3,
            "your recommendation in question 3: what to make, what it costs, how good that is, "
            "what its α means, and whether the machine can run it without changes",
            for_full_marks="one point each for: the lots, their cost at the stated prices and the bound; α in words;"
            " a warning that the cycles are not yet a timetable",
        ),
    )  # fmt: skip

    def _draw(self, draws: Draws) -> None:
        self.problem = plant = draws.plant(ITEMS, draws.whole(45, 80))
        optimum = CrispModel(plant).solve_exact().annual_cost
        self._percents = setup, holding = draws.whole(20, 50), draws.whole(5, 20)
        overrun = draws.whole(10, 25)
        saving = ((setup + holding) / 2 + overrun) * draws.whole(10, 45) / 100
        self.model = FuzzyModel(
            plant,
            setup_tolerance=plant.setup_cost * setup / 100,
            holding_tolerance=plant.holding_cost_per_unit_year * holding / 100,
            goal=round(optimum * (1 - saving / 100), -1),
            goal_tolerance=round(optimum * overrun / 100, -1),
        )

    def _right(self, name: str) -> Any:
        """A student's check does not wait for the GA runs that the key makes."""
        if name == "lower_bound":
            return independent_solution(self.problem).annual_cost
        return self.model.solve_exact().alpha

    def _solve(self) -> tuple[dict[str, Any], list[str]]:
        exact, bound = self.model.solve_exact(), self._right("lower_bound")
        answers = {"my_exact_alpha": exact.alpha, "lower_bound": bound, "stated_cost": exact.annual_cost}
        steps = [
            f"The exact α is {exact.alpha:.4f}. That plan costs {exact.annual_cost:,.2f} dollars a year at the stated "
            f"prices, and the lower bound is {bound:,.2f}. Its lots are {exact.lot_sizes.round().astype(int).tolist()}."
        ]
        for members in 20, 110:
            ours, weakest = (self._alphas(ga.Settings(members, **operators)) for operators in ({}, WEAKEST))
            answers |= {f"lowest_of_{RUNS}_with_{members}": min(ours), f"highest_of_{RUNS}_with_{members}": max(ours)}
            steps.append(
                f"{RUNS} runs of ours with {members} members end from {min(ours):.4f} to {max(ours):.4f}. With rivals "
                f"drawn with replacement and half the genes crossed, it is {min(weakest):.4f} to {max(weakest):.4f}."
            )
        steps.append(
            "Both forms of the operators are right. A student's median run should lie in the range for their form, or "
            "between the two if they mix the forms. No run can be above the exact α."
        )
        return answers | {"my_chromosome": [*exact.k.tolist(), exact.period_days, exact.alpha]}, steps

    def _alphas(self, settings: ga.Settings) -> list[float]:
        search = ga.minimize(self.model.evaluate, self.model.lower, self.model.upper, settings, runs=RUNS)
        return [-run.objective if run.feasible else 0.0 for run in search.runs]

    def _fault(self, name: str, given: Any) -> str:
        if name != "my_chromosome":
            return super()._fault(name, given)
        x = as_numbers(given)
        if x is None or x.shape != (ITEMS + 2,):
            return f"must be a list of {ITEMS + 2} numbers"
        if not ((x >= self.model.lower - 1e-6) & (x <= self.model.upper + 1e-6)).all():
            return "lies outside the box. Give the decoded variables, and not the genes"
        if self.model.evaluate(x.clip(self.model.lower, self.model.upper))[1] > 1e-4:  # allows for its rounding
            return "is not feasible"
        return "" if x[-1] > self._right("my_exact_alpha") - NEAR else f"is more than {NEAR} below the exact α"

    def _notes(self) -> list[str]:
        setup, holding = self._percents
        return [
            self.model._summary().notes[0],
            f"Each setup cost has a tolerance of {setup} %, and each holding cost one of {holding} %.",
        ]
