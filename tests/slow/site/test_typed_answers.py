"""The reader and the judge of typed answers, as modules under Node. No site is built."""

import json
import math
import subprocess

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from elsp_teach import exercises
from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.exercises.kinds import Choice, Number, Numbers, slips_of
from tools.website import libraries, questions

CALLER = """
import { createInterface } from "node:readline";
import * as judge from "./scripts/judge.js";
import * as typed from "./scripts/typed.js";
for await (const line of createInterface({ input: process.stdin })) {
  const [name, ...given] = JSON.parse(line);
  try {
    console.log(JSON.stringify({ result: { ...judge, ...typed }[name](...given) }));
  } catch (error) {
    console.log(JSON.stringify({ error: error.stack }));
  }
}
"""
PRACTICE = {
    f"{topic}-{seed}": exercises.practice(topic, seed)._exercise for topic in exercises.TOPICS for seed in (1, 2)
}
CALCULATIONS = {name: each for name, each in (EXERCISES | PRACTICE).items() if isinstance(each, Number | Numbers)}
YEARLY = "dollars a year"
many_examples = settings(max_examples=500)


@pytest.fixture(scope="module")
def script():
    """Call an exported function by its name."""
    libraries.install()
    command = ["node", "--input-type=module", "--eval", CALLER]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, cwd=libraries.HERE, stdin=pipe, stdout=pipe, encoding="utf-8") as node:

        def call(*name_and_arguments):
            print(json.dumps(name_and_arguments), file=node.stdin, flush=True)
            reply = json.loads(node.stdout.readline())
            assert "error" not in reply, reply["error"]
            return reply["result"]

        yield call


@pytest.fixture(scope="module")
def read(script):
    return lambda typed, unit="number", count=1: script("readAnswer", typed, {"unit": unit, "count": count})


@pytest.fixture(scope="module")
def judge(script):
    return lambda name, typed: script("judge", questions.exported(EXERCISES[name]), typed)


READINGS = [
    ("trays", 1920, ["1,920", "1 920", "1\u202f920", "1'920", "1.920,0", "1.92e3", "1920.", "\uff11920", "[1920]"]),
    ("trays", 1920, ["1920 trays", "1920 Units", "1920 pcs", "1920 trays in stock", "1.92 × 10³", "2400 × 80 %"]),
    ("trays", 1920, ["320 x 6", "320x6", "320 · 6", "320 times 6", "3,840 ÷ 2", "80*30*(1-80/400)", "2400(1 − 0.2)"]),
    ("trays", 1920, ["80 trays/day × 30 days × 0.8", "320 x 6 = 1,920 trays"]),
    ("days", 40, ["sqrt(1600)", "√1600", "np.sqrt(1,600)", "1600^0.5", "1600**(1/2)", "1600^½", "2√400"]),
    ("days", 40, ["T = 40", "T* ≈ 40 working days.", "~40d", "about 40 days", "40 = T", "40 (days)", "cycle: 40"]),
    ("days", 40, ["max(12.5,40)", "min(40, 75)", "2 x abs(-20)", "pow(2, 3) * 5", "exp(ln(40))", "40 * log10(10)"]),
    (
        "days",
        75,
        ["T (days) = 75", "600 / 8 days", "3.75 / 5 %", "30 hours / 8 hours a day / 0.05", "3.75 days / (1 - 95%)"],
    ),
    (YEARLY, 374, ["$374", "$374/year", "374 $/yr", "374 USD per year", "US$374 p.a.", "374 dollars annually"]),
    (YEARLY, 374, ["$3,984 - $3,610", "3984$ -3610$", "$(3984 - 3610)", "$3,984 – $3,610 a year", "374 a year"]),
    (YEARLY, -374, ["-$374", "$-374", "−374"]),
    ("dollars a year per bucket", 1.02, ["$3.40 x 30%", "$1.02/unit/year", "1,02 dollars per bucket per year"]),
    ("fraction", 0.6, ["0.6", "0,6", ",6", "60 %", "60 per cent", "α = 3/5", "1 - 40%", "1 - $480 / $1,200"]),
    ("fraction", 0.6, ["0.6 (plan C)", "0.6 (plan D).", "60 % [the goal's grade, I think]", "3/5 (about)", "3:5"]),
    ("times", 2646, ["232848:88", "232848 : 88", "ratio: 232,848 : (80 + 8)"]),
    ("days", 50 / 3, ["16 2/3", "16 2/3 days", "T = 16⅔", "16 ⅔ (days)", "2 x 8 1/3", "20 - 3 1/3"]),
    ("number", 3, ["1 200/400"]),
    ("fraction", 0.0075, ["0.75 %"]),
    ("percent", 0.577, ["0.577", "0,577", ".577 %", "0.577 percent", "57.7 / 100 %", "100 % - 99.423 %"]),
    ("percent", 81, ["90%^2", "0.9² × 100 %"]),
    ("times", 2646, ["2646 times", "2646x", "2,646 ×", "2646-fold", "2646 times larger"]),
    ("number", -4, ["-2^2", "-2²", "-(2)**2", "-8 * 2^-1", "-8 × 2⁻¹"]),
    ("number", 512, ["2^3^2", "-(-2)^9"]),
    ("number", 1_234_567.5, ["1,234,567.5", "1.234.567,5", "1 234 567,5"]),
]


