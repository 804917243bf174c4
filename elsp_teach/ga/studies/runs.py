"""What a study or a comparison keeps of the runs of one setting."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..._checks import Floats, Indices, frozen
from ..._display import Shown, Summary, counted
from ..result import Result


@dataclass(frozen=True, eq=False, repr=False)
class Runs(Shown):
    """Arrays with an entry or a row for each run. `best_so_far` and `spread_history` have a column for each generation.

    `evaluations` says how many points one run had scored by the end of each generation.
    """

    x: Floats
    objective: Floats
    violation: Floats
    generation: Indices
    best_so_far: Floats
    spread_history: Floats
    evaluations: Indices

    @classmethod
    def of(cls, search: Result) -> "Runs":
        def each(name: str) -> Floats:
            return frozen([getattr(run, name) for run in search.runs])

        evaluations = search.settings.population * np.arange(1, search.settings.generations + 2)
        final = each("x"), each("objective"), each("violation"), each("generation").astype(np.intp)
        return cls(*final, each("best_so_far"), each("spread_history"), evaluations)

    @property
    def scores(self) -> Floats:
        """Each run's objective, or infinity if it found no feasible point."""
        return np.where(self.violation == 0, self.objective, np.inf)

    @property
    def ranks(self) -> Indices:
        """Each run's place, from 0 for the best."""
        return ranked(self.objective, self.violation)

    @property
    def median(self) -> float:
        """The median of the scores."""
        return float(np.median(self.scores))

    @property
    def feasible_share(self) -> float:
        """The share of the runs that found a feasible point."""
        return float(np.mean(self.violation == 0))

    def _summary(self) -> Summary:
        return Summary(f"{counted(len(self.x), 'run')}: median {self.median:.6g}, {self.feasible_share:.0%} feasible")


def ranked(objective: Floats, violation: Floats) -> Indices:
    """The tournament's order: by violation, and then by objective. Equal results share a rank."""
    _, ranks = np.unique(np.column_stack([violation, objective]), axis=0, return_inverse=True)
    return ranks.ravel()


class RunsByRow(dict[Any, Runs]):
    """pandas copies a table's `attrs` at every step. These arrays never change, so they need no copy."""

    def __deepcopy__(self, _memo: object) -> "RunsByRow":
        return self
