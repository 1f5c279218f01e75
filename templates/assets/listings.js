/* The failed nodes and links in the fields of the route form. This mirrors generator/reading
   for plain lists. Tables, titles, comments and JSON objects are left to the command. */
(() => {
  const { atlas } = window;
  const { reader } = atlas;
  const { refuse, attempt, quoted, on, unquoted, step, parted, membersOf, pairsOf, withoutData, asLists } = reader;

  const ADVICE = "put each failed node on a line of its own, or part them by commas, as in 2134, 3214";
  const TUPLES = "Round brackets were read as tuples of images. For cycles, leave out the commas.";
  const HEADER = "Read as a failed node, the identity. If it is a header, leave it out.";
  const LINKS = "Read as failed nodes, though they pair up as links. For links, use the field “Failed links”.";
  const CYCLES_AS_ONE = "The cycles were read as one node. For several nodes, give each on its own.";
  const OPTIONS = { nodes: "--avoid-file", links: "--avoid-links-file" };

  const QUOTATION = /"[^"]*"|(?<!\w)'[^']*'/g;
  const CANDIDATES = [/[0-9a-z]{2,}/gi, /[([{][^[\](){}0-9]*[0-9][^[\](){}]*[)\]}]/g, /"[^"]*"/g, /'[^']*'/g];
  const LISTED = 3;

  function leaveToCommand(name, what, kind) {
    refuse(`${name} ${what}, which this form does not read; leave that out, or use the command route with ${OPTIONS[kind]}`);
  }

  /* Each line with its name. A line goes on while a bracket is open. */
  function linesOf(pasted, kind) {
    const lines = [];
    let depth = 0;
    for (const [k, raw] of pasted.split(/\r\n|[\r\n\u0085\u2028\u2029]/).entries()) {
      const [name, text] = [`line ${k + 1} of the failed ${kind}`, raw.trim()];
      const outsideQuotes = text.replace(QUOTATION, "");
      if (!text) continue;
      if (outsideQuotes.includes("#") || /^\[\[[0-9]+\]\]$/.test(text)) leaveToCommand(name, "has a comment or a label", kind);
      if (text.split('"').length % 2 === 0) refuse(`${name} leaves a quote open`);
      if (depth > 0) lines.at(-1).text += `\n${text}`;
      else lines.push({ name, text });
      depth = [...outsideQuotes].reduce((sum, mark) => sum + step(mark), Math.max(depth, 0));
    }
    return lines
      .map(({ name, text }) => ({ name, text: text.replace(/(?<!\\)\\\n/g, "").replaceAll("\n", " ") }))
      .filter(({ text }) => unquoted(text).trim());
  }

  /* For lines that could not be read: says so if they are of a kind that the command reads. */
  function refuseOtherForms(lines, kind, scope) {
    const record = lines.find(({ text }) => /^[[\s]*\{\s*"[^"]*"\s*:/.test(text));
    if (record) leaveToCommand(record.name, "has a JSON object", kind);
    if (lines.length < 2) return;
    const [{ name, text }] = lines;
    const isWords = /\p{L}[\p{L}0-9]/u.test(text) && !/[([{]|[0-9]{3}/.test(text) && !text.split(/\W+/).some(scope.fits);
    if (isWords) leaveToCommand(name, "is a title or the header of a table", kind);
    const isNumbered = [0, 1].some((first) => lines.every((line, k) => new RegExp(`^"?${first + k}\\b`).test(line.text)));
    if (isNumbered) leaveToCommand(name, "starts with the number of a row", kind);
  }

  /* Whether the cells of a line are 1, 2, 3, … */
  function counts(text) {
    const [delimiter = " "] = /[,;\t ]/.exec(text.replace(/"[^"]*"/g, "")) ?? [];
    return parted(text, delimiter).every((cell, k) => unquoted(cell) === String(k + 1));
  }

  function nodesOf(lines, scope) {
    const [first] = lines;
    const isIdentity = first && scope.fitting(first.text)?.images.every((image, k) => image === k + 1);
    if (isIdentity && /^[" ]*[,;0a]/i.test(first.text)) {
      refuse(`${first.name} could be the header of a table; leave it out, or put square brackets round it`);
    }
    const found = lines.map(({ name, text }) => membersOf(text, name, scope));
    const allCollections = !found.includes(null);
    const items = lines.flatMap(({ name, text }, line) => {
      const members = found[line];
      if (members === null || (members.length < 2 && !allCollections)) {
        const hasGaps = /[)\]}][\s"']+[([{]/.test(text) && scope.reading(text)?.shape.brackets;
        return [{ name, nodes: [unquoted(text)], note: hasGaps ? CYCLES_AS_ONE : "" }];
      }
      return members.map((member, k) => {
        const item = `item ${k + 1} in ${name}`;
        if (membersOf(member, item, scope)?.length > 1) refuse(`${item} is a collection itself; ${ADVICE}`);
        return { name: item, nodes: [unquoted(member)] };
      });
    });
    for (const { name, nodes } of items) scope.readNode(name, nodes[0], `. For several, ${ADVICE}`);
    if (lines.length > 1 && counts(first.text)) items[0].note = HEADER;
    return items;
  }

  const wordsOf = (text) => text.toLowerCase().match(/[0-9a-z]+/g) ?? [];

  /* Each node of the lines that is not among those that were read, nor a cycle or an entry of one. */
  function unread(lines, readings, scope) {
    const nodes = new Set(readings.map(({ images }) => String(images)));
    const bodies = readings.flatMap(({ shape }) => shape.bodies.map(wordsOf));
    const known = new Set([...bodies, ...bodies.flat()].map(String));
    const found = new Map();
    for (const { name, text } of lines) {
      for (const candidate of CANDIDATES.flatMap((pattern) => text.replace(/shape=\([0-9, ]*\)/g, "").match(pattern) ?? [])) {
        const written = !known.has(String(wordsOf(candidate))) && scope.fitting(candidate);
        if (!written || nodes.has(String(written.images))) continue;
        const own = written.shape.bodies.map(wordsOf);
        const bare = candidate.replace(/^["']|["']$/g, "");
        if (!own.every((body) => known.has(String(body))) && own.flat().join("").length > 1 && !found.has(bare)) found.set(bare, name);
      }
    }
    return [...found];
  }

  /* The note on the nodes that are in no item. If there is no item at all, they are an error. */
  function notesOnSkippedNodes(lines, texts, scope) {
    const skipped = unread(lines, texts.map(scope.reading), scope);
    if (!skipped.length) return [];
    const [[text, name]] = skipped;
    if (!texts.length) refuse(`${name} has ${quoted(text)}, which could be a node, where none is read; put each failure on a line of its own`);
    const listed = skipped.slice(0, LISTED).map(([node, place]) => `${quoted(node)} in ${place}`);
    return [`Not read, though it could be a node: ${listed.join(", ")}${skipped.length > LISTED ? ", and more" : ""}.`];
  }

  /* The items of a field, each { name, nodes, note, fromTuple }, and the notes on all of them. */
  function readField(pasted, kind, scope) {
    const lines = linesOf(pasted, kind);
    const items = attempt(
      () => (kind === "nodes" ? nodesOf(lines, scope) : lines.flatMap(({ name, text }) => pairsOf(text, name, scope))),
      (message) => refuseOtherForms(lines, kind, scope) ?? refuse(message),
    );
    const lessData = ({ name, text }) => ({ name, text: /["'](source|from)["']/i.test(text) ? text : withoutData(text) });
    const texts = items.flatMap((item) => item.nodes);
    const notes = notesOnSkippedNodes(kind === "links" ? lines.map(lessData) : lines, texts, scope);
    const lists = asLists(texts, scope);
    if (!lists) return { items, notes };
    const asList = (text) => lists[texts.indexOf(text)];
    return {
      items: items.map((item) => ({ ...item, nodes: item.nodes.map(asList), fromTuple: true })),
      notes: [...notes, `For the failed ${kind}: ${TUPLES}`],
    };
  }

  /* The number of links in a text, if it reads as a list of pairs that are all adjacent, and else 0. */
  function linksIn(pasted, scope) {
    const links = attempt(() => readField(pasted, "links", scope).items) ?? [];
    const isAdjacent = ({ nodes }) => {
      const ends = nodes.map(scope.fitting);
      const n = Math.max(2, ...ends.map((end) => end.size));
      return atlas.routeBetween(...ends.map((end) => on(end, n))).length === 1;
    };
    return links.every(isAdjacent) ? links.length : 0;
  }

  function readListing(pasted, scope) {
    const links = linksIn(pasted, scope);
    const { items, notes } = attempt(
      () => readField(pasted, "nodes", scope),
      (message) => refuse(links ? "the failed nodes are links; put them in the field “Failed links”" : message),
    );
    const pairUp = items.length === 2 * links;
    return { items: items.map((item) => ({ ...item, note: `${pairUp ? LINKS : ""} ${item.note ?? ""}`.trim() })), notes };
  }

  const readLinkListing = (pasted, scope) => readField(pasted, "links", scope);

  Object.assign(reader, { CYCLES_AS_ONE, readListing, readLinkListing });
})();
