import subprocess
import sys

import numpy as np
import pytest

from elsp_teach import InputError, ga, paper

SMALL = {"population": 11, "generations": 20}


def bowl(x):
    return (x**2).sum(axis=-1), 0


def populations(**settings):
    """Every population of a two-run search of [0, 1]^3: (generation, run, member, variable)."""
    seen = []
    ga.minimize(lambda x: seen.append(x) or bowl(x), [0] * 3, [1] * 3, ga.Settings(**settings), runs=2)
    return np.array(seen)


def unchanged(objective, violation, rng):
    return range(len(objective))


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_constrained_himmelblau(seed):
    def evaluate(points):
        x, y = points[..., 0], points[..., 1]
        outside = np.maximum((x - 0.05) ** 2 + (y - 2.5) ** 2 - 4.84, 0)
        inside = np.maximum(4.84 - x**2 - (y - 2.5) ** 2, 0)
        return (x**2 + y - 11) ** 2 + (x + y**2 - 7) ** 2, outside + inside

    result = ga.minimize(evaluate, [0, 0], [6, 6], ga.Settings(), runs=30, seed=seed)
    assert result.feasible
    assert result.objective == pytest.approx(13.591, abs=0.0005)
    assert evaluate(result.x) == (pytest.approx(result.objective), 0)


def test_the_same_seed_gives_the_same_result_in_a_new_process():
    code = "from elsp_teach import paper; print(paper.case(88).fuzzy.solve_ga(runs=2, seed=7).search.x.tolist())"
    printed = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    here, other = (paper.case(88).fuzzy.solve_ga(runs=2, seed=seed).search.x.tolist() for seed in (7, 8))
    assert printed.strip() == str(here) != str(other)


def test_history_holds_the_best_of_each_generation_of_each_run():
    result = ga.minimize(bowl, [0] * 3, [1] * 3, ga.Settings(**SMALL), runs=2)
    best = bowl(populations(**SMALL))[0].min(axis=-1).T
    assert best.shape == (2, 21)
    assert np.array_equal([run.objective_history for run in result.runs], best)
    assert result.objective == best.min() == result.best.best_so_far[-1] == pytest.approx(bowl(result.x)[0])


def test_only_elitism_never_loses_the_best():
    def setbacks(elitism):
        best = bowl(populations(**SMALL, mutation_probability=0.5, elitism=elitism))[0].min(axis=-1)
        return (np.diff(best, axis=0) > 0).sum()

    assert setbacks(elitism=True) == 0 < setbacks(elitism=False)


def test_runs_never_exchange_genes():
    seen = populations(**SMALL, cross=lambda a, b, rng: (b, a), mutation_probability=0)
    for run in range(2):
        assert set(seen[-1, run].ravel()) <= set(seen[0, run].ravel())


def test_the_engine_applies_the_probabilities():
    quiet = {"population": 2000, "generations": 1, "select": unchanged}
    crossed = populations(**quiet, crossover_probability=0.3, mutation_probability=0, cross=lambda a, b, rng: (b, a))
    mutated = populations(**quiet, crossover_probability=0, mutation_probability=0.1, mutate=lambda g, rng: g / 2)
    assert (crossed[0] != crossed[1]).mean() == pytest.approx(0.3, abs=0.03)
    assert (mutated[0] != mutated[1]).mean() == pytest.approx(0.1, abs=0.01)


def test_operators_written_with_loops_plug_in():
    def select(objective, violation, rng):
        return [min(rng.integers(len(objective), size=2), key=lambda i: objective[i]) for _ in objective]

    def one_point(a, b, rng):
        assert a.shape == b.shape == (3,)
        return [a[0], *b[1:]], [b[0], *a[1:]]

    def mutate(genes, rng):
        return [min(1, max(0, gene + rng.normal(0, 0.05))) for gene in genes]

    settings = ga.Settings(21, 60, mutation_probability=0.2, select=select, cross=one_point, mutate=mutate)
    assert ga.minimize(bowl, [-5] * 3, [5] * 3, settings, runs=3).objective < 0.01


