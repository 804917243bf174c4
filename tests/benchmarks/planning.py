"""Weekly planning after upsets and for two years, and one list's CPU time: python -m tests.benchmarks.planning"""

import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np

import elsp_teach as elsp
from elsp_teach import paper
from tests import upsets, weekly

METHODS = elsp.common_cycle, elsp.basic_period, elsp.power_of_two, elsp.varying_lots
SEEDS = 1, 2, 3


def weekly_planning(name, plant, stock_above_safety=None, safety_stock=0):
    week = 5 * plant.demand_per_day
    for method in METHODS:
        schedule = method(plant)
        stock = schedule.opening_stock if stock_above_safety is None else stock_above_safety
        exact, setups, lowest = weekly.plan_every_week(schedule, stock + safety_stock, 0 * week + safety_stock)
        costs, _, lows = np.transpose(
            [weekly.plan_every_week(schedule, stock + week, week, error=0.2, seed=seed) for seed in SEEDS]
        )
        print(
            f"{name:15}{method.__name__:14}{exact:7.3f}{setups:5.0f} for {schedule.setups_per_year.sum():<4.0f}"
            f"{lowest:7.1f}{costs.min():11.3f} to {costs.max():.3f}{lows.min():8.1f}",
            flush=True,
        )


def one_list(items):
    schedule = elsp.power_of_two(elsp.random_problem(items, 0.85, 1))
    sizes, rng = np.array([each.mean() for each in schedule.lot_sizes]), np.random.default_rng(1)
    for least, most in (0, 0), (0, 1), (0.3, 1.2):
        started = time.process_time()
        elsp.start_up(schedule, sizes * rng.uniform(least, most, items))
        took, started = time.process_time() - started, time.process_time()
        paper.case(88).crisp.solve_ga()  # a yardstick for this machine, now
        ratio = took / (time.process_time() - started)
        print(f"{items} items, with {least} to {most} lots in stock: {took:.1f} s, or {ratio:.0f} x 30 GA runs")


def after_an_upset(seed):
    case = upsets.case(seed)
    cost, lowest = upsets.outcome(case, upsets.by_the_list(case))
    plain_cost, _ = upsets.outcome(case, upsets.by_least_cover(case))
    dip = (case.safety_stock / case.schedule.problem.demand_per_day - lowest).max()
    return cost, plain_cost, dip, lowest.min(), *upsets.lowest_of_the_plain_rules(case)


def family(plants=200):
    with ProcessPoolExecutor() as pool:
        results = np.array(list(pool.map(after_an_upset, range(plants))))
    for number, upset in enumerate(upsets.UPSETS):
        seeds = np.flatnonzero(np.arange(plants) // 4 % 5 == number)
        cost, plain_cost, dip, *lowest = results[seeds].T
        ours, plain, own = np.array(lowest) < -1e-4
        deeper = seeds[ours & (lowest[0] < np.maximum(lowest[1], lowest[2]) - 1e-3)]
        print(
            f"{upset}: of {len(seeds)} plants, {ours.sum()} run out with the list, {plain.sum()} with the plain rule "
            f"and {own.sum()} with the schedule's lots.\n  Only with the list: {seeds[ours & ~(plain & own)]}. "
            f"Deeper with it: {deeper}. Deepest use of safety stock: {dip.max():.2f} days.\n"
            f"  Cost: median {np.median(cost):.2f}, "
            f"highest {cost.max():.2f}. The plain rule's median: {np.median(plain_cost):.2f}.",
            flush=True,
        )


def main():
    family()
    for items in 30, 300:
        one_list(items)
    print("\nCost as a multiple of the schedule's, setups a year, and the lowest stock in days of demand")
    print(f"{'':31}{'exact demand':31}20 % error, a week of safety stock")
    shop = elsp.read_table(elsp.example_plant("moulding-shop"))
    weekly_planning("moulding shop", shop.problem, shop.on_hand - shop.safety_stock, shop.safety_stock)
    for level in 66, 88:
        weekly_planning(f"Bomberger {level} %", paper.case(level).problem)


if __name__ == "__main__":
    main()
