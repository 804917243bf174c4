"""Serve a built site, and open its pages."""

import contextlib
import functools
import http.server
import sys
import threading

from tests.samples import ROOT

BUILD = [sys.executable, ROOT / "tools" / "build_site.py"]


class Quiet(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@contextlib.contextmanager
def serving(site):
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Quiet, directory=site)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def open_page(page, name):
    page.goto(f"{name}.html")
    page.evaluate("document.fonts.ready.then(() => new Promise(requestAnimationFrame))")
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"], name
