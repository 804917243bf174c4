"""Each practice answer is worked out again from the question's own text, with the package's public classes."""

import itertools
import re

import numpy as np
import pytest

import elsp_teach as elsp
from elsp_teach import exercises, ga
from elsp_teach.membership import AtLeast, AtMost
from tests.lessons.quoted import numbers_in
from tests.samples import ROOT


def plant(demand, rate, setup_cost=1, holding=1, setup_days=0):
    columns = np.broadcast_arrays(*map(np.atleast_1d, (demand, rate, setup_cost, holding, setup_days)))
    names = "demand_per_day", "production_per_day", "setup_cost", "holding_cost_per_unit_year", "setup_days"
    return elsp.Problem(**dict(zip(names, columns, strict=True)))


class Given:
    """A generator whose draws are given."""

    def __init__(self, *draws):
        self.draws = iter(draws)

    def random(self, size):
        return np.full(size, next(self.draws))


def units(yearly, rate, hours, _year, _day, cycle):
    lot = elsp.Lot.of(plant(yearly / 240, rate, setup_days=hours / 8), 0, 0, yearly / 240 * cycle)
    return lot.end_day


def common_cycle(*numbers):
    a, b, (hours, _, percent) = np.array(numbers[3:6]), np.array(numbers[6:9]), numbers[9:]
    share = percent / 300
    return elsp.common_cycle(plant(1, 1 / share, a / 240, 2 * b / (1 - share), hours / 24)).repeat_days


def eq_2(period, *numbers):
    k, setups, shares = np.reshape(numbers[3:12], (3, 3))
    problem = plant(shares, 1, setup_days=setups)
    return period - sum(elsp.Lot.of(problem, i, 0, shares[i] * k[i] * period).end_day for i in range(3))


def k_bounds(*numbers):
    cycles, shares = np.reshape(numbers[3:9], (2, 3))
    return elsp.k_bounds(plant(shares, 1, cycles**2 * shares * (1 - shares) / 480)).k_lower @ shares


def priced(cost, discount, goal, tolerance):
    """A model in which the plan k = 1, T = 240 has this cost, nearly all of it for one setup."""
    box = elsp.Box([1], [1], (240, 240))
    prices = {"setup_tolerance": [discount], "holding_tolerance": [0]}
    return elsp.FuzzyModel(plant(1, 2, cost, 1e-12), box, **prices, goal=goal, goal_tolerance=tolerance)


def fuzzy_violation(cost, discount, alpha, goal, tolerance):
    if cost - discount > goal + tolerance:  # no model can be made with such a goal
        return 100 * (AtLeast(cost, discount).inverse(alpha) / AtMost(goal, tolerance).inverse(alpha) - 1)
    return 100 * priced(cost, discount, goal, tolerance).evaluate([1, 240, alpha])[1]


def feasibility_rules(*numbers):
    members, cost, violation = np.reshape(numbers, (3, 5))
    wins = np.bincount(
        ga.tournament(np.tile(cost, (4000, 1)), np.tile(violation, (4000, 1)), np.random.default_rng(1)).ravel(),
        minlength=5,
    )
    return members[np.argsort(-wins)]


AGAIN = {
    "units": units,
    "lot-cost": lambda z, p, a, h, _, cycle: elsp.CrispModel(plant(z, p, a, h)).plan([1], cycle).annual_cost,
    "best-cycle": lambda z, p, a, h, _: elsp.independent_solution(plant(z, p, a, h)).item_cycle_days[0],
    "common-cycle": common_cycle,
    "eq-2": eq_2,
    "k-bounds": k_bounds,
    "grades": lambda limit, tolerance, x: (AtMost if limit >= 2000 else AtLeast)(limit, tolerance).grade(x),
    "inverses": lambda limit, tolerance, alpha: AtLeast(limit, tolerance).inverse(alpha),
    "max-min": lambda *grades: max(min(grades[row : row + 3]) for row in (0, 3, 6)),
    "plan-alpha": lambda *numbers: priced(*numbers[:4]).solve_exact().alpha,
    "decoding": lambda low, high, gene: np.interp(gene, (0, 1), (low, high)),
    "feasibility-rules": feasibility_rules,
    "sbx": lambda a, b, _11, _12, p, u: np.ravel(ga.SBX(p)([a], [b], Given(u, 0.9))),
    "mutation": lambda x, _14, _15, q, u: ga.PolynomialMutation(q)([x], Given(u))[0],
    "fuzzy-violation": fuzzy_violation,
}


@pytest.mark.parametrize("topic", AGAIN)
def test_the_answer_follows_from_the_text_of_the_question(topic):
    for seed in range(40):
        problem = exercises.practice(topic, seed)
        assert problem.answer == pytest.approx(AGAIN[topic](*numbers_in(problem.question)), abs=1e-5), problem


@pytest.mark.parametrize("topic", exercises.TOPICS)
def test_questions_vary_and_their_steps_end_in_the_answer(topic):
    problems = [exercises.practice(topic, seed) for seed in range(40)]
    assert len({problem.question for problem in problems}) >= 34
    for problem in problems:
        shown = numbers_in(re.findall(r"\*\*(.*?)\*\*", problem.steps)[-1])
        assert shown == pytest.approx(np.abs(np.ravel(problem.answer)), rel=1e-4, abs=1e-9)
        assert not re.search(r"\d\.\d{4}", problem.question)
    assert exercises.practice(topic, 3).question == problems[3].question


