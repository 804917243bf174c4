"""Lesson 04: α-cuts and max–min."""

import numpy as np
from matplotlib.axes import Axes

from ..membership.linear import AtLeast, AtMost
from . import panels
from .frame import Widget, slider


def alpha_cut() -> Widget:
    costs, prices = np.linspace(7000, 9800, 561), np.linspace(20, 90, 701)

    def draw(left: Axes, right: Axes, alpha: float, goal_tolerance: int, price_tolerance: int) -> str:
        goal, price = AtMost(7600, goal_tolerance), AtLeast(75, price_tolerance)
        most, least = float(goal.inverse(alpha)), float(price.inverse(alpha))
        panels.alpha_cut(costs, goal.grade(costs), alpha, (costs[0], most), left)
        panels.alpha_cut(prices, price.grade(prices), alpha, (least, prices[-1]), right)
        left.set(title=f"Goal: any cost up to ${most:,.0f}", xlabel="the press's cost ($ a year)")
        right.set(title=f"Price: ${least:.2f} or more", xlabel="the lid's setup cost ($)")
        return f"At α = {alpha:.2f}, each may use {1 - alpha:.0%} of its tolerance."

    return Widget(
        "the memberships of a goal and of a price, each with its α-cut",
        draw,
        {
            "goal_tolerance": slider("goal's tolerance ($ a year)", 1000, 0, 2000, 50),
            "price_tolerance": slider("price's tolerance ($)", 30, 0, 50, 1),
            "alpha": slider("grade α", 0.75, 0, 1, 0.05),
        },
        widths=(1, 1),
        height=3.2,
        web={"alpha": [step / 20 for step in range(21)], "goal_tolerance": [0, 1000], "price_tolerance": [0, 30]},
    )


def max_min() -> Widget:
    prices = np.linspace(20, 90, 1401)
    lid_cost = 12 * prices + 900  # on a 20-day cycle: twelve setups, and the stock

    def draw(ax: Axes, goal_tolerance: int, price_tolerance: int) -> str:
        safe, on_budget = AtLeast(75, price_tolerance).grade(prices), AtMost(1620, goal_tolerance).grade(lid_cost)
        best = panels.max_min(prices, ("the price is safe to rely on", safe), ("the goal is met", on_budget), ax)
        ax.set_xlabel("the setup cost that we rely on ($)")
        if min(safe[best], on_budget[best]) == 0:
            return "At every price, one of the two grades is 0."
        return f"We rely on ${prices[best]:.2f} a setup, at which the lid costs ${lid_cost[best]:,.0f} a year."

    return Widget(
        "a rising and a falling membership, and the highest point of the lower of the two",
        draw,
        {
            "goal_tolerance": slider("goal's tolerance ($ a year)", 240, 0, 600, 20),
            "price_tolerance": slider("price's tolerance ($)", 30, 0, 50, 1),
        },
        height=3.2,
        web={"goal_tolerance": range(0, 481, 80), "price_tolerance": range(0, 51, 5)},
    )


WIDGETS = {"alpha-cut": alpha_cut, "max-min": max_min}
