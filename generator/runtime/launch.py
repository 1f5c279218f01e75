"""Run a module of this copy of the generator, installed or not: `python -P launch.py MODULE …`.

The package is loaded from where this file is, and nothing is added to the module path. The folder
above the package can be site-packages, which must not come before the standard library.
"""

import importlib
import sys
from importlib.machinery import PathFinder
from importlib.util import module_from_spec
from pathlib import Path


def _load_the_package() -> None:
    spec = PathFinder.find_spec("generator", [str(Path(__file__).resolve().parents[2])])
    if not (spec and spec.loader):
        raise ModuleNotFoundError(f"{__file__} is not in the package generator")
    sys.modules["generator"] = module_from_spec(spec)
    spec.loader.exec_module(sys.modules["generator"])


# A worker that is spawned runs this file again under another name, and needs the package too.
if "generator" not in sys.modules:
    _load_the_package()

if __name__ == "__main__":
    from generator.runtime.process import guarded

    sys.exit(guarded(lambda: importlib.import_module(sys.argv[1]).main(sys.argv[2:])))
