"""Every exercise by its name, and the check of an answer."""

from typing import Any

from .._lesson_files import collect
from .answers import is_blank
from .kinds import Exercise
from .verdict import NotAttempted, NotYet, Verdict

EXERCISES: dict[str, Exercise] = collect("exercises")


def check(name: str | Exercise, answer: Any) -> Verdict:
    """Judge a number, a letter or a function. Whatever the answer is or does, this returns a verdict.

    `name` is that of a lesson's exercise, or else a `Number`, `Choice` or `Formula` of your own.

    >>> check("peak-stock", ...).status
    'not attempted'
    """
    exercise = EXERCISES.get(name) if isinstance(name, str) else name
    if exercise is None or not hasattr(exercise, "judge"):
        return Verdict("not yet", f"There is no exercise called {name!r}. Put back the name that the lesson came with.")
    try:
        if answer is None or is_blank(answer):
            raise NotAttempted
        exercise.judge(answer)
    except NotAttempted:
        return Verdict("not attempted", "Put your answer in place of the three dots, and run the code again.")
    except NotYet as diagnosis:
        return Verdict("not yet", str(diagnosis))
    except Exception as error:  # an answer can be any object, and reading it can fail in any way
        return Verdict("not yet", f"The check could not read that answer ({type(error).__name__}: {error}).")
    return Verdict("correct", exercise.praise)
