"""Debian's Firefox and WebKit, which Playwright cannot drive.

Both take the commands of WebDriver: WebKit over HTTP, and Firefox over its own Marionette.
"""

import json
import os
import signal
import socket
import subprocess
import urllib.request
from contextlib import contextmanager, suppress

from tests.support import PATIENCE, needs, wait_until

#: For each command of Marionette, its path in WebDriver.
PATHS = {
    "Navigate": "url",
    "SetWindowRect": "window/rect",
    "ExecuteScript": "execute/sync",
    "PerformActions": "actions",
    "ElementClear": "element/{id}/clear",
    "ElementSendKeys": "element/{id}/value",
}


def eventually(attempt, what):
    """The first true result of an attempt, which may also fail to connect or to find a file."""

    def patiently():
        with suppress(OSError):
            return attempt()
        return None

    return wait_until(patiently, 0.1, f"waited in vain for {what}")


@contextmanager
def running(*command, home, **variables):
    env = os.environ | {"HOME": str(home)} | variables
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, env=env, start_new_session=True, **streams) as process:
        try:
            yield process
        finally:
            os.killpg(process.pid, signal.SIGTERM)


@contextmanager
def firefox(folder):
    """Yield a function that sends a command to Firefox, and returns its value."""
    (folder / "user.js").write_text('user_pref("marionette.port", 0);')
    options = "--headless", "--marionette", "--no-remote", "--profile", folder
    with running(needs("firefox-esr", "firefox"), *options, home=folder):
        port = int(eventually((folder / "MarionetteActivePort").read_text, "Firefox"))
        with socket.create_connection(("127.0.0.1", port), PATIENCE) as connection:
            stream = connection.makefile("rb")

            def receive():
                length = b"".join(iter(lambda: stream.read(1) or b":", b":"))
                return json.loads(stream.read(int(length)))

            def send(command, **parameters):
                message = json.dumps([0, 1, f"WebDriver:{command}", parameters]).encode()
                connection.sendall(b"%d:%s" % (len(message), message))
                _, _, error, result = receive()
                assert not error, error["message"]
                return result.get("value")

            receive()  # its greeting
            send("NewSession")
            yield send


@contextmanager
def webkit(folder):
    """The same for WebKit, which needs a display."""
    driver = needs("WebKitWebDriver")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]

    def post(path, parameters):
        address, data = f"http://127.0.0.1:{port}/{path}", json.dumps(parameters).encode()
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(address, data, PATIENCE) as answer:
            return json.load(answer)["value"]

    def send(command, **parameters):
        return post(f"session/{session}/{PATHS[command].format(**parameters)}", parameters)

    screen = "-displayfd", "1", "-screen", "0", "1400x1000x24"
    with running(needs("Xvfb"), *screen, home=folder) as display:
        number = display.stdout.readline().decode().strip()
        with running(driver, f"--port={port}", home=folder, DISPLAY=f":{number}"):
            session = eventually(lambda: post("session", {"capabilities": {}}), "WebKit")
            session = session["sessionId"]
            yield send
