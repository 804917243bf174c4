"""Limits of one's own in the lot-scheduling models."""

import pickle
import re
from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import elsp_teach as elsp
from elsp_teach import exercises, ga, paper
from elsp_teach.membership import About, AtLeast, AtMost, Exponential, Hyperbolic, Linear, Parabolic
from elsp_teach.model.examples import LID_AND_TRAY
from tests.models import yardsticks
from tests.samples import one_item

CASE = paper.case(88)
QUICK = ga.Settings(20, 30)
shapes = st.sampled_from([Linear(), Parabolic(), Exponential(), Exponential(-30), Exponential(30), Hyperbolic()])


def peak_stock(k, T, plant=CASE.problem):
    return k @ yardsticks.stored_a_day(plant) * T


STORE = elsp.Limit("store", peak_stock, AtMost(140_000, 50_000))
WITH_STORE = replace(CASE.fuzzy, limits=[STORE])


def pair(*limits, **options):
    prices = {"setup_tolerance": [37.5, 0], "holding_tolerance": [0, 0.625], "goal": 3450, "goal_tolerance": 800}
    return elsp.FuzzyModel(LID_AND_TRAY, limits=limits, **prices, **options)


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("closed_form", [False, True])
def test_the_press_with_a_vague_store_is_within_0_003_of_exact(seed, closed_form):
    plan = WITH_STORE.solve_ga(seed=seed, closed_form_alpha=closed_form)
    assert plan.meets_constraints
    assert -1e-6 < yardsticks.press_with_a_store(CASE.fuzzy, 140_000, 50_000) - plan.alpha < 0.003
    assert re.findall(r"(\S+) .* decides α", repr(plan)) == ["eq.", "store"]


def test_a_crisp_model_holds_a_vague_limit_at_the_grade_1():
    """The lid's best cycle is 20 days, and a store for 1,200 lids cuts it to 16."""
    store = elsp.Limit("store", partial(peak_stock, plant=one_item()), AtMost(1200, 500))
    model = elsp.CrispModel(one_item(), elsp.Box([1], [1], (5, 40)), limits=[store])
    plan = model.solve_ga(runs=2)
    assert (plan.period_days, plan.annual_cost) == pytest.approx((16, 18_000 / 16 + 45 * 16), rel=1e-4)
    assert plan.grades == {"store": 1}
    assert "at its limit" in repr(plan)
    over = model.plan([1], 20)
    assert (over.meets_constraints, over.amounts, over.grades) == (False, {"store": 1500}, {"store": 0.4})
    assert "It breaks store: its amount is 1,500, which is 300 more than the highest allowed, 1,200." in repr(over)


@given(
    st.tuples(st.floats(0.8, 2), st.floats(0.8, 3), st.floats(8, 30)),
    st.sampled_from([AtMost(40, 15), AtMost(40, 0), AtLeast(45, 30), AtLeast(30, 0), AtMost(0, 90), AtLeast(-5, 1)]),
    shapes,
    shapes,
    st.sampled_from([None, (10, 16, 28)]),
    st.floats(0, 1),
)
def test_the_violation_the_verdict_the_highest_alpha_and_the_message_agree(x, side, shape, goal_shape, period, alpha):
    limit = elsp.Limit("cycles", lambda k, T: k.sum(axis=-1) * T, side, shape)
    model = pair(limit, goal_shape=goal_shape, preferred_period_days=period)
    claimed, highest = model.plan(x[:2], x[2], alpha), model.plan(x[:2], x[2])
    assert claimed.meets_constraints == (model.evaluate([[*x, alpha]])[1][0] <= 1e-12)
    assert claimed.meets_constraints == ("It breaks" not in repr(claimed))
    assert highest.alpha == min(highest.grades.values())
    assert highest.meets_constraints == model.plan(x[:2], x[2], 0).meets_constraints
    if abs(alpha - highest.alpha) > 1e-6:
        assert claimed.meets_constraints == (highest.meets_constraints and alpha < highest.alpha)


def test_a_grade_follows_its_shape():
    for shape, grade in (Linear(), 0.5), (Parabolic(), 0.75), (lambda u: (1 - u) ** 2, 0.25):
        limit = elsp.Limit("period", lambda k, T: T, AtLeast(25, 10), shape)
        assert pair(limit).plan([1, 1.5], 20).grades["period"] == pytest.approx(grade)


def test_each_of_the_models_own_constraints_says_by_how_much_it_is_broken():
    said = repr(pair(preferred_period_days=(15, 20, 25)).plan([1, 3.5], 10, alpha=1))
    assert "eq. 2: one setup and one lot of every item take 11.00 days, which is 1 more than T" in said
    assert f"eq. 6: at this α it costs ${1800 + 450 + 36000 / 35 + 1400 - 3450:,.2f} more than the $3,450.00" in said
    assert "the preferred period: T is 10 days from the nearest period" in said


def with_a_loop(k, T):
    total = 0
    for multiplier, rate in zip(k, yardsticks.stored_a_day(CASE.problem), strict=True):
        if multiplier > 0:
            total += multiplier * T * rate
    return total


