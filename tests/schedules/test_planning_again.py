"""What a planner may expect who makes a new list every Monday. tests/slow follows them for longer."""

import functools
import itertools

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import elsp_teach as elsp

SHOP = elsp.read_table(elsp.example_plant("moulding-shop"))
METHODS = {
    "common cycle": elsp.common_cycle,
    "basic period": elsp.basic_period,
    "powers of two": functools.partial(elsp.power_of_two, effort=0.02),
    "varying lots": functools.partial(elsp.varying_lots, effort=0.02),
}


@functools.cache
def schedule_of(method, items, utilization):
    return METHODS[method](elsp.random_problem(items, utilization, seed=items))


PLANTS = list(itertools.product(METHODS, [2, 3, 6], [0.5, 0.85]))
schedules = st.sampled_from(PLANTS).map(lambda plant: schedule_of(*plant))
every_plant = pytest.mark.parametrize("seed", range(len(PLANTS)))  # each with a stock of its own


def runs(plan, start, end):
    """Each run's item and times between two days, counted from the first."""
    cut = [(lot.item, max(lot.start_day, start) - start, min(lot.end_day, end) - start) for lot in plan.lots]
    return np.array([run for run in cut if run[2] > run[1] + 1e-4])


def plant_of(demand, production, setup_hours):
    count = len(demand)
    return elsp.Problem(
        demand_per_day=demand,
        production_per_day=production,
        setup_cost=[100] * count,
        setup_days=np.divide(setup_hours, 8),
        holding_cost_per_unit_year=[1] * count,
    )


@settings(max_examples=60)
@given(schedules, st.integers(0, 999))
def test_stock_that_is_on_schedule_continues_the_schedule(schedule, thousandths):
    cycle, day = schedule.repeat_days, thousandths / 1000 * schedule.repeat_days
    whole = elsp.start_up(schedule, schedule.opening_stock, 3 * cycle)
    assert whole.joins_on_day == 0
    again = elsp.start_up(schedule, whole.stock_on(day), cycle, set_up_for=whole.set_up_on(day))
    assert runs(again, 0, cycle) == pytest.approx(runs(whole, day, day + cycle), abs=1e-4)
    assert again.shortages == ()


def test_the_schedules_order_is_left_where_that_avoids_a_run_out():
    plant = plant_of([20, 120, 60, 110], [400, 800, 800, 400], [4, 1, 1, 8])
    assert elsp.start_up(elsp.common_cycle(plant), [40, 290, 290, 220]).shortages == ()


def test_a_nearly_full_machine_takes_turns_and_a_coming_shortage_is_reported():
    schedule = elsp.common_cycle(plant_of([33] * 3, [100] * 3, [2] * 3))
    assert max(lot.end_day - lot.start_day for lot in elsp.start_up(schedule, [99, 198, 297], 60).lots) < 10
    week, year = (elsp.start_up(schedule, [99, 198, 297], days) for days in (5, 240))
    (coming,) = week.shortages
    assert coming.runs_out_on_day == pytest.approx(year.shortages[0].runs_out_on_day)
    for top in repr(week).splitlines()[1], repr(year).splitlines()[1], week.run_list("2027-01-04").about[0]:
        assert top.startswith("THE STOCK IS SINKING")
        assert f"runs out in week {int(coming.day // 5) + 1}," in top


def test_the_item_on_the_machine_needs_no_setup_and_waiting_orders_are_made():
    schedule = elsp.common_cycle(plant_of([10, 10], [100, 100], [8, 8]))
    plan = elsp.start_up(schedule, [500, -50], set_up_for="2")
    assert (plan.lots[0].item, plan.lots[0].start_day) == (1, 0)
    assert [(each.item, each.day, each.quantity) for each in plan.shortages] == [(1, 0, 50)]
    with pytest.raises(elsp.InputError, match="set_up_for is 'lid'"):
        elsp.start_up(schedule, [500, -50], set_up_for="lid")


def test_a_list_shows_its_cost_and_setups_beside_the_schedules():
    schedule = elsp.common_cycle(SHOP.problem)
    plan = elsp.start_up(schedule, schedule.opening_stock, 2 * schedule.repeat_days)
    assert plan.annual_cost == pytest.approx(schedule.annual_cost)
    assert repr(plan).count("$21,362 a year, with 48 setups") == 2
