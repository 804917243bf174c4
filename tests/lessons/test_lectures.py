"""The stored lectures: what the room sees, and every number on their slides. Nothing here runs a notebook."""

import re
from dataclasses import replace

import nbformat
import numpy as np
import pytest

import elsp_teach as elsp
from elsp_teach import ga, membership, paper
from elsp_teach.cli import main
from elsp_teach.instructor.lessons import WIDGET_VIEW, edition_of
from tests.lessons.quoted import quoted_in
from tests.lessons.reading import shown
from tests.samples import ROOT

NOTEBOOKS = {path.stem: nbformat.read(path, 4) for path in sorted(ROOT.glob("notebooks/lectures/*.ipynb"))}
ONE_PAGE = "the_method_on_one_page"
LECTURES = [name for name in NOTEBOOKS if name != ONE_PAGE]
every_lecture = pytest.mark.parametrize("name", LECTURES)
QUESTION = "## Question for the room"

CASE = paper.case(88)
PAIR = elsp.Problem(
    demand_per_day=[100, 80],
    production_per_day=[400, 400],
    setup_cost=[75, 150],
    setup_days=[0.5, 1],
    holding_cost_per_unit_year=[1.20, 1.25],
)
BOX = elsp.Box(k_lower=[1, 1], k_upper=[1, 4], period_days=(10, 40))
HOPES = elsp.FuzzyModel(
    PAIR, BOX, setup_tolerance=[37.5, 0], holding_tolerance=[0, 0.625], goal=3450, goal_tolerance=800
)


def kind(cell):
    return cell.metadata.slideshow.slide_type


def slides(name):
    """The cells of each slide, with its notes."""
    found = []
    for cell in NOTEBOOKS[name].cells:
        if kind(cell) == "slide":
            found.append([])
        if kind(cell) != "skip":
            found[-1].append(cell)
    return found


def test_the_command_copies_every_notebook(tmp_path):
    assert main([str(tmp_path), "--lectures"]) == 0
    copies = {path.name: path.read_bytes() for path in (tmp_path / "lectures").iterdir()}
    assert sorted(copies) == [f"{name}.ipynb" for name in NOTEBOOKS]
    assert all(copy == (ROOT / "notebooks" / "lectures" / name).read_bytes() for name, copy in copies.items())


@every_lecture
def test_the_command_for_presenting_names_its_own_file_and_is_on_no_slide(name):
    first = NOTEBOOKS[name].cells[0]
    assert kind(first) == "skip"
    assert f"jupyter nbconvert --to slides --no-input {name}.ipynb" in first.source


@every_lecture
def test_the_room_sees_neither_the_notes_nor_an_answer_before_its_time(name):
    for first, *middle, notes in slides(name):
        assert kind(notes) == "notes", f"End the slide {first.source[:60]!r} with a cell of the type Notes."
        if first.source.startswith(QUESTION):
            assert {kind(cell) for cell in middle} == {"fragment"}, f"Make the answer a Fragment: {first.source}"


@pytest.mark.parametrize("name", NOTEBOOKS)
def test_it_is_stored_like_a_lesson(name):
    notebook = NOTEBOOKS[name]
    nbformat.validate(notebook)
    edition = notebook.metadata.get("elsp_teach", {}).get("edition")
    assert edition == edition_of(notebook), "Run tools/refresh_lessons.py on it."
    assert "widgets" not in notebook.metadata, "Run tools/refresh_lessons.py on it."
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    for cell in code:
        assert len(cell.outputs) == (kind(cell) != "skip")
        for output in cell.outputs:
            assert WIDGET_VIEW not in output.data
            assert output.metadata["image/png"].alt == cell.metadata.mystnb.image.alt


def pair_cost(k, period_days, problem=PAIR):
    return elsp.CrispModel(problem).plan(k, period_days).annual_cost


def common_cycle(problem):
    ones = np.ones(len(problem.names))
    return elsp.CrispModel(problem, elsp.Box(ones, ones, (1, 100))).solve_exact()


