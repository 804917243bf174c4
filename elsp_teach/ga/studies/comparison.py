"""Compare settings with a baseline on several problems, by the ranks of their runs."""

import math
from collections.abc import Mapping
from concurrent.futures import Executor
from typing import TYPE_CHECKING, Any

import numpy as np

from ... import _checks
from ..._checks import InputError, Seed
from ..settings import Settings
from .runs import Runs, RunsByRow, ranked
from .trials import Trial, run_trials, warn

if TYPE_CHECKING:
    import pandas as pd

SIGNIFICANCE = 0.05
SAME_EFFORT = 0.01  # whole generations seldom give two populations exactly the same number of evaluations
COLUMNS = [
    *("problem", "settings", "baseline_evaluations", "evaluations", "feasible_share"),
    *("baseline_median", "median", "wins", "p", "verdict"),
]


def compare(
    settings: Mapping[str, Settings],
    problems: Mapping[str, Any],
    *,
    runs: int = 30,
    seed: Seed = 1,
    equal_effort: bool = True,
    executor: Executor | None = None,
    keep_partial: bool = True,
) -> "pd.DataFrame":
    """Test each of the named `settings` against the first, on each of the named `problems`. Each test is a row.

    A problem is anything with `evaluate`, `lower` and `upper`. `wins` is the chance that a run beats one of the
    baseline's, with ties as half. `p` is that of the two-sided Mann–Whitney test, multiplied by the number of rows
    (Bonferroni's rule). The `verdict` is "better" or "worse" if `p` is below 0.05, and otherwise "no clear difference".

    Settings that make different numbers of evaluations are refused, unless `equal_effort` is False.
    `attrs["runs"][problem, settings]` holds the result of every run. The other arguments are those of `study`.

    >>> from elsp_teach import paper
    >>> rivals = {"paper": Settings(20, 40), "no crossover": Settings(20, 40, crossover_probability=0)}
    >>> compare(rivals, {"press": paper.case(88).crisp}).verdict.tolist()
    ['worse']
    """
    import pandas as pd

    _require_names("settings", settings, least=2, example='{"paper": ga.Settings(), "mine": ga.Settings(cross=mine)}')
    _require_names("problems", problems, least=1, example='{"press": model}')
    for name, each in settings.items():
        _checks.instance(f"settings[{name!r}]", each, Settings)
    if _checks.flag("equal_effort", equal_effort):
        _require_equal_effort(settings)
    baseline, *rivals = settings
    tests = len(problems) * len(rivals)
    _warn_of_too_few(_checks.whole("runs", runs, low=1), tests)

    tasks = {name: _task(name, problem) for name, problem in problems.items()}
    pairs = [(problem, name) for problem in problems for name in settings]
    trials = [Trial(*tasks[problem], settings[name]) for problem, name in pairs]
    done = run_trials("ga.compare", trials, runs, seed, executor, keep_partial)
    found = RunsByRow({pairs[place]: each for place, each in done.items()})

    rows = []
    for problem, name in found:
        if name in rivals and (problem, baseline) in found:
            rows.append([problem, name, *_row(found[problem, name], found[problem, baseline], tests)])
    table = pd.DataFrame(rows, columns=COLUMNS)
    if len({_evaluations(each) for each in settings.values()}) == 1:
        del table["baseline_evaluations"]
    table.attrs = {"interrupted": len(done) < len(trials), "runs": found}
    return table


def _row(rival: Runs, baseline: Runs, tests: int) -> list[Any]:
    """The values of COLUMNS, after the two names."""
    from scipy.stats import mannwhitneyu

    ranks = ranked(np.append(baseline.objective, rival.objective), np.append(baseline.violation, rival.violation))
    baselines, rivals = np.split(ranks, 2)
    if ranks.any():
        test = mannwhitneyu(baselines, rivals)  # its statistic counts the pairs in which the baseline's rank is higher
        wins, p = float(test.statistic) / (len(baselines) * len(rivals)), min(float(test.pvalue) * tests, 1.0)
    else:  # all runs are tied, and the test would divide by 0
        wins, p = 0.5, 1.0
    verdict = "no clear difference"
    if p < SIGNIFICANCE:
        verdict = "better" if wins > 0.5 else "worse"
    effort = baseline.evaluations[-1], rival.evaluations[-1]
    return [*effort, rival.feasible_share, baseline.median, rival.median, wins, p, verdict]


def _require_names(name: str, given: object, least: int, example: str) -> None:
    if not isinstance(given, Mapping) or len(given) < least:
        raise InputError(f"{name} must be a dict of at least {least}, each under its name, as in {example}.")


def _task(name: str, problem: Any) -> tuple[Any, Any, Any]:
    try:
        return problem.evaluate, problem.lower, problem.upper
    except AttributeError:
        raise InputError(
            f"problems[{name!r}] has the type {type(problem).__name__}. Give a model, such as case.fuzzy or a "
            "FuzzyDecision, or types.SimpleNamespace(evaluate=..., lower=..., upper=...)."
        ) from None


def _evaluations(settings: Settings) -> int:
    return settings.population * (settings.generations + 1)


def _require_equal_effort(settings: Mapping[str, Settings]) -> None:
    (baseline, first), *rivals = settings.items()
    budget = _evaluations(first)
    for name, rival in rivals:
        if abs(_evaluations(rival) - budget) > SAME_EFFORT * budget:
            generations = round(budget / rival.population) - 1
            fits = generations > 0 and abs(rival.population * (generations + 1) - budget) <= SAME_EFFORT * budget
            remedy = f"Give {name!r} {generations:,} generations" if fits else "Choose sizes that make the two equal"
            raise InputError(
                f"A run of {name!r} makes {_evaluations(rival):,} evaluations, and one of {baseline!r} makes "
                f"{budget:,}. That is population × (generations + 1), and more of them alone can win the comparison. "
                f"{remedy}, or pass equal_effort=False."
            )


def _warn_of_too_few(runs: int, tests: int) -> None:
    """Even if every run of one setting beats every run of the other, chance does that in 2 of all the ways to split."""
    if runs < 30 and 2 * tests / math.comb(2 * runs, runs) >= SIGNIFICANCE:
        warn("ga.compare", f"With runs={runs}, even a setting that wins every time is not clearly better. Make more.")
