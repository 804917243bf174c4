"""Topics from lessons 01 to 03."""

import numpy as np

from .. import lesson03
from ..draws import Draws
from ..kinds import Number
from ..precision import NEARLY, agrees
from .drawn import Drawn, by_hand, listed, n, table

YEAR = "A year has 240 working days."


def _part(draws: Draws) -> tuple[tuple[float, float, float, float], str]:
    demand = 20 * draws.whole(2, 15)
    part = (
        demand,
        demand * draws.pick(2, 4, 5, 8, 10),
        10 * draws.whole(3, 30),
        draws.pick(0.4, 0.5, 0.8, 1.2, 1.5, 2, 3),
    )
    return part, (
        f"Customers take {n(part[0])} units of a part a day, and the press makes {n(part[1])} a day. A setup costs "
        f"{n(part[2])} dollars, and holding one unit for a year costs {n(part[3])} dollars. {YEAR}"
    )


def units(draws: Draws) -> Drawn:
    daily, hours, cycle = 25 * draws.whole(2, 16), draws.pick(1, 2, 3, 4, 6, 10, 12), 5 * draws.whole(2, 12)
    rate = daily * draws.pick(2, 4, 5, 10, 20)
    exercise = by_hand("days-on-press", 240 * daily, rate, hours, cycle, unit="days")
    return Drawn(
        f"The demand for a part is {n(240 * daily)} units a year. The press makes {n(rate)} a day, after a setup of "
        f"{hours} h. {YEAR} A day has 8 hours. The part is made every {cycle} days. "
        "For how many **days** does one lot occupy the press, with its setup?",
        exercise,
        [
            f"The demand is {n(240 * daily)} / 240 = {n(daily)} units a day, so a lot is {n(daily * cycle)} units.",
            f"The run takes {n(daily * cycle)} / {n(rate)} = {n(daily * cycle / rate)} days.",
            f"The setup takes {hours} / 8 = {n(hours / 8)} days. Together that is **{n(exercise.right)}** days.",
        ],
    )


def lot_cost(draws: Draws) -> Drawn:
    (part, words), cycle = _part(draws), draws.pick(10, 12, 15, 16, 20, 24, 30, 40, 48, 60)
    (demand, rate, setup, holding), exercise = part, by_hand("annual-cost", cycle, *part, unit="dollars a year")
    peak = demand * cycle * (1 - demand / rate)
    return Drawn(
        f"{words} The part is made every {cycle} days. What do its setups and its stock cost, in **dollars a year**?",
        exercise,
        [
            f"There are 240 / {cycle} = {n(240 / cycle)} setups a year, which cost {n(240 * setup / cycle)}.",
            f"The peak stock is {n(demand)} × {cycle} × (1 − {n(demand)} / {n(rate)}) = {n(peak)} units.",
            f"The average stock is half of that, and costs {n(peak / 2)} × {n(holding)} = {n(peak / 2 * holding)}.",
            f"The sum is **{n(exercise.right)}** dollars a year.",
        ],
    )


def best_cycle(draws: Draws) -> Drawn:
    part, words = _part(draws)
    (demand, rate, setup, holding), exercise = part, by_hand("best-cycle", *part, unit="days")
    stock_rate = holding * demand * (1 - demand / rate) / 2
    return Drawn(
        f"{words} What is the part's best cycle, in **days**?",
        exercise,
        [
            f"On a cycle of T days, the setups cost 240 × {n(setup)} / T = {n(240 * setup)} / T a year.",
            f"The stock costs {n(holding)} × {n(demand)} × (1 − {n(demand / rate)}) / 2 × T = {n(stock_rate)} T.",
            f"The sum is least where the two are equal: T = √({n(240 * setup)} / {n(stock_rate)}) = "
            f"**{n(exercise.right)}** days.",
        ],
    )


