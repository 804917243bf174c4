"""Serve a built site, and open its pages."""

import contextlib
import functools
import http.server
import sys
import threading

from bs4 import BeautifulSoup

from tests.lessons.reading import LESSONS
from tests.samples import ROOT

BUILD = [sys.executable, ROOT / "tools" / "build_site.py"]
PAGES = [
    *[
        "index",
        "README",
        "CHANGELOG",
        "lectures",
        "reference",
        "data/README",
        "notebooks/practice",
        "notebooks/project",
    ],
    *(f"notebooks/{lesson}" for lesson in LESSONS),
    *(f"docs/{path.stem}" for path in sorted(ROOT.glob("docs/*.md"))),
]


class Quiet(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@contextlib.contextmanager
def serving(site):
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Quiet, directory=site)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def html_of(site, name):
    return BeautifulSoup((site / f"{name}.html").read_text(encoding="utf-8"), "html.parser")


def unfold(page):
    page.locator("article details").evaluate_all("all => all.forEach(fold => (fold.open = true))")
    page.evaluate("new Promise(done => setTimeout(() => document.fonts.ready.then(() => requestAnimationFrame(done))))")


def open_page(page, name):
    assert page.goto(f"{name}.html").ok, name
    page.evaluate("document.fonts.ready.then(() => new Promise(requestAnimationFrame))")
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"], name
