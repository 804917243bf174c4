"""`ga.compare` against counts by hand and by simulation, and what a run records."""

import itertools
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from types import SimpleNamespace

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

from elsp_teach import InputError, ga, paper, plots

PRESS = {"press": paper.case(88).crisp}
FROZEN = ga.Settings(population=4, generations=1, crossover_probability=0, mutation_probability=0)
SHORT = ga.Settings(10, 10)
PAIR = {"paper": SHORT, "mine": replace(SHORT, elitism=True)}


def problem(evaluate):
    return SimpleNamespace(evaluate=evaluate, lower=[0], upper=[1])


LOTTERY = problem(lambda x: (x[..., 0], 0))  # with FROZEN, a run's result is the least of its uniform numbers
COARSE = problem(lambda x: (-x[..., 0].round(1), np.maximum(x[..., 0].round(1) - 0.1, 0)))  # ties, and infeasible runs


def counted_wins(rival, baseline):
    pairs = list(itertools.product(rival, baseline))
    return sum((own < other) + (own == other) / 2 for own, other in pairs) / len(pairs)


def results(table, *key):
    runs = table.attrs["runs"][key]
    return list(zip(runs.violation, runs.objective, strict=True))


def test_there_is_a_row_for_each_problem_and_rival():
    table = ga.compare(dict.fromkeys("abc", FROZEN), {"one": LOTTERY, "two": COARSE})
    assert table[["problem", "settings"]].to_numpy().tolist() == [
        ["one", "b"],
        ["one", "c"],
        ["two", "b"],
        ["two", "c"],
    ]
    assert table["median"][0] == np.median(table.attrs["runs"]["one", "b"].objective)
    assert table.baseline_median[1] == np.median(table.attrs["runs"]["one", "a"].objective)


@pytest.mark.parametrize("seed", range(3))
def test_wins_counts_pairs_of_runs_as_the_tournament_ranks_them(seed):
    table = ga.compare({"a": FROZEN, "b": FROZEN}, {"it": COARSE}, seed=seed)
    assert 0 < table.feasible_share[0] < 1
    assert table.wins[0] == pytest.approx(counted_wins(results(table, "it", "b"), results(table, "it", "a")))


@pytest.mark.parametrize("seed", range(3))
def test_p_is_the_share_of_splits_that_are_as_uneven_times_the_number_of_rows(seed):
    many = replace(FROZEN, population=24)
    table = ga.compare({"a": FROZEN, "b": many, "c": many}, {"it": LOTTERY}, runs=5, seed=seed, equal_effort=False)
    everyone = results(table, "it", "a") + results(table, "it", "b")
    splits = [counted_wins(some, set(everyone) - set(some)) for some in itertools.combinations(everyone, 5)]
    as_uneven = np.mean(abs(np.array(splits) - 0.5) >= abs(table.wins[0] - 0.5) - 1e-9)
    assert table.p[0] == pytest.approx(min(2 * as_uneven, 1))


@pytest.mark.parametrize(
    ("rivals", "problems"), [(1, {"plain": LOTTERY}), (1, {"ties": COARSE}), (2, {"plain": LOTTERY, "ties": COARSE})]
)
@pytest.mark.parametrize("repeats", [300])
def test_equal_settings_are_called_different_in_at_most_5_percent_of_comparisons(rivals, problems, repeats):
    """The allowance is for the simulation's own error. tests/slow repeats this ten times as often."""
    same, rng = dict.fromkeys(range(rivals + 1), FROZEN), np.random.default_rng(1)
    alarms = [(ga.compare(same, problems, seed=rng).verdict != "no clear difference").any() for _ in range(repeats)]
    assert 0.01 < np.mean(alarms) <= 0.05 + 2 * (0.05 * 0.95 / repeats) ** 0.5


def test_a_known_difference_is_found_with_its_size_and_direction():
    """The least of 16 uniform numbers is below the least of 4 others with the chance 16 / 20."""
    sizes = {"4": FROZEN, "16": replace(FROZEN, population=16), "2": replace(FROZEN, population=2)}
    table = ga.compare(sizes, {"it": LOTTERY}, runs=2000, equal_effort=False)
    assert table.wins.tolist() == pytest.approx([16 / 20, 2 / 6], abs=0.025)
    assert table.verdict.tolist() == ["better", "worse"]
    del sizes["2"]
    found = [ga.compare(sizes, {"it": LOTTERY}, seed=seed, equal_effort=False).verdict[0] for seed in range(60)]
    assert found.count("better") >= 56


