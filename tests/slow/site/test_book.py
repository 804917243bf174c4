"""The site as a book: its pages, search and downloads."""

import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

import elsp_teach as elsp
from tests.benchmarks.site import first_load
from tests.lessons.reading import LESSONS, every_lesson, exercise_cells
from tests.samples import ROOT
from tests.slow.site.visiting import BUILD, open_page


@every_lesson
def test_a_lesson_has_its_maths_pictures_and_folded_solutions(phone, lesson):
    open_page(phone, f"notebooks/{lesson}")
    assert phone.locator("article .math:not(:has(math))").count() == 0
    assert "\\" not in "".join(phone.locator("article section > p:visible").all_inner_texts())
    pictures = phone.locator(".cell_output img").evaluate_all("all => all.map(p => [p.alt, p.naturalWidth > 0])")
    plots = [cell for cell in LESSONS[lesson].cells if "mystnb" in cell.metadata and "widgets.show" not in cell.source]
    assert pictures == [[cell.metadata.mystnb.image.alt, True] for cell in plots]
    solutions = phone.locator("details", has=phone.locator("summary", has_text="Solution")).all()
    assert len(solutions) == len(exercise_cells(lesson))
    for solution in solutions:
        expect(solution.locator("pre").first).to_be_hidden()
        solution.locator("summary").click()
        expect(solution.locator("pre").first).to_be_visible()


def test_the_download_holds_a_course_that_runs(site, tmp_path):
    (link,) = re.findall(r'href="\.\./([^"]*\.zip)"', (site / "docs" / "students.html").read_text(encoding="utf-8"))
    shutil.unpack_archive(site / link, tmp_path)
    folder = tmp_path / "elsp-teach"
    subprocess.run([sys.executable, "-m", "elsp_teach.cli", "--no-open"], cwd=folder, check=True)
    assert {path.stem for path in (folder / "my-lessons").glob("[0-9]*.ipynb")} == set(LESSONS)
    subprocess.run([sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "."], cwd=folder, check=True)


@every_lesson
def test_a_first_load_is_small_and_all_from_the_site(site, browser, lesson):
    files = first_load(browser.new_page(), site / "notebooks" / f"{lesson}.html")
    assert all(path.is_relative_to(site) for path in files)
    assert sum(path.suffix == ".webp" for path in files) == sum(
        "widgets.show(" in c.source for c in LESSONS[lesson].cells
    )
    assert sum(path.stat().st_size for path in files) < 2e6


def test_the_site_is_small(site):
    assert sum(path.stat().st_size for path in site.rglob("*")) < 80e6


def test_search_puts_lessons_first_and_shows_no_markup(phone):
    phone.goto("search.html?q=tolerance")
    expect(phone.locator("#search-results")).to_contain_text("Search finished")
    results = phone.locator("#search-results li")
    assert "notebooks/" in results.first.locator("a").get_attribute("href")
    assert not any(mark in text for text in results.all_inner_texts() for mark in ("<span", "\\"))


def test_every_doc_fits_a_phone(phone):
    for name in ["index", "reference", *(f"docs/{path.stem}" for path in (ROOT / "docs").glob("*.md"))]:
        open_page(phone, name)


def test_search_finds_a_lesson(phone):
    phone.goto("search.html?q=Werners")
    expect(phone.locator("#search-results")).to_contain_text("What do the shape and the goal change?")


def test_the_reference_has_every_public_name(site):
    page = (site / "reference.html").read_text(encoding="utf-8")
    assert [
        name
        for name in [*elsp.__all__, "ga.minimize", "membership.Parabolic.inverse"]
        if f'id="elsp_teach.{name}"' not in page
    ] == []


def test_a_folder_of_other_files_is_refused(tmp_path):
    (tmp_path / "index.html").write_text("mine")
    done = subprocess.run([*BUILD, tmp_path], capture_output=True, text=True)
    assert "holds other files" in done.stderr
    assert (tmp_path / "index.html").read_text() == "mine"


@every_lesson
@pytest.mark.parametrize("screen", ["phone", "laptop"])
def test_equations_fit_and_no_output_is_empty(request, screen, lesson):
    page = request.getfixturevalue(screen)
    open_page(page, f"notebooks/{lesson}")
    assert "Not attempted" not in page.locator("article").inner_text()
    assert page.locator(".cell_output pre").evaluate_all("all => all.every(each => each.textContent.trim())")
    too_wide = (
        "all => all.filter(box => box.scrollWidth > box.clientWidth + 1 || (innerWidth > 400 && box.style.fontSize))"
    )
    assert page.locator("div.math").evaluate_all(f"{too_wide}.map(box => box.scrollWidth)") == []
