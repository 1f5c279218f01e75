/* The numbers in the groups of a shape. This mirrors reading/notations/entries.py. */
(() => {
  const { atlas } = window;
  const { EXAMPLES, refuse, quoted, words } = atlas.reader;
  const LARGEST = 10000;

  function alphabetic({ form, bodies }) {
    const letters = bodies.map((body) => words(body).join(""));
    const found = [...(form === "rows" ? letters[0] : letters.join(""))].sort().join("");
    if (!found || found !== atlas.DIGITS.slice(10, 10 + found.length)) return null;
    if (!/^[a-z]*$/.test(letters.join(""))) return null;
    return letters.map((run) => atlas.fromCompact(run).map((entry) => entry - 9));
  }

  function entriesOf(shape) {
    const { bodies, decimal } = shape;
    const inCycles = shape.form === "cycles";
    bodies.forEach(refuseRows);
    const dotted = inCycles && !decimal && bodies.length === 1 && bodies[0].includes(".");
    const parted = (dotted ? bodies[0].replaceAll(" ", "").split(".") : bodies).map(words);
    if (decimal || parted.some((group) => group.length > 1)) {
      return [parted.map((group) => group.map(number)), onLetters(shape)];
    }
    const runs = parted.map((group) => group.join(""));
    for (const run of runs) {
      if (!/^[0-9a-z]*$/.test(run) || (!inCycles && /^[a-z]{2,}$/.test(run))) refuseUnreadable(run);
    }
    const notes = runs.length > 1 ? onLetters(shape) : [];
    if (inCycles && runs.length === 1 && /^[1-9][0-9]$/.test(runs[0])) {
      notes.push(
        `Each digit was read as one entry: (${runs[0][0]} ${runs[0][1]}). ` +
          `For the identity that SymPy prints so, write Permutation(${runs[0]}).`,
      );
    }
    return [runs.map(atlas.fromCompact), notes];
  }

  function number(word) {
    if (/^[a-z]$/.test(word)) return atlas.DIGITS.indexOf(word);
    const digits = /^([0-9]+)(?:\.0*|l)?$/.exec(word)?.[1] ?? refuseUnreadable(word);
    if (digits.length > 9) refuse(`the entry ${quoted(word)} is past the limit of n = ${LARGEST}`);
    return Number(digits);
  }

  function refuseUnreadable(word) {
    if (/^-[0-9]+$/.test(word)) refuse(`the entry ${quoted(word)} is negative; entries count from 1, or from 0`);
    refuse(`cannot read ${quoted(word)}; ${EXAMPLES}`);
  }

  function refuseRows(body) {
    const pieces = body.split(";").map(words).filter((piece) => piece.length);
    if (pieces.length > 1 && pieces.some((piece) => piece.length > 1)) {
      refuse(
        `the semicolons make ${pieces.length} rows that are not two-line notation; ` +
          "give one list, or each cycle in brackets of its own",
      );
    }
  }

  function onLetters(shape) {
    const other = alphabetic(shape);
    return other ? [`Letters count from a = 10, as in the paper. For A = 1, write ${atlas.spacedCycles(other)}.`] : [];
  }

  Object.assign(atlas.reader, { LARGEST, alphabetic, entriesOf, number });
})();
