/* The members of a line that holds several permutations. This mirrors split/members.py, tuples.py and
   expected.py of generator/reading, which explain each rule. */
(() => {
  const { atlas } = window;
  const { refuse, attempt, quoted, stripSurroundings } = atlas.reader;

  const COLLECTION = /^(array|tensor|matrix|frozenset|set|list|c|(?:out|in)?(?:multi)?edge(?:data)?view)? ?([([{].*)$/;
  const KEYWORD = /^[a-z_]+ ?=/;
  const FLAT_BRACKETS = /^(?:[([{][^()[\]{}]*[)\]}] ?)+$/;
  const TUPLE = /^[0-9]+(?:, [0-9]+)+$/;
  const PADDING = " \t\u00a0,;\ufeff\u001a";

  function unpadded(text) {
    let [start, end] = [0, text.length];
    while (start < end && PADDING.includes(text[start])) start += 1;
    while (start < end && PADDING.includes(text[end - 1])) end -= 1;
    return text.slice(start, end);
  }

  const unquoted = (text) => unpadded(text.replaceAll('"', " "));
  const step = (mark) => Number(/^[([{]$/.test(mark)) - Number(/^[)\]}]$/.test(mark));

  /* What the two ends tell about any other permutation. `readNode` takes a name and a text. */
  function scopeOf(ends, readNode) {
    const lists = ends.filter((end) => !end.stretches && end.size).map((end) => end.size);
    const n = Math.max(0, ...lists);
    const shortestList = n ? Math.min(...lists) : Math.max(2, ...ends.map((end) => end.size));

    const hasTheSize = ({ stretches, size }) => (stretches || size >= shortestList) && size <= (n || size);

    function demand(name, text) {
      const bare = unquoted(text);
      atlas.refuseIndexString(name, bare);
      const isANumber = /^[0-9]+$/.test(bare) && bare.length < shortestList;
      if (isANumber || !hasTheSize(readNode(name, bare))) {
        refuse(`${name} is ${quoted(text)}, but a node here has ${n || `${shortestList} or more`} entries`);
      }
    }

    const readings = new Map();

    /* The permutation, of any size, if the text is one. */
    function reading(text) {
      if (!readings.has(text)) readings.set(text, attempt(() => readNode("", unquoted(text))));
      return readings.get(text);
    }

    function fitting(text) {
      const written = reading(text);
      return written && hasTheSize(written) ? written : null;
    }

    const isList = (text) => fitting(text)?.shape.form === "list";
    return { readNode, demand, reading, fitting, isList, fits: (text) => fitting(text) !== null };
  }

  /* Null if the line is no collection. */
  function membersOf(line, name, scope) {
    const inside = insideOf(line);
    if (inside !== null && !inside.trim()) return [];
    const text = inside ?? line.replace(/^\[1\] /, "");
    const ways = [",", ";\t", " "].map((separators) => parted(text, separators));
    const sure = (inside === null ? ways.slice(0, 1) : ways).find((members) => areSurelyNodes(members, inside, scope));
    return sure ?? twoNodes(line, scope) ?? (scope.fits(line) ? null : onlyReading(ways, name, scope));
  }

  /* Both rows of what reads as two-line notation, if the first is a list of images that is not in order. */
  function twoNodes(line, scope) {
    const { form, bodies } = scope.reading(line)?.shape ?? {};
    const top = form === "rows" ? scope.reading(bodies[0]) : null;
    return top?.images.some((image, k) => image !== k + 1) ? bodies : null;
  }

  /* The entries of a single cycle that looks like a Python tuple, or null. */
  function tupleEntries(shape) {
    const looksSo = shape?.brackets === "Round" && shape.bodies.length === 1 && TUPLE.test(shape.bodies[0]);
    return looksSo ? shape.bodies[0] : null;
  }

  /* The items in square brackets, if they are tuples as Python prints them and not cycles. */
  function asLists(items, scope) {
    const bodies = [];
    for (const item of items) {
      const body = tupleEntries(scope.fitting(item)?.shape);
      if (!body || !scope.isList(`[${body}]`)) return null;
      bodies.push(body);
    }
    const rows = bodies.map((body) => body.split(",").map(Number));
    if (new Set(rows.map((row) => row.length)).size !== 1) return null;
    return rows.every((row) => row[0] === Math.min(...row)) ? null : bodies.map((body) => `[${body}]`);
  }

  function insideOf(line) {
    const [, call, bracket] = attempt(() => COLLECTION.exec(stripSurroundings(line).text)) ?? [];
    if (!bracket || !isOneBracket(bracket) || (!call && bracket.replaceAll(" ", "") === "()")) return null;
    let inside = bracket.slice(1, -1);
    if (call) {
      const given = parted(inside, ",").filter((each) => !KEYWORD.test(each));
      inside = given.length === 1 && isOneBracket(given[0]) ? given[0].slice(1, -1) : given.join(",");
    }
    return inside.includes(":") ? null : inside;
  }

  function isOneBracket(text) {
    let depth = 0;
    for (const bracket of text.matchAll(/[[\](){}]/g)) {
      depth += step(bracket[0]);
      if (depth === 0) return step(text[0]) === 1 && bracket.index === text.length - 1;
    }
    return false;
  }

  function parted(text, separators) {
    const cuts = [-1];
    let depth = 0;
    for (const mark of text.matchAll(new RegExp(`"[^"]*"|'[^']*'|[[\\](){}${separators}]`, "g"))) {
      depth += step(mark[0]);
      if (depth === 0 && separators.includes(mark[0])) cuts.push(mark.index);
    }
    return cuts.map((cut, k) => unpadded(text.slice(cut + 1, cuts[k + 1]))).filter(unquoted);
  }

  function areSurelyNodes(members, inside, scope) {
    const different = [...new Set(members)];
    if (!different.length || (inside === null && members.length === 1)) return false;
    if (different.every((each) => "[{\"'".includes(each[0]) && scope.isList(each))) return true;
    if (asLists(different, scope)) return true;
    if (inside === null) return false;
    if (inside.startsWith(" ") && inside.endsWith(" ") && areAsGapPrintsThem(members, scope)) return true;
    return different.every((each) => "\"'".includes(each[0]) && scope.fits(each));
  }

  function areAsGapPrintsThem(members, scope) {
    if (members.every((each) => each[0] === "(")) return true;
    const areLists = members.every((each) => each[0] === "[" && scope.reading(each)?.shape.form === "list");
    return areLists && (members.length > 1 || !/^\[ [01]\b/.test(members[0]));
  }

  function onlyReading(ways, name, scope) {
    const whole = ways.find((members) => members.length && members.every(scope.fits));
    if (whole) {
      if (whole.length === 1 || !whole.every((each) => FLAT_BRACKETS.test(unquoted(each)))) return whole;
      if (whole === ways.at(-1)) return null;
      refuse(
        `${name} could be ${whole.length} nodes, or one product of cycles; for nodes, ` +
          "put each on a line of its own, and a list of images in square brackets",
      );
    }
    for (const members of ways.filter((way) => way.length > 1 && way.some(scope.fits))) {
      for (const [k, text] of members.entries()) scope.demand(`item ${k + 1} in ${name}`, text);
    }
    return null;
  }

  Object.assign(atlas.reader, { unpadded, unquoted, step, parted, insideOf, scopeOf, membersOf, tupleEntries, asLists });
})();
