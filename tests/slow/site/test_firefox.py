"""The way from an editor to the reader's own GA, in Firefox. Playwright drives only its own build of that."""

import shutil

import pytest

from tests.slow.site.coding import GA_PARTS, LESSON_OF, SOLUTIONS

FIREFOX = shutil.which("firefox") or shutil.which("firefox-esr")
PRESS_AND_WAIT = """
const [box, words, wanted, done] = [document.querySelector(arguments[0]), ...[...arguments].slice(1)];
[...box.querySelectorAll("button")].find((button) => button.textContent === words).click();
setInterval(() => box.textContent.includes(wanted) && done(box.querySelector("[role=status]").textContent), 100);
"""


@pytest.fixture
def firefox(tmp_path):
    marionette = pytest.importorskip("marionette_driver.marionette")
    if not FIREFOX:
        pytest.skip("needs Firefox")
    client = marionette.Marionette(app="fxdesktop", bin=FIREFOX, port=0, headless=True, gecko_log=str(tmp_path / "log"))
    client.start_session()
    client.timeout.script = client.timeout.implicit = 180
    yield client
    client.cleanup()


def test_code_is_typed_stopped_and_checked_and_the_ga_reaches_the_printed_alpha(firefox, address):
    def press(selector, words, wanted):
        return firefox.execute_async_script(PRESS_AND_WAIT, [selector, words, wanted])

    def write(code):
        editor = firefox.find_element("css selector", '[data-name="fuzzy-scores"] [role=textbox]')
        editor.send_keys("\ue009a\ue000" + code)  # Ctrl+A, and then the code

    firefox.navigate(f"{address}notebooks/{LESSON_OF['fuzzy-scores']}.html")
    for name in set(GA_PARTS) - {"fuzzy-scores"}:
        store = "window.localStorage.setItem(arguments[0], arguments[1])"
        firefox.execute_script(store, [f"elsp-teach:code:{name}", SOLUTIONS[name]])
    box = '[data-name="fuzzy-scores"]'
    write("print(6 * 7 * 101)\nwhile True: pass")
    press(box, "Run", "4242")
    press(box, "Stop", "Stopped.")
    write("def fuzzy_scores(x, model): return [each.item() for each in model.evaluate(x)]")
    assert press(box, "Run", "Correct").startswith("✓ Correct")
    assert press(".live", "Run", "below the exact").startswith("your GA α = 0.98")
    assert "This run reaches the printed α" in firefox.find_element("css selector", ".live [role=status]").text
    assert firefox.find_elements("css selector", ".live .tip svg")
