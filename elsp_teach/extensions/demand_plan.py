"""The fuzzy-demand model's answer."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks
from .._checks import Floats
from .._display import Summary
from ..model import costs
from ..model.equations import SLACK
from ..model.plan import Plan
from .demand import FuzzyDemand


@dataclass(frozen=True, eq=False, repr=False)
class FuzzyDemandPlan(Plan):
    """A plan whose cost is a fuzzy number. `annual_cost`, `lot_sizes` and `machine_load` are at the likely demands.

    `signed_distance` is the mean over α of the midpoints of the cost's cuts, in dollars a year.
    """

    signed_distance: float
    _demand: FuzzyDemand
    _covered: Plan  # the same cycles at the demands that the model covers

    def cost_cut(self, alpha: ArrayLike) -> tuple[Floats, Floats]:
        """The least and the greatest cost a year, over all demands whose grades are at least `alpha`."""
        alphas = _checks.grades("alpha", alpha)
        least, greatest = np.empty(alphas.shape), np.empty(alphas.shape)
        for i, each in np.ndenumerate(alphas):
            least[i], greatest[i] = (
                costs.annual_cost(prices, self.k, self.period_days) for prices in self._demand.rates_cut(each)
            )
        return least[()], greatest[()]

    def _headline(self) -> str:
        return f"signed distance ${self.signed_distance:,.2f}, {super()._headline()} at the likely demands"

    def _faults(self) -> list[str]:
        return [f"At the covered demands the lots break eq. 2: {each.fault}." for each in self._standings.broken]

    def _summary(self) -> Summary:
        summary, covered = super()._summary(), self._covered
        note = f"At the covered demands the machine load is {covered.machine_load:.1%}"
        if covered.machine_load > 1 + SLACK:
            note += ". It could not run at those demands"
        return replace(summary, notes=[*summary.notes, note + "."])
