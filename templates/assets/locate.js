/* The form of the page "Where is my permutation?". Its address holds the question. */
(() => {
  const form = document.getElementById("locate");
  if (!form) return;
  const { atlas } = window;
  const { element, forms } = atlas;
  const { attempt, enforceLimit, quoted, read, refuse } = atlas.reader;
  const answer = document.getElementById("answer");
  const options = form.querySelector("details");
  const fields = form.elements;

  /* What notes and messages call the controls of this form. */
  const wording = {
    zeroBased: "“Entries count from 0”",
    oneBased: "“Entries count from 1”",
    order: (order) => `“multiply ${order.replaceAll("-", " ")}”`,
    toMultiply: " To multiply them as cycles, use “Cycles that overlap”.",
    target: "For “Route to”:",
  };

  /* A value that can run to thousands of digits scrolls within its own box. */
  function fact(name, value) {
    const text = String(value);
    const content = text.length > 400 ? element("span", { class: "long", tabindex: 0 }, text) : text;
    return [name, content, text.length > 28];
  }

  const count = (name, value) => fact(forms.withDigits(name, value), value);

  function placeInAtlas({ n, index }) {
    if (!atlas.built.has(n)) {
      return element("p", {}, `This site has no pages for n = ${n}.`);
    }
    const folder = `n${String(n).padStart(2, "0")}`;
    const name = atlas.compact(index);
    const link =
      n <= Number(form.dataset.drawn)
        ? element("a", { href: `${folder}/lambda.html#v-${name}` }, ...atlas.withStrings(`See the vertex \`${name}\` in Λ`), element("sub", {}, n))
        : element("a", { href: `${folder}/index.html` }, ...atlas.withStrings(`See the data for n = ${n}, where its class is \`${name}\``));
    return element("p", {}, link);
  }

  /* The n that was asked for with an index string, or 0. */
  function sizeOfClass(size, least) {
    if (!size.trim()) return 0;
    if (!/^\s*[0-9]{1,15}\s*$/.test(size)) refuse(`n = ${quoted(size)} is not a whole number such as 9`);
    if (Number(size) < least) refuse(`n = ${Number(size)} is too small: this index string needs n = ${least} or more`);
    enforceLimit(Number(size));
    return Number(size);
  }

  /* For a text that is no permutation. Its box is shown at the n that was asked for, or the least that has it. */
  function answerClass(index, size) {
    const [kept, least] = [atlas.sortedString(index), Math.max(index.at(-1) + 1, 2)];
    const asked = inField("“n”", () => sizeOfClass(size, least));
    const entries = atlas.representative(index);
    const member = [...entries, ...atlas.range(entries.length + 1, asked)].join(" ");
    const notes = [];
    if (/[a-z]/i.test(fields.p.value)) notes.push(`Letters were read as numbers, from a = 10, which gives ${index.join(" ")}.`);
    if (String(kept) !== String(index)) notes.push(`Pruning drops this string. It names the same class as ${kept.join(" ")}.`);
    if (fields.to.value.trim()) notes.push("“Route to” was not used, since a route starts at one permutation and not at a class.");
    atlas.announce(`This is the index string of a class of weight ${atlas.weight(index)}.${forms.onNotes(notes)}`);
    return [
      ...notes.map(forms.note),
      element("h2", {}, "The class of this index string"),
      element("p", {}, "This text is no permutation, but an index string: the name of a class."),
      atlas.factBox([
        fact("Class", atlas.describeClass(index)),
        ["One member", element("a", { href: `#${new URLSearchParams({ p: member })}` }, member), member.length > 28],
        fact("Weight", atlas.weight(index)),
        fact("Least n", least),
        ...(asked ? [count(`Size of the class for n = ${asked}`, atlas.cardinality(index, asked))] : []),
      ]),
      placeInAtlas({ n: asked || ([...atlas.built].find((each) => each >= least) ?? least), index: kept }),
    ];
  }

  function routeOf({ n, permutation, route }) {
    if (!route.length) return element("p", {}, "No swap is needed.");
    if (n >= atlas.DIGITS.length) return atlas.factBox([fact("Swap position 1 with", route.join(" "))]);
    const entries = [...permutation];
    const lines = route.map((position) => {
      [entries[0], entries[position - 1]] = [entries[position - 1], entries[0]];
      return element("li", {}, `Swap positions 1 and ${position}: `, element("code", {}, entries.join(" ")));
    });
    return element("ol", {}, ...lines);
  }

  function report(found) {
    const [length, routes] = [found.route.length, found.to ? found.routes : found.shortest_paths];
    const goal = found.to ? found.to.join(" ") : "the identity";
    const swaps = `${length} swap${length === 1 ? "" : "s"}`;
    const others = String(routes) === "1" ? "It is the only shortest route." : "Other routes are equally short.";
    const journey = found.to ? [fact("To", goal), fact("Distance", found.distance), count("Shortest routes there", routes)] : [];
    return [
      ...found.notes.map(forms.note),
      element("h2", {}, found.to ? "A shortest route to the goal" : "A shortest route to the identity"),
      ...(length ? [element("p", {}, `It takes ${swaps}. ${others}`)] : []),
      routeOf(found),
      element("h2", {}, "The permutation and its class"),
      atlas.factBox([
        fact("n", found.n),
        fact("List of images", found.permutation.join(" ")),
        fact("Cycles", atlas.spacedCycles(found.cycles) || "()"),
        fact("Class", atlas.describeClass(found.index)),
        fact("Index string", found.index.join(" ")),
        fact("Weight", found.weight),
        count("Size of the class", found.cardinality),
        ["E-set", element("data", { value: found.eset }, "C", element("sub", {}, found.eset))],
        count("Shortest routes to the identity", found.shortest_paths),
        ...journey,
      ]),
      placeInAtlas(found),
    ];
  }

  /* The result of `work`, or its refusal with the name of a field before it. */
  const inField = (name, work) => attempt(work, (message) => refuse(`in ${name}, ${message}`));

  /* For a field whose cycles overlap while no order is chosen: both products, as links. Null for any other. */
  function answerProducts(name, text, choices) {
    if (attempt(() => read(text, choices))) return null;
    const orders = ["left-to-right", "right-to-left"];
    const products = attempt(() => orders.map((compose) => read(text, { ...choices, compose }).images));
    if (!products) return null;
    const question = Object.fromEntries([...new FormData(form)].filter(([, value]) => value));
    const facts = orders.map((compose, k) => {
      const cycles = atlas.spacedCycles(atlas.cycles(products[k])) || "()";
      const link = element("a", { href: `#${new URLSearchParams({ ...question, compose })}` }, `${products[k].join(" ")} = ${cycles}`);
      return [`Multiplied ${compose.replaceAll("-", " ")}`, link, true];
    });
    const sentence = `The cycles in ${name} overlap, so their product needs an order. Choose one of the two.`;
    atlas.announce(sentence);
    return [element("h2", {}, "Both products"), element("p", {}, `${sentence} Their entries count from 1.`), atlas.factBox(facts)];
  }

  /* Each field is read on its own first, so that a refusal can name it. */
  function answerPermutation(size) {
    const [text, to] = [fields.p.value, fields.to.value];
    const choices = { zeroBased: fields.zero.checked, oneBased: fields.one.checked, compose: fields.compose.value, wording };
    const products = answerProducts("“Permutation”", text, choices) ?? answerProducts("“Route to”", to, choices);
    if (products) return products;
    inField("“Permutation”", () => read(text, choices));
    atlas.refuseIndexString("“Route to”", to);
    if (to.trim()) inField("“Route to”", () => read(to, choices));
    const together = size.trim() ? "“n”" : `“Permutation”${to.trim() ? " and “Route to”" : ""}`;
    const found = inField(together, () => atlas.locate(text, size, to, choices.zeroBased, choices));
    const where = `in the class ${found.index.join(" ")}, at the distance ${found.distance} from ${found.to ? "the goal" : "the identity"}`;
    atlas.announce(`This permutation is ${where}.${forms.onNotes(found.notes)}`);
    return report(found);
  }

  function show() {
    answer.replaceChildren();
    try {
      const size = forms.ungrouped(fields.n.value);
      const index = !attempt(() => read(fields.p.value, {})) && atlas.indexString(fields.p.value);
      const parts = index ? answerClass(index, size) : answerPermutation(size);
      answer.replaceChildren(...parts, forms.linkToAnswer(Object.fromEntries(new FormData(form))));
    } catch (error) {
      if (!(error instanceof atlas.InputError)) throw error;
      answer.replaceChildren(forms.error(`Not understood: ${error.message}.`));
      if (!/^in “Permutation”,[^“]*$/.test(error.message)) options.open = true; // it names another control
    }
    forms.reveal(answer, "p");
  }

  /* A field grows with its text, up to a point. */
  function fitLines() {
    for (const field of [fields.p, fields.to]) {
      field.rows = 1;
      while (field.value && field.rows < 8 && field.scrollHeight > field.clientHeight + 1) field.rows += 1;
    }
  }

  function followAddress() {
    const question = new URLSearchParams(location.hash.slice(1));
    if (!question.has("p")) return;
    for (const name of ["p", "to", "n", "compose"]) fields[name].value = question.get(name) ?? "";
    fields.compose.value ||= ""; // an order that is not on offer selects nothing
    for (const name of ["zero", "one"]) fields[name].checked = question.has(name);
    options.open = [...question.keys()].length > 1;
    fitLines();
    show();
  }

  forms.dimWhenEdited(form, answer);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const given = [...new FormData(form)].filter(([, value]) => value);
    history.replaceState(null, "", `#${new URLSearchParams(given)}`);
    show();
  });
  form.addEventListener("input", fitLines);
  form.addEventListener("change", ({ target }) => {
    if (target.checked) fields[target === fields.zero ? "one" : "zero"].checked = false;
    if (target.matches("select, [type=checkbox]") && answer.hasChildNodes()) form.requestSubmit();
  });
  // Enter asks, and Shift+Enter starts a new line.
  form.addEventListener("keydown", (event) => {
    if (!atlas.isEnter(event) || event.shiftKey || event.target.tagName !== "TEXTAREA") return;
    event.preventDefault();
    form.requestSubmit();
  });
  addEventListener("hashchange", followAddress);
  followAddress();
})();
