"""The paper's Figure 1. All runs advance together, so `genes` has the shape (runs, population, variables)."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from numpy.random import Generator

from .._checks import Floats, Indices
from .chance import rare_events
from .result import Population
from .settings import Settings


class Operators(NamedTuple):
    """The three operators of section 3.3 (eq. 10, 11–12 and 14–15), each of which works on all runs at once."""

    select: Callable[[Floats, Floats, Generator], Indices]
    cross: Callable[[Floats, Floats, Generator], tuple[Floats, Floats]]
    mutate: Callable[[Floats, Generator], Floats]


def generations(
    genes: Floats, evaluate: Callable[[Floats], Population], operators: Operators, settings: Settings, rng: Generator
) -> Iterator[Population]:
    """Figure 1: start from random `genes`, and hand over each population as soon as it is evaluated."""
    population = evaluate(genes)
    yield population
    for _ in range(settings.generations):
        pool = reproduction(population, operators, rng)
        crossover(pool, operators, settings.crossover_probability, rng)
        mutation(pool, operators, settings.mutation_probability, rng)
        if settings.elitism:  # not in the paper
            pool[:, 0] = population.best.genes
        population = evaluate(pool)
        yield population


def reproduction(population: Population, operators: Operators, rng: Generator) -> Floats:
    """The mating pool: a copy of each tournament's winner."""
    winners = operators.select(population.objective, population.violation, rng)
    return population.copies_of(winners)


def crossover(pool: Floats, operators: Operators, p_c: float, rng: Generator) -> None:
    """Each pair of neighbours is replaced by its children, with the probability p_c. An odd last member has no pair."""
    first, second = pool[:, 0:-1:2], pool[:, 1::2]
    chosen = rng.random(first.shape[:2]) < p_c
    first[chosen], second[chosen] = operators.cross(first[chosen], second[chosen], rng)


def mutation(pool: Floats, operators: Operators, p_m: float, rng: Generator) -> None:
    """Each gene is mutated, with the probability p_m."""
    chosen = rare_events(pool.shape, p_m, rng)
    pool[chosen] = operators.mutate(pool[chosen], rng)
