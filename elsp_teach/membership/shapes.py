"""Shapes: how a grade falls from 1 to 0 as the share u of a tolerance that is used goes from 0 to 1.

The paper uses the linear shape and only names the others, so their formulas are this course's choice.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .. import _checks
from .._checks import Floats, InputError
from .linear import AtLeast, AtMost, Membership


class Shape:
    """What every shape can do. A subclass gives the formula and its inverse."""

    def grade(self, share: ArrayLike) -> Floats:
        """The grade when this share of the tolerance is used: 1 for none of it, 0 for all."""
        return _between_the_ends(self._grade, np.clip(_checks.reals("share", share), 0, 1))

    def inverse(self, alpha: ArrayLike) -> Floats:
        """The share of the tolerance that may be used at the grade `alpha`."""
        return _between_the_ends(self._inverse, _checks.grades("alpha", alpha))

    def _grade(self, share: Floats) -> Floats:
        raise NotImplementedError

    def _inverse(self, alpha: Floats) -> Floats:
        raise NotImplementedError


def _between_the_ends(formula: Callable[[Floats], Floats], values: Floats) -> Floats:
    """The formula's values, with 0 sent to 1 and 1 to 0 exactly, whatever rounding does."""
    with np.errstate(divide="ignore"):
        return np.where((values == 0) | (values == 1), 1 - values, np.clip(formula(values), 0, 1))[()]


@dataclass(frozen=True)
class Linear(Shape):
    """The paper's shape, 1 − u: every dollar of the tolerance costs the same amount of grade."""

    def _grade(self, share: Floats) -> Floats:
        return 1 - share

    def _inverse(self, alpha: Floats) -> Floats:
        return 1 - alpha


LINEAR = Linear()


@dataclass(frozen=True)
class Parabolic(Shape):
    """1 − u²: the first dollars hardly matter, and the last ones matter most.

    >>> float(Parabolic().grade(0.5)), float(Parabolic().inverse(0.75))
    (0.75, 0.5)
    """

    def _grade(self, share: Floats) -> Floats:
        return 1 - share**2

    def _inverse(self, alpha: Floats) -> Floats:
        return np.sqrt(1 - alpha)


@dataclass(frozen=True)
class Exponential(Shape):
    """(exp(−s u) − exp(−s)) / (1 − exp(−s)): the first dollars matter most, and more so for a larger `s`.

    A negative `s` bends the other way. It may lie from −30 to 30, but cannot be 0.

    >>> round(float(Exponential().grade(0.5)), 4)
    0.3775
    """

    s: float = 1

    def __post_init__(self) -> None:
        if abs(_checks.number("s", self.s, low=-30, high=30)) < 1e-12:
            raise InputError(f"s is {self.s:g}, where the curve becomes a straight line. Use Linear() for that.")

    def _grade(self, share: Floats) -> Floats:
        grade: Floats = np.expm1(self.s * (1 - share)) / np.expm1(self.s)
        return grade

    def _inverse(self, alpha: Floats) -> Floats:
        share: Floats = 1 - np.log1p(alpha * np.expm1(self.s)) / self.s
        return share


@dataclass(frozen=True)
class Hyperbolic(Shape):
    """½ + ½ tanh(3 − 6u) / tanh 3: an S that is gentle at both ends and steep in the middle.

    >>> Hyperbolic().grade([0.25, 0.5]).round(4).tolist()
    [0.9548, 0.5]
    """

    def _grade(self, share: Floats) -> Floats:
        grade: Floats = 0.5 + 0.5 * np.tanh(3 - 6 * share) / np.tanh(3)
        return grade

    def _inverse(self, alpha: Floats) -> Floats:
        share: Floats = (3 - np.arctanh((2 * alpha - 1) * np.tanh(3))) / 6
        return share


