"""axe-core on every page in both themes, and the keyboard on a magnified page."""

import pytest
from playwright.sync_api import expect

from tests.samples import ROOT
from tests.slow.site.visiting import PAGES, open_page, unfold

AXE = ROOT / "tools" / "website" / "node_modules" / "axe-core" / "axe.min.js"  # the site's build installs it
# A drawn formula is thousands of elements in the colour of its text. Its MathML, which readers hear, is checked.
SERIOUS = """async () => (await axe.run({exclude: ".katex-html"}, {resultTypes: ["violations"]})).violations
    .filter(rule => ["serious", "critical"].includes(rule.impact))
    .map(rule => [rule.id, rule.nodes.length, rule.nodes[0].html.slice(0, 200), rule.nodes[0].failureSummary])"""
IN_CONTENTS = "Boolean(document.activeElement.closest('#contents'))"


def serious_findings(page):
    page.add_script_tag(path=AXE)
    return page.evaluate(SERIOUS)


@pytest.fixture(scope="module", params=[("light", 1366), ("dark", 390)], ids=["light laptop", "dark phone"])
def screen(request, browser, address):
    theme, width = request.param
    page = browser.new_page(base_url=address, color_scheme=theme, viewport={"width": width, "height": 800})
    yield page
    page.close()


@pytest.mark.parametrize("name", PAGES)
def test_axe_finds_nothing_serious(screen, name):
    open_page(screen, name)
    unfold(screen)
    assert serious_findings(screen) == []


def test_axe_finds_nothing_serious_in_search_results(screen):
    screen.goto("search.html?q=tolerance")
    expect(screen.locator("#search-results li").first).to_be_visible()
    assert serious_findings(screen) == []


def test_axe_finds_nothing_serious_in_the_lectures(screen, site):
    for path in sorted(site.glob("lectures/*.html")):
        screen.goto(f"lectures/{path.name}")
        assert serious_findings(screen) == [], path.name


def test_at_double_size_the_keyboard_opens_the_menu_and_never_enters_it_closed(browser, address):
    page = browser.new_page(base_url=address, viewport={"width": 683, "height": 384}, device_scale_factor=2)
    open_page(page, "notebooks/05_the_fuzzy_model")
    menu = page.get_by_role("button", name="Contents")
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    expect(menu).to_be_focused()
    page.keyboard.press("Enter")
    page.keyboard.press("Tab")
    assert page.evaluate(IN_CONTENTS)
    expect(page.locator(":focus")).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(menu).to_be_focused()
    for _ in range(10):
        page.keyboard.press("Tab")
        assert not page.evaluate(IN_CONTENTS)
        expect(page.locator(":focus")).to_be_in_viewport()
    assert page.evaluate("Boolean(document.activeElement.closest('article'))")


def test_the_chosen_theme_is_kept(browser, address):
    page = browser.new_page(base_url=address, color_scheme="light")
    open_page(page, "index")
    page.get_by_role("button", name="themes").click()
    open_page(page, "docs/glossary")
    expect(page.locator("body")).to_have_css("background-color", "rgb(21, 24, 29)")
