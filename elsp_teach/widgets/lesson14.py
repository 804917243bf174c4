"""Lesson 14: a vague cost, the price of covering a high demand, and a preferred period."""

from dataclasses import replace
from functools import cache

import numpy as np
from matplotlib.axes import Axes

from .. import paper, plots
from .._checks import Floats, InputError
from ..extensions.demand_model import FuzzyDemandModel
from ..membership.about import About
from ..model import costs
from ..model.crisp import CrispModel
from ..model.examples import LID
from ..model.plan import Plan
from ..plots import style
from . import panels
from .frame import Widget, choice, slider

WIDEST = 11  # percent; a little more, and the press at 88 % is full


def vague_cost() -> Widget:
    def cost_at(demands: Floats) -> Floats:
        prices = (costs.rates(LID, demand_per_day=np.array([demand])) for demand in demands)
        return np.array([costs.annual_cost(each, np.ones(1), 20) for each in prices])

    demands = np.linspace(0, 400, 401)
    hill = cost_at(demands)

    def draw(left: Axes, right: Axes, likely: int, spread: int, alpha: float) -> str:
        lid = replace(LID, demand_per_day=np.array([likely]))
        model = FuzzyDemandModel(lid, low_per_day=[likely - spread], high_per_day=[likely + spread], cover=1)
        plan = model.plan([1], 20)
        cut = np.array(About(likely - spread, likely, likely + spread).cut(alpha))
        least, greatest = plan.cost_cut(alpha)
        cost_by_demand(demands, hill, cut, left)
        plots.vague_cost(plan, alpha, right)
        left.set_ylim(850, 2200)
        right.set(xlim=(850, 2200), xticks=(1000, 1500, 2000))
        missed = greatest - cost_at(cut).max()
        return f"Demands from {cut[0]:.0f} to {cut[1]:.0f} a day cost from ${least:,.0f} to ${greatest:,.0f}. " + (
            f"The greatest cost is ${missed:,.2f} more than either end of the cut gives."
            if missed >= 0.005
            else "Here the two ends of the cut give the least and the greatest cost."
        )

    return Widget(
        "the lid's cost against its demand, and the vague cost that a triangular demand gives",
        draw,
        {
            "likely": slider("likely demand (lids a day)", 100, 100, 300, 10),
            "spread": slider("spread (± lids a day)", 90, 0, 100, 10),
            "alpha": slider("grade α of the cut", 0.3, 0, 1, 0.05),
        },
        widths=(1, 1),
        web={"likely": range(100, 301, 25), "alpha": [0, 0.3, 0.6, 1]},
    )


def cover() -> Widget:
    case = paper.case(88)
    press, changes = case.problem, np.array([-WIDEST, WIDEST + 1.0])
    boxes = {"safe": None, "inferred": case.box}
    crisp_plans = {name: CrispModel(press, box).solve_exact() for name, box in boxes.items()}

    @cache
    def covering(percent: float, box: str, spread: float = WIDEST) -> Plan:
        low, high = (press.demand_per_day * (1 + sign * spread / 100) for sign in (-1, 1))
        cover = 1 - percent / spread if spread else 1
        return FuzzyDemandModel(press, boxes[box], low_per_day=low, high_per_day=high, cover=cover).solve_exact()

    def loads(plan: Plan) -> Floats:
        return np.asarray(100 * plan.machine_load + press.utilization * changes)

    def draw(left: Axes, right: Axes, spread: int, cover: float, box: str) -> str:
        covered = spread * max(0, 1 - cover)
        plan, crisp = covering(covered, box, spread), crisp_plans[box]
        loads_by_demand(changes, loads(plan), loads(crisp), spread, left)
        steps = np.arange(0, WIDEST + 0.1, 0.5)
        right.plot(steps, [covering(step, box).annual_cost for step in steps], color="C0")
        panels.marked_curves(np.array([covered]), {"cost": np.array([plan.annual_cost])}, 0, right)
        right.set(xlim=(-0.3, WIDEST + 0.3), ylim=(0, 25_000), xlabel="extra demand that is covered (%)")
        right.set(ylabel="cost in a likely year ($)", title=f"The plan costs ${plan.annual_cost:,.0f} a year")
        load = plan.machine_load + press.utilization * spread / 100
        enough = "too little" if load > 1 + 1e-6 else "enough"
        return (
            f"It meets eq. 2 at {covered:.1f}% more demand, with a period of {plan.period_days:.0f} days. At the "
            f"highest demands its load is {load:.1%}, so the press has {enough} time."
        )

    return Widget(
        "the machine load and the cost of a plan that covers a higher demand",
        draw,
        {
            "spread": slider("demand spread (± %)", 5, 0, WIDEST, 1),
            "cover": slider("cover (0 protects most)", 0, 0, 1, 0.1),
            "box": choice("search box", "safe", {"safe": "safe", "inferred": "inferred"}),
        },
        widths=(1, 1),
        web={"spread": [0, 2, 4, 5, 6, 8, 10], "cover": [0, 0.2, 0.4, 0.5, 0.6, 0.8, 1], "box": ["safe", "inferred"]},
    )


