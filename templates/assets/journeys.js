/* The ends and the failures of the route form. It takes items parted by lines, commas or semicolons,
   and reads none in another way than the command does. */
(() => {
  const { atlas } = window;
  const { refuse, attempt, quoted, most, sizeOf, settled } = atlas.reader;

  /* The pieces of a text between the separators that stand in no bracket. */
  function pieces(text, separator) {
    let depth = 0;
    const cut = text.replace(new RegExp(`([([{])|([)\\]}])|${separator}`, "g"), (mark, opens, closes) => {
      depth += (opens ? 1 : 0) - (closes ? 1 : 0);
      return opens || closes || depth ? mark : "\0";
    });
    return cut.split("\0").map((piece) => piece.trim()).filter(Boolean);
  }

  /* Whether a line numbers its columns, as 0 1 2 3 or 1,2,3,4 or a b c d. */
  function mayBeAHeader(line) {
    const cells = line.toLowerCase().match(/[^\s,;]+/g) ?? [];
    const places = cells.map((cell) => (/^[a-z]$/.test(cell) ? atlas.DIGITS.indexOf(cell) : Number(cell)));
    return cells.length > 1 && !/^1 +\d/.test(line) && places.every((place, k) => place === places[0] + k);
  }

  /* The different items in a field, as lists of nodes. `itemIn` reads one, and a line may hold several. */
  function items(text, name, option, itemIn) {
    const lines = text.split("\n").map((line, k) => [`line ${k + 1} of ${name}`, line.trim()]).filter(([, line]) => line);
    const found = lines.flatMap(([place, line], k) => {
      const pointOn = (message) => refuse(`${message}. For any other form of list, use the command route with ${option}`);
      if (!k && lines.length > 1 && mayBeAHeader(line)) pointOn(`${place} could be a header`);
      const above = lines[k - 1]?.[1] ?? "";
      const mayBeWrapped = above.endsWith(")") && line.startsWith("(") && above.length + line.indexOf(")") > 36;
      if (mayBeWrapped && attempt(() => itemIn(place, above + line))) refuse(`${place} could go on from the line above; join the two, or part them with a semicolon`);
      if (/[#"']|[([{]\s*[([{]/.test(line)) pointOn(`${place} has a comment, a quote or nested brackets`);
      return attempt(
        () => [itemIn(place, line)],
        (message) => {
          const holds = (part) => attempt(() => itemIn(place, part));
          const parts = ["[,;]", ";"].map((separator) => pieces(line, separator)).find((each) => each.length > 1 && each.slice(0, 3).some(holds));
          return parts?.map((part, at) => itemIn(`item ${at + 1} in ${place}`, part)) ?? pointOn(message);
        },
      );
    });
    const keys = found.map((item) => JSON.stringify(item, (key, value) => (key === "place" ? undefined : value)));
    return found.filter((_, k) => keys.indexOf(keys[k]) === k);
  }

  /* The journey, with each node as its entries between spaces. */
  atlas.readJourney = (texts, { largest, mostFailed }) => {
    const read = (place, text, listed) => ({ ...atlas.readNode(place, text, {}, { listed }), place });
    const ends = [read("the start", texts.start), read("the goal", texts.goal)];
    const least = Math.max(most(ends.map(sizeOf)), 2);

    function nodeIn(place, text) {
      const node = read(place, text, true);
      if (/\)[\s,]+\(/.test(text)) refuse(`${place} could be one node or several; join its cycles, or give each node a line`);
      if (!node.cycles.length && sizeOf(node) < least) refuse(`${place} is ${quoted(text)}, but a node here has ${least} entries`);
      return node;
    }

    function linkIn(place, text) {
      const pairs = ["[-–—]+>?|→", ";", ",", "\\s"].map((separator) => pieces(text, separator)).filter((parts) => parts.length === 2);
      if (!pairs.length) refuse(`${place} is no pair of nodes, such as 1234 2134`);
      return pairs[0].map((part) => nodeIn(place, part));
    }

    const down = items(texts.failed, "the failed nodes", "--avoid-file", nodeIn);
    const broken = items(texts.cut, "the failed links", "--avoid-links-file", linkIn);
    const { n, permutations } = settled([ends, down, broken.flat()], null);
    if (n > largest) refuse(`routes are found up to n = ${largest}`);
    const [start, goal, ...nodes] = permutations.slice(0, 2 + down.length).map((node) => node.join(" "));
    const atAnEnd = nodes.findIndex((node) => node === start || node === goal);
    if (atAnEnd >= 0) refuse(`${down[atAnEnd].place} is the ${nodes[atAnEnd] === start ? "start" : "goal"}; a route needs both of its ends to survive`);
    const links = broken.map(([{ place }], k) => {
      const pair = permutations.slice(2 + down.length + 2 * k).slice(0, 2);
      const apart = atlas.routeBetween(...pair).length;
      if (apart !== 1) refuse(`${place} is no link: its nodes are at the distance ${apart}`);
      return pair.sort((a, b) => a[0] - b[0]).map((node) => node.join(" "));
    });
    const [failed, cut] = [[...new Set(nodes)], [...new Map(links.map((link) => [String(link), link])).values()]];
    if (failed.length + cut.length > mostFailed) refuse(`at most ${mostFailed} nodes and links may fail`);
    return { n, start, goal, failed, cut };
  };
})();
