"""The program that `launch.py` starts to run MkDocs.

Run this way, MkDocs lets a bug of our extension be reported as one.
"""

import runpy
import sys

# MkDocs would report a failure of this import as a mistake in mkdocs.yml.
import generator.publish.presentation  # noqa: F401


def main(arguments: list[str]) -> int:
    sys.argv = ["mkdocs", *arguments]
    runpy.run_module("mkdocs", run_name="__main__")
    return 0
