import pytest
from hypothesis import given, settings

import elsp_teach as elsp
from tests.schedules import test_methods


@pytest.mark.parametrize("level", [66, 88, 92])
def test_bombergers_press(level):
    test_methods.meets_the_targets_at_default_settings(level)


@pytest.mark.parametrize("items", [100, 300])
def test_large_plants(items):
    plant = elsp.random_problem(items, 0.9, seed=1)
    assert elsp.power_of_two(plant).gap < 0.075
    assert elsp.varying_lots(plant).gap < 0.04


@pytest.mark.parametrize("seed", range(3, 8))
def test_every_seed_with_little_effort(seed):
    test_methods.test_every_seed_is_within_two_percent_at_95_even_with_little_effort(seed)


@settings(max_examples=25)
@given(test_methods.awkward_problems())
def test_awkward_plants(problem):
    test_methods.every_method_lies_between_the_bound_and_the_common_cycle(problem)
