import contextlib
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from IPython import InteractiveShell

from elsp_teach import exercises
from elsp_teach.exercises import advice
from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.exercises.kinds import Judged
from tests.exercises import answers_lab3, answers_loop, answers_own_problem, answers_timeline

JUDGED_ANSWERS = answers_lab3.ANSWERS | answers_loop.ANSWERS | answers_own_problem.ANSWERS | answers_timeline.ANSWERS
JUDGED = [name for name, exercise in EXERCISES.items() if isinstance(exercise, Judged)]
every_exercise = pytest.mark.parametrize("name", EXERCISES)


def answers_to(name):
    assert name in JUDGED_ANSWERS, (
        f"{name} has a judge of its own, so its answers cannot be worked out. Write right and wrong ones, "
        "as tests/exercises/answers_timeline.py does, and add them to JUDGED_ANSWERS in this file."
    )
    return JUDGED_ANSWERS[name]


@pytest.mark.parametrize("name", JUDGED)
def test_a_judge_passes_a_differently_written_right_answer(name):
    right, _ = answers_to(name)
    assert right
    for answer in right:
        verdict = exercises.check(name, answer)
        assert verdict, verdict


@pytest.mark.parametrize("name", JUDGED)
def test_a_judge_recognises_every_mistake_that_it_claims_to_know(name):
    _, wrong = answers_to(name)
    said = []
    for phrase, answer in wrong.items():
        verdict = exercises.check(name, answer)
        assert verdict.status == "not yet"
        assert phrase in verdict.message
        said.append(verdict.message)
    assert [claim for claim in EXERCISES[name].mistakes if not any(claim in words for words in said)] == []


class Unreadable:
    def __array__(self, *args, **kwargs):
        raise RuntimeError("no")


@every_exercise
def test_nonsense_never_raises_and_never_passes(name):
    odd = [
        "",
        "1,920",
        {},
        [],
        [[1], [2, 3]],
        np.nan,
        np.inf,
        1j,
        10**400,
        object(),
        Unreadable(),
        np.ones((3, 3)),
        int,
    ]
    for answer in [*odd, *(lambda *_, value=value: value for value in odd), lambda: 1, lambda *_: sys.exit()]:
        assert exercises.check(name, answer).status == "not yet", answer


@given(st.sampled_from(list(EXERCISES)), st.recursive(st.floats() | st.text() | st.none(), st.lists, max_leaves=4))
def test_any_value_gets_a_verdict_that_can_be_shown(name, answer):
    verdict = exercises.check(name, answer)
    assert verdict.status.capitalize() in verdict._repr_html_()


@pytest.mark.parametrize("answer", [..., None, lambda *_: ..., lambda *_: (..., ...), lambda *_: 2 * ...])
def test_three_dots_are_not_an_attempt(answer):
    assert exercises.check("best-cycle", answer).status == "not attempted"


def test_an_exception_is_reported_with_the_students_line():
    def best_cycle(demand, production, setup_cost, holding_cost):
        ratio = np.linalg.inv(np.zeros((2, 2)))
        return ratio

    message = exercises.check("best-cycle", best_cycle).message
    assert f"line {best_cycle.__code__.co_firstlineno + 1}:" in message
    assert "ratio = np.linalg.inv" in message
    assert "LinAlgError" in message


def test_common_slips_with_functions(capsys):
    assert "prints but returns nothing" in exercises.check("best-cycle", lambda *_: print(20)).message
    assert "demand, production, setup_cost, holding_cost" in exercises.check("best-cycle", lambda x: x).message
    assert "no brackets" in exercises.check("best-cycle", 20.0).message
    assert capsys.readouterr().out == ""


@pytest.mark.parametrize(
    ("name", "answer", "words"),
    [
        ("best-cycle", lambda z, p, r, c: (480 * r / (c * z * (1 - z / p))) ^ 0.5, "and not ^"),
        ("best-cycle", lambda z, p, r, c: (480 * r / (c * z * (1 - z / p))) ** 1 / 2, "** 0.5"),
        ("annual-cost", lambda t, z, p, r, c: 240 * r / t + c * z * t / 2, "(1 − Z/P)"),
        ("annual-cost", lambda t, z, p, r, c: 241 * r / t + c * z * t * (1 - z / p) / 2, "not exact"),
        ("spare-days", lambda k, t, days, shares: t - (days + shares * k * t), "added up"),
        ("spare-days", lambda k, t, days, shares: t - sum(days + shares * np.multiply(k, t, out=k)), "in place"),
        ("price-grade", lambda price, stated, tolerance: 1 if price > stated else None, "every path"),
        ("violation", lambda x, days, shares: np.max(0, x[-1]), "plain min or max"),
        ("fuzzy-scores", lambda x, model: (-x[-1], 7), "the sides of eq. 7 are"),
        ("faster-press", 3, "one letter"),
    ],
)
def test_a_slip_as_a_student_writes_it_is_named(name, answer, words):
    verdict = exercises.check(name, answer)
    assert verdict.status == "not yet"
    assert words in verdict.message


def test_an_unknown_mistake_shows_an_input_and_both_results():
    assert exercises.check("best-cycle", lambda *_: 7).message == (
        "For demand=60, production=150, setup_cost=40, holding_cost=2.5 your function returns 7, "
        "and 14.6059 was expected."
    )


def test_what_a_student_returns_stays_text():
    page = exercises.check("best-cycle", lambda *_: "<b>$a$")._repr_html_()
    assert "&lt;b&gt;" in page
    assert "$a$" not in page


def test_an_unknown_name_is_a_verdict_too():
    assert "no exercise called 'best'" in exercises.check("best", 1).message


def test_a_float_as_an_index_is_an_attempt():
    verdict = exercises.check("lot-sizes", lambda x, z: x[len(x) / 2])
    assert verdict.status == "not yet"
    assert "must be a whole number" in verdict.message


@pytest.mark.parametrize("stream", ["stdout", "stderr"])
def test_endless_printing_gets_a_verdict(stream):
    def endless(*_):
        while True:
            with contextlib.suppress(Exception):
                print("still here", file=getattr(sys, stream))

    assert "printed so much" in exercises.check("best-cycle", endless).message


def test_a_blank_between_quotes_is_not_an_attempt():
    assert exercises.check("clones", "...").status == "not attempted"


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        ("choice = c", 'quotes: "c"'),
        ("x = 1.5 ^ 2", "**"),
        ("x = 2 ^ 3", "**"),
        ("max = 3", "del max"),
        ("np = 3", "np"),
    ],
)
def test_advice_appears_under_the_cell(answer, words, capsys, monkeypatch):
    # The shell replaces __main__, and a later test could then spawn no process. This puts it back afterwards.
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])
    shell = InteractiveShell.instance()
    try:
        advice.advise_in_notebooks()
        shell.run_cell('from elsp_teach import exercises\nx = 2**3  # not ^\nexercises.check("clones", "c")')
        assert "Tip" not in capsys.readouterr().out
        shell.run_cell(f'{answer}\nexercises.check("clones", "c")')
        assert words in capsys.readouterr().out.partition("Tip: ")[2]
    finally:
        shell.events.callbacks["post_run_cell"].clear()
        shell.reset()
        InteractiveShell.clear_instance()
