"""The fuzzy model (section 2.3): maximise the satisfaction α, subject to eq. 6 and 7."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks, ga
from .._checks import Floats, InputError, Seed
from .._display import Shown, Summary, rounded
from .._roots import first_root
from ..membership.about import About
from ..membership.linear import AtMost
from ..membership.shapes import LINEAR, Shape, as_shape, shaped
from . import costs, exact
from .box import Box
from .budget import Budget, Memberships, price_membership
from .constraints import Constraint, highest_alpha, violation
from .crisp import CrispModel, checked_cycles, chromosomes, k_and_period, require_no_limits
from .grading import Grades, Runnable, grade_schedule
from .limits import Limit, in_words
from .period import Periods, PreferredPeriod
from .plan import FuzzyPlan
from .problem import Problem
from .standings import Standings
from .tolerances import checked_tolerances, share_of_price


@dataclass(frozen=True, init=False, eq=False, repr=False)
class FuzzyModel(Shown):
    """The highest α at which some plan's cost, at prices c − (1 − α) p, is at most goal + (1 − α) goal_tolerance.

    The tolerances p have one value an item, in the units of their prices. `goal` and `goal_tolerance` are in dollars a
    year. A chromosome is [k_1, ..., k_n, T, α] (eq. 8). That is the paper's model. These options are the course's own:

    - `price_shape` and `goal_shape`, each from `membership` or a function of your own, put their inverse in place of
      1 − α.
    - With `cautious`, the prices are c + α p. So α is the share of each price rise that the budget absorbs.
    - `preferred_period_days` is a triangle's three corners or a trapezoid's four. T must lie in its α-cut, which
      replaces the box's range for T.
    - Each of `limits` is a further constraint, which must hold at the same α.

    >>> from elsp_teach import paper
    >>> round(paper.case(88).fuzzy.solve_exact().alpha, 5)
    0.9898
    """

    problem: Problem
    box: Box
    setup_tolerance: Floats  # p_cri
    holding_tolerance: Floats  # p_cci
    goal: float  # fbp
    goal_tolerance: float  # p_fbp
    price_shape: Shape
    goal_shape: Shape
    cautious: bool
    preferred_period_days: tuple[float, ...] | None
    limits: tuple[Limit, ...]
    _periods: Periods = field(init=False)
    _crisp: CrispModel = field(init=False)
    _memberships: Memberships = field(init=False)
    _goal_measured_from: float | None = field(init=False, default=None)

    def __init__(
        self,
        problem: Problem,
        box: Box | None = None,
        *,
        setup_tolerance: ArrayLike,
        holding_tolerance: ArrayLike,
        goal: float,
        goal_tolerance: float,
        price_shape: Shape | Callable[[float], float] = LINEAR,
        goal_shape: Shape | Callable[[float], float] = LINEAR,
        cautious: bool = False,
        preferred_period_days: ArrayLike | About | None = None,
        limits: Iterable[Limit] = (),
    ) -> None:
        periods = Periods.checked(problem, box, preferred_period_days)
        crisp = CrispModel(problem, periods.box_at(0), limits=limits)
        cautious = _checks.flag("cautious", cautious)
        p_cr, p_cc = checked_tolerances(problem, setup_tolerance, holding_tolerance, cautious)
        _checks.store(
            self,
            problem=problem,
            box=periods.box,
            setup_tolerance=p_cr,
            holding_tolerance=p_cc,
            goal=_checks.number("goal", goal, positive=True),
            goal_tolerance=_checks.number("goal_tolerance", goal_tolerance),
            price_shape=as_shape("price_shape", price_shape),
            goal_shape=as_shape("goal_shape", goal_shape),
            cautious=cautious,
            preferred_period_days=periods.preferred and periods.preferred.corners,
            limits=crisp.limits,
        )
        memberships = Memberships(
            price_membership(problem.setup_cost, p_cr, self.price_shape, cautious),
            price_membership(problem.holding_cost_per_unit_year, p_cc, self.price_shape, cautious),
            shaped(AtMost(self.goal, self.goal_tolerance), self.goal_shape),
        )
        _checks.store(self, _periods=periods, _crisp=crisp, _memberships=memberships)
        self._require_a_goal_in_reach()

    def _budget(self, x: Floats) -> Budget:
        return Budget(self.problem, self._memberships, self.price_shape, *k_and_period(x))

    def _constraints(self, x: Floats) -> list[Constraint]:
        """Every constraint on the plans x = [k, T]: eq. 6, then eq. 7 and the limits, and any preferred period."""
        constraints = [self._budget(x), *self._crisp._constraints(x)]
        if self._periods.preferred:
            constraints.append(PreferredPeriod(self._periods.preferred, T=x[..., -1]))
        return constraints

    @property
    def lower(self) -> Floats:
        """The least value of each variable of the chromosome [k_1, ..., k_n, T, α] (eq. 8)."""
        return np.append(self._crisp.lower, 0.0)

    @property
    def upper(self) -> Floats:
        """The greatest value of each variable of the chromosome."""
        return np.append(self._crisp.upper, 1.0)

    def evaluate(self, x: ArrayLike) -> tuple[Floats, Floats]:
        """−α, because the GA minimises, and the sum of the fractions by which the constraints are missed."""
        x = chromosomes(x, len(self.problem.names), "T", "α")
        k_and_T, alpha = x[..., :-1], x[..., -1]  # eq. 8
        return -alpha, violation(self._constraints(k_and_T), alpha)

    def _evaluate_without_the_gene(self, k_and_T: Floats) -> tuple[Floats, Floats]:
        constraints = self._constraints(k_and_T)
        alpha = highest_alpha(constraints)
        return -alpha, violation(constraints, alpha)

    def plan(self, k: ArrayLike, period_days: float, alpha: float | None = None) -> FuzzyPlan:
        """Judge a plan of your own by every constraint, at `alpha` or else at the highest α that it reaches."""
        k, period_days = checked_cycles(self.problem, k, period_days)
        constraints = self._constraints(np.append(k, period_days))
        alpha = _checks.number("alpha", highest_alpha(constraints) if alpha is None else alpha, high=1)
        standings = Standings.of(constraints, alpha)
        fuzzy_cost = standings.amounts[Budget.name]
        return FuzzyPlan(self.problem, k, period_days, standings.all_hold, alpha, fuzzy_cost, _standings=standings)

    def solve_ga(
        self, settings: ga.Settings | None = None, *, runs: int = 30, seed: Seed = 1, closed_form_alpha: bool = False
    ) -> FuzzyPlan:
        """The fuzzy genetic approach: the best plan of `runs` runs, with α as the last gene, as in the paper.

        With `closed_form_alpha` the GA searches [k, T] alone, and each member gets the highest α that it reaches.
        """
        if _checks.flag("closed_form_alpha", closed_form_alpha):
            lower, upper = self._crisp.lower, self._crisp.upper
            search = ga.minimize(self._evaluate_without_the_gene, lower, upper, settings, runs=runs, seed=seed)
        else:
            search = ga.minimize(self.evaluate, self.lower, self.upper, settings, runs=runs, seed=seed)
        items = len(self.problem.names)
        return replace(self.plan(search.x[:items], search.x[items], alpha=-search.objective), search=search)

    def allowed_cost(self, alpha: ArrayLike) -> Floats:
        """The most that a plan may cost at this α: the right side of eq. 6, in dollars a year."""
        return self._memberships.goal.inverse(alpha)

    def cheapest_at(self, alpha: float) -> FuzzyPlan:
        """The cheapest plan at the prices of this α. It meets the constraints if α is no higher than the best α."""
        require_no_limits("cheapest_at", self.limits)
        alpha = _checks.number("alpha", alpha, high=1)
        x = self._cheapest_at(alpha)
        return self.plan(x[:-1], x[-1], alpha)

    def _cheapest_at(self, alpha: float) -> Floats:
        mu = self._memberships
        prices = costs.rates(self.problem, mu.setup_cost.inverse(alpha), mu.holding_cost.inverse(alpha))
        return np.append(*exact.cheapest(self.problem, self._periods.box_at(alpha), prices))

    def _dollars_over_budget(self, alpha: float) -> float:
        least_cost, allowed_cost = self._budget(self._cheapest_at(alpha)).sides(alpha)
        return float(least_cost - allowed_cost)

    def solve_exact(self) -> FuzzyPlan:
        """As α rises, the least cost rises and the allowed cost falls. The best α is where they meet, if they do."""
        require_no_limits("solve_exact", self.limits)
        plan = self.cheapest_at(self._periods.highest_alpha)
        if not plan.meets_constraints:
            plan = self.cheapest_at(first_root(self._dollars_over_budget, 0.0, self._periods.highest_alpha))
        if plan.meets_constraints:
            return plan
        # Where a shape is nearly flat, the last digit of α is worth dollars, and the root can lie just over budget.
        return self.plan(plan.k, plan.period_days)

    def grade(self, schedule: Runnable) -> Grades:
        """The α of a schedule that can run, as `.hopeful` and `.cautious`. The box and a preferred period do not count.

        >>> from elsp_teach import common_cycle, paper
        >>> case = paper.case(88)
        >>> case.fuzzy.grade(common_cycle(case.problem)).cautious
        0.0
        """
        require_no_limits("grade", self.limits)
        tolerances = self.setup_tolerance, self.holding_tolerance
        return grade_schedule(schedule, self.problem, tolerances, self.price_shape, self._memberships.goal)

    @classmethod
    def from_budget(
        cls,
        problem: Problem,
        box: Box | None = None,
        *,
        setup_percent: ArrayLike,
        holding_percent: ArrayLike,
        saving_percent: float,
        overrun_percent: float,
        **options: Any,
    ) -> "FuzzyModel":
        """A model whose goal is `saving_percent` below the crisp optimum, with `overrun_percent` of that optimum as its
        tolerance. A negative saving is a goal above the optimum.

        `setup_percent` and `holding_percent` are the prices' tolerances: one number, or one for each item. `options`
        are the shapes, `cautious`, `preferred_period_days` and `limits`. The goal is measured from the optimum without
        those limits.

        >>> from elsp_teach import bomberger
        >>> model = FuzzyModel.from_budget(bomberger(), setup_percent=20, holding_percent=20, saving_percent=3,
        ...                                overrun_percent=10)
        >>> round(model.solve_exact().alpha, 4)  # 1 − 3 / (20 + 10)
        0.9
        """
        optimum = CrispModel(problem, box).solve_exact().annual_cost
        share = partial(share_of_price, problem, cautious=bool(options.get("cautious")))
        model = cls(
            problem,
            box,
            setup_tolerance=problem.setup_cost * share("setup_percent", setup_percent),
            holding_tolerance=problem.holding_cost_per_unit_year * share("holding_percent", holding_percent),
            goal=optimum * (1 - _checks.number("saving_percent", saving_percent, low=-1000, high=99) / 100),
            goal_tolerance=optimum * _checks.number("overrun_percent", overrun_percent) / 100,
            **options,
        )
        _checks.store(model, _goal_measured_from=optimum)
        return model

    def _require_a_goal_in_reach(self) -> None:
        """Limits can only raise the least cost, so a goal that fails without them fails with them too."""
        budget = self._budget(self._cheapest_at(0))
        if budget.excess(0) > 0:
            least_cost, allowed_cost = budget.sides(0)
            raise InputError(
                f"goal is out of reach: even at α = 0 the least cost is {least_cost:,.2f} a year, and goal + "
                f"goal_tolerance is only {allowed_cost:,.2f}. Raise goal or goal_tolerance "
                "(for from_budget, lower saving_percent or raise overrun_percent)"
                + (", or widen preferred_period_days." if self.preferred_period_days else ".")
            )

    def _summary(self) -> Summary:
        notes = [f"Goal: ${self.goal:,.0f} a year, with a tolerance of ${self.goal_tolerance:,.0f}."]
        if self.limits and self._goal_measured_from:
            notes.append(f"It is measured from ${self._goal_measured_from:,.0f}, the crisp optimum without the limits.")
        if not self.price_shape == self.goal_shape == LINEAR:
            notes.append(f"Shapes: {self.price_shape} for the prices and {self.goal_shape} for the goal.")
        if self.cautious:
            notes.append("Cautious reading: each price may rise by its tolerance.")
        if self.preferred_period_days:
            notes.append(
                f"Corners of the preferred period: {', '.join(rounded(self.preferred_period_days, 'g'))} days."
            )
        notes += map(in_words, self.limits)
        return Summary(
            f"Fuzzy model at {self.problem.utilization:.1%} utilization",
            notes,
            {
                "item": self.problem.names,
                "setup cost ($)": rounded(self.problem.setup_cost, ",.2f"),
                "setup tolerance": rounded(self.setup_tolerance, ",.2f"),
                "holding cost ($/unit/year)": rounded(self.problem.holding_cost_per_unit_year, ".4g"),
                "holding tolerance": rounded(self.holding_tolerance, ".4g"),
            },
        )
