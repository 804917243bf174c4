"""The functions that a user can give to the GA, and how each is called."""

import inspect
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
    if (signature := _signature(operator)) is None:
        return
    try:
        signature.bind(*CALLS[name].split(","), **({"progress": 0} if asks_for_progress(operator) else {}))
    except TypeError:
        takes, wanted = ", ".join(signature.parameters), CALLS[name]
        raise InputError(
            f"{name} takes ({takes}). Write it as {wanted}, or with a last argument called progress."
        ) from None


def asks_for_progress(operator: Callable[..., object]) -> bool:
    signature = _signature(operator)
    return signature is not None and "progress" in signature.parameters


def _signature(operator: Callable[..., object]) -> inspect.Signature | None:
    try:
        return inspect.signature(operator)
    except ValueError:  # some built-in functions do not tell their arguments
        return None
