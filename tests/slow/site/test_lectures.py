"""The site's decks and its one-page method, read from disk with no network."""

import re

import nbformat
import pytest

from tests.slow.site.visiting import open_page
from tests.slow.test_lecture_decks import CUT_OR_COVERED, every_lecture

# KaTeX's formulas take the place of MathJax's.
NOT_WHOLE = CUT_OR_COVERED.replace(".mjx-math", ".katex-html > *").replace(".mjx-chtml", ".katex")


@pytest.fixture
def page(site, browser):
    page = browser.new_page(viewport={"width": 1280, "height": 720}, base_url=f"{site.as_uri()}/", offline=True)
    faults = []
    page.on("requestfailed", lambda request: faults.append(request.url))
    page.on("pageerror", faults.append)
    open_page(page, "lectures")
    yield page
    page.close()
    assert faults == []


@every_lecture
def test_every_slide_is_shown_whole(page, notebook):
    page.locator(f"a[href$='{notebook.stem}.html']").click()
    page.wait_for_selector(".reveal.ready")
    page.evaluate("Reveal.configure({transition: 'none', fragments: false})")
    slides = [cell for cell in nbformat.read(notebook, 4).cells if cell.metadata.slideshow.slide_type == "slide"]
    assert page.locator(".slides > section:has(aside.notes)").count() == len(slides)
    assert page.locator(".katex-html").count() > 0
    not_whole = {}
    for index in range(len(slides)):
        page.evaluate("index => Reveal.slide(index)", index)
        page.evaluate("new Promise(requestAnimationFrame).then(() => document.fonts.ready).then(() => {})")
        if parts := page.evaluate(NOT_WHOLE):
            not_whole[index + 1] = parts
        text = page.locator("section.present section.present").inner_text()
        assert not re.search(r"\\|\*\*|\$\$|Minutes", text), "maths, Markdown or notes show as text"
    assert not_whole == {}


def test_the_method_prints_on_one_page(page):
    page.get_by_role("link", name="The fuzzy genetic approach, on one page").click()
    page.wait_for_selector(".katex")
    page.evaluate("document.fonts.ready.then(() => {})")
    assert "\\" not in page.locator("main").inner_text()
    assert page.locator(".equation").evaluate_all("all => all.every(box => box.scrollWidth <= box.clientWidth + 1)")
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(prefer_css_page_size=True))) == 1
