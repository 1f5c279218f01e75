/* The links in a line: one pair of nodes, or a collection of pairs. This mirrors listings/pairs.py. */
(() => {
  const { reader } = window.atlas;
  const { refuse, unquoted, parted, insideOf } = reader;

  const EDGE_DATA = /\{(?:['"][^{}:]*:[^{}]*)?\}/g;
  const DASH = /<?-+>?|[–—→↔]/;
  const NUMBERS = /^[0-9]+(?:[\s,;]+[0-9]+)+$/;

  /* Each as its name and the texts of its two nodes. */
  function pairsOf(typed, name, scope) {
    const line = typed.replace(EDGE_DATA, "");
    const inside = insideOf(line);
    if (!unquoted(inside ?? line).trim()) return [];
    for (const separators of [",", " "]) {
      const members = parted(inside ?? line, separators);
      if ((inside || members.length > 1) && members.some((text) => pairOf(text, scope))) {
        return members.map((text, k) => required(text, `item ${k + 1} in ${name}`, scope));
      }
    }
    return [required(line, name, scope)];
  }

  function pairOf(text, scope) {
    const inside = insideOf(text);
    for (const body of inside === null ? [text] : [inside, text]) {
      const ways = [...[",", ";\t", " "].map((separators) => parted(body, separators)), body.split(DASH)];
      if (NUMBERS.test(unquoted(body))) {
        const numbers = body.match(/[0-9]+/g);
        const middle = Math.floor(numbers.length / 2);
        ways.push([numbers.slice(0, middle).join(" "), numbers.slice(middle).join(" ")]);
      }
      const nodes = ways.find((way) => way.length === 2 && way.every((each) => isOneNode(each, scope)));
      if (nodes) return nodes.map(unquoted);
    }
    return null;
  }

  function isOneNode(text, scope) {
    const written = scope.fitting(text);
    return written !== null && written.shape.form !== "rows";
  }

  function required(text, name, scope) {
    const nodes = pairOf(text, scope);
    return nodes ? { name, nodes } : refuse(`${name} is not two nodes of the size of the ends; write a link like 1234 2134`);
  }

  reader.pairsOf = pairsOf;
})();
