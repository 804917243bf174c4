"""Exercises, practice problems and lab tasks. End a notebook cell with `exercises.check(name, answer)`."""

from .advice import advise_in_notebooks
from .checking import check
from .ga_judges.own_parts import own_parts
from .kinds import Choice, Formula, Number
from .labs.by_name import lab_task
from .topics.problems import TOPICS, practice
from .validating import validate

__all__ = ["TOPICS", "Choice", "Formula", "Number", "check", "lab_task", "own_parts", "practice", "validate"]

advise_in_notebooks()
