"""Topics from lessons 04 and 05."""

import numpy as np

from .. import lesson04
from ..draws import Draws
from .drawn import Drawn, by_hand, listed, n, table

SHARES = [step / 20 for step in range(1, 20) if step != 10]  # at a half, α and 1 − α could be confused unnoticed


def grades(draws: Draws) -> Drawn:
    used = draws.pick(*SHARES)
    if draws.coin():
        limit, tolerance = 100 * draws.whole(20, 90), 200 * draws.whole(1, 8)
        value = limit + used * tolerance
        exercise, equation = lesson04.goal_grade(value, limit, tolerance), 3
        question = (
            f"The goal is to spend at most about {n(limit)} dollars a year, with a tolerance of {n(tolerance)}. "
            f"A plan costs {n(value)}. What is its **grade**?"
        )
    else:
        limit, tolerance = 10 * draws.whole(9, 40), 20 * draws.whole(1, 4)
        value = limit - used * tolerance
        exercise, equation = by_hand("price-grade", value, limit, tolerance, unit="fraction"), 5
        question = (
            f"A setup has a stated cost of {n(limit)} dollars, which may fall by up to {n(tolerance)}. "
            f"What is the **grade** of a setup cost of {n(value)}?"
        )
    distance = abs(value - limit)
    steps = [
        f"The value is {n(distance)} beyond its limit, which is {n(distance)} / {n(tolerance)} = {n(used)} of the "
        "tolerance.",
        f"By eq. {equation}, the grade is 1 − {n(used)} = **{n(exercise.right)}**.",
    ]
    return Drawn(question, exercise, steps, case=(equation,))


def inverses(draws: Draws) -> Drawn:
    alpha, stated, tolerance = draws.pick(*SHARES), 10 * draws.whole(9, 30), 20 * draws.whole(1, 4)
    exercise = by_hand("price-at-alpha", alpha, stated, tolerance, unit="dollars per setup")
    return Drawn(
        f"A setup has a stated cost of {stated} dollars, with a tolerance of {tolerance}. "
        f"What is the lowest cost whose grade is still α = {n(alpha)}, in **dollars**?",
        exercise,
        [
            f"At this α, the share 1 − {n(alpha)} = {n(1 - alpha)} of the tolerance may be used.",
            f"By the inverse of eq. 5, the cost is {stated} − {n(1 - alpha)} × {tolerance} = **{n(exercise.right)}**.",
        ],
    )


def max_min(draws: Draws) -> Drawn:
    plans = np.array([draws.several(3, 4, 20) for _ in "ABC"]) / 20
    exercise, rows = lesson04.max_min(plans), ([name, *row] for name, row in zip("ABC", plans, strict=True))
    return Drawn(
        "Each of three plans has a grade for three vague statements."
        + table(["plan", "setup cost", "holding cost", "goal"], *rows)
        + "Choose a plan by max–min. What is its **satisfaction α**?",
        exercise,
        [
            f"Each plan is judged by its lowest grade. Those are {listed(plans.min(axis=1))}.",
            f"The highest of them belongs to plan {'ABC'[plans.min(axis=1).argmax()]}: α = **{n(exercise.right)}**.",
        ],
    )


def plan_alpha(draws: Draws) -> Drawn:
    goal, total, tolerance = 100 * draws.whole(30, 90), draws.pick(1000, 1200, 1600, 2000), 100 * draws.whole(2, 8)
    gap = total * draws.pick(*SHARES[1:-1])
    exercise = by_hand("plan-alpha", goal + gap, total - tolerance, goal, tolerance, unit="fraction")
    return Drawn(
        f"A plan costs {n(goal + gap)} dollars a year at the stated prices. If every price fell by its whole "
        f"tolerance, the plan would cost {n(total - tolerance)} less. The goal is {n(goal)}, "
        f"with a tolerance of {tolerance}. What is the **highest α** at which the plan meets eq. 6?",
        exercise,
        [
            f"The plan is {n(goal + gap)} − {n(goal)} = {n(gap)} above the goal.",
            f"The discount plus the goal's tolerance is {n(total - tolerance)} + {tolerance} = {n(total)}.",
            f"So 1 − α = {n(gap)} / {n(total)} = {n(gap / total)}, and α = **{n(exercise.right)}**.",
        ],
    )


TOPICS = {"grades": grades, "inverses": inverses, "max-min": max_min, "plan-alpha": plan_alpha}
