"""`\\$` is a dollar that starts and ends no formula, as on GitHub."""

import re

from markdown import Markdown
from markdown.inlinepatterns import InlineProcessor

from generator.publish.presentation.site_page import SitePage


class EscapedDollar(InlineProcessor):
    """Turns an escaped dollar into a plain one.

    It runs after Markdown's own escapes, which have taken each backslash that is escaped.
    """

    def __init__(self, md: Markdown, page: SitePage) -> None:
        super().__init__(r"\\\$", md)

    def handleMatch(  # type: ignore[override]  # noqa: N802
        self, m: re.Match[str], data: str
    ) -> tuple[str, int, int]:
        return "$", m.start(), m.end()