def test_with_no_feasible_point_the_least_violation_is_returned():
    result = ga.minimize(lambda x: (np.full(x.shape[:-1], np.inf), 1 + x[..., 0]), [0], [1], runs=2)
    assert not result.feasible
    assert result.violation == pytest.approx(1, abs=1e-4)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"population": 1}, "population is 1. Give a whole number of 2 or more"),
        ({"population": 10.5}, "population is 10.5"),
        ({"generations": 0}, "generations is 0"),
        ({"crossover_probability": 90}, "crossover_probability is 90. Give a number from 0 to 1"),
        ({"mutation_probability": np.nan}, "mutation_probability is nan"),
        ({"elitism": "no"}, "elitism is 'no'"),
        ({"cross": ga.SBX}, "Add brackets"),
        ({"mutate": None}, r"mutate\(genes, rng\)"),
        ({"select": lambda f, v, rng: None}, "returned nothing"),
        ({"select": lambda f, v, rng: [0]}, r"the shape \(1,\)"),
        ({"select": lambda f, v, rng: f * 0 - 1}, "the value -1"),
        ({"select": lambda f, v, rng: f * 0 + 0.5}, "whole numbers"),
        ({"cross": lambda a, b, rng: a}, "two children"),
        ({"cross": lambda a, b, rng: (a, b + 1)}, "cross.* returned the value 1"),
        ({"mutate": lambda genes, rng: genes * np.nan}, "mutate.* returned the value nan"),
    ],
)
def test_impossible_settings(settings, message):
    with pytest.raises(InputError, match=message):
        populations(**SMALL | settings)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"evaluate": lambda x: (np.where(x[..., 0] > 0.5, np.nan, 1), 0)}, r"objective of NaN at x = \[0\.[5-9]"),
        ({"evaluate": lambda x: (x[..., 0], x[..., 0] - 1)}, "violation of -0.*np.maximum"),
        ({"evaluate": lambda x: (x[..., 0], np.nan)}, "violation of nan"),
        ({"evaluate": lambda x: x[..., 0]}, "return objective, violation"),
        ({"evaluate": lambda x: (x[:, 0], 0)}, r"x\[\.\.\., 0\]"),
        ({"lower": [2]}, "lower of variable 1 is 2, above"),
        ({"upper": [np.inf]}, "upper of variable 1 is inf"),
        ({"upper": [1, 1]}, "upper has length 2"),
        ({"runs": 0}, "runs is 0"),
        ({"seed": None}, "seed is None"),
        ({"settings": {}}, "Give a Settings"),
    ],
)
def test_bad_searches(changes, message):
    with pytest.raises(InputError, match=message):
        ga.minimize(**{"evaluate": bowl, "lower": [0], "upper": [1], "runs": 2} | changes)


@pytest.mark.parametrize("operator", [ga.SBX, ga.PolynomialMutation])
def test_a_negative_index_is_refused(operator):
    with pytest.raises(InputError, match="index is -1"):
        operator(-1)


def test_a_start_joins_every_run():
    result = ga.minimize(bowl, [-5, 2], [5, 2], ga.Settings(2, 1), runs=3, start=[0, 2])
    assert [run.objective_history[0] for run in result.runs] == [4, 4, 4]
    with pytest.raises(InputError, match="start of variable 1 is 9"):
        ga.minimize(bowl, [-5], [5], start=[9])


@pytest.mark.parametrize("evaluate", [lambda x: ((x[..., 0] - 2 + 0j) ** 0.5, 0), lambda x: (x[..., 0], 1j)])
def test_a_complex_score_is_refused(evaluate):
    with pytest.raises(InputError, match="complex"):
        ga.minimize(evaluate, [0], [1], runs=2)


def test_the_best_run_is_a_feasible_one_even_if_another_is_cheaper():
    result = ga.minimize(lambda x: (x[..., 0], np.maximum(0.8 - x[..., 0], 0)), [0], [1], ga.Settings(2, 1), runs=40)
    feasible = [run.objective for run in result.runs if run.feasible]
    assert 0 < len(feasible) < 40
    assert min(run.objective for run in result.runs) < 0.8 <= result.objective == min(feasible)
