"""A change for `diff` to find. As a program, this has daff compare each pair of its arguments."""

import shutil
import subprocess
import sys
from pathlib import Path


def site_with_a_changed_cell_in_each_n(out: Path) -> list[tuple[str, str]]:
    """Commit the pages in `out`, and edit each P_n. Return the path of each before and after."""
    committed = Path(__file__).resolve().parent.parent / "site/pages"
    shutil.copytree(committed, out / "pages")
    identity = "-c user.name=Benchmark -c user.email=benchmark@example.org"
    for call in "init -q", "add pages", f"{identity} commit -qm Start":
        subprocess.run(["git", *call.split()], cwd=out, check=True)
    pairs = []
    for path in sorted(out.glob("pages/n*/table-p.csv")):
        path.write_bytes(path.read_bytes().removesuffix(b"\n") + b"1\n")
        pairs.append((str(committed / path.relative_to(out / "pages")), str(path)))
    return pairs


if __name__ == "__main__":
    import daff

    for old, new in zip(sys.argv[1::2], sys.argv[2::2], strict=True):
        daff.Coopy().run(["diff", "--id", "index", old, new])
