"""The checks of number and choice exercises, as data for scripts/judge.js, which repeats their few comparisons."""

from typing import Any

import numpy as np

from elsp_teach.exercises import kinds, precision
from elsp_teach.exercises.kinds import Choice, Number, Numbers

from .cells import attribute


def _target(numbers: Any) -> dict[str, list[float]]:
    return {"exact": np.ravel(numbers).tolist(), "twoDigits": precision.two_digits(numbers).tolist()}


def exported(exercise: object) -> dict[str, Any] | None:
    """None for an exercise that needs Python."""
    if isinstance(exercise, Choice):
        return {"letter": exercise.right, "praise": exercise.praise, "wrong": dict(exercise.wrong)}
    if isinstance(exercise, Number):
        says = {"close": kinds.CLOSE, "high": kinds.TOO_HIGH, "low": kinds.TOO_LOW}
    elif isinstance(exercise, Numbers):
        says = {"wrong": exercise.otherwise}
    else:
        return None
    return {
        "unit": exercise.unit,
        "count": int(np.size(exercise.right)),
        "right": _target(exercise.right),
        "praise": exercise.praise,
        "slips": [{"diagnosis": slip.diagnosis, **_target(slip.numbers)} for slip in kinds.slips_that_show(exercise)],
        "says": says,
        "shares": {"precision": precision.PRECISION, "nearly": precision.NEARLY, "noise": precision.NOISE},
    }


def without_words(exercise: object) -> dict[str, Any] | None:
    """Only what tells a right answer from a wrong one, which is small enough for every page to carry."""
    check = exported(exercise)
    if check is None:
        return None
    if "letter" in check:
        return {"letter": check["letter"]}
    slips = [_target(slip["exact"]) for slip in check["slips"]]
    return {key: check[key] for key in ("unit", "count", "right", "shares")} | {"slips": slips}


def box(name: str, check: dict[str, Any]) -> str:
    return f'<div class="question" data-name="{name}" data-check="{attribute(check)}"></div>'