def common_cycle(draws: Draws) -> Drawn:
    a, b = np.array(draws.several(3, 5, 40)) * 1000, np.array(draws.several(3, 2, 12)) * 5
    hours, share = 8 * draws.whole(2, 6) + draws.pick(0, 4), draws.pick(0.6, 0.75, 0.8, 0.85, 0.9, 0.95)
    cheapest, fits = float(np.sqrt(a.sum() / b.sum())), lesson03.shortest_cycle(hours, share)
    mistakes = {words: max(cheapest, np.ravel(value)[0]) for words, value in fits.mistakes.items()}
    right = max(cheapest, fits.right)
    mistakes = {words: value for words, value in mistakes.items() if value not in (right, cheapest)}
    if fits.right > cheapest:
        mistakes["That is the cheapest cycle. Do the setups fit into it?"] = cheapest
    else:
        mistakes["That is the shortest cycle that fits. A longer one costs less."] = fits.right
        mistakes["That is the mean of the parts' own best cycles. Add their costs first."] = np.sqrt(a / b).mean()
    return Drawn(
        "On a cycle of T days, each of three parts costs a / T + b T dollars a year."
        + table(["part", 1, 2, 3], ["a", *a], ["b", *b])
        + f"The three setups take {hours} hours in all, and a day has 8 hours. The utilization is {n(100 * share)} %. "
        "What is the best common cycle that fits, in **days**?",
        Number(right, "", mistakes, unit="days"),
        [
            f"Together the parts cost {n(a.sum())} / T + {n(b.sum())} T, which is least at "
            f"T = √({n(a.sum())} / {n(b.sum())}) = {n(cheapest)} days.",
            f"The setups take {n(hours / 8)} days, and must fit into the free share {n(1 - share)} of the cycle. "
            f"So T is at least {n(hours / 8)} / {n(1 - share)} = {n(fits.right)} days.",
            f"Take the larger of the two: **{n(right)}** days.",
        ],
        case=(fits.right > cheapest,),
    )


def eq_2(draws: Draws) -> Drawn:
    k, period = np.array([1.0, draws.whole(1, 3), draws.whole(2, 4)]), 5 * draws.whole(2, 8)
    setups, shares = np.array(draws.several(3, 1, 8)) / 4, np.array(draws.several(3, 1, 4)) / 20
    exercise, runs = by_hand("spare-days", k, period, setups, shares, unit="days"), shares * k * period
    return Drawn(
        f"Three parts share a press, with a basic period of {period} days."
        + table(["part", 1, 2, 3], ["multiplier k", *k], ["setup time (days)", *setups], ["share Z / P", *shares])
        + "By eq. 2, how many **days** of the period stay free? The answer can be negative.",
        exercise,
        [
            f"A run takes its share × k × {period} days. That gives {listed(runs)} days, or {n(runs.sum())} in all.",
            f"The setups take {n(setups.sum())} days.",
            f"{period} − {n(runs.sum())} − {n(setups.sum())} = **{n(round(exercise.right, 9))}** days.",
        ],
        case=(round(exercise.right, 9) < 0,),
    )


def k_bounds(draws: Draws) -> Drawn:
    shortest = draws.whole(8, 20)
    cycles = np.array(
        [shortest, *(times * shortest + draws.whole(1, shortest - 1) for times in draws.several(2, 1, 5))]
    )
    shares = np.array(draws.several(3, 1, 6)) / 20
    exercise, lowest = lesson03.room_in_the_box(cycles, shares), cycles // shortest
    nearest = np.round(cycles / shortest)
    if (lowest == 1).all() or (lowest == nearest).all():
        return k_bounds(draws)  # Leaving out the k's, or rounding them to the nearest, would give the right answer.
    if agrees(round(exercise.right), exercise.right, NEARLY):
        return k_bounds(draws)  # Rounding this sum would be a slight error, and not the mistake that the check names.
    return Drawn(
        "Three parts share a press."
        + table(["part", 1, 2, 3], ["best cycle (days)", *cycles], ["share Z / P", *shares])
        + "Follow the paper's three steps. What **fraction** of the period do the runs take at the lowest multipliers?",
        exercise,
        [
            f"Divide each best cycle by the shortest, {shortest} days. That gives {listed(cycles / shortest)}.",
            f"Round down. The lowest multipliers are {listed(lowest)}.",
            f"Add k × share over the parts: {' + '.join(map(n, lowest * shares))} = **{n(exercise.right)}**. "
            + (
                "So the runs fit, without their setups."
                if exercise.right < 1 - 1e-9
                else "So no period is long enough."
            ),
        ],
        case=(exercise.right < 1 - 1e-9,),
    )


TOPICS = {
    "units": units,
    "lot-cost": lot_cost,
    "best-cycle": best_cycle,
    "common-cycle": common_cycle,
    "eq-2": eq_2,
    "k-bounds": k_bounds,
}
