"""What mkdocs.yml says, and the names in it as text for a page or a style."""

import re
from functools import cache
from typing import Any

import yaml

from generator.support.errors import AtlasError
from generator.support.project_files import MKDOCS_CONFIG


class _Loader(yaml.BaseLoader):
    """A reader of YAML that runs no code, and takes a value with a tag such as !ENV as unknown."""


_Loader.add_multi_constructor("!", lambda loader, tag, node: None)


def settings() -> dict[str, Any]:
    """The settings of mkdocs.yml itself, without those that it inherits. Each scalar is text."""
    return _parsed(MKDOCS_CONFIG.read_bytes())


@cache
def _parsed(content: bytes) -> dict[str, Any]:
    try:
        found = yaml.load(content, _Loader)
    except yaml.YAMLError as error:
        cause = " ".join(str(error).replace('"<byte string>"', str(MKDOCS_CONFIG)).split())
        remedy = "if a value has a sign such as & or a colon, put it in quotes"
        raise AtlasError(f"the configuration file is no YAML: {cause}; {remedy}") from None
    return found if isinstance(found, dict) else {}


def site_name() -> str:
    if name := _text("site_name"):
        return name
    raise AtlasError(f"{MKDOCS_CONFIG} has no site_name; give the site a name there")


def site_author() -> str:
    return _text("site_author")


def _text(key: str) -> str:
    value = settings().get(key, "")
    if not isinstance(value, str):
        raise AtlasError(f"{key} in {MKDOCS_CONFIG} must be one text; put it in quotes")
    return " ".join(value.split())


def for_markdown(text: str) -> str:
    """Text that Markdown shows as it is.

    >>> for_markdown("*A* & $B$")
    '&#42;A&#42; &#38; &#36;B&#36;'
    """
    return re.sub(r"[][\\`*_<>&#$]", lambda sign: f"&#{ord(sign[0])};", text)


def for_css(text: str) -> str:
    """Text as a string of CSS."""
    return '"{}"'.format(re.sub(r'["\\]', r"\\\g<0>", text))
