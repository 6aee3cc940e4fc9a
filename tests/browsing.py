"""Fixtures for testing a local page in real Chromium."""

import os
import shutil
import threading

import pytest

OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def find_chromium():
    return next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)


@pytest.fixture(scope="session")
def chromium():
    if not find_chromium():
        reason = "The browser tests need chromium, chromium-browser or google-chrome on PATH."
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=OFFLINE)
        yield browser
        browser.close()


@pytest.fixture
def page(chromium):
    """A tab on a small laptop. A script error or a breach of the content security policy fails the test."""
    context = chromium.new_context(viewport={"width": 1280, "height": 680})
    page = context.new_page()
    faults = []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda m: m.type == "error" and "Failed to load" not in m.text and faults.append(m.text))
    yield page
    context.close()
    assert not faults


@pytest.fixture
def serve():
    """Run a LocalServer until the test ends."""
    servers = []

    def serve(server):
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        servers.append(server)
        return server

    yield serve
    for server in servers:
        server.shutdown()
        server.server_close()
