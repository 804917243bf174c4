"""One run of the fuzzy GA, recorded, and drawn on lesson 05's picture of eq. 6."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.ticker import NullLocator
from matplotlib.transforms import blended_transform_factory

from .. import ga, paper
from .._checks import Floats
from .._display import counted
from ..model.constraints import highest_alpha
from ..plots import style
from ..plots.wedge import KINDS, places
from .cases import MOST_GENERATIONS, least_cost_curve

MARKS: dict[str, dict[str, Any]] = {  # feasible members lie on top, so that a few others cannot hide them
    "feasible": {"marker": "o", "color": style.GREEN, "markersize": 4.5, "markeredgewidth": 0, "zorder": 4},
    "over budget": {"marker": "x", "color": style.RED, "markersize": 3.5},
    "over the time limit": {"marker": "^", "color": "#AA4499", "markersize": 4, "markeredgewidth": 0},
}
STAR: dict[str, Any] = {"marker": "*", "markersize": 11, "color": "gold", "mec": "black", "mew": 0.7, "zorder": 5}
CLOSE_UPS = (0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1)  # how much of α the close-up can show, to the left of the tip


@dataclass(frozen=True)
class Recording:
    """Each array has a row for each generation and a column for each member."""

    level: int
    alpha: Floats
    fuzzy_cost: Floats
    kind: Any  # a key of MARKS. A member that breaks both constraints is "over the time limit"
    result: ga.Result


def record(level: int, settings: ga.Settings, seed: int, closed_form_alpha: bool) -> Recording:
    model, seen = paper.case(level).fuzzy, []

    def watch(x: Floats) -> tuple[Floats, Floats]:
        if closed_form_alpha:
            x = np.dstack([x, highest_alpha(model._constraints(x))])
        seen.append(x[0])
        return model.evaluate(x)

    genes = len(model.lower) - closed_form_alpha
    result = ga.minimize(watch, model.lower[:genes], model.upper[:genes], settings, runs=1, seed=seed)
    alpha, fuzzy_cost, kind = places(model, np.array(seen))
    return Recording(level, alpha, fuzzy_cost, np.take(KINDS, kind), result)


@dataclass(frozen=True)
class View:
    """The part of the picture that a panel shows: the wedge from α = `left` to its tip, and a margin round it."""

    left: float
    right: float
    bottom: float
    top: float

    @classmethod
    def of(cls, level: int, left: float, right: float, headroom: float) -> "View":
        alphas, least, _ = least_cost_curve(level)
        low, high = float(np.interp(left, alphas, least)), float(paper.case(level).fuzzy.allowed_cost(left))
        return cls(left, right, low - 0.12 * (high - low), high + headroom * (high - low))

    def shares(self, alpha: Any, cost: Any) -> tuple[Floats, Floats]:
        """How far across and up the panel these points lie, each from 0 to 1."""
        return (alpha - self.left) / (self.right - self.left), (cost - self.bottom) / (self.top - self.bottom)


def close_up_of(run: Recording, generation: int) -> View:
    """The closest view of the tip that holds at least half of the members, clear of its left edge."""
    exact = least_cost_curve(run.level)[2]
    for width in CLOSE_UPS:
        view = View.of(run.level, max(exact - width, 0), exact + width / 5, headroom=0.25)
        if (run.alpha[generation] == run.alpha[generation].clip(view.left + width / 20, view.right)).mean() >= 0.5:
            break
    return view


def whole_wedge(ax: Axes, run: Recording, generation: int, close_up: View) -> None:
    view = View.of(run.level, 0, 1, headroom=0.9)
    _wedge_and_members(ax, run, generation, view, lambda alpha, cost: (alpha, cost))
    way = np.median([run.alpha[: generation + 1], run.fuzzy_cost[: generation + 1].clip(max=view.top)], axis=-1)
    ax.plot(*way, color="0.35", linewidth=1, label="median")
    left, right = close_up.left, min(close_up.right, 1)
    ax.fill_between([left, right], close_up.bottom, close_up.top, color="none", edgecolor="0.5", linewidth=0.8)
    ax.set(xlim=(0, 1), ylim=(view.bottom, view.top), xlabel="the member's α", ylabel="its fuzzy cost ($ a year)")
    ax.set_title(f"Generation {generation}")
    ax.yaxis.set_major_formatter(style.thousands())


def tip(ax: Axes, run: Recording, generation: int, view: View) -> None:
    """The axes run from 0 to 1 whatever the view, so that the wedge stands still while the close-up follows the run."""
    shown = _wedge_and_members(ax, run, generation, view, view.shares)
    ax.set(xlim=(0, 1), ylim=(0, 1), xticks=[], yticks=[], title=f"Close-up: {counted(shown, 'member')}")
    ax.spines[:].set(visible=True, color="0.5")
    ax.set_xlabel("the member's α", labelpad=21)
    exact = least_cost_curve(run.level)[2]
    ax.text(0, -0.035, f"{view.left:.3f}", va="top", in_layout=False)
    at_tip = float(view.shares(exact, 0)[0])
    ax.text(at_tip, -0.035, f"{exact:.3f}", ha="center", va="top", in_layout=False)
    ax.vlines([0, at_tip], -0.02, 0, color="black", linewidth=0.8, clip_on=False)
    printed = view.shares(paper.case(run.level).printed.alpha, 0)[0]
    ax.axvline(float(printed), color=style.ORANGE, linestyle=":", label="printed α")


def _wedge_and_members(ax: Axes, run: Recording, generation: int, view: View, place: Any) -> int:
    """`place` turns α and cost into the panel's coordinates. Returns how many members are in view."""
    alphas, least, exact = least_cost_curve(run.level)
    x, lower = place(alphas, least)
    _, upper = place(alphas, paper.case(run.level).fuzzy.allowed_cost(alphas))
    ax.fill_between(x, lower, upper, where=(alphas <= exact).tolist(), color=style.GREEN, alpha=0.12, lw=0)
    ax.plot(x, upper, "--", color="black", linewidth=1.2, label="allowed cost")
    ax.plot(x, lower, color=style.BLUE, linewidth=1.2, label="least cost")

    alpha, cost = run.alpha[generation], run.fuzzy_cost[generation].clip(view.bottom, view.top)
    in_view, kinds = alpha == alpha.clip(view.left, view.right), run.kind[generation]
    free: dict[str, Any] = {"linestyle": "", "clip_on": False, "in_layout": False}
    for kind, look in MARKS.items():
        these = in_view & (kinds == kind)
        ax.plot(*place(alpha[these], cost[these]), alpha=0.8, label=kind, **free, **look)
    claims = np.where(in_view & (kinds == "feasible"), alpha, -1)
    if claims.max() >= 0:
        ax.plot(*place(claims.max(), cost[claims.argmax()]), label="best member", **free, **STAR)
    return int(in_view.sum())


