"""The GA's random draws that are more than one call to the generator."""

import math

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from .._checks import Indices


def shuffled_twice(shape: tuple[int, ...], rng: Generator) -> Indices:
    """For each population, a queue of all members in random order, and then of all again. None follows itself."""
    members = np.zeros((2, *shape), np.intp) + np.arange(shape[-1])
    early, late = rng.permuted(members, axis=-1)
    follows_itself = early[..., -1:] == late[..., :1]  # in an odd population, it would be its own rival
    return np.concatenate([early, np.where(follows_itself, late[..., ::-1], late)], axis=-1)


def drawn_with_replacement(shape: tuple[int, ...], rng: Generator) -> Indices:
    """A queue of the same length, in which a member can stand any number of times."""
    *runs, members = shape
    return rng.integers(members, size=(*runs, 2 * members), dtype=np.intp)


def rare_events(shape: tuple[int, ...], probability: float, rng: Generator) -> NDArray[np.bool_]:
    """Like `rng.random(shape) < probability`, but quicker for a small one: draw how many happen, and then where."""
    places = math.prod(shape)
    happens = np.zeros(places, dtype=bool)
    happens[rng.choice(places, rng.binomial(places, probability), replace=False, shuffle=False)] = True
    return happens.reshape(shape)
