"""The site as a book: its pages, their parts and the downloads."""

import importlib
import re
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import nbformat
import pytest
from playwright.sync_api import expect

import elsp_teach as elsp
from tests.lessons.reading import LESSONS, every_lesson, exercise_cells, tagged
from tests.samples import ROOT
from tests.slow.site.visiting import BUILD, html_of, open_page

LOADED = """all => Promise.all(all.map(async picture => {
    picture.loading = "eager";
    await picture.decode();
    return [picture.alt, picture.naturalWidth > 0];
}))"""


@every_lesson
def test_a_lesson_has_its_maths_pictures_and_folded_solutions(phone, lesson):
    open_page(phone, f"notebooks/{lesson}")
    assert phone.locator("article .math:not(:has(math))").count() == 0
    assert "\\" not in "".join(phone.locator("article section > p:visible").all_inner_texts())
    pictures = phone.locator(".cell_output img").evaluate_all(LOADED)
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
    """It counts all that the page fetches while it is read to its end, with one frame of each slider."""
    page = browser.new_page(viewport={"width": 1366, "height": 30_000})
    files = []
    page.on("request", lambda request: files.append(Path(url2pathname(urlparse(request.url).path))))
    page.goto((site / "notebooks" / f"{lesson}.html").as_uri(), wait_until="networkidle")
    page.locator("article img").evaluate_all(LOADED)
    page.close()
    assert all(path.is_relative_to(site) for path in files)
    pictures = {path for path in files if path.suffix == ".webp"}
    assert len(pictures) == len(html_of(site, f"notebooks/{lesson}").select("article img"))
    assert sum(path.stat().st_size for path in set(files)) < 2e6


def test_the_site_is_small(site):
    assert sum(path.stat().st_size for path in site.rglob("*")) < 80e6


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
def test_no_output_is_empty(site, lesson):
    page = html_of(site, f"notebooks/{lesson}")
    assert "Not attempted" not in page.article.text
    assert all(block.text.strip() for block in page.select(".cell_output pre"))


@every_lesson
def test_a_page_never_tells_its_reader_to_run_a_cell(site, lesson):
    """Steps that the page says are for JupyterLab are true as they stand."""
    article = html_of(site, f"notebooks/{lesson}").article
    for steps in article.select("p + ol"):
        if steps.find_previous_sibling("p").text.endswith("in JupyterLab."):
            steps.decompose()
    words = " ".join(article.text.split())
    orders = (
        r"Shift ?\+ ?Enter|(?-i:Run All)|\b(re-?)?run(ning)?( [\w’]+){1,3} cells?\b|cells have been run|in a new cell"
    )
    assert [found[0] for found in re.finditer(rf".{{0,40}}({orders}).{{0,40}}", words, re.IGNORECASE)] == []


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        ('<span class="notebook">Run it.</span><!-- web: Choose **Check**. --> Next.', "Choose **Check**. Next."),
        ('A<span class="notebook">, b\nc</span> and <span class="notebook">d</span><!-- web: e\nf -->.', "A and e\nf."),
        (r'<span class="notebook">Type <span>\$</span>5.</span> Pay <span>\$</span>6.', r" Pay <span>\$</span>6."),
        ('<span class="notebook">a</span><!-- numbers: 1 -->', "<!-- numbers: 1 -->"),
        ('Write `<span class="notebook">a</span>`.', 'Write `<span class="notebook">a</span>`.'),
    ],
)
def test_marked_words_are_replaced(monkeypatch, written, shown):
    monkeypatch.syspath_prepend(ROOT / "tools")
    assert importlib.import_module("website.wording").for_the_web(written) == shown


@every_lesson
def test_an_exercise_is_one_box_with_all_its_cells_and_no_others(site, lesson):
    boxes = html_of(site, f"notebooks/{lesson}").select("section.exercise")
    for box, (name, cells) in zip(boxes, exercise_cells(lesson).items(), strict=True):
        assert [question["data-name"] for question in box.select(".question")] == [name]
        assert len(box.select("details.hint")) == sum(tagged(cell, "hint") for cell in cells)
        assert box.find_all(recursive=False)[-1].summary.text == "Solution"


def test_the_parts_of_a_lesson_are_marked(site):
    page = html_of(site, "notebooks/02_independent_solution")
    assert page.h1.text.startswith("Lesson 02: What would each part want")
    assert [fact.strong.text for fact in page.select(".facts p")] == ["Time:", "Builds on:"]
    assert page.select(".aims li")
    for kind, heading in {"try-it": "Try it", "optional": "Optional", "learned": "What you learned"}.items():
        assert page.select_one(f"section.{kind}").find(["h2", "h3"]).text.startswith(heading)


def test_code_that_imports_or_draws_is_folded_and_code_that_teaches_is_not(laptop):
    open_page(laptop, "notebooks/05_the_fuzzy_model")
    code = laptop.locator(".cell_input pre")
    expect(code.filter(has_text="import numpy")).to_be_hidden()
    expect(code.filter(has_text="def least_cost_at")).to_be_visible()
    figure = laptop.locator(".cell", has_text="ax.axvspan(low")
    expect(figure.locator("img:visible")).to_have_count(1)
    expect(figure.locator("pre")).to_be_hidden()
    figure.get_by_text("Code for this figure").click()
    expect(figure.locator("pre")).to_be_visible()


@every_lesson
def test_a_cell_with_the_tag_open_is_not_folded(site, lesson):
    page = html_of(site, f"notebooks/{lesson}")
    unfolded = [block.text.strip() for block in page.select(".cell > .cell_input pre")]
    assert [cell.source for cell in LESSONS[lesson].cells if tagged(cell, "open") and cell.source not in unfolded] == []


@every_lesson
def test_a_cell_with_the_tag_folded_is_folded(site, lesson):
    page = html_of(site, f"notebooks/{lesson}")
    folded = {block.text.strip() for block in page.select("details.code pre")}
    assert {cell.source for cell in LESSONS[lesson].cells if tagged(cell, "folded")} <= folded


def test_copied_code_is_the_cell_as_it_was_written(browser, address):
    page = browser.new_page(base_url=address, permissions=["clipboard-read", "clipboard-write"])
    open_page(page, "notebooks/05_the_fuzzy_model")
    cell = page.locator(".cell", has_text="def least_cost_at")
    cell.get_by_role("button", name="Copy").click()
    expect(cell.get_by_role("button")).to_have_text("Copied")
    (written,) = [cell.source for cell in LESSONS["05_the_fuzzy_model"].cells if "def least_cost_at" in cell.source]
    assert page.evaluate("navigator.clipboard.readText()") == written


@every_lesson
def test_a_page_offers_its_real_notebook(site, lesson):
    link = html_of(site, f"notebooks/{lesson}").select_one(".take-away a[download]")
    assert nbformat.read(site / "notebooks" / link["href"], as_version=4) == LESSONS[lesson]


def test_the_front_page_leads_to_every_lesson_and_starts_the_course(laptop):
    open_page(laptop, "index")
    listed = laptop.locator(".lesson-list > li > a").evaluate_all("all => all.map(link => link.getAttribute('href'))")
    assert listed == [f"./notebooks/{lesson}.html" for lesson in LESSONS]
    laptop.get_by_role("link", name="Start the course").click()
    expect(laptop.locator("h1")).to_contain_text("Lesson 00")
