"""Lesson 16: a vague store, a flat zero, and a linear program that grows."""

from dataclasses import replace
from functools import lru_cache, partial

import numpy as np
from matplotlib.axes import Axes

from .. import ga, paper
from .._checks import Floats
from ..membership.linear import AtLeast, AtMost
from ..model.decision import FuzzyDecision
from ..model.limits import Limit
from ..plots import style
from .frame import Widget, choice, slider

LEG_KM = np.array([120.0, 80, 150, 60, 200, 90, 140, 70, 110, 180])
LEG_DRAG = np.array([0.030, 0.042, 0.025, 0.050, 0.022, 0.038, 0.028, 0.045, 0.034, 0.024])
RANDOM_POINTS = 100_000
RUNS = 20


def store() -> Widget:
    model = replace(paper.case(66).fuzzy, box=None)  # type: ignore[arg-type]  # no box means the safe box
    press, free = model.problem, model.solve_exact()
    stored_a_day = press.demand_per_day * (1 - press.machine_shares)
    parts = np.arange(len(press.names))

    def draw(left: Axes, right: Axes, size: int, tolerance: int) -> str:
        limit = Limit("store", lambda k, T: k @ stored_a_day * T, AtMost(size, tolerance))
        plan = replace(model, limits=(limit,)).solve_ga(runs=2, seed=1, closed_form_alpha=True)
        left.bar(parts, free.item_cycle_days * stored_a_day, fill=False, edgecolor="black", label="with no limit")
        left.bar(parts, plan.item_cycle_days * stored_a_day, 0.55, color=[*map(style.colour, parts.tolist())])
        left.set_xticks(parts, press.names)
        left.set(xlabel="part", ylabel="peak stock (units)", ylim=(0, 38_000))
        left.set_title(f"The peaks add up to {round(plan.amounts['store'], -2):,.0f} units")
        left.yaxis.set_major_formatter(style.thousands())
        left.legend(loc="upper right")
        grades = plan.grades["eq. 6"], plan.grades["store"]
        right.bar_label(right.bar([0, 1], grades, 0.6, color=[style.BLUE, style.ORANGE]), fmt="{:.2f}")
        right.set_xticks([0, 1], ["budget (eq. 6)", "store"])
        right.set(ylabel="grade", ylim=(0, 1.1), xlim=(-0.6, 1.6))
        if not plan.meets_constraints:
            right.set_title("No plan fits")
            return "No run found a plan that keeps within the tolerances of both the store and the budget."
        right.set_title(f"α = {plan.alpha:.2f}")
        deciding = {"eq. 6": "the budget", "store": "the store"}
        names = " and ".join(deciding[name] for name in plan._standings.deciding)
        cost = round(plan.annual_cost, -1)
        return f"α is decided by {names}. The plan costs ${cost:,.0f} a year at the stated prices."

    sizes = 60_000, 70_000, 100_000, 130_000
    return Widget(
        "the peak stocks and the grades of the press with a vague store",
        draw,
        {
            "tolerance": slider("tolerance (units)", 40_000, 0, 80_000, 2_000, live=False),
            "size": choice("the store holds about", 70_000, {f"{size:,}": size for size in sizes}),
        },
        widths=(2, 1),
        web={"tolerance": [0, 6_000, 10_000, 20_000, 30_000, 40_000, 60_000, 80_000], "size": sizes},
    )


def voyage(legs: int) -> FuzzyDecision:
    """The lesson's ship on its first legs. Each limit shrinks with what the voyage needs at one steady speed."""
    km, drag = LEG_KM[:legs], LEG_DRAG[:legs]
    time_share, fuel_share = km.sum() / LEG_KM.sum(), km @ drag / (LEG_KM @ LEG_DRAG)
    limits = [
        Limit("hours", lambda x: (km / x).sum(axis=-1), AtMost(50 * time_share, 1.5 * time_share)),
        Limit("fuel", lambda x: x**2 @ (km * drag), AtMost(19_400 * fuel_share, 600 * fuel_share)),
    ]
    return FuzzyDecision([10] * legs, [40] * legs, limits)


