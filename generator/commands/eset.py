"""The command `eset`."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from dataclasses import asdict
from math import factorial

from generator.catalogue import eset_kinds
from generator.commands import add_reading, labelled, reading_choices
from generator.commands.list_files import source_name, text_in
from generator.commands.process import Answer
from generator.questions.eset_reports import EsetReport, report_on
from generator.questions.reading.calls import scope_of_a_set
from generator.questions.reading.lists import items_in_text
from generator.stargraph.esets.covering import Witness
from generator.stargraph.notation import spaced
from generator.support.limits import ESET_KINDS, LARGEST_ESET_FILE

PURPOSE = "test whether a list of permutations is an E-set, and name its kind"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help="the members as lines, a list or a table; - is standard input"
    )
    add_reading(parser)
    parser.add_argument("--json", action="store_true", help="answer in JSON")


def run(arguments: Namespace) -> Answer:
    choices = reading_choices(arguments)
    source, text = source_name(arguments.file), text_in(arguments.file, LARGEST_ESET_FILE)
    report = report_on(items_in_text(text, source, scope_of_a_set(choices)), source)
    in_json = json.dumps(asdict(report), default=str)  # fractions become strings
    return Answer([in_json] if arguments.json else _in_words(report), int(not report.is_eset))


def _in_words(report: EsetReport) -> Iterator[str]:
    n, wanted = report.n, factorial(report.n - 1)
    yield labelled("n", n)
    missed = f"; an E-set has {wanted}" if report.members != wanted else ""
    yield labelled("members", f"{report.members}{missed}")
    yield labelled("E-set", "yes" if report.is_eset else "no")
    if report.witness:
        yield from _witness_in_words(report.witness)
        if report.inverses_form_eset:
            yield labelled(
                "inverses", "they form an E-set; your source may multiply on the other side"
            )
        return
    yield labelled("by weight", f"{spaced(report.distribution or ())}, from the weight 0")
    yield labelled("by first entry", f"{spaced(report.first_entries or ())}, from the entry 1")
    if report.kind:
        which = ", the sets C_i" if report.kind == 1 else ""
        yield labelled("kind", f"{report.kind} of {len(eset_kinds.kinds(n))}{which}")
        yield labelled("symmetries", report.symmetries)
    else:
        yield labelled("kind", f"kinds are known only up to n = {ESET_KINDS.largest}")
    yield labelled("mean weight", report.mean_weight)
    if report.inner_distribution:
        means = " ".join(map(str, report.inner_distribution))
        yield labelled("by distance", f"{means}, around the average member, from the distance 0")


def _witness_in_words(witness: Witness) -> Iterator[str]:
    times = {0: "by no member", 2: "twice"}.get(len(witness.members), "more than twice")
    yield labelled("witness", f"{spaced(witness.vertex)} is covered {times}")
    yield from (labelled("  by", spaced(member)) for member in witness.members)
