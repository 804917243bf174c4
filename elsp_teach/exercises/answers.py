"""Handle what a student hands in: call a function safely, and read what comes back."""

import contextlib
import copy
import inspect
import io
import re
import reprlib
import sysconfig
import traceback
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from .._checks import Floats
from .verdict import NotAttempted, NotYet

_LIBRARIES = (str(Path(__file__).parents[1]), str(Path(inspect.__file__).parent), sysconfig.get_path("platlib"))
_ADVICE = {
    r"for \^|xor": "In Python a power is written ** and not ^.",
    r"np\.m(in|ax)\(.*integer": "To compare two numbers use plain min or max. NumPy's take one array.",
    r"'(int|float|numpy.float64)' object is not callable": "To multiply, Python needs a * before a bracket.",
    r"[=!]= *None.*truth value": "To ask whether something is None, write `is None`, and not `== None`.",
    r"leading zeros in decimal": "Python needs a decimal point, as in 0.05. A comma separates two numbers.",
    r"valid indices|indices must be integers": "An index must be a whole number. Use int(...), or // in place of /.",
}
MOST_PRINTED = 5_000_000  # characters in one call; each print counts as 20 more


class _Flooded(BaseException):
    """Not an Exception, so that a student's own `except` cannot catch it."""


class _Sink(io.TextIOBase):
    """Counts what a function prints, and keeps none of it."""

    printed = 0

    def write(self, text: str) -> int:
        self.printed += len(text) + 20
        if self.printed > MOST_PRINTED:
            raise _Flooded
        return len(text)


def is_blank(answer: Any) -> bool:
    if isinstance(answer, str):
        return answer.strip() == "..."
    return answer is ... or (isinstance(answer, list | tuple) and any(map(is_blank, answer)))


def call(function: Any, inputs: Mapping[str, Any]) -> Any:
    """What `function` returns for copies of `inputs`. A generator is passed as it is, so that it moves on."""
    if not callable(function):
        raise NotYet("The check needs the function itself. Pass its name, with no brackets after it.")
    given = {name: value if name == "rng" else copy.deepcopy(value) for name, value in inputs.items()}
    sink: Any = _Sink()
    try:
        with contextlib.redirect_stdout(sink), contextlib.redirect_stderr(sink), np.errstate(all="ignore"):
            returned = function(*given.values())
            returned = list(returned) if isinstance(returned, map | zip) or inspect.isgenerator(returned) else returned
    except NotYet:  # from a function that the check handed to the student's
        raise
    except _Flooded:
        raise NotYet(
            f"For {describe(inputs)} your function printed so much that the check stopped it. Is a loop never ending? "
            "If not, remove the print."
        ) from None
    except (Exception, SystemExit) as error:
        if re.search(r"(?i)ellipsis(?! \()", str(error)):  # NumPy's list of valid indices has "ellipsis (...)"
            raise NotAttempted from None
        raise NotYet(_report(error, inputs)) from None
    if is_blank(returned):
        raise NotAttempted
    if returned is None and sink.printed:
        raise NotYet("Your function prints but returns nothing. A printed value is lost to the program: use return.")
    for name, value in inputs.items():
        if isinstance(value, np.ndarray | list) and not np.array_equal(value, given[name]):
            raise NotYet(
                f"Your function changes its input {name} in place, which spoils it for the caller. Work on a copy, "
                "and note that *= and += change an array in place."
            )
    if returned is None:
        raise NotYet(f"For {describe(inputs)} your function returns nothing. Does every path end in a return?")
    return returned


def _report(error: BaseException, inputs: Mapping[str, Any]) -> str:
    own = [frame for frame in traceback.extract_tb(error.__traceback__) if not frame.filename.startswith(_LIBRARIES)]
    if not own and isinstance(error, TypeError):
        return f"The check could not call your function. It must take these arguments, in order: {', '.join(inputs)}."
    advice = advice_on(str(own and own[-1].line), error)
    place = f" in line {own[-1].lineno}:\n{own[-1].line}" if own else "."
    what = f"{type(error).__name__}: {error}{advice}"
    return f"Your function stopped with an error{place}\n{what}\nIt was given {describe(inputs)}."


def advice_on(line: str, error: BaseException) -> str:
    """A tip for each well-known cause of this error in this line of code. Each tip begins a new line."""
    return "".join(f"\n{words}" for sign, words in _ADVICE.items() if re.search(sign, f"{line} {error}"))


def as_numbers(answer: Any) -> Floats | None:
    """An array of the numbers in `answer`, or None if it holds anything else."""
    try:
        array = np.asarray(answer)
        return None if array.dtype.kind in "USc" or answer is None else array.astype(float)
    except (TypeError, ValueError, OverflowError):
        return None


def show(value: Any) -> str:
    numbers = as_numbers(value)
    if numbers is None or numbers.ndim > 1:
        return reprlib.repr(value if numbers is None else numbers.round(4).tolist())
    numbers = numbers + 0.0  # which turns -0 into 0
    if numbers.ndim == 0:
        return f"{numbers:.6g}"
    first = ", ".join(f"{number:.4g}" for number in numbers[:6])
    return f"[{first}, ...]" if len(numbers) > 6 else f"[{first}]"


def describe(inputs: Mapping[str, Any]) -> str:
    return ", ".join(f"{name}={show(value)}" for name, value in inputs.items() if as_numbers(value) is not None)