def rhythm() -> Widget:
    case = paper.case(88)

    def best_alpha(period: float) -> float:
        try:
            return replace(case.fuzzy, box=replace(case.box, period_days=(period, period))).solve_exact().alpha
        except InputError:  # the goal is out of reach at this period
            return 0.0

    solved = np.array([10, *range(16, 30), *range(30, 62, 2)], float)
    for_cost = [best_alpha(period) for period in solved]
    real_costs = [CrispModel(case.problem, replace(case.box, period_days=(p, p))).solve_exact() for p in solved[1:]]
    periods = np.linspace(10, 60, 1001)

    def draw(left: Axes, right: Axes, preferred: int, leeway: int) -> str:
        wish = About(preferred - leeway, preferred, preferred + leeway)
        plan = replace(case.fuzzy, preferred_period_days=wish.corners).solve_exact()
        panels.max_min(
            periods,
            ("cost", np.interp(periods, solved, for_cost)),
            ("period", wish.grade(periods)),
            left,
        )
        left.set(xlabel="basic period T (days)", title=f"The best compromise has α = {plan.alpha:.2f}")
        right.plot(solved[1:], [each.annual_cost for each in real_costs], color="C0")
        panels.marked_curves(np.array([plan.period_days]), {"cost": np.array([plan.annual_cost])}, 0, right)
        right.set(
            xlim=(10, 60),
            ylim=(7000, 12_000),
            xlabel="basic period T (days)",
            ylabel="cost at stated prices ($ a year)",
        )
        right.set_title(f"It costs ${plan.annual_cost:,.0f} a year")
        return f"The period is {plan.period_days:.1f} days, and the machine load {plan.machine_load:.1%}."

    return Widget(
        "the compromise between the budget and a preferred basic period, and its cost at the stated prices",
        draw,
        {
            "preferred": slider("preferred period (days)", 20, 18, 50, 1),
            "leeway": slider("tolerance (± days)", 5, 1, 8, 1),
        },
        widths=(3, 2),
        web={"preferred": range(18, 51, 2), "leeway": [1, 5, 8]},
    )


def cost_by_demand(demands: Floats, costs: Floats, cut: Floats, ax: Axes) -> Axes:
    """One item's cost against its demand, with the stretch over a cut of that demand."""
    inside = np.linspace(cut[0], cut[1], 101)
    over_cut = np.interp(inside, demands, costs)
    ax.plot(demands, costs, color=style.BLUE)
    ax.plot(inside, over_cut, "o-", markevery=100, color=style.ORANGE, linewidth=4, label="over the demand's cut")
    ax.plot(inside[over_cut.argmax()], over_cut.max(), "*", color="black", markersize=12, label="highest cost")
    ax.set(xlim=(demands[0], demands[-1]), xlabel="demand (units a day)", ylabel="cost ($ a year)")
    ax.set_title(f"In the cut, the cost is highest at {inside[over_cut.argmax()]:.0f}")
    ax.yaxis.set_major_formatter(style.thousands())
    ax.legend(loc="lower center")
    return ax


def loads_by_demand(changes: Floats, covered: Floats, crisp: Floats, spread: float, ax: Axes) -> Axes:
    """Two plans' machine loads against a change in every demand, all in percent."""
    at_highest = float(np.interp(spread, changes, covered))
    ax.axhspan(100, 110, color="0.9", linewidth=0, label="overloaded")
    ax.plot(changes, covered, color=style.BLUE, label="this plan")
    ax.plot(changes, crisp, "--", color=style.RED, label="crisp plan")
    ax.plot(spread, at_highest, "o", color="black", label="highest demand")
    ax.set(xlim=(changes[0], changes[-1]), ylim=(78, 110), xlabel="change in every demand (%)")
    ax.set(ylabel="machine load (%)", title=f"At the highest demand the load is {at_highest:.1f}%")
    ax.legend(loc="lower right")
    return ax


WIDGETS = {"vague-cost": vague_cost, "cover": cover, "rhythm": rhythm}
