/* The form of "As a network": a search for small n, the command for larger n, and the disjoint routes. */
(() => {
  const { atlas } = window;
  const { element, forms, routes } = atlas;
  const form = document.getElementById("route-form");
  const answer = document.getElementById("route-answer");
  const fields = form.elements;
  const { searched, largest, mostFailed } = form.dataset;
  const limits = { largest: Number(largest), mostFailed: Number(mostFailed) };
  const LISTED = 10;

  /* So that a misreading is seen. */
  function asRead(kind, failures) {
    const more = failures.length > LISTED ? `, and ${failures.length - LISTED} more` : "";
    return element("p", {}, `Failed ${kind}, as read: ${failures.slice(0, LISTED).join(", ") || "none"}${more}.`);
  }

  function command({ n, start, goal, failed, cut }) {
    const options = [...failed.map((node) => ` --avoid "${node}"`), ...cut.map(([a, b]) => ` --avoid-link "${a}" "${b}"`)];
    atlas.announce(`For n = ${n}, the answer has the disjoint routes, and a command for the shortest.`);
    return [
      element("p", {}, `This page searches up to n = ${searched}. For the shortest surviving routes at n = ${n}, run this command:`),
      element("code", { class: "command" }, `python -m generator route "${start}" "${goal}"${options.join("")}`),
    ];
  }

  /* The journey with its nodes spelt by `name`, as routes.js takes it. */
  function spelt({ start, goal, failed, cut }, name) {
    const links = cut.map((ends) => routes.linkOf(...ends.map(name)));
    return { start: name(start), goal: name(goal), failed: new Set(failed.map(name)), cut: new Set(links) };
  }

  function search(journey) {
    const compact = spelt(journey, (node) => node.replaceAll(" ", ""));
    const found = routes.solve(compact);
    atlas.announce(routes.summary(found));
    const links = journey.cut.length ? [asRead("links", [...compact.cut])] : [];
    return [element("p", {}, `From ${compact.start} to ${compact.goal}.`), asRead("nodes", [...compact.failed]), ...links, ...routes.report(found)];
  }

  function disjoint(journey) {
    if (journey.start === journey.goal) return [];
    const [spaced, isSmall] = [spelt(journey, String), journey.n <= Number(searched)];
    const ends = [journey.start, journey.goal].map((node) => node.split(" ").map(Number));
    const lines = atlas.disjointRoutes(...ends).map(({ swaps, nodes }) => {
      const names = nodes.map((node) => node.join(" "));
      const survives = names.slice(1).every((next, k) => routes.allows(spaced, names[k], next));
      const way = isSmall ? nodes.map(atlas.compact).join(" → ") : `swap position 1 with ${swaps.join(" ")}`;
      return element("li", {}, `Length ${swaps.length}, ${survives ? "survives" : "fails"}: ${way}.`);
    });
    const title = element("summary", {}, `Routes that share only their ends: ${lines.length}`);
    return [element("details", isSmall ? { open: "" } : {}, title, element("ol", {}, ...lines))];
  }

  function show() {
    const question = Object.fromEntries(new FormData(form));
    answer.replaceChildren();
    try {
      const journey = atlas.readJourney(question, limits);
      const shortest = journey.n > Number(searched) ? command(journey) : search(journey);
      answer.replaceChildren(...shortest, ...disjoint(journey), forms.linkToAnswer(question));
    } catch (error) {
      if (!(error instanceof atlas.InputError)) throw error;
      answer.replaceChildren(forms.error(`No answer: ${error.message.replace(/\.$/, "")}.`));
    }
  }

  const revealRoute = () => forms.reveal(answer, ".facts + p, .command");

  /* Shows as much of the form as leaves the route on the screen. */
  function scrollToForm() {
    form.scrollIntoView();
    revealRoute();
  }

  forms.dimWhenEdited(form, answer);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    routes.remember(Object.fromEntries(new FormData(form)));
    show();
    revealRoute();
  });
  form.hidden = false;
  routes.follow("start", scrollToForm, (address) => {
    for (const name of ["start", "goal", "failed", "cut"]) fields[name].value = address.get(name) ?? "";
    show();
  });
})();