def keys(left: Axes, middle: Axes) -> None:
    """They never change, so they belong to the figure, and are made only once."""
    marks = [Line2D([], [], linestyle="", label=name, **look) for name, look in {**MARKS, "best member": STAR}.items()]
    lines = [*left.lines[:2], left.lines[-1], middle.lines[-1]]
    tight: dict[str, Any] = {"frameon": False, "borderpad": 0, "labelspacing": 0.2, "columnspacing": 0.8}
    left.figure.supxlabel("\n", fontsize=9)  # keeps two lines free
    for ax, handles, end, width in (left, marks, "right", 0.8), (middle, lines, "left", 1.4):
        below = blended_transform_factory(ax.transAxes, ax.figure.transFigure)
        place: dict[str, Any] = {"loc": f"lower {end}", "bbox_to_anchor": (0, 0.01, 1, 1), "bbox_transform": below}
        key = ax.figure.legend(
            handles=handles, ncols=2, handlelength=width, handletextpad=0.5, borderaxespad=0, **place, **tight
        )
        key.set_in_layout(False)


def progress(ax: Axes, run: Recording, generation: int) -> None:
    """The scale is stretched near 1, where the printed and the exact α would otherwise be one line."""
    if ax.get_yscale() == "linear":
        stretched = (lambda a: -np.log(np.maximum(1.01 - a, 1e-3)), lambda y: 1.01 - np.exp(-y))
        ax.set_yscale("function", functions=stretched)
        ticks = [0, 0.5, 0.8, 0.9, 0.95, 0.98, 1]
        ax.set_yticks(ticks, [f"{tick:g}" for tick in ticks])
        ax.yaxis.set_minor_locator(NullLocator())
    exact, printed = least_cost_curve(run.level)[2], paper.case(run.level).printed.alpha
    ax.axhline(exact, color="black", linewidth=1, label="exact")
    ax.axhline(printed, color=style.ORANGE, linestyle=":", label="printed")
    for words, alpha, side in (
        ("exact", exact, "bottom"),
        ("printed", printed, "top"),
    ):  # in the margin, clear of the run
        place: dict[str, Any] = {"xycoords": ax.get_yaxis_transform(), "textcoords": "offset points", "va": side}
        ax.annotate(f"{words}\n{alpha:.4f}", (1, alpha), (3, 0), fontsize=9, **place)
    best = np.where(np.isfinite(run.result.best.best_so_far), -run.result.best.best_so_far, np.nan)
    ax.plot(best, color=style.GREEN, label="best so far")
    ax.axvline(generation, color=style.GREY, linewidth=1)
    ax.set(xlim=(-5, MOST_GENERATIONS), ylim=(0, 1.004), xlabel="generation", ylabel="best feasible α so far")
    verdict = "✓" if best[-1] >= printed else "✗"
    ax.set_title(f"Ends at {best[-1]:.4f} {verdict}" if run.result.feasible else "No feasible plan")
