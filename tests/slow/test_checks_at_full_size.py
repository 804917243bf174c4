"""The checks for a whole class, and for many seeds."""

from collections import Counter

import pytest

from elsp_teach import exercises
from tests.exercises import test_definitions, test_operator_checks
from tests.tasks import test_tasks


def test_no_yes_or_no_answer_is_shared_by_more_than_three_quarters_of_a_class():
    for name in "set_by_setup_time", "box_has_plan", "recommend", "longest_part":
        answers = Counter(test_tasks.task("lab1", student).answers[name] for student in test_tasks.CLASS)
        assert max(answers.values()) <= 45


@pytest.mark.parametrize(("lab", "students"), [("lab1", 60), ("lab2", 15), ("lab3", 3)])
def test_a_classmates_numbers_fail(lab, students):
    test_tasks.test_own_numbers_pass_and_a_classmates_fail_in_every_row(lab, students)


@test_operator_checks.every_operator
def test_a_right_operator_passes(name):
    test_operator_checks.test_a_right_operator_passes_whatever_random_numbers_it_gets(name, range(3, 25))


@pytest.mark.parametrize("topic", exercises.TOPICS)
def test_no_mistake_passes(topic):
    test_definitions.test_no_mistake_passes_in_a_drawn_problem(topic, range(20, 100))
