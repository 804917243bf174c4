"""How near `FuzzyDecision` comes to exact answers, and what it costs in time: python -m tests.benchmarks.decisions"""

import time

import numpy as np

from elsp_teach import ga
from elsp_teach.membership import AtMost
from tests.models import yardsticks

PROBLEMS, REPEATS = 20, 9
KINDS = {
    "ten lot sizes": (yardsticks.lot_sizes, 10, 0.003),
    "thirty lot sizes": (yardsticks.lot_sizes, 30, 0.01),
    "five linear variables": (yardsticks.linear, 5, 0.003),
    "twelve linear variables": (yardsticks.linear, 12, 0.01),
}
TOGETHER = ga.Settings(cross=ga.SBX(together=0.5), elitism=True)


def by_hand(decision):
    """The same search, as a student would write it for `ga.minimize`."""
    ramps = []
    for limit in decision.limits:
        sign = 1 if isinstance(limit.membership, AtMost) else -1
        ramps.append((limit.amount, limit.membership.limit, sign * limit.membership.tolerance))

    def evaluate(x):
        grades = np.array([1 - (amount(x) - d) / p for amount, d, p in ramps])
        return -grades.min(axis=0).clip(0, 1), np.maximum(-grades, 0).sum(axis=0)

    return ga.minimize(evaluate, decision.lower, decision.upper, TOGETHER)


def seconds(work, *arguments):
    started = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - started


def main():
    print(
        f"{'':24}{'median gap':>11}{'worst gap':>10}{'within':>14}{'paper SBX':>10}{'grade only':>11}{'x by hand':>10}"
    )
    for name, (make, size, aim) in KINDS.items():
        gaps = []
        for seed in range(1, PROBLEMS + 1):
            decision, exact = make(size, seed)
            plain = ga.minimize(lambda x, d=decision: (d.evaluate(x)[0], 0), decision.lower, decision.upper)
            found = decision.solve_ga().alpha, decision.solve_ga(ga.Settings()).alpha, -plain.objective
            gaps.append(exact - np.array(found))
        ours, papers, grade_only = np.transpose(gaps)
        ratio = np.median([seconds(decision.solve_ga) / seconds(by_hand, decision) for _ in range(REPEATS)])
        within = f"{aim}: {(ours < aim).sum()}/{PROBLEMS}"
        print(
            f"{name:24}{np.median(ours):11.4f}{ours.max():10.4f}{within:>14}"
            f"{np.median(papers):10.4f}{np.median(grade_only):11.4f}{ratio:10.2f}"
        )


if __name__ == "__main__":
    main()
