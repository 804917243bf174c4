"""A model's answer: a cycle and a lot size for each item. It is not a timetable."""

from dataclasses import dataclass, field

from .. import ga
from .._checks import Floats
from .._display import Shown, Summary, rounded
from . import costs
from .budget import Budget
from .equations import SLACK, total_cost
from .period import PreferredPeriod
from .problem import Problem
from .standings import Standings


@dataclass(frozen=True, eq=False, repr=False)
class Plan(Shown):
    """Multipliers and a basic period, as a model returns them.

    `meets_constraints` speaks of the model's equations and limits, and does not promise that the plan can run: lots
    repeated at real multiples of the period collide. `search` holds the GA's runs, and is None for any other plan.
    """

    problem: Problem
    k: Floats
    period_days: float
    meets_constraints: bool
    search: ga.Result | None = field(default=None, kw_only=True)
    _standings: Standings = field(default=Standings(), kw_only=True)

    @property
    def grades(self) -> dict[str, float]:
        """The grade of each limit, by its name. A fuzzy plan also has "eq. 6", and any preferred period."""
        return self._standings.grades

    @property
    def amounts(self) -> dict[str, float]:
        """The amounts that have those grades."""
        return self._standings.amounts

    @property
    def item_cycle_days(self) -> Floats:
        """T_i = k_i T."""
        return self.k * self.period_days

    @property
    def lot_sizes(self) -> Floats:
        """The units in one lot of each item: a cycle's demand."""
        return self.problem.demand_per_day * self.item_cycle_days

    @property
    def annual_cost(self) -> float:
        """Eq. 1, always at the stated prices."""
        return float(total_cost(self.problem, self.k, self.period_days))

    @property
    def machine_load(self) -> float:
        """Utilization plus the share of time spent on setups. Above 1, the plan certainly cannot run."""
        return costs.machine_load(self.problem, self.item_cycle_days)

    def _headline(self) -> str:
        return f"${self.annual_cost:,.2f} a year"

    def _faults(self) -> list[str]:
        return self._standings.faults()

    def _summary(self) -> Summary:
        notes = [f"Basic period T = {self.period_days:.2f} days. Machine load, with setups: {self.machine_load:.1%}."]
        notes += self._faults()
        if self.machine_load > 1 + SLACK:
            notes.append("That is more time than the machine has, so the plan cannot run.")
        if self.search and not self.meets_constraints:
            notes.append(f"{self._standings.conflict()} Try more members or generations, or a wider box.")
        has_own_limits = self.grades.keys() - {Budget.name, PreferredPeriod.name}
        return Summary(
            ("Plan: " if self.meets_constraints else "NOT FEASIBLE, breaks the constraints: ") + self._headline(),
            notes,
            {
                "item": self.problem.names,
                "k": rounded(self.k, ".2f"),
                "cycle (days)": rounded(self.item_cycle_days, ",.1f"),
                "lot size (units)": rounded(self.lot_sizes, ",.0f"),
            },
            self._standings.columns(with_alpha=isinstance(self, FuzzyPlan)) if has_own_limits else {},
        )


@dataclass(frozen=True, eq=False, repr=False)
class FuzzyPlan(Plan):
    """A plan with its satisfaction `alpha`. `fuzzy_cost` is Table 2's column: eq. 1 at the prices of that α.

    Those are discounted prices in the paper's reading, and raised ones in the cautious reading.
    """

    alpha: float
    fuzzy_cost: float

    def _headline(self) -> str:
        moved = "raised" if self.fuzzy_cost > self.annual_cost * (1 + SLACK) else "discounted"
        return (
            f"α = {self.alpha:.4f}, {super()._headline()} at the stated prices "
            f"(${self.fuzzy_cost:,.2f} at the {moved} ones)"
        )
