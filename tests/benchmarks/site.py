"""A built site's size, first loads, and time from a key press to a new frame: python -m tests.benchmarks.site _site"""

import gzip
import statistics
import sys
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

from playwright.sync_api import sync_playwright

from tests.browser.driving import CHROMIUM, QUIET

TIMED = """box => {
    window.took = new Promise(done => window.addEventListener("keydown", () => {
        const pressed = performance.now();
        const loaded = () => requestAnimationFrame(() => done(performance.now() - pressed));
        box.querySelector("img").addEventListener("load", loaded, {once: true});
    }, {once: true, capture: true}));
}"""


def first_load(page, lesson):
    """The path of everything that the page asks for."""
    fetched = set()
    page.on("request", lambda request: fetched.add(request.url))
    page.goto(lesson.as_uri())
    page.evaluate("document.fonts.ready.then(() => {})")
    return [Path(url2pathname(urlparse(url).path)) for url in fetched]


def main(site):
    loads, times = [], []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
        for lesson in sorted(site.glob("notebooks/[0-9]*.html")):
            page = browser.new_page(offline=True)
            files = [path.read_bytes() for path in first_load(page, lesson)]
            loads.append((sum(map(len, files)) / 1e6, sum(len(gzip.compress(file)) for file in files) / 1e6))
            for box in page.locator(".frames").all():
                box.evaluate("box => box.scrollIntoView({behavior: 'instant'})")
                page.wait_for_timeout(300)  # a reader has the widget in view before moving it
                slider = box.locator("[type=range]").last
                if not slider.count():  # it has only buttons
                    continue
                there_and_back = ["ArrowRight", "ArrowLeft"][:: 1 if slider.input_value() == "0" else -1]
                for key in there_and_back * 2:
                    box.evaluate(TIMED)
                    slider.press(key)
                    times.append(page.evaluate("window.took"))
            page.close()
    print(f"site: {sum(path.stat().st_size for path in site.rglob('*')) / 1e6:.0f} MB")
    print("largest first load: {:.2f} MB, or {:.2f} MB compressed".format(*max(loads)))
    print(f"new frame: median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