def press_results():
    return [
        CASE.problem.utilization,
        elsp.independent_solution(CASE.problem).annual_cost,
        CASE.crisp.solve_exact().annual_cost,
    ]


def ga_settings():
    settings = CASE.settings
    return [
        *(settings.population, settings.generations, settings.crossover_probability, settings.mutation_probability),
        settings.mutate.index,
    ]


def best_alphas():
    return [CASE.printed.alpha, CASE.fuzzy.solve_exact().alpha]


def lot_sizing():
    alone, shared, ten = elsp.independent_solution(PAIR), common_cycle(PAIR), common_cycle(CASE.problem)
    assert elsp.k_bounds(CASE.problem).k_lower @ CASE.problem.machine_shares > 1
    assert [elsp.CrispModel(PAIR).plan([1, 3], days).meets_constraints for days in (8, 9.9, 10)] == [False, False, True]
    results = [
        *press_results(),
        *(*alone.item_cycle_days, alone.annual_cost, *shown("sawtooth", cycle_days=10) & {450, 1800, 2250}),
        *(pair_cost([1, 2], 20), pair_cost([1, 2], 20) / alone.annual_cost - 1, pair_cost([1, 2], 17)),
        *(shared.period_days, shared.annual_cost, ten.period_days, ten.annual_cost),
        ten.annual_cost / elsp.independent_solution(CASE.problem).annual_cost - 1,
        elsp.CrispModel(CASE.problem).solve_exact().annual_cost,
    ]
    data = [*PAIR.demand_per_day, 400, *PAIR.setup_cost, *PAIR.setup_days, *PAIR.holding_cost_per_unit_year, 240]
    chosen = [5, 8, 10, 17, 40, 60, 1.56]
    by_hand = [
        *(100 * 10, 1000 / 400, 300 * 2.5, 750 / 2, 240 / 10, 1800 / 2, 2 * 1800, 4200 - 1800),
        *(240 * 75, 1.2 * 100 * 0.75 / 2, 240 * 150, 1.25 * 80 * 0.8 / 2, 240 * (75 + 150), 45 + 40),
        *(0.5 + 20 / 4, 1 + 30 / 5, 20 - 7, 13 - 5.5, 0.5 + 1, *PAIR.machine_shares, PAIR.utilization, 1.5 / 0.55),
        *(17 / 4, 34 / 5, 1.5 + 17 / 4 + 34 / 5, 1.5 + 8 / 4 + 24 / 5, 0.25 + 3 * 0.2, 1 - 0.85),
    ]
    return results, data + chosen + by_hand


