"""Selection, crossover and mutation (section 3.3). Genes are normalised, so their bounds are x^l = 0 and x^u = 1."""

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator
from numpy.typing import ArrayLike, NDArray

from .. import _checks
from .._checks import ROUNDING, Floats, Indices
from .chance import drawn_with_replacement, shuffled_twice


def first_wins(f1: Floats, v1: Floats, f2: Floats, v2: Floats) -> NDArray[np.bool_]:
    """Eq. 10, as the three rules of section 3.2. Each rival has an objective f and a violation v.

    1. A feasible member (v = 0) beats an infeasible one, so the smaller violation wins.
    2. Of two feasible members, whose violations are equal, the smaller objective wins.
    3. Of two infeasible members, the smaller violation wins.
    """
    return np.where(v1 == v2, f1 <= f2, v1 < v2)


def tournament(objective: ArrayLike, violation: ArrayLike, rng: Generator, *, replace: bool = False) -> Indices:
    """Fill the mating pool: for each place, take two rivals and return the index of the better.

    The three rules of section 3.2 rank as eq. 10 does: the smaller violation wins, and if the violations are equal (as
    when both are 0) the smaller objective wins. A row of each array is one population.

    The rivals come from a shuffled list, so every member plays exactly twice. With `replace`, each rival is drawn from
    the whole population, and about one member in seven never plays.
    """
    f, v = np.asarray(objective), np.asarray(violation)
    queue = drawn_with_replacement(f.shape, rng) if replace else shuffled_twice(f.shape, rng)
    first, second = queue[..., 0::2], queue[..., 1::2]  # neighbours in the queue are rivals
    f1, v1 = _scores_of(first, f, v)
    f2, v2 = _scores_of(second, f, v)
    winners: Indices = np.where(first_wins(f1, v1, f2, v2), first, second)
    return winners


def _scores_of(members: Indices, f: Floats, v: Floats) -> tuple[Floats, Floats]:
    """f[members] and v[members], each within its own population."""
    start_of_row = np.arange(0, f.size, f.shape[-1]).reshape(*f.shape[:-1], 1)
    places = start_of_row + members
    return f.take(places), v.take(places)


def spread(x1: Floats, x2: Floats, u: Floats, p: float) -> Floats:
    """Eq. 11: how far apart the children of x1 ≤ x2 lie, compared with their parents. Its α is not the satisfaction."""
    distance = np.maximum(x2 - x1, 1e-30)  # never 0; equal parents have equal children, whatever the spread is
    beta = 1 + 2 / distance * np.minimum(x1, 1 - x2)
    alpha = 2 - power(1 / beta, p + 1)
    alpha_u = alpha * u
    base = np.where(alpha_u <= 1, alpha_u, 1 / (2 - alpha_u))  # the two cases: u ≤ 1 / α, and otherwise
    beta_bar: Floats = base ** (1 / (p + 1))
    return beta_bar


def power(x: Floats, n: float) -> Floats:
    """x ** n. The paper's index makes it a cube, for which two multiplications are far quicker than NumPy's power."""
    if n == 3:
        return x * x * x
    return x**n


def children(x1: Floats, x2: Floats, beta_bar: Floats) -> tuple[Floats, Floats]:
    """Eq. 12: the lower and the higher child of x1 ≤ x2."""
    y1 = 0.5 * ((x1 + x2) - beta_bar * (x2 - x1))
    y2 = 0.5 * ((x1 + x2) + beta_bar * (x2 - x1))
    return y1, y2


def children_in_line(a: Floats, b: Floats, u: Floats, p: float) -> tuple[Floats, Floats]:
    """Eq. 11 and 12 with one spread for all genes, which cannot depend on any gene's distance from its bounds.

    A gene that would pass a bound stops just before it, because a cost is often infinite at a bound of 0.
    """
    beta_bar = np.where(u <= 0.5, 2 * u, 1 / (2 - 2 * u)) ** (1 / (p + 1))
    c, d = children(a, b, beta_bar)
    return c.clip(ROUNDING, 1 - ROUNDING), d.clip(ROUNDING, 1 - ROUNDING)


