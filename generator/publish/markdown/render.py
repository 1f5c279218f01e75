"""Rendering templates with Jinja2. They can call the mathematics, and so compute their examples."""

import traceback
from functools import cache
from math import factorial
from pathlib import Path

import jinja2

from generator.figures import style
from generator.publish.markdown import grids, phrases, sheets
from generator.publish.markdown.spelling import decimal, exact, folder, percent, share, subscript
from generator.questions.location import locate
from generator.stargraph import (
    arcs,
    census,
    distributions,
    notation,
    paths,
    permutations,
    pgl,
    rows,
    spectrum,
    vertex,
)
from generator.support import limits
from generator.support.errors import AtlasError
from generator.support.project_files import PACKAGE, TEMPLATES
from generator.support.ranges import format_range
from generator.tables.definitions import TABLES


def edges_of(n: int) -> int:
    """The number of edges of ST_n."""
    return distributions.summary(n).edges


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    environment.filters.update(
        compact=notation.compact,
        cycles=notation.spaced_cycles,
        decimal=decimal,
        exact=exact,
        grouped="{:,}".format,
        percent=percent,
        share=share,
        span=format_range,
        subscript=subscript,
    )
    modules = arcs, census, distributions, limits, paths, permutations, pgl, rows, spectrum, vertex
    for item in *modules, grids, phrases, sheets, style, edges_of, factorial, folder, locate:
        environment.globals[item.__name__.rpartition(".")[2]] = item
    environment.globals.update(tables=TABLES)
    return environment


def render(template: str, /, **context: object) -> str:
    """Render templates/<template>.jinja with this context, and return the text."""
    name = f"{template}.jinja"
    try:
        return _environment().get_template(name).render(context)
    except (ImportError, MemoryError):
        raise  # no mistake of the template
    except Exception as error:  # a template can raise anything; say where it did
        raise AtlasError(f"template error in {_place(error) or name}: {error}") from error


def _place(error: Exception) -> str:
    """Say where an error arose: in which line of which template.

    If it arose in a call from there, name the line of our Python too.
    """
    place = ""
    for frame in traceback.extract_tb(error.__traceback__):
        if frame.filename.endswith(".jinja"):
            place = template = f"{frame.filename}, line {frame.lineno}"
        elif place and Path(frame.filename).is_relative_to(PACKAGE):
            place = f"{template}, which calls {frame.filename}, line {frame.lineno}"
    return place
