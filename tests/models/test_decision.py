"""Bellman and Zadeh's decision, against exact answers and beside the plain search for the least grade."""

import re
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import elsp_teach as elsp
from elsp_teach import ga
from elsp_teach.membership import AtLeast, AtMost, Parabolic
from tests.models import yardsticks

COST = elsp.Limit("cost", lambda x: 10 * x[..., 0], AtMost(200, 100))
SEATS = elsp.Limit("seats", lambda x: x[..., 0], AtLeast(30, 10))
ROOM = elsp.Limit("room", lambda x: x[..., 0], AtMost(40, 0))
BUS = elsp.FuzzyDecision([0], [100], [COST, SEATS, ROOM])


@pytest.mark.parametrize(
    ("problem", "size", "aim"),
    [(yardsticks.lot_sizes, 10, 0.003), (yardsticks.lot_sizes, 30, 0.01), (yardsticks.linear, 5, 0.003)],
)
@pytest.mark.parametrize("seed", [1, 2])
def test_the_best_of_thirty_runs_is_near_the_exact_answer(problem, size, aim, seed):
    """tests/benchmarks/decisions.py has twenty problems of each kind."""
    decision, exact = problem(size, seed)
    best = decision.solve_ga()
    assert best.meets_constraints
    assert -1e-6 < exact - best.alpha < aim


@pytest.mark.parametrize("seed", range(4))
def test_it_never_loses_to_the_search_for_the_least_grade_alone(seed):
    decision, _ = yardsticks.lot_sizes(8, seed)
    plain = ga.minimize(lambda x: (decision.evaluate(x)[0], 0), decision.lower, decision.upper, runs=3)
    assert min(-run.objective for run in decision.solve_ga(runs=3).search.runs) > -plain.objective


def test_a_result_shows_each_amount_and_grade_and_marks_those_that_decide():
    best = BUS.solve_ga(runs=2)
    assert (*best.x, best.alpha) == pytest.approx((25, 0.5), abs=1e-4)
    assert best.search.settings.cross == ga.SBX(together=0.5)
    assert re.findall(r"(\w+) +(\S+) +\S+ +(\S+) +decides α", repr(best)) == [
        ("cost", "250", "0.500"),
        ("seats", "25", "0.500"),
    ]
    own = BUS.plan([22])
    assert own.grades == pytest.approx({"cost": 0.8, "seats": 0.2, "room": 1})
    assert (own.amounts, own.meets_constraints, own.search) == ({"cost": 220, "seats": 22, "room": 22}, True, None)
    assert re.findall(r"(\w+) .* decides α", repr(own)) == ["seats"]


def test_a_shape_moves_the_decision():
    """1 − u² = u, where u is the share of the cost's tolerance."""
    best = replace(BUS, limits=[replace(COST, shape=Parabolic()), SEATS]).solve_ga(runs=2)
    assert best.alpha == pytest.approx((5**0.5 - 1) / 2, abs=1e-4)


@given(st.floats(-50, 150))
def test_the_scores_are_the_least_grade_and_the_distance_below_zero(x):
    ramps = np.array([1 - (10 * x - 200) / 100, 1 - (30 - x) / 10])
    objective, violation = replace(BUS, limits=[COST, SEATS]).evaluate([x])
    assert (objective, violation) == pytest.approx((-ramps.min().clip(0, 1), -ramps.clip(max=0).sum()), abs=1e-8)
    assert BUS.plan([x]).meets_constraints == (violation <= 1e-12)


def test_a_crisp_limit_is_met_or_broken():
    decision = replace(BUS, limits=[SEATS, replace(ROOM, membership=AtMost(24, 0))])
    assert decision.solve_ga(runs=2).alpha == pytest.approx(0.4, abs=1e-4)
    assert (decision.plan([24]).meets_constraints, decision.plan([24.001]).meets_constraints) == (True, False)
    assert decision.plan([24.001]).alpha == 0


def test_limits_that_cannot_all_be_met_give_a_result_that_names_them():
    best = replace(BUS, limits=[replace(COST, membership=AtMost(100, 50)), SEATS, ROOM]).solve_ga(runs=2)
    assert (best.alpha, best.meets_constraints) == (0, False)
    assert re.search("NOT FEASIBLE.*No run found a way to meet cost and seats together", repr(best), re.S)


def stepped(x):
    if x.sum() > 4:  # on an array this raises no error, and is always true
        return x[..., 0] + 1
    return x[..., 0]


def rounds_in_place(x):
    x[..., 0] = x[..., 0].round()
    return x[..., 0]


@pytest.mark.parametrize(
    ("for_one", "for_many"),
    [
        (lambda x: x[0] + x[2], lambda x: x[..., 0] + x[..., 2]),
        (max, lambda x: x.max(axis=-1)),
        (lambda x: x[..., 0] + np.mean(x), lambda x: x[..., 0] + x.mean(axis=-1)),
        (lambda x: x.T[0], lambda x: x[..., 0]),
        (stepped, lambda x: x[..., 0] + (x.sum(axis=-1) > 4)),
        (rounds_in_place, lambda x: x[..., 0].round()),
    ],
)
def test_a_function_for_one_point_and_one_for_arrays_score_alike(for_one, for_many):
    points = np.random.default_rng(1).uniform(0, 5, (3, 3, 3))
    other = elsp.Limit("other", lambda x: x[..., 0], AtLeast(4, 3))
    first, second = (
        elsp.FuzzyDecision([0] * 3, [5] * 3, [elsp.Limit("it", amount, AtMost(1, 3)), other]).evaluate(points)
        for amount in (for_one, for_many)
    )
    assert np.array(first) == pytest.approx(np.array(second))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: replace(BUS, limits=[]), "limits is empty"),
        (lambda: replace(BUS, lower=[200]), "lower of variable 1 is 200, above"),
        (lambda: replace(BUS, upper=[1, 2]), "upper has length 2"),
        (lambda: replace(BUS, limits=[replace(COST, amount=lambda k, T: T)]), r"Write it as amount\(x\)"),
        (lambda: replace(BUS, limits=[replace(COST, amount=lambda x: x[:, 0])]), "asks for an axis"),
        (lambda: BUS.plan([1, 2]), "x has length 2, not 1"),
        (lambda: BUS.evaluate([[1, 2]]), "Give 1 variables"),
    ],
)
def test_bad_input_is_refused_with_its_cause(make, message):
    with pytest.raises(elsp.InputError, match=message):
        make()


def test_a_crisp_limit_with_no_room_left_decides_alpha_too():
    best = replace(BUS, limits=[COST, SEATS, replace(ROOM, membership=AtMost(24, 0))]).solve_ga(runs=2)
    assert re.findall(r"(\w+) .* decides α", repr(best)) == ["seats", "room"]


def test_a_point_outside_the_bounds_says_so():
    outside = replace(BUS, upper=[24]).plan([25])
    assert (outside.alpha, outside.meets_constraints) == (0.5, False)
    assert "x[0] is 25, outside its bounds of 0 and 24." in repr(outside)


def test_one_setting_can_be_changed_and_losing_the_others_is_not_silent():
    longer = BUS.solve_ga(replace(BUS.settings, generations=9), runs=1)
    assert longer.search.settings == ga.Settings(generations=9, elitism=True, cross=ga.SBX(together=0.5))
    assert "decision.settings" not in repr(longer)
    assert "decision.settings" in repr(BUS.solve_ga(ga.Settings(generations=9), runs=1))