@dataclass(frozen=True)
class SBX:
    """Simulated binary crossover, bounded (eq. 11–12). The larger `index`, the nearer children lie to their parents.

    Every gene is crossed, as in section 3.3.2; a `gene_probability` below 1 leaves some genes alone. The two new values
    change children with `swap_probability`, a coin toss that the paper does not mention. Without it, one child gets
    every lower value and the other every higher one, and the search stalls.

    `together` is not in the paper. It is the share of the pairs that use one spread for all their genes. Their children
    lie on the straight line through the parents, so they can follow a narrow ridge that runs across the axes.
    """

    index: float = 2
    gene_probability: float = 1
    swap_probability: float = 0.5
    together: float = 0

    def __post_init__(self) -> None:
        _checks.number("the SBX index", self.index)
        _checks.number("gene_probability", self.gene_probability, high=1)
        _checks.number("swap_probability", self.swap_probability, high=1)
        _checks.number("together", self.together, high=1)

    def __call__(self, a: ArrayLike, b: ArrayLike, rng: Generator) -> tuple[Floats, Floats]:
        """The two children of the parents `a` and `b`, whose genes lie from 0 to 1."""
        a, b = _checks.genes("the parents a and b", (a, b))
        c, d = self._cross(np.atleast_1d(a), np.atleast_1d(b), rng)
        return c.reshape(a.shape)[()], d.reshape(a.shape)[()]

    def _cross(self, a: Floats, b: Floats, rng: Generator) -> tuple[Floats, Floats]:
        x1, x2 = np.minimum(a, b), np.maximum(a, b)
        u = rng.random(a.shape)
        beta_bar = spread(x1, x2, u, self.index)
        swapped = rng.random(a.shape) < self.swap_probability
        sign = 1 - 2.0 * swapped  # −1 where swapped: in eq. 12, the opposite sign exchanges the children
        c, d = children(x1, x2, sign * beta_bar)
        if self.gene_probability < 1:
            crossed = rng.random(a.shape) < self.gene_probability
            c, d = np.where(crossed, c, a), np.where(crossed, d, b)
        if self.together > 0:
            in_line = rng.random(a.shape[:-1]) < self.together
            c[in_line], d[in_line] = children_in_line(a[in_line], b[in_line], u[in_line][..., :1], self.index)
        return c.clip(0, 1), d.clip(0, 1)  # only rounding can pass a bound


def step(x: Floats, u: Floats, q: float) -> Floats:
    """Eq. 14: a mutation's step, which goes down if u ≤ 0.5 and up otherwise."""
    delta = np.minimum(x, 1 - x)
    near_bound = (1 - delta) ** (q + 1)
    down = (2 * u + (1 - 2 * u) * near_bound) ** (1 / (q + 1)) - 1
    up = 1 - (2 * (1 - u) + 2 * (u - 0.5) * near_bound) ** (1 / (q + 1))
    delta_bar: Floats = np.where(u <= 0.5, down, up)
    return delta_bar


def mutated(x: Floats, delta_bar: Floats) -> Floats:
    """Eq. 15: the gene after its step."""
    delta_max = 1  # x^u − x^l, for a gene from 0 to 1
    return x + delta_bar * delta_max


@dataclass(frozen=True)
class PolynomialMutation:
    """Polynomial mutation, bounded (eq. 14–15), of every gene it is given. A larger `index` takes smaller steps."""

    index: float = 100

    def __post_init__(self) -> None:
        _checks.number("the mutation index", self.index)

    def __call__(self, genes: ArrayLike, rng: Generator) -> Floats:
        """A new value for each of `genes`, which lie from 0 to 1."""
        x = _checks.genes("genes", genes)
        u = rng.random(x.shape)
        y = mutated(x, step(x, u, self.index))
        return y.clip(0, 1)  # only rounding can pass a bound
