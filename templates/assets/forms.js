/* What the answers of all forms share: notes, errors, long counts, and a link to each answer. */
(() => {
  const { atlas } = window;
  const { element } = atlas;

  const note = (text) => element("p", { class: "note" }, text);
  const error = (text) => element("p", { class: "error", role: "alert" }, text);

  /* Scrolls just enough to show an answer from its start to the first part that `until` selects. */
  function reveal(answer, until = ".facts") {
    for (const part of [answer.querySelector(until), answer.firstElementChild]) part?.scrollIntoView({ block: "nearest" });
  }

  /* The text of a whole number without the commas or spaces that group it, as in 1,000. */
  const ungrouped = (text) => (/^\s*[0-9]{1,3}([,\s][0-9]{3})+\s*$/.test(text) ? text.replace(/[,\s]/g, "") : text);

  /* The name of a count, with its number of digits if its box may not show them all. */
  function withDigits(name, count) {
    const digits = String(count).length;
    return digits > 20 ? `${name}, ${digits.toLocaleString("en")} digits` : name;
  }

  /* A button that copies a text. Where it may not, it selects the node that `toSelect` gives. */
  function copyButton(label, text, toSelect) {
    const button = element("button", { type: "button" }, label);
    button.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(text);
        button.textContent = "Copied";
      } catch {
        getSelection().selectAllChildren(toSelect());
        button.textContent = "Selected: now copy it";
      }
      setTimeout(() => (button.textContent = label), 3000);
    });
    return button;
  }

  /* The link to one answer. The page's own address loses the question at a click in the contents. */
  function linkToAnswer(question) {
    const given = Object.entries(question).filter(([, value]) => value);
    const link = element("a", { href: `#${new URLSearchParams(given)}` }, "Link to this answer");
    const spelledOut = () => Object.assign(link, { textContent: link.href });
    return element("div", { class: "buttons share screen-only" }, link, copyButton("Copy the link", link.href, spelledOut));
  }

  /* Dims an answer from the first edit of its form until the next answer. */
  function dimWhenEdited(form, answer) {
    form.addEventListener("input", () => answer.classList.add("outdated"));
    new MutationObserver(() => answer.classList.remove("outdated")).observe(answer, { childList: true });
  }

  atlas.forms = { dimWhenEdited, note, error, reveal, ungrouped, withDigits, copyButton, linkToAnswer };
})();
