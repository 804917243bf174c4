"""The boxes for numbers and letters, in the browser. test_typed_answers.py tests how an answer is read and judged."""

import re

import pytest
from playwright.sync_api import expect

from elsp_teach import exercises
from elsp_teach.exercises.checking import EXERCISES
from elsp_teach.exercises.kinds import Choice, Number, slips_of
from tests.lessons.reading import LESSONS, every_lesson, exercise_cells
from tests.slow.site.visiting import open_page

LOTS = "notebooks/01_one_machine_many_parts.html"
CORRECT, NOT_YET = re.compile("^✓ Correct"), re.compile("^✗ Not yet")


def box_of(page, name):
    return page.locator(f'.question[data-name="{name}"]')


def status_of(page, name):
    return box_of(page, name).get_by_role("status")


def answer(page, name, given):
    box = box_of(page, name)
    if isinstance(EXERCISES[name], Choice):
        box.get_by_role("button", name=f"({given})").click()
    else:
        box.locator("input").fill(str(given))
        box.locator("input").press("Enter")


def wrong_answer(exercise):
    return next(iter(exercise.wrong)) if isinstance(exercise, Choice) else slips_of(exercise)[0].numbers.item()


@every_lesson
@pytest.mark.parametrize("screen", ["phone", "laptop"])
def test_answers_are_checked(request, screen, lesson):
    page = request.getfixturevalue(screen)
    open_page(page, f"notebooks/{lesson}")
    names = [name for name in exercise_cells(lesson) if isinstance(EXERCISES[name], Number | Choice)]
    expect(page.locator("[data-check] form.answer")).to_have_count(len(names))
    for name in names:
        for given in wrong_answer(EXERCISES[name]), EXERCISES[name].right:
            answer(page, name, given)
            expect(status_of(page, name)).to_contain_text(repr(exercises.check(name, given)))
    for button in page.locator("[data-check] form.answer button:visible").all():
        size = button.bounding_box()
        assert min(size["width"], size["height"]) >= 44


def test_a_box_shows_its_unit_and_refuses_another(visitor):
    page = visitor.new_page()
    page.goto(LOTS)
    expect(box_of(page, "peak-stock").get_by_role("textbox", name="Your answer trays")).to_be_visible()
    field = box_of(page, "peak-stock").get_by_role("textbox")
    expect(field).to_have_accessible_description("If you round, keep three significant digits.")
    for typed, words in [
        ("1920 hours", "^○ Not checked.*“hours”"),
        ("1,920 trays", CORRECT),
        ("many", "^○ Not checked"),
    ]:
        answer(page, "peak-stock", typed)
        expect(status_of(page, "peak-stock")).to_have_text(re.compile(words))


def test_what_is_typed_stays_text(visitor):
    page = visitor.new_page()
    page.goto(LOTS)
    answer(page, "peak-stock", "1 &amp")
    expect(status_of(page, "peak-stock")).to_contain_text("“&”")
    expect(status_of(page, "peak-stock").locator("*")).to_have_count(0)


def test_an_edited_answer_is_kept_and_is_not_judged_until_the_reader_asks(visitor):
    page = visitor.new_page()
    page.goto(LOTS)
    field, status = box_of(page, "peak-stock").locator("input"), status_of(page, "peak-stock")
    answer(page, "peak-stock", "920")
    expect(status).to_have_text(NOT_YET)
    field.press("Home")
    field.press_sequentially("01")
    expect(status).to_be_empty()
    page.reload()
    expect(field).to_have_value("01920")
    expect(status).to_be_empty()
    assert page.evaluate("localStorage['elsp-teach:solved:peak-stock']") is None
    field.press("Enter")
    expect(status).to_have_text(CORRECT)
    assert page.evaluate("localStorage['elsp-teach:solved:peak-stock']") == "1"


def test_answers_are_there_on_the_next_visit_until_they_are_cleared(visitor):
    page = visitor.new_page()
    page.goto(LOTS)
    number, choice = box_of(page, "peak-stock"), box_of(page, "faster-press")
    letter = wrong_answer(EXERCISES["faster-press"])
    number.locator("input").fill("2 * 960")
    number.get_by_role("button", name="Check").click()
    answer(page, "faster-press", letter)
    page.reload()
    expect(number.locator("input")).to_have_value("2 * 960")
    expect(number.get_by_role("status")).to_have_text(CORRECT)
    expect(choice.get_by_role("button", pressed=True)).to_have_text(f"({letter})")
    number.get_by_role("button", name="Clear").click()
    page.reload()
    expect(number.locator("input")).to_have_value("")
    expect(number.get_by_role("status")).to_be_empty()
    expect(choice.get_by_role("status")).to_contain_text(EXERCISES["faster-press"].wrong[letter])


def test_answers_that_a_released_site_stored_are_shown_and_judged(visitor):
    page = visitor.new_page()
    page.goto("index.html")
    stored = {"elsp-teach:peak-stock": "1,920 trays", "elsp-teach:faster-press": EXERCISES["faster-press"].right}
    page.evaluate("stored => Object.assign(localStorage, stored)", stored)
    page.goto(LOTS)
    expect(box_of(page, "peak-stock").locator("input")).to_have_value("1,920 trays")
    for name in "peak-stock", "faster-press":
        expect(status_of(page, name)).to_have_text(CORRECT)


def test_a_second_tab_follows_the_first(visitor):
    first, second = visitor.new_page(), visitor.new_page()
    for page in first, second:
        page.goto(LOTS)
    answer(first, "peak-stock", "1920")
    expect(status_of(second, "peak-stock")).to_have_text(CORRECT)
    box_of(second, "peak-stock").locator("input").fill("19")
    expect(box_of(first, "peak-stock").locator("input")).to_have_value("19")
    expect(status_of(first, "peak-stock")).to_be_empty()
    for page in first, second:
        expect(page.locator(".lesson-progress")).to_contain_text("0 of")


def test_no_two_questions_would_keep_their_answers_under_one_name(site):
    pages = "".join(page.read_text(encoding="utf-8") for page in site.glob("notebooks/*.html"))
    names = re.findall(r'data-name="(.*?)"', pages)
    in_lessons = [name for lesson in LESSONS for name in exercise_cells(lesson)]
    assert len(names) == len(set(names))
    assert set(names) >= {name for name in in_lessons if isinstance(EXERCISES[name], Number | Choice)}


def test_answers_are_checked_in_a_browser_that_stores_nothing(visitor):
    page = visitor.new_page()
    page.add_init_script("Storage.prototype.getItem = Storage.prototype.setItem = () => { throw Error('refused'); }")
    page.goto(LOTS)
    answer(page, "peak-stock", "1920")
    expect(status_of(page, "peak-stock")).to_have_text(CORRECT)
    expect(page.locator(".lesson-progress")).to_contain_text("1 of")
