/* The ends and the failures of the route form, as permutations of one size. This mirrors
   journeys.py and listings/ of generator/locator. Tables, titles and comments are left to the command. */
(() => {
  const { atlas } = window;
  const { refuse, read, readTogether, on, attempt, unquoted, step, scopeOf, membersOf, pairsOf, asLists } = atlas.reader;

  const ADVICE = "put each failed node on a line of its own, or part them by commas, as in 2134, 3214";
  const TUPLES = "Round brackets were read as tuples of images. For cycles, leave out the commas.";

  /* Each line with its name. A line goes on while a bracket is open. */
  function linesOf(pasted, source) {
    const lines = [];
    let depth = 0;
    for (const [k, raw] of pasted.split(/\r\n|[\r\n\u0085\u2028\u2029]/).entries()) {
      const [name, text] = [`line ${k + 1} of ${source}`, raw.trim()];
      if (!text) continue;
      if (text.includes("#") || /^\[\[[0-9]+\]\]$/.test(text)) refuse(`${name} has a comment or a label; leave it out`);
      if (text.split('"').length % 2 === 0) refuse(`${name} leaves a quote open`);
      if (depth > 0) lines.at(-1).text += `\n${text}`;
      else lines.push({ name, text });
      depth = [...text].reduce((sum, mark) => sum + step(mark), Math.max(depth, 0));
    }
    return lines
      .map(({ name, text }) => ({ name, text: text.replace(/(?<!\\)\\\n/g, "").replaceAll("\n", " ") }))
      .filter(({ text }) => unquoted(text).trim());
  }

  function refuseHeader({ name, text }, scope) {
    const isIdentity = scope.fitting(text)?.images.every((image, k) => image === k + 1);
    if (isIdentity && /^[" ]*[,;0a]/i.test(text)) {
      refuse(`${name} could be the header of a table; leave it out, or put square brackets round it`);
    }
  }

  function itemsOf(lines, scope) {
    const found = lines.map(({ name, text }) => membersOf(text, name, scope));
    const allCollections = !found.includes(null);
    return lines.flatMap(({ name, text }, line) => {
      const members = found[line];
      if (members === null || (members.length < 2 && !allCollections)) return [{ name, text: unquoted(text) }];
      return members.map((member, k) => {
        const item = `item ${k + 1} in ${name}`;
        if (membersOf(member, item, scope)?.length > 1) refuse(`${item} is a collection itself; ${ADVICE}`);
        return { name: item, text: unquoted(member) };
      });
    });
  }

  /* The name and the text of each failed node, and the notes on all of them. */
  function readListing(pasted, scope) {
    const lines = linesOf(pasted, "the failed nodes");
    if (lines.length) refuseHeader(lines[0], scope);
    const items = itemsOf(lines, scope);
    const texts = items.map((item) => item.text);
    const lists = asLists(texts, scope);
    if (!lists) return [items, []];
    return [items.map(({ name }, k) => ({ name, text: lists[k] })), [`For the failed nodes: ${TUPLES}`]];
  }

  /* The names of the failed links, the name and the text of each of their nodes, and the notes. */
  function readLinkListing(pasted, scope) {
    const links = linesOf(pasted, "the failed links").flatMap(({ name, text }) => pairsOf(text, name, scope));
    const texts = links.flatMap((link) => link.nodes);
    const lists = asLists(texts, scope);
    const items = (lists ?? texts).map((text, k) => ({
      name: `the ${k % 2 ? "second" : "first"} node of ${links[Math.floor(k / 2)].name}`,
      text,
    }));
    return [links.map((link) => link.name), items, lists ? [`For the failed links: ${TUPLES}`] : []];
  }

  /* Its two nodes, the lesser first. */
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
    if (shape.brackets && /[)\]}][\s"']*[,;][\s"']*[([{]/.test(text)) {
      return ["The cycles were read as one node. For several nodes, give each on its own."];
    }
    return [];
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
      const written = attempt(
        () => read(text, {}),
        (message) => refuse(`in ${name}, ${message}${advice}`),
      );
      if (written.size > largest) refuse(`${name} has n = ${written.size}, and routes are found up to n = ${largest}`);
      return written;
    }

    const ends = [readNode("the start", texts.start), readNode("the goal", texts.goal)];
    const scope = scopeOf(ends, readNode);
    const [items, remarks] = readListing(texts.failed, scope);
    const [linkNames, linkItems, linkRemarks] = readLinkListing(texts.cut, scope);
    const names = ["the start", "the goal", ...[...items, ...linkItems].map((item) => item.name)];
    const failures = items.map(({ name, text }) => readNode(name, text, `. For several, ${ADVICE}`));
    const alone = [...ends, ...failures, ...linkItems.map(({ name, text }) => readNode(name, text))];
    const longest = alone.reduce((most, each) => Math.max(most, each.size), 0);
    const written = readTogether(alone, {}, 0, longest);
    const n = commonSize(names, written);
    if (n > largest) refuse(`routes are found up to n = ${largest}`);
    const doubts = [[], [], ...items.map(({ text }, k) => doubt(text, failures[k]))];
    const [start, goal, ...nodes] = written.map((each) => on(each, n).join(" "));
    const ofLinks = nodes.splice(items.length);
    const links = linkNames.map((name, k) => linkOf(name, ofLinks.slice(2 * k, 2 * k + 2)));
    const cut = [...new Map(links.map((link) => [String(link), link])).values()];
    for (const [end, node] of Object.entries({ start, goal })) {
      const at = nodes.indexOf(node);
      if (at >= 0) refuse(`${items[at].name} is the ${end}; a route needs both of its ends to survive`);
    }
    const failed = [...new Set(nodes)];
    if (failed.length + cut.length > mostFailed) refuse(`at most ${mostFailed} nodes and links may fail`);
    const notes = written.map((each, k) => [...each.notes, ...(doubts[k] ?? [])]);
    return { n, start, goal, failed, cut, notes: [...remarks, ...linkRemarks, ...gathered(names, notes)] };
  }

  atlas.readJourney = readJourney;
})();
