"""Bellman and Zadeh's fuzzy decision, for any problem: the point whose lowest grade is highest."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks, ga
from .._checks import Floats, InputError, Seed
from .._display import Shown, Summary
from ..ga.arguments import checked_bounds
from .constraints import Constraint, highest_alpha, violation
from .gauges import Gauge, gauges
from .limits import Limit, checked_limits, in_words
from .standings import Standings, in_digits

# The lowest of several grades has a sharp ridge. Most children fall off it, so the best member is kept too.
ALONG_THE_RIDGE = ga.Settings(cross=ga.SBX(together=0.5), elitism=True)


@dataclass(frozen=True, eq=False, repr=False)
class Decision(Shown):
    """A point `x`, with its lowest grade `alpha`. It meets the constraints if no amount is past its whole tolerance.

    `search` holds the GA's runs, and is None for a point of your own.
    """

    x: Floats
    alpha: float
    _standings: Standings
    search: ga.Result | None = None

    @property
    def meets_constraints(self) -> bool:
        """Whether every limit holds at this α."""
        return self._standings.all_hold

    @property
    def grades(self) -> dict[str, float]:
        """The grade of each limit, by its name."""
        return self._standings.grades

    @property
    def amounts(self) -> dict[str, float]:
        """The amount of each limit, by its name."""
        return self._standings.amounts

    def _summary(self) -> Summary:
        headline = f"Decision: α = {self.alpha:.4f}"
        notes = self._standings.faults()
        if not self.meets_constraints:
            headline = "NOT FEASIBLE, breaks the limits: α = 0"
            if self.search:
                notes.append(f"{self._standings.conflict()} Widen a tolerance or the bounds, or search for longer.")
        digits = np.round(self.x, 5 - int(np.log10(np.abs(self.x).max() or 1)))  # so that a gene at 0 shows as 0
        variables = {"variable": _names(self.x), "value": [in_digits(x + 0.0) for x in digits]}
        return Summary(headline, notes, self._standings.columns(with_alpha=True), variables)


@dataclass(frozen=True, init=False, eq=False, repr=False)
class FuzzyDecision(Shown):
    """The variables x lie between `lower` and `upper`, and each of `limits` grades them with its `amount(x)`.

    A goal is a limit like any other. The satisfaction α of a point is its lowest grade.

    >>> from elsp_teach.membership import AtLeast, AtMost
    >>> cheap = Limit("cost", lambda x: 10 * x[..., 0], AtMost(200, 100))
    >>> enough = Limit("seats", lambda x: x[..., 0], AtLeast(30, 10))
    >>> best = FuzzyDecision([0], [100], [cheap, enough]).solve_ga(runs=3)
    >>> round(best.alpha, 3), best.x.round(1).tolist()
    (0.5, [25.0])
    """

    lower: Floats
    upper: Floats
    limits: tuple[Limit, ...]
    _gauges: tuple[Gauge, ...] = field(init=False)

    def __init__(self, lower: ArrayLike, upper: ArrayLike, limits: Iterable[Limit]) -> None:
        lower, upper = checked_bounds(lower, upper)
        limits = checked_limits(limits)
        if not limits:
            raise InputError("limits is empty. Give at least one Limit.")
        _checks.store(self, lower=lower, upper=upper, limits=limits)
        _checks.store(self, _gauges=gauges(limits, "amount(x)", _as_they_are, lower, upper))

    def _constraints(self, x: Floats) -> list[Constraint]:
        return [measure(x) for measure in self._gauges]

    def evaluate(self, x: ArrayLike) -> tuple[Floats, Floats]:
        """−α, because the GA minimises, and the violation: how many tolerances the amounts lie past the grade 0.

        Far from the answer α is 0 everywhere. The violation still falls towards it, and so guides the search.
        """
        x = np.asarray(x, dtype=float)
        if x.shape[-1:] != self.lower.shape:
            raise InputError(f"x has the shape {x.shape}. Give {len(self.lower)} variables for each point.")
        constraints = self._constraints(x)
        return -highest_alpha(constraints), violation(constraints, alpha=0.0)

    def plan(self, x: ArrayLike) -> Decision:
        """Judge a point of your own by every limit. It need not lie within the bounds."""
        x = _checks.numbers("x", x, names=_checks.numbered(len(self.lower)), each="variable", low=-np.inf)
        constraints = self._constraints(x)
        alpha = float(highest_alpha(constraints))
        return Decision(x, alpha, Standings.of(constraints, alpha))

    def solve_ga(self, settings: ga.Settings | None = None, *, runs: int = 30, seed: Seed = 1) -> Decision:
        """The best point of `runs` runs. The default is `ga.Settings(cross=ga.SBX(together=0.5), elitism=True)`."""
        settings = ALONG_THE_RIDGE if settings is None else settings
        search = ga.minimize(self.evaluate, self.lower, self.upper, settings, runs=runs, seed=seed)
        return replace(self.plan(search.x), search=search)

    def _summary(self) -> Summary:
        bounds = {"lowest": [*map(in_digits, self.lower)], "highest": [*map(in_digits, self.upper)]}
        return Summary("Fuzzy decision", [*map(in_words, self.limits)], {"variable": _names(self.lower), **bounds})


def _as_they_are(x: Floats) -> tuple[Floats]:
    return (x,)


def _names(x: Floats) -> list[str]:
    return [f"x[{i}]" for i in range(len(x))]
