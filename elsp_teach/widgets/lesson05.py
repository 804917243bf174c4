"""Lesson 05: which tolerances move a lot size."""

from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes

from .. import paper
from .._checks import Floats
from ..model.box import Box
from ..model.crisp import CrispModel
from ..model.examples import LID_AND_TRAY
from ..model.fuzzy import FuzzyModel
from ..model.plan import FuzzyPlan, Plan
from ..plots import style
from . import panels
from .cases import least_cost_curve, level_choice
from .frame import Widget, slider


def lid_and_tray_model() -> FuzzyModel:
    """The example that lessons 05 and 13 work by hand."""
    box = Box([1, 1], [1, 4], (10, 40))
    return FuzzyModel(
        LID_AND_TRAY, box, setup_tolerance=[37.5, 0], holding_tolerance=[0, 0.625], goal=3450, goal_tolerance=800
    )


def crossing_and_lots(
    left: Axes, right: Axes, alphas: Floats, least: Floats, model: FuzzyModel, plan: FuzzyPlan, crisp: Plan
) -> None:
    """Where the least cost meets the allowed one, beside the lots of the fuzzy and the crisp plan."""
    panels.crossing(alphas, least, model.allowed_cost(alphas), plan.alpha, None, left)
    left.legend(loc="lower right", ncols=2, borderaxespad=0.1)
    lot_change(LID_AND_TRAY.names, crisp.lot_sizes, plan.lot_sizes, 3500, right)


def tolerances() -> Widget:
    example = lid_and_tray_model()
    crisp = CrispModel(LID_AND_TRAY, example.box).solve_exact()

    def draw(left: Axes, right: Axes, lid_setup: int, lid_holding: int, tray_setup: int, tray_holding: int) -> str:
        model = replace(
            example,
            setup_tolerance=LID_AND_TRAY.setup_cost * [lid_setup, tray_setup] / 100,
            holding_tolerance=LID_AND_TRAY.holding_cost_per_unit_year * [lid_holding, tray_holding] / 100,
        )
        plan = model.solve_exact()
        alphas = np.sort([*np.linspace(0, 1, 4), plan.alpha])
        least = np.array([model.cheapest_at(alpha).fuzzy_cost for alpha in alphas])
        crossing_and_lots(left, right, alphas, least, model, plan, crisp)
        left.set_ylim(1500, 4500)
        return (
            f"The fuzzy cost is ${plan.fuzzy_cost:,.0f}. At the stated prices this plan costs ${plan.annual_cost:,.0f} "
            f"a year, and the crisp plan ${crisp.annual_cost:,.0f}."
        )

    return Widget(
        "the best α for the lid and the tray, and their lot sizes beside the crisp ones",
        draw,
        {
            "lid_setup": slider("lid: setup tolerance (%)", 50, 0, 60, 5),
            "lid_holding": slider("lid: holding tolerance (%)", 0, 0, 60, 5),
            "tray_setup": slider("tray: setup tolerance (%)", 0, 0, 60, 5),
            "tray_holding": slider("tray: holding tolerance (%)", 50, 0, 60, 5),
        },
        widths=(3, 2),
        web={
            "lid_holding": range(0, 61, 10),
            "tray_setup": range(0, 61, 10),
            "lid_setup": [0, 50],
            "tray_holding": [0, 50],
        },
    )


def alpha() -> Widget:
    def draw(whole: Axes, zoomed: Axes, alpha: float, level: int) -> str:
        model = paper.case(level).fuzzy
        alphas, least_costs, best = least_cost_curve(level)
        curves = alphas, least_costs, model.allowed_cost(alphas), best, alpha
        panels.crossing(*curves, whole).legend(loc="lower right", bbox_to_anchor=(0.93, 0), ncols=2)
        panels.crossing(*curves, zoomed, zoom_from=0.93)
        plan, allowed = model.cheapest_at(alpha), float(model.allowed_cost(alpha))
        verdict = "possible" if plan.meets_constraints else "not possible"
        whole.set_title(f"At {level} %, α = {alpha:.3f} is {verdict}")
        zoomed.set(title=f"Enlarged: they meet at {best:.4f}", ylabel="")
        return (
            f"At α = {alpha:.3f} the goal allows ${allowed:,.2f} a year, and the cheapest plan costs "
            f"${plan.fuzzy_cost:,.2f} at that α's prices: {verdict}. "
            f"At the stated prices the same plan costs ${plan.annual_cost:,.2f}."
        )

    return Widget(
        "the allowed cost falls and the least cost rises with α, and they cross at the best α",
        draw,
        {"alpha": slider("satisfaction α", 0.8, 0, 1, 0.005), "level": level_choice()},
        widths=(3, 2),
        web={"alpha": [0, 0.2, 0.4, 0.6, 0.8, 0.9, 0.94, 0.96, 0.98, 0.985, 0.99, 1], "level": [66, 88, 92, 95]},
    )


def _largest_change(percent: float) -> str:
    if percent == 0:
        return "The lots do not change"
    if percent < 1:
        return "Lots change by less than 1%"
    return f"Lots change by up to {percent:.0f}%"


def lot_change(names: tuple[str, ...], crisp: Floats, fuzzy: Floats, top: float, ax: Axes) -> Axes:
    """Each item's fuzzy lot size as a bar, against a line at its crisp one."""
    places = np.arange(len(names))
    bars = ax.bar(places, fuzzy, 0.6, color=[style.colour(item) for item in range(len(names))])
    ax.hlines(crisp, places - 0.4, places + 0.4, color="black", linestyle="--", label="crisp lot", zorder=3)
    changes = np.round(100 * (fuzzy / crisp - 1), 1) + 0.0
    for bar, height, change in zip(bars, np.maximum(crisp, fuzzy), changes, strict=True):
        ax.text(bar.get_center()[0], height + top / 40, f"{change:+.1f}%", ha="center")
    ax.set_xticks(places, names, parse_math=False)
    ax.set(xlim=(-0.6, len(names) - 0.4), ylim=(0, top), xlabel="part", ylabel="lot size (units)")
    ax.set_title(_largest_change(np.abs(changes).max()))
    ax.yaxis.set_major_formatter(style.thousands())
    ax.legend(loc="upper left")
    return ax


WIDGETS = {"tolerances": tolerances, "alpha": alpha}
