/* n − 1 routes between two different nodes that share only their ends. This mirrors stargraph/disjoint.py.
   A node is an array of its entries. */
(() => {
  const { atlas } = window;

  const swapped = (node, position) => node.with(0, node[position - 1]).with(position - 1, node[0]);

  /* The route that begins with the `opening` swaps and ends with the swap `last`. */
  function completed(start, goal, opening, last) {
    const between = atlas.routeBetween(opening.reduce(swapped, start), swapped(goal, last));
    return [...opening, ...between, last];
  }

  /* The swaps and the nodes of each route, shortest first. */
  atlas.disjointRoutes = (start, goal) => {
    const heldAt = start.indexOf(goal[0]) + 1;
    const [taken] = heldAt === 1 ? [] : completed(start, goal, [], heldAt);

    function openingFor(last) {
      if (heldAt === 1) return [last];
      if (last === heldAt) return [];
      return last === taken ? [heldAt, taken] : [last, heldAt, last];
    }

    const routes = atlas.range(2, start.length).map((last) => {
      const swaps = completed(start, goal, openingFor(last), last);
      const nodes = [start];
      for (const position of swaps) nodes.push(swapped(nodes.at(-1), position));
      return { swaps, nodes };
    });
    return routes.sort((a, b) => a.swaps.length - b.swaps.length);
  };
})();
