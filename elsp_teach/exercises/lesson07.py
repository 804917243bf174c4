"""Checks for lesson 07."""

from typing import Any

from .._checks import Floats
from .draws import Draws
from .ga_judges import tournament
from .kinds import Choice, Exercise, Formula, Judged, Number
from .lesson03 import spare_days


def _overrun_days(chromosome: Floats, setup_days: Floats, shares: Floats) -> float:
    return -spare_days(chromosome[:-1], chromosome[-1], setup_days, shares)


def _violation(chromosome: Floats, setup_days: Floats, shares: Floats) -> float:
    return max(0.0, _overrun_days(chromosome, setup_days, shares) / float(chromosome[-1]))


def all_runs_miss(success: float, runs: int) -> Number:
    """One run succeeds with the chance `success`."""
    miss = 1 - success
    percent = 100 * miss**runs
    return Number(
        percent,
        "A setting that usually fails can look excellent when only the best of many runs is reported.",
        {
            "That is the chance that at least one run succeeds. The question asks for the opposite.": 100 - percent,
            f"That is for a single run. All {runs} must fail, and they are independent.": (100 * success, 100 * miss),
            "That is a fraction. Give it in percent.": percent / 100,
        },
        unit="percent",
    )


def _random_member(draws: Draws) -> tuple[Any, ...]:
    parts = draws.whole(1, 6)
    chromosome = [*draws.reals(parts, 0.5, 9), draws.real(1, 50)]
    return chromosome, draws.reals(parts, 0.1, 2), draws.reals(parts, 0.01, 0.2)


EXERCISES: dict[str, Exercise] = {
    "violation": Formula(
        _violation,
        [
            ([3, 1, 12], [1.5, 0.75], [0.25, 0.3]),
            ([1, 2, 4, 30], [0.5, 0.25, 1], [0.2, 0.1, 0.05]),
            ([2, 1.5, 2, 7, 8], [0.125, 0.5, 2, 1], [0.3, 0.1, 0.15, 0.01]),
            ([2.3, 17.7], [2.65], [0.37]),  # over by very little
            ([2.3, 17.7], [2.6], [0.37]),
            ([7.3, 3.1, 4.9], [2.5, 1.75], [0.37, 0.11]),  # over by more than a whole period
        ],
        "With eq. 1 as the objective, this is all that the GA needs to know about lot scheduling.",
        {
            "Your violation is negative for a plan that fits, which would reward idle time.": lambda x, t, s: (
                _overrun_days(x, t, s) / x[-1]
            ),
            "That is in days. Give it as a fraction of the period.": lambda x, t, s: _violation(x, t, s) * x[-1],
            "You measure the free time. A violation is the extra time that the lots need.": lambda x, t, s: max(
                0, -_overrun_days(x, t, s) / x[-1]
            ),
            "You count free time as a violation too. Did you use abs?": lambda x, t, s: abs(
                _overrun_days(x, t, s) / x[-1]
            ),
            "You omit the setups.": lambda x, t, s: _violation(x, 0 * t, s),
        },
        random_case=_random_member,
    ),
    "rank-four": Choice(
        "b",
        "Feasible members come first, in order of cost; then the rest, in order of violation.",
        {
            "a": "That is the order of cost alone. Which members does rule 1 put first?",
            "c": "Your feasible members are right, but you order the infeasible ones by cost. Look at rule 3.",
            "d": "Your infeasible members are right, but you put the more costly of the feasible ones first.",
        },
    ),
    "feasibility-tournament": Judged(
        tournament.judge_with_rules,
        "All three rules hold. Keep this function for lesson 08.",
        tournament.RULE_MISTAKES,
    ),
    "best-of-thirty": all_runs_miss(success=0.1, runs=30),
}
