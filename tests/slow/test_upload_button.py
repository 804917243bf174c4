"""The upload button in JupyterLab."""

import nbformat
import pytest
from playwright.sync_api import expect

from tests.browser.driving import CHROMIUM, notebook

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")


def test_a_restart_takes_the_button_away_and_says_how_to_get_it_back(open_lesson, scratch):
    code = nbformat.v4.new_code_cell('from elsp_teach import widgets\nwidgets.upload("my-plant")')
    with open_lesson(notebook(scratch, "upload", code)) as opened:
        cell = opened.cell("widgets.upload(")
        button, notice = cell.get_by_role("button", name="Choose a file"), cell.get_by_text("kernel was restarted")
        for _ in range(2):
            opened.run_all()
            expect(button).to_be_visible(timeout=60_000)
            expect(notice).to_be_hidden()
            opened.restart()
            expect(notice).to_be_visible(timeout=60_000)
            expect(button).to_be_hidden()
