"""Lists of failures with slips in them, and the nodes that a reading of one has lost.

This finds the nodes of a text by itself: it knows how it spelt each one.
"""

import re

from hypothesis import strategies as st

from tests import brute

ENDS = "54321", "45321"
SPELLINGS = (
    lambda node: "".join(map(str, node)),
    lambda node: "".join("abcde"[entry - 1] for entry in node),
    lambda node: str(list(node)),
)

#: A header, how a row is written, and what joins the rows. Each row is given two adjacent nodes.
LAYOUTS = [
    ("", "{0}", "\n"),
    ("", "{0} {1}", "\n"),
    ("", "{0}, {1}", ", "),
    ("", "{0} {1} {{'color': '#ff0000'}}", "\n"),
    ("", "{0}: {1}", "\n"),
    ("[", "('{0}', '{1}')", ", "),
    ("list(", "a={0}, {1}", ", "),
    ("[", '{{"source": "{0}", "target": "{1}"}}', ",\n"),
    ("", '{{"source": "{0}", "target": "{1}"}}', "\n"),
    ("", '{{"node": "{0}", "spare": "{1}"}}', "\n"),
    ('{"failed": [', '"{0}"', ", "),
    ("Down today\n", "{0} # fan", "\n"),
    ("id,node\n", '"{0}","{1}"', "\n"),
    ("id,node,reason\n", '7,"{0}",fan', "\n"),
    ("node;spare\n", "{0};{1}", "\n"),
    ("Source,Target,Type\n", '"{0}","{1}",Directed', "\n"),
]
CLOSERS = {"[": "]", "list(": ")", '{"failed": [': "]}"}
SPLINTERS = ["", "", "\n", *" ,;\t\"'{}[]():=#", '{"a": ', "x=", "{}"]

#: The data of an edge: an object that follows two nodes on their line.
NODE = r"(?:\b[1-5a-e]{5}\b|\[[1-5](?:, [1-5]){4}\])"
DATA = re.compile(rf"({NODE}[^\n{{}}]*{NODE}[^\n{{}}]*)\{{['\"][^{{}}]*\}}")


@st.composite
def mangled_texts(draw):
    """A text in one layout, with some rows in another and some slips, and the nodes in it."""
    spell = draw(st.sampled_from(SPELLINGS))
    head, row, joint = draw(st.sampled_from(LAYOUTS))
    nodes, rows = {}, []
    for _ in range(draw(st.integers(1, 4))):
        tail = tuple(draw(st.permutations(range(1, 6))))
        link = tail, brute.swap(tail, draw(st.integers(2, 5)))
        nodes |= {spell(node): node for node in link}
        other = draw(st.sampled_from(LAYOUTS))[1]
        rows.append(draw(st.sampled_from([row, row, row, other])).format(*map(spell, link)))
    text = head + joint.join(rows) + CLOSERS.get(head, "")
    for _ in range(draw(st.integers(0, 2))):
        place = draw(st.integers(0, len(text)))
        rest = text[place + draw(st.integers(0, 1)) :]
        text = text[:place] + draw(st.sampled_from(SPLINTERS)) + rest
    return text, nodes


def lost_nodes(text, nodes, failed, notes, are_links):
    """The nodes of a text, outside comments and data, that neither failed nor are in a note."""
    said = " ".join(notes)
    if ", and more" in said or "as one node" in said:  # such a note names a line, and no nodes
        return []
    text = re.sub(r"""("[^"\n]*"|'[^'\n]*')|#.*""", r"\1", text)
    text = DATA.sub(r"\1", text) if are_links else text
    present = [each for each in nodes if re.search(rf"(?<!\w){re.escape(each)}(?!\w)", text)]
    assert failed or not present, "a text with a node yields no item"
    return [each for each in present if nodes[each] not in failed and each not in said]
