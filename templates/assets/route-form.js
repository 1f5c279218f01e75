/* The form of "As a network": a search for small n, and the command for larger n. */
(() => {
  const { atlas } = window;
  const { element, routes } = atlas;
  const form = document.getElementById("route-form");
  const answer = document.getElementById("route-answer");
  const fields = form.elements;
  const { searched, largest, mostFailed } = form.dataset;
  const limits = { largest: Number(largest), mostFailed: Number(mostFailed) };
  const LISTED = 10;

  /* The reader's notes and messages name options of the command, which this form lacks. */
  const worded = (text) =>
    text
      .replace(/--compose (\w+)-to-(\w+)/g, "multiplying $1 to $2")
      .replaceAll("--one-based", "entries counted from 1")
      .replaceAll("--zero-based", "entries counted from 0");

  /* So that a misreading is seen. */
  function asRead(failed) {
    const more = failed.length > LISTED ? `, and ${failed.length - LISTED} more` : "";
    return `Failed nodes, as read: ${failed.slice(0, LISTED).join(", ") || "none"}${more}.`;
  }

  function outcome({ n, start, goal, failed }) {
    if (n > Number(searched)) {
      atlas.announce(`For n = ${n}, the answer is a command to run.`);
      const avoided = failed.map((node) => ` --avoid "${node}"`).join("");
      return [
        element("p", {}, `This page searches up to n = ${searched}. For n = ${n}, run this command:`),
        element("code", { class: "command" }, `python -m generator route "${start}" "${goal}"${avoided}`),
      ];
    }
    const [from, to, ...avoid] = [start, goal, ...failed].map((node) => node.replaceAll(" ", ""));
    const found = routes.solve({ start: from, goal: to, failed: new Set(avoid) });
    routes.announce(found);
    return [...routes.report(found), element("p", {}, asRead(avoid))];
  }

  function show() {
    try {
      const journey = atlas.readJourney(Object.fromEntries(new FormData(form)), limits);
      const notes = journey.notes.map((note) => element("p", { class: "note" }, worded(note)));
      answer.replaceChildren(...outcome(journey), ...notes);
    } catch (error) {
      if (!(error instanceof atlas.InputError)) throw error;
      answer.replaceChildren(element("p", { class: "error", role: "alert" }, `No answer: ${worded(error.message)}.`));
    }
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    routes.remember(Object.fromEntries(new FormData(form)));
    show();
  });
  form.hidden = false;
  routes.follow("start", form, (address) => {
    for (const name of ["start", "goal", "failed"]) fields[name].value = address.get(name) ?? "";
    show();
  });
})();
