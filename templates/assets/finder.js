/* The field that finds a box by its index string, or by any permutation that reading.js can read. */
(() => {
  const { atlas } = window;
  const { element, indexString, sortedString } = atlas;

  /* The box that a text names, and what else the reader should know. */
  function find(text, drawing, n) {
    const index = indexString(text);
    if (index?.at(-1) >= n) {
      throw new atlas.InputError(`as an index string, this first appears at n = ${index.at(-1) + 1}`);
    }
    if (index) {
      const [name, kept] = [index, sortedString(index)].map(atlas.compact);
      if (drawing.named.has(name)) return [drawing.named.get(name), ""];
      return [drawing.named.get(kept), `Pruning drops \`${name}\`. Its class is \`${kept}\`.`];
    }
    const found = atlas.reader.attempt(
      () => atlas.locate({ p: text, n: String(n) }),
      (message) => atlas.reader.refuse(`this is no index string, and as a permutation, ${message.replace(/^in “Permutation”, /, "").replace("“Permutation”", "it")}`),
    );
    const name = atlas.compact(found.index);
    return [drawing.named.get(name), `This permutation is in the class \`${name}\`.`];
  }

  /* `show` is given the box that was found, and `letGo` is called if there is none.
     The field's `lookUp(text)` acts as if the reader had typed that text. */
  atlas.finder = (drawing, n, show, letGo) => {
    // A text area, so that pasted line breaks survive.
    const field = element("textarea", {
      rows: 1,
      "aria-label": "Find a box by index string or permutation",
      spellcheck: "false",
      autocapitalize: "off",
      enterkeyhint: "search",
    });
    const message = element("p", {});
    const say = (text, kind = "") => Object.assign(message, { className: kind }).replaceChildren(...(kind ? [text] : atlas.withStrings(text)));
    new ResizeObserver(() => {
      field.placeholder = field.clientWidth > 270 ? "Find an index string or a permutation" : "Find";
    }).observe(field);

    function ask() {
      const text = field.value.trim();
      if (!text) return letGo();
      try {
        const [box, note] = find(text, drawing, n);
        show(box);
        say(note);
        if (note) atlas.announce(message.textContent);
      } catch (error) {
        if (!(error instanceof atlas.InputError)) throw error;
        letGo();
        say(`Not found: ${error.message}.`, "error");
        atlas.announce(message.textContent);
      }
    }

    field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      ask();
    });
    field.addEventListener("input", (event) => (event.inputType === "insertFromPaste" ? ask() : say("")));
    field.addEventListener("focus", () => field.select());
    addEventListener("atlas:chosen", () => say(""));
    addEventListener("pointerdown", (event) => message.contains(event.target) || say(""));
    function lookUp(text) {
      field.value = text;
      field.scrollIntoView({ block: "center" });
      ask();
    }
    return Object.assign(element("div", { class: "finder", role: "search" }, field, message), { lookUp });
  };
})();