@pytest.mark.parametrize(("unit", "number", "forms"), READINGS)
def test_a_number_is_read_as_people_type_it(read, unit, number, forms):
    for typed in forms:
        assert read(typed, unit) == {"numbers": [pytest.approx(number, rel=1e-12)]}, typed


def test_a_list_is_read_as_people_type_it(read):
    forms = ["[0.225,0.05]", "0.225 0.050", "0,225; 0,05", "0,225, 0,05", "0.45 / 2, 1 / 20", "(0.225, 0.05)"]
    forms += ["0.225 and 0.05", "y1 = 0.225, y2 = 0.05", "children = [0.225, 0.05]", "(0.2 + 0.025), (min(0.05, 1))"]
    for typed in forms:
        assert read(typed, count=2) == {"numbers": [0.225, 0.05]}, typed
    assert read("3,1,4,2,5", count=5) == read("3, 1, 4, 2 and 5", count=5) == {"numbers": [3, 1, 4, 2, 5]}
    assert "one number or two" in read("0,225", count=2)["fault"]
    assert "Give 2 numbers" in read("1, 2, 3", count=2)["fault"]


@pytest.mark.parametrize(
    ("unit", "typed", "cause"),
    [
        ("days", "75 hours", "You wrote “hours”. Give the answer in days."),
        ("days", "75 %", "You wrote “%”. Give the answer in days."),
        ("days", "(7000 + 500) %", "“%”"),
        ("days", "$75", "“$”"),
        ("days", "40 (weeks)", "“weeks”"),
        ("days", "40 calendar days", "“calendar days”"),
        ("days", "T [h] = 75", "“h”"),
        ("percent", "6.066 % lower", "does not know the words “% lower”"),
        ("days", "40 per day", "“per day”"),
        ("days", "70 hours + 5 hours", "“hours”"),
        ("days", "40 days + 3 hours", "different units (day, hour)"),
        (YEARLY, "$374 a day", "“$ a day”"),
        (YEARLY, "374 years", "“years”"),
        (YEARLY, "€374", "“€”"),
        ("trays", "1920 lids", "“lids”"),
        ("trays", "2k", "“k”"),
        ("fraction", "0.6 days", "as a fraction or a percentage"),
        ("percent", "$44", "in percent"),
        ("number", "60 %", "as a plain number"),
        ("number", "many", "no digits"),
        ("number", "1 3/2", "several numbers"),
        ("number", "1 016 2/3", "several numbers"),
        ("days", "40 (in calendar weeks)", "“in calendar weeks”"),
        (YEARLY, "374 (thousands)", "“thousands”"),
        (YEARLY, "374 (monthly)", "“monthly”"),
        ("fraction", "0.6 (plan 3)", "“plan” is not a number"),
        ("number", "1,2,3", "several numbers"),
        ("number", "1.5½", "mixed number"),
        ("number", "1.2.3", "“1.2.3”"),
        ("number", "6/2(3)", "what you divide by"),
        ("number", "log(100)", "ln or log10"),
        ("number", "min(1,2)", "a comma and a space"),
        ("number", "2 * T", "“T” is not a number"),
        ("number", "alert(1)", "“alert” is not known"),
        ("number", "T >= 40", "comparison"),
        ("number", "3 # 4", "“#”"),
        ("number", "5*", "not complete"),
        ("number", "9//2", "not complete"),
        ("number", "(1 + 2", "not complete"),
        ("number", "1/0", "no value"),
        ("number", "sqrt(-1)", "no value"),
        ("number", "(" * 5000 + "1", "too long"),
    ],
    ids=lambda value: value[:20],
)
def test_what_cannot_be_read_is_refused_with_its_cause(read, unit, typed, cause):
    assert cause in read(typed, unit)["fault"]


@many_examples
@given(cents=st.integers(-(10**11), 10**11), marks=st.sampled_from([",.", " .", " ,", ".,", "'.", "_."]))
def test_grouped_digits_are_read_in_every_convention(read, cents, marks):
    typed = f"{cents / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert read(f"${typed}", YEARLY) == read(typed) == {"numbers": [cents / 100]}


def _longer(parts):
    return st.one_of(
        st.builds("{} {} {}".format, parts, st.sampled_from("+-*/"), parts),
        st.builds(str.format, st.sampled_from(["({})", "-{}", "abs({})", "sqrt(abs({}))", "({})**-2"]), parts),
        st.builds("max({}, {})".format, parts, parts),
    )


PYTHON = st.recursive(st.sampled_from(["2", "7", "0.25", "12.5", "240", "3**2", "1e2"]), _longer, max_leaves=8)


