"""What a planner may expect of run lists over two years, with too little stock, and on many plants."""

import itertools

import numpy as np
import pytest
from hypothesis import settings

import elsp_teach as elsp
from tests import weekly
from tests.schedules import test_recovery, test_start_up
from tests.schedules.test_planning_again import PLANTS, SHOP, every_plant, schedule_of


@pytest.mark.parametrize(("error", "safety_days", "most"), [(0, 2, 1.05), (0.2, 5, 1.15)])
def test_two_years_of_weekly_planning_cost_little_more_than_the_schedule(error, safety_days, most):
    safety = safety_days * SHOP.problem.demand_per_day
    on_hand = SHOP.on_hand - SHOP.safety_stock + safety
    cost, _, lowest = weekly.plan_every_week(elsp.basic_period(SHOP.problem), on_hand, safety, error=error)
    assert cost <= most
    assert lowest > 0


def test_with_a_tenth_more_demand_no_part_of_the_shop_runs_out():
    plan = elsp.start_up(elsp.common_cycle(SHOP.problem.scaled(1.1)), SHOP.on_hand, 120, safety_stock=SHOP.safety_stock)
    assert weekly.backlog_of(plan) < 1e-4


@every_plant
def test_with_too_little_stock_the_backlog_is_no_worse_than_the_plain_rules(seed):
    schedule, most_days = schedule_of(*PLANTS[seed]), (-3, 0, 2, 10, 5)[seed % 5]
    plant = schedule.problem
    on_hand = plant.demand_per_day * most_days * np.random.default_rng(seed).random(len(plant.names))
    plan = elsp.start_up(schedule, on_hand, 120)
    plain = min(weekly.backlog_of_the_plain_rule(plant, on_hand, span, 120) for span in (3, 5, 10, 20, 40))
    assert weekly.backlog_of(plan) <= plain + 1e-3
    assert min(lot.quantity for lot in plan.lots) > 0
    again = (lot for last, lot in itertools.pairwise(plan.lots) if lot.item == last.item)
    assert all(lot.setup_start_day == lot.start_day or lot.start_day >= (plan.joins_on_day or 999) for lot in again)


@pytest.mark.parametrize("seed", range(20, 40))
def test_half_a_year_after_an_upset(seed):
    test_recovery.test_half_a_year_of_lists_runs_out_only_where_both_plain_rules_do(seed)


@settings(max_examples=25)
@test_start_up.random_start_ups
def test_the_shortages_of_a_replay(items, utilization, seed, most_days, overhanging):
    test_start_up.has_the_shortages_of_a_replay(items, utilization, seed, most_days, overhanging)
