"""After an upset, the list does no worse than a plain rule, rebuilds the stock, and prints its own figures."""

import itertools
import re

import numpy as np
import pytest

import elsp_teach as elsp
from tests import upsets

SIX = elsp.Problem(
    demand_per_day=[492, 737, 147, 295, 74, 369],
    production_per_day=[2400, 4800, 960, 1920, 1200, 3000],
    setup_cost=[180, 120, 260, 150, 90, 200],
    setup_days=np.array([1.5, 1, 3, 2, 0.5, 2]) / 8,
    holding_cost_per_unit_year=[3.6, 1.2, 7.5, 2.4, 1.8, 0.5],
)


@pytest.mark.parametrize("seed", range(0, 20, 4))  # one of each upset. tests/slow and the benchmark have more
def test_half_a_year_of_lists_runs_out_only_where_both_plain_rules_do(seed):
    case = upsets.case(seed)
    _, lowest = upsets.outcome(case, upsets.by_the_list(case))
    assert lowest.min() > -1e-4 or max(upsets.lowest_of_the_plain_rules(case)) < 0
    if case.upset == "none":
        assert lowest == pytest.approx(np.maximum(lowest, case.safety_stock / case.demand[0]), abs=1e-4)


def test_after_a_breakdown_the_weekly_lists_rebuild_the_stock():
    schedule, safety = elsp.power_of_two(SIX, effort=0.2), 5 * SIX.demand_per_day
    stock, item = [4161, 3555, 1638, 984, 430, 2344], 1
    for _ in range(26):
        plan = elsp.start_up(schedule, stock, 5, safety_stock=safety, set_up_for=item)
        assert all(each.runs_out_on_day is None for each in plan.shortages)
        stock, item = plan.stock_on(5), plan.set_up_on(5)
    assert (plan.joins_on_day, plan.shortages) == (0, ())


def low_plant(days_of_stock, days):
    plant = SIX.scaled(0.54 / SIX.utilization)
    safety = 2 * plant.demand_per_day
    return elsp.start_up(elsp.basic_period(plant), days_of_stock * plant.demand_per_day, days, safety_stock=safety)


def test_from_low_stock_the_lots_grow_and_the_list_joins_the_schedule():
    plan = low_plant(2, 120)
    assert plan.joins_on_day < 90
    spans = [lot.quantity / plan.problem.demand_per_day[lot.item] for lot in plan.lots]
    rounds = np.mean(np.reshape(spans[:36], (3, 12)), axis=1)
    assert rounds[0] < rounds[1] < rounds[2]


@pytest.mark.parametrize("days_of_stock", [0, 1, 4, 30])
def test_days_only_say_where_the_list_is_cut(days_of_stock):
    lists = [low_plant(days_of_stock, days).lots for days in (3, 25, 70)]
    for short, long in itertools.pairwise(lists):
        assert short == long[: len(short)]


@pytest.mark.parametrize("days", [4, 30])
def test_the_printed_shortages_are_those_of_a_replay_of_its_own_lots(days):
    plan = low_plant(np.array([0.3, 0, 1, -1, 0.5, 0.2]), days)
    grid, problem = np.union1d(np.linspace(0, days, 30_001), [lot.start_day for lot in plan.lots]), plan.problem
    stock = plan.on_hand - np.outer(grid[grid <= days], problem.demand_per_day)
    for lot in plan.lots:
        running = np.clip(grid[grid <= days] - lot.start_day, 0, lot.end_day - lot.start_day)
        stock[:, lot.item] += problem.production_per_day[lot.item] * running
    printed = re.findall(r"(\d) runs out, and is up to ([\d,.]+) short\.(?: This happens (\d+))?", repr(plan))
    assert len(printed) == (stock.min(axis=0) < -0.1).sum() > 2
    for name, most, times in printed:
        own = stock[:, int(name) - 1]
        assert float(most.replace(",", "")) == pytest.approx(-own.min(), abs=0.51)
        assert int(times or 1) == (np.diff(own < -0.01, prepend=False) & (own < -0.01)).sum()
