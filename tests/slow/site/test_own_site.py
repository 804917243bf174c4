"""A lecturer's own site: two lessons, no solutions, an exercise of their own, and a server with wrong types."""

import json
import re
import shutil
import subprocess
import zipfile
from urllib.parse import unquote, urlparse

import nbformat
import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

import elsp_teach
from elsp_teach.instructor import lessons
from tests.samples import ROOT
from tests.slow.site import visiting
from tests.slow.site.coding import run

MINE, LAB = "01_one_machine_many_parts", "03_basic_period_and_k_bounds"


@pytest.fixture(scope="module")
def own_site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    guide = (ROOT / "docs" / "instructors.md").read_text(encoding="utf-8").partition("## Your own exercises")[2]
    definition, answer = re.findall(r"```python\n(.*?)```", guide, re.S)[:2]
    notebook = nbformat.read(ROOT / "notebooks" / f"{MINE}.ipynb", as_version=4)
    notebook.cells[-1:-1] = [
        nbformat.v4.new_code_cell(definition, metadata={"tags": ["definition"]}),
        nbformat.v4.new_code_cell(answer, metadata={"tags": ["exercise"]}),
        nbformat.v4.new_markdown_cell("The rubric gives a point for honesty.", metadata={"tags": ["by-hand"]}),
        nbformat.v4.new_markdown_cell("![Our plant](plant.png)"),
    ]
    shutil.copy(ROOT / "docs" / "fga.png", folder / "plant.png")
    nbformat.write(notebook, mine := folder / f"{MINE}.ipynb")
    options = "--lessons", mine, "03", "--no-solutions", "--repository", "https://github.com/example/course"
    subprocess.run([*visiting.BUILD, folder / "site", *options], check=True)
    return folder / "site"


def test_no_link_is_dead_and_each_lesson_opens_in_colab(own_site):
    assert {path.stem for path in own_site.glob("notebooks/*")} == {MINE, LAB}
    for page in own_site.rglob("*.html"):
        for link in BeautifulSoup(page.read_text(encoding="utf-8"), "html.parser").select("a[href]"):
            if not (address := urlparse(link["href"])).scheme and address.path:
                assert (page.parent / unquote(address.path)).exists(), (page.name, link["href"])
    page = visiting.html_of(own_site, f"notebooks/{LAB}")
    assert page.find("a", string="Open in Colab")["href"].endswith(f"/github/example/course/blob/colab/{LAB}.ipynb")
    assert nbformat.read(own_site / "colab" / f"{LAB}.ipynb", as_version=4).cells[0].id == "colab-install"
    assert page.select_one("footer.version").text == f"elsp-teach {elsp_teach.__version__}"


def test_no_file_holds_a_solution_or_a_rubric(own_site):
    texts = [path.read_text(encoding="utf-8") for end in ("html", "js", "ipynb") for path in own_site.rglob(f"*.{end}")]
    with zipfile.ZipFile(next(own_site.rglob("elsp-teach.zip"))) as archive:
        texts += [archive.read(name).decode() for name in archive.namelist() if name.endswith((".ipynb", ".md"))]
    cells = [cell for path in lessons.shipped() for cell in lessons.read(path)["cells"]]
    secrets = [cell["source"] for cell in cells if lessons.tagged(cell, "solution", "task-answer")]
    public = json.dumps([cell["source"] for cell in cells if cell["source"] not in secrets])
    longest = [max(re.findall(r"[A-Za-z ]+", each), key=len).strip() for each in secrets]
    phrases = [phrase for phrase in longest if len(phrase) > 50 and phrase not in public]
    assert len(phrases) > 30
    everything = "\n".join(texts)
    assert [phrase for phrase in (*phrases, "a point for honesty") if phrase in everything] == []


def test_the_own_exercise_is_checked_even_if_scripts_are_served_as_plain_text(own_site, browser, monkeypatch):
    monkeypatch.setattr(visiting.Quiet, "extensions_map", {".js": "text/plain"})
    with visiting.serving(own_site) as address, browser.new_context(base_url=address) as context:
        page = context.new_page()
        page.goto(f"notebooks/{MINE}.html")
        expect(page.locator("article")).not_to_contain_text("That is one setup in each cycle")
        assert "A year has 240 working days." in run(page, "01-setups_check", "setups = 365 / 15")
        assert "That is one setup in each cycle." in run(page, "01-setups_check", "setups = 16")