def flat_zero() -> Widget:
    @lru_cache(maxsize=9)
    def searched(legs: int) -> tuple[int, ga.Result, ga.Result]:
        ship = voyage(legs)
        points = np.random.default_rng(1).uniform(ship.lower, ship.upper, (RANDOM_POINTS, legs))
        unguided, guided = (
            ga.minimize(evaluate, ship.lower, ship.upper, runs=RUNS, seed=1)
            for evaluate in (lambda x: (ship.evaluate(x)[0], 0), ship.evaluate)
        )
        return int((ship.evaluate(points)[0] < 0).sum()), unguided, guided

    def draw(left: Axes, right: Axes, legs: int) -> str:
        above_zero, unguided, guided = searched(legs)
        for ax, name, search in (left, "The lowest grade alone", unguided), (right, "With the violation", guided):
            best = np.array([np.maximum(-run.best_so_far, 0) for run in search.runs])
            ax.plot(best.T, color=style.BLUE, alpha=0.5, linewidth=1)
            ax.set(xlim=(0, 250), ylim=(-0.02, 0.42), xlabel="generation", ylabel="best α so far")
            ax.set_title(f"{name}: {(best[:, -1] == 0).sum()} of {RUNS} end at 0")
        return f"Each line is one run. Of {RANDOM_POINTS:,} random plans, {above_zero or 'none'} had an α above 0."

    return Widget(
        "runs of the GA on a voyage, without and with a violation to guide them",
        draw,
        {"legs": slider("legs of the voyage", 2, 2, 10, 1, live=False)},
        widths=(1, 1),
        web={"legs": range(2, 11)},
        still={"legs": 8},
    )


def product_mix(products: int, seed: int) -> tuple[FuzzyDecision, float]:
    """An invented factory with three vague resources and Werners' goal, and the exact α of Zimmermann's program."""
    from scipy.optimize import linprog

    def least(costs: Floats, rows: Floats, right_sides: Floats) -> float:
        return float(linprog(costs, rows, right_sides, bounds=(0, 50)).fun or 0)

    rng = np.random.default_rng(seed)
    uses, profits = rng.uniform(1, 9, (3, products)), rng.uniform(5, 15, products)
    available = 10 * uses.sum(axis=1)
    extra = available / 5
    low, high = -least(-profits, uses, available), -least(-profits, uses, available + extra)
    rows = np.column_stack([[*uses, -profits], [*extra, high - low]])
    exact = -least(np.append(np.zeros(products), -1), rows, np.append(available + extra, -low))
    limits = [Limit(f"resource {i + 1}", partial(_total, uses[i]), AtMost(available[i], extra[i])) for i in range(3)]
    limits.append(Limit("profit", partial(_total, profits), AtLeast(high, high - low)))
    return FuzzyDecision([0] * products, [50] * products, limits), exact


def _total(per_unit: Floats, x: Floats) -> Floats:
    return x @ per_unit


def linear_size() -> Widget:
    def draw(ax: Axes, products: int, factory: int) -> str:
        decision, exact = product_mix(products, seed=factory)
        search = decision.solve_ga(runs=RUNS, seed=1).search
        assert search is not None
        alphas = np.sort([-run.objective for run in search.runs])
        ax.axhline(exact, color="black", linewidth=1, label="linprog")
        ax.plot(np.arange(1, RUNS + 1), alphas, "o", color=style.BLUE, label="a run of the GA")
        ax.set(xlim=(0, RUNS + 1), ylim=(-0.02, 0.6), xticks=[1, 5, 10, 15, 20])
        ax.set(xlabel="the runs, from the worst to the best", ylabel="α")
        gap = abs(exact - alphas[-1])
        ax.set_title(f"Factory {factory}, {products} products: the best run ends {gap:.3f} below the exact α")
        ax.legend(loc="lower right")
        best, median = alphas[-1], np.median(alphas)
        return f"The exact α is {exact:.3f}. The best run reaches {best:.3f}, and the median run {median:.3f}."

    return Widget(
        "runs of the GA on a fuzzy linear program, beside its exact α",
        draw,
        {
            "products": slider("products", 2, 2, 60, 1, live=False),
            "factory": slider("invented factory", 1, 1, 4, 1, live=False),
        },
        web={"products": [2, 5, 8, 12, 20, 30, 60], "factory": [1, 2, 3, 4]},
        still={"products": 30},
    )


WIDGETS = {"store": store, "flat-zero": flat_zero, "linear-size": linear_size}
