"""The boxes for numbers and letters."""

import re

import numpy as np
import pytest
from playwright.sync_api import expect

from elsp_teach import exercises
from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.exercises.ga_judges import one_generation
from elsp_teach.exercises.kinds import Choice, Number, Numbers
from tests.lessons.reading import LESSONS, every_lesson, exercise_cells
from tests.slow.site.visiting import open_page

BY_HAND = EXERCISES["generation-by-hand"]


@every_lesson
@pytest.mark.parametrize("screen", ["phone", "laptop"])
def test_answers_are_checked(request, screen, lesson):
    page = request.getfixturevalue(screen)
    open_page(page, f"notebooks/{lesson}")
    for name in exercise_cells(lesson):
        exercise, box = EXERCISES[name], page.locator(f'.question[data-name="{name}"]')
        assert box.count() == (isinstance(exercise, Number | Choice) or exercise is BY_HAND)
        for answer in [] if not box.count() else [wrong_answers(exercise)[0], right_answer(exercise)]:
            if isinstance(exercise, Choice):
                box.get_by_role("button", name=f"({answer})").click()
            else:
                box.locator("input").fill(str(answer))
                box.locator("input").press("Enter")
            expect(box.get_by_role("status")).to_contain_text(repr(exercises.check(name, answer)))


def right_answer(exercise):
    return one_generation.by_hand().tolist() if exercise is BY_HAND else exercise.right


def wrong_answers(exercise):
    if exercise is BY_HAND:
        return [genes.tolist() for genes in one_generation.HAND_SLIPS.values()]
    return list(exercise.wrong) if isinstance(exercise, Choice) else np.hstack([*exercise.mistakes.values()]).tolist()


def test_the_script_and_the_package_give_the_same_verdicts(laptop):
    practice = {f"{topic}-2": exercises.practice(topic, 2)._exercise for topic in exercises.TOPICS}
    pages = {lesson: {name: EXERCISES[name] for name in exercise_cells(lesson)} for lesson in LESSONS}
    compared = 0
    for lesson, on_the_page in (pages | {"practice": practice}).items():
        laptop.goto(f"notebooks/{lesson}.html")
        for name, exercise in on_the_page.items():
            if (box := laptop.locator(f'.question[data-name="{name}"]')).count() == 0:
                continue
            if isinstance(exercise, Choice):
                answers = [exercise.right, *exercise.wrong]
            else:
                slips = exercise.mistakes.values() if isinstance(exercise, Numbers) else wrong_answers(exercise)
                known = [right_answer(exercise), *slips]
                near = [np.multiply(each, f) for each in known for f in (1, 1.003, 0.99, 1.06, -3.1416)]
                near += [np.flip(each) for each in known if np.ndim(each)]
                answers = [np.round(each, digits).tolist() for each in near for digits in (0, 1, 2, 4)]
                answers = [each for each in answers if np.abs(each).max() < 1e6]  # beyond it, they print differently
            found = box.evaluate(
                "(box, all) => all.map(found => judge(JSON.parse(box.dataset.check), found))",
                [each if isinstance(each, str) else np.ravel(each).tolist() for each in answers],
            )
            verdicts = [exercises.check(exercise, np.add(a, 0.0) if not isinstance(a, str) else a) for a in answers]
            assert found == [[bool(verdict), verdict.message] for verdict in verdicts], name
            compared += len(answers)
    assert compared > 2000


def test_an_answer_is_read_as_people_type_it(laptop):
    laptop.goto("notebooks/01_one_machine_many_parts.html")
    read = {
        (1920,): ["1,920", "1 920", "$1,920.00", "1920 trays", "1.92e3", "80*30*(1-80/400)", "2 × 960", "3,840 / 2"],
        (0.577,): ["0,577", ".577 %", "0.577 percent"],
        (-4.5,): ["−4,5", "-9/2", "1.5 - 36^0.5"],
        (1_234_567.5,): ["1,234,567.5"],
        (0.225, 0.05): ["[0.225,0.05]", "0.225 0.050", "0,225; 0,05", "0,225, 0,05", "0.45 / 2, 1 / 20"],
    }
    for numbers, forms in read.items():
        for typed in forms:
            assert laptop.evaluate("x => readNumbers(...x)", [typed, len(numbers)]) == [*numbers], typed
    for typed in ["days", "1,2,3", "1.920,5", "9//2", "1/0", "2e", "e", "1 2", "2k", "alert(1)", "5*", "(1)(2)"]:
        assert laptop.evaluate("typed => readNumbers(typed, 1)", typed) is None, typed
    box = laptop.locator('.question[data-name="peak-stock"]')
    for typed, words in [("1,920 trays", r"^✓ Correct.*read as 1920\.\)$"), ("many", "^This could not be read")]:
        box.locator("input").fill(typed)
        box.locator("input").press("Enter")
        expect(box.get_by_role("status")).to_have_text(re.compile(words))


@pytest.mark.parametrize("screen", ["phone", "laptop"])
def test_answers_are_there_on_the_next_visit_until_they_are_cleared(request, screen):
    page, lesson = request.getfixturevalue(screen), "01_one_machine_many_parts"
    name = next(name for name in exercise_cells(lesson) if isinstance(EXERCISES[name], Choice))
    number, choice = (page.locator(f'.question[data-name="{each}"]') for each in ("peak-stock", name))
    letter = wrong_answers(EXERCISES[name])[0]
    page.goto(f"notebooks/{lesson}.html")
    number.locator("input").fill("2 * 960")
    number.get_by_role("button", name="Check").click()
    choice.get_by_role("button", name=f"({letter})").click()
    page.reload()
    expect(number.locator("input")).to_have_value("2 * 960")
    expect(number.get_by_role("status")).to_contain_text("✓ Correct")
    expect(choice.get_by_role("button", pressed=True)).to_have_text(f"({letter})")
    number.get_by_role("button", name="Clear").click()
    page.reload()
    expect(number.locator("input")).to_have_value("")
    expect(number.get_by_role("status")).to_be_empty()
    expect(choice.get_by_role("status")).to_contain_text(EXERCISES[name].wrong[letter])


def test_no_two_questions_would_keep_their_answers_under_one_name(site):
    pages = "".join(page.read_text(encoding="utf-8") for page in site.glob("notebooks/*.html"))
    names = re.findall(r'data-name="(.*?)"', pages)
    assert len(names) == len(set(names)) > 100


def test_answers_are_checked_in_a_browser_that_stores_nothing(site, browser):
    page = browser.new_page()
    page.add_init_script("Storage.prototype.getItem = Storage.prototype.setItem = () => { throw Error('refused'); }")
    page.goto((site / "notebooks" / "01_one_machine_many_parts.html").as_uri())
    box = page.locator('.question[data-name="peak-stock"]')
    box.locator("input").fill("1920")
    box.locator("input").press("Enter")
    expect(box.get_by_role("status")).to_contain_text("✓ Correct")
