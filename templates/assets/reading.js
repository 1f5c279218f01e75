/* One permutation from a text. This mirrors reading/texts.py, which explains each step. */
(() => {
  const { atlas } = window;
  const { refuse, attempt, quoted, most, repeated, written, sizeOf, enforceLimit, on, fromImages, fromTwoRows, fromCycles } = atlas.reader;
  const { wrappers, patterns, decorations, longest } = atlas.notations;
  const EXAMPLES = "write it like 53214, [5, 3, 2, 1, 4] or (1 5 4)(2 3)";
  const CLOSERS = { "(": ")", "[": "]", "{": "}" };
  const RULES = decorations.map(([needed, rules]) => [new RegExp(needed), rules.map(([old, text]) => [new RegExp(old, "g"), text])]);

  const words = (body) => body.match(/[^ ,;\n]+/g) ?? [];
  const sameEntries = (one, other) => String([...one].sort()) === String([...other].sort());
  const unreadable = (word) => refuse(`cannot read ${quoted(word)}; ${EXAMPLES}`);
  const several = (count) => refuse(`this is ${count === 2 ? "two" : count} permutations; give each on its own`);

  function trimmed(text, atStart, atEnd = atStart) {
    let [start, end] = [0, text.length];
    while (start < end && atStart.includes(text[start])) start += 1;
    while (start < end && atEnd.includes(text[end - 1])) end -= 1;
    return text.slice(start, end);
  }

  function undecorated(pasted) {
    let text = pasted.replace(/[^ -~]/gu, (char) => char.normalize("NFKC")).toLowerCase();
    for (const [needed, rules] of RULES) {
      for (const [pattern, replacement] of needed.test(text) ? rules : []) text = text.replace(pattern, replacement);
    }
    return trimmed(text, " \n,", " \n.,;:");
  }

  function read(pasted, choices, listed = false) {
    if (pasted.length > longest) refuse(`the text is too long; ${EXAMPLES}`);
    const bare = undecorated(pasted);
    if (!bare) refuse(`the permutation is empty; ${EXAMPLES}`);
    if (bare.includes("...") || pasted.trimEnd().endsWith("...")) refuse("entries are left out at '...'; paste all of them");
    const { wrapper, size, text } = unwrapped(bare);
    const { openers, bodies } = bracketed(text);
    const rows = bodies.length === 1 && rowsOf(bodies[0]);
    if (rows && listed && !new RegExp(patterns.matrix).test(pasted)) several(2);
    if (rows) return rows.every(lettered) ? { ...fromTwoRows(...rows.map(lettered), {}), base: null } : fromTwoRows(...rows.map(numbers), choices);

    const isRound = openers.endsWith("(");
    if (wrapper === "array" && bodies.length > 1) return ofArray(bodies.map(words).map(numbers), choices);
    if (wrapper === "array" || !(isRound || openers.length > 1)) {
      const list = bodies.length > 1 ? several(bodies.length) : ofList(bodies[0], choices);
      return { ...list, images: on(list, size) };
    }
    if (wrapper) return ofCall(wrapper === "from 1" || openers === "[(", bodies.map(words).map(numbers), size, choices);
    if (!isRound) return ofNested(bodies.map(words).map(numbers), choices, listed);
    return { ...ofRound(bodies, choices), ...(new RegExp(patterns.sympy_tex).test(pasted) && { fromSympy: true }) };
  }

  function unwrapped(bare) {
    const [call, name] = /^([a-z]+) ?(?=[([])/.exec(bare) ?? [];
    if (!Object.hasOwn(wrappers, name)) return { wrapper: "", size: 0, text: bare };
    const keyword = new RegExp(patterns.keyword, "g");
    const size = number([...bare.matchAll(keyword)].findLast((found) => found[1] === "size")?.[2] ?? "0");
    enforceLimit(Math.max(size, 2));
    const text = bare.slice(call.length).replace(keyword, "");
    const inner = trimmed(text.slice(1, -1), " \n'\"");
    if (!CLOSERS[inner[0]] || text.at(-1) !== CLOSERS[text[0]]) return { wrapper: wrappers[name], size, text };
    return { wrapper: wrappers[name] === "SymPy" && inner[0] === "(" ? "from 1" : wrappers[name], size, text: inner };
  }

  function bracketed(whole) {
    if (!CLOSERS[whole[0]]) return { openers: "", bodies: [whole] };
    const openers = /^[([{ \n]*/.exec(whole.slice(0, 50))[0].replace(/\s/g, "");
    let text = whole;
    for (const opener of openers.slice(0, -1)) text = text.endsWith(CLOSERS[opener]) ? trimmed(text.slice(1, -1), " \n,") : unreadable(whole);
    const pieces = text.split(new RegExp(`\\${openers.at(-1)}([^()[\\]{}]*)\\${CLOSERS[openers.at(-1)]}`));
    const between = pieces.filter((_, k) => k % 2 === 0).map((piece) => piece.trim());
    const bodies = pieces.filter((_, k) => k % 2 === 1);
    const stray = between.find((piece) => piece && piece !== ",");
    if (stray) return stray === ";" ? several(bodies.length) : unreadable(stray);
    if (between.includes(",") && openers.endsWith("(")) {
      const overlap = openers.length === 1 && repeated(bodies.flatMap(words));
      if (overlap || between.slice(1, -1).includes("") || bodies.some((body) => !body.trim())) several(between.filter(Boolean).length + 1);
    }
    return { openers, bodies };
  }

  function rowsOf(body) {
    const rows = body.split(/[\n;]/).map(words).filter((row) => row.length);
    if (rows.length === 2 && rows.flat().length === 2) {
      const [top, bottom] = rows.flat();
      return top.length > 1 && sameEntries(top, bottom) && [[...top], [...bottom]];
    }
    if (rows.length === 2 && repeated(rows.flatMap((row) => [...new Set(row)]))) return rows;
    if (body.includes(";") && rows.length > 1 && rows.some((row) => row.length > 1)) refuse(`its rows are no two-line notation; ${EXAMPLES}`);
    return null;
  }

  function ofList(body, choices) {
    const identity = /^ ?1 ?\.\. ?(\d{1,9}) ?$/.exec(body);
    if (identity) enforceLimit(Number(identity[1]));
    let entries = identity ? atlas.range(1, Number(identity[1])).map(String) : words(body);
    if (entries.length === 1) {
      const word = entries[0].includes("e+") ? String(number(entries[0])) : entries[0];
      if (!/^[0-9a-z]+$/.test(word) || (/^[a-z]+$/.test(word) && !lettered([...word]))) unreadable(word);
      entries = [...word];
    }
    enforceLimit(Math.max(entries.length, 2));
    if (lettered(entries)) return written({ images: lettered(entries) });
    if (entries.length > 1 && entries[0].length > 2 && entries.every((word) => sameEntries(word, entries[0]))) several(entries.length);
    return fromImages(numbers(entries), choices);
  }

  function ofRound(bodies, choices) {
    const inner = bodies.join("/");
    const hasCommas = /[,;]/.test(inner) || (inner.includes("\n") && !inner.trim().includes(" "));
    if (hasCommas && /, *,|\./.test(inner)) unreadable(inner);
    let groups = (bodies.length > 1 || hasCommas ? bodies : inner.split(".")).map(words);
    if (!hasCommas && groups.every((group) => group.length <= 1)) groups = groups.map((group) => [...group.join("")]);
    const cycles = groups.map(numbers);
    if (lettered(groups.flat())) {
      const spelt = [9, 0].map((less) => ({ text: atlas.spacedCycles(cycles.map((cycle) => cycle.map((entry) => entry - less))) }));
      refuse("its letters could count from a = 1 or from a = 10", spelt);
    }
    const [asCycles, [entries]] = [fromCycles(cycles, choices), cycles];
    if (cycles.length > 1 || entries.length < 2) return { ...asCycles, fromSympy: showsASize(cycles), shape: hasCommas ? "commas" : "" };
    const fromGap = entries.every((entry) => entry >= entries[0]) && !/^\d+(, \d+)+$/.test(inner);
    if (hasCommas) return either({ ...asCycles, shape: fromGap ? "GAP" : "tuple" }, entries, choices);
    return choices.brackets === "images" && sizeOf(asCycles) === entries.length && entries.length > 2 ? fromImages(entries, choices) : asCycles;
  }

  function ofNested(groups, choices, listed) {
    if (groups.length > 1 && groups.every((group) => sameEntries(group, groups[0])) && (choices.brackets === "images" || !choices.compose)) {
      if (listed || groups.length > 2) several(groups.length);
      if (choices.brackets === "images") return fromTwoRows(...groups, choices);
      refuse("it could be two-line notation or a product", [{ brackets: "images" }, { compose: "left-to-right" }, { compose: "right-to-left" }]);
    }
    const asCycles = { ...fromCycles(groups, choices), shape: "nested" };
    return groups.length === 1 || most(groups.map((group) => group.length)) === 1 ? either(asCycles, groups.flat(), choices) : asCycles;
  }

  function ofArray(rows, choices) {
    const entries = rows.flat();
    if (most(rows.map((row) => row.length)) === 1) return fromImages(entries, choices);
    if (repeated(entries) !== undefined || most(entries) > entries.length) refuse(`the array has ${rows.length} rows; give one permutation`);
    return either({ ...fromCycles(rows, choices), shape: "nested" }, entries, choices);
  }

  function ofCall(fromOne, cycles, size, choices) {
    if (fromOne) return fromCycles(cycles, choices, 1);
    const result = fromCycles(cycles, choices, size || showsASize(cycles) ? 0 : null);
    const last = size > Math.max(sizeOf(result), 0) ? [size - 1 + result.base] : [];
    return { ...result, cycles: [...result.cycles, last], fromSympy: true };
  }

  function either(asCycles, entries, choices) {
    if (choices.brackets) return choices.brackets === "images" ? fromImages(entries, choices) : { ...asCycles, shape: "" };
    return { ...asCycles, images: attempt(() => fromImages(entries, choices).images) ?? [] };
  }

  const showsASize = ([first, ...others]) => first.length === 1 && first[0] !== 1 && others.every((cycle) => cycle.length > 1 && most(cycle) < first[0]);

  function lettered(entries) {
    const areFirst = entries.length && sameEntries(entries, atlas.DIGITS.slice(10, 10 + entries.length));
    return areFirst ? entries.map((letter) => atlas.DIGITS.indexOf(letter) - 9) : null;
  }

  const numbers = (entries) => entries.map(number);

  function number(word) {
    if (/^[a-z]$/.test(word)) return atlas.DIGITS.indexOf(word);
    return /^\d+(\.\d*)?(e\+0\d)?$/.test(word) && Number.isInteger(Number(word)) ? Number(word) : unreadable(word);
  }

  atlas.reader.read = read;
})();