@many_examples
@given(source=PYTHON, times=st.sampled_from([" * ", " x ", "×", " · "]), power=st.sampled_from(["**", "^"]))
def test_a_calculation_has_the_value_that_python_gives_it(read, source, times, power):
    typed = source.replace(" * ", times).replace("**", power)
    assume(len(typed) < 300)
    try:
        wanted = eval(source, {"sqrt": math.sqrt})
    except ZeroDivisionError:
        assume(False)
    assert read(typed) == {"numbers": [pytest.approx(wanted)]}


PIECES = [
    *"0123456789.,;+-*/^()[]$%=x√²½ '\"\\&?!",
    "days",
    "per",
    "min(",
    "sqrt",
    "e",
    "constructor",
    "n0",
    "brackets",
]


@settings(max_examples=2000)
@given(typed=st.text() | st.lists(st.sampled_from(PIECES), max_size=12).map("".join), count=st.integers(1, 2))
def test_any_text_gives_numbers_or_a_message(read, typed, count):
    reading = read(typed, "days", count)
    if "fault" in reading:
        assert reading["fault"].endswith(".")
    else:
        assert len(reading["numbers"]) == count
        assert np.isfinite(reading["numbers"]).all()


@pytest.mark.parametrize("name", [name for name, each in CALCULATIONS.items() if isinstance(each, Number)])
def test_the_right_number_is_correct_only_in_the_right_unit(script, name):
    exercise = CALCULATIONS[name]
    check, right = questions.exported(exercise), f"{exercise.right:.4g}"
    own = {"fraction": f"{100 * exercise.right:.4g} %", "number": right}.get(exercise.unit, f"{right} {exercise.unit}")
    assert script("judge", check, own)["correct"]
    for unit in {"weeks", "hours", "days", "euros", "kg", "dollars a month"} - {exercise.unit}:
        verdict = script("judge", check, f"{right} {unit}")
        assert not verdict["correct"]
        assert f"“{unit}”" in verdict["words"]


def test_a_verdict_says_how_the_answer_was_read(judge):
    assert judge("peak-stock", "1920") == {"correct": True, "words": EXERCISES["peak-stock"].praise}
    assert judge("peak-stock", "320 x 6")["words"].endswith("(Your answer was read as 1920.)")
    assert judge("goal-grade", "0.75 %")["words"].startswith("0.0075 is too low.")


def test_a_yearly_cost_may_be_given_in_dollars_a_year(judge):
    assert judge("signed-distance", "1350 dollars a year")["correct"]
    assert judge("signed-distance", "$1,350")["correct"]


@pytest.mark.parametrize(("name", "typed"), [("goal-grade", "75"), ("max-min", "60"), ("room-in-the-box", "110")])
def test_a_percentage_without_its_sign_is_told_to_add_it(judge, name, typed):
    assert not judge(name, typed)["correct"]
    assert "Add the % sign" in judge(name, typed)["words"]
    assert judge(name, f"{typed} %")["correct"]


@pytest.mark.parametrize(("name", "typed"), [("peak-stock", "1.920"), ("best-of-thirty", "4,239")])
def test_a_separator_with_two_meanings_is_named_where_it_matters(judge, name, typed):
    assert not judge(name, typed)["correct"]
    assert "separates thousands" in judge(name, typed)["words"]
    assert "separates thousands" not in judge(name, "2,400")["words"]


def answers_near(exercise):
    known = [np.ravel(exercise.right), *(slip.numbers for slip in slips_of(exercise))]
    near = [each * factor for each in known for factor in (1, 1.003, 0.99, 1.06, -3.1416)]
    near += [np.flip(each) for each in known]
    rounded = [np.round(each, digits) + 0.0 for each in near for digits in (0, 1, 2, 4)]
    return [each.tolist() for each in rounded if np.abs(each).max() < 1e6]  # beyond it, they print differently


@pytest.mark.parametrize("name", CALCULATIONS)
def test_the_script_and_the_package_give_the_same_verdicts_on_numbers(script, name):
    exercise = CALCULATIONS[name]
    check, bare = questions.exported(exercise), questions.without_words(exercise)
    for numbers in answers_near(exercise):
        typed, verdict = ", ".join(map(str, numbers)), exercises.check(exercise, numbers)
        assert script("judgeNumbers", check, numbers) == {"correct": bool(verdict), "words": verdict.message}
        assert script("judge", check, typed)["correct"] == script("isCorrect", bare, typed) == bool(verdict)


@pytest.mark.parametrize("name", [name for name, each in EXERCISES.items() if isinstance(each, Choice)])
def test_the_script_and_the_package_give_the_same_verdicts_on_letters(script, judge, name):
    exercise = EXERCISES[name]
    for letter in exercise.right, *exercise.wrong:
        verdict = exercises.check(name, letter)
        assert judge(name, letter) == {"correct": bool(verdict), "words": verdict.message}
        assert script("isCorrect", questions.without_words(exercise), letter) == bool(verdict)


def test_words_that_change_nothing_are_read_past(read):
    assert read("6.066 % higher", unit="percent") == {"numbers": [6.066]}
    assert read("40 business days", unit="days") == {"numbers": [40]}
