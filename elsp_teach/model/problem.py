"""One machine, its items and its working calendar."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, fields, replace
from functools import cached_property, partial

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks, _shipped
from .._checks import Floats, InputError
from .._display import Shown, Summary, rounded


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Problem(Shown):
    """The items that share one machine. Give one value an item; time is in working days.

    In the paper's symbols the arguments are Z_i, P_i, c_ri, t_i and c_ci. With `days_per_week`, a run list must have
    that many working days a week. `source` names the file that the items came from, and
    `quoted` is that file's text that was not used.

    >>> problem = Problem(demand_per_day=[100, 50], production_per_day=[400, 250], setup_cost=[90, 40],
    ...                   setup_days=[0.5, 0.25], holding_cost_per_unit_year=[1.2, 3.0])
    >>> problem.utilization
    0.45
    """

    demand_per_day: Floats
    production_per_day: Floats
    setup_cost: Floats
    setup_days: Floats
    holding_cost_per_unit_year: Floats
    names: tuple[str, ...]
    days_per_year: float
    hours_per_day: float
    days_per_week: float | None
    source: str
    quoted: tuple[str, ...]

    def __init__(
        self,
        *,
        demand_per_day: ArrayLike,
        production_per_day: ArrayLike,
        setup_cost: ArrayLike,
        setup_days: ArrayLike,
        holding_cost_per_unit_year: ArrayLike,
        names: Iterable[str] | None = None,
        days_per_year: float = 240,
        hours_per_day: float = 8,
        days_per_week: float | None = None,
        source: str = "",
        quoted: tuple[str, ...] = (),
    ) -> None:
        labels = _item_names(names, len(_checks.listed("demand_per_day", demand_per_day)))
        each = partial(_checks.numbers, names=labels)
        week = None if days_per_week is None else _checks.number("days_per_week", days_per_week, low=1, high=7)
        _checks.store(
            self,
            demand_per_day=each("demand_per_day", demand_per_day),
            production_per_day=each("production_per_day", production_per_day, positive=True),
            setup_cost=each("setup_cost", setup_cost),
            setup_days=each("setup_days", setup_days),
            holding_cost_per_unit_year=each("holding_cost_per_unit_year", holding_cost_per_unit_year),
            names=labels,
            days_per_year=_checks.number("days_per_year", days_per_year, low=1, high=366),
            hours_per_day=_checks.number("hours_per_day", hours_per_day, low=1, high=24),
            days_per_week=week,
            source=str(source),
            quoted=tuple(map(str, quoted)),
        )
        self._require_an_optimum()

    def _require_an_optimum(self) -> None:
        for name, demand, production, holding in zip(
            self.names, self.demand_per_day, self.production_per_day, self.holding_cost_per_unit_year, strict=True
        ):
            if demand == 0:
                raise InputError(f"demand_per_day of item {name} is 0, so it is never made. Leave the item out.")
            if demand >= production:
                raise InputError(
                    f"demand_per_day of item {name} is {demand:g}, but its production_per_day is only {production:g}. "
                    "Production must be faster than demand: check that both are per day."
                )
            if holding == 0:
                raise InputError(
                    f"holding_cost_per_unit_year of item {name} is 0, so a larger lot is always cheaper and none is "
                    "best. Give a cost above 0."
                )
        if round(self.utilization, 12) >= 1:
            raise InputError(
                f"utilization is {self.utilization:.1%}, which leaves the machine no time for setups. "
                "Lower demand_per_day, raise production_per_day or move an item to another machine."
            )
        if not (self.setup_cost.any() or self.setup_days.any()):
            raise InputError(
                "setup_cost and setup_days are 0 for every item, so a smaller lot is always cheaper and none is best. "
                "Give at least one item a setup cost or a setup time."
            )

    @cached_property
    def machine_shares(self) -> Floats:
        """Z_i / P_i: the share of the machine's time that making each item takes, without its setups."""
        return _checks.frozen(self.demand_per_day / self.production_per_day)

    @property
    def utilization(self) -> float:
        """The sum of the shares, as a fraction."""
        return float(self.machine_shares.sum())

    def scaled(self, factor: float) -> "Problem":
        """The same machine with every demand multiplied by `factor`."""
        return replace(self, demand_per_day=self.demand_per_day * _checks.number("factor", factor, positive=True))

    def _values(self) -> tuple[object, ...]:
        values = (getattr(self, field.name) for field in fields(self) if field.name not in ("source", "quoted"))
        return tuple(tuple(value) if isinstance(value, np.ndarray) else value for value in values)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Problem) and self._values() == other._values()

    def __hash__(self) -> int:
        return hash(self._values())

    def _summary(self) -> Summary:
        week = f", and a week is {self.days_per_week:g} working days" if self.days_per_week else ""
        return Summary(
            f"One machine at {self.utilization:.1%} utilization",
            [f"A year is {self.days_per_year:g} working days of {self.hours_per_day:g} hours{week}."],
            {
                "item": self.names,
                "demand (units/day)": rounded(self.demand_per_day, ",g"),
                "production (units/day)": rounded(self.production_per_day, ",g"),
                "setup cost ($)": rounded(self.setup_cost, ",.2f"),
                "setup time (days)": rounded(self.setup_days, ".3f"),
                "holding cost ($/unit/year)": rounded(self.holding_cost_per_unit_year, ".4g"),
            },
        )


def _item_names(names: Iterable[str] | None, count: int) -> tuple[str, ...]:
    if names is None:
        return _checks.numbered(count)
    labels = tuple(str(name) for name in _checks.listed("names", names, count=count))
    name, times = Counter(labels).most_common(1)[0]
    if times > 1:
        raise InputError(f"names has {name!r} {times} times. Give each item a name of its own.")
    return labels


def bomberger() -> Problem:
    """Bomberger's ten stamped parts (the paper's Table 1), converted to days.

    >>> round(bomberger().utilization, 4)
    0.2206
    """
    column = partial(_shipped.column, "table1_bomberger.csv")
    return Problem(
        demand_per_day=np.divide(column("demand_per_year"), 240),
        production_per_day=column("production_per_day"),
        setup_cost=column("setup_cost"),
        setup_days=np.divide(column("setup_hours"), 8),
        holding_cost_per_unit_year=column("holding_cost_per_unit_year"),
    )
