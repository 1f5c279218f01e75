"""Lists that are written in many forms and then mangled, each with the items that it was given."""

from tests import brute

ENDS = "54321", "45321"


def joined(node, between):
    return between.join(map(str, node))


def cycles(node, between):
    found, seen = [], set()
    for entry in node:
        cycle = []
        while entry not in seen:
            seen.add(entry)
            cycle.append(entry)
            entry = node[entry - 1]
        if cycle[1:]:
            least = cycle.index(min(cycle))
            found.append(f"({joined(cycle[least:] + cycle[:least], between)})")
    return "".join(sorted(found)) or "()"


IMAGES = [
    lambda node: joined(node, ""),
    lambda node: joined(node, " "),
    lambda node: joined(node, ","),
    lambda node: joined((entry - 1 for entry in node), " "),
    lambda node: joined(("abcde"[entry - 1] for entry in node), ""),
    lambda node: str(list(node)),
    lambda node: f"array({list(node)})",
]
#: A slip in these can give another permutation, as a slip in a list of images cannot.
ROUND = [lambda node: cycles(node, " "), lambda node: cycles(node, ","), str]

#: What opens the list, how a row is written, what joins the rows, and what closes the list.
OF_NODES = [
    ("", "{0}", "\n", ""),
    ("", "{0}", "; ", ""),
    ("", '"{0}"', ",", ""),
    ("[", "{0}", ", ", "]"),
    ("[", '"{0}"', ",\n ", "]"),
    ("Down today\n", "{0}", "\n", ""),
    ("", '{k},"{0}"', "\n", ""),
    ("id,node\n", '{k},"{0}"', "\n", ""),
    ("Week 12\nwhy;Node;hours\n", "fan;{0};2.5", "\n", ""),
    ("host\tnode\n", "sw{k}\t{0}", "\n", ""),
    ("", '{{"node": "{0}", "why": "fan"}}', "\n", ""),
    ('{"failed": [', '"{0}"', ", ", "]}"),
]
OF_LINKS = [
    ("", "{0} {1}", "\n", ""),
    ("", "{0} - {1}", "; ", ""),
    ("", "{0} {1} {{'color': '#ff0000'}}", "\n", ""),
    ("[", "('{0}', '{1}')", ", ", "]"),
    ("Source,Target,Type\n", '"{0}","{1}",Directed', "\n", ""),
    ("[", '{{"source": "{0}", "target": "{1}"}}', ",\n", "]"),
]
DRESSINGS = [
    lambda text: text.replace("\n", "\r\n"),
    lambda text: text.replace("\n", "\n\n"),
    lambda text: text.replace("\n", ",,\n"),
    lambda text: text.replace("\n", " \n# 21345 works again\n"),
    lambda text: text.replace(",", ";"),
    lambda text: text.replace(",", "\t"),
    lambda text: f"Failures, by rack\n{text}\n",
    lambda text: f"\ufeff{text}",
    str.upper,
]
SPLINTERS = ["", "", "", "\n", *" ,;\t\"'{}[]():=-.x7", '{"a": ', "{}"]


def written(dice, layout, spell):
    """A text in a layout, and its items: nodes, or links with the lesser node first."""
    opening, row, joint, closing = layout
    items, rows, count = set(), [], dice.randint(1, 4)
    while len(items) < count:
        node = tuple(dice.sample(range(1, 6), 5))
        link = node, brute.swap(node, dice.randint(2, 5))
        if joined(node, "") not in ENDS:
            items.add(tuple(sorted(link)) if "{1}" in row else node)
            rows.append(row.format(*map(spell, link), k=len(rows)))
    return opening + joint.join(rows) + closing, items


def mangled(dice, layouts):
    """A text and its items. It may be saved in another way, and may have one slip."""
    spell = dice.choice(IMAGES + ROUND)
    text, items = written(dice, dice.choice(layouts), spell)
    if dice.random() < 0.5:
        text = dice.choice(DRESSINGS)(text)
    if spell in IMAGES and "#" not in text and dice.random() < 0.7:
        place = dice.randint(0, len(text))
        text = text[:place] + dice.choice(SPLINTERS) + text[place + dice.randint(0, 1) :]
    return text, items
