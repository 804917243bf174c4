"""What `paper.source` prints runs without our package, and gives the numbers that the lessons work by hand."""

import math
from dataclasses import dataclass
from functools import cached_property
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np
import pytest
from hypothesis import given

from elsp_teach import FuzzyModel, ga, paper
from elsp_teach.membership import AtLeast, AtMost
from elsp_teach.model import costs, equations
from elsp_teach.model.crisp import chromosomes
from elsp_teach.model.examples import LID_AND_TRAY
from tests.samples import problems

MEMBERSHIPS = SimpleNamespace(
    setup_cost=AtLeast(LID_AND_TRAY.setup_cost, np.array([37.5, 0])),
    holding_cost=AtLeast(LID_AND_TRAY.holding_cost_per_unit_year, np.array([0, 0.625])),
    goal=AtMost(3450, 800),
)


def printed(name, **given_names):
    namespace = {"__name__": "builtins", "np": np, **given_names}
    exec("from __future__ import annotations\n" + paper.source(name), namespace)
    return SimpleNamespace(**namespace)


def test_eq_1():
    cost = printed("eq. 1").total_cost(LID_AND_TRAY, np.array([1, 4]), 10)
    assert cost == pytest.approx(18_000 / 10 + 45 * 10 + 36_000 / 40 + 40 * 40)


@pytest.mark.parametrize("name", ["eq. 2", "eq. 7"])
def test_eq_2_and_7(name):
    code = printed(name, SLACK=0)
    sides = code.sides(SimpleNamespace(problem=LID_AND_TRAY, k=np.array([1, 3.5]), T=10), alpha=1)
    assert sides == pytest.approx((1.5 + 2.5 + 7, 10))
    assert code.excess(*sides) == pytest.approx(0.1)


def test_steps_1_to_3():
    code = printed("steps 1-3")
    cycles = code.best_cycles(LID_AND_TRAY)
    period, lower, upper = code.period_and_bounds(cycles)
    assert (*cycles, period, *lower, *upper) == pytest.approx((20, 30, 20, 1, 1, 1, 2))


def test_the_cases_of_eq_3_and_5():
    at_most, at_least = printed("eq. 3").grade_at_most, printed("eq. 5").grade_at_least
    assert [at_most(x, 100, 20) for x in (90, 100, 105, 120, 130)] == [1, 1, 0.75, 0, 0]
    assert [at_least(x, 100, 20) for x in (70, 80, 95, 100, 110)] == [0, 0, 0.75, 1, 1]


def test_eq_6():
    sides = printed("eq. 6").budget_sides(LID_AND_TRAY, MEMBERSHIPS, np.array([2, 3]), 10, 0.5)
    assert sides == pytest.approx((0.75 * 900 + 900 + 1200 + 0.75 * 1200, 3850))


def test_eq_8():
    """The plan of `test_eq_6` costs 3,675 dollars at α = 0.5, and needs 1.5 + 5 + 6 days of its period of 10."""
    code = printed("eq. 8", chromosomes=chromosomes)
    model = FuzzyModel(
        LID_AND_TRAY, setup_tolerance=[37.5, 0], holding_tolerance=[0, 0.625], goal=3450, goal_tolerance=800
    )
    assert code._constraints(model, np.array([2, 3, 10]))[0].name == "eq. 6"
    assert code.evaluate(model, np.array([2, 3, 10, 0.5])) == pytest.approx((-0.5, 0.25))
    assert code.evaluate(model, np.array([2, 3, 10, 1])) == pytest.approx((-1, 0.25 + 4200 / 3450 - 1))


def test_figure_1():
    code = printed("Figure 1", math=math, NamedTuple=NamedTuple, dataclass=dataclass, cached_property=cached_property)
    operators = code.Operators(ga.tournament, ga.SBX(), ga.PolynomialMutation())
    rng = np.random.default_rng(1)

    def evaluate(genes):  # the least x with x at least 0.3
        return code.Population(genes, genes[..., 0], np.maximum(0.3 - genes[..., 0], 0))

    *_, last = code.generations(rng.random((1, 30, 1)), evaluate, operators, ga.Settings(30, 60, elitism=True), rng)
    assert last.best.objective == pytest.approx(0.3, abs=1e-3)


def test_the_three_rules_of_eq_10():
    first_wins = printed("eq. 10").first_wins
    assert first_wins(f1=9, v1=0, f2=1, v2=0.1)
    assert not first_wins(f1=9, v1=0, f2=1, v2=0)
    assert not first_wins(f1=1, v1=0.2, f2=9, v2=0.1)


def test_eq_11_to_15():
    beta_bar = printed("eq. 11").spread(0.4, 0.6, 0.9, p=2)
    assert printed("eq. 12").children(0.4, 0.6, beta_bar) == pytest.approx((0.331, 0.669), abs=5e-4)
    delta_bar = printed("eq. 14").step(0.3, 0.1, q=100)
    assert printed("eq. 15").mutated(0.3, delta_bar) == pytest.approx(0.2842, abs=1e-4)


@given(problems)
def test_the_rates_that_the_solvers_use_are_eq_1(problem):
    k = np.arange(1.0, len(problem.names) + 1)
    assert costs.annual_cost(costs.rates(problem), k, 7) == pytest.approx(equations.total_cost(problem, k, 7))