class Custom(Shape):
    """Your own shape, from a function of one number that falls steadily from 1 at u = 0 to 0 at u = 1.

    The function is read at 10,001 points, closer together near the ends, and those are joined by straight lines.
    Reading that table backwards is the inverse. So the function need not take arrays, and may be a lambda.

    >>> round(float(Custom(lambda u: (1 - u) ** 2).inverse(0.25)), 6)
    0.5
    """

    def __init__(self, function: Callable[[float], float]) -> None:
        if not callable(function) or isinstance(function, type):
            raise InputError(f"The shape is {function!r}. Give one such as membership.Parabolic(), or a function of u.")
        self._name = getattr(function, "__name__", type(function).__name__)
        shares = (1 - np.cos(np.linspace(0, np.pi, 10_001))) / 2
        grades = np.array([_read(function, float(share)) for share in shares])
        _require_a_steady_fall(shares, grades)
        inner = (grades > 0) & (grades < 1) & (shares > 0) & (shares < 1)
        inner[1:] &= grades[1:] < np.minimum.accumulate(grades)[:-1]  # leaves out ties that come from rounding
        self._shares, self._grades = _checks.frozen([0, *shares[inner], 1]), _checks.frozen([1, *grades[inner], 0])

    def _grade(self, share: Floats) -> Floats:
        return np.interp(share, self._shares, self._grades)

    def _inverse(self, alpha: Floats) -> Floats:
        return np.interp(-alpha, -self._grades, self._shares)

    def __repr__(self) -> str:
        return f"Custom({self._name})"


def _read(function: Callable[[float], float], share: float) -> float:
    try:
        with np.errstate(all="ignore"):
            grade = function(share)
    except Exception as error:  # a student's function can fail in any way
        raise InputError(
            f"The shape fails at u = {share:.4g} ({type(error).__name__}: {error}). It must take one number, 0 to 1."
        ) from error
    return _checks.number(f"The shape's grade at u = {share:.4g}", grade, low=-np.inf)


def _require_a_steady_fall(shares: Floats, grades: Floats) -> None:
    def refuse(fault: str) -> InputError:
        return InputError(f"The shape {fault}. It must fall steadily from 1 at u = 0 to 0 at u = 1.")

    if abs(grades[0] - 1) > 1e-9 or abs(grades[-1]) > 1e-9:
        raise refuse(f"runs from {grades[0]:.10g} to {grades[-1]:.10g}")
    falls = -np.diff(grades)
    if falls.min() < -1e-12:
        raise refuse(f"rises near u = {shares[np.argmax(falls < -1e-12)]:.3f}")
    if falls.max() > 0.02:
        raise refuse(f"jumps near u = {shares[np.argmax(falls > 0.02)]:.3f}, so the grades in between have no inverse")
    # Next to 1 and 0 a gentle curve is flat to a computer's precision, so there only a long flat stretch counts.
    flat = (falls <= 0) & (grades[1:] > 1e-9) & (grades[:-1] < 1 - 1e-9)
    flat[1:] &= flat[:-1]
    twentieths = np.linspace(0, 1, 21)
    flat_at = [*shares[:-1][flat], *twentieths[:-1][np.diff(np.interp(twentieths, shares, grades)) >= 0]]
    if flat_at:
        raise refuse(f"is flat near u = {flat_at[0]:.3f}, so one grade belongs to many shares")


def as_shape(name: str, shape: Shape | Callable[[float], float]) -> Shape:
    try:
        return shape if isinstance(shape, Shape) else Custom(shape)
    except InputError as error:
        raise InputError(f"{name} cannot be used. {error}") from error


@dataclass(frozen=True)
class Shaped:
    """A limit whose grade falls along `shape`: what the straight one allows at the same share of the tolerance."""

    straight: AtLeast | AtMost
    shape: Shape

    def inverse(self, alpha: ArrayLike) -> Floats:
        return self.straight.inverse(1 - self.shape.inverse(alpha))


def shaped(straight: AtLeast | AtMost, shape: Shape) -> Membership:
    return straight if shape == LINEAR else Shaped(straight, shape)
