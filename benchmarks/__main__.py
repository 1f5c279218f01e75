"""Print a table of times, from which docs/performance.md takes its figures.

Name groups to run only those.
"""

import platform
import random
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from importlib.util import find_spec
from itertools import chain, islice
from pathlib import Path

from benchmarks.baselines import TIME_CAP
from benchmarks.measure import ROOT, Run, python
from benchmarks.previewing import previewing
from benchmarks.refusals import REFUSED
from benchmarks.reviewing import site_with_a_changed_cell_in_each_n
from generator import pgl_eset
from generator.stargraph.notation import spaced
from generator.support.limits import LARGEST_AVOID_FILE, LARGEST_ESET_FILE
from generator.support.workers import processors
from generator.tables.definitions import TABLES


def atlas(*arguments: object) -> Run:
    return python("-m", "generator", *map(str, arguments))


def baseline(name: str, n: int, *more: str) -> Run:
    return python("-m", "benchmarks.baselines", name, str(n), *more, times_itself=True)


def best(times: int, *measures: Callable[[], Run]) -> list[Run]:
    """The fastest run of each. They take turns, so a busy spell slows them all alike."""
    rounds = [[measure() for measure in measures] for _ in range(times)]
    return [min(runs) for runs in zip(*rounds, strict=True)]


def report(work: str, run: Run, against: str, result: str, target: str = "") -> None:
    memory = f"{run.megabytes:.0f} MB" if run.megabytes else ""
    cells = work, f"{run.seconds:.3g} s", memory, against, result, target
    print(f"| {' | '.join(cells)} |", flush=True)


def faster(work: str, run: Run, name: str, other: Run, target: str = "") -> None:
    against = f"{name}: {other.seconds:.3g} s, {other.megabytes:.0f} MB"
    report(work, run, against, f"{other.seconds / run.seconds:,.0f}× faster", target)


def relative(work: str, run: Run, name: str, other: Run, target: str = "") -> None:
    ratio = f"{run.seconds / other.seconds:.2f}×"
    report(work, run, f"{name}: {other.seconds:.3g} s", ratio, target)


def digits_of_the_table(n: int) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        atlas("table", "distribution", n, "-o", path := Path(scratch, "table.csv"))
        with path.open("rb") as lines:
            return sum(len(line.translate(None, b",\n")) for line in islice(lines, 1, None))


def digits_of_the_row(n: int) -> int:
    """Another process counts them, since each later child would inherit the peak memory of this."""
    code = f"print(sum(len(str(each)) for each in stirling_row({n}).coeffs()))"
    call = sys.executable, "-c", f"from benchmarks.baselines import stirling_row; {code}"
    return int(subprocess.check_output(call, cwd=ROOT))


def distribution() -> None:
    rivals = [(2000, "recurrence", "plain recurrence"), (9, "networkx_search", "NetworkX search")]
    if find_spec("cayleypy"):
        rivals.append((10, "cayleypy_search", "CayleyPy search"))
    for n, name, label in rivals:
        target = "≥ 10×" if name == "recurrence" else ""
        ours, theirs = best(
            3 if target else 1, partial(baseline, "atlas", n), partial(baseline, name, n)
        )
        faster(f"`weight_distribution({n})`", ours, label, theirs, target)
    ours, floor = best(
        3,
        lambda: atlas("table", "distribution", 5000, "--format", "csv"),
        lambda: baseline("rising_product", 5000),
    )
    scale = digits_of_the_table(5000) / digits_of_the_row(5000)
    relative(
        "`table distribution 5000 --format csv`",
        ours,
        f"as many digits of Stirling numbers, {scale:.1f} rows",
        floor._replace(seconds=floor.seconds * scale),
        "≤ 1.2×",
    )
    run = atlas("table", "distribution", 10_000, "--format", "csv")
    report("`table distribution 10000 --format csv`", run, "", "", "under 4 GB")


def formulas() -> None:
    (far,) = best(3, lambda: baseline("atlas_count", 10**9, "1000"))
    report("`weight_count(10**9, 1000)`", far, "", "", "under 1 s and 200 MB")
    (one,) = best(3, lambda: baseline("atlas_count", 10_000, "50"))
    whole = baseline("atlas", 10_000)
    faster("`weight_count(10_000, 50)`", one, "the whole distribution", whole, "≥ 1,000×")
    summary, plain = best(
        3,
        lambda: atlas("table", "summary", 1000, "--format", "csv"),
        lambda: baseline("recurrence", 1000),
    )
    relative("`table summary 1000 --format csv`", summary, "plain recurrence", plain, "≤ 4×")
    for name, n in ("triangle", 200), ("polynomials", 1000), ("tree-sizes", 1000):
        report(
            f"`table {name} {n} --format csv`", atlas("table", name, n, "--format", "csv"), "", ""
        )


