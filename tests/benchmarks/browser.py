"""Python in the browser beside the desktop's, as ratios: python -m tests.benchmarks.browser _site"""

import json
import statistics
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
from playwright.sync_api import sync_playwright

from elsp_teach import exercises, paper
from tests.browser.driving import CHROMIUM, QUIET
from tests.slow.site.coding import GA_PARTS, SCREENS, SOLUTIONS, box_of, open_lesson, store
from tests.slow.site.visiting import serving

REPEATS = 3
FUNCTIONS = dict(
    zip(GA_PARTS, ["cross", "mutate", "next_generation", "select", "fuzzy_scores", "fuzzy_ga"], strict=True)
)
LATER = GA_PARTS[:3]  # the functions of lesson 06
MEASURES = ["first verdict", "later verdicts on three operators", "later verdict on a formula", "own GA, drawn live"]
CLICK_AND_WAIT = """(box, wanted) => new Promise(done => {
    const status = box.querySelector("[role=status]");
    const clicked = performance.now();
    [...box.querySelectorAll("button")].find(button => button.textContent === "Run").click();
    const look = () => status.textContent.includes(wanted) && done((performance.now() - clicked) / 1000);
    new MutationObserver(look).observe(status, {childList: true});
})"""


def seconds(work, *given):
    start = time.perf_counter()
    work(*given)
    return time.perf_counter() - start


def cold_start():
    check = 'from elsp_teach import exercises\nassert exercises.check("tournament", tournament)'
    subprocess.run([sys.executable, "-c", f"import numpy as np\n{SOLUTIONS['tournament']}\n{check}"], check=True)


def on_the_desktop():
    names = {"np": np, "__name__": "__main__"}
    for name in [*GA_PARTS, "lot-sizes"]:
        exec(SOLUTIONS[name], names)

    def own_ga():
        names["my_parts"] = exercises.own_parts(names, *FUNCTIONS.values())
        names["my_parts"].fuzzy_ga(paper.case(88).fuzzy)

    later = sum(seconds(exercises.check, name, names[FUNCTIONS[name]]) for name in LATER)
    quick = seconds(exercises.check, "lot-sizes", names["lot_sizes"])
    return seconds(cold_start), later, quick, seconds(own_ga)


def in_the_browser(playwright, address):
    """A new browser, with nothing in its caches."""
    browser = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
    page = browser.new_page(base_url=address, **SCREENS["laptop"])
    open_lesson(page, "06")
    store(page, {f"code:{name}": SOLUTIONS[name] for name in ["tournament", "lot-sizes", *GA_PARTS]})
    page.reload(wait_until="networkidle")
    first = box_of(page, "tournament").evaluate(CLICK_AND_WAIT, "Correct")
    later = sum(box_of(page, name).evaluate(CLICK_AND_WAIT, "Correct") for name in LATER)
    open_lesson(page, "08")
    page.wait_for_load_state("networkidle")
    box_of(page, "fuzzy-scores").evaluate(CLICK_AND_WAIT, "Correct")
    quick = box_of(page, "lot-sizes").evaluate(CLICK_AND_WAIT, "Correct")
    own_ga = page.locator(".live").evaluate(CLICK_AND_WAIT, "exact")
    browser.close()
    return first, later, quick, own_ga


def main(site):
    files = json.loads((site / "_static" / "python" / "files.json").read_bytes()).values()
    print(f"Python, compressed: {sum(each['bytes'] for each in files) / 1e6:.2f} MB")
    with serving(site) as address, sync_playwright() as playwright:
        rounds = [(on_the_desktop(), in_the_browser(playwright, address)) for _ in range(REPEATS)]
    for place, name in enumerate(MEASURES):
        desktop, browser = (statistics.median(each[side][place] for each in rounds) for side in (0, 1))
        print(f"{name}: {browser:.3f} s against {desktop:.3f} s, or {browser / desktop:.1f} times")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
