"""Where templates/ and mkdocs.yml are: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
_HOME = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent

TEMPLATES = _HOME / "templates"
MKDOCS_CONFIG = _HOME / "mkdocs.yml"
