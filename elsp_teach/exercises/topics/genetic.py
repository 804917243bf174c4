"""Topics from lessons 06 to 08."""

from typing import Any

import numpy as np

from ...ga import operators
from .. import lesson06, lesson08
from ..draws import Draws
from ..kinds import Number, Numbers
from .drawn import Drawn, listed, n, table

WRONG_ORDER = "Your order does not follow the three rules. Name each member once, and begin with the feasible ones."


def decoding(draws: Draws) -> Drawn:
    low, width, gene = 5 * draws.whole(1, 8), 10 * draws.whole(1, 6), draws.whole(1, 19) / 20
    exercise = lesson06.decode_gene(gene, low, low + width)
    return Drawn(
        f"The basic period ranges from {low} to {low + width} days, and its gene is {n(gene)}. "
        "What is the period, in **days**?",
        exercise,
        [
            f"The range is {low + width} − {low} = {width} days wide.",
            f"By eq. 9, the period is {width} × {n(gene)} + {low} = **{n(exercise.right)}** days.",
        ],
    )


def feasibility_rules(draws: Draws) -> Drawn:
    members = np.arange(1, 6)
    cost = 7500 + 100 * np.array(draws.shuffled(range(12))[:5])
    violation = np.array(draws.shuffled([0, 0, *(each / 100 for each in draws.shuffled(range(1, 30))[:3])]))

    def order(*keys: Any) -> list[int]:
        return [int(member) for member in members[np.lexsort(keys[::-1])]]

    right, feasible = order(violation, cost), violation == 0
    mistakes = {
        "Your order uses only the cost, so it puts an infeasible member before a feasible one.": order(cost),
        "Your order ranks the infeasible members by cost. What does rule 3 compare?": order(~feasible, cost),
        "Your order puts the more costly of the two feasible members first. The GA minimises.": order(violation, -cost),
        "That is from the worst to the best. Start with the best.": right[::-1],
    }
    return Drawn(
        "A population has five members, and the GA minimises the cost."
        + table(["member", *members], ["cost", *cost], ["violation", *violation])
        + "Put them in order by the three rules. Give a **list of their numbers**, from the best to the worst.",
        Numbers(right, "", mistakes, otherwise=WRONG_ORDER, unit="number"),
        [
            f"By rule 1, the feasible members come first. By rule 2, the cheaper one is first: {listed(right[:2])}.",
            f"By rule 3, the others follow by their violations, whatever they cost: {listed(right[2:])}.",
            f"The order is **{right}**.",
        ],
        case=(feasible[cost.argmin()],),
    )


def sbx(draws: Draws) -> Drawn:
    x1 = draws.whole(1, 10) / 20
    x2, u, p = x1 + draws.whole(4, 8) / 20, draws.pick(0.05, 0.1, 0.2, 0.3, 0.8, 0.9, 0.95), draws.pick(1, 2)
    beta = 1 + 2 * min(x1, 1 - x2) / (x2 - x1)
    factor = 2 - beta ** -(p + 1)
    low, high = np.array(x1), np.array(x2)
    spread = float(operators.spread(low, high, np.array(u), p))

    def children(spread: float) -> list[float]:
        return [float(child) for child in operators.children(low, high, np.array(spread))]

    right, base = children(spread), spread ** (p + 1)
    mistakes = {
        "You omit the last step of eq. 11. The spread is a root, with the exponent 1 / (p + 1).": children(base),
        "Those are the parents, unchanged.": [x1, x2],
    }
    if p > 1:
        mistakes["You use the exponent 1 / p. In eq. 11 it is 1 / (p + 1)."] = children(base ** (1 / p))
    if factor * u > 1:
        first_case = (factor * u) ** (1 / (p + 1))
        mistakes["You use the first case of eq. 11, although A × u is above 1."] = children(first_case)
    case = "at most 1, so keep it unchanged" if factor * u <= 1 else f"above 1, so take 1 / (2 − A u) = {n(base)}"
    return Drawn(
        f"Two parents have the genes {n(x1)} and {n(x2)}. Cross them by SBX (eq. 11 and 12), with the index p = {p} "
        f"and the draw u = {n(u)}. Give a **list of the two children**, the lower one first.",
        Numbers(right, "", mistakes, unit="number"),
        [
            f"β = 1 + 2 × min({n(x1)}, {n(1 - x2)}) / {n(x2 - x1)} = {n(beta)}, and "
            f"A = 2 − 1 / β{'²³'[p - 1]} = {n(factor)}.",
            f"A u = {n(factor * u)}. That is {case}. Its {('square', 'cube')[p - 1]} root is the spread, {n(spread)}.",
            f"The children are ({n(x1 + x2)} ∓ {n(spread)} × {n(x2 - x1)}) / 2, or **{listed(right)}**.",
        ],
        case=(p, factor * u <= 1, x1 <= 1 - x2),
    )


