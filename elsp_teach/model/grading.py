"""The α of a schedule that can run, in the paper's reading of the tolerances and in the cautious one."""

from dataclasses import dataclass
from typing import Protocol, runtime_checkable

import numpy as np

from .._checks import Floats, InputError
from .._display import Shown, Summary
from ..membership.linear import Membership
from ..membership.shapes import Shape
from .budget import best_alpha, price_membership
from .equations import excess
from .problem import Problem


@runtime_checkable
class Runnable(Protocol):
    """What is needed of a `Schedule`."""

    @property
    def problem(self) -> Problem: ...

    @property
    def annual_cost(self) -> float: ...

    @property
    def setups_per_year(self) -> Floats: ...

    @property
    def mean_stock(self) -> Floats: ...


@dataclass(frozen=True, repr=False)
class Grades(Shown):
    """A schedule's α under both readings: `hopeful` is the paper's, and `cautious` guards against price rises."""

    annual_cost: float
    hopeful: float
    cautious: float
    notes: tuple[str, ...]

    def _summary(self) -> Summary:
        headline = f"${self.annual_cost:,.2f} a year: hopeful α = {self.hopeful:.4f}, cautious α = {self.cautious:.4f}"
        return Summary(headline, self.notes)


def grade_schedule(
    schedule: Runnable, problem: Problem, rises: tuple[Floats, Floats], price_shape: Shape, goal: Membership
) -> Grades:
    """`rises` holds the tolerances of the setup costs and of the holding costs."""
    if not isinstance(schedule, Runnable):
        raise InputError(f"schedule has the type {type(schedule).__name__}. Give a Schedule.")
    if schedule.problem != problem:
        raise InputError("The schedule is for another problem than the model's. Build it from model.problem.")
    # A cautious model's tolerance may exceed its price, but no price can fall below 0.
    falls = np.minimum(rises, (problem.setup_cost, problem.holding_cost_per_unit_year))
    alphas, notes = [], []
    for name, (setup, holding) in ("hopeful", falls), ("cautious", rises):
        tolerance = float(setup @ schedule.setups_per_year + holding @ schedule.mean_stock)
        cost = price_membership(schedule.annual_cost, tolerance, price_shape, cautious=name == "cautious")
        alphas.append(float(best_alpha(cost, goal)))
        if excess(cost.inverse(0), goal.inverse(0)) > 0:
            notes.append(
                f"In the {name} reading it is over budget even at α = 0: it costs "
                f"${cost.inverse(0):,.0f} there, and ${goal.inverse(0):,.0f} is allowed."
            )
    return Grades(schedule.annual_cost, alphas[0], alphas[1], tuple(notes))