def fuzzy_model():
    crisp, fuzzy = CASE.crisp.solve_exact(), CASE.fuzzy.solve_exact()
    assert fuzzy.annual_cost == pytest.approx(crisp.annual_cost, abs=0.005)
    discounted = CASE.fuzzy.plan(crisp.k, crisp.period_days, alpha=fuzzy.alpha).fuzzy_cost
    assert discounted == pytest.approx(fuzzy.fuzzy_cost, abs=0.005)
    goal, pair_goal = membership.AtMost(7600, 1000), membership.AtMost(3450, 800)
    hopeful, half = HOPES.solve_exact(), HOPES.cheapest_at(0.5)
    price_grades = np.array([1, 0.5, 0.3])
    least_costs = np.array([HOPES.cheapest_at(grade).fuzzy_cost for grade in price_grades])
    both_grades = np.array([price_grades, pair_goal.grade(least_costs)])
    assert (both_grades.min(axis=0).argmax(), both_grades.mean(axis=0).argmax()) == (1, 2)
    lucky = replace(PAIR, setup_cost=[37.5, 150], holding_cost_per_unit_year=[1.20, 0.625])
    equal = replace(HOPES, setup_tolerance=[37.5, 75], holding_tolerance=[0.6, 0.625]).solve_exact()
    assert equal.lot_sizes == pytest.approx([2000, 2400], rel=1e-4)
    coupled = replace(HOPES, box=elsp.Box([1, 1], [1, 1], (10, 40)))
    before, after = coupled.cheapest_at(1), coupled.cheapest_at(0.5)
    results = [
        *(crisp.annual_cost, crisp.annual_cost - CASE.fuzzy.goal, goal.grade(crisp.annual_cost)),
        *(*CASE.fuzzy.allowed_cost([1, 0.75, 0.5, 0]), CASE.fuzzy.goal_tolerance, *least_costs, *both_grades.flat),
        *(*half.item_cycle_days, half.fuzzy_cost, HOPES.allowed_cost(0.5), hopeful.alpha, 1 - hopeful.alpha),
        *(*(hopeful.lot_sizes / [2000, 2400] - 1), hopeful.annual_cost - pair_cost([1, 1.5], 20)),
        pair_cost([1, 1.5], 20, lucky) - pair_cost(hopeful.k, hopeful.period_days, lucky),
        *(before.period_days, after.period_days, *(after.lot_sizes / before.lot_sizes - 1)),
        *(fuzzy.alpha, fuzzy.fuzzy_cost, CASE.problem.utilization),
    ]
    data = [75, 37.5, 20, 30, 3450, 800, 1.25, 36_000, 45, 240, 0.75]
    by_hand = [
        *(1 - 0.97, 18_000 * 0.75, 2 * (13_500 * 45) ** 0.5, 2 * (36_000 * 30) ** 0.5),
        *(18_000 + 36_000, 45 + 40, 13_500 + 36_000, 45 + 30),
    ]
    return results, data + by_hand


def objectives(search):
    return np.array([run.objective for run in search.runs])


def gaps_of_ga_and_guessing(seed):
    """The median gaps after 3,030 plans, in a search for the ten cycles."""

    def evaluate(cycles):
        return CASE.crisp.evaluate(np.insert(cycles, 10, 1, axis=-1))[0], 0

    search = ga.minimize(evaluate, [5] * 10, [400] * 10, ga.Settings(30, 100), runs=30, seed=seed)
    guesses, _ = evaluate(np.random.default_rng(seed).uniform(5, 400, (30, 3030, 10)))
    optimum = elsp.independent_solution(CASE.problem).annual_cost
    return np.median([objectives(search), guesses.min(axis=1)], axis=1) - optimum


def without_eq_2(seed):
    model = CASE.crisp
    return model.evaluate(ga.minimize(lambda x: (model.evaluate(x)[0], 0), model.lower, model.upper, seed=seed).x)


def under_a_penalty(dollars, seed):
    """The share of thirty short runs that end feasible, and their median cost."""

    def penalised(x):
        cost, overrun = CASE.crisp.evaluate(x)
        return cost + dollars * 100 * overrun, 0

    search = ga.minimize(penalised, CASE.crisp.lower, CASE.crisp.upper, ga.Settings(20, 30), runs=30, seed=seed)
    cost, overrun = CASE.crisp.evaluate([run.x for run in search.runs])
    return np.mean(overrun == 0), np.median(cost)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_what_lecture_3_says_of_runs_holds_for_other_seeds(seed):
    searching, guessing = gaps_of_ga_and_guessing(seed)
    assert searching < 1
    assert round(guessing, -2) == 1500
    narrow = ga.minimize(lambda x: (36_000 / x[..., 0] + 40 * x[..., 0], 0), [35], [50], runs=1, seed=seed)
    assert 35 <= narrow.x[0] < 35.1


@pytest.mark.parametrize("seed", [2])  # tests/slow has more
def test_what_lecture_4_says_of_runs_holds_for_other_seeds(seed):
    def median_gap(settings):
        return np.median(objectives(CASE.crisp.solve_ga(settings, runs=30, seed=seed).search)) - optimum

    optimum, (cost, overrun) = CASE.crisp.solve_exact().annual_cost, without_eq_2(seed)
    assert (round(cost), round(overrun, 2)) == (7590, 0.28)
    small, moderate, large = (under_a_penalty(dollars, seed) for dollars in (1, 30, 100_000))
    assert (small[0], large[0]) == (0, 1)
    assert moderate[0] > 0.75
    assert moderate[1] < large[1]
    assert median_gap(CASE.settings) < 0.10
    assert 200 < median_gap(ga.Settings(10, mutation_probability=0)) < 1000


