"""nbgrader's Validate button looks only at cells that it marks. Each lesson has one, which speaks for the others."""

import os
from typing import Any

from .verdict import Verdict

_faults: list[str] = []


def is_validating() -> bool:
    return os.environ.get("NBGRADER_VALIDATING") == "1"


def note(result: Any) -> None:
    """IPython calls this after each cell."""
    lines = result.info.raw_cell.strip().splitlines() or [""]
    if error := result.error_before_exec or result.error_in_exec:
        _faults.append(f"The cell that begins with {lines[0]!r} stops with {type(error).__name__}: {error}")
    elif isinstance(result.result, Verdict) and not result.result:
        _faults.append(f"{lines[-1]}: {result.result!r}")


def validate() -> None:
    """Under nbgrader's Validate button, fail if a cell above has failed or shows an answer that is not yet right.

    At any other time, this does nothing.
    """
    if _faults:
        raise AssertionError("\n".join(["These cells are not finished:", *_faults]))
