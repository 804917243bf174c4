"""The operators against the distributions that eq. 11–15 imply."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import kstest

from elsp_teach import InputError, ga, paper
from elsp_teach.ga import chance, operators

DRAWS = 40_000


@pytest.fixture
def rng():
    return np.random.default_rng(1)


@pytest.mark.parametrize(("replace", "copies"), [(False, [2, 4 / 3, 2 / 3, 0]), (True, [7 / 4, 5 / 4, 3 / 4, 1 / 4])])
def test_tournament_follows_the_three_rules(rng, replace, copies):
    objective, violation = np.array([5.0, 9.0, 1.0, 0.0]), np.array([0, 0, 0.1, 0.7])  # from best to worst
    winners = ga.tournament(np.tile(objective, (DRAWS, 1)), np.tile(violation, (DRAWS, 1)), rng, replace=replace)
    assert np.bincount(winners.ravel(), minlength=4) / DRAWS == pytest.approx(copies, abs=0.02)


@given(st.integers(2, 41), st.integers(0, 99))
def test_every_member_plays_twice_and_never_against_itself(members, seed):
    queues = chance.shuffled_twice((50, members), np.random.default_rng(seed))
    assert (np.sort(queues) == np.arange(members).repeat(2)).all()
    assert (queues[:, 0::2] != queues[:, 1::2]).all()


@pytest.mark.parametrize("members", [2, 3, 7, 20, 21])
def test_the_best_member_always_gets_two_places_and_the_worst_none(rng, members):
    objective = rng.random((2000, members))
    winners = ga.tournament(objective, 0 * objective, rng)
    assert ((winners == objective.argmin(axis=1, keepdims=True)).sum(axis=1) == 2).all()
    assert not (winners == objective.argmax(axis=1, keepdims=True)).any()


def test_with_replacement_the_best_member_is_sometimes_lost(rng):
    objective = np.tile(np.arange(20.0), (DRAWS, 1))
    winners = ga.tournament(objective, 0 * objective, rng, replace=True)
    assert (winners.min(axis=1) > 0).mean() == pytest.approx((19 / 20) ** 40, abs=0.006)


def test_rare_events_are_independent_and_as_likely_in_every_place(rng):
    happened = np.array([chance.rare_events((2, 5), 0.2, rng).ravel() for _ in range(10_000)])
    assert np.cov(happened.T) == pytest.approx(0.2 * 0.8 * np.eye(10), abs=0.01)
    assert happened.mean(axis=0) == pytest.approx([0.2] * 10, abs=0.015)


def test_tournament_keeps_populations_apart(rng):
    winners = ga.tournament([np.arange(1000), -np.arange(1000)], np.zeros((2, 1000)), rng)
    assert winners.mean(axis=1) == pytest.approx([333, 667], abs=25)


@pytest.mark.parametrize("index", [0, 2, 20])
@pytest.mark.parametrize(("low", "high"), [(0.45, 0.55), (0.05, 0.5), (0.6, 1.0)])
@pytest.mark.parametrize(("option", "share"), [({}, 1), ({"gene_probability": 0.5}, 0.5)])
def test_sbx_spreads_children_as_eq_11_says(rng, index, low, high, option, share):
    c, d = ga.SBX(index, **option)(np.full(DRAWS, low), np.full(DRAWS, high), rng)
    crossed = c != low
    assert crossed.mean() == pytest.approx(share, abs=0.01)
    assert (c < d)[crossed].mean() == pytest.approx(0.5, abs=0.015)
    assert (d[~crossed] == high).all()

    def unbounded(spread):
        return np.where(spread <= 1, spread ** (index + 1) / 2, 1 - np.maximum(spread, 1) ** -(index + 1.0) / 2)

    widest = 1 + 2 * min(low, 1 - high) / (high - low)
    spreads = np.abs(c - d)[crossed] / (high - low)
    assert kstest(spreads, lambda spread: unbounded(spread) / unbounded(np.array(widest))).pvalue > 0.001


@pytest.mark.parametrize("index", [0, 5, 100])
@pytest.mark.parametrize("gene", [0.5, 0.02, 0.9])
def test_mutation_steps_as_eq_14_says(rng, index, gene):
    steps = ga.PolynomialMutation(index)(np.full(DRAWS, gene), rng) - gene
    inside = 1 - (1 - min(gene, 1 - gene)) ** (index + 1)
    assert kstest(steps, lambda s: 0.5 + np.sign(s) * (1 - (1 - np.abs(s)) ** (index + 1)) / inside / 2).pvalue > 0.001


@given(st.lists(st.tuples(st.floats(0, 1), st.floats(0, 1)), min_size=1), st.floats(0, 500), st.integers(0, 99))
def test_children_stay_in_bounds_and_parents_stay_as_they_were(pairs, index, seed):
    rng = np.random.default_rng(seed)
    a, b = np.array([*pairs, (0, 0), (1, 1), (0, 1), (0.3, 0.3)] * 5).T
    before = a.copy(), b.copy()
    c, d = ga.SBX(index)(a, b, rng)
    children = np.array([c, d, ga.PolynomialMutation(index)(a, rng)])
    assert 0 <= children.min() <= children.max() <= 1
    assert c + d == pytest.approx(a + b)
    assert np.array_equal((a, b), before)


@pytest.mark.parametrize(
    ("changes", "median"),
    [
        ({}, 0.989),
        ({"population": 20}, 0.975),
        ({"population": 10}, 0.88),
        ({"mutation_probability": 0}, 0.989),
        ({"cross": ga.SBX(swap_probability=0)}, 0.86),
    ],
)
def test_the_median_run_matches_an_independent_trial(changes, median):
    runs = paper.case(88).fuzzy.solve_ga(ga.Settings(**changes), runs=30, seed=3).search.runs
    assert 1 + np.median([run.objective for run in runs]) == pytest.approx(1 - median, rel=0.3)


@pytest.mark.parametrize("gene", [38.5, -0.2, np.nan, 0.5j, "0.5"])
def test_an_operator_refuses_what_is_not_a_gene(gene):
    rng = np.random.default_rng(1)
    with pytest.raises(InputError, match="from 0 to 1"):
        ga.SBX()([0.2, gene], [0.4, 0.6], rng)
    with pytest.raises(InputError, match="from 0 to 1"):
        ga.PolynomialMutation()([0.2, gene], rng)


def test_the_equations_give_lesson_06s_worked_examples():
    beta_bar = operators.spread(0.4, 0.6, 0.2, p=2)
    assert beta_bar == pytest.approx((1.992 * 0.2) ** (1 / 3))
    assert operators.children(0.4, 0.6, beta_bar) == pytest.approx((0.426, 0.574), abs=5e-4)
    beta_bar = operators.spread(0.4, 0.6, 0.9, p=2)
    assert beta_bar == pytest.approx((1 / (2 - 1.992 * 0.9)) ** (1 / 3))
    assert operators.children(0.4, 0.6, beta_bar) == pytest.approx((0.331, 0.669), abs=5e-4)
    steps = operators.step(0.3, np.array([0, 0.1, 0.5, 0.9]), q=100)
    assert steps == pytest.approx([-0.3, -0.0158, 0, 0.0158], abs=1e-4)


def test_a_share_of_the_pairs_has_its_children_on_the_line_through_the_parents(rng):
    a, b = np.tile([0.49, 0.52, 0.5], (DRAWS, 1)), np.tile([0.5, 0.5, 0.51], (DRAWS, 1))
    c, d = ga.SBX(together=0.3)(a, b, rng)
    spreads = (c - d) / (a - b)
    in_line = np.ptp(spreads, axis=1) < 1e-9
    assert in_line.mean() == pytest.approx(0.3, abs=0.01)
    assert c + d == pytest.approx(a + b)
    assert kstest(spreads[in_line, 0], lambda s: np.where(s <= 1, s**3 / 2, 1 - s**-3.0 / 2)).pvalue > 0.01


def test_children_in_line_never_reach_a_bound(rng):
    children = np.array([ga.SBX(together=1)([0.01, 0.9], [0.6, 0.2], rng) for _ in range(200)])
    assert 0 < children.min() < 1e-6
    assert 1 - 1e-6 < children.max() < 1
    with pytest.raises(InputError, match="together is 50"):
        ga.SBX(together=50)
