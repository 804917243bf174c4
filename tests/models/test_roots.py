"""The root finder against SciPy's."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from elsp_teach import paper
from elsp_teach._roots import first_root

SHAPES = {
    "straight": lambda d: 3 * d,
    "flat at the root": lambda d: d**3,
    "steep at the root": lambda d: math.copysign(abs(d) ** 0.2, d),
    "exponential": lambda d: math.expm1(min(d, 600)),
    "kinked": lambda d: max(d, 1e6 * d),
    "a step": lambda d: 1.0 if d >= 0 else -1e-9,
}


def scipys(rising, low, high):
    if rising(low) >= 0:
        return low
    if rising(high) <= 0:
        return high
    return brentq(rising, low, high, xtol=1e-300, rtol=1e-14, maxiter=5000)


@given(st.sampled_from(list(SHAPES)), st.floats(-30, 8), st.floats(1e-3, 1e9), st.sampled_from([-1, 1]))
def test_a_root_agrees_with_scipy(shape, exponent, reach, sign):
    root = sign * 10**exponent
    low, high = -abs(root) - reach, 2 * abs(root) + reach / 3

    def rising(x):
        return SHAPES[shape](x - root)

    assert first_root(rising, low, high) == pytest.approx(root, rel=1e-12, abs=0)
    assert first_root(rising, low, high) == pytest.approx(scipys(rising, low, high), rel=1e-12, abs=0)


def test_without_a_root_the_nearer_end_is_given():
    assert first_root(math.exp, 1, 2) == 1
    assert first_root(math.log, 0.1, 0.5) == 0.5


def test_a_function_that_gives_no_number_does_not_keep_the_search_going():
    assert 0 <= first_root(lambda x: math.nan, 0, 1) <= 1


def test_the_exact_answers_are_those_of_scipy_in_about_as_many_steps(monkeypatch):
    def solve_with(finder):
        steps = []

        def counting(rising, low, high):
            return finder(lambda x: steps.append(x) or rising(x), low, high)

        for module in "model.exact", "model.fuzzy":
            monkeypatch.setattr(f"elsp_teach.{module}.first_root", counting)
        return [paper.case(level).fuzzy.solve_exact().alpha for level in paper.LEVELS], len(steps)

    ours, our_steps = solve_with(first_root)
    theirs, their_steps = solve_with(scipys)
    assert ours == pytest.approx(theirs, rel=1e-11)
    assert our_steps < 1.3 * their_steps