def spectrum() -> None:
    (ours,) = best(3, lambda: baseline("atlas_spectrum", 50))
    faster(
        "`spectrum(50)`", ours, "sum over partitions", baseline("partition_sum", 50), "≥ 10,000×"
    )
    report("`spectrum(10000)`", baseline("atlas_spectrum", 10_000), "", "")
    run = atlas("table", "spectrum", 10_000, "--format", "csv")
    report("`table spectrum 10000 --format csv`", run, "", "")


def routes() -> None:
    work = "`shortest_route`, n = {}, {}".format
    easy, guided, half = best(
        3,
        lambda: baseline("atlas_route", 100, "round_the_start"),
        lambda: baseline("a_star", 100, "round_the_start"),
        lambda: baseline("atlas_route", 50, "round_the_start"),
    )
    label = work(100, "98 neighbours of the start failed")
    relative(label, easy, "A*, with no count", guided, "≤ 3×")
    relative(label, easy, "n = 50 with 48", half, "≤ 12×")
    hard, guided = (baseline(name, 100, "round_the_goal") for name in ("atlas_route", "a_star"))
    rival = "A*, which gave up" if guided.seconds >= TIME_CAP else "A*, with no count"
    relative(work(100, "98 neighbours of the goal failed"), hard, rival, guided)
    for n, pattern, label in [
        (100, "cut_off", "the goal cut off"),
        (100, "round_both_ends", "200 failed round both ends"),
        (100, "between_the_ends", "200 failed round the goal and between the ends"),
        (6, "corridor", "200 failed along a winding corridor"),
        (100, "links_between_the_ends", "200 failed links round the goal and between the ends"),
        (6, "corridor_of_links", "200 failed links along a winding corridor"),
    ]:
        report(work(n, label), baseline("atlas_route", n, pattern), "", "", "under 60 s and 1 GB")


def shuffling() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        deck, build = best(
            2,
            lambda: atlas("table", "shuffle", 52, "--steps", 500),
            lambda: atlas("build", "--out", tempfile.mkdtemp(dir=scratch)),
        )
    relative("`table shuffle 52 --steps 500`", deck, "`build`", build, "≤ 0.5×")
    largest = atlas("table", "shuffle", 60, "--steps", 1000)
    report("`table shuffle 60 --steps 1000`", largest, "", "", "under 60 s and 1 GB")
    ours, exact = (baseline(name, 30, "200") for name in ("atlas_shuffle", "quotient_walk"))
    faster("`shuffle_distances(30, 200)`", ours, "exact walk on Q₃₀", exact)


def esets() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        eight, nine = Path(scratch, "8.csv"), Path(scratch, "9.txt")
        atlas("table", "eset", 8, "--kind", 1710, "-o", eight)
        with nine.open("w") as file:
            file.writelines(f"{spaced(member)}\n" for member in pgl_eset(9))
        small, large = best(3, lambda: atlas("eset", eight), lambda: atlas("eset", nine))
    report(
        "`eset` on 5,040 lines at n = 8, with its kind and distances", small, "", "", "under 3 s"
    )
    report("`eset` on 40,320 lines at n = 9", large, "", "", "under 10 s and 500 MB")
    (weights,) = best(3, lambda: atlas("table", "eset-weights", 8))
    report("`table eset-weights 8`", weights, "", "", "under 3 s and 300 MB")
    both = atlas("verify", "--n", 2, "--esets")
    report("`verify --n 2 --esets`, with all kinds of ST_8", both, "", "", "under 60 s and 1 GB")


def reading() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch, "list.txt")
        file.write_text("".join(f"{spaced(member)}\n" for member in pgl_eset(8)))
        (lines,) = best(5, lambda: baseline("atlas_reading", 8, str(file)))
        report("reading 5,040 lines at n = 8", lines, "", "", "≤ 0.25 s")
        for name in REFUSED:
            for size, call in [
                (LARGEST_AVOID_FILE, ("route", "987654321", "897654321", "--avoid-file")),
                (LARGEST_ESET_FILE, ("eset",)),
            ]:
                python("-m", "benchmarks.refusals", name, str(size), str(file))
                run = python("-m", "generator", *call, str(file), status=2)
                report(f"`{call[0]}` refusing {name}", run, "", "", "under 2 s and 300 MB")


def tables() -> None:
    forty, sympy = best(
        5,
        lambda: atlas("table", "vertices", 40, "--format", "csv"),
        lambda: baseline("sympy_partitions", 40),
    )
    relative("`table vertices 40 --format csv`", forty, "SymPy's partitions", sympy, "≤ 6×")
    for name in "vertices", "p", "arcs":
        formats = (partial(atlas, "table", name, 36, "--format", each) for each in ("json", "csv"))
        json, csv = best(3, *formats)
        relative(f"`table {name} 36 --format json`", json, "as CSV", csv, "≤ 3×")
    scale = TABLES["vertices"].lines(60) / TABLES["vertices"].lines(40)
    for name in "csv", "text":
        small = forty if name == "csv" else atlas("table", "vertices", 40)
        relative(
            f"`table vertices 60 --format {name}`",
            atlas("table", "vertices", 60, "--format", name),
            "as many lines at the pace of n = 40",
            small._replace(seconds=small.seconds * scale),
            "≤ 2×, under 200 MB",
        )


