"""One quantity's cells, and how they are converted to the package's units."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from . import numbers
from .cells import Cell, Formatted
from .vocabulary import MEASURES, OPTIONAL, PIECE, QUANTITIES, SCALE, TIME, TIMES, plain, says, singular, words

MAY_BE_ZERO = {"demand", "setup_cost", "setup_time", "on_hand", "safety_stock"}
RESTATE = "Restate the numbers in single pieces, whole money and plain time, and say so in the heading."
WRONG_UNITS = {  # what a quantity's unit must not say, and the remedy
    "setup_cost": (TIME, "it is given for a time. Give the cost of one setup."),
    "unit_cost": (TIME, "it is given for a time. Give the cost of one unit."),
    "setup_time": (f"per {TIME}", "it is a count or a total for a period. Give the time that one setup takes."),
    "production": (f"(?<!per ){TIME} per {PIECE}", 'it is a time. Give columns={"time_per_piece": "its heading"}.'),
    "time_per_piece": (f"(?<!per ){PIECE} per {TIME}", 'it is a rate. Give columns={"production": "its heading"}.'),
    "holding_cost": ("percent", "it is a percentage. Add a column for the unit cost, of which it is a share."),
} | dict.fromkeys(OPTIONAL, (f"per {TIME}|second|minute|hour", "it must be in units, or in days of demand."))
ODD_PERIOD = rf"(\d+|bi|semi|half|two|three|four|six|twelve)(?= (per )?{TIME})|shifts?|quarter(ly)?|calendar|k"


class Unreadable(Exception):
    """What is wrong with one cell."""


class NoUnit(Exception):
    """Neither a cell nor its heading says what its number counts."""


@dataclass(frozen=True)
class Units:
    """What a whole table shares: each time in working `days`, the decimal `mark`, and what it `counts`, such as kg."""

    days: Mapping[str, float]
    mark: str | None
    counts: Collection[str]


@dataclass
class Column:
    """The `cells` by line, or one cell `for_all` items. `unit` is the call's, which takes the heading's place."""

    role: str
    place: str
    heading: str
    cells: Mapping[int, Cell] = field(default_factory=dict)
    for_all: Cell | None = None
    number: int = 0  # its field in the table
    unit: str | None = None
    times: set[str] = field(default_factory=set)  # those in which its cells were read
    is_percent: bool = False

    @property
    def unit_text(self) -> str:
        return self.heading if self.unit is None else self.unit

    @property
    def all_cells(self) -> list[Cell]:
        return list(self.cells.values()) if self.for_all is None else [self.for_all]

    def units_in_cells(self) -> list[str]:
        return [number.unit for cell in self.all_cells if (number := numbers.typed(cell))]

    def wrong_unit(self, text: str) -> str | None:
        pattern, remedy = WRONG_UNITS.get(self.role, ("", ""))
        return remedy if pattern and says(pattern, text) else None

    def unknown(self, text: str, counts: Collection[str]) -> list[str]:
        """The words that belong neither to this quantity nor to its unit."""
        quantity = QUANTITIES[self.role]
        own = ("piece" if word not in MEASURES and singular(word) in counts else word for word in words(text))
        return [word for word in dict.fromkeys(own) if not quantity.knows(word)]

    def not_understood(self, text: str, counts: Collection[str], *, name_ends: int = 0) -> str | None:
        """Why a heading or a unit cannot be read. The words before `name_ends` may be unknown, as "peak" is."""
        scale = scale_in(text)
        tolerated = set(words(text)[:name_ends]) - {*MEASURES, "money", "percent"}
        strange = [scale[0]] if scale else [word for word in self.unknown(text, counts) if word not in tolerated]
        if strange:
            which = ", ".join({"money": "a currency"}.get(word, f'"{word}"') for word in strange)
            return f"{which} cannot be converted. {RESTATE}"
        measures = [word for word in words(text) if word in MEASURES]
        if measures and measures[-1] not in counts:
            return f"it and the demand count different things ({measures[-1]}, {min(counts)}). Restate them in one."
        return None

    def read(self, line: int, units: Units, demand: float) -> float:
        """Rates per day, times in days, holding costs and carrying rates per year, and stock and lots in units."""
        cell = self.cells.get(line, self.for_all)
        remedy = "with 0 if there is none" if self.role in MAY_BE_ZERO else "with just the number"
        if cell is None:
            raise Unreadable(f"it is empty, or is a formula with no saved value. Fill it in, {remedy}.")
        number = numbers.typed(cell)
        if number is None or (re.search(r"\d[^\W\dk]$", str(cell), re.I) and self.unknown(number.unit, ())):  # "32O"
            raise Unreadable(f"{str(cell)[:40]!r} is not a number. Fill it in, {remedy}.")
        if (value := numbers.value(cell, units.mark)) is None:
            options = " or ".join(f'{reading:g} (decimal="{mark}")' for mark, reading in number.readings.items())
            raise Unreadable(f"{cell!r} could be {options}. Give decimal= to say which.")
        if (value < 0 and self.role != "on_hand") or (value == 0 and self.role not in MAY_BE_ZERO):
            raise Unreadable(f"it is {value:g}, and must be {'0 or more' if self.role in MAY_BE_ZERO else 'above 0'}.")
        if value and not 1e-100 < abs(value) < 1e100:  # converting or dividing by it could overflow
            raise Unreadable(f"it is {value:.3g}, which is too extreme to work with. Check the number.")
        own = "" if isinstance(cell, Formatted) and self.unit is not None else number.unit
        if fault := self.wrong_unit(own) or self.not_understood(own, units.counts):
            raise Unreadable(fault)
        if isinstance(cell, Formatted) and len(_times(own) | _times(self.unit_text)) > 1:
            raise Unreadable(f'its format shows "{own}", unlike the heading. Change one of them.')
        return self._converted(value, own, units.days, demand)

    def _converted(self, value: float, own: str, days: Mapping[str, float], demand: float) -> float:
        times = _times(own) or _times(self.unit_text)
        if not times and (not QUANTITIES[self.role].unit or (value == 0 and not self.heading)):
            return value
        if len(times) != 1:
            raise NoUnit
        (time,) = times
        self.times.add(time)
        if self.role in OPTIONAL:
            return value * days[time] * demand
        if self.role in ("setup_time", "time_per_piece"):
            return value * days[time]
        if self.role in ("demand", "production"):
            return value / days[time]
        if says("percent", f"{own} {self.unit_text}"):
            value, self.is_percent = value / 100, True
        elif self.role == "carrying_rate" and not (says("fraction", self.unit_text) or (time == "year" and value < 1)):
            raise NoUnit  # 2 a month may be 2 % or 200 %
        return value * (days["year"] / days[time])

    def units_read(self) -> str:
        is_a_span = self.role in (*OPTIONAL, "setup_time", "time_per_piece")
        return ", ".join(
            f"{time}s" if is_a_span else "% " * self.is_percent + f"per {time}" for time in sorted(self.times)
        )


def scale_in(text: str) -> re.Match[str] | None:
    """A factor on the numbers, such as "thousands" or the 4 of "4 weeks"."""
    return SCALE.search(plain(text)) or says(ODD_PERIOD, text)


def _times(text: str) -> set[str]:
    return set(words(text)) & set(TIMES)
