"""The paper's ten cases, against its printed tables and reference values that were computed apart from this package."""

import numpy as np
import pytest

import elsp_teach as elsp
from elsp_teach import ga, paper

REFERENCE = {  # level: independent solution, crisp optimum, best α
    22: (4073.57, 4073.570, 0.94946),
    44: (5633.66, 5633.656, 0.98414),
    50: (5959.85, 5959.850, 0.97397),
    60: (6459.07, 6459.163, 0.97650),
    66: (6738.86, 6739.435, 0.96538),
    70: (6901.24, 6902.715, 0.99896),
    80: (7294.78, 7309.109, 0.99664),
    88: (7588.99, 7628.379, 0.98980),
    92: (7714.68, 7773.998, 0.94225),
    95: (7811.36, 7891.031, 0.97004),
}
SETTINGS = ga.Settings(population=110, generations=250, crossover_probability=0.905, mutation_probability=0.05)
every_level = pytest.mark.parametrize("level", REFERENCE)


@every_level
def test_exact_answers(level):
    case, (independent, cost, alpha) = paper.case(level), REFERENCE[level]
    crisp, fuzzy = case.crisp.solve_exact(), case.fuzzy.solve_exact()
    assert elsp.independent_solution(case.problem).annual_cost == pytest.approx(independent, abs=0.01)
    assert crisp.annual_cost == pytest.approx(cost, abs=0.01)
    assert fuzzy.alpha == pytest.approx(alpha, abs=1e-5)
    assert fuzzy.annual_cost == pytest.approx(crisp.annual_cost, abs=0.01)
    assert crisp.meets_constraints
    assert fuzzy.meets_constraints


@every_level
@pytest.mark.parametrize("seed", [1])  # tests/slow has more
def test_the_ga_reproduces_table_2_with_the_settings_of_table_4(level, seed):
    case, (_, cost, alpha) = paper.case(level), REFERENCE[level]
    crisp = case.crisp.solve_ga(case.settings, runs=30, seed=seed)
    fuzzy = case.fuzzy.solve_ga(case.settings, runs=30, seed=seed)
    assert cost - 0.001 <= crisp.annual_cost <= cost + 0.5
    assert alpha - 0.005 <= fuzzy.alpha <= alpha + 1e-5
    if level != 44:  # tests/slow has a test for that level
        assert fuzzy.alpha >= case.printed.alpha
    if level not in (44, 70):  # their printed values are within 0.002 of the exact ones
        assert -np.median([run.objective for run in fuzzy.search.runs]) >= case.printed.alpha
    for plan in crisp, fuzzy:
        busy = (case.problem.setup_days + plan.lot_sizes / case.problem.production_per_day).sum()
        assert plan.meets_constraints
        assert busy <= plan.period_days * (1 + 2e-9)


@pytest.mark.parametrize("level", [22, 66, 88, 95])
def test_with_elitism_and_alpha_in_closed_form_every_run_comes_close(level):
    plan = paper.case(level).fuzzy.solve_ga(ga.Settings(elitism=True), runs=10, closed_form_alpha=True)
    assert [-run.objective for run in plan.search.runs] == pytest.approx([REFERENCE[level][2]] * 10, abs=0.0003)


@every_level
def test_the_printed_tables_agree_with_each_other(level):
    case = paper.case(level)
    printed = case.printed
    assert 100 * case.problem.utilization == pytest.approx(
        paper.table(2).loc[level].utilization_percent.iloc[0], abs=0.02
    )
    assert printed.fuzzy_cost == pytest.approx(case.fuzzy.allowed_cost(printed.alpha), abs=0.2)
    misprinted = {50: 5964.10, 60: 6463.19, 70: 6904.77, 80: 7310.80}
    recomputed = case.crisp.plan(printed.crisp_k, printed.crisp_period_days).annual_cost
    assert recomputed == pytest.approx(
        misprinted.get(level, printed.crisp_cost), abs=0.01 if level in misprinted else 6
    )


def test_the_inferred_box():
    box = paper.case(88).box
    assert box.k_lower.tolist() == [7, 1, 1, 0.01, 1, 3, 7, 0.01, 1, 1]
    assert box.k_upper.tolist() == [10, 2, 2, 1, 3, 6, 10, 1, 3, 3]


def test_settings_come_from_table_4_and_a_borrowed_row_says_so():
    assert paper.case(88).settings == SETTINGS == ga.Settings()
    assert paper.case(44).settings == paper.case(50).settings
    assert paper.case(70).settings.mutation_probability == 0.065
    assert "row for 75 %" in repr(paper.case(70))


def test_the_95_percent_plan_says_that_it_cannot_run():
    plan = paper.case(95).crisp.solve_exact()
    assert plan.machine_load == pytest.approx(1.027, abs=5e-4)
    assert "cannot run" in repr(plan)


def test_tables_are_fresh_copies():
    table = paper.table(5)
    table.loc[88, "khouja"] = 0
    assert paper.table(5).khouja[88] == 8782
    assert [len(paper.table(number)) for number in range(1, 6)] == [10, 20, 10, 9, 3]


def test_unknown_levels_and_tables():
    with pytest.raises(elsp.InputError, match="Choose one of 22, 44"):
        paper.case(0.88)
    with pytest.raises(elsp.InputError, match="no Table 6"):
        paper.table(6)
