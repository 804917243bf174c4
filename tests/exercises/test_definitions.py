"""Every exercise and practice topic is tested from its own definition, so a new one needs no entry here.

The independent right answer to an exercise is its lesson's solution, which tests/lessons runs.
"""

import inspect
import re

import numpy as np
import pytest

from elsp_teach import exercises
from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.exercises.draws import Draws
from elsp_teach.exercises.kinds import Choice, Formula, Judged, Number, Numbers, slips_of


def every(*kinds):
    return pytest.mark.parametrize("name", [name for name, each in EXERCISES.items() if isinstance(each, kinds)])


def written(numbers, digits):
    return [float(f"{number:.{digits}g}") for number in np.ravel(numbers)]


def assert_no_mistake_passes(exercise, label):
    for digits in 3, 15:
        verdict = exercises.check(exercise, written(exercise.right, digits))
        assert verdict, f"{label} takes its own answer for a mistake. Choose other numbers. {verdict}"
        for slip in slips_of(exercise):
            assert not exercises.check(exercise, written(slip.numbers, digits)), (
                f"In {label}, this mistake gives the right answer. Choose other numbers. {slip.diagnosis}"
            )


def assert_speaks_of_the_answer(diagnoses):
    for diagnosis in diagnoses:
        assert re.match(r"(You|Your|That|Those)\b", diagnosis), (
            f'Say what the answer does, beginning with "You", "Your", "That" or "Those": {diagnosis}'
        )


def test_each_entry_is_an_exercise():
    others = [
        name for name, each in EXERCISES.items() if not isinstance(each, Number | Numbers | Choice | Formula | Judged)
    ]
    assert not others, f"In EXERCISES, call the function that makes {others}, with the exercise's numbers."


@every(Number, Numbers)
def test_each_mistake_of_a_calculation_is_refused_and_named(name):
    exercise = EXERCISES[name]
    assert_no_mistake_passes(exercise, name)
    said = {exercises.check(name, written(slip.numbers, 3)).message for slip in slips_of(exercise)}
    assert said == set(exercise.mistakes), f"Two mistakes of {name} give the same number. Choose other numbers."


@pytest.mark.parametrize("topic", exercises.TOPICS)
@pytest.mark.parametrize("seeds", [range(20)])  # tests/slow has more
def test_no_mistake_passes_in_a_drawn_problem(topic, seeds):
    diagnoses = set()
    for seed in seeds:
        exercise = exercises.practice(topic, seed)._exercise
        assert_no_mistake_passes(exercise, f"{topic} with seed {seed}")
        for slip in slips_of(exercise):
            assert exercises.check(exercise, slip.numbers).message in exercise.mistakes
            assert np.any(abs(slip.numbers - exercise.right) > 0.019 * np.abs(exercise.right))
        diagnoses.update(exercise.mistakes)
    assert_speaks_of_the_answer(diagnoses)


@every(Number, Numbers)
def test_a_calculation_states_its_unit(name):
    assert EXERCISES[name].unit, f'Give {name} a unit, such as unit="days", "percent", "fraction" or "number".'


@pytest.mark.parametrize("topic", exercises.TOPICS)
def test_a_topic_states_one_unit(topic):
    (unit,) = {exercises.practice(topic, seed)._exercise.unit for seed in range(10)}
    assert unit


@every(Formula)
def test_each_mistake_of_a_function_is_refused_and_named(name):
    for diagnosis, mistake in EXERCISES[name].mistakes.items():
        try:
            inspect.signature(mistake).bind(*EXERCISES[name].cases[0])
        except TypeError:
            pytest.fail(f"In {name}, give the function of this mistake the right one's arguments: {diagnosis}")
        assert exercises.check(name, mistake).message == diagnosis, (
            f"No case of {name} tells this mistake from the right answer or from an earlier mistake. Add one that does."
        )


@every(Formula)
def test_a_function_that_knows_only_the_fixed_cases_is_refused(name):
    formula = EXERCISES[name]
    assert formula.random_case, f"Give the Formula of {name} a random_case, as docs/developing.md shows."
    drawn = formula.random_case(Draws("a trial"))
    as_a_case = f"Let the random_case of {name} return a tuple with one value for each argument."
    assert isinstance(drawn, tuple), as_a_case
    assert len(drawn) == len(formula.cases[0]), as_a_case
    calls = []

    def learnt_by_heart(*case):
        calls.append(repr(case))
        if len(set(calls)) > len(formula.cases):
            return -12345
        return formula.right(*case)

    assert not exercises.check(name, learnt_by_heart), f"Let the random_case of {name} draw its numbers."
    assert exercises.check(name, formula.right)


@every(Choice)
def test_a_letter_may_be_written_in_several_ways(name):
    choice = EXERCISES[name]
    for form in "{}", " ({}) ", "{}.":
        assert exercises.check(name, form.format(choice.right.upper()))
        for letter, diagnosis in choice.wrong.items():
            assert repr(exercises.check(name, form.format(letter))) == f"Not yet. {diagnosis}"


@every(Number, Numbers, Choice, Formula)
def test_each_diagnosis_says_what_the_answer_does(name):
    assert_speaks_of_the_answer(EXERCISES[name].mistakes)
