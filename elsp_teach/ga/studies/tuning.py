"""The paper's way to choose its settings (section 4): one at a time, keeping each winner."""

from concurrent.futures import Executor
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from ... import _checks, _progress
from ..._checks import Seed
from ..._display import Shown, Summary
from ..settings import Settings
from ..signatures import Evaluate
from .runs import RunsByRow
from .study import study

if TYPE_CHECKING:
    import pandas as pd

START = Settings(population=20, generations=20, mutation_probability=0.01)
SWEEPS: dict[str, list[Any]] = {
    "crossover_probability": [n / 1000 for n in range(890, 991, 5)],  # Table 4's values are multiples of 0.005
    "mutation_probability": [n / 1000 for n in range(5, 111, 5)],
    "population": list(range(20, 221, 10)),
    "generations": list(range(20, 251, 10)),
}


@dataclass(frozen=True, eq=False, repr=False)
class Tuning(Shown):
    """The winning `settings`, and the `table` of every study, with the columns `sweep` and `winner` added.

    If it was `interrupted`, `settings` holds the winners of the finished sweeps only.
    """

    settings: Settings
    table: "pd.DataFrame"
    interrupted: bool

    def _summary(self) -> Summary:
        columns = {name.replace("_", " "): [f"{getattr(self.settings, name):g}"] for name in SWEEPS}
        if self.interrupted:
            columns |= {name: ["not tuned"] for name in [*columns][self.table.winner.sum() :]}
            return Summary(f"INTERRUPTED after {self.table.winner.sum()} of {len(SWEEPS)} sweeps", columns=columns)
        last = self.table[self.table.winner].iloc[-1]
        columns["best generation, run"] = [f"{last.best_generation}, {last.best_run}"]
        found = f"Best objective: {last.best:,.6g}." if last.feasible_share else "NO FEASIBLE POINT was found."
        return Summary("The winning settings", [found], columns)


def tune(
    evaluate: Evaluate,
    lower: ArrayLike,
    upper: ArrayLike,
    *,
    runs: int = 30,
    seed: Seed = 1,
    optimum: float | None = None,
    executor: Executor | None = None,
    keep_partial: bool = True,
) -> Tuning:
    """Make a row of Table 4 for a problem: sweep crossover, mutation, population and generations in turn.

    As in the paper, each sweep is won by the setting with the best single run. The arguments are those of `study`.
    """
    import pandas as pd

    rng, settings, tables = _checks.generator(seed), START, []
    for name, values in _progress.track(SWEEPS.items(), "Sweeps"):
        table = study(
            evaluate,
            lower,
            upper,
            {name: values},
            settings,
            runs=runs,
            seed=rng,
            optimum=optimum,
            executor=executor,
            keep_partial=keep_partial,
        )
        tables.append(table.assign(sweep=name, winner=False))
        if interrupted := table.attrs["interrupted"]:
            break
        winner = table.sort_values(["least_violation", "best"]).index[0]
        tables[-1]["winner"] = table.index == winner
        settings = replace(settings, **{name: values[winner]})
    whole = pd.concat(tables, ignore_index=True)
    every_row = [each for table in tables for each in table.attrs["runs"].values()]
    whole.attrs = {"interrupted": interrupted, "runs": RunsByRow(enumerate(every_row))}
    return Tuning(settings, whole, interrupted)
