import shutil
import threading
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from generator.publish.preview.server import open_server
from tests.support import PATIENCE, needs

#: The headless shell is the same engine without the window, and opens a page in half the time.
BROWSERS = "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"
QUIET = [
    "--disable-gpu",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]

#: Each page indexes the whole site for its search as it loads, in a worker. This one does nothing.
IDLE_WORKER = """Object.defineProperty(window, "Worker", {
  get: () => class extends EventTarget { postMessage() {} },
  set: () => {},
})"""

#: Up to this width a page is opened as on a touch phone. A narrow window behaves otherwise.
WIDEST_PHONE = 480

expect.set_options(timeout=1000 * PATIENCE)


@pytest.fixture(scope="package")
def browser():
    with sync_playwright() as playwright:
        hint = "install it, or run '.venv/bin/playwright install chromium'"
        program = needs(*BROWSERS, playwright.chromium.executable_path, hint=hint)
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture(scope="package")
def served(default_site, tmp_path_factory):
    """The address of the site under a sub-path of a local server."""
    root = tmp_path_factory.mktemp("www")
    shutil.copytree(default_site / "html", root / "atlas")
    shutil.copy(default_site / "html/404.html", root)
    (root / "index.html").write_text("another site")
    with open_server(root, 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/atlas/"
        server.shutdown()


@pytest.fixture(scope="package")
def local(default_site):
    """The address of the site as a folder."""
    return Path(default_site, "html").as_uri() + "/"


@pytest.fixture
def visit(browser, served, local):
    """Open a page. Any console error, failed request or request elsewhere fails the test."""
    contexts, troubles = [], []

    def on_console(message):
        if message.type == "error" and "no/such" not in message.location["url"]:
            troubles.append(message.text)

    def on_request(request):
        if not request.url.startswith((served, local, "data:", "blob:")):
            troubles.append(request.url)

    def open_page(address, width=1280, height=800, search=False, **options):
        if width <= WIDEST_PHONE:
            options = {"is_mobile": True, "has_touch": True} | options
        contexts.append(browser.new_context(viewport={"width": width, "height": height}, **options))
        page = contexts[-1].new_page()
        if not search:
            page.add_init_script(IDLE_WORKER)
        page.set_default_timeout(1000 * PATIENCE)
        page.on("console", on_console)
        page.on("request", on_request)
        page.on("pageerror", troubles.append)
        page.goto(address if urlsplit(address).scheme else local + address)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not troubles
