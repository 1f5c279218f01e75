/* What surrounds a pasted permutation and says nothing about it. This mirrors
   reading/notations/surroundings.py, which explains each rule. It is the first part of `atlas.reader`. */
(() => {
  const { atlas } = window;
  const EXAMPLES = "write it like 53214, [5, 3, 2, 1, 4] or (1 5 4)(2 3)";
  const CLOSERS = { "(": ")", "[": "]", "{": "}" };

  const CHARACTERS = [
    [/[\u200b-\u200f\u2060\ufeff]/g, ""],
    [/\r\n?/g, "\n"],
    [/(?<!\\)\\\n/g, ""],
    [/[\t\v\f\u001c-\u001f\u0085\u1680\u2028\u2029]/g, " "],
    [/[−–]/g, "-"],
    [/[‘’“”]/g, "'"],
    [/[⎛⎞⎝⎠⎡⎤⎣⎦]/g, " "],
  ];
  const TEX = [
    [/\\\\(?:\[[0-9.]+[a-z]{2}\])?|\\(?:cr|atop|choose|n)(?![a-z])/g, "\n"],
    [/\\[dt]?binom ?\{([^{}]*)\} ?\{([^{}]*)\}/g, "($1\n$2)"],
    [/\\begin\{p(?:small)?matrix\}/g, "("],
    [/\\end\{p(?:small)?matrix\}/g, ")"],
    [/\\begin\{b(?:small)?matrix\}/g, "["],
    [/\\end\{b(?:small)?matrix\}/g, "]"],
    [/\\(?:begin\{array\} ?|begin|end|hspace\*?)\{[^{}]*\}/g, " "],
    [/\\(?:math[a-z]{2}|text[a-z]{0,2}|operatorname|mbox|pmatrix) ?\{([^{}]*)\}/g, " $1 "],
    [/\\(?:left|right|bigg?[lr]?|displaystyle|textstyle)(?![a-z])|\\!/g, ""],
    [/\\[,;:> ()\[\]]|\\(?:q?quad|enspace|thinspace)(?![a-z])|[$~&]/g, " "],
    [/\\[lc]?dots(?![a-z])/g, "..."],
    [/\\(?:cdot|circ)(?![a-z])/g, "*"],
    [/([_^])\{([^{}]*)\}/g, "$1$2"],
    [/\{,\}/g, ","],
    [/(?<!\\)\{([^{},]*)\}/g, " $1 "],
    [/\\([{}])/g, "$1"],
  ];
  const SPACES = [
    [/ +/g, " "],
    [/ ?\n[ \n]*/g, "\n"],
  ];
  const INTRODUCTIONS = [
    [/(?:^|(?<=\n))[ `]*(?:>{1,3}|gap>|julia>|#>|##|\(%[io][0-9]+\))/g, " "],
    [/(?<![a-z])(?:[a-z]+(?:\.|:-)){1,8}(?=[a-z][a-z0-9]+ ?\()/g, ""],
    [/^[ \n'"`]*(?:[^ \n0-9=:<()\[\]{},;'"`-][^ \n=:<()\[\]{},;]*(?: ?[(\[][a-z0-9]+[)\]])? ?(?::?=|<-|:)[ \n]*)+/g, ""],
  ];
  const PRINTED = [
    [/(?<=[(\[, ])(?:u?int[0-9]*|float[0-9]+|integer|tensor)\((-?[0-9.]+)(?:, ?d[^()]*)?\)/g, "$1"],
    [/^(?:int|num) \[1:[0-9]+\]/g, ""],
    [/columns? [0-9]+(?: (?:through|and|to) [0-9]+)?:?/g, ""],
    [/^[0-9]+(?:[×x][0-9]+|-element) [a-z][^\n]*\n/g, ""],
  ];
  const IN_R = /^(?:\[1\] ["0-9-]|\[,1\])/;
  const R_LABEL = /\[(?:[0-9]+,?|,[0-9]+)\]/g;
  const PRODUCT_SIGN = /\)[ \n]?[*·⋅∘][ \n]?(?:permutation ?)?\(/g;

  class InputError extends Error {}

  function refuse(message) {
    throw new InputError(message);
  }

  function quoted(text) {
    const shown = [...text].slice(0, 40).join("").replace(/\p{C}/gu, "?");
    return [...text].length > 40 ? `'${shown}...'` : `'${shown}'`;
  }

  const apply = (rules, text) => rules.reduce((done, rule) => done.replace(...rule), text);
  const trim = (text) => apply(SPACES, text).replace(/^[ \n;'"`]+|(?<![ \n;'"`.,:])[ \n;'"`.,:]+$/g, "");

  function stripSurroundings(pasted) {
    if (pasted.length > 1e6) refuse(`the text has over 1,000,000 characters; ${EXAMPLES}`);
    let text = apply(CHARACTERS, pasted.replace(/[^ -~]/gu, (char) => char.normalize("NFKC")).toLowerCase());
    if (/\\\\(?:left\b|begin)/.test(text)) text = text.replaceAll("\\\\", "\\");
    const sympyTex = /\\left\( [0-9]+(?:\\; [0-9]+)*\\right\)/.test(text);
    if (/[\\$~&]/.test(text)) text = apply(TEX, text.includes("\\\\") ? text.replaceAll("\n", " ") : text);
    if (text.includes("...")) refuse("entries are left out at '...'; paste all of them");
    const bare = trim(apply(INTRODUCTIONS, apply(SPACES, text)));
    text = trim(apply(PRINTED, IN_R.test(bare) ? bare.replace(R_LABEL, "") : bare));
    if (!text) refuse(`the permutation is empty; ${EXAMPLES}`);
    refuseLooseBrackets(text);
    return { text: text.replace(PRODUCT_SIGN, ")("), decimal: text !== bare, sympyTex };
  }

  function refuseLooseBrackets(text) {
    const expected = [];
    for (const char of text) {
      if (char in CLOSERS) expected.push(char);
      else if (")]}".includes(char) && CLOSERS[expected.pop()] !== char) {
        refuse(`the bracket '${char}' has no opening bracket to match`);
      }
    }
    const last = expected.at(-1);
    if (last) refuse(`the bracket '${last}' is left open; close it with '${CLOSERS[last]}'`);
  }

  /* The result of `work`, or what `otherwise` makes of its refusal. */
  function attempt(work, otherwise = () => null) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return otherwise(error.message);
    }
  }

  Object.assign(atlas, { InputError, reader: { EXAMPLES, CLOSERS, refuse, attempt, quoted, stripSurroundings } });
})();
