"""Lab 1: bounds, the common cycle, the paper's box, and whole multipliers."""

from typing import Any

import numpy as np

from ..._checks import Floats
from ...model import costs
from ...model.box import k_bounds
from ...model.crisp import CrispModel
from ...model.independent import independent_solution
from ...model.problem import Problem
from ..draws import Draws
from .task import LabTask, Row


def _periods(plant: Problem, k: Floats) -> tuple[float, float]:
    """The cheapest period for these multipliers, and the shortest that meets eq. 2."""
    setup, holding = costs.rates(plant)
    return float(np.sqrt((setup / k).sum() / (holding * k).sum())), costs.shortest_period_days(plant, k)


def _cost(plant: Problem, k: Floats) -> float:
    return float(costs.annual_cost(costs.rates(plant), k, max(_periods(plant, k))))


def _whole(k: Floats) -> Floats:
    """Rounded down, since shorter runs always fit where the longer ones did."""
    return np.floor(k + 1e-6)


def _suits(plant: Problem, set_by_time: bool, has_room: bool, whole_wins: bool) -> bool:
    """Whether the three yes-or-no answers are these, and no answer is so near a limit that rounding could change it."""
    ones, cycles, box = np.ones(6), np.sort(independent_solution(plant).item_cycle_days), k_bounds(plant)
    cheapest, shortest = _periods(plant, ones)
    needed = costs.shortest_period_days(plant, box.k_lower) / box.period_days[1]
    if (shortest > cheapest) != set_by_time or (needed < 1) != has_room or shortest > 2.5 * cheapest:
        return False
    ratios = shortest / cheapest, needed, cycles[-1] / cycles[-2], box.k_lower @ plant.machine_shares
    if min(abs(ratio - 1) for ratio in ratios) < 0.04 or (abs(cycles[1:] / cycles[0] % 1 - 0.5) > 0.48).any():
        return False
    k = CrispModel(plant).solve_exact().k
    saving = 1 - _cost(plant, _whole(k)) / _cost(plant, ones)
    return bool((k - _whole(k)).max() < 0.97 and (saving > 0.01 if whole_wins else saving < 1e-9))


class Lab1(LabTask):
    lab = "lab1"
    rubric = (
        Row("bound", 1, "the lower bound, and the part with the longest best cycle", {
            "lower_bound": "dollars a year",
            "longest_part": "the part's number",
        }),
        Row("common", 1, "the best common cycle, its cost, and what decides it", {
            "common_days": "the best common cycle that fits",
            "common_cost": "dollars a year",
            "set_by_setup_time": "True or False",
        }),
        Row("box", 1, "eq. 2 at the lowest multipliers of the paper's box", {
            "lowest_k_share": "the sum of k Z / P at the lowest multipliers",
            "box_has_plan": "True or False",
        }),
        Row("whole", 1, "the period and the cost for the multipliers rounded down", {
            "whole_days": "the cheapest period that meets eq. 2",
            "whole_cost": "dollars a year",
        }),
        Row(
            "working", 3,
            "explain your answers to questions 1 to 3, and show how you found the period in question "
            "4",
            for_full_marks="one point each for: the longest cycle, from the setup cost against the holding cost "
            "times the demand; the cheapest and the shortest candidate for each period; the test of "
            "the box, first by the share and then by the limit on T",
        ),
        Row(
            "recommendation", 3,
            "your answer to question 5",
            for_full_marks="one point each for: the cheaper plan that can run, with its gap; why the multipliers are"
            " or are not all 1, from eq. 2 or from the spread of the best cycles; why the plan with "
            "fractional multipliers cannot be run",
        ),
    )  # fmt: skip

    def _draw(self, draws: Draws) -> None:
        """Three coins fix the yes-or-no answers, so that about half of a class gets each. Then a plant is found."""
        wanted = draws.coin(), draws.coin(), draws.coin()
        while True:
            self.problem = draws.plant(6, draws.whole(25, 90), most_setup_hours=draws.whole(4, 60))
            if _suits(self.problem, *wanted):
                return

    def _solve(self) -> tuple[dict[str, Any], list[str]]:
        plant, ones = self.problem, np.ones(6)
        alone, box, best_k = independent_solution(plant), k_bounds(plant), CrispModel(plant).solve_exact().k
        k, share = _whole(best_k), float(box.k_lower @ plant.machine_shares)
        common, whole, needed = _periods(plant, ones), _periods(plant, k), _periods(plant, box.k_lower)[1]
        common_cost, whole_cost = _cost(plant, ones), _cost(plant, k)
        answers: dict[str, Any] = {
            "lower_bound": alone.annual_cost,
            "longest_part": plant.names[alone.item_cycle_days.argmax()],
            "common_days": max(common),
            "common_cost": common_cost,
            "set_by_setup_time": common[1] > common[0],
            "lowest_k_share": share,
            "box_has_plan": bool(needed <= box.period_days[1]),
            "whole_days": max(whole),
            "whole_cost": whole_cost,
            "recommend": "whole multipliers" if whole_cost < common_cost * 0.999 else "the common cycle",
            "gap_percent": 100 * (min(whole_cost, common_cost) / alone.annual_cost - 1),
        }
        room = f"the setups need T ≥ {needed:.1f} days, and the box ends at {box.period_days[1]:.1f}"
        spread = alone.item_cycle_days.max() / alone.item_cycle_days.min()
        if k.max() > 1:
            why = f"The best cycles differ by a factor of {spread:.1f}, and eq. 2 allows a multiplier above 1."
        elif spread < 2:
            why = f"Every multiplier is 1, since the best cycles differ only by a factor of {spread:.2f}."
        else:
            why = (
                f"Every multiplier is 1, although the best cycles differ by a factor of {spread:.1f}. Eq. 2 must hold "
                "a whole run of every part in one period, and that keeps each multiplier below 2."
            )
        return answers, [
            f"The best cycles are {alone.item_cycle_days.round(1).tolist()} days, and cost "
            f"{alone.annual_cost:,.2f} dollars a year. Part {answers['longest_part']} has the longest.",
            f"The cheapest common cycle is {common[0]:.2f} days, and the shortest that fits is {common[1]:.2f}. "
            f"The larger of the two costs {common_cost:,.2f}.",
            f"The three steps give the lowest multipliers {box.k_lower.astype(int).tolist()}, so the runs take "
            f"{share:.4f} of the period. Then {room if share < 1 else 'no period is long enough'}. "
            f"The box holds {'a' if answers['box_has_plan'] else 'no'} feasible plan.",
            f"The safe box gives k = {best_k.round(2).tolist()}, or {k.astype(int).tolist()} rounded down. "
            f"The cheapest period for those is {whole[0]:.2f} days, and the shortest is {whole[1]:.2f}. "
            f"The larger costs {whole_cost:,.2f}.",
            f"Recommend {answers['recommend']}, which is {answers['gap_percent']:.1f} % above the lower bound. {why}",
        ]
