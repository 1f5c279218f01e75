/* The search box looks a query up in the index of names. Its places stand above the theme's results. */
(() => {
  const { element, isEnter, names } = window.atlas;
  const field = document.querySelector(".md-search__input");
  const results = document.querySelector(".md-search-result");
  if (!field || !results) return;
  const root = new URL("..", document.currentScript.src);
  const known = (table, key) => (Object.hasOwn(table, key) ? table[key] : undefined);

  /* These two mirror publish/markdown/names.py. */
  function usual(word) {
    const isWhole = known(names.sameWords, word) || word.length <= 3;
    const singular = isWhole ? word : word.replace(/ies$/, "y").replace(/(?<=ss)es$|(?<=x)es$|(?<!s)s$/, "");
    return known(names.sameWords, singular) ?? singular;
  }

  function keyOf(query) {
    const text = query.normalize("NFKD").toLowerCase().replace(/['’]s\b|[\u0300-\u036f]/g, "");
    const spelled = [...text].map((sign) => (known(names.signs, sign) ? ` ${names.signs[sign]} ` : sign)).join("");
    const words = (spelled.match(/[a-z]+|[0-9]+/g) ?? []).filter((word) => !names.emptyWords.includes(word));
    const joined = words.map(usual).join(" ").replace(/(?<= )st (?=[0-9])|\bn (?=[0-9])/g, "");
    return joined.replace(/(?<![0-9]) | (?![0-9])/g, "");
  }

  /* The words that make a question of a name, and the graph's own name. */
  const ASKING = /\b(?:star[ -]graphs?|what|which|how(?: many)?|why|is|are|does|do|has|have|its?|an?)\b/gi;
  /* The graph's symbol, as in ST_n, S_{n} or STₙ; and the same with a number. */
  const SYMBOL = /\bst?[ _]?\{?n\b/gi;
  const NUMBERED = /\bst?[ _]?\{?[0-9]+/gi;

  /* The places of a query as it stands, or else of its subject. The paper counts its propositions
     with its theorems, and one page has the formula for each distance. */
  function placesOf(query) {
    const asked = query.normalize("NFKD").replace(ASKING, " ");
    const subject = keyOf(asked.replace(SYMBOL, " "));
    const related = subject.replace(/^theorem/, "proposition").replace(/^(?:(?:permutation|vertex)(?:at|with)?)?(?:distance|weight)[0-9]+$/, keyOf("closed form"));
    return [keyOf(query), keyOf(asked), subject, related, keyOf(asked.replace(NUMBERED, " "))].map((key) => known(names.places, key)).find(Boolean) ?? [];
  }

  function hit([address, heading, title]) {
    const words = [element("h1", {}, heading || title), ...(heading ? [element("p", {}, title)] : [])];
    const article = element("article", { class: "md-search-result__article md-typeset" }, ...words);
    const link = element("a", { href: new URL(address, root), class: "md-search-result__link", tabindex: -1 }, article);
    return element("li", { class: "md-search-result__item" }, link);
  }

  const hits = element("ol", { class: "direct-hits", role: "presentation" });
  results.lastElementChild.before(hits); // the theme owns the first and the last child
  const lookUp = () => hits.replaceChildren(...placesOf(field.value).map(hit));
  for (const type of ["input", "focus"]) field.addEventListener(type, lookUp);
  // The theme reads the field only on a key, and so would miss text that is pasted with the mouse.
  field.addEventListener("input", () => field.dispatchEvent(new KeyboardEvent("keyup")));
  // The field is emptied only after a reset.
  field.form.addEventListener("reset", () => setTimeout(() => field.dispatchEvent(new Event("input"))));

  field.addEventListener("keydown", (event) => {
    const first = hits.querySelector("a");
    if (!isEnter(event) || !first) return;
    event.preventDefault();
    event.stopPropagation(); // or the theme would open its own best result
    first.click();
  });

  /* On a narrow screen the theme locks the page while the search is open, and afterwards scrolls it
     back. That would undo a jump within the page, and Back would lose the place. So a link waits. */
  results.addEventListener("click", (event) => {
    const link = event.target.closest("a");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const search = document.getElementById("__search");
    if (search.checked) search.click();
    field.blur();
    if (!document.body.hasAttribute("data-md-scrolllock")) return;
    event.preventDefault();
    const unlocked = new MutationObserver(() => {
      unlocked.disconnect();
      location.assign(link.href);
    });
    unlocked.observe(document.body, { attributeFilter: ["data-md-scrolllock"] });
  });
})();
