"""Nothing is cut off on a phone, and no page slides sideways."""

import pytest

from tests.lessons.reading import every_lesson
from tests.slow.site.visiting import PAGES, open_page, unfold

CUT_OFF = """all => all
    .filter(box => box.scrollWidth > box.clientWidth + 1 || box.getBoundingClientRect().right > innerWidth)
    .map(box => box.textContent.slice(0, 80))"""


@pytest.mark.parametrize("name", PAGES)
def test_no_code_table_or_equation_is_cut_off_on_a_phone(phone, name):
    open_page(phone, name)
    unfold(phone)
    assert phone.evaluate("document.documentElement.scrollWidth") <= phone.viewport_size["width"]
    assert phone.locator(".highlight pre, .cell_output, .table-wrapper, div.math").evaluate_all(CUT_OFF) == []


@every_lesson
def test_equations_have_their_full_size_on_a_laptop(laptop, lesson):
    open_page(laptop, f"notebooks/{lesson}")
    unfold(laptop)
    assert laptop.locator("div.math[style*=font-size]").all_inner_texts() == []


def test_no_line_begins_with_the_punctuation_after_a_formula(phone):
    open_page(phone, "notebooks/04_membership_functions")
    apart = """all => all.filter(formula => {
        const after = formula.nextSibling;
        if (!/^[.,]/.test(after?.data ?? "") || !formula.checkVisibility()) return false;
        const mark = new Range();
        mark.setStart(after, 0);
        mark.setEnd(after, 1);
        return mark.getBoundingClientRect().left < [...formula.getClientRects()].at(-1).right - 2;
    }).length"""
    for width in range(300, 700, 20):
        phone.locator("article").evaluate("(text, width) => (text.style.width = `${width}px`)", width)
        assert phone.locator("p span.math").evaluate_all(apart) == 0


def test_a_wrapped_line_of_code_hangs_below_its_beginning(phone):
    open_page(phone, "notebooks/05_the_fuzzy_model")
    line = phone.locator(".line", has_text="return 4200 * np.sqrt")
    pieces = line.locator("span").evaluate_all("all => all.map(piece => piece.getClientRects()[0].toJSON())")
    wrapped = [piece for piece in pieces if piece["top"] > pieces[0]["top"] + 5]
    assert wrapped[0]["left"] > pieces[0]["left"] > line.bounding_box()["x"] + 20


def test_a_table_that_is_too_wide_becomes_cards_that_keep_their_headings(phone):
    open_page(phone, "docs/glossary")
    notation = phone.locator("table").first
    assert "stacked" in notation.get_attribute("class")
    label = "cell => getComputedStyle(cell, '::before').content"
    assert notation.locator("td", has_text="setup_cost").evaluate(label) == '"in the package"'
