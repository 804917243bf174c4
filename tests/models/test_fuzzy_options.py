"""Shapes, goals from a budget, the cautious reading and a preferred period."""

import pickle
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import minimize

import elsp_teach as elsp
from elsp_teach import paper
from elsp_teach.membership import About, Exponential, Hyperbolic, Linear, Parabolic
from tests.samples import one_item, problems, two_items

CASE = paper.case(88)
shapes = st.sampled_from([Linear(), Parabolic(), Exponential(), Exponential(-5), Hyperbolic()])
VARIANTS = {
    "parabolic goal": {"goal_shape": Parabolic()},
    "own prices": {"price_shape": lambda u: (1 - u) ** 2, "goal": 7000},
    "cautious": {"cautious": True},
    "cautious and curved": {"cautious": True, "price_shape": Hyperbolic(), "goal_shape": Exponential(2)},
    "short period": {"preferred_period_days": (15, 20, 25)},
    "long period": {"preferred_period_days": About(60, 70, 75, 80)},
}


def lopsided(problem, **options):
    return elsp.FuzzyModel.from_budget(
        problem, setup_percent=50, holding_percent=5, saving_percent=8, overrun_percent=15, **options
    )


@pytest.mark.parametrize(
    ("shape", "alpha"), [(Linear(), 0.94225), (Parabolic(), 0.98502), (Exponential(), 0.93276), (Hyperbolic(), 0.99065)]
)
def test_reference_values_for_the_goals_shape(shape, alpha):
    assert replace(paper.case(92).fuzzy, goal_shape=shape).solve_exact().alpha == pytest.approx(alpha, abs=6e-6)


@given(problems, shapes, st.booleans())
def test_one_shape_everywhere_changes_only_the_scale(problem, shape, cautious):
    straight = lopsided(problem, cautious=cautious).solve_exact()
    curved = lopsided(problem, cautious=cautious, price_shape=shape, goal_shape=shape).solve_exact()
    assert curved.meets_constraints
    assert curved.item_cycle_days == pytest.approx(straight.item_cycle_days, rel=1e-6)
    assert curved.annual_cost == pytest.approx(straight.annual_cost)
    assert curved.alpha == pytest.approx(shape.grade(1 - straight.alpha))


@pytest.mark.parametrize("miss", [1e-3, 1e-5, 1e-6, 1e-7])
def test_a_goal_missed_by_a_hair_on_a_flat_shape_is_still_feasible(miss):
    goal = CASE.crisp.solve_exact().annual_cost * (1 - miss)
    plan = replace(CASE.fuzzy, goal=goal, goal_shape=Parabolic(), price_shape=Parabolic()).solve_exact()
    assert plan.meets_constraints
    assert 0.9999 < plan.alpha < 1


def comes_close_to_the_exact_answer_and_never_beats_it(name, **options):
    model = pickle.loads(pickle.dumps(replace(CASE.fuzzy, **VARIANTS[name])))
    exact = model.solve_exact()
    assert model.plan(exact.k, exact.period_days).alpha == pytest.approx(exact.alpha, abs=1e-7)
    found = model.solve_ga(CASE.settings, seed=1, **options)
    assert found.meets_constraints
    assert exact.alpha - 0.02 < found.alpha <= exact.alpha + 1e-7


@pytest.mark.parametrize("name", VARIANTS)
def test_the_ga_with_alpha_in_closed_form(name):
    """tests/slow has α as a gene, which needs more runs."""
    comes_close_to_the_exact_answer_and_never_beats_it(name, runs=3, closed_form_alpha=True)


def test_reference_value_for_a_budget():
    tolerances = CASE.fuzzy.setup_tolerance, CASE.fuzzy.holding_tolerance
    model = elsp.FuzzyModel.from_budget(
        CASE.problem,
        CASE.box,
        setup_percent=100 * tolerances[0] / CASE.problem.setup_cost,
        holding_percent=100 * tolerances[1] / CASE.problem.holding_cost_per_unit_year,
        saving_percent=2,
        overrun_percent=10,
    )
    assert model.solve_exact().alpha == pytest.approx(0.94003, abs=6e-6)


@given(problems, st.integers(0, 60), st.integers(0, 10), st.integers(11, 30))
def test_equal_percentages_have_a_closed_form_in_both_readings(problem, price, saving, overrun):
    model = elsp.FuzzyModel.from_budget(
        problem, setup_percent=price, holding_percent=price, saving_percent=saving, overrun_percent=overrun
    )
    assert model.solve_exact().alpha == pytest.approx(1 - saving / (price + overrun))
    assert replace(model, cautious=True).solve_exact().alpha == pytest.approx((overrun - saving) / (price + overrun))


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("setup_percent", -1),
        ("setup_percent", "20"),
        ("setup_percent", 120),
        ("holding_percent", [1, 2, 3]),
        ("saving_percent", 100),
        ("overrun_percent", np.nan),
    ],
)
def test_a_bad_percentage_is_named(name, value):
    good = {"setup_percent": 20, "holding_percent": 20, "saving_percent": 2, "overrun_percent": 10}
    with pytest.raises(elsp.InputError, match=name):
        elsp.FuzzyModel.from_budget(two_items(), **good | {name: value})


@pytest.mark.parametrize(("level", "alpha"), [(88, 0.34946), (92, 0.34063), (95, 0.36510)])
def test_reference_values_for_the_cautious_reading(level, alpha):
    plan = replace(paper.case(level).fuzzy, cautious=True).solve_exact()
    assert plan.alpha == pytest.approx(alpha, abs=6e-6)
    assert "at the raised ones" in repr(plan)


