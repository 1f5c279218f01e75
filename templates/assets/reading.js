/* From pasted text to its place in ST_n. This mirrors reading/notations/permutation.py, products.py and
   questions/location.py, and tests/data/locate-cases.json holds both to the same answers and messages. */
(() => {
  const { atlas } = window;
  const { LARGEST, refuse, quoted, stripSurroundings, readBrackets, alphabetic, entriesOf, number } = atlas.reader;

  /* What messages call the options. A form gives its own words as `choices.wording`. */
  const FLAGS = {
    zeroBased: "--zero-based",
    oneBased: "--one-based",
    order: (order) => `--compose ${order}`,
    toMultiply: " To multiply them as cycles, use --compose.",
    target: "Target:",
  };
  const wordingOf = (choices) => choices.wording ?? FLAGS;

  const largest = (entries) => entries.reduce((a, b) => Math.max(a, b), 0);
  const shift = (groups, by) => groups.map((group) => group.map((entry) => entry + by));
  const listed = (entries) => `[${entries.join(", ")}]`;

  function enforceLimit(n) {
    const range = `locate takes n from 2 to ${LARGEST}`;
    if (n < 2) refuse(`n = ${n} is too small: ${range}`);
    if (n > LARGEST) refuse(`n = ${n} is past the limit: ${range}; no command goes beyond n = ${LARGEST}`);
  }

  function read(pasted, choices) {
    const { text, decimal, sympyTex } = stripSurroundings(pasted);
    const shape = readBrackets(text, Boolean(choices.compose), wordingOf(choices).toMultiply);
    return understand({ ...shape, decimal: shape.decimal || decimal, sympyTex }, choices, new Set(), 0);
  }

  /* The permutations of one call. Cycles with neither 0 nor n count as the others do. */
  function readTogether(alone, choices, given, shortestList = 0) {
    const n = given || largest(alone.filter((each) => !each.stretches).map((each) => each.size));
    const bases = alone.map(({ base, stretches, size }) => (base === null && stretches && n && size === n ? 1 : base));
    const shown = new Set(bases.filter((base) => base !== null));
    return alone.map((each, k) => understand(each.shape, choices, bases[k] === null ? shown : new Set(), shortestList));
  }

  function understand(shape, choices, otherBases, shortestList) {
    const { form } = shape;
    const wording = wordingOf(choices);
    const declared = number(shape.size ?? "0");
    const lettered = form !== "cycles" && alphabetic(shape);
    const [groups, notes] = lettered ? [lettered, ["Letters were read as numbers, from A = 1."]] : entriesOf(shape);
    const [base, ...remarks] = lettered ? [null] : ownBase(shape, groups, choices, wording);
    const [first, ...doubts] = lettered || base !== null ? [base ?? 1] : openBase(shape, groups, otherBases, wording);
    notes.push(...remarks, ...doubts);
    refuseRepeats(form, groups);
    if (form === "list") refuseGaps(groups[0], first);
    else if (form === "rows") refuseUnlike(...groups);
    else if (couldBeAList(shape, groups, first) && groups[0].length >= shortestList) {
      notes.push(`${shape.brackets} brackets mean a cycle. For the list of images, write ${listed(groups[0])}.`);
    }
    const shifted = shift(groups, 1 - first);
    const size = Math.max(declared, largest(shifted.flat()));
    enforceLimit(Math.max(size, 2));
    let images = atlas.range(1, size);
    if (form === "cycles") {
      notes.push(...onOverlap(groups, first, size, choices.compose, wording));
      images = multiply(shifted, size, choices.compose);
    } else {
      shifted.at(-1).forEach((image, k) => (images[form === "rows" ? shifted[0][k] - 1 : k] = image));
    }
    const stretches = form === "cycles" || (form === "rows" && groups[0].length < size);
    return { images, size, stretches, zeroBased: first === 0, base, shape, notes: [...(shape.notes ?? []), ...notes] };
  }

  /* What the options or the text say that the entries count from, followed by the note on that. */
  function ownBase(shape, groups, { zeroBased, oneBased }, wording) {
    const entries = groups.flat();
    if (oneBased) return entries.includes(0) ? refuse(`the entry 0 cannot count from 1; leave out ${wording.oneBased}`) : [1];
    if (zeroBased || entries.includes(0)) {
      return [0, `Read as 0-based, ${zeroBased ? "as asked" : "as it contains 0"}. The answer counts from 1.`];
    }
    if (shape.sympy) {
      const other = entries.length ? ` With ${wording.oneBased} it is ${shownCycles(groups)}.` : "";
      return [0, `Read as 0-based, as in SymPy. The answer counts from 1.${other}`];
    }
    const isWhole = shape.form !== "cycles" && groups[0].length > 0 && groups[0].length === largest(groups[0]);
    return [isWhole || shape.fromOne ? 1 : null];
  }

  /* The same for cycles that do not show it. */
  function openBase(shape, groups, otherBases, wording) {
    if (!groups.flat().length) return [1];
    if (otherBases.has(0)) {
      return otherBases.has(1)
        ? [1, "Read as 1-based, though some of the others count from 0. If it does too, write it as a list."]
        : [0, "Read as 0-based, like the others. If it counts from 1, write it as a list."];
    }
    if (shape.brackets === "Round" && (shape.sympyTex || showsASize(groups))) {
      const other = `with ${wording.zeroBased} it is ${shownCycles(shift(groups, 1))}`;
      return [1, `Read as 1-based. SymPy writes this too, but counts from 0: ${other}.`];
    }
    return [1];
  }

  function showsASize([lone, ...others]) {
    return lone?.length === 1 && others.every((group) => group.length > 1 && largest(group) < lone[0]);
  }

  function couldBeAList(shape, groups, first) {
    if (!shape.brackets || groups.length !== 1 || groups[0].length < 2) return false;
    return largest(groups[0]) === first + groups[0].length - 1;
  }

  function repeated(entries) {
    const seen = new Set();
    return entries.find((entry) => seen.size === seen.add(entry).size);
  }

  function refuseRepeats(form, groups) {
    const where = { list: "the list", cycles: "a cycle", rows: "each row" }[form];
    for (const entry of groups.map(repeated)) {
      if (entry !== undefined) refuse(`the entry ${entry} is repeated; it may stand once in ${where}`);
    }
  }

  function refuseGaps(entries, first) {
    const last = first + entries.length - 1;
    const present = new Set(entries);
    const missing = atlas.range(first, last).find((entry) => !present.has(entry));
    if (missing !== undefined) {
      refuse(`the entry ${missing} is missing; a list of length ${entries.length} holds each of ${first}..${last}`);
    }
  }

  function refuseUnlike(top, bottom) {
    const [above, below] = [new Set(top), new Set(bottom)];
    const lone = [...top, ...bottom].filter((entry) => !above.has(entry) || !below.has(entry)).sort((a, b) => a - b);
    if (lone.length) refuse(`the entry ${lone[0]} is in one row only; two-line notation has each in both`);
  }

  function onOverlap(groups, first, size, order, wording) {
    const shared = repeated(groups.flat());
    if (shared === undefined) return [];
    if (order) return [`The cycles were multiplied with the ${order.split("-")[0]}most acting first.`];
    const results = ["left-to-right", "right-to-left"].map((each) => {
      const product = multiply(shift(groups, 1 - first), size, each);
      return `${wording.order(each)} gives ${size <= 20 ? `${listed(product)} = ` : ""}${shownCycles(atlas.cycles(product))}`;
    });
    const counted = first ? "" : "counted from 1, ";
    return refuse(`the cycles overlap at ${shared}, so their product needs an order: ${counted}${results.join(" and ")}`);
  }

  function multiply(factors, n, order) {
    const images = atlas.range(1, n);
    for (const cycle of order === "left-to-right" ? [...factors].reverse() : factors) {
      cycle.map((entry) => images[entry - 1]).forEach((image, k) => (images[cycle.at(k - 1) - 1] = image));
    }
    return images;
  }

  function shownCycles(factors) {
    const text = atlas.spacedCycles(factors) || "()";
    return text.length <= 200 ? text : `${text.slice(0, 200)}...`;
  }

  function on({ images, size }, n) {
    if (n < size) refuse(`n = ${n} is too small: the permutation needs n = ${size} or more`);
    return [...images, ...atlas.range(size + 1, n)];
  }

  function commonSize(both) {
    const n = largest(both.map((written) => written.size));
    if (both.some(({ stretches, size }) => !stretches && size > 0 && size < n)) {
      refuse(
        `the permutations have different sizes, ${both[0].size} and ${both[1].size}; ` +
          `give n = ${n} to extend the shorter one`,
      );
    }
    return Math.max(n, 2);
  }

  /* The fields of Python's `Location`. `size`, `to` and `compose` are text, and empty where not given. */
  function locate(text, size, to, zeroBased, { oneBased = false, compose = "", wording = FLAGS } = {}) {
    if (zeroBased && oneBased) refuse("entries count from 0 or from 1; ask for only one of the two");
    const choices = { zeroBased, oneBased, compose, wording };
    const alone = [text, ...(to.trim() ? [to] : [])].map((each) => read(each, choices));
    if (!/^\s*(-?[0-9]{1,15})?\s*$/.test(size)) refuse(`n = ${quoted(size)} is not a whole number such as 9`);
    const both = readTogether(alone, choices, Number(size));
    const n = size.trim() ? Number(size) : commonSize(both);
    enforceLimit(n);
    const [permutation, target] = both.map((written) => on(written, n));
    const place = new Map(target?.map((entry, k) => [entry, k + 1]));
    const journey = target ? permutation.map((entry) => place.get(entry)) : permutation;
    const [index, journeyIndex] = [permutation, journey].map(atlas.classify);
    return {
      n,
      permutation,
      cycles: atlas.cycles(permutation),
      index,
      weight: atlas.weight(index),
      cardinality: atlas.cardinality(index, n),
      eset: permutation[0],
      shortest_paths: atlas.shortestPaths(index),
      to: target ?? null,
      distance: atlas.weight(journeyIndex),
      routes: atlas.shortestPaths(journeyIndex),
      route: atlas.route(journey),
      zero_based: both[0].zeroBased,
      notes: [...both[0].notes, ...(both[1]?.notes.map((note) => `${wording.target} ${note}`) ?? [])],
    };
  }

  atlas.locate = locate;
  Object.assign(atlas.reader, { read, readTogether, on, enforceLimit });
})();
