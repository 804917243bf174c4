"""Checks for lesson 09."""

import math
from typing import Any

import numpy as np

from .._checks import Floats
from .draws import Draws
from .kinds import Choice, Exercise, Formula, Number


def _median_gap(objective: Floats, violation: Floats, optimum: float) -> float:
    return float(np.median(np.where(violation == 0, objective, np.inf))) - optimum


def full_grid(sweeps: list[int], runs: int) -> Number:
    """`sweeps` holds the number of values in each sweep, and each value had `runs` runs."""
    combinations = math.prod(sweeps)
    tried = sum(sweeps)
    return Number(
        combinations / tried,
        "Tuning one setting at a time is quick, but it cannot show how two settings act together.",
        {
            "That is the number of combinations. Divide it by the number that the paper tried.": combinations,
            "That is the number that the paper tried. Now count every combination.": tried,
            f"You divide by the number of runs, and each value had {runs}.": combinations / (tried * runs),
        },
        unit="times",
    )


def count_the_wins(baseline: list[float], rival: list[float], infeasible: int) -> Number:
    """`infeasible` is the place in `rival` of a run that found no feasible plan."""

    def share(own: list[float], tie: float = 0.5) -> float:
        points = [1 if a < b else tie if a == b else 0 for a in own for b in baseline]
        return sum(points) / len(points)

    ranked = [math.inf if place == infeasible else gap for place, gap in enumerate(rival)]
    return Number(
        share(ranked),
        "That is the column wins of ga.compare.",
        {
            "You count the infeasible run by its gap. It loses to every feasible run.": share(rival),
            "You leave the infeasible run out. It stays, and loses all its pairs.": share(
                [gap for gap in ranked if gap < math.inf]
            ),
            "You count the tie as a loss. It counts as half a win.": share(ranked, tie=0),
            "You count the tie as a win. It counts as half a win.": share(ranked, tie=1),
            "That is the share that the baseline wins. A smaller gap is better.": 1 - share(ranked),
            "That is the number of wins. Divide it by the number of pairs.": share(ranked) * len(rival) * len(baseline),
        },
        unit="fraction",
    )


def _working(objective: Floats, violation: Floats, optimum: float) -> str:
    if np.isfinite(_median_gap(objective, violation, optimum)):
        return ""
    return " At least half of these runs are infeasible. If you give such a run a large number, give it np.inf."


def _random_runs(draws: Draws) -> tuple[Any, ...]:
    """The first run is feasible, so that every mistake has a result."""
    others = draws.whole(0, 8)
    violations = [draws.real(0.001, 3) if draws.coin() else 0 for _ in range(others)]
    return draws.reals(1 + others, 90, 150), [0, *violations], draws.real(80, 90)


EXERCISES: dict[str, Exercise] = {
    "full-grid": full_grid(sweeps=[21, 22, 21, 24], runs=5),
    "median-gap": Formula(
        _median_gap,
        [
            ([104, 101, 150, 103, 112], [0, 0, 0, 0, 0], 100),
            ([48, 55, 61, 47, 52, 90, 58], [0.2, 0, 0, 0.01, 0, 0, 0], 50),
            ([990, 1010, 1030, 1100, 1020, 1060], [0.1, 0, 0, 0, 0, 0], 1000),
            ([71.3, 70.9, 77.1, 64.2, 72.7, 79.9, 60.1], [0, 0, 0, 1e-6, 0, 1, 2.5], 70.3),
            ([98, 107, 95], [0.4, 0, 0.02], 100),  # most runs fail
        ],
        "A setting cannot improve this score by failing.",
        {
            "You count an infeasible run with its cost, which may be the lowest of all.": lambda f, v, best: (
                _median_gap(f, 0 * v, best)
            ),
            "You omit the infeasible runs, which favours a setting that often fails.": lambda f, v, best: _median_gap(
                f[v == 0], v[v == 0], best
            ),
            "That is the median objective. The gap is measured from the optimum.": lambda f, v, best: _median_gap(
                f, v, 0
            ),
            "That is the best run, which is mostly luck. The question asks for the median.": lambda f, v, best: (
                f[v == 0].min() - best
            ),
        },
        _working,
        random_case=_random_runs,
    ),
    "count-the-wins": count_the_wins(baseline=[6, 9, 14, 20, 25], rival=[4, 9, 11, 2], infeasible=3),
    "read-intervals": Choice(
        "b",
        "The runs show no difference, but that does not prove that there is none.",
        {
            "a": "You compare the medians alone. Each true median may lie anywhere in its interval. Could the "
            "order change?",
            "c": "You read an overlap as equality. The intervals allow X to be twice as good as Y, or worse than Y.",
        },
    ),
    "choose-a-method": Choice(
        "c",
        "Use a GA when the problem has no structure that an exact method can use.",
        {
            "a": "You choose by size. More parts change the size of the model, but not its shape. Does it still have "
            "only one minimum?",
            "b": "You choose a model in which only the numbers change. Which method answers in milliseconds, and "
            "always gives the same answer?",
        },
    ),
}
