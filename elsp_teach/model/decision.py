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
from .equations import SLACK
from .gauges import Gauge, gauges
from .limits import Limit, checked_limits, in_words
from .standings import Standings, in_digits


@dataclass(frozen=True, eq=False, repr=False)
class Decision(Shown):
    """A point `x`, with its lowest grade `alpha`. It meets the constraints if no amount is past its whole tolerance.

    `search` holds the GA's runs, and is None for a point of your own.
    """

    x: Floats
    alpha: float
    _standings: Standings
    _out_of_bounds: tuple[str, ...]
    search: ga.Result | None = None

    @property
    def meets_constraints(self) -> bool:
        """Whether the point lies within the bounds, and every limit holds at this α."""
        return self._standings.all_hold and not self._out_of_bounds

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
        notes = [*self._out_of_bounds, *self._standings.faults()]
        if not self.meets_constraints:
            headline = f"NOT FEASIBLE: α = {self.alpha:.4f}"
            if self.search:
                notes.append(f"{self._standings.conflict()} Widen a tolerance or the bounds, or search for longer.")
        if self.search and getattr(self.search.settings.cross, "together", None) == 0:
            notes.append(
                "These settings have the paper's crossover. Starting from decision.settings usually does better."
            )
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

    @property
    def settings(self) -> ga.Settings:
        """The default settings. To change one and keep the rest, use `replace(decision.settings, generations=600)`."""
        # The lowest of several grades has a sharp ridge. Most children fall off it, so the best member is kept too.
        return ga.Settings(cross=ga.SBX(together=0.5), elitism=True)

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
        """Judge a point of your own by every limit. One outside the bounds does not meet the constraints."""
        x = _checks.numbers("x", x, names=_checks.numbered(len(self.lower)), each="variable", low=-np.inf)
        constraints = self._constraints(x)
        alpha = float(highest_alpha(constraints))
        rounding = SLACK * (self.upper - self.lower)
        outside = np.flatnonzero((x < self.lower - rounding) | (x > self.upper + rounding))
        faults = (
            f"x[{i}] is {x[i]:g}, outside its bounds of {self.lower[i]:g} and {self.upper[i]:g}." for i in outside
        )
        return Decision(x, alpha, Standings.of(constraints, alpha), tuple(faults))

    def solve_ga(self, settings: ga.Settings | None = None, *, runs: int = 30, seed: Seed = 1) -> Decision:
        """The best point of `runs` runs. Without `settings`, it uses the decision's own."""
        settings = self.settings if settings is None else settings
        search = ga.minimize(self.evaluate, self.lower, self.upper, settings, runs=runs, seed=seed)
        return replace(self.plan(search.x), search=search)

    def _summary(self) -> Summary:
        bounds = {"lowest": [*map(in_digits, self.lower)], "highest": [*map(in_digits, self.upper)]}
        return Summary("Fuzzy decision", [*map(in_words, self.limits)], {"variable": _names(self.lower), **bounds})


def _as_they_are(x: Floats) -> tuple[Floats]:
    return (x,)


def _names(x: Floats) -> list[str]:
    return [f"x[{i}]" for i in range(len(x))]
