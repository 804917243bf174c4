"""Judge a student's tournament, with or without the feasibility rules."""

from typing import Any, NamedTuple

import numpy as np

from ..._checks import Floats
from ..verdict import NotYet
from .random_trials import IGNORES_RNG, sample

MEMBERS, CALLS = 200, 30
NOT_INDICES = (
    "Your function returns numbers that are not places in the population. Return the winners' places (0, 1, 2, ...), "
    "and not their scores."
)
WORSE_WINS = "In your tournaments, the worse member wins. We minimise, so the lower objective should win."
NO_CONTEST = (
    "Your function picks good and bad members equally often. Is your comparison of the objectives deciding anything?"
)
TOO_GREEDY = (
    "In your tournaments, the best members win too often. Each should be between just two members, drawn at random."
)
SAME_DRAW = "Your function gives every place in the pool to the same member. Draw two new rivals for each place."
LEFT_OUT = (
    "In your tournaments, the first or the last member never plays. The indices of n members run from 0 to n - 1."
)
NOT_AS_THEY_ARE = (
    "In your tournaments, the worse member can win if the objectives are negative or very close. Compare them just "
    "as they are."
)
SAME_SHUFFLE = "In your tournaments, the same two members meet twice. Shuffle again for the second half of the queue."
INFEASIBLE_WINS = (
    "In your tournament, an infeasible member beat a feasible one. By rule 1 the feasible member must win, however "
    "cheap its rival is and however slight the violation."
)
LARGER_VIOLATION_WINS = (
    "In your tournament between two infeasible members, the larger violation won. By rule 3 the smaller violation "
    "must win, whatever they cost."
)

PLAIN_MISTAKES = (
    IGNORES_RNG,
    NOT_INDICES,
    WORSE_WINS,
    NO_CONTEST,
    TOO_GREEDY,
    SAME_DRAW,
    LEFT_OUT,
    NOT_AS_THEY_ARE,
    SAME_SHUFFLE,
)
RULE_MISTAKES = (IGNORES_RNG, WORSE_WINS, INFEASIBLE_WINS, LARGER_VIOLATION_WINS)


class Scores(NamedTuple):
    objective: float
    violation: float


def _winning_ranks(function: Any, ranks: Any, calls: int = CALLS, **scores: Floats) -> Floats:
    """The rank of every winner in many mating pools, where `ranks` runs from 0 for the best member to 1."""
    members = len(ranks)
    pools = sample(function, scores, (members,), f"{members} indices, one for each place in the pool", calls)
    if not np.isin(pools, np.arange(members)).all():
        raise NotYet(NOT_INDICES)
    return np.asarray(ranks[pools.astype(int)])


def _shuffled_ranks() -> Floats:
    return np.random.default_rng(2).permutation(np.linspace(0, 1, MEMBERS))


def judge_plain(function: Any, *, with_violation: bool = False) -> None:
    def winners(ranks: Floats, lowest: float = 7000.5, spread: float = 900) -> Floats:
        violation = {"violation": np.zeros(len(ranks))} if with_violation else {}
        return _winning_ranks(function, ranks, CALLS, objective=lowest + spread * ranks, **violation)

    won = winners(_shuffled_ranks())
    one_winner_a_pool = (won == won[:, :1]).all()
    if one_winner_a_pool and won.any():  # if that is always the best member, the fault is greed
        raise NotYet(SAME_DRAW)
    mean_rank = won.mean()  # the lower of two uniform ranks averages 1/3
    if mean_rank > 0.55:
        raise NotYet(WORSE_WINS)
    if mean_rank > 0.37:
        raise NotYet(NO_CONTEST)
    if mean_rank < 0.29:
        raise NotYet(TOO_GREEDY)
    for lowest, spread in (-0.9, 0.8), (0.5, 1e-9):  # lesson 08's objectives are negative, and end very close together
        if not with_violation and winners(_shuffled_ranks(), lowest, spread).mean() > 0.37:
            raise NotYet(NOT_AS_THEY_ARE)
    if all((np.unique(pool, return_counts=True)[1] % 2 == 0).all() for pool in won):
        raise NotYet(SAME_SHUFFLE)
    best_is_first = np.linspace(0, 1, 6)
    best_is_last = np.linspace(1, 0, 6)
    for ranks in best_is_first, best_is_last:
        if 0 not in winners(ranks):
            raise NotYet(LEFT_OUT)
    for members in 2, 5:  # the smallest population, an odd one, and scores that are all the same
        winners(np.zeros(members))


def judge_with_rules(function: Any) -> None:
    judge_plain(function, with_violation=True)
    for low, high in (
        (7000.5, 7900.25),
        (-0.91, -0.9),
        (-0.2, 0.3),
        (0.5, 0.5 + 1e-9),
    ):  # lesson 08's objective is negative
        _require_winner(function, Scores(low, 0), Scores(high, 0), NOT_AS_THEY_ARE)
        for winners_cost, losers_cost in (low, high), (high, low), (low, low):
            _require_rules_1_and_3(function, winners_cost, losers_cost)
    # A population of equal, infeasible members must get a pool too.
    _winning_ranks(function, _shuffled_ranks(), objective=np.zeros(MEMBERS), violation=np.full(MEMBERS, 0.3))


def _require_rules_1_and_3(function: Any, winners_cost: float, losers_cost: float) -> None:
    for violation in 1e-7, 0.4, 1, 3.5:
        _require_winner(function, Scores(winners_cost, 0), Scores(losers_cost, violation), INFEASIBLE_WINS)
    for less, more in (1e-7, 2e-7), (0.2, 0.25), (0.4, 1), (1, 3.5):
        _require_winner(function, Scores(winners_cost, less), Scores(losers_cost, more), LARGER_VIOLATION_WINS)


def _require_winner(function: Any, better: Scores, worse: Scores, diagnosis: str) -> None:
    """Half of the members have each pair of scores. The worse half may win only the quarter that it plays alone."""
    is_worse = _shuffled_ranks() > 0.5
    objective = np.where(is_worse, worse.objective, better.objective)
    violation = np.where(is_worse, worse.violation, better.violation)
    won_by_worse = _winning_ranks(function, is_worse, calls=5, objective=objective, violation=violation)
    if won_by_worse.mean() > 0.34:
        raise NotYet(diagnosis)
