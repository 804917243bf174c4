"""The kinds of exercise. `judge` passes a right answer and raises NotYet for a wrong one.

`mistakes` are the diagnoses that an exercise can give. Each says what the student's answer does, and none gives
the right answer.
"""

import inspect
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from string import ascii_lowercase
from typing import Any, Protocol

import numpy as np

from .. import _checks
from .._checks import Floats, InputError
from . import precision
from .answers import as_numbers, call, describe, show
from .draws import Draws
from .precision import Slip, agrees
from .verdict import NotYet

CLOSE = "{} is close. Keep more digits in the working, and give at least three significant digits."
TOO_HIGH = "{} is too high. Write each step down with its unit, and check it."
TOO_LOW = "{} is too low. Write each step down with its unit, and check it."
WRONG_LIST = "That is not right. Check the order of your list, and give at least three significant digits."
NOT_EXACT = "Your results are close, but not exact. Check each constant, and do not round."
RANDOM_CASES = 30


class Exercise(Protocol):
    @property
    def praise(self) -> str: ...

    @property
    def mistakes(self) -> Collection[str]: ...

    def judge(self, answer: Any) -> None: ...


@dataclass(frozen=True)
class Number:
    """A calculation by hand. `mistakes` maps each diagnosis to the number, or numbers, that the slip gives.

    `unit` is that of the answer, such as "days". It may also be "percent", "fraction" or a plain "number".
    """

    right: float
    praise: str = ""
    mistakes: Mapping[str, float | tuple[float, ...]] = field(default_factory=dict)
    unit: str = ""

    def __post_init__(self) -> None:
        _checks.number("right", self.right, low=-np.inf)
        _checks.instance("unit", self.unit, str)
        _require_words(self.praise, mistakes=self.mistakes)
        for diagnosis, values in self.mistakes.items():
            _checks.reals(f"The value of the mistake {diagnosis!r}", values)

    def judge(self, answer: Any) -> None:
        """`exercises.check` calls this."""
        found = as_numbers(answer)
        if found is None or found.size != 1 or not np.isfinite(found).all():
            raise NotYet(
                f"The answer is one number, such as 1234.5, with no quotes, units or commas. You gave {show(answer)}."
            )
        number = found.item()
        if _is_right(found, self.right, slips_that_show(self)):
            return
        if agrees(number, self.right, precision.NEARLY):
            raise NotYet(CLOSE.format(show(number)))
        if number > self.right:
            raise NotYet(TOO_HIGH.format(show(number)))
        raise NotYet(TOO_LOW.format(show(number)))


@dataclass(frozen=True)
class Numbers:
    """A calculation by hand whose answer is a list. `otherwise` is said of a wrong list that no mistake explains."""

    right: Sequence[float]
    praise: str
    mistakes: Mapping[str, Sequence[float]]
    otherwise: str = WRONG_LIST
    unit: str = ""

    def judge(self, answer: Any) -> None:
        found = as_numbers(answer)
        if found is None or found.size != len(self.right):
            raise NotYet(
                f"The answer is a list of {len(self.right)} numbers in square brackets. You gave {show(answer)}."
            )
        if not _is_right(found, self.right, slips_that_show(self)):
            raise NotYet(self.otherwise)


def slips_of(exercise: Number | Numbers) -> list[Slip]:
    """Every wrong answer that the exercise knows."""
    if isinstance(exercise, Numbers):
        return [Slip(diagnosis, np.array(values, float)) for diagnosis, values in exercise.mistakes.items()]
    slips = []
    for diagnosis, values in exercise.mistakes.items():
        for value in np.ravel(values):
            slips.append(Slip(diagnosis, np.array([value], float)))
    return slips


def slips_that_show(exercise: Number | Numbers) -> list[Slip]:
    """With some numbers a mistake makes no difference, and then the answer is simply right."""
    return [slip for slip in slips_of(exercise) if not agrees(slip.numbers, exercise.right, precision.NOISE)]


def _is_right(found: Floats, right: float | Sequence[float], slips: Sequence[Slip]) -> bool:
    """The mistakes are tried first, so that a number which one of them gives is never correct."""
    found = found.ravel()
    wanted = np.ravel(right).astype(float)
    slip = precision.slip_behind(found, wanted, slips)
    if slip is None:
        return agrees(found, wanted)
    if precision.is_too_short(found, wanted, slip):
        return False
    raise NotYet(slip.diagnosis)


