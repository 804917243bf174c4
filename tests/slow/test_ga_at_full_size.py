"""What the quick tests show of the GA for one seed or a few runs holds for more."""

import numpy as np
import pytest

from elsp_teach import paper
from tests import test_paper
from tests.ga import test_comparison
from tests.lessons import test_lectures
from tests.models import test_fuzzy_options


@test_paper.every_level
@pytest.mark.parametrize("seed", [2, 3])
def test_table_2(level, seed):
    test_paper.test_the_ga_reproduces_table_2_with_the_settings_of_table_4(level, seed)


def test_at_44_percent_the_best_of_thirty_runs_passes_on_most_seeds():
    case = paper.case(44)
    passes = [case.fuzzy.solve_ga(case.settings, seed=seed).alpha >= case.printed.alpha for seed in range(1, 16)]
    assert np.mean(passes) > 0.5
    assert all(passes[:3])  # lecture 4 says so of every level, and test_table_2 has the others


@pytest.mark.parametrize("seed", [1, 3])
def test_lecture_4(seed):
    test_lectures.test_what_lecture_4_says_of_runs_holds_for_other_seeds(seed)


@pytest.mark.parametrize("name", test_fuzzy_options.VARIANTS)
def test_each_option_of_the_fuzzy_model_with_alpha_as_a_gene(name):
    test_fuzzy_options.comes_close_to_the_exact_answer_and_never_beats_it(name, runs=30)


def test_equal_settings_are_seldom_called_different():
    problems = {"plain": test_comparison.LOTTERY, "ties": test_comparison.COARSE}
    test_comparison.test_equal_settings_are_called_different_in_at_most_5_percent_of_comparisons(2, problems, 3000)
