import itertools
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import minimize

import elsp_teach as elsp
from elsp_teach import paper
from elsp_teach.model import costs
from elsp_teach.schedules.reordering import Reordering, price_moves
from elsp_teach.schedules.sequences import timed
from tests.samples import one_item, problems

REFERENCE = {  # level: capacity bound, common cycle, best basic period, most for the power of two
    66: (6738.86, 8844.24, 7024.10, 6844),
    88: (7588.99, 9879.78, 8782.28, 7698),
    92: (7714.68, 10086.17, 9744.67, 7947),
    95: (8413.70, 11939.08, 11939.08, 9140),
}
QUICK = [
    elsp.common_cycle,
    elsp.basic_period,
    lambda problem: elsp.basic_period(problem, method="ga"),
    lambda problem: elsp.power_of_two(problem, effort=0.01),
    lambda problem: elsp.varying_lots(problem, effort=0.01),
]


def simulated_cost(schedule, steps=100_000):
    """A replay in small steps of time, apart from the checker."""
    problem, days = schedule.problem, (np.arange(steps) + 0.5) * schedule.repeat_days / steps
    taken, holding = np.zeros(steps), 0
    for item, opening in enumerate(schedule.opening_stock):
        stock = opening - problem.demand_per_day[item] * days
        for lot in (lot for lot in schedule.lots if lot.item == item):
            stock += problem.production_per_day[item] * np.clip(days - lot.start_day, 0, lot.end_day - lot.start_day)
            taken += (lot.start_day - problem.setup_days[item] <= days) & (days < lot.end_day)
        assert stock.min() > -1e-6
        assert stock[-1] == pytest.approx(opening, abs=problem.production_per_day[item] * days[1])
        holding += problem.holding_cost_per_unit_year[item] * stock.mean()
    assert taken.max() == 1
    return holding + sum(problem.setup_cost[lot.item] for lot in schedule.lots) * 240 / schedule.repeat_days


def meets_the_targets_at_default_settings(level):
    problem, (bound, common, basic, power) = paper.case(level).problem, REFERENCE[level]
    assert elsp.capacity_bound(problem).annual_cost == pytest.approx(bound, abs=0.01)
    found = [method(problem) for method in (*QUICK[:3], elsp.power_of_two, elsp.varying_lots)]
    assert [schedule.annual_cost for schedule in found[:3]] == pytest.approx([common, basic, basic], abs=0.01)
    assert found[3].annual_cost <= power
    assert found[4].annual_cost <= 1.01 * bound
    for schedule in found:
        assert simulated_cost(schedule) == pytest.approx(schedule.annual_cost, rel=1e-5)


def test_bombergers_press_at_its_busiest():
    meets_the_targets_at_default_settings(95)  # tests/slow has the other levels


@pytest.mark.parametrize("seed", [2])  # tests/slow has more
def test_every_seed_is_within_two_percent_at_95_even_with_little_effort(seed):
    assert elsp.varying_lots(paper.case(95).problem, seed, effort=0.1).gap <= 0.02


def test_thirty_items():
    assert elsp.varying_lots(elsp.random_problem(30, 0.9, seed=2), effort=0.15).gap <= 0.03


@pytest.mark.parametrize("items", [100, 300])
def test_power_of_two_on_a_large_plant_even_before_annealing(items):
    assert elsp.power_of_two(elsp.random_problem(items, 0.9, seed=1), effort=0).gap < 0.086


@pytest.mark.parametrize("seed", range(4))
def test_power_of_two_against_trying_every_packing(seed):
    problem = elsp.random_problem(3, 0.5 + 0.12 * seed, seed)
    (setup, holding), least = costs.rates(problem), np.inf
    for packing in itertools.product([(k, offset) for k in (1, 2, 4, 8) for offset in range(k)], repeat=3):
        k, offsets = np.transpose(packing)
        due = np.arange(8)[:, None] % k == offsets
        if (free := 1 - due @ (k * problem.machine_shares)).min() > 0:
            period = max(np.sqrt((1 / k) @ setup / (k @ holding)), *(due @ problem.setup_days / free))
            least = min(least, (1 / k) @ setup / period + k @ holding * period)
    assert elsp.power_of_two(problem, effort=0.1).annual_cost <= least * (1 + 1e-9)


@pytest.mark.parametrize("seed", range(4))
def test_varying_lots_is_never_above_basic_period_even_with_no_effort(seed):
    problem = elsp.random_problem(5, 0.05, seed)
    assert elsp.varying_lots(problem, effort=0).annual_cost <= elsp.basic_period(problem).annual_cost


def test_a_stalled_search_stops():
    search = Reordering(np.arange(3), np.ones(3), np.full(3, 0.2), np.ones(3), np.arange(3))  # all orders cost the same
    search.search(300, np.random.default_rng(1))
    assert 100 <= search._steps < 110


