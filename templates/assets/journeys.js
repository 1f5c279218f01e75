/* The ends and the failures of the route form, as permutations of one size. This mirrors
   reading/journeys.py. */
(() => {
  const { atlas } = window;
  const { refuse, read, readTogether, on, attempt, scopeOf, tupleEntries, nodeName } = atlas.reader;
  const { CYCLES_AS_ONE, readListing, readLinkListing } = atlas.reader;

  /* The form has no options, so its messages name none. */
  const CHOICES = {
    wording: {
      zeroBased: "entries counted from 0",
      oneBased: "entries counted from 1",
      order: (order) => `multiplying ${order.replaceAll("-", " ")}`,
      toMultiply: "",
    },
  };

  /* The two nodes of a link, the lesser first. */
  function linkOf(name, ends) {
    const [node, other] = ends.map((end) => end.split(" ").map(Number));
    const apart = atlas.routeBetween(node, other).length;
    if (apart !== 1) refuse(`${name} is no link: its nodes are at the distance ${apart}, and not 1`);
    return node[0] < other[0] ? ends : ends.toReversed();
  }

  /* The note on a text that was read as one node, and could be two or none. */
  function doubt(text, { shape, size }) {
    if (shape.form === "rows") return ["Read as one node in two-line notation. For two nodes, give each on its own."];
    if (!size) return ["The empty brackets were read as a failed node, the identity."];
    return shape.brackets && /[)\]}][ "']*[,;\t\n][\s"']*[([{]/.test(text) ? [CYCLES_AS_ONE] : [];
  }

  /* Refuses a question in which round brackets of n entries are now a cycle and now a list. */
  function refuseCyclesBesideTuples(failures, names, written, n) {
    const tuple = failures.find((failure) => failure.fromTuple);
    const cycle = written.findIndex(({ shape }) => tupleEntries(shape)?.split(",").length === n);
    if (!tuple || cycle < 0) return;
    const entries = tupleEntries(written[cycle].shape);
    refuse(
      `round brackets would be a cycle in ${names[cycle]}, but a tuple of images in ${tuple.name}; write each list of images ` +
        `in square brackets, as [${entries}], and each cycle without commas, as (${entries.replaceAll(",", "")})`,
    );
  }

  function commonSize(names, written) {
    const n = written.reduce((most, each) => Math.max(most, each.size), 0);
    const short = written.findIndex(({ stretches, size }) => !stretches && size > 0 && size < n);
    if (short >= 0) {
      const widest = names[written.findIndex(({ size }) => size === n)];
      refuse(
        `the permutations have different sizes: ${names[short]} has ${written[short].size} entries and ${widest} has ${n}`,
      );
    }
    return Math.max(n, 2);
  }

  /* Each note once, with the name of the first permutation that it is about. */
  function gathered(names, notesOfEach) {
    const about = new Map();
    for (const [k, notes] of notesOfEach.entries()) {
      for (const note of notes) about.set(note, [...(about.get(note) ?? []), names[k]]);
    }
    return [...about].map(
      ([note, [first, ...others]]) => `For ${first}${others.length ? ` and ${others.length} more` : ""}: ${note}`,
    );
  }

  /* The journey, with each node as its entries between spaces. */
  function readJourney(texts, { largest, mostFailed }) {
    function readNode(name, text, advice = "") {
      atlas.refuseIndexString(name, text);
      const written = attempt(
        () => read(text, CHOICES),
        (message) => refuse(`in ${name}, ${message}${advice}`),
      );
      if (written.size > largest) refuse(`${name} has n = ${written.size}, and routes are found up to n = ${largest}`);
      return written;
    }

    const ends = [readNode("the start", texts.start), readNode("the goal", texts.goal)];
    const scope = scopeOf(ends, readNode);
    const [down, broken] = [readListing(texts.failed, scope), readLinkListing(texts.cut, scope)];
    const named = [
      ...down.items.map(({ name, nodes }) => [name, nodes[0]]),
      ...broken.items.flatMap(({ name, nodes }) => nodes.map((text, k) => [nodeName(name, k), text])),
    ];
    const names = ["the start", "the goal", ...named.map(([name]) => name)];
    const alone = [...ends, ...named.map(([name, text]) => readNode(name, text))];
    const longest = alone.reduce((most, each) => Math.max(most, each.size), 0);
    const written = readTogether(alone, CHOICES, 0, longest);
    const n = commonSize(names, written);
    if (n > largest) refuse(`routes are found up to n = ${largest}`);
    refuseCyclesBesideTuples([...down.items, ...broken.items], names, written, n);

    const doubts = down.items.map(({ nodes, note }, k) => [...new Set([note, ...doubt(nodes[0], alone[k + 2])])].filter(Boolean));
    const [start, goal, ...nodes] = written.map((each) => on(each, n).join(" "));
    const ofLinks = nodes.splice(down.items.length);
    const links = broken.items.map(({ name }, k) => linkOf(name, ofLinks.slice(2 * k, 2 * k + 2)));
    const cut = [...new Map(links.map((link) => [String(link), link])).values()];
    for (const [end, node] of Object.entries({ start, goal })) {
      const at = nodes.indexOf(node);
      if (at >= 0) refuse([`${down.items[at].name} is the ${end}; a route needs both of its ends to survive`, ...doubts[at]].join(". "));
    }
    const failed = [...new Set(nodes)];
    if (failed.length + cut.length > mostFailed) refuse(`the failed nodes and links are past the limit: at most ${mostFailed} nodes and links may fail`);
    const notes = written.map((each, k) => [...each.notes, ...(doubts[k - 2] ?? [])]);
    return { n, start, goal, failed, cut, notes: [...down.notes, ...broken.notes, ...gathered(names, notes)] };
  }

  atlas.readJourney = readJourney;
})();
