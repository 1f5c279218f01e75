"""The auditor reads the finished drawings, and finds what is planted in them."""

import re

import pytest

from generator.audit import files
from generator.audit.files import drawings
from generator.figures.layout import DRAWINGS
from generator.publish.figure_files import content
from generator.support import limits
from tests.audit.auditing import audit
from tests.mutations import plant
from tests.support import sampled

TREES, LEVELS = "figures.layout.trees", "figures.layout.levels"
STORY = "figures.layout.story"
#: The drawing, the change in the code, and a part of what the auditor must say.
MUTATIONS = {
    "c for n + 1": (
        "n04/lambda",
        TREES,
        "cardinality(index, n)",
        "cardinality(index, n + 1)",
        "3, 24",
    ),
    "thread names its tail": (
        "n06/gamma",
        TREES,
        "compact(arc.head)",
        "compact(arc.tail)",
        "÷2→35",
    ),
    "ell": ("n05/index", TREES, "length(arc.tail)", "length(arc.head)", "0 to 1 •2"),
    "levels": ("n04/quotient", LEVELS, "ω={weight}", "ω={weight + 1}", "at ω=1"),
    "sigma": (
        "n06/unpruned",
        TREES,
        "representative(index)",
        "representative(vertex.canonical(index))",
        "355",
    ),
    "no threads": (
        "n07/gamma",
        TREES,
        "    _add_threads(scene, n, lanes, rects, look)\n",
        "",
        "lacks 'dashed",
    ),
    "thread to the wrong box": (
        "n07/gamma",
        TREES,
        "head.y + apart *",
        "head.y - 76 + apart *",
        "dashed arc 35",
    ),
    "the wrong copy is tinted": (
        "figures/story-7",
        STORY,
        "canonical(box.string) != box.string",
        "box.name == '255'",
        "lacks 'tree 1: box 355 at column 5, tinted",
    ),
    "a title over the wrong tree": (
        "figures/story-6",
        STORY,
        'f"pruned: Λ',
        'f"threaded: Γ',
        "wrongly shows 'tree 2: title threaded",
    ),
    "one letter": ("n07/unpruned", TREES, "Label(letter(number)", "Label(letter(0)", "one letter"),
    "shading": ("n05/lambda", TREES, "last_step(index))", "depth(index))", "shaded box"),
    "reversed": ("n04/quotient", LEVELS, "Wire((start, end)", "Wire((end, start)", "1 to 0"),
    "splits look vertical": (
        "n05/quotient",
        LEVELS,
        "STROKES[kind]",
        "STROKES['vertical']",
        "bold arc",
    ),
    "E-set": ("figures/eset-4", LEVELS, 'f"C{sigma[0]}"', 'f"C{sigma[1]}"', "1234 | C2"),
    "missing edges": (
        "figures/class-4",
        LEVELS,
        "range(2, n + 1)",
        "range(2, n)",
        "lacks 'thin arc",
    ),
    "blank outline": (
        "n12/outline",
        "figures.layout.outlines",
        "fill(vertex.last_step(index))",
        "fill(vertex.last_step(index) or index[-1] == 11)",
        "lacks 'shaded box bb",
    ),
    "text out of place": (
        "n04/gamma",
        "figures.output.inline_svg",
        r'x="\1" y="\2"',
        r'x="\2" y="\1"',
        "lacks 'box",
    ),
}


def faults_of(folder, name, change=lambda svg: svg):
    return "\n".join(map(str, audit(folder, name, change(content(name).decode()))))


@pytest.mark.parametrize("name", DRAWINGS)
def test_the_auditor_knows_every_drawing(name):
    assert files.covers(f"n04/{name}.svg"), f"add what {name} must show to {drawings.__file__}"


@pytest.mark.parametrize("name", sampled(DRAWINGS, "quotient", "class", "strings", "story"))
def test_every_drawing_is_audited_and_true_at_its_largest(name, tmp_path):
    n = (dict.fromkeys([*drawings.STARS, "folded"], 4) | dict.fromkeys(drawings.CYCLES, 5)).get(
        name
    ) or limits.DRAWN.get(name, {"outline": 16, "threads": 16, "story": 9, "rule": 6}.get(name, 8))
    assert files.covers(f"n{n:02}/{name}.svg"), f"add what {name} must show to {drawings.__file__}"
    assert faults_of(tmp_path, f"n{n:02}/{name}.svg") == ""


@pytest.mark.parametrize("mutation", MUTATIONS)
def test_a_mutation_of_the_code(mutation, tmp_path, monkeypatch):
    name, *change, said = MUTATIONS[mutation]
    plant(monkeypatch, *change)
    assert said in faults_of(tmp_path, f"{name}.svg")


@pytest.mark.parametrize(
    ("pattern", "new", "said"),
    [
        (">53214<", ">53241<", "wrongly shows 'box 24 | 5, 60 | 53241"),
        ("<text[^>]*>×3</text>", "", "lacks 'thin arc"),
        ("(<text[^>]*>×3</text>)", r"\1\1", "×3 ×3"),
        ('<path d="', '<path d="M 20 200 L 60 200 L 60 230 L 20 230 z ', "box ?"),
        ('fill="#1c2333"( x=[^>]*>24<)', r'fill="none"\1', "lacks 'box 24"),
        ("<g>", '<g transform="scale(2)">', "uses the attribute transform"),
        ('(?s)<g aria-hidden.*(<g class="vertices")', r"\1", "lacks 'shaded box 0"),
        ("</svg>", "", "cannot be read as a drawing"),
    ],
)
def test_a_fault_in_the_file(pattern, new, said, tmp_path):
    assert said in faults_of(
        tmp_path, "n06/gamma.svg", lambda svg: re.sub(pattern, new, svg, count=1)
    )