def genetic_algorithm():
    results = [
        *(CASE.problem.utilization, *ga_settings(), round(gaps_of_ga_and_guessing(seed=1)[1], -2)),
        *(pair_cost([1, tray / lid], lid) for lid in (20, 40) for tray in (15, 30)),
    ]
    costs, spread = np.array([4900, 4300, 6100, 4500]), (1.992 * 0.2) ** (1 / 3)
    chosen = [*costs, 15, 20, 30, 35, 40, 50, 0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 1, 1000]
    by_hand = [
        *(costs.mean(), 0.75**8, 0.45, 0.55, 0.7, 2 - 5**-3, spread, 0.5 - spread / 10, 0.5 + spread / 10),
        *(110 * 251, 30 * 101, 11, 1 - 0.05, 1 - 0.95**11),
    ]
    return results, chosen + by_hand


def fuzzy_genetic_approach():
    found = [CASE.fuzzy.solve_ga(ga.Settings(population=members), runs=30, seed=1) for members in (10, 20, 110)]
    alphas, claims = [np.sort(-objectives(plan.search)) for plan in found], [0.5, 0.55, 0.7, 0.9]
    _, violation = HOPES.evaluate(np.array([[1, 1.5, 20, claim] for claim in claims]))
    assert list(violation > 0) == [False, False, True, True]
    assert {32, 29, 30, 41} <= shown("penalty", power=1.5)
    cost, overrun = without_eq_2(seed=1)
    results = [
        *(*press_results()[1:], *best_alphas(), found[-1].annual_cost, found[-1].alpha, violation[-1]),
        *(*np.median(alphas, axis=1), alphas[0][-1], alphas[1][1], cost, 1 + overrun),
        CASE.fuzzy.solve_ga(CASE.settings, runs=1, seed=1).alpha,
        *(HOPES.plan([1, 1.5], 20, alpha=claim).fuzzy_cost for claim in claims),
        *(*HOPES.allowed_cost(claims), 32, 29, 30, 41),
    ]
    chosen = [*claims, 20, 110, 40, 44, 1, 1.5, 100_000, 7630, 9000, 95]
    by_hand = [4 / 40, 0.1 * 1050, 0.5 * 1050, 0.1 * 800, 0.5 * 800, 4095 - 3530]
    return results, [*chosen, *by_hand, 4200, 1050, HOPES.goal, HOPES.goal_tolerance]


def one_page():
    return press_results() + ga_settings() + best_alphas(), [240, 0.5, 12, 15]


NUMBERS = {
    "1_lot_sizing": lot_sizing,
    "2_the_fuzzy_model": fuzzy_model,
    "3_the_genetic_algorithm": genetic_algorithm,
    "4_the_fuzzy_genetic_approach": fuzzy_genetic_approach,
    ONE_PAGE: one_page,
}


@pytest.mark.parametrize("name", NOTEBOOKS)
def test_the_slides_quote_the_results_and_no_unexplained_number(name):
    assert name in NUMBERS, "Add a function to NUMBERS, which returns the lecture's results and its other numbers."
    results, others = NUMBERS[name]()
    cells = NOTEBOOKS[name].cells if name == ONE_PAGE else [cell for slide in slides(name) for cell in slide[:-1]]
    text = "\n\n".join(cell.source for cell in cells if cell.cell_type == "markdown")
    quoted = quoted_in(re.sub("<style>.*?</style>", "", text, flags=re.S))
    assert [value for value in results if not any(number.fits(value) for number in quoted)] == []
    assert [number.text for number in quoted if not any(map(number.fits, results + others))] == []
