"""The links that the build adds, and that every link of the site leads somewhere."""

import functools
import importlib
import re
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import expect

from tests.lessons.reading import every_lesson
from tests.samples import ROOT
from tests.slow.site.visiting import PAGES, html_of, open_page

ADDED = "a.to-equation, a.to-lesson, a.term"


@functools.cache
def anchors_in(file):
    return set(re.findall(r' id="([^"]*)"', file.read_text(encoding="utf-8")))


@pytest.mark.parametrize("name", PAGES)
def test_every_link_leads_to_its_place(site, name):
    here = site / f"{name}.html"
    for link in html_of(site, name).select("a[href]"):
        address = urlsplit(link["href"])
        if not address.scheme:
            file = (here.parent / unquote(address.path)).resolve() if address.path else here
            assert file.is_file(), link
            assert not address.fragment or unquote(address.fragment) in anchors_in(file), link


@pytest.mark.parametrize(
    ("words", "address"),
    [
        ("eq. 1", "03_basic_period_and_k_bounds.html#eq-1"),
        ("2", "03_basic_period_and_k_bounds.html#eq-2"),  # of "eq. 1 and 2"
        ("eq. 6", "#eq-6"),
        ("Lesson 04", "04_membership_functions.html"),
        ("binding constraint", "../docs/glossary.html#term-binding-constraint"),
    ],
)
def test_words_of_lesson_05_lead_to_their_place(site, words, address):
    links = html_of(site, "notebooks/05_the_fuzzy_model").select(ADDED)
    assert {link["href"] for link in links if " ".join(link.text.split()) == words} == {address}


@pytest.mark.parametrize(
    ("pattern", "text", "phrases"),
    [
        ("LESSONS", "In lesson 07, 10 members failed, as in Lessons 01 to 03.", ["lesson 07", "Lessons 01 to 03"]),
        ("LESSONS", "See lessons 06, 07 and 08, 12 times.", ["lessons 06, 07 and 08"]),
        ("EQUATIONS", "Eq. 6 and 7, eq.\n3–5, and eq. 2 and 5 % more.", ["Eq. 6 and 7", "eq.\n3–5", "eq. 2"]),
        ("EQUATIONS", "By eq. 1, 10 parts cost more. So does freq. 2, or eq. 4 and 1.5 days.", ["eq. 1", "eq. 4"]),
    ],
)
def test_a_quantity_is_not_taken_for_a_reference(monkeypatch, pattern, text, phrases):
    monkeypatch.syspath_prepend(ROOT / "tools")
    assert getattr(importlib.import_module("website.book.links"), pattern).findall(text) == phrases


def test_the_glossary_leads_back_to_the_lessons(site):
    (link,) = html_of(site, "docs/glossary").select("#term-chromosome a")
    assert link["href"] == "../notebooks/06_a_genetic_algorithm.html"


@every_lesson
def test_a_term_is_linked_once_and_nothing_is_linked_in_code_headings_or_links(site, lesson):
    page = html_of(site, f"notebooks/{lesson}")
    terms = [link["href"] for link in page.select("a.term")]
    assert len(terms) == len(set(terms)) > 0
    assert page.select(f":is(pre, code, .math, h1, h2, h3, a) :is({ADDED})") == []


def test_a_link_shows_its_equation_or_meaning_before_it_is_followed(laptop):
    open_page(laptop, "notebooks/05_the_fuzzy_model")
    preview = laptop.locator("#preview")
    laptop.locator("a.term", has_text="crisp").hover()
    expect(preview).to_have_text("crisp: not fuzzy")
    laptop.keyboard.press("Escape")
    expect(preview).to_be_hidden()
    link = laptop.get_by_role("link", name="eq. 1", exact=True).first
    link.hover()
    expect(preview.locator("annotation")).to_contain_text("c_{ri}")
    link.click()
    expect(laptop.locator("#eq-1")).to_be_in_viewport()
