"""`evaluate` may be written for one point or for an array, and one that mixes up the axes is never misread."""

import math

import numpy as np
import pytest

from elsp_teach import InputError, ga, paper
from elsp_teach.exercises.lesson08 import fuzzy_scores

PRICES = np.array([1.0, 2, 3])


def search(evaluate, runs=2, population=12):
    return ga.minimize(evaluate, [0] * 3, [4] * 3, ga.Settings(population, 15), runs=runs, seed=3)


def with_if(x):
    if x[0] > 1:
        return math.sqrt(x[0]) + x[1], 0
    return 1 + x[1], 1 - x[0]


def changes_its_point(x):
    x[0] = round(x[0])
    return x[0] + x[1], 0


def unpacked(x):
    a, b, c = x.T
    return a + 2 * b + 3 * c, np.maximum(2 - a - b - c, 0)


def at_least_two(x):
    return x @ PRICES, np.maximum(2 - x.sum(axis=-1), 0)


TWINS = {
    "if": (with_if, lambda x: (np.sqrt(np.maximum(x[..., 0], 1)) + x[..., 1], np.maximum(1 - x[..., 0], 0))),
    "in place": (changes_its_point, lambda x: (x[..., 0].round() + x[..., 1], 0)),
    "places": (lambda x: (x[0] - x[2], 0), lambda x: (x[..., 0] - x[..., 2], 0)),
    "axis 0": (lambda x: (x.sum(axis=0), 0), lambda x: (x.sum(axis=-1), 0)),
    "a list": (lambda x: [sum(x), False], lambda x: (x.sum(axis=-1), 0)),
    # Each of these runs on a whole population without an error, and returns the right shape for some sizes or for all.
    "transposed": (unpacked, at_least_two),
    "a total that hides the constraint": (lambda x: (x @ PRICES, max(0, 2 - x.sum())), at_least_two),
    "a total in np.maximum": (lambda x: (x @ PRICES, np.maximum(2 - x.sum(), 0)), at_least_two),
    "a total that breaks it": (
        lambda x: (-x @ PRICES, max(0, np.sum(x) - 5)),
        lambda x: (-x @ PRICES, np.maximum(x.sum(axis=-1) - 5, 0)),
    ),
    "a total in the objective": (
        lambda x: (np.sum(x**2) - x @ PRICES, np.maximum(x @ PRICES - 5, 0)),
        lambda x: ((x**2).sum(axis=-1) - x @ PRICES, np.maximum(x @ PRICES - 5, 0)),
    ),
}


@pytest.mark.parametrize("name", TWINS)
@pytest.mark.parametrize(("runs", "population"), [(1, 40), (2, 12), (12, 12), (3, 3)])
def test_one_point_and_an_array_give_the_same_search(name, runs, population):
    for_one, for_many = (search(twin, runs, population) for twin in TWINS[name])
    assert np.array([run.x_history for run in for_one.runs]) == pytest.approx(
        np.array([run.x_history for run in for_many.runs])
    )


def test_the_one_member_function_of_lesson_08():
    model, settings = paper.case(88).fuzzy, ga.Settings(20, 20)
    found = ga.minimize(lambda member: fuzzy_scores(member, model), model.lower, model.upper, settings, runs=2)
    assert found.x == pytest.approx(model.solve_ga(settings, runs=2).search.x)


@pytest.mark.parametrize("population", [3, 12])
@pytest.mark.parametrize("evaluate", [lambda x: (x[:, 0], 0), lambda x: (x.sum(axis=1), 0), lambda x: (x[7], 0)])
def test_mixed_up_axes_are_refused(evaluate, population):
    with pytest.raises(InputError, match=r"x\[\.\.\., 0\]"):
        search(evaluate, runs=8, population=population)


def test_a_fault_in_the_function_keeps_its_own_error():
    with pytest.raises(ZeroDivisionError):
        search(lambda x: (float(x[0]) / 0, 0))


@pytest.mark.parametrize("evaluate", [lambda x: (x[..., 0], 0), at_least_two, lambda x: (x[:, :, 0], 0)])
def test_a_function_for_arrays_gets_each_population_once_and_nothing_else(evaluate):
    seen = []
    search(lambda x: seen.append(x.shape) or evaluate(x))
    assert seen == [(2, 12, 3)] * 16


def test_a_random_function_still_gets_whole_populations():
    rng, seen = np.random.default_rng(1), set()
    search(lambda x: seen.add(x.shape) or (x[..., 0] + rng.random(x.shape[:-1]), 0))
    assert seen == {(2, 12, 3)}


def test_a_study_takes_a_function_for_one_point():
    grid = {"generations": [2, 4], "population": [6]}
    for_one, for_many = (ga.study(twin, [0] * 3, [4] * 3, grid, runs=3) for twin in TWINS["if"])
    assert for_one.best.tolist() == pytest.approx(for_many.best.tolist())
