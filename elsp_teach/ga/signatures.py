"""The functions that a user can give to the GA, and how each is called."""

from collections.abc import Callable

from numpy.typing import ArrayLike

from .._checks import Floats, InputError

Evaluate = Callable[[Floats], tuple[ArrayLike, ArrayLike]]
# An operator has the arguments in CALLS, and may have `progress` after them.
Select = Callable[..., ArrayLike]
Cross = Callable[..., tuple[ArrayLike, ArrayLike]]
Mutate = Callable[..., ArrayLike]

CALLS = {"select": "select(objective, violation, rng)", "cross": "cross(a, b, rng)", "mutate": "mutate(genes, rng)"}


def require_operator(name: str, operator: object) -> None:
    if isinstance(operator, type):
        raise InputError(f"{name} is the class {operator.__name__}. Add brackets: {operator.__name__}().")
    if not callable(operator):
        raise InputError(f"{name} is {operator!r}. Give a function {CALLS[name]}.")
