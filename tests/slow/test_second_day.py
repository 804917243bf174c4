"""Run, save, stop, and start again, through the real command."""

import os

import nbformat
import pytest
from playwright.sync_api import expect

from elsp_teach._display import WIDGET_VIEW
from tests.browser.driving import CHROMIUM, lab_in_browser

pytestmark = pytest.mark.skipif(
    not CHROMIUM and not os.environ.get("CI"), reason="browser tests need chromium or google-chrome on PATH"
)


def test_the_second_day_shows_the_picture_and_its_advice_works(tmp_path):
    name, saved = "02_independent_solution", tmp_path / "lessons" / "02_independent_solution.ipynb"
    with lab_in_browser(tmp_path) as first_day, first_day(name) as opened:
        opened.run_all()
        opened.widget("collisions")
        before = saved.read_bytes()
        opened.command("docmanager:save")
        assert before != saved.read_bytes()
    stored = nbformat.read(saved, as_version=4)
    assert "widget-view" not in str(stored)
    for cell in stored.cells:  # as another JupyterLab, or version 1, would have saved it
        if "widgets.show" in cell.source:
            cell.outputs[0].data[WIDGET_VIEW] = {"model_id": "gone", "version_major": 2, "version_minor": 0}
    nbformat.write(stored, saved)
    with lab_in_browser(tmp_path) as second_day, second_day(name) as opened:
        cell = opened.cell('widgets.show("collisions")')
        expect(cell.locator(".jp-RenderedImage img")).to_have_count(1)
        assert opened.lasting_faults() == []
        opened.page.get_by_role("menuitem", name="Run", exact=True).click()
        opened.page.locator('.lm-Menu [data-command="runmenu:run-all"]').click()
        opened.nudge(opened.widget("collisions"))


def test_an_exercise_that_is_run_first_says_what_to_do_and_the_advice_works(tmp_path):
    answer = 'over_budget = 4200 * np.sqrt(0.9) - 3610\nexercises.check("over-budget", over_budget)'
    with lab_in_browser(tmp_path) as day, day("05_the_fuzzy_model") as opened:
        cell = opened.cell('exercises.check("over-budget"')
        output = cell.locator(".jp-OutputArea")
        for _ in "a new kernel", "a restarted kernel":
            opened.type_and_run(cell, answer)
            expect(output).to_contain_text("NameError")
            expect(output.get_by_text("Run → Run All Above Selected Cell")).to_have_count(1)
            opened.page.get_by_role("menuitem", name="Run", exact=True).click()
            opened.page.locator(".lm-Menu").get_by_text("Run All Above Selected Cell").click()
            opened.type_and_run(cell, answer)
            expect(output).to_contain_text("Correct", timeout=60_000)
            opened.restart()
        opened.run_all()
        opened.type_and_run(cell, answer.replace("np.", "pn."))
        expect(output.get_by_text("check the spelling")).to_have_count(1)  # the import has not doubled the tips
