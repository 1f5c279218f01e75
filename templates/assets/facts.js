/* Building blocks for answers. Strings only ever become text nodes, never markup. */
Object.assign(window.atlas, {
  element(tag, attributes, ...children) {
    const node = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    node.append(...children);
    return node;
  },

  shape(tag, attributes, ...children) {
    const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    node.append(...children);
    return node;
  },

  /* A box of [name, value, takes a whole line] entries. */
  factBox(entries) {
    const { element } = window.atlas;
    const facts = entries.map(([name, value, whole]) =>
      element("div", whole ? { class: "whole" } : {}, element("dt", {}, name), element("dd", {}, value)),
    );
    return element("dl", { class: "facts" }, ...facts);
  },

  /* Whether a key is Enter, and not the one that ends an input method's composition. Safari marks that only by its code. */
  isEnter: (event) => event.key === "Enter" && !event.isComposing && event.keyCode !== 229,

  /* Gives each element with a key the state that `marks` has for it, or none. */
  mark(within, marks) {
    for (const node of within.querySelectorAll("[data-key]")) {
      if (Object.hasOwn(marks, node.dataset.key)) node.dataset.state = marks[node.dataset.key];
      else delete node.dataset.state;
    }
  },

  /* Text in which `23` is an index string. */
  withStrings(text) {
    return text.split(/`([0-9a-z]+)`/).map((part, k) => (k % 2 ? window.atlas.element("code", { class: "string" }, part) : part));
  },

  /* Tells a screen reader one whole sentence. It would speak an answer's many changes out of order.
     Text that stays the same is not spoken again, so a repeated sentence gains or loses a space. */
  announce(sentence) {
    const region = document.getElementById("announcer");
    region.textContent = region.textContent === sentence ? `${sentence}\u00a0` : sentence;
  },
});

document.body.append(window.atlas.element("div", { id: "announcer", role: "status" }));