@dataclass(frozen=True)
class Choice:
    """A judgement among lettered options. `wrong` says for each other letter what that reasoning overlooks."""

    right: str
    praise: str
    wrong: Mapping[str, str]

    def __post_init__(self) -> None:
        _require_words(self.praise, wrong=self.wrong)
        if (
            not all(letter in tuple(ascii_lowercase) for letter in (self.right, *self.wrong))
            or self.right in self.wrong
        ):
            raise InputError(
                'right and the keys of wrong must be different small letters, as in "a" and {"b": "Why?"}.'
            )

    @property
    def mistakes(self) -> Collection[str]:
        """What is said for each wrong letter."""
        return self.wrong.values()

    def judge(self, answer: Any) -> None:
        """`exercises.check` calls this."""
        letter = answer.strip(" ().").lower() if isinstance(answer, str) else ""
        if letter != self.right:
            letters = ", ".join(f'"{letter}"' for letter in sorted([self.right, *self.wrong]))
            raise NotYet(self.wrong.get(letter, f"Answer with one letter in quotes: {letters}."))


@dataclass(frozen=True)
class Formula:
    """A function with one right result for each of `cases`. `mistakes` maps a diagnosis to a function that slips.

    For a slip that is not among them, `working` may give the intermediate values of the case that failed.
    `random_case` draws one more case. An answer that passes `cases` is then tried on 30 of those, always the same.
    """

    right: Callable[..., Any]
    cases: Sequence[tuple[Any, ...]]
    praise: str = ""
    mistakes: Mapping[str, Callable[..., Any]] = field(default_factory=dict)
    working: Callable[..., str] = lambda *_: ""
    random_case: Callable[[Draws], tuple[Any, ...]] | None = None

    def __post_init__(self) -> None:
        _require_words(self.praise, mistakes=self.mistakes)
        if not all(map(callable, [self.right, *self.mistakes.values()])):
            raise InputError("right, and each value of mistakes, must be a function.")
        if not all(isinstance(case, tuple) for case in _checks.listed("cases", self.cases, each="case")):
            raise InputError("Each of cases must be a tuple of arguments, as in [(10, 2), (7, 3)] or [(10,), (7,)].")
        signature = inspect.signature(self.right)
        for case in self.cases:
            try:
                signature.bind(*case)
            except TypeError:
                arguments = ", ".join(signature.parameters)
                raise InputError(f"The case {case!r} does not fit. Give one value for each of {arguments}.") from None

    def judge(self, answer: Any) -> None:
        """`exercises.check` calls this."""
        self._judge_on(self.cases, answer)
        if self.random_case is not None:
            draws = Draws("random cases")
            drawn = [self.random_case(draws) for _ in range(RANDOM_CASES)]
            self._judge_on([*self.cases, *drawn], answer)

    def _judge_on(self, cases: Sequence[tuple[Any, ...]], answer: Any) -> None:
        names = list(inspect.signature(self.right).parameters)[: len(cases[0])]
        inputs = [dict(zip(names, as_arguments(case), strict=True)) for case in cases]
        results = [call(answer, given) for given in inputs]
        expected = _results_of(self.right, cases)
        if all(map(precision.is_result, results, expected)):
            return
        for diagnosis, mistake in self.mistakes.items():
            if all(map(agrees, results, _results_of(mistake, cases))):
                raise NotYet(diagnosis)
        for given, result, wanted in zip(inputs, results, expected, strict=True):
            if not agrees(result, wanted):
                raise NotYet(self._difference(given, result, wanted))
        raise NotYet(NOT_EXACT)

    def _difference(self, given: Mapping[str, Any], result: Any, wanted: Any) -> str:
        found = as_numbers(result)
        if np.size(wanted) == 1 and found is not None and found.size > 1:
            return f"Your function returns {found.size} numbers, and one was expected. Should they be added up?"
        words = f"For {describe(given)} your function returns {show(result)}, and {show(wanted)} was expected."
        if precision.is_rounding(result, wanted):
            words += " If you round the result, leave the rounding out."
        return words + self.working(*given.values())


def as_arguments(case: tuple[Any, ...]) -> list[Any]:
    """A list in a case becomes an array of floats. Whole numbers that must stay whole are given as an array."""
    return [np.array(value, float) if isinstance(value, list) else value for value in case]


def _results_of(function: Callable[..., Any], cases: Sequence[tuple[Any, ...]]) -> list[Any]:
    with np.errstate(all="ignore"):
        return [function(*as_arguments(case)) for case in cases]


@dataclass(frozen=True)
class Judged:
    """An answer with many right forms, such as a random operator or a timeline, and a function that judges it."""

    judge: Callable[[Any], None]
    praise: str
    mistakes: Collection[str]


def _require_words(praise: object, **tables: object) -> None:
    _checks.instance("praise", praise, str)
    for name, table in tables.items():
        if not (isinstance(table, Mapping) and all(isinstance(key, str) for key in table)):
            raise InputError(f"{name} is {table!r}. Give a dict whose keys are text.")
