"""The reader's progress, and the way back to where they were."""

import re

from playwright.sync_api import expect

from elsp_teach.exercises.checking import EXERCISES
from tests.lessons.reading import LESSONS, every_lesson, exercise_cells

LOTS = "01_one_machine_many_parts"
COUNT = len(exercise_cells(LOTS))


def store(page, texts):
    page.goto("index.html")
    stored = {f"elsp-teach:{key}": text for key, text in texts.items()}
    page.evaluate("stored => Object.assign(localStorage, stored)", stored)


def row_of(page, number):
    return page.locator(f'.contents-progress [data-lesson="{number}"]')


def test_a_lesson_and_its_sidebar_count_each_answer_at_once(visitor):
    page = visitor.new_page()
    page.goto(f"notebooks/{LOTS}.html")
    panel, field = page.locator(".lesson-progress"), page.locator('[data-name="peak-stock"] input')
    expect(panel).to_contain_text(f"0 of {COUNT} exercises solved")
    field.fill("1920")
    field.press("Enter")
    expect(panel).to_contain_text(f"1 of {COUNT} exercises solved")
    expect(panel.get_by_role("link", name="Exercise 1, solved")).to_have_text("✓ 1")
    expect(panel.get_by_role("link", name="Exercise 2, not solved yet")).to_have_text("2")
    expect(page.locator(".sidebar-progress:visible")).to_have_text([f"1/{COUNT}"])
    field.fill("2400")
    field.press("Enter")
    expect(panel).to_contain_text(f"0 of {COUNT} exercises solved")
    expect(page.locator(".sidebar-progress:visible")).to_have_count(0)


@every_lesson
def test_each_exercise_has_a_link_to_its_question(laptop, lesson):
    laptop.goto(f"notebooks/{lesson}.html")
    links = laptop.locator(".lesson-progress a")
    expect(links).to_have_count(len(exercise_cells(lesson)))
    for number, link in enumerate(links.all(), start=1):
        link.click()
        heading = laptop.locator(":target > :is(h2, h3)")
        expect(heading).to_contain_text(re.compile(rf"^Exercise {number}\b"))
        expect(heading).to_be_in_viewport()


def test_the_contents_count_answers_that_a_released_site_stored(visitor):
    page = visitor.new_page()
    letter = EXERCISES["faster-press"].right
    store(page, {"peak-stock": "1,920", "faster-press": letter, "goal-grade": "0.25", "max-min": "60 %"})
    page.reload()
    expect(row_of(page, "01")).to_contain_text(f"2 of {COUNT} solved")
    expect(row_of(page, "04")).to_contain_text(re.compile(r"1 of \d+ solved"))
    row_of(page, "01").get_by_role("link", name="Exercise 1, solved").click()
    page.wait_for_url(re.compile(LOTS))
    expect(page.locator(':target [data-name="peak-stock"] input')).to_have_value("1,920")


def test_code_exercises_count_too_and_a_finished_lesson_gets_a_tick(visitor):
    page = visitor.new_page()
    boxes = {"peak-stock": "1920", "faster-press": EXERCISES["faster-press"].right}
    store(page, boxes | {f"solved:{name}": "1" for name in exercise_cells(LOTS) if name not in boxes})
    page.reload()
    expect(row_of(page, "01")).to_contain_text(f"✓ {COUNT} of {COUNT} solved")


def test_the_list_of_lessons_needs_no_javascript(site, browser):
    page = browser.new_page(java_script_enabled=False)
    page.goto((site / "index.html").as_uri())
    expect(page.locator(".contents-progress li")).to_have_count(len(LESSONS))
    expect(page.locator("a.continue")).to_be_hidden()
    for name, lesson in LESSONS.items():
        minutes = re.search(r"\d+ minutes", lesson.cells[0].source)[0]
        expect(row_of(page, name[:2])).to_contain_text(minutes)
    expect(row_of(page, "04")).to_contain_text("“about $7,600”")
    row_of(page, "01").get_by_role("link", name="01 Why make things in lots").click()
    expect(page).to_have_url(re.compile(f"notebooks/{LOTS}.html$"))
    page.close()


def test_continue_leads_to_the_section_that_was_last_read(visitor):
    page = visitor.new_page()
    page.goto("index.html")
    way_back = page.locator("a.continue")
    expect(way_back).to_be_hidden()
    page.goto(f"notebooks/{LOTS}.html")
    page.locator('[id^="exercise-2"]').evaluate("section => section.scrollIntoView({ behavior: 'instant' })")
    page.wait_for_function("/#exercise-2/.test(localStorage['elsp-teach:place'])")
    page.goto("docs/glossary.html")
    page.goto("index.html")
    expect(way_back).to_contain_text("Continue lesson 01: Why make things in lots")
    way_back.click()
    page.wait_for_url(re.compile(LOTS))
    expect(page.get_by_role("heading", name="Exercise 2")).to_be_in_viewport()


def test_a_stored_place_that_is_no_lesson_is_ignored(visitor):
    page = visitor.new_page()
    store(page, {"place": "99#gone"})
    page.reload()
    expect(page.locator("a.continue")).to_have_count(1)
    expect(page.locator("a.continue")).to_be_hidden()
