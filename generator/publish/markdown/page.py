"""What a page is: one record, and the template of the same name."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from generator.publish.markdown.code_hosts import for_code_hosts
from generator.publish.markdown.render import render
from generator.publish.markdown.spelling import folder, subscript
from generator.publish.markdown.table_files import File, TableFiles
from generator.publish.markdown.template_origins import with_its_place
from generator.support.errors import AtlasError

Context = Mapping[str, object]


class Page(NamedTuple):
    """A general page, which templates/`name`.md.jinja lays out.

    The template is given `title`, the built `sizes`, the `context`, and in `files` each of the
    page's `tables` by its name. Those get their files, and their entry on the page Columns.
    Pages that name the same `work` are made by one worker, which then does that work only once.
    """

    name: str
    title: str
    context: Callable[[tuple[int, ...]], Context] = lambda sizes: {}
    tables: tuple[TableFiles, ...] = ()
    work: str = ""

    def tables_for(self, sizes: tuple[int, ...]) -> list[TableFiles]:
        """The page's tables. One that runs across n goes on to the largest n that is built."""
        return [
            each._replace(n=max(each.n, *sizes)) if each.table.argument.takes_a_range else each
            for each in self.tables
        ]

    def files(self, sizes: tuple[int, ...]) -> list[File]:
        """The files of the page's tables, with their paths in site/pages."""
        return [file for declared in self.tables_for(sizes) for file in declared.files]

    def make(self, sizes: tuple[int, ...]) -> dict[str, str]:
        """Render the page, and return its Markdown keyed by its path."""
        path, tables = f"{self.name}.md", self.tables_for(sizes)
        known = {"page": self.name, "title": self.title, "files": _ByName(tables)}
        text = render(path, **known, sizes=sizes, **self.context(sizes))
        for declared in tables:
            self._refuse_mistakes(declared, text)
        return {path: _stored(path, text)}

    def _refuse_mistakes(self, declared: TableFiles, text: str) -> None:
        """Refuse a table with a wrong count of its lines, or a file outside data/ or unlinked."""
        name = declared.table.name
        if (listed := sum(1 for _ in declared.table.records(declared.n))) != declared.lines:
            raise AtlasError(
                f"the table '{name}' has {listed} records, but its `lines` gives {declared.lines}"
            )
        for file in declared.files:
            if not file.path.startswith("data/"):
                raise AtlasError(
                    f"the table '{name}' of the page '{self.name}' must have its file in data/, "
                    f"and not at {file.path}"
                )
            if f"]({file.path})" not in text:
                raise AtlasError(
                    f"templates/{self.name}.md.jinja has no link to {file.path}; "
                    f'add {{{{ files["{name}"].links }}}}, or show it with the macro data_table'
                )


class SizePage(NamedTuple):
    """A page for each n, which templates/size/`name`.md.jinja lays out.

    The template is given `title`, `n`, the `context`, and in `files` each of the page's `tables`
    by its name. In the title, {n} is the number and {sub} its subscript. Nothing on such a page may
    depend on which other n are built.
    """

    name: str
    title: str
    context: Callable[[int], Context] = lambda n: {}
    tables: Callable[[int], list[TableFiles]] = lambda n: []

    def titled(self, n: int) -> str:
        return self.title.format(n=n, sub=subscript(n))

    def path(self, n: int) -> str:
        return f"{folder(n)}/{self.name}.md"

    def files(self, n: int) -> list[File]:
        """The files of the page's tables, with their paths in site/pages."""
        files = (file for declared in self.tables(n) for file in declared.files)
        return [file._replace(path=f"{folder(n)}/{file.path}") for file in files]

    def make(self, n: int) -> dict[str, str]:
        """Render the page for n, and return its Markdown keyed by its path."""
        known = {"page": f"{folder(n)}/{self.name}", "title": self.titled(n), "n": n}
        files = _ByName(self.tables(n))
        text = render(f"size/{self.name}.md", **known, files=files, **self.context(n))
        return {self.path(n): _stored(self.path(n), text)}


class _ByName(dict[str, TableFiles]):
    """The tables of a page by their names, with advice for a template that asks for another."""

    def __init__(self, tables: Iterable[TableFiles]) -> None:
        super().__init__({declared.table.name: declared for declared in tables})

    def __missing__(self, name: str) -> TableFiles:
        known = ", ".join(f'files["{each}"]' for each in self) or "none"
        raise AtlasError(f"the `tables` of this page have no '{name}'; they are: {known}")


def _stored(path: str, text: str) -> str:
    try:
        return for_code_hosts(text)
    except AtlasError as error:  # a formula in a link
        raise AtlasError(with_its_place(f"on the page '{path}', {error}")) from error
