"""What a search found, and how it got there."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .._checks import Floats, Indices, frozen
from .._display import Shown, Summary
from .settings import Settings


def best_index(objective: Floats, violation: Floats) -> Indices:
    """Where the best entry of each row is, by the tournament's rules: least violation, then least objective."""
    contender = violation == violation.min(axis=-1, keepdims=True)
    finite = np.minimum(objective, 1e308)  # so that a contender always beats the infinity given to the rest
    best: Indices = np.where(contender, finite, np.inf).argmin(axis=-1)
    return best


class Best(NamedTuple):
    genes: Floats
    objective: Floats
    violation: Floats


@dataclass
class Population:
    """One generation of every run, with each member's two scores."""

    genes: Floats
    objective: Floats
    violation: Floats

    def copies_of(self, members: Indices) -> Floats:
        """The chromosomes of these members. Each row of `members` counts within its own run."""
        runs, size, variables = self.genes.shape
        first_of_run = size * np.arange(runs)[:, None]
        copies: Floats = self.genes.reshape(-1, variables).take(first_of_run + members, axis=0)
        return copies

    @cached_property
    def best(self) -> Best:
        place = np.arange(len(self.genes)), best_index(self.objective, self.violation)
        return Best(self.genes[place], self.objective[place], self.violation[place])


@dataclass(frozen=True, eq=False, repr=False)
class Run(Shown):
    """One run. Its history holds the best member of each generation, from the random generation 0 on.

    `spread_history` says how varied each generation was: the root mean square distance of a gene from that gene's mean.
    It is about 0.29 in a random population, and 0 if all members are equal.
    """

    x_history: Floats
    objective_history: Floats
    violation_history: Floats
    spread_history: Floats

    @cached_property
    def generation(self) -> int:
        """The generation in which the best member first appeared."""
        return int(best_index(self.objective_history, self.violation_history))

    @property
    def x(self) -> Floats:
        """The variables of the best member."""
        return frozen(self.x_history[self.generation])

    @property
    def objective(self) -> float:
        """The best member's objective."""
        return float(self.objective_history[self.generation])

    @property
    def violation(self) -> float:
        """The best member's violation."""
        return float(self.violation_history[self.generation])

    @property
    def feasible(self) -> bool:
        """Whether the best member meets every constraint."""
        return self.violation == 0

    @property
    def best_so_far(self) -> Floats:
        """The least feasible objective up to each generation: infinity until the first feasible member appears."""
        return np.minimum.accumulate(np.where(self.violation_history == 0, self.objective_history, np.inf))

    def _summary(self) -> Summary:
        verdict = "Feasible" if self.feasible else f"NOT FEASIBLE (violation {self.violation:.3g})"
        return Summary(f"{verdict}: objective {self.objective:.6g}, found in generation {self.generation}")


@dataclass(frozen=True, eq=False, repr=False)
class Result(Shown):
    """Every run of a search. Its best member is the best that any run saw in any generation."""

    runs: tuple[Run, ...]
    settings: Settings

    @cached_property
    def best(self) -> Run:
        """The run with the least violation, and among those the least objective."""
        return min(self.runs, key=lambda run: (run.violation, run.objective))

    @property
    def x(self) -> Floats:
        """The variables of the best member."""
        return self.best.x

    @property
    def objective(self) -> float:
        """The best member's objective."""
        return self.best.objective

    @property
    def violation(self) -> float:
        """The best member's violation."""
        return self.best.violation

    @property
    def feasible(self) -> bool:
        """Whether the best member meets every constraint."""
        return self.best.feasible

    def _summary(self) -> Summary:
        found = sum(run.feasible for run in self.runs)
        note = f"Runs that found a feasible point: {found} of {len(self.runs)}."
        advice = [] if found else ["This point breaks the constraints least. Try more members or more generations."]
        columns = {"variable": [f"x[{i}]" for i in range(len(self.x))], "value": [f"{x:.4g}" for x in self.x]}
        return Summary(self.best._summary().headline, [note, *advice], columns)
