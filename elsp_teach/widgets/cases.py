"""Controls and curves for the widgets on the paper's ten cases."""

from functools import cache
from typing import Any

from .. import ga, paper
from ..plots.wedge import Wedge, wedge_of
from .frame import choice, slider

MOST_GENERATIONS = 300
PAPERS_SETTINGS = {
    name: getattr(ga.Settings(), name)
    for name in ("population", "generations", "crossover_probability", "mutation_probability")
}


def setting_sliders() -> dict[str, Any]:
    population, generations, crossover, mutation = PAPERS_SETTINGS.values()
    return {
        "population": slider("population", population, 4, 220, 2, live=False),
        "generations": slider("generations", generations, 5, MOST_GENERATIONS, 5, live=False),
        "seed": slider("seed", 1, 1, 30, 1, live=False),
        "crossover_probability": slider("crossover prob.", crossover, 0, 1, 0.005, live=False),
        "mutation_probability": slider("mutation prob.", mutation, 0, 1, 0.005, live=False),
    }


def level_choice(level: int = 88) -> Any:
    return choice("utilization", level, {f"{each} %": each for each in paper.LEVELS})


@cache
def least_cost_curve(level: int) -> Wedge:
    return wedge_of(paper.case(level).fuzzy)
