/* A class in words, and the index string that a text spells. This mirrors reading/index_strings.py and commands/locate.py. */
(() => {
  const { atlas } = window;
  const { closedCycles, steps } = atlas;

  /* As 2468aa or 2 4 6 8 10 10; or null. Past one entry it has no 0 or 1, so no list of images is one. */
  function indexString(typed) {
    const text = typed.trim().toLowerCase();
    const spaced = /^[0-9]{1,4}([\s,]+[0-9]{1,4})+$/.test(text);
    if (!spaced && !/^[0-9a-z]+$/.test(text)) return null;
    const index = spaced ? text.split(/[\s,]+/).map(Number) : atlas.fromCompact(text);
    return closedCycles(index).every((size) => size >= 2) && steps(index).at(-1) >= 0 ? index : null;
  }

  /* Refuses an index string where one permutation is needed. A lone digit or a word spells one only by chance. */
  function refuseIndexString(place, text) {
    const index = /^\s*[0-9]/.test(text) && indexString(text);
    if (index?.length > 1 && index.at(-1) < 100) {
      atlas.reader.refuse(`in ${place}, ${atlas.reader.quoted(text)} is an index string, the name of a class; give one permutation`);
    }
  }

  /* The string of the same class that pruning keeps. */
  function sortedString(index) {
    const sorted = [...closedCycles(index).sort((a, b) => a - b), steps(index).at(-1)];
    const totals = [];
    for (const step of sorted) totals.push((totals.at(-1) ?? 0) + step);
    return totals;
  }

  function describeClass(index) {
    const [last, closed] = [steps(index).at(-1), closedCycles(index)];
    const working = `${index.join(", ")} has the step${closed.length ? "s" : ""} ${steps(index).join(", ")}.`;
    const own = last ? `the cycle through 1 has length ${last} + 1 = ${last + 1}` : "1 is a fixed point";
    const several = `The other cycles have lengths ${closed.slice(0, -1).join(", ")} and ${closed.at(-1)}.`;
    const others = ["No other entry moves.", `One other cycle has length ${closed[0]}.`][closed.length] ?? several;
    return `${working} So ${own}. ${others}`;
  }

  Object.assign(atlas, { indexString, refuseIndexString, sortedString, describeClass });
})();
