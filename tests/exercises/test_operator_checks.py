import numpy as np
import pytest

from elsp_teach import exercises
from tests.exercises.answers_lab3 import ANSWERS, mutation, sbx

every_operator = pytest.mark.parametrize("name", ["tournament", "feasibility-tournament", "sbx", "polynomial-mutation"])


@every_operator
@pytest.mark.parametrize("salts", [range(3)])  # tests/slow has more
def test_a_right_operator_passes_whatever_random_numbers_it_gets(name, salts):
    right = ANSWERS[name][0][0]
    for salt in salts:
        verdict = exercises.check(
            name, lambda *given, salt=salt: right(*given[:-1], np.random.default_rng([salt, given[-1].integers(2**60)]))
        )
        assert verdict, (salt, verdict)


@pytest.mark.parametrize(("name", "make"), [("sbx", sbx), ("polynomial-mutation", mutation)])
@pytest.mark.parametrize("power", [lambda index: 1 / index, lambda index: index + 1, lambda index: 1 / index + 1])
def test_a_wrong_exponent_is_named(name, make, power):
    verdict = exercises.check(name, make(power=power))
    assert verdict.status == "not yet"
    assert "exponent" in verdict.message
