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

  /* What each link to a reading says, by the field that it sets. */
  const READINGS = {
    compose: (order) => `multiplied ${order.replaceAll("-", " ")}`,
    brackets: (meaning) => (meaning === "cycles" ? "as cycles" : "as images"),
    zero: () => "counted from 0",
    one: () => "counted from 1",
    p: (text) => `as ${text}`,
    to: (text) => `as ${text}`,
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
    atlas.announce(`This is the index string of a class of weight ${atlas.weight(index)}.`);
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

  /* A label and a link for each way to settle a question. One change may leave another choice open. */
  function readingsOf(question, changes, before = []) {
    return changes.flatMap((change) => {
      const [[field, value]] = Object.entries(change);
      const [settled, labels] = [{ ...question, ...change }, [...before, READINGS[field](value)]];
      const entry = ({ permutation, to, cycles }) => {
        const text = to ? `${permutation.join(" ")} to ${to.join(" ")}` : `${permutation.join(" ")} = ${atlas.spacedCycles(cycles) || "()"}`;
        const address = new URLSearchParams(Object.entries(settled).filter(([, given]) => given));
        return [[`Read ${labels.join(", ")}`, element("a", { href: `#${address}` }, text.length > 400 ? `${text.slice(0, 400)}…` : text), true]];
      };
      return attempt(() => entry(atlas.locate(settled)), (_, more) => readingsOf(settled, more, labels));
    });
  }

  function offer(cause, readings) {
    const sentence = `${cause[0].toUpperCase()}${cause.slice(1)}. Choose what you mean.`;
    atlas.announce(sentence);
    return [element("h2", {}, "More than one reading"), element("p", { class: "choose" }, `${sentence} These entries count from 1.`), atlas.factBox(readings)];
  }

  function answerPermutation(question) {
    const ofOne = question.p.trim() === "1" ? readingsOf(question, [{ p: "()" }, { p: "(1 2)" }]) : [];
    if (ofOne.length === 2) {
      const labels = ["Read as a permutation", "Read as an index string, by one member of its class"];
      return offer("1 is a permutation, and also an index string", ofOne.map(([, ...link], k) => [labels[k], ...link]));
    }
    const answerFound = (found) => {
      const where = `in the class ${found.index.join(" ")}, at the distance ${found.distance} from ${found.to ? "the goal" : "the identity"}`;
      atlas.announce(`This permutation is ${where}.`);
      return report(found);
    };
    return attempt(
      () => answerFound(atlas.locate(question)),
      (message, changes) => {
        const readings = readingsOf(question, changes);
        return readings.length > 1 ? offer(message.split(";")[0], readings) : refuse(message);
      },
    );
  }

  function show() {
    answer.replaceChildren();
    try {
      const size = forms.ungrouped(fields.n.value);
      const question = { ...Object.fromEntries([...new FormData(form)].filter(([, value]) => value)), p: fields.p.value, n: size };
      const index = !attempt(() => read(question.p, {})) && atlas.indexString(question.p);
      const parts = index ? answerClass(index, size) : answerPermutation(question);
      answer.replaceChildren(...parts, forms.linkToAnswer(Object.fromEntries(new FormData(form))));
    } catch (error) {
      if (!(error instanceof atlas.InputError)) throw error;
      answer.replaceChildren(forms.error(`Not understood: ${error.message}.`));
      if (!/^in “Permutation”,[^“]*$/.test(error.message)) options.open = true; // it names another control
    }
    forms.reveal(answer, "p:not(.choose), .facts");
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
    for (const name of ["p", "to", "n", "compose", "brackets"]) fields[name].value = question.get(name) ?? "";
    for (const name of ["compose", "brackets"]) fields[name].value ||= ""; // what is not on offer selects nothing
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
