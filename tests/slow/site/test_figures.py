"""Figures and sliders on the site."""

import io

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

from elsp_teach import widgets
from tests.lessons.reading import LESSONS, every_lesson
from tests.slow.site.visiting import open_page

SHOWN = "picture => { picture.loading = 'eager'; return picture.decode().then(() => picture.currentSrc); }"
IS_UNCOVERED = """element => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [top + 2, top + height - 2].every(y => document.elementFromPoint(left + width / 2, y) === element);
}"""
FUZZY_GA = "notebooks/08_the_fuzzy_genetic_approach"


def move(control, screen):
    """To another value, by a finger on the phone and by a key on the laptop."""
    if control.get_attribute("type") == "radio":
        other = control.locator("../..").locator("input:not(:checked)").first
        return other.tap() if screen == "phone" else control.press("ArrowRight")
    at_the_end = control.input_value() == control.get_attribute("max")
    if screen == "phone":
        return control.tap(position={"x": 3 if at_the_end else control.bounding_box()["width"] - 3, "y": 20})
    return control.press("ArrowLeft" if at_the_end else "ArrowRight")


def chosen(row):
    return row.locator("[type=range], :checked")


@every_lesson
@pytest.mark.parametrize("screen", ["phone", "laptop"])
def test_every_control_changes_the_picture_and_stays_in_its_place(request, screen, lesson):
    page = request.getfixturevalue(screen)
    open_page(page, f"notebooks/{lesson}")
    for box in page.locator(".frames").all():
        picture = box.locator("img")
        below = "box => box.querySelector('form').getBoundingClientRect().top - box.getBoundingClientRect().top"
        place = box.evaluate(below)
        for row in box.locator(".control").all():
            before = picture.evaluate(SHOWN)
            move(chosen(row), screen)
            after = picture.evaluate(SHOWN)
            assert after != before
            assert after.endswith("-narrow.webp") == (screen == "phone")
            assert box.evaluate(below) == pytest.approx(place, abs=1)
        for slider in box.locator("[type=range]").all():
            assert int(slider.get_attribute("max")) + 1 >= 7


@every_lesson
def test_a_phone_shows_a_control_together_with_the_whole_picture(phone, lesson):
    open_page(phone, f"notebooks/{lesson}")
    for box in phone.locator(".frames").all():
        for row in box.locator(".control").all():
            chosen(row).press("Shift")
            assert chosen(row).evaluate(IS_UNCOVERED)
            assert box.locator("img").evaluate(IS_UNCOVERED)


@every_lesson
def test_the_picture_never_covers_a_control_while_a_phone_scrolls(phone, lesson):
    open_page(phone, f"notebooks/{lesson}")
    gaps = """box => [0, 100, 200, 300, 400].map(past => {
        scrollBy({ top: box.getBoundingClientRect().top + past, behavior: "instant" });
        const edges = selector => box.querySelector(selector).getBoundingClientRect();
        return edges("form").top - edges("img").bottom;
    })"""
    for box in phone.locator(".frames").all():
        assert min(box.evaluate(gaps)) > -1


@every_lesson
@pytest.mark.parametrize("screen", ["phone", "laptop"])
def test_every_figure_has_its_room_before_it_comes_and_is_drawn_for_the_screen(request, screen, lesson):
    page = request.getfixturevalue(screen)
    open_page(page, f"notebooks/{lesson}")
    cells = [cell for cell in LESSONS[lesson].cells if "widgets.show(" not in cell.source]
    stored = [out for cell in cells for out in cell.get("outputs", []) if "image/png" in out.get("data", {})]
    pictures = page.locator(".cell_output picture img").all()
    assert len(pictures) == len(stored)
    for picture in pictures:
        assert picture.get_attribute("loading") == "lazy"
        before = picture.evaluate("picture => [picture.width, picture.height]")
        assert picture.evaluate(SHOWN).endswith("-narrow.webp") == (screen == "phone")
        assert picture.evaluate("picture => [picture.width, picture.height]") == pytest.approx(before, abs=1)
        if screen == "phone":  # the smallest letters have 8 points, in a figure that is 274 points wide
            assert 8 / 274 * before[0] >= 10


def test_presets_and_play_show_the_widgets_own_sentence(laptop):
    open_page(laptop, FUZZY_GA)
    box, widget = laptop.locator(".frames", has=laptop.get_by_label("No crossover")), widgets.show("fga")
    box.get_by_label("No crossover").check()
    box.get_by_role("radiogroup", name="seed").get_by_label("2").check()
    box.get_by_role("button", name="Play").click()
    widget.set(crossover_probability=0, seed=2, generation=250)
    expect(box.get_by_role("status")).to_contain_text(widget.sentence, timeout=30_000)
    expect(box).to_contain_text("crossover prob.: 0;")


@pytest.mark.parametrize("way", ["back", "reload"])
@pytest.mark.parametrize("screen", ["phone", "laptop"])
def test_the_controls_agree_with_the_picture_when_the_reader_returns(request, screen, way):
    page = request.getfixturevalue(screen)
    open_page(page, FUZZY_GA)
    box = page.locator(".frames", has=page.get_by_label("No crossover"))

    def state():
        values = [chosen(row).input_value() for row in box.locator(".control").all()]
        return values, box.locator("img").evaluate(SHOWN), box.inner_text()

    opening = state()
    for row in box.locator(".control").all():
        move(chosen(row), screen)
    moved = state()
    if way == "back":
        page.goto("index.html")
        page.go_back()
    else:
        page.reload()
    page.wait_for_timeout(500)  # a browser restores a form after the page has loaded
    assert state() in (opening, moved)


@pytest.mark.parametrize(
    ("system", "theme", "is_dimmed"),
    [("dark", "auto", True), ("light", "dark", True), ("dark", "light", False), ("light", "auto", False)],
)
def test_the_dark_theme_dims_the_paper_and_keeps_black_lines_black(site, browser, system, theme, is_dimmed):
    page = browser.new_page(color_scheme=system)
    page.goto((site / "notebooks" / "02_independent_solution.html").as_uri())
    page.evaluate("theme => document.body.dataset.theme = theme", theme)
    for picture in page.locator(".cell_output img").first, page.locator(".frames img").first:
        picture.evaluate(SHOWN)
        greys = np.asarray(Image.open(io.BytesIO(picture.screenshot())).convert("L"))[8:-8, 8:-8]
        assert (150 < np.median(greys) < 210) if is_dimmed else np.median(greys) == 255
        assert greys.min() < 30
    page.close()


def test_without_javascript_the_picture_remains(site, browser):
    page = browser.new_page(java_script_enabled=False)
    page.goto((site / f"{FUZZY_GA}.html").as_uri())
    assert page.locator(".frames img").first.bounding_box()["height"] > 200
    page.close()
