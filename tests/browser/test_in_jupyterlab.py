import os
from importlib.metadata import version

import pytest
from playwright.sync_api import expect

from tests.browser.driving import CHROMIUM, notebook, widget_cells

if version("ipywidgets").startswith("7."):
    pytest.skip("ipywidgets 7 is for Colab, and this JupyterLab cannot draw it", allow_module_level=True)
pytestmark = pytest.mark.skipif(
    not CHROMIUM and not os.environ.get("CI"), reason="browser tests need chromium or google-chrome on PATH"
)


def test_sliders_change_their_pictures(open_lesson, scratch):
    with open_lesson(notebook(scratch, "sliders", *widget_cells("alpha", "ga"))) as opened:
        opened.run_all()
        for name, words in ("alpha", "α = 0.805"), ("ga", "28,112 plans"):
            widget = opened.widget(name)
            before = widget.locator("img.widget-image").screenshot()
            opened.nudge(widget)
            expect(widget).to_contain_text(words)
            assert widget.locator("img.widget-image").screenshot() != before