def test_mutation_never_takes_the_unmutated_gene_for_the_answer():
    """With some seeds, such as 41, the new gene rounds to the old one."""
    for seed in range(300):
        problem = exercises.practice("mutation", seed)
        gene = numbers_in(problem.question)[0]
        assert "the unchanged gene" in problem.check(gene).message, seed


def test_decoding_refuses_12_for_12_5():
    problems = (exercises.practice("decoding", seed) for seed in range(2000))
    problem = next(problem for problem in problems if problem.answer == 12.5)
    assert problem.check(12.5)
    assert not problem.check(12)
    assert not problem.check(13)


def test_fuzzy_violation_never_accepts_dividing_by_the_goal():
    for seed in range(300):
        problem = exercises.practice("fuzzy-violation", seed)
        cost, discount, alpha, goal, tolerance = numbers_in(problem.question)
        excess = cost - goal - (1 - alpha) * (discount + tolerance)
        assert "divide the excess cost by the goal" in problem.check(100 * excess / goal).message, seed


def test_k_bounds_never_accepts_a_wrong_way_to_round():
    for seed in range(300):
        problem = exercises.practice("k-bounds", seed)
        cycles, shares = np.reshape(numbers_in(problem.question)[3:9], (2, 3))
        nearest = np.floor(cycles / cycles.min() + 0.5)
        for wrong in nearest @ shares, shares.sum(), round(problem.answer):
            assert not problem.check(wrong), seed


def test_eq_2_never_accepts_the_wrong_sign_or_the_days_that_are_used():
    for seed in range(300):
        problem = exercises.practice("eq-2", seed)
        period = numbers_in(problem.question)[0]
        assert not problem.check(-problem.answer), seed
        assert not problem.check(period - problem.answer), seed


def test_a_wrong_ranking_hears_of_its_order_and_not_of_digits():
    problem = exercises.practice("feasibility-rules", 1)
    verdicts = [problem.check(order) for order in itertools.permutations(range(1, 6))]
    refusals = [verdict.message for verdict in verdicts if not verdict]
    assert len(refusals) == 119
    assert [words for words in refusals if "digits" in words] == []
    _, cost, _ = np.reshape(numbers_in(problem.question), (3, 5))
    assert problem.check(cost.argsort() + 1).message.startswith("Your order uses only the cost")


ON_THE_SITE = {
    "units": [4.5, 12.75, 6.75, 7.75],
    "lot-cost": [2640.0, 2955.0, 2280.0, 1580.0],
    "best-cycle": [14.6059, 14.901, 24.0832, 38.49],
    "common-cycle": [26.0, 100.0, 32.8634, 43.3333],
    "eq-2": [8.5, 11.25, -1.25, 8.75],
    "k-bounds": [1.35, 1.1, 1.1, 1.55],
    "grades": [0.2, 0.6, 0.4, 0.25],
    "inverses": [201.0, 56.0, 94.0, 128.0],
    "max-min": [0.5, 0.45, 0.5, 0.65],
    "plan-alpha": [0.1, 0.55, 0.2, 0.3],
    "decoding": [16.0, 12.5, 49.0, 45.0],
    "feasibility-rules": [
        [2.0, 1.0, 4.0, 5.0, 3.0],
        [3.0, 2.0, 4.0, 5.0, 1.0],
        [1.0, 5.0, 3.0, 2.0, 4.0],
        [4.0, 3.0, 1.0, 5.0, 2.0],
    ],
    "sbx": [[0.2453, 0.8047], [0.4549, 0.8951], [0.1409, 0.2091], [0.3628, 0.5372]],
    "mutation": [0.6151, 0.3562, 0.111, 0.771],
    "fuzzy-violation": [9.9861, 9.9839, 7.177, 5.8594],
}


@pytest.mark.parametrize("topic", ON_THE_SITE)
def test_the_problems_whose_answers_browsers_have_stored_stay_the_same(topic):
    answers = [exercises.practice(topic, seed).answer for seed in (1, 2, 3, 4)]
    np.testing.assert_allclose(answers, ON_THE_SITE[topic], atol=1e-4)


def test_the_practice_notebook_lists_every_topic():
    text = (ROOT / "notebooks" / "practice.ipynb").read_text(encoding="utf-8")
    assert sorted(re.findall(r'`\\"([\w-]+)\\"`', text)) == sorted(exercises.TOPICS), (
        "Give each topic one row in the table at the top of notebooks/practice.ipynb."
    )


def test_an_instructors_own_exercises():
    assert exercises.check(exercises.Number(12.5), 12.5)
    assert "too high" in exercises.check(exercises.Number(12.5), 20).message
    assert exercises.check(exercises.Number(12.5, mistakes={"Hours.": 100}), 100).message == "Hours."
    assert exercises.check(exercises.Choice("a", "Yes.", {"b": "No."}), "B").message == "No."
    lot = exercises.Formula(lambda demand, days: demand * days, [(80, 2.5), (7, 31)])
    assert exercises.check(lot, lambda z, t: t * z)
    assert "demand=80, days=2.5" in exercises.check(lot, lambda z, t: z + t).message
    for wrongly_made in (
        lambda: exercises.Number("12"),
        lambda: exercises.Number(12, mistakes={100: "Hours."}),
        lambda: exercises.Choice("A", "Yes.", {"b": "No."}),
        lambda: exercises.Formula(abs, [1, 2]),
        lambda: exercises.Formula(lambda demand, days: 0, [(1, 2), (1, 2, 3)]),
        lambda: exercises.Formula(lambda demand, days: 0, [(1,)]),
    ):
        with pytest.raises(elsp.InputError):
            wrongly_made()
