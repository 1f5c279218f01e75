/* What the brackets of a bare text say that it is. This mirrors reading/notations/brackets.py. */
(() => {
  const { reader } = window.atlas;
  const { EXAMPLES, CLOSERS, refuse, quoted } = reader;
  const pattern = (...pieces) => new RegExp(String.raw(...pieces));
  const INSIDE = String.raw`([^()\[\]{}]*)`;
  const ARRAYS = "array|tensor|matrix|vector|vecsmall|c|u?int[0-9]+";
  const CALL = pattern`^(permutation|permlist|perm|cycles|cycle|${ARRAYS}) ?(?=[(\[])`;
  const KEYWORD = /, ?(size|dtype|device|shape|requires_grad) ?= ?([\w.:']+|\([0-9, ]*\)) ?(?=[,)])/g;
  const ONE_BODY = pattern`^[(\[{]?${INSIDE}[)\]}]?$`;
  const ROW = String.raw`[\[{]${INSIDE}[\]}]`;
  const TWO_BODIES = [
    pattern`^(?:matrix ?\()?[\[{]?[ \n]?${ROW}[ \n,;]*${ROW}[ \n]?[\]}]?\)?$`,
    pattern`^\(${INSIDE}\)\n\(${INSIDE}\)$`,
  ];
  const RANGE = /^\[ ?1 ?\.\. ?([0-9]{1,9}) ?\]$/;

  function readBrackets(text, product, toMultiply) {
    if (/group ?\(/.test(text)) refuse("Group(...) shows only generators; for all members, print Elements(G)");
    return twoRows(text, product, toMultiply) ?? unwrap(text.replaceAll("\n", " "));
  }

  const words = (body) => body.split(/[ ,;]/).filter(Boolean).map((word) => word.replace(/^['"]+|(?<!['"])['"]+$/g, "") || word);

  function twoRows(text, product, toMultiply) {
    const whole = ONE_BODY.exec(text);
    if (whole) {
      const rows = whole[1].split(/[\n;]/).filter((row) => words(row).length);
      const [upper, lower] = [0, 1].map((start) => String(rows.filter((_, k) => k % 2 === start).flatMap(words).sort()));
      if (rows.length > 2 && upper === lower) refuse("the two-line notation is wrapped into blocks; put each of its two rows on one line");
      if (rows.length !== 2) return null;
      const [top, bottom] = symbols(rows);
      const below = new Set(bottom);
      const shared = new Set(top.filter((symbol) => below.has(symbol))).size;
      return 2 * shared >= Math.max(top.length, bottom.length) ? { form: "rows", bodies: rows } : null;
    }
    const pair = !product && (TWO_BODIES[0].exec(text) ?? TWO_BODIES[1].exec(text));
    if (!pair) return null;
    const rows = pair.slice(1).map((row) => row.replaceAll("\n", " "));
    const [top, bottom] = symbols(rows);
    if (top.length < 2 || String(top.sort()) !== String(bottom.sort())) return null;
    return { form: "rows", bodies: rows, notes: [`Read as two-line notation.${toMultiply}`] };
  }

  function symbols(rows) {
    const both = rows.map(words);
    return both.every((row) => row.length === 1) ? both.map((row) => [...row[0]]) : both;
  }

  function unwrap(whole) {
    const call = CALL.exec(whole);
    if (!call) return bare(whole);
    const size = [...whole.matchAll(KEYWORD)].findLast((found) => found[1] === "size")?.[2];
    const text = whole.slice(call[0].length).replace(KEYWORD, "");
    const inner = within(text).replace(/^[ '"]+|(?<![ '"])[ '"]+$/g, "");
    if (call[1] === "cycles") return { form: "cycles", bodies: bodiesOf(within(inner)), decimal: true, fromOne: true };
    if (pattern`^(?:${ARRAYS})$`.test(call[1])) return array(text);
    if (!(inner && ("([".includes(inner[0]) || /['"]/.test(text)))) {
      return { form: "cycles", bodies: bodiesOf(text), decimal: true, sympy: true, size };
    }
    const shape = bare(inner);
    const sympy = size !== undefined || (/^\[ ?\[/.test(inner) && call[1] !== "perm");
    return { ...shape, sympy, fromOne: !sympy, size, brackets: shape.decimal ? "" : shape.brackets };
  }

  const within = (text) => [...text].slice(1, -1).join("");

  function array(text) {
    const row = pattern`^(?:[(\[] ?)+${INSIDE}(?:[)\]][ ,]*)+$`.exec(text);
    if (row) return { form: "list", bodies: [row[1]], decimal: true };
    const shape = bare(within(text).trim());
    const rows = shape.bodies.map(words);
    if (rows.every((each) => each.length === 1)) return { form: "list", bodies: [shape.bodies.join(" ")], decimal: true };
    if (rows.length > 1 && new Set(rows.flat()).size < rows.flat().length) {
      refuse(`the array has ${rows.length} rows; give one permutation, as one row`);
    }
    const note = "Each row was read as a cycle. For the list of images, paste them as one row.";
    return { ...shape, sympy: /^\( ?\[ ?\[/.test(text), notes: [note] };
  }

  function bare(text) {
    if (!(text[0] in CLOSERS)) return { form: "list", bodies: [text] };
    const identity = RANGE.exec(text);
    if (identity) {
      const n = Number(identity[1]);
      reader.enforceLimit(n);
      return { form: "list", bodies: [window.atlas.range(1, n).join(" ")], decimal: true };
    }
    const inner = within(text).trim();
    if (inner[0] in CLOSERS) return { form: "cycles", bodies: bodiesOf(inner), decimal: true, brackets: "Double" };
    const bodies = bodiesOf(text);
    if (text[0] === "(") return { form: "cycles", bodies, brackets: "Round" };
    if (bodies.length > 1) refuse(`found ${bodies.length} lists, not one; cycles take round brackets`);
    return { form: "list", bodies };
  }

  function bodiesOf(text) {
    const pieces = text.split(pattern`[(\[{]${INSIDE}[)\]}]`);
    const stray = pieces.find((piece, k) => k % 2 === 0 && /[^ ,;]/.test(piece));
    if (stray) refuse(`cannot read ${quoted(stray.trim())}; ${EXAMPLES}`);
    return pieces.filter((_, k) => k % 2);
  }

  Object.assign(reader, { readBrackets, words });
})();
