"""Write and run code in the site's editors, as a reader does."""

import re

from playwright.sync_api import expect

from tests.lessons.reading import LESSONS, exercise_cells, solution_code

PATIENT = {"timeout": 180_000}  # Python is slow to start on a busy machine
SCREENS = {
    "laptop": {"viewport": {"width": 1366, "height": 768}},
    "phone": {"viewport": {"width": 390, "height": 700}, "has_touch": True, "is_mobile": True},
}
LESSON_OF = {name: lesson for lesson in LESSONS for name in exercise_cells(lesson)}
SOLUTIONS = {name: solution_code(exercise_cells(lesson)[name]) for name, lesson in LESSON_OF.items()}
GA_PARTS = ["sbx", "polynomial-mutation", "next-generation", "feasibility-tournament", "fuzzy-scores", "own-fuzzy-ga"]


def open_lesson(page, number):
    (lesson,) = [name for name in [*LESSONS, "practice"] if name.startswith(number)]
    page.goto(f"notebooks/{lesson}.html")


def box_of(page, name):
    return page.locator(f'.question[data-name="{name}"]')


def press(place, words):
    place.get_by_role("button", name=words, exact=True).click()


def run(page, name, code=None):
    """The verdict's text."""
    box = box_of(page, name)
    if code is not None:
        box.get_by_role("textbox").fill(code)
    press(box, "Run")
    expect(box.get_by_role("button", name="Stop")).to_be_disabled(**PATIENT)
    expect(box.get_by_role("status")).to_have_text(re.compile(r"^[✓✗○]"))
    return box.get_by_role("status").text_content()


def code_in(box):
    box.get_by_role("textbox").wait_for()
    return "\n".join(box.locator(".cm-line").all_text_contents())


def as_shown(verdict):
    mark = {"correct": "✓", "not yet": "✗", "not attempted": "○"}[verdict.status]
    return f"{mark} {verdict!r}"


def store(page, work):
    page.evaluate(
        "work => Object.entries(work).forEach(([key, text]) => localStorage[`elsp-teach:${key}`] = text)", work
    )
