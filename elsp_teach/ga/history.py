"""Keep what each generation of a search was like, and turn that into a record for each run."""

from collections.abc import Callable

import numpy as np

from .._checks import Floats, frozen
from .result import Population, Run


class History:
    """Each array has a row for each generation, and a column for each run."""

    def __init__(self, generations: int, runs: int, members: int, variables: int) -> None:
        self.recorded = 0
        self.genes, self.means = np.empty((2, generations + 1, runs, variables))
        self.objective, self.violation, self.squares = np.empty((3, generations + 1, runs))
        self.weights = np.full(members, 1 / members)

    def progress(self) -> float:
        """The share of the generations that have been bred. The random first population is not one of them."""
        return (self.recorded - 1) / (len(self.genes) - 1)

    def add(self, population: Population) -> None:
        now = self.recorded
        self.genes[now], self.objective[now], self.violation[now] = population.best
        all_genes = population.genes.reshape(len(population.genes), -1)
        self.means[now] = self.weights @ population.genes  # np.std here would slow the search by a fifth
        self.squares[now] = np.vecdot(all_genes, all_genes)
        self.recorded += 1

    def runs(self, decode: Callable[[Floats], Floats]) -> tuple[Run, ...]:
        mean_square = self.squares / (len(self.weights) * self.means.shape[-1])
        variance = mean_square - (self.means**2).mean(axis=-1)
        spread = np.sqrt(np.where(variance > 1e-14, variance, 0))  # anything less is rounding
        records = decode(self.genes), self.objective, self.violation, spread
        return tuple(Run(*(frozen(record[:, run]) for record in records)) for run in range(spread.shape[1]))
