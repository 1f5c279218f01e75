"""`mkdocs`, as `launch.py` runs it, so that a bug of our extension is reported as one."""

import runpy
import sys

# MkDocs would report a failure of this import as a mistake in mkdocs.yml.
import generator.publish.presentation  # noqa: F401


def main(arguments: list[str]) -> int:
    sys.argv = ["mkdocs", *arguments]
    runpy.run_module("mkdocs", run_name="__main__")
    return 0