def figures() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        (chart,) = best(3, lambda: atlas("figure", "permutations", 1000, "-o", f"{scratch}/a.pdf"))
    report("`figure permutations 1000`, as PDF", chart, "", "", "under 3 s")


def site() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder, out = Path(scratch), Path(scratch, "site")
        shutil.copy(ROOT / "mkdocs.yml", folder)

        def from_nothing(*options: str) -> Run:
            shutil.rmtree(out, ignore_errors=True)
            return atlas("build", "--out", out, *options)

        build, mkdocs, check = best(
            5,
            from_nothing,
            lambda: python("-m", "mkdocs", "build", "--strict", cwd=folder),
            lambda: atlas("check", "--out", out),
        )
        relative("`build`", build, "`mkdocs build` alone", mkdocs, "≤ 2.3×, aiming at 2×")
        relative("`check`", check, "`build`", build, "≤ 0.2×")
        large = from_nothing("--n", "2..30")
        relative("`build --n 2..30`", large, "`build`", build, "≤ 8×, under 2 GB")
        page = max(path.stat().st_size for path in out.rglob("*.html"))
        print(f"| its largest HTML page | | | | {page / 1e6:.2f} MB | ≤ 2 MB |")


def review() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch, "site")
        files = site_with_a_changed_cell_in_each_n(out)

        def file_by_file() -> Run:  # as git calls a diff driver
            runs = [python("-m", "benchmarks.reviewing", *pair) for pair in files]
            return Run(sum(run.seconds for run in runs), max(run.megabytes for run in runs))

        ours, theirs, in_one_process, build = best(
            5,
            lambda: atlas("diff", "--out", out),
            file_by_file,
            lambda: python("-m", "benchmarks.reviewing", *chain.from_iterable(files)),
            lambda: atlas("build", "--out", tempfile.mkdtemp(dir=scratch)),
        )
    work = "`diff`, with a changed cell in each n"
    relative(work, ours, "`build`", build, "≤ 0.25×")
    relative(work, ours, "a call of daff for each changed file", theirs, "≤ 0.5×")
    relative(work, ours, "daff's library on those files, in one process", in_one_process)


def watch() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        (build,) = best(3, lambda: atlas("build", "--out", tempfile.mkdtemp(dir=scratch)))
        with previewing(Path(scratch, "project")) as shown_after:
            for source, address, target in [
                ("network.md.jinja", "network.html", "≤ 0.33×"),
                ("notes.md.jinja", "notes.html", "≤ 0.33×"),
                ("esets.md.jinja", "esets.html", "≤ 0.33×"),
                ("size/lambda.md.jinja", "n12/lambda.html", "≤ 0.33×"),
                ("assets/atlas.css", "assets/atlas.css", "at once"),
            ]:
                (edit,) = best(3, partial(shown_after, source, address))
                relative(f"`serve --watch`, an edit to `{source}`", edit, "`build`", build, target)


def start() -> None:
    def shuffled(n: int) -> Callable[[], Run]:
        text = " ".join(map(str, random.Random(n).sample(range(1, n + 1), n)))
        return lambda: atlas("locate", text)

    bare, usage, small, quarter, full = best(
        10,
        lambda: python("-c", "pass"),
        lambda: atlas("--help"),
        lambda: atlas("locate", "53214"),
        shuffled(2500),
        shuffled(10_000),
    )
    relative("`--help`", usage, "`python -c pass`", bare, "≤ 10×")
    relative("`locate 53214`", small, "`python -c pass`", bare, "≤ 10×")
    relative("`locate`, 10,000 entries", full, "2,500 entries", quarter, "about 4× at most")
    long, short = best(3, *(partial(baseline, "refusal", n) for n in (400_000, 100_000)))
    relative('refusing `"a." * 400000`', long, "a quarter of it", short, "about 4× at most")


def verify() -> None:
    report("`verify --n 10`", atlas("verify", "--n", 10), "", "", "under 1 GB")


def tests() -> None:
    report("`make quick`", python("-m", "pytest", "-n", "auto", "-m", "quick"), "", "", "≤ 30 s")


def main(names: list[str]) -> None:
    of_mathematics = distribution, formulas, spectrum, routes, shuffling, esets
    every = *of_mathematics, reading, tables, figures, site, review, watch, start, verify, tests
    groups = {group.__name__: group for group in every}
    if unknown := set(names) - groups.keys():
        raise SystemExit(f"no group {min(unknown)}; choose from {', '.join(groups)}")
    print(f"Python {platform.python_version()}, {platform.machine()}, {processors()} cores\n")
    print("| work | time | peak memory | against | result | target |")
    print("| --- | --: | --: | --- | --: | --- |")
    for name in names or groups:
        groups[name]()


if __name__ == "__main__":
    main(sys.argv[1:])