def test_a_price_may_more_than_double_but_not_fall_below_zero():
    arguments = {"setup_tolerance": [225], "holding_tolerance": [0], "goal": 2700, "goal_tolerance": 0}
    model = elsp.FuzzyModel(one_item(), elsp.Box([1], [1], (5, 80)), cautious=True, **arguments)
    assert model.solve_exact().alpha == pytest.approx(1.25 / 3)  # 1,800 √(1 + 3α) = 2,700
    grades = replace(model, goal=1350, goal_tolerance=900).grade(elsp.common_cycle(one_item()))
    assert (grades.hopeful, grades.cautious) == pytest.approx((1 - 450 / (900 + 900), 450 / (2700 + 900)))


@pytest.mark.parametrize("options", [{}, {"price_shape": Parabolic(), "goal_shape": Exponential()}])
def test_a_schedule_repriced_at_its_grade_costs_what_the_goal_allows(options):
    model = replace(CASE.fuzzy, **options)
    schedule = elsp.varying_lots(CASE.problem, effort=0.05)
    grades = model.grade(schedule)
    for alpha, highest in (grades.hopeful, 0), (grades.cautious, 1):
        move = highest - model.price_shape.inverse(alpha)
        repriced = replace(
            CASE.problem,
            setup_cost=CASE.problem.setup_cost + move * model.setup_tolerance,
            holding_cost_per_unit_year=CASE.problem.holding_cost_per_unit_year + move * model.holding_tolerance,
        )
        assert 0 < alpha < 1
        cost = elsp.Schedule(repriced, schedule.repeat_days, schedule.lots).annual_cost
        assert cost == pytest.approx(model.allowed_cost(alpha))


def test_a_schedule_over_budget_gets_zero_and_says_so():
    grades = CASE.fuzzy.grade(elsp.common_cycle(CASE.problem))
    assert grades.cautious == 0 < grades.hopeful
    assert "cautious reading it is over budget even at α = 0" in repr(grades)
    assert "hopeful reading" not in repr(grades)


def test_only_a_runnable_schedule_of_the_same_problem_is_graded():
    colliding = elsp.Schedule.from_periods(CASE.problem, np.ones(10), 5)
    for wrong, cause in [
        (colliding, "cannot run"),
        (elsp.common_cycle(two_items()), "another problem"),
        (CASE.crisp.solve_exact(), "Give a Schedule"),
    ]:
        with pytest.raises(elsp.InputError, match=cause):
            CASE.fuzzy.grade(wrong)


def test_reference_values_for_a_preferred_period():
    plan = replace(CASE.fuzzy, preferred_period_days=(15, 20, 25)).solve_exact()
    assert (round(plan.alpha, 5), round(plan.period_days, 2), round(plan.annual_cost, 2)) == (0.55737, 22.21, 8975.19)
    flat = replace(CASE.fuzzy, preferred_period_days=(20, 30, 50, 60))
    assert flat.solve_exact().alpha == pytest.approx(CASE.fuzzy.solve_exact().alpha)
    assert (flat.lower[-2], flat.upper[-2]) == (20, 60)
    assert replace(flat, preferred_period_days=None).lower[-2] == 30


def test_machine_time_can_be_what_limits_the_periods_grade():
    slow = one_item(setup_days=[18])  # eq. 2 needs T ≥ 24
    model = elsp.FuzzyModel(
        slow,
        setup_tolerance=[0],
        holding_tolerance=[0],
        goal=9000,
        goal_tolerance=1,
        preferred_period_days=(15, 20, 25),
    )
    plan = model.solve_exact()
    assert (plan.alpha, plan.period_days, plan.meets_constraints) == (pytest.approx(0.2), pytest.approx(24), True)
    assert not model.cheapest_at(0.5).meets_constraints
    with pytest.raises(elsp.InputError, match="at least 24 days"):
        replace(model, preferred_period_days=(10, 15, 20))


@pytest.mark.parametrize("seed", range(5))
def test_a_general_solver_finds_the_same_alpha_with_a_preferred_period(seed):
    problem = elsp.random_problem(4, 0.6, seed)
    period = elsp.CrispModel(problem).solve_exact().period_days
    model = lopsided(problem, preferred_period_days=period * np.array([1.1, 1.6, 2.0]))

    def room(x):
        k, t, alpha = x[:-2], x[-2] * period, x[-1]
        setup = problem.setup_cost * (1 - 0.5 * (1 - alpha))
        holding = problem.holding_cost_per_unit_year * (1 - 0.05 * (1 - alpha))
        stock = problem.demand_per_day * k * t / 2 * (1 - problem.machine_shares)
        allowed = model.goal + (1 - alpha) * model.goal_tolerance
        return [
            1 - np.sum(240 * setup / (k * t) + holding * stock) / allowed,
            1 - problem.setup_days.sum() / t - k @ problem.machine_shares,
            x[-2] - (1.1 + 0.5 * alpha),
            2.0 - 0.4 * alpha - x[-2],
        ]

    bounds = [*zip(model.box.k_lower, model.box.k_upper, strict=True), (1.1, 2), (0, 1)]
    constraints = {"type": "ineq", "fun": room}
    found = minimize(lambda x: -x[-1], [1, 1, 1, 1, 1.3, 0], bounds=bounds, constraints=constraints, tol=1e-12)
    assert model.solve_exact().alpha == pytest.approx(-found.fun, abs=1e-5)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("preferred_period_days", 20),
        ("preferred_period_days", (15, 25)),
        ("preferred_period_days", (25, 20, 15)),
        ("preferred_period_days", (-5, 20, 25)),
        ("preferred_period_days", (9, 10, 11)),
        ("goal_shape", "parabolic"),
        ("price_shape", lambda u: u),
        ("cautious", "yes"),
    ],
)
def test_a_bad_option_is_named(name, value):
    with pytest.raises(elsp.InputError, match=name):
        replace(CASE.fuzzy, **{name: value})
