"""`serve --watch`, running on a project that the test edits."""

import json
import re
import urllib.error
import urllib.request
from contextlib import contextmanager

from tests.support import start_in_front, wait_until

_open = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
#: Seconds between requests. Asking more often takes the core that the preview needs.
PAUSE = 0.1


class Preview:
    def __init__(self, process):
        self.process = process
        self.greeting = "".join(process.stdout.readline() for _ in range(3))
        self.address = re.search(r"http://127\.0\.0\.1:\d+/", self.greeting)[0]

    def get(self, name):
        try:
            return _open(self.address + name).read().decode()
        except urllib.error.HTTPError as missing:
            return f"{missing.code} {missing.read().decode()}"

    def state(self, page="/"):
        return json.loads(self.get(f"__preview__/state?page={page}"))

    def wait_for(self, text, name):
        wait_until(lambda: text in self.get(name), PAUSE)

    def wait_until_current(self):
        wait_until(lambda: self.state()["note"] == "", PAUSE)

    def wait_for_failure(self, text):
        wait_until(lambda: (state := self.state())["failed"] and text in state["note"], PAUSE)


@contextmanager
def watching(project, scratch):
    scratch.mkdir()
    env = {"TMPDIR": str(scratch), "TEMP": str(scratch)}
    process = start_in_front(
        "serve", "--watch", "--n", "2..3", "--port", 0, project=project, env=env
    )
    try:
        preview = Preview(process)
        preview.wait_until_current()
        yield preview
    finally:
        process.terminate()
        process.wait(60)
