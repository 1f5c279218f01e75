"""GraphML, streamed. NetworkX would hold the whole graph, and costs a build more to import than
all its files take to write."""

from collections.abc import Iterable, Iterator

from generator.figures.graphfiles.network import Labels, Network

_LARGEST_LONG = 2**63 - 1
_NAMESPACE = "http://graphml.graphdrawing.org/xmlns"


def graphml(graph: Network) -> Iterator[str]:
    """The text of a graph's GraphML file, in pieces.

    A key's id is its name, except where nodes and edges share one: `ell` and `edge_ell`.
    """
    about: Labels = {"name": graph.name, "n": graph.n}
    of_nodes = _types(labels for _, labels in graph.nodes())
    of_edges = _types(labels for _, _, labels in graph.edges())
    renamed = {name: f"edge_{name}" for name in of_edges if name in of_nodes}
    yield (
        '<?xml version="1.0" encoding="utf-8"?>\n'
        f'<graphml xmlns="{_NAMESPACE}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" '
        f'xsi:schemaLocation="{_NAMESPACE} {_NAMESPACE}/1.0/graphml.xsd">\n'
    )
    for owner, types in ("graph", _types([about])), ("node", of_nodes), ("edge", of_edges):
        for name, kind in types.items():
            key = renamed.get(name, name) if owner == "edge" else name
            yield f'<key id="{key}" for="{owner}" attr.name="{name}" attr.type="{kind}"/>\n'
    yield f'<graph edgedefault="{"" if graph.directed else "un"}directed">{_data(about, {})}\n'
    for node, labels in graph.nodes():
        yield f'<node id="{node}">{_data(labels, {})}</node>\n'
    for tail, head, labels in graph.edges():
        yield f'<edge source="{tail}" target="{head}">{_data(labels, renamed)}</edge>\n'
    yield "</graph>\n</graphml>\n"


def _types(items: Iterable[Labels]) -> dict[str, str]:
    """The GraphML type of each label: "long" or "string".

    GraphML's widest integer has 64 bits. A label that outgrows it is a string throughout.
    """
    types: dict[str, str] = {}
    for labels in items:
        for name, value in labels.items():
            fits = isinstance(value, int) and value <= _LARGEST_LONG
            types[name] = types.get(name, "long") if fits else "string"
    return types


def _data(labels: Labels, keys: dict[str, str]) -> str:
    return "".join(
        [f'<data key="{keys.get(name, name)}">{value}</data>' for name, value in labels.items()]
    )
