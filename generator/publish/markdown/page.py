"""What a page is: one record, and the template of the same name."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from generator.errors import AtlasError
from generator.publish.markdown.code_hosts import for_code_hosts
from generator.publish.markdown.render import folder, render, subscript
from generator.publish.markdown.template_origins import with_its_place

Context = Mapping[str, object]


class Page(NamedTuple):
    """templates/`name`.md.jinja, which is given `title`, the built `sizes`, and the `context`.

    `files` makes the data files that belong to the page, by their path in site/pages. Pages that
    name the same `work` are made by one worker, which then does that work only once.
    """

    name: str
    title: str
    context: Callable[[tuple[int, ...]], Context] = lambda sizes: {}
    files: Callable[[], dict[str, str]] = dict
    work: str = ""

    def make(self, sizes: tuple[int, ...]) -> dict[str, str]:
        path = f"{self.name}.md"
        text = render(path, page=self.name, title=self.title, sizes=sizes, **self.context(sizes))
        return {path: _stored(path, text), **self.files()}


class SizePage(NamedTuple):
    """templates/size/`name`.md.jinja for each n, which is given `title`, `n` and the `context`.

    In the title, {n} is the number and {sub} its subscript. Nothing on such a page may depend on
    which other n are built.
    """

    name: str
    title: str
    context: Callable[[int], Context] = lambda n: {}

    def titled(self, n: int) -> str:
        return self.title.format(n=n, sub=subscript(n))

    def path(self, n: int) -> str:
        return f"{folder(n)}/{self.name}.md"

    def make(self, n: int) -> dict[str, str]:
        known = {"page": f"{folder(n)}/{self.name}", "title": self.titled(n), "n": n}
        text = render(f"size/{self.name}.md", **known, **self.context(n))
        return {self.path(n): _stored(self.path(n), text)}


def _stored(path: str, text: str) -> str:
    try:
        return for_code_hosts(text)
    except AtlasError as error:  # a formula in a link
        raise AtlasError(with_its_place(f"on the page '{path}', {error}")) from error
