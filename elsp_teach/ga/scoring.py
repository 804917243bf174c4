"""Score a population with the user's `evaluate`, and check what it returns.

`evaluate` first gets whole populations. Many programs record what it is given, so it gets no further call unless there
is a sign that it was written for one point. The search then starts again, and gives it one point at a time.
"""

import math
from typing import Any

import numpy as np

from .._checks import Floats, InputError
from . import points
from .signatures import Evaluate

Scores = tuple[Floats, Floats]  # the objective and the violation, each with one value for every point
MEMBERS_WATCHED = 500  # in each generation, so that watching costs little time
ENOUGH_SURVIVORS = 10
NO_PAIR = (
    "evaluate did not return a pair of real numbers or arrays (complex numbers cannot be ranked). "
    "End it with `return objective, violation`, and let the violation be 0 if there are no constraints."
)


class WrittenForOnePoint(Exception):
    """`evaluate` cannot score a whole population at once."""


def each_alone(evaluate: Evaluate, x: Floats) -> Scores:
    returned = points.one_at_a_time("evaluate", evaluate, x)
    try:
        pairs = points.real(returned).reshape(*x.shape[:-1], 2)
    except (TypeError, ValueError):
        raise InputError(f"{NO_PAIR} For one point, each of the two is one number.") from None
    return _checked((pairs[..., 0], pairs[..., 1]), x)


class Together:
    """Scores whole populations. In the first few, it looks for three signs that `evaluate` is for one point."""

    def __init__(self, evaluate: Evaluate) -> None:
        self.evaluate = evaluate
        self.last: tuple[Floats, Floats] | None = None  # some members of the last population, and their scores
        self.survivors_seen = 0
        self.one_violation = False

    def __call__(self, x: Floats) -> Scores:
        if self.survivors_seen >= ENOUGH_SURVIVORS:
            return _checked(self.evaluate(x), x)
        members = x.copy(order="K")  # `evaluate` may change x
        try:
            scores, worked_out_for_all = self._watched(x)
        except Exception as error:  # the first sign: it fails on an array, or its result has the wrong shape
            if self.last is not None:
                raise
            _require_one_point_works(self.evaluate, members[0, 0], error)
            raise WrittenForOnePoint from None
        if worked_out_for_all:
            raise WrittenForOnePoint
        if self._scored_differently(members, scores):
            again = _checked(self.evaluate(members), members)
            if points.agree(np.array(again), np.array(scores)):
                raise WrittenForOnePoint
            self.survivors_seen = ENOUGH_SURVIVORS  # the function is random, so there is nothing to compare
        return scores

    def _watched(self, x: Floats) -> tuple[Scores, bool]:
        """The second sign: one violation for all members, as `max(0, 2 - x.sum())` gives. A plain 0 is no sign."""
        choices = []

        class Points(np.ndarray):
            """What is calculated from these is of this class too, and notes when `max` or `if` looks at it."""

            def __bool__(self) -> bool:
                choices.append(self)
                return super().__bool__()

        returned = self.evaluate(x.view(Points) if self.one_violation else x)
        scores = _checked(returned, x)
        _, violation = returned
        self.one_violation = np.ndim(violation) == 0
        comes_from_x = bool(choices) or isinstance(violation, Points)
        return scores, self.one_violation and (comes_from_x or bool(violation != 0))

    def _scored_differently(self, x: Floats, scores: Scores) -> bool:
        """The third sign: a member that survived unchanged has other scores than it had in the last generation."""
        members = x.reshape(-1, x.shape[-1])[:MEMBERS_WATCHED]
        pairs = np.stack(scores, axis=-1).reshape(-1, 2)[:MEMBERS_WATCHED]
        last, self.last = self.last, (members, pairs)
        if last is None:
            return False
        last_members, last_pairs = last
        _, now, then = np.intersect1d(members.sum(axis=1), last_members.sum(axis=1), return_indices=True)
        survived = (members[now] == last_members[then]).all(axis=1)
        self.survivors_seen += int(survived.sum())
        return not points.agree(pairs[now[survived]], last_pairs[then[survived]])


def _require_one_point_works(evaluate: Evaluate, point: Floats, error_for_array: Exception) -> None:
    """If the function suits neither, the fault that was found with the array says more."""
    try:
        each_alone(evaluate, point)
    except InputError:
        if isinstance(error_for_array, InputError):
            raise error_for_array from None
        raise


def _checked(returned: Any, x: Floats) -> Scores:
    try:
        if isinstance(returned, np.ndarray) and returned.ndim != x.ndim:
            raise TypeError  # the objectives of two runs would unpack, but they are no pair
        first, second = returned
        objective, violation = points.real(first), points.real(second)
    except (TypeError, ValueError):
        raise InputError(NO_PAIR) from None
    if violation.ndim == 0:
        violation = np.full(objective.shape, violation)
    if not objective.shape == violation.shape == x.shape[:-1]:
        raise InputError(
            f"evaluate got x of the shape {x.shape} and returned the shapes {objective.shape} and {violation.shape}; "
            f"both should be {x.shape[:-1]}. To score many points at once, read the first variable as x[..., 0]. "
            "To score one point, read it as x[0], and return two numbers."
        )
    if math.isnan(objective.flat[objective.argmin()]):  # argmin stops at a NaN, and is the quickest way to find one
        raise InputError(
            f"evaluate returned an objective of NaN at x = {x[np.isnan(objective)][0].tolist()}. "
            "Narrow the bounds, or return a number there together with a violation above 0."
        )
    if not violation.flat[violation.argmin()] >= 0:
        bad = ~(violation >= 0)
        raise InputError(
            f"evaluate returned a violation of {violation[bad][0]:g} at x = {x[bad][0].tolist()}. "
            "Return 0 for a feasible point and more for any other, as np.maximum(excess, 0) does."
        )
    return objective, violation
