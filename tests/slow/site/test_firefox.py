"""The way from an editor to the reader's own GA, in Firefox. Playwright drives only its own build of that."""

import shutil

import pytest

from tests.slow.site.coding import GA_PARTS, LESSON_OF, SOLUTIONS

FIREFOX = shutil.which("firefox") or shutil.which("firefox-esr")
CONTROL, ENTER = "\ue009", "\ue007"  # as WebDriver writes them
PRESS_AND_WAIT = """
const [box, words, wanted, done] = [document.querySelector(arguments[0]), ...[...arguments].slice(1)];
[...box.querySelectorAll("button")].find((button) => button.textContent === words).click();
const report = () => done(box.querySelector("[role=log]").textContent + box.querySelector("[role=status]").textContent);
setInterval(() => box.querySelector("[role=log]").textContent.includes(wanted) && report(), 100);
setInterval(() => box.querySelector("[role=status]").textContent.includes(wanted) && report(), 100);
setTimeout(report, 170_000);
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
        firefox.execute_script("arguments[0].focus()", [editor])
        keys = firefox.actions.sequence("key", "keyboard")
        keys.key_down(CONTROL).send_keys("a").key_up(CONTROL).pause(300).send_keys(code.replace("\n", ENTER)).perform()

    firefox.navigate(f"{address}notebooks/{LESSON_OF['fuzzy-scores']}.html")
    for name in set(GA_PARTS) - {"fuzzy-scores"}:
        store = "window.localStorage.setItem(arguments[0], arguments[1])"
        firefox.execute_script(store, [f"elsp-teach:code:{name}", SOLUTIONS[name]])
    box = '[data-name="fuzzy-scores"]'
    write("print(6 * 7 * 101)\nwhile True: pass")
    assert press(box, "Run", "4242").startswith("4242")
    assert "Stopped." in press(box, "Stop", "Stopped.")
    write("def fuzzy_scores(x, model): return [each.item() for each in model.evaluate(x)]")
    assert press(box, "Run", "Correct").startswith("✓ Correct")
    assert press(".live", "Run", "below the exact").startswith("your GA α = 0.98")
    assert "This run reaches the printed α" in firefox.find_element("css selector", ".live [role=status]").text
    assert firefox.find_elements("css selector", ".live .tip svg")
