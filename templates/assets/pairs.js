/* The links in a line: one pair of nodes, or a collection of pairs. This mirrors reading/split/pairs.py. */
(() => {
  const { reader } = window.atlas;
  const { refuse, quoted, unpadded, unquoted, parted, insideOf } = reader;

  const EDGE_DATA = /\{['"][^{}:]*:(?:[^{}]|\{[^{}]*\})*\}/g;
  const FINAL_DATA = /("?)\{(?:data)?\}\1$/;
  const DASH = /<?-+>?|[–—→↔]/;
  const NUMBERS = /^[0-9]+(?:[\s,;]+[0-9]+)+$/;
  const SAMPLE = 20;
  const ADVICE = "write a link like 1234 2134";

  const withoutData = (text) => text.replace(EDGE_DATA, "{data}");
  const withoutFinalData = (text) => unpadded(text).replace(FINAL_DATA, "");
  const nodeName = (name, k) => `the ${k ? "second" : "first"} node of ${name}`;

  /* Each link as its name and the texts of its two nodes. */
  function pairsOf(typed, name, scope) {
    const line = withoutData(typed);
    const inside = insideOf(line);
    if (!unquoted(inside ?? line).trim()) return [];
    for (const separators of [",", " "]) {
      const members = parted(inside ?? line, separators).filter((text, k) => inside !== null || !k || withoutFinalData(text));
      if ((inside || members.length > 1) && [...new Set(members)].slice(0, SAMPLE).some((text) => pairOf(text, scope))) {
        return members.map((text, k) => required(text, `item ${k + 1} in ${name}`, scope));
      }
    }
    return [required(line, name, scope)];
  }

  function pairOf(text, scope) {
    const nodes = waysToPart(text).find((way) => way.length === 2 && way.every((each) => isOneNode(each, scope)));
    return nodes?.map(unquoted) ?? null;
  }

  function waysToPart(typed) {
    const text = withoutFinalData(typed);
    const inside = insideOf(text);
    return (inside === null ? [text] : [withoutFinalData(inside), text]).flatMap((body) => {
      const ways = [...[",", ";\t", " "].map((separators) => parted(body, separators)), body.split(DASH)];
      if (!NUMBERS.test(unquoted(body))) return ways;
      const numbers = body.match(/[0-9]+/g);
      const middle = Math.floor(numbers.length / 2);
      return [...ways, [numbers.slice(0, middle).join(" "), numbers.slice(middle).join(" ")]];
    });
  }

  function isOneNode(text, scope) {
    const written = scope.fitting(text);
    return written !== null && written.shape.form !== "rows";
  }

  /* The link in a text, or a refusal that names the cause. */
  function required(text, name, scope) {
    const nodes = pairOf(text, scope);
    if (nodes) return { name, nodes };
    if (/^[[({" ]*data\}/.test(text)) refuse(`${name} has an object that follows no pair of nodes; ${ADVICE}`);
    if (isOneNode(text, scope)) refuse(`${name} is one node, and a link has two; ${ADVICE}`);
    const pieces = likeliestPieces(text, scope);
    const others = pieces.filter((piece) => !isOneNode(piece, scope));
    if (pieces.length - others.length >= 2) {
      refuse(`${name} has an extra column, ${quoted(unquoted(others[0] ?? pieces[2]))}; give only the two nodes`);
    }
    for (const [k, piece] of pieces.slice(0, 2).entries()) scope.demand(nodeName(name, k), piece);
    const [member] = parted(insideOf(text) ?? "", ",");
    if (member && likeliestPieces(member, scope).length) required(member, `item 1 in ${name}`, scope);
    return refuse(`${name} is ${quoted(text)}, and not two nodes; ${ADVICE}`);
  }

  /* The pieces that a bad link was meant to have, as far as one can tell; or else none. */
  function likeliestPieces(text, scope) {
    const permutationsAmong = (pieces) => pieces.filter((piece) => scope.reading(piece)?.size > 1).length;
    const lookLikeTwo = (pieces) => pieces.length === 2 && pieces.every((piece) => NUMBERS.test(`${piece} 0`));
    const ways = waysToPart(text).filter((pieces) => pieces.length >= 2 && pieces.length <= SAMPLE);
    const likely = ways.filter((pieces) => permutationsAmong(pieces) || lookLikeTwo(pieces));
    return likely.sort((a, b) => permutationsAmong(b) - permutationsAmong(a))[0] ?? [];
  }

  Object.assign(reader, { pairsOf, withoutData, nodeName });
})();
