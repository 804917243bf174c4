import pytest
from hypothesis import given
from hypothesis import strategies as st

import elsp_teach as elsp
from elsp_teach import ga, paper
from elsp_teach.model.examples import LID_AND_TRAY
from tests.samples import one_item, problems


def model(**changes):
    values = {"setup_tolerance": [15], "holding_tolerance": [0.24], "goal": 1500, "goal_tolerance": 240}
    return elsp.FuzzyModel(one_item(), **values | changes)


@pytest.mark.parametrize(
    ("changes", "alpha"),
    [
        ({}, 0.5),  # 1800 - 360 s = 1500 + 240 s
        ({"goal_tolerance": 0}, 1 / 6),
        ({"setup_tolerance": [0], "holding_tolerance": [0], "goal_tolerance": 400}, 0.25),
        ({"setup_tolerance": [75], "holding_tolerance": [1.2], "goal_tolerance": 200}, 0.85),
        ({"goal": 2000}, 1),
        ({"goal": 1800, "setup_tolerance": [0], "holding_tolerance": [0], "goal_tolerance": 0}, 1),
    ],
)
def test_one_item_by_hand(changes, alpha):
    fuzzy, settings = model(**changes), ga.Settings(population=31, generations=80)
    plans = fuzzy.solve_exact(), fuzzy.solve_ga(settings, runs=3), fuzzy.solve_ga(settings, closed_form_alpha=True)
    assert [plan.alpha for plan in plans] == pytest.approx([alpha] * 3, abs=1e-3)
    assert all(plan.meets_constraints for plan in plans)
    assert plans[0].alpha == pytest.approx(alpha, abs=1e-9)


def test_the_two_costs_of_a_plan():
    plan = model().solve_exact()
    assert (plan.annual_cost, plan.fuzzy_cost) == pytest.approx((1800, 1620))


def test_the_printed_plan_at_real_prices():
    case = paper.case(88)
    plan = case.fuzzy.plan(case.printed.fuzzy_k, case.printed.fuzzy_period_days)
    assert plan.annual_cost == pytest.approx(7639.26, abs=0.01)
    assert plan.alpha == pytest.approx(case.printed.alpha, abs=5e-4)


@given(problems, st.floats(0.05, 0.9), st.floats(0.01, 0.3))
def test_equal_tolerances_leave_the_crisp_plan(problem, share, saving):
    crisp = elsp.CrispModel(problem).solve_exact()
    plan = elsp.FuzzyModel(
        problem,
        setup_tolerance=share * problem.setup_cost,
        holding_tolerance=share * problem.holding_cost_per_unit_year,
        goal=(1 - saving) * crisp.annual_cost,
        goal_tolerance=0.3 * crisp.annual_cost,
    ).solve_exact()
    assert plan.item_cycle_days == pytest.approx(crisp.item_cycle_days)
    assert plan.alpha == pytest.approx(1 - saving / (share + 0.3))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"setup_tolerance": [76]}, "setup_tolerance of item 1 is 76, more than its setup_cost of 75"),
        ({"holding_tolerance": [2]}, "holding_tolerance of item 1 is 2, more than"),
        ({"holding_tolerance": [0.1, 0.1]}, "holding_tolerance has length 2"),
        ({"goal_tolerance": -1}, "goal_tolerance is -1"),
        ({"goal": float("nan")}, "goal is nan"),
        ({"goal": 1000}, r"out of reach.*1,440\.00.*1,240\.00.*Raise goal"),
    ],
)
def test_bad_input(changes, message):
    with pytest.raises(elsp.InputError, match=message):
        model(**changes)


def test_the_violation_adds_eq_6_and_eq_7():
    model = elsp.FuzzyModel(
        LID_AND_TRAY, setup_tolerance=[37.5, 0], holding_tolerance=[0, 0.625], goal=3450, goal_tolerance=800
    )
    over_time = (1.5 + 2.5 + 7) / 10 - 1
    assert model.evaluate([1, 3.5, 10, 0])[1] == pytest.approx(over_time)
    assert model.evaluate([1, 3.5, 10, 1])[1] == pytest.approx(over_time + (1800 + 450 + 36000 / 35 + 1400) / 3450 - 1)
    assert not model.plan([1, 3.5], 10, alpha=0).meets_constraints
