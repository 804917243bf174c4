"""The checks for a whole class, and for many seeds."""

import itertools
from collections import Counter

import numpy as np
import pytest

from elsp_teach import exercises
from tests.exercises import test_definitions, test_operator_checks
from tests.tasks import test_tasks


def test_no_yes_or_no_answer_is_shared_by_more_than_three_quarters_of_a_class():
    for name in "set_by_setup_time", "box_has_plan", "recommend", "longest_part":
        answers = Counter(test_tasks.task("lab1", student).answers[name] for student in test_tasks.CLASS)
        assert max(answers.values()) <= 45


def test_lab_1_copied_from_any_classmate_hardly_ever_earns_a_point_and_never_two():
    """Some two of 60 plants have an answer within 0.5 % of each other's."""
    tasks = [test_tasks.task("lab1", student) for student in test_tasks.CLASS]
    assert all(own.check(**row) for own in tasks for row in test_tasks.marked(own))
    passed = np.array(
        [
            [bool(own.check(**row)) for row in test_tasks.marked(classmate)]
            for own, classmate in itertools.permutations(tasks, 2)
        ]
    )
    assert passed.mean(axis=0).max() < 1 / 200
    assert passed.sum(axis=1).max() <= 1


@pytest.mark.parametrize(("lab", "students"), [("lab2", 15), ("lab3", 3)])
def test_a_classmates_numbers_fail(lab, students):
    test_tasks.test_own_numbers_pass_and_a_classmates_fail_in_every_row(lab, students)


@test_operator_checks.every_operator
def test_a_right_operator_passes(name):
    test_operator_checks.test_a_right_operator_passes_whatever_random_numbers_it_gets(name, range(3, 25))


@pytest.mark.parametrize("topic", exercises.TOPICS)
def test_no_mistake_passes(topic):
    test_definitions.test_no_mistake_passes_in_a_drawn_problem(topic, range(20, 100))
