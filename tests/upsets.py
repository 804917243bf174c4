"""A seeded family of plants with an upset each, followed for half a year by the weekly list and by two plain rules.

Nothing here uses the package's own accounts of stock or cost.
"""

import functools
import itertools
from dataclasses import dataclass

import numpy as np

import elsp_teach as elsp

WEEK, WEEKS = 5, 26
METHODS = {
    "common cycle": elsp.common_cycle,
    "basic period": elsp.basic_period,
    "powers of two": functools.partial(elsp.power_of_two, effort=0.02),
    "varying lots": functools.partial(elsp.varying_lots, effort=0.02),
}
UPSETS = "none", "breakdown", "rush order", "demand error", "breakdown and error"


@dataclass
class Case:
    """`demand` has a row of daily rates for each week."""

    upset: str
    schedule: elsp.Schedule
    on_hand: np.ndarray
    safety_stock: np.ndarray
    demand: np.ndarray


def case(seed):
    """The seeds go through every method with every upset. Half of the plants have short setups and costly stock."""
    rng = np.random.default_rng(seed)
    method, upset = list(METHODS.values())[seed % 4], UPSETS[seed // 4 % 5]
    plant = elsp.random_problem(int(rng.integers(3, 16)), rng.uniform(0.5, 0.95), seed)
    if rng.random() < 0.5:
        plant = elsp.Problem(
            demand_per_day=plant.demand_per_day,
            production_per_day=plant.production_per_day,
            setup_cost=plant.setup_cost,
            setup_days=plant.setup_days / 3,
            holding_cost_per_unit_year=20 * plant.holding_cost_per_unit_year,
        )
    schedule, rates = method(plant), plant.demand_per_day
    moment = schedule.lots[rng.integers(len(schedule.lots))].setup_start_day
    safety = rates * (5 if "error" in upset else rng.uniform(2, 5))
    stock = safety + np.array([np.interp(moment, *schedule.stock_curve(item)) for item in range(len(rates))])
    if "breakdown" in upset:
        stock -= rng.uniform(1, 4) * rates
    if upset == "rush order":
        item = rng.integers(len(rates))
        stock[item] *= rng.uniform(0.1, 0.6)
    errors = rng.uniform(-0.2, 0.2, (WEEKS, len(rates))) * ("error" in upset)
    return Case(upset, schedule, stock, safety, rates * (1 + errors))


def by_the_list(case):
    """Lesson 12's routine. Returns the runs, each as its item, its start, its end and whether it was set up for."""
    plant, stock, on_the_machine, runs = case.schedule.problem, case.on_hand.copy(), None, []
    for week, rates in enumerate(case.demand):
        plan = elsp.start_up(case.schedule, stock, WEEK, safety_stock=case.safety_stock, set_up_for=on_the_machine)
        for lot in (lot for lot in plan.lots if lot.start_day <= WEEK):
            end = min(lot.end_day, WEEK)
            runs.append((lot.item, WEEK * week + lot.start_day, WEEK * week + end, lot.start_day > lot.setup_start_day))
            stock[lot.item] += (end - lot.start_day) * plant.production_per_day[lot.item]
        stock, on_the_machine = stock - WEEK * rates, plan.set_up_on(WEEK)
    return runs


def by_least_cover(case):
    """Least cover first, in its usual lot. It counts the stock before every lot, and never idles."""
    plant, made, day, runs = case.schedule.problem, 0 * case.on_hand, 0, []
    while day < WEEK * len(case.demand):
        item = ((case.on_hand + made - sold(case, day)) / plant.demand_per_day).argmin()
        is_set_up_anew, quantity = not runs or runs[-1][0] != item, case.schedule.lot_sizes[item].mean()
        start = day + plant.setup_days[item] * is_set_up_anew
        day = start + quantity / plant.production_per_day[item]
        made[item] += quantity
        runs.append((item, start, day, is_set_up_anew))
    return runs


def by_the_schedule(case, first):
    """The schedule's own lots in their own order, from lot number `first`, with no idling."""
    day, runs = 0, []
    for lot in itertools.islice(itertools.cycle(case.schedule.lots), first, None):
        start = day + lot.start_day - lot.setup_start_day
        runs.append((lot.item, start, day := start + lot.end_day - lot.start_day, True))
        if day >= WEEK * len(case.demand):
            return runs


def sold(case, days):
    mondays = WEEK * np.arange(len(case.demand) + 1)
    totals = WEEK * np.vstack([0 * case.on_hand, case.demand.cumsum(axis=0)])
    return np.transpose([np.interp(days, mondays, total) for total in totals.T])


def outcome(case, runs):
    """The cost as a multiple of the schedule's, and each item's lowest stock in days of demand."""
    plant, days = case.schedule.problem, WEEK * len(case.demand)
    runs = [run for run in runs if run[1] < days]
    grid = np.unique([*np.arange(0, days + 0.1, 0.25), *(start for _, start, _, _ in runs)])
    stock = case.on_hand - sold(case, grid)
    for item, start, end, _ in runs:
        stock[:, item] += plant.production_per_day[item] * np.clip(grid - start, 0, end - start)
    holding = np.trapezoid((stock - case.safety_stock) @ plant.holding_cost_per_unit_year, grid) / days
    setups = sum(plant.setup_cost[item] for item, _, _, anew in runs if anew) * plant.days_per_year / days
    return (holding + setups) / case.schedule.annual_cost, stock.min(axis=0) / plant.demand_per_day


def lowest_of_the_plain_rules(case):
    """The lowest stock under the plain rule, and under the schedule's lots from the best first lot."""
    places = range(len(case.schedule.lots))
    own = max(outcome(case, by_the_schedule(case, first))[1].min() for first in places)
    return outcome(case, by_least_cover(case))[1].min(), own