def test_runs_that_all_tie_show_no_difference():
    row = ga.compare(PAIR, {"flat": problem(lambda x: (0 * x[..., 0], 0))}).iloc[0]
    assert (row.wins, row.p, row.verdict) == (0.5, 1, "no clear difference")


def test_unequal_effort_is_refused_or_shown():
    rivals = {"paper": ga.Settings(), "small": ga.Settings(20)}
    with pytest.raises(InputError, match=r"5,020 evaluations.*27,610.*Give 'small' 1,379 generations"):
        ga.compare(rivals, PRESS)
    table = ga.compare({"a": SHORT, "b": replace(SHORT, population=20)}, PRESS, equal_effort=False)
    assert (table.baseline_evaluations[0], table.evaluations[0]) == (110, 220)
    nearly = ga.compare({"a": ga.Settings(10, 20), "b": ga.Settings(19, 10)}, PRESS)
    assert (nearly.baseline_evaluations[0], nearly.evaluations[0]) == (210, 209)


def test_too_few_runs_for_any_verdict_get_a_warning():
    with pytest.warns(UserWarning, match="runs=3, even a setting that wins every time"):
        ga.compare(PAIR, PRESS, runs=3)


def test_the_table_is_the_same_on_an_executor_which_names_a_problem_that_cannot_travel():
    with ProcessPoolExecutor(1) as pool:
        assert_frame_equal(ga.compare(PAIR, PRESS, executor=pool), ga.compare(PAIR, PRESS), check_exact=True)
        with pytest.raises(InputError, match="evaluate cannot be sent"):
            ga.compare(PAIR, {"lottery": LOTTERY} | PRESS, executor=pool)


def test_a_stop_keeps_the_finished_rows_as_they_would_have_been():
    def stop(x):
        raise KeyboardInterrupt

    rivals = {"paper": SHORT, "idle": replace(SHORT, crossover_probability=0.5)}
    with pytest.warns(UserWarning, match="stopped after 2 of the 4"):
        table = ga.compare(rivals, PRESS | {"next": problem(stop)})
    assert table.attrs["interrupted"]
    assert_frame_equal(table, ga.compare(rivals, PRESS | {"next": LOTTERY})[:1])
    with pytest.raises(KeyboardInterrupt):
        ga.compare(rivals, {"it": problem(stop)}, keep_partial=False)


@pytest.mark.parametrize(
    ("settings", "problems", "message"),
    [
        ([SHORT, SHORT], PRESS, "settings must be a dict of at least 2"),
        ({"only": SHORT}, PRESS, "at least 2"),
        ({"a": SHORT, "b": ga.SBX()}, PRESS, r"settings\['b'\] has the type SBX"),
        (PAIR, PRESS["press"], "problems must be a dict"),
        (PAIR, {"press": paper.case(88)}, r"problems\['press'\] has the type Case. Give a model"),
    ],
)
def test_a_bad_comparison_is_refused_with_its_cause(settings, problems, message):
    with pytest.raises(InputError, match=message):
        ga.compare(settings, problems)


def line(a, b, rng):
    return b, a


def test_a_study_names_an_operator_and_keeps_every_run():
    grid = {"cross": [line, ga.SBX()], "select": [partial(ga.tournament, replace=True), ga.tournament]}
    table = ga.study(LOTTERY.evaluate, [0], [1], grid, SHORT, runs=7)
    assert table.cross.tolist() == ["line", "line", ga.SBX(), ga.SBX()]
    assert table["select"][:2].tolist() == ["tournament(replace=True)", "tournament"]
    runs = table[table.cross == "line"].attrs["runs"][1]
    assert (runs.objective.min(), np.median(runs.objective)) == (table.best[1], table["median"][1])
    assert (runs.x[:, 0] == runs.objective).all()
    assert (runs.best_so_far[:, -1] == runs.objective).all()
    assert runs.evaluations.tolist() == list(range(10, 111, 10))
    assert len(pd.concat([table, table[:1], ga.study(LOTTERY.evaluate, [0], [1], [SHORT])])) == 6


