"""Figures and sliders on the site."""

import html
import json
import re

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

from elsp_teach import widgets
from tests.lessons.reading import LESSONS, every_lesson
from tests.slow.site.visiting import open_page


@every_lesson
@pytest.mark.parametrize("screen", ["phone", "laptop"])
def test_sliders_move(request, screen, lesson):
    page = request.getfixturevalue(screen)
    open_page(page, f"notebooks/{lesson}")
    boxes = page.locator(".frames").all()
    assert len(boxes) == sum("widgets.show(" in cell.source for cell in LESSONS[lesson].cells)
    for box in boxes:
        picture, slider = box.locator("img").last, box.locator("[type=range]").last
        before, at_the_end = picture.get_attribute("src"), slider.input_value() == slider.get_attribute("max")
        if screen == "phone":
            slider.tap(position={"x": 3 if at_the_end else slider.bounding_box()["width"] - 3, "y": 15})
        else:
            slider.press("ArrowLeft" if at_the_end else "ArrowRight")
        assert picture.get_attribute("src").rpartition("/")[2] != before.rpartition("/")[2]
        assert picture.evaluate("picture => picture.decode().then(() => picture.naturalWidth)") == 860
        tops = box.locator("img").evaluate_all("panels => panels.map(panel => panel.offsetTop)")
        assert len(set(tops)) == (len(tops) if screen == "phone" else 1)


def test_a_phone_enlarges_every_wide_picture_and_the_page_keeps_its_width(phone, laptop):
    for page in phone, laptop:
        open_page(page, "notebooks/02_independent_solution")
    assert laptop.get_by_role("button", name="Enlarge").count() == 0
    pictures = phone.locator(".cell_output img, .frames img")
    for words, least, most in ("Enlarge", 650, 860), ("Fit to the screen", 300, 375):
        for _ in range(pictures.count()):
            phone.get_by_role("button", name=words).first.tap()
        widths = pictures.evaluate_all("all => all.map(picture => picture.width)")
        assert least < min(widths) <= max(widths) < most
        assert phone.evaluate("document.documentElement.scrollWidth") <= 375


def test_presets_and_play_show_the_widgets_own_sentence(laptop):
    laptop.goto("notebooks/08_the_fuzzy_genetic_approach.html")
    box, widget = laptop.locator(".frames", has=laptop.get_by_label("No crossover")), widgets.show("fga")
    box.get_by_label("No crossover").check()
    box.get_by_label("seed").press("ArrowRight")
    box.get_by_role("button", name="Play").click()
    widget.set(crossover_probability=0, seed=2, generation=250)
    expect(box.get_by_role("status")).to_contain_text(widget.sentence, timeout=30_000)
    expect(box).to_contain_text("crossover prob.: 0;")


def test_without_javascript_the_picture_remains(site, browser):
    page = browser.new_page(java_script_enabled=False)
    page.goto((site / "notebooks" / "06_a_genetic_algorithm.html").as_uri())
    assert page.locator(".frames img").first.bounding_box()["height"] > 200


def test_no_frame_has_ink_where_a_phone_cuts_it_into_panels(site):
    pages = "".join(page.read_text(encoding="utf-8") for page in site.glob("notebooks/*.html"))
    cuts = {}
    for data in re.findall(r'data-frames="(.*?)"', pages):
        frames = json.loads(html.unescape(data))
        cuts[frames["name"]] = [left for left, _ in frames["panels"][1:]]
    assert len(cuts["fga"]) == 2
    assert [
        (name, frame.stem)
        for name, columns in cuts.items()
        for frame in (site / "_static" / "frames" / name).iterdir()
        if columns and np.asarray(Image.open(frame).convert("L"))[:, columns].min() < 200
    ] == []
