"""`serve`."""

from argparse import Namespace
from contextlib import suppress

from generator.commands import output_folder
from generator.errors import InputError
from generator.publish.server import open_server


def run(arguments: Namespace) -> int:
    if not 0 <= arguments.port <= 65535:
        raise InputError(f"there is no port {arguments.port}; choose one from 0 to 65535")
    html = output_folder(arguments.out) / "html"
    with open_server(html, arguments.port) as server, suppress(KeyboardInterrupt):
        print(f"Serving {html} at http://127.0.0.1:{server.server_port}/ until Ctrl-C", flush=True)
        server.serve_forever()
    return 0
