"""What a user chooses about a search."""

from dataclasses import dataclass, field

from .. import _checks
from .operators import SBX, PolynomialMutation, tournament
from .signatures import Cross, Mutate, Select, require_operator


@dataclass(frozen=True)
class Settings:
    """The GA's parameters and operators. The defaults are the paper's for 88 % utilization.

    `crossover_probability` is for each pair of parents, and `mutation_probability` for each gene. With `elitism`, which
    the paper does not use, the best member of each generation passes into the next unchanged.

    An operator of your own works on flat arrays, and takes all its random numbers from `rng`:

    - `select(objective, violation, rng)` gets one population's scores, and returns a member's index for each place;
    - `cross(a, b, rng)` gets two chromosomes, and returns two children;
    - `mutate(genes, rng)` gets just the genes that were picked for mutation, and returns a new value for each.

    An operator with a further argument `progress` is told the share of the generations that have been bred, from 0.
    """

    population: int = 110
    generations: int = 250
    crossover_probability: float = 0.905
    mutation_probability: float = 0.05
    elitism: bool = False
    select: Select = tournament
    cross: Cross = field(default=SBX(index=2))
    mutate: Mutate = field(default=PolynomialMutation(index=100))

    def __post_init__(self) -> None:
        _checks.store(
            self,
            population=_checks.whole("population", self.population, low=2),
            generations=_checks.whole("generations", self.generations, low=1),
            crossover_probability=_checks.number("crossover_probability", self.crossover_probability, high=1),
            mutation_probability=_checks.number("mutation_probability", self.mutation_probability, high=1),
            elitism=_checks.flag("elitism", self.elitism),
        )
        require_operator("select", self.select)
        require_operator("cross", self.cross)
        require_operator("mutate", self.mutate)
