/* Routes around failures by breadth-first search, for the map and the form of "As a network".
   A node is its compact string, such as "2341". A journey is { start, goal, failed, cut }, with a Set
   of failed nodes and one of failed links, such as "1234-2134". */
(() => {
  const { atlas } = window;
  const { element } = atlas;

  const swapped = (node, position) =>
    node[position - 1] + node.slice(1, position - 1) + node[0] + node.slice(position);
  const neighbours = (node) => atlas.range(2, node.length).map((position) => swapped(node, position));

  const linkOf = (node, other) => (node < other ? `${node}-${other}` : `${other}-${node}`);
  const allows = ({ failed, cut }, node, next) => !failed.has(next) && !(cut.size && cut.has(linkOf(node, next)));

  /* Each node of the piece of `end`, with the length and the number of its shortest routes there. */
  function search(end, journey) {
    const piece = new Map([[end, { length: 0, count: 1n }]]);
    for (const [node, { length, count }] of piece) {
      for (const next of neighbours(node)) {
        if (!allows(journey, node, next)) continue;
        if (!piece.has(next)) piece.set(next, { length: length + 1, count: 0n });
        const known = piece.get(next);
        if (known.length === length + 1) known.count += count;
      }
    }
    return piece;
  }

  /* Ties are broken as in detours.py: the usual swap, else one that leads nearer, else the first. */
  function nextNode(node, journey, piece) {
    const { goal } = journey;
    const usual = atlas.routeBetween(node, goal);
    const onward = [swapped(node, usual[0]), ...neighbours(node)].filter(
      (next) => allows(journey, node, next) && piece.get(next)?.length === piece.get(node).length - 1,
    );
    return onward.find((next) => atlas.routeBetween(next, goal).length < usual.length) ?? onward[0];
  }

  /* `nodes` is empty if the ends are cut apart. `enclosed` then has [end, size of its piece] pairs. */
  function solve(journey) {
    const { start, goal } = journey;
    const piece = search(goal, journey);
    const distance = atlas.routeBetween(start, goal).length;
    if (!piece.has(start)) {
      const half = atlas.range(2, start.length).reduce((product, factor) => product * factor) / 2;
      const sizes = Object.entries({ start: search(start, journey).size, goal: piece.size });
      return { distance, nodes: [], count: 0n, enclosed: sizes.filter(([, size]) => size <= half) };
    }
    const nodes = [start];
    while (nodes.at(-1) !== goal) nodes.push(nextNode(nodes.at(-1), journey, piece));
    return { distance, nodes, count: piece.get(start).count, enclosed: [] };
  }

  function report({ distance, nodes, count, enclosed }) {
    const facts = atlas.factBox([
      ["Length", nodes.length ? nodes.length - 1 : "none"],
      ["Without failures", distance],
      ["Shortest routes", count.toLocaleString("en")],
    ]);
    if (nodes.length) return [facts, element("p", {}, `A shortest surviving route is ${nodes.join(" → ")}.`)];
    const reasons = enclosed.map(
      ([end, size]) => `The ${end} is enclosed, ${size === 1 ? "alone" : `in a piece of ${size} nodes`}.`,
    );
    return [facts, element("p", {}, ["No route survives.", ...reasons].join(" "))];
  }

  /* The answer as one sentence, to be announced. */
  function summary({ nodes, count }) {
    const routes = count === 1n ? "there is one" : `there are ${count}`;
    const found = `The shortest surviving routes have length ${nodes.length - 1}, and ${routes}.`;
    return nodes.length ? found : "No route survives.";
  }

  /* The map and the form each keep their own fields in the address, and leave the other's alone.
     Those of the one that was used last stand last, and the address opens there. */
  const address = () => new URLSearchParams(location.hash.includes("=") ? location.hash.slice(1) : "");

  function remember(fields) {
    const kept = address();
    for (const [name, value] of Object.entries(fields)) {
      kept.delete(name);
      if (value) kept.set(name, value);
    }
    history.replaceState(null, "", `#${kept}`);
  }

  /* Calls `show` with the address whenever that has the field `name`, and `scroll` if that field comes last. */
  function follow(name, scroll, show) {
    const read = () => {
      if (!address().has(name)) return;
      show(address());
      if ([...address().keys()].findLast((key) => key === "from" || key === "start") === name) scroll();
    };
    addEventListener("hashchange", read);
    read();
  }

  atlas.routes = { neighbours, linkOf, allows, solve, report, summary, remember, follow };
})();
