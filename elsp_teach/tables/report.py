"""What the caller has asked for, and what the reader has to tell them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from .._checks import InputError
from .._display import first_few

FAULTS_SHOWN, TEXT_SHOWN = 100, 100


@dataclass(frozen=True)
class Call:
    """The arguments of `read_table` that settle what a file leaves open."""

    columns: Mapping[str, str]
    units: Mapping[str, str]
    values: Mapping[str, str | float]
    calendar: Mapping[str, float]
    skipped: Collection[str]
    sheet: str | None
    decimal: str | None
    encoding: str | None


@dataclass
class Report:
    """A *fault* stops the reading, once all have been found. A *notice* does not."""

    harmless: Collection[str]
    faults: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    def is_harmless(self, text: str) -> bool:
        return _start_of(text).lower() in (_start_of(each).lower() for each in self.harmless)

    def doubt(self, text: str, fault: str, otherwise: str = "If it does not change the numbers") -> bool:
        """Add a fault, unless the caller has called this text harmless. Returns whether it was added."""
        if self.is_harmless(text):
            return False
        self.faults.append(f"{fault} {otherwise}, give harmless=[{_start_of(text)!r}].")
        return True

    def stop_at_faults(self) -> None:
        if self.faults:
            faults = first_few(list(dict.fromkeys(self.faults)), FAULTS_SHOWN)
            raise InputError("\n- ".join(["The table cannot be used as it stands.", *faults]))


def _start_of(text: str) -> str:
    return " ".join(text.split())[:TEXT_SHOWN].strip()
