/* A permutation as it was written: by images, by cycles, or by either. This mirrors reading/written.py. */
(() => {
  const { atlas } = window;
  const LARGEST = atlas.notations.largest;

  /* Each of a refusal's `readings` is a change to the question that would settle it. */
  atlas.InputError = class InputError extends Error {};
  function refuse(message, readings = []) {
    throw Object.assign(new atlas.InputError(message), { readings });
  }

  /* The result of `work`. If that is refused, the result of `otherwise`, which gets the message and the readings. */
  function attempt(work, otherwise = () => null) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof atlas.InputError)) throw error;
      return otherwise(error.message, error.readings);
    }
  }

  const quoted = (text) => `'${text.slice(0, 40).replace(/\p{C}/gu, "?")}${text.length > 40 ? "..." : ""}'`;
  const most = (numbers) => numbers.reduce((a, b) => Math.max(a, b), -1);
  const repeated = (entries, seen = new Set()) => entries.find((entry) => seen.has(entry) || !seen.add(entry));
  const written = (parts) => ({ images: [], cycles: [], base: null, ...parts });
  const sizeOf = ({ images, cycles, base }) => images.length || most(cycles.flat()) + (base === 0 ? 1 : 0);

  function enforceLimit(n) {
    if (n < 2 || n > LARGEST) refuse(`n = ${n} is outside the limits, which are 2 and ${LARGEST}`);
  }

  /* The permutation of 1..n. An open base counts as 1. */
  function on({ images, cycles, base }, n) {
    const result = [...images, ...atlas.range(images.length + 1, n)];
    for (const cycle of images.length ? [] : cycles.toReversed()) {
      const places = cycle.map((entry) => entry - (base ?? 1));
      for (const [k, image] of places.map((place) => result[place]).entries()) result[places.at(k - 1)] = image;
    }
    return result;
  }

  function baseOf(entries, { zero, one }) {
    if (zero && one) refuse("entries count from 0 or from 1; ask for only one of the two");
    if (one && entries.includes(0)) refuse("the entry 0 cannot count from 1");
    if (zero || entries.includes(0)) return 0;
    return one ? 1 : null;
  }

  function refuseRepeats(entries, where) {
    const entry = repeated(entries);
    if (entry !== undefined) refuse(`the entry ${entry} is repeated; it may stand once in ${where}`);
  }

  function fromImages(entries, choices) {
    const [first, given] = [baseOf(entries, choices) ?? 1, new Set(entries)];
    const wanted = atlas.range(first, first + entries.length - 1);
    const missing = wanted.find((entry) => !given.has(entry));
    refuseRepeats(entries, "the list");
    if (missing !== undefined) refuse(`the entry ${missing} is missing; this list should hold each of ${first}..${wanted.at(-1)}`);
    return written({ images: entries.map((entry) => entry + 1 - first), base: entries.length ? first : null });
  }

  function fromTwoRows(top, bottom, choices) {
    for (const row of [top, bottom]) refuseRepeats(row, "each row");
    const imageOf = new Map(top.map((entry, k) => [entry, bottom[k]]));
    if (top.length !== bottom.length || !bottom.every((entry) => imageOf.has(entry))) refuse("its two rows have different entries");
    if (most(top) + (baseOf(top, choices) === 0 ? 1 : 0) === top.length) {
      return fromImages(top.toSorted((a, b) => a - b).map((entry) => imageOf.get(entry)), choices);
    }
    const cycles = top.map(() => []);
    for (const [k, start] of top.entries()) {
      for (let entry = start; imageOf.has(entry); ) {
        cycles[k].push(entry);
        entry = imageOf.get(entry);
        imageOf.delete(cycles[k].at(-1));
      }
    }
    return fromCycles(cycles, choices);
  }

  function fromCycles(cycles, choices, base = null) {
    const result = written({ cycles, base: baseOf(cycles.flat(), choices) ?? base });
    enforceLimit(Math.max(sizeOf(result), 2));
    for (const cycle of cycles) refuseRepeats(cycle, "a cycle");
    if (repeated(cycles.flat()) !== undefined && !choices.compose) {
      refuse("the cycles overlap, so their product needs an order", [{ compose: "left-to-right" }, { compose: "right-to-left" }]);
    }
    return choices.compose === "right-to-left" ? { ...result, cycles: cycles.toReversed() } : result;
  }

  atlas.reader = { refuse, attempt, quoted, most, repeated, written, sizeOf, enforceLimit, on, fromImages, fromTwoRows, fromCycles };
})();
