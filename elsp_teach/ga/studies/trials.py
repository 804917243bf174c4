"""What a study and a comparison share: check many searches, give each its seed, and keep those that are finished."""

import warnings
from collections.abc import Sequence
from concurrent.futures import Executor
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ... import _checks
from ..._checks import Floats, Seed
from ..._stopping import end_run_all
from .. import arguments, search
from ..settings import Settings
from ..signatures import CALLS, Evaluate
from . import workers
from .runs import Runs

LONG_STUDY = 10_000_000  # genes times generations, about half a second: a longer study shows a progress bar
OVERHEAD = 4_000  # a generation takes as long as this many genes, however few it has


class Trial(NamedTuple):
    """All the runs of one setting on one problem."""

    evaluate: Evaluate
    lower: ArrayLike
    upper: ArrayLike
    settings: Settings


def run_trials(
    caller: str, trials: Sequence[Trial], runs: int, seed: Seed, executor: Executor | None, keep_partial: bool
) -> dict[int, Runs]:
    """The runs by the trials' places. After an interruption some are missing, and a warning from `caller` says so."""
    runs = _checks.whole("runs", runs, low=1)
    seeds = _checks.generator(seed).integers(2**63, size=len(trials)).tolist()
    tasks, work, kept_bytes = [], 0, 0
    for (evaluate, lower, upper, settings), own_seed in zip(trials, seeds, strict=True):
        lower, upper, _ = arguments.checked(evaluate, lower, upper, settings, runs)
        tasks.append(partial(_run, evaluate, lower, upper, settings, runs, own_seed))
        work += settings.generations * (settings.population * runs * len(lower) + OVERHEAD)
        kept_bytes += 8 * runs * (2 * settings.generations + len(lower))
    _checks.memory(kept_bytes, f"The runs of {len(trials):,} settings", "Try fewer settings at a time.")
    if executor is not None:
        _checks.instance("executor", executor, Executor)
        workers.require_sendable(_functions(trials), executor)

    show = work > LONG_STUDY or len(trials) > 100
    done = workers.carry_out(tasks, executor, show=show, keep_partial=_checks.flag("keep_partial", keep_partial))
    if len(done) < len(trials):
        warn(
            caller, f"Interrupted: stopped after {len(done)} of the {len(trials)} settings. Run it again for the rest."
        )
        end_run_all()
    return done


def warn(caller: str, words: str) -> None:
    warnings.warn_explicit(words, UserWarning, caller, 1)  # one line, and every time; `warn` does neither


def _run(evaluate: Evaluate, lower: Floats, upper: Floats, settings: Settings, runs: int, seed: int) -> Runs:
    return Runs.of(search.search(evaluate, lower, upper, settings, runs, np.random.default_rng(seed), show=False))


def _functions(trials: Sequence[Trial]) -> list[tuple[str, object]]:
    """Each function that a worker will need, once, with the name by which a message refers to it."""
    functions: dict[int, tuple[str, object]] = {}
    for trial in trials:
        functions[id(trial.evaluate)] = "evaluate", trial.evaluate
        for name in CALLS:
            operator = getattr(trial.settings, name)
            functions[id(operator)] = f"{name}={operator!r}", operator
    return list(functions.values())