@pytest.mark.parametrize("name", ["select", "cross", "mutate"])
def test_an_operator_that_asks_is_told_how_far_the_search_has_come(name):
    told, usual = [], getattr(SHORT, name)

    def asking(*arguments, progress):
        told.append(progress)
        return usual(*arguments)

    settings = replace(SHORT, generations=4, mutation_probability=1, **{name: asking})
    ga.minimize(LOTTERY.evaluate, [0], [1], settings, runs=2)
    assert list(dict.fromkeys(told)) == [0, 0.25, 0.5, 0.75]


def test_a_run_records_the_spread_of_each_generation():
    seen = []
    settings = ga.Settings(6, 150, crossover_probability=0, mutation_probability=0)
    search = ga.minimize(lambda x: seen.append(x) or (x[..., 0], 0), [0, 5], [2, 15], settings, runs=3)
    genes = (np.array(seen) - [0, 5]) / [2, 10]
    wanted = np.sqrt(genes.var(axis=2).mean(axis=-1)).T
    assert np.array([run.spread_history for run in search.runs]) == pytest.approx(wanted, abs=1e-9)
    assert search.best.spread_history[0] > 0.1 > search.best.spread_history[-1] == 0


@pytest.fixture
def _closed():
    yield
    plt.close("all")


@pytest.mark.usefixtures("_closed")
def test_the_figure_has_each_run_and_the_median_against_evaluations():
    names = {"_$paper$": FROZEN, r"$\mine$": FROZEN, "left out": FROZEN}
    table = ga.compare(names, {"a $x^$": LOTTERY, "coarse": COARSE})
    figure = plots.comparison(table[table.settings != "left out"], optimum={"a $x^$": -1})
    figure.canvas.draw()  # which fails if a name is taken for maths
    points, progress, coarse, _ = figure.axes
    runs = table.attrs["runs"]["a $x^$", r"$\mine$"]
    assert points.lines[3].get_ydata() == pytest.approx(runs.objective + 1)
    assert progress.lines[1].get_xydata()[-1] == pytest.approx([8, runs.median + 1])
    assert [text.get_text() for text in progress.get_legend().texts] == list(names)[:2]
    failed = (table.attrs["runs"]["coarse", "_$paper$"].violation > 0).sum()
    assert len(coarse.lines[2].get_xdata()) == failed > 0
    assert f"({failed} infeasible)" in coarse.get_xticklabels()[0].get_text()


@pytest.mark.usefixtures("_closed")
def test_the_figure_takes_a_study_and_refuses_what_it_cannot_draw():
    table = ga.study(LOTTERY.evaluate, [0], [1], {"population": range(2, 12)}, FROZEN, runs=2)
    assert [label.get_text() for label in plots.comparison(table[3:5]).axes[0].get_xticklabels()] == ["row 3", "row 4"]
    for wrong, cause in (
        (table, "10 settings"),
        (pd.DataFrame(), "no runs"),
        (table.set_index("best"), "lost the labels"),
    ):
        with pytest.raises(InputError, match=cause):
            plots.comparison(wrong)


@pytest.mark.usefixtures("_closed")
@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("optimum", [None, -1])
@pytest.mark.parametrize("violation", [0, 1])
def test_the_figure_is_drawn_when_all_runs_are_equal_or_infeasible(violation, optimum):
    table = ga.compare(PAIR, {"flat": problem(lambda x: (0 * x[..., 0] - 1, 0 * x[..., 0] + violation))})
    figure = plots.comparison(table, optimum)
    figure.canvas.draw()
    assert len(figure.axes[0].lines[2].get_xdata()) == 30 * violation


def test_an_optimum_that_a_run_has_beaten_is_refused():
    with pytest.raises(InputError, match=r"optimum is 0\.99, but a run on 'fuzzy' reached -0\..*that is −α"):
        plots.comparison(ga.compare(PAIR, {"fuzzy": paper.case(88).fuzzy}), optimum=0.99)


@pytest.mark.parametrize(
    "operator",
    [
        {"mutate": lambda genes, progress, rng: genes},
        {"mutate": lambda genes, progress: genes},
        {"mutate": lambda genes, rng, t: genes},
        {"cross": lambda genes, rng, progress: genes},
    ],
)
def test_an_operator_with_other_arguments_is_refused_at_once(operator):
    with pytest.raises(
        InputError, match=r"takes \(genes.*Write it as .*rng\), or with a last argument called progress"
    ):
        ga.Settings(**operator)