def test_a_press_that_is_all_but_full():
    press = elsp.bomberger()
    schedule = elsp.varying_lots(press.scaled(0.9999 / press.utilization), effort=0.03)
    busy_days = sum(lot.end_day - lot.setup_start_day for lot in schedule.lots)
    assert busy_days == pytest.approx(schedule.repeat_days, rel=1e-9)


def test_the_same_seed_gives_the_same_schedule():
    first, again, other = (elsp.varying_lots(paper.case(95).problem, seed, effort=0.01).lots for seed in (1, 1, 2))
    assert first == again != other


@st.composite
def awkward_problems(draw):
    items = draw(st.sampled_from([1, 2, 3, 6]))
    problem = elsp.random_problem(items, draw(st.sampled_from([0.01, 0.5, 0.99])), draw(st.integers(0, 99)))
    factors = st.lists(st.sampled_from([0, 1, 1, 1e6]), min_size=items, max_size=items)  # a thousandfold in the cycle
    setup_cost = problem.setup_cost * draw(factors)
    setup_days = problem.setup_days * np.minimum(draw(factors), 1)
    return replace(problem, setup_cost=setup_cost, setup_days=setup_days if setup_cost.any() else problem.setup_days)


@settings(max_examples=6)  # tests/slow has more
@given(awkward_problems())
def test_every_method_lies_between_the_bound_and_the_common_cycle(problem):
    every_method_lies_between_the_bound_and_the_common_cycle(problem)


def every_method_lies_between_the_bound_and_the_common_cycle(problem):
    bound, common = elsp.capacity_bound(problem).annual_cost, elsp.common_cycle(problem).annual_cost
    for method in QUICK:
        schedule = method(problem)
        assert bound * (1 - 1e-9) <= schedule.annual_cost <= common * (1 + 1e-9)
        assert len(schedule.lots) <= 5000
        assert schedule.lots[0].setup_start_day == 0
        assert schedule.lots[-1].end_day <= schedule.repeat_days * (1 + 1e-9)


@pytest.mark.parametrize("method", QUICK)
def test_one_item_gets_its_best_cycle(method):
    assert method(one_item()).annual_cost == pytest.approx(1800)


@given(problems)
def test_the_capacity_bound_against_a_general_solver(problem):
    setup, holding = costs.rates(problem)
    found = minimize(
        lambda z: np.log((setup / np.exp(z) + holding * np.exp(z)).sum()),
        np.full(len(setup), 4.0),
        constraints={
            "type": "ineq",
            "fun": lambda z: np.log((1 - problem.utilization) / (problem.setup_days / np.exp(z)).sum()),
        },
        method="SLSQP",
        options={"ftol": 1e-12, "maxiter": 500},
    )
    assert np.log(elsp.capacity_bound(problem).annual_cost) == pytest.approx(found.fun, abs=1e-6)


@pytest.mark.parametrize("seed", range(12))
def test_basic_period_against_trying_every_k(seed):
    problem = elsp.random_problem(4, 0.2 + 0.06 * seed, seed)
    (setup, holding), k = costs.rates(problem), np.array(list(itertools.product(range(1, 10), repeat=4)))
    k = k[k @ problem.machine_shares < 1]
    period = np.maximum(
        np.sqrt((1 / k) @ setup / (k @ holding)), problem.setup_days.sum() / (1 - k @ problem.machine_shares)
    )
    assert elsp.basic_period(problem).annual_cost <= ((1 / k) @ setup / period + k @ holding * period).min() * (
        1 + 1e-9
    )


@given(st.integers(0, 999))
def test_the_price_of_each_move_is_what_making_it_costs(seed):
    rng = np.random.default_rng(seed)
    sequence = rng.permutation([0, 0, 0, 1, 1, 2, 2, 3, 4])
    lots = [sequence, *(rng.random((3, 5)) * [[1], [0.19], [1]])[:, sequence]]
    now, change = price_moves(*lots)
    moves = np.argwhere(change < np.inf)
    assert len(moves) > 9
    for j, k in moves:
        order = np.insert(np.delete(np.arange(9), j), k - (k > j), j)
        assert price_moves(*(values[order] for values in lots))[0] == pytest.approx(now + change[j, k])


def test_idle_time_is_placed_to_even_out_the_lots():
    from elsp_teach.model.examples import LID_AND_TRAY

    schedule = timed(LID_AND_TRAY, np.array([0, 1, 0]))
    assert schedule.annual_cost == pytest.approx(2 * (36_000 * 125) ** 0.5)  # k = 1 and 2, in lesson 03


@pytest.mark.parametrize(
    ("method", "most", "instead"),
    [
        (elsp.varying_lots, 300, "basic_period"),
        (elsp.power_of_two, 300, "basic_period"),
        (elsp.basic_period, 1000, "common_cycle"),
    ],
)
def test_too_many_items_are_refused_and_the_method_named_will_do(method, most, instead):
    problem = elsp.random_problem(most + 1, 0.5)
    with pytest.raises(elsp.InputError, match=f"at most {most:,} items.*Use {instead}"):
        method(problem)
    assert getattr(elsp, instead)(problem).faults == ()
