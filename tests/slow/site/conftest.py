"""Build the site, with warnings as errors, and open it in Chromium. SITE may name a site that is already built."""

import os
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from tests.browser.driving import CHROMIUM, QUIET
from tests.slow.site.coding import SCREENS
from tests.slow.site.visiting import BUILD, serving


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    if built := os.environ.get("SITE"):
        return Path(built).resolve()
    folder = tmp_path_factory.mktemp("site")
    subprocess.run([*BUILD, folder], check=True)
    return folder


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM:
        pytest.skip("needs Chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture(scope="session")
def address(site):
    """The site on a plain static server, which sends no special headers."""
    with serving(site) as served:
        yield served


@pytest.fixture(scope="module")
def phone(address, browser):
    """A page of a phone's width, which can reach only the site's server."""
    page = browser.new_page(viewport={"width": 375, "height": 700}, base_url=address, has_touch=True)
    page.route(lambda url: not url.startswith(address), lambda route: route.abort())
    return page


@pytest.fixture(scope="module")
def laptop(site, browser):
    """It reads the site's files, with no server and no network."""
    return browser.new_page(viewport={"width": 1280, "height": 800}, base_url=f"{site.as_uri()}/", offline=True)


@pytest.fixture(params=["disk", "server"])
def visitor(request, site, address, browser):
    """A browser that has stored nothing yet. Its pages share their storage, as tabs do."""
    root = f"{site.as_uri()}/" if request.param == "disk" else address
    with browser.new_context(viewport={"width": 1366, "height": 800}, base_url=root) as context:
        yield context


@pytest.fixture
def new_device(address, browser):
    """Makes a page with empty storage. It must send nothing, fetch only from the site, and have no script fail."""
    contexts, faults = [], []

    def note(request):
        if request.method != "GET" or not request.url.startswith((address, "blob:", "data:")):
            faults.append(request.url)

    def make(screen="laptop"):
        context = browser.new_context(base_url=address, **SCREENS[screen])
        context.on("request", note)
        context.on("weberror", lambda error: faults.append(str(error.error)))
        contexts.append(context)
        return context.new_page()

    yield make
    for context in contexts:
        context.close()
    assert faults == []
