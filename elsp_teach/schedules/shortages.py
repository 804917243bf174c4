"""Where an item's stock falls below its safety stock or runs out, and how to say so."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from .._checks import Floats
from .recovery.pattern import UNSEEN


@dataclass(frozen=True)
class Shortage:
    """An item (an index) is below its safety stock, or below 0 if it has none, from `day` on, by up to `quantity`.

    `runs_out_on_day` is when its stock reaches 0, or None if the safety stock is enough.
    """

    item: int
    day: float
    quantity: float
    runs_out_on_day: float | None


def in_a_curve(item: int, days: Floats, stock: Floats, floor: float, demand: float) -> Iterator[Shortage]:
    """`days` and `stock` are the curve's corners, and `floor` is the safety stock."""

    def reaches(level: float, corners: list[int]) -> float | None:
        before = next((max(i - 1, 0) for i in corners if stock[i] < level - UNSEEN * demand), None)
        return None if before is None else float(days[before] + max(stock[before] - level, 0) / demand)

    for is_short, group in itertools.groupby(range(len(days)), lambda i: stock[i] < floor - UNSEEN * demand):
        if is_short:
            corners = list(group)
            most = float(floor - stock[corners].min())
            yield Shortage(item, reaches(floor, corners) or 0.0, most, reaches(0, corners))


def in_words(
    shortages: Sequence[Shortage], run_outs: Sequence[Shortage], names: Sequence[str]
) -> list[tuple[float, str]]:
    """A day and a sentence for each item that is short. Those that run out come first.

    `run_outs` are the times below 0, of which there may be several in one time below the safety stock.
    """
    found = []
    for item in {shortage.item for shortage in shortages}:
        empty = [each for each in run_outs if each.item == item]
        own = empty or [each for each in shortages if each.item == item]
        most = _units(max(each.quantity for each in own))
        words = f"runs out, and is up to {most} short" if empty else f"is up to {most} below its safety stock"
        again = f" This happens {len(own)} times." if len(own) > 1 else ""
        found.append((not empty, own[0].day, f"{names[item]} {words}.{again}"))
    return [(day, sentence) for _, day, sentence in sorted(found)]


def _units(quantity: float) -> str:
    return f"{quantity:,.0f}" if quantity >= 10 else f"{quantity:.2g}"
