"""Telling a bug in this program from a failure of its surroundings, and saying where it lies."""

import os
import re
import sys
import traceback
from pathlib import Path

#: The environment variable that, set to 1, makes every failure print its traceback.
TRACEBACK = "STAR_ATLAS_TRACEBACK"

#: How the report of a bug begins.
BUG_REPORT = "a bug in Star Atlas itself"

#: The modules that the dependencies in pyproject.toml provide.
LIBRARIES = frozenset(
    {
        *("filelock", "flint", "fontTools", "jinja2", "latex2mathml", "markdown", "material"),
        *("charset_normalizer", "matplotlib", "mkdocs", "networkx", "numpy", "tqdm", "yaml"),
    }
)

_PACKAGE = Path(__file__).resolve().parent.parent
_FRAME = re.compile(r'^ *File "(?P<file>[^<"][^"]*)", line (?P<line>\d+)', re.MULTILINE)
_NO_MEMORY = re.compile("failed to map segment|allocate memory|paging file", re.IGNORECASE)


def traceback_wanted() -> bool:
    return os.environ.get(TRACEBACK, "") not in ("", "0")


def traceback_text(error: BaseException) -> str:
    """An error's traceback. That of a worker, or of MkDocs, is in its notes and so comes last."""
    return "".join(traceback.format_exception(error))


def explained(error: Exception) -> str:
    """Describe in one line an error that the program did not raise on purpose."""
    if isinstance(error, MemoryError):
        return "out of memory; try a smaller n"
    if isinstance(error, ImportError) and not _is_our_import(error):
        if isinstance(error, ModuleNotFoundError):
            remedy = "use the environment that 'make site' or 'pip install .' sets up"
            return f"this Python lacks the module {error.name}; {remedy}"
        memory = ", perhaps for lack of memory" if _NO_MEMORY.search(str(error)) else ""
        return f"cannot load a library{memory}: {error}"
    what = error.msg if isinstance(error, SyntaxError) else error
    hint = "" if traceback_wanted() else f"; set {TRACEBACK}=1 for the traceback"
    return f"{BUG_REPORT}, in {_place(error)}: {type(error).__name__}: {what}{hint}"


def _place(error: BaseException) -> str:
    """The last line of our own code on the way to the error."""
    ours = [frame for frame in _FRAME.finditer(traceback_text(error)) if _is_ours(frame["file"])]
    return f"{ours[-1]['file']}, line {ours[-1]['line']}" if ours else "an unknown place"


def _is_our_import(error: ImportError) -> bool:
    """Whether a failed import is a bug: our code asks for what no right installation would have."""
    if _NO_MEMORY.search(str(error)) or not _is_ours(_FRAME.findall(traceback_text(error))[-1][0]):
        return False
    return not (isinstance(error, ModuleNotFoundError) and _is_needed(error.name or ""))


def _is_needed(module: str) -> bool:
    """Whether a module is one of our libraries, or a part of the standard one."""
    return module in LIBRARIES or module in sys.stdlib_module_names


def _is_ours(file: str) -> bool:
    return Path(file).resolve().is_relative_to(_PACKAGE)