@pytest.mark.parametrize(
    "amount",
    [
        with_a_loop,
        lambda k, T: np.sum(k * yardsticks.stored_a_day(CASE.problem)) * T,  # on an array, the sum of all members
        lambda k, T: (k * T[..., None] * yardsticks.stored_a_day(CASE.problem)).sum(axis=-1),
        lambda k, T: (k * T * yardsticks.stored_a_day(CASE.problem)).sum(axis=-1),  # on an array, T on the wrong axis
    ],
)
def test_a_function_for_one_plan_and_one_for_arrays_give_the_same_search(amount):
    settings = ga.Settings(10, 15)  # as many members and runs as items, so that a wrong axis raises no error
    found = replace(CASE.fuzzy, limits=[replace(STORE, amount=amount)]).solve_ga(settings, runs=10)
    assert found.search.x == pytest.approx(WITH_STORE.solve_ga(settings, runs=10).search.x)


@pytest.mark.parametrize(
    "call",
    [
        WITH_STORE.solve_exact,
        replace(CASE.crisp, limits=[STORE]).solve_exact,
        partial(WITH_STORE.cheapest_at, 0.5),
        lambda: WITH_STORE.grade(elsp.common_cycle(CASE.problem)),
        lambda: exercises.own_parts({}, "fuzzy_scores").fuzzy_scores(WITH_STORE.upper, WITH_STORE),
    ],
)
def test_what_would_ignore_a_limit_stops_and_says_what_to_use(call):
    with pytest.raises(elsp.InputError, match=r"would ignore 'store'\. Use solve_ga"):
        call()


def test_a_budget_says_that_its_goal_leaves_the_limits_out():
    percents = {"setup_percent": 20, "holding_percent": 20, "saving_percent": 3, "overrun_percent": 10}
    model = elsp.FuzzyModel.from_budget(CASE.problem, CASE.box, limits=[STORE], **percents)
    assert model.goal == pytest.approx(0.97 * 7628.379)
    assert "measured from $7,628, the crisp optimum without the limits" in repr(model)
    assert model.solve_ga(runs=1).alpha < 0.8  # it is 0.9 without the store


def test_limits_that_cannot_be_met_together_are_named():
    long = elsp.Limit("long runs", lambda k, T: T, AtLeast(25, 1))
    fresh = elsp.Limit("freshness", lambda k, T: T, AtMost(22, 0))
    easy = elsp.Limit("patience", lambda k, T: T, AtMost(90, 1))
    plan = pair(long, fresh, easy).solve_ga(runs=2)
    assert not plan.meets_constraints
    assert "No run found a way to meet long runs and freshness together" in repr(plan)


def test_a_model_with_a_limit_can_be_sent_to_a_worker():
    assert pickle.loads(pickle.dumps(WITH_STORE)).solve_ga(QUICK).alpha == WITH_STORE.solve_ga(QUICK).alpha


def test_a_limits_name_stays_text():
    shown = pair(elsp.Limit("<b>$x$", lambda k, T: T, AtMost(5, 1))).plan([1, 1], 20)._repr_html_()
    assert "<b>" not in shown
    assert "&lt;b&gt;<span>$</span>x" in shown


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: elsp.Limit(peak_stock, "store", AtMost(1, 1)), "Begin a Limit with a few words"),
        (lambda: elsp.Limit("store", 5, AtMost(1, 1)), "no brackets"),
        (lambda: elsp.Limit("store", peak_stock, 140_000), "Give AtMost"),
        (lambda: elsp.Limit("store", peak_stock, About(1, 2, 3)), "a Limit for each end"),
        (lambda: elsp.Limit("store", peak_stock, AtMost(np.ones(2), 1)), "several numbers"),
        (lambda: elsp.Limit("store", peak_stock, AtMost(1, 1), "parabolic"), "shape cannot be used"),
        (lambda: replace(CASE.crisp, limits=STORE), r"limits=\[store\]"),
        (lambda: replace(CASE.crisp, limits=[peak_stock]), "Give a Limit"),
        (lambda: replace(CASE.crisp, limits=[STORE, STORE]), "'store' is used twice"),
        (lambda: pair(replace(STORE, name="eq. 6")), "used twice"),
        (lambda: pair(replace(STORE, amount=lambda x: 1)), r"Write it as amount\(k, T\)"),
        (lambda: pair(replace(STORE, amount=lambda k, T: k * T)), "one number for one point.*worst item"),
        (lambda: pair(replace(STORE, amount=lambda k, T: None)), "every path end in a return"),
        (lambda: pair(replace(STORE, amount=lambda k, T: k[:, 0])), "asks for an axis"),
        (lambda: pair(replace(STORE, amount=lambda k, T: k.sum(axis=1))), "asks for an axis"),
        (lambda: pair(replace(STORE, amount=lambda k, T: T * np.nan)).plan([1, 1], 20), r"'store' is NaN at \[1.0"),
    ],
)
def test_a_bad_limit_is_refused_with_its_cause(make, message):
    with pytest.raises(elsp.InputError, match=message):
        make()
