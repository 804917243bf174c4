"""Judge one generation: worked by hand from given draws, or written as a function."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..._checks import Floats
from ..answers import as_numbers, show
from ..verdict import NotYet

FOUNDERS = np.array([0.05, 0.15, 0.5, 0.75])  # the lid's cycle, from 10 to 50 days
RIVALS = [(0, 1), (3, 2), (0, 2), (3, 0)]
PRECISION, ROUGH = 0.002, 0.01
STEP = 0.04 ** (1 / 101) - 1  # eq. 14 with u = 0.02 and q = 100, far from the bounds
CLOSE = "That is close. Keep four decimals while you calculate, and give three in the answer."
AGAIN = "Your answer is wrong in {}. Write down the pool first, and then the pool after crossover."
NO_ROOT = "You omitted the last step of eq. 11. The spread is a root, with the exponent 1 / (p + 1)."
WRONG_EXPONENT = "You took the wrong root. Check the exponent in eq. 11, which is 1 / (p + 1)."
WRONG_DIRECTION = (
    "Your mutation has the right size but the wrong direction. A u below a half moves the gene down, and one above it "
    "moves the gene up."
)


def _cost(gene: float) -> float:
    cycle = 10 + 40 * gene
    return 18_000 / cycle + 45 * cycle


def _children(x1: float, x2: float, power: float) -> list[float]:
    """Eq. 11 and 12, with p = 2 and the lesson's draw."""
    u = 0.1
    low, high = sorted([x1, x2])
    beta = 1 + 2 * min(low, 1 - high) / (high - low)
    factor = 2 - beta**-3
    spread = (factor * u) ** power
    middle = (low + high) / 2
    reach = spread * (high - low) / 2
    return [middle - reach, middle + reach]


def by_hand(
    score: Callable[[float], float] = _cost,
    crossed: tuple[int, ...] = (0,),
    power: float = 1 / 3,
    mutated: int = 1,
    step: float = STEP,
) -> Floats:
    """The new population of lesson 06's draws. The defaults are right, and each argument makes a slip."""
    pool = [min(FOUNDERS[i], FOUNDERS[j], key=score) for i, j in RIVALS]
    for first in crossed:
        pool[first : first + 2] = _children(pool[first], pool[first + 1], power)
    pool[mutated] += step
    return np.array(pool)


HAND_SLIPS = {
    "You gave the cycles, in days. The operators work on the genes, from 0 to 1.": 10 + 40 * by_hand(),
    "The member with the higher cost won your tournaments. We minimise.": by_hand(score=lambda gene: -_cost(gene)),
    "The lower gene won your tournaments. Decode each gene, and compare the costs.": by_hand(score=float),
    "You stopped at the mating pool. Crossover and mutation come next.": by_hand(crossed=(), step=0),
    "No pair is crossed in your answer. Cross a pair when its draw is below the probability.": by_hand(crossed=()),
    "You crossed the wrong pair. A pair is crossed when its draw is below the probability.": by_hand(crossed=(2,)),
    "You crossed both pairs. Compare each pair's draw with the probability.": by_hand(crossed=(0, 2)),
    NO_ROOT: by_hand(power=1),
    WRONG_EXPONENT: by_hand(power=1 / 2),
    "Your selection and crossover are right. You must still mutate one gene.": by_hand(step=0),
    WRONG_DIRECTION: by_hand(step=-STEP),
    "You mutated the wrong member. The lower child takes place 1, and the higher child place 2.": by_hand(mutated=0),
}


def judge_by_hand(answer: Any) -> None:
    """A population has no order, so the four genes may come in any."""
    found, right = as_numbers(answer), by_hand()
    if found is None or found.size != 4 or not np.isfinite(found).all():
        raise NotYet(f"The answer is a list of four genes, such as [0.1, 0.2, 0.3, 0.4]. You gave {show(answer)}.")

    def near(wanted: Floats, precision: float = PRECISION) -> bool:
        scale = max(1, wanted.max())  # one slip gives days, and not genes
        return np.allclose(np.sort(found, axis=None), np.sort(wanted), rtol=0, atol=precision * scale)

    if near(right):
        return
    for diagnosis, slip in HAND_SLIPS.items():
        if near(slip):
            raise NotYet(diagnosis)
    if near(right, ROUGH):
        raise NotYet(CLOSE)
    is_wrong = np.abs(found.ravel() - right) > PRECISION
    wrong = [f"place {place + 1}" for place in np.flatnonzero(is_wrong)]
    raise NotYet(AGAIN.format(", ".join(wrong)))