def mutation(draws: Draws) -> Drawn:
    x, u, q = draws.whole(2, 18) / 20, draws.pick(*range(1, 8), *range(13, 20)) / 20, draws.pick(1, 2)
    step = float(operators.step(np.array(x), np.array(u), q))
    delta, mirrored = min(x, 1 - x), min(u, 1 - u)
    near_bound = (1 - delta) ** (q + 1)
    bracket = 2 * mirrored + (1 - 2 * mirrored) * near_bound
    direction = np.sign(step)
    without_root = x + direction * (1 - bracket)
    without_bound = x + direction * (1 - (2 * mirrored) ** (1 / (q + 1)))
    mistakes = {
        "That is the unchanged gene. Eq. 15 adds a step to it.": x,
        "That is only the step. Eq. 15 adds it to the gene.": step,
        "Your step has the right size but the wrong direction. A u below a half moves the gene down.": x - step,
        "You take no root of the bracket. The exponent is 1 / (q + 1).": without_root,
        "You omit the term for the distance to the nearer bound.": without_bound,
    }
    root = n(1 - abs(step))
    return Drawn(
        f"A gene has the value {n(x)}. Mutate it (eq. 14 and 15), with the index q = {q} and the draw u = {n(u)}. "
        "What is the **new gene**?",
        Number(x + step, "", mistakes, unit="number"),
        [
            f"δ = min({n(x)}, {n(1 - x)}) = {n(delta)}, so (1 − δ){'²³'[q - 1]} = {n(near_bound)}.",
            f"u is {'below' if u < 0.5 else 'above'} 0.5. The bracket of that case is "
            f"{n(2 * mirrored)} + {n(1 - 2 * mirrored)} × {n(near_bound)} = {n(bracket)}, "
            f"and its {('square', 'cube')[q - 1]} root is {root}.",
            f"The step is {f'{root} − 1' if u < 0.5 else f'1 − {root}'} = {n(step)}, "
            f"so the new gene is **{n(x + step)}**.",
        ],
        case=(q, u < 0.5, x <= 0.5),
    )


def fuzzy_violation(draws: Draws) -> Drawn:
    goal, tolerance, discount = 500 * draws.whole(6, 18), 100 * draws.whole(3, 12), 100 * draws.whole(5, 20)
    used = draws.whole(1, 8) / 20
    cost = goal + 100 * (int(used * (tolerance + discount) / 100) + draws.whole(2, 9))
    exercise = lesson08.greedy_gene(cost, discount, 1 - used, goal, tolerance)
    fuzzy, allowed = cost - used * discount, goal + used * tolerance
    return Drawn(
        f"A member's plan costs {n(cost)} dollars a year at the stated prices. If every price fell by its whole "
        f"tolerance, the plan would cost {n(discount)} less. The member's last gene claims α = {n(1 - used)}. "
        f"The goal is {n(goal)}, with a tolerance of {n(tolerance)}. By how many **percent** does the member's fuzzy "
        "cost exceed the allowed cost?",
        exercise,
        [
            f"The fuzzy cost is {n(cost)} − {n(used)} × {n(discount)} = {n(fuzzy)}.",
            f"The allowed cost is {n(goal)} + {n(used)} × {n(tolerance)} = {n(allowed)}.",
            f"The excess is {n(fuzzy - allowed)} / {n(allowed)}, or **{n(exercise.right)}** %.",
        ],
    )


TOPICS = {
    "decoding": decoding,
    "feasibility-rules": feasibility_rules,
    "sbx": sbx,
    "mutation": mutation,
    "fuzzy-violation": fuzzy_violation,
}
