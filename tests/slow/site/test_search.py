"""Search, on a site that is read from disk."""

import re
from urllib.parse import quote

import pytest
from playwright.sync_api import expect


def search(page, words):
    page.goto(f"search.html?q={quote(words)}")
    expect(page.locator("#search-results").get_by_role("status")).to_contain_text(words)
    return page.locator("#search-results li")


def test_a_result_has_an_excerpt_and_lands_on_its_passage(laptop):
    laptop.goto("index.html")
    laptop.get_by_role("searchbox").fill("bisection middle replaces")
    laptop.keyboard.press("Enter")
    result = laptop.locator("#search-results li", has_text="Lesson 05")
    expect(result.locator("mark").first).to_have_text("middle")
    result.get_by_role("link").click()
    passage = laptop.locator("p:target")
    expect(passage).to_contain_text("bisection")
    expect(passage).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("words", ["tolerance", "alpha", "best cycle", "SBX"])
def test_lessons_come_first_and_no_excerpt_shows_markup(laptop, words):
    results = search(laptop, words)
    while (more := laptop.get_by_role("button", name=re.compile(r"Show \d+ more"))).count():
        more.first.click()
    in_lesson = results.locator("a").evaluate_all("all => all.map(link => link.href.includes('/notebooks/'))")
    assert in_lesson[0]
    assert in_lesson == sorted(in_lesson, reverse=True)
    assert [text for text in results.all_inner_texts() if re.search(r"<span|\\[a-z]{3}|_\{", text)] == []


@pytest.mark.parametrize(
    ("british", "american"),
    [("utilisation", "utilization"), ("minimise", "minimize"), ("colour", "color"), ("mould", "mold")],
)
def test_both_spellings_find_the_same_sections(laptop, british, american):
    def found(words):
        assert search(laptop, words).count() > 0
        return laptop.locator("#search-results").get_by_role("status").inner_text().replace(words, "")

    assert found(british) == found(american)


def test_the_passage_that_explains_a_term_comes_first(laptop):
    expect(search(laptop, "utilisation").first).to_contain_text(re.compile(r"Lesson 0[01]"))


def test_a_folded_passage_is_opened(laptop):
    search(laptop, "genetic drift").filter(has_text="Lesson 08").first.get_by_role("link").click()
    expect(laptop.locator("details :target")).to_be_in_viewport()


def test_a_name_finds_its_lesson_and_its_reference(laptop):
    expect(search(laptop, "Werners").first).to_contain_text("What do the shape and the goal change?")
    expect(search(laptop, "start_up").locator("a[href='reference.html#elsp_teach.start_up']")).to_have_count(1)


def test_an_excerpt_gives_no_solution_away(laptop):
    assert "share_used" not in "".join(search(laptop, "share_used discount").all_inner_texts())


def test_a_query_stays_text_and_may_find_nothing(laptop):
    expect(search(laptop, "<img src=x> zzzqqq")).to_have_count(0)
    expect(laptop.locator("#search-results")).to_contain_text("No passage has")
    expect(laptop.locator("#search-results img")).to_have_count(0)


def test_an_equation_comes_first_and_a_list_of_references_does_not(laptop):
    for words in "eq. 6", "equation 6":
        assert search(laptop, words).first.get_by_role("link").get_attribute("href").endswith("model.html#eq-6")
    assert search(laptop, "inventory").first.get_by_role("link").inner_text() != "Sources"
