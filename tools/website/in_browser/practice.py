"""A practice problem, as data for scripts/bundles/practice.js."""

from elsp_teach import exercises

from ..cells import Json
from ..questions import exported


def problem(topic: str, seed: int) -> Json:
    drawn = exercises.practice(topic, seed)
    return {"question": str(drawn.question), "steps": str(drawn.steps), "check": exported(drawn._exercise)}
