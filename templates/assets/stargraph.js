/* The formulas of generator/stargraph that pages need. Counts are BigInt.
   Plain scripts rather than modules, because browsers load no module from file://. */
window.atlas = (() => {
  const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";

  const range = (from, to) => Array.from({ length: Math.max(0, to - from + 1) }, (_, k) => from + k);
  const product = (factors) => factors.reduce((total, factor) => total * BigInt(factor), 1n);
  const compact = (entries) => entries.map((entry) => DIGITS[entry]).join("");
  const fromCompact = (text) => [...text].map((digit) => DIGITS.indexOf(digit));
  const spacedCycles = (list) => list.map((cycle) => `(${cycle.join(" ")})`).join("");

  const steps = (index) => index.map((entry, k) => entry - (index[k - 1] ?? 0));
  const closedCycles = (index) => steps(index).slice(0, -1);
  const weight = (index) => index.at(-1) + index.length - 1;

  /* d_u for closing each cycle in turn: its length times how often that length has come so far. */
  function divisors(closed) {
    const seen = new Map();
    return closed.map((size) => size * seen.set(size, (seen.get(size) ?? 0) + 1).get(size));
  }

  function cardinality(index, n) {
    return product(range(n - index.at(-1), n - 1)) / product(divisors(closedCycles(index)));
  }

  function shortestPaths(index) {
    if (index.length === 1) return 1n;
    const lengths = [...closedCycles(index), steps(index).at(-1) + 1];
    return product([...range(index.at(-1) + 2, weight(index)), ...lengths]);
  }

  /* The vertices after the root on the way to `index`, each with the label of the arc into it. */
  function pathFromRoot(index, n) {
    const down = divisors(closedCycles(index));
    return index.flatMap((last, depth) => {
      const start = index.slice(0, depth);
      const along = range((start.at(-1) ?? 0) + 1, last).map((entry) => ({
        index: [...start, entry],
        label: `×${n - entry}`,
      }));
      if (depth === down.length) return along;
      return [...along, { index: [...start, last, last], label: `÷${down[depth]}` }];
    });
  }

  function representative(index) {
    const entries = [1];
    const swap = (at) => ([entries[0], entries[at]] = [entries[at], entries[0]]);
    steps(index).forEach((step, depth) => {
      if (depth) swap(entries.indexOf(1));
      for (let k = 0; k < step; k++) swap(entries.push(entries.length + 1) - 1);
    });
    return entries;
  }

  function cycles(permutation) {
    const seen = new Set();
    const found = [];
    for (const start of range(1, permutation.length)) {
      const cycle = [];
      for (let entry = start; !seen.has(entry); entry = permutation[entry - 1]) {
        seen.add(entry);
        cycle.push(entry);
      }
      if (cycle.length > 1) found.push(cycle);
    }
    return found;
  }

  function classify(permutation) {
    const lengths = cycles(permutation).map((cycle) => cycle.length);
    const lastStep = permutation[0] === 1 ? 0 : lengths.shift() - 1;
    let total = 0;
    return [...lengths.sort((a, b) => a - b), lastStep].map((step) => (total += step));
  }

  function route(permutation) {
    return cycles(permutation).flatMap((cycle) =>
      cycle[0] === 1 ? cycle.slice(1) : [...cycle, cycle[0]],
    );
  }

  /* The swaps that lead from one node to another. Each is an array of entries, or a string of them. */
  const routeBetween = (node, goal) => route([...node].map((entry) => goal.indexOf(entry) + 1));

  return {
    DIGITS, range, compact, fromCompact, spacedCycles, steps, closedCycles, weight, cardinality,
    shortestPaths, pathFromRoot, representative, cycles, classify, route, routeBetween,
  };
})();
