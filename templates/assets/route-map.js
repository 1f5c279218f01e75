/* The map of "As a network", on which the reader picks the ends of a route and fails other nodes. */
(() => {
  const { element, routes } = window.atlas;
  const live = document.querySelector("#failure-map .live");
  const discs = [...live.querySelectorAll("[data-node]")];
  const names = discs.map((disc) => disc.dataset.node);
  const tagged = (tag) => names.filter((_, k) => discs[k].querySelector(".tag").textContent === tag);
  const example = { start: tagged("start")[0], goal: tagged("goal")[0], failed: new Set(tagged("failed")) };
  let journey = example;

  /* The state of a node and the word under its name, as route_maps.py gives them for the example. */
  function lookOf(name, route) {
    if (name === journey.start) return ["end", "start"];
    if (name === journey.goal) return ["end", "goal"];
    if (journey.failed.has(name)) return ["failed", "failed"];
    return route.includes(name) ? ["route", String(route.indexOf(name))] : ["idle", ""];
  }

  function stateOfLink(ends, route) {
    if (ends.some((end) => journey.failed.has(end))) return "failed";
    // Two neighbours on a shortest route follow each other on it.
    return ends.every((end) => route.includes(end)) ? "route" : "idle";
  }

  function show(next, note) {
    journey = next;
    const found = routes.solve(journey);
    discs.forEach((disc, k) => {
      const [state, tag] = lookOf(names[k], found.nodes);
      disc.dataset.state = state;
      disc.querySelector(".tag").textContent = tag;
      const role = state === "route" ? `step ${tag} of the route` : tag;
      disc.setAttribute("aria-label", role ? `${names[k]}, ${role}` : names[k]);
    });
    for (const link of live.querySelectorAll("[data-ends]")) {
      link.dataset.state = stateOfLink(link.dataset.ends.split(" "), found.nodes);
    }
    const notes = note ? [element("p", { class: "note" }, note)] : [];
    live.querySelector(".outcome").replaceChildren(...notes, ...routes.report(found));
    if (!live.hidden) routes.announce(found, note);
  }

  function change(next) {
    show(next);
    routes.remember({ from: next.start, to: next.goal, avoid: [...next.failed].join(" ") });
  }

  function toggle(name) {
    if (name === journey.start || name === journey.goal) {
      show(journey, "An end of the route cannot fail. Move that end first.");
      return;
    }
    const failed = new Set(journey.failed);
    if (!failed.delete(name)) failed.add(name);
    change({ ...journey, failed });
  }

  /* A failed node is restored when it becomes an end, and the other end changes places with this one. */
  function moveEnd(end, name) {
    const other = end === "start" ? "goal" : "start";
    const failed = new Set([...journey.failed].filter((node) => node !== name));
    change({ [end]: name, [other]: journey[other] === name ? journey[end] : journey[other], failed });
  }

  function focusOn(chosen) {
    for (const disc of discs) disc.setAttribute("tabindex", disc === chosen ? 0 : -1);
    chosen.focus();
  }

  function choose(k) {
    const choice = live.querySelector(":checked").value;
    focusOn(discs[k]);
    if (choice === "failed") toggle(names[k]);
    else moveEnd(choice, names[k]);
  }

  /* The discs are those of the outer ring and then those of the inner, each clockwise. */
  function press(event, k) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const ring = discs.length / 2;
    const round = (by) => k - (k % ring) + ((k + by + ring) % ring);
    const across = (k + ring) % discs.length;
    const target = { ArrowLeft: round(-1), ArrowRight: round(1), ArrowUp: across, ArrowDown: across }[event.key];
    if (target !== undefined) focusOn(discs[target]);
    else if (event.key === "Enter" || event.key === " ") choose(k);
    else return;
    event.preventDefault();
  }

  function showAddress(address) {
    const [start, goal] = [address.get("from"), address.get("to")];
    const failed = new Set(address.get("avoid")?.match(/[^ ,]+/g));
    const known = [start, goal, ...failed].every((name) => names.includes(name));
    if (known && start !== goal && !failed.has(start) && !failed.has(goal)) show({ start, goal, failed });
    else show(example, "The address does not name two surviving nodes of this map, so this is the example.");
  }

  discs.forEach((disc, k) => {
    disc.setAttribute("role", "button");
    disc.setAttribute("tabindex", k ? -1 : 0);
    disc.addEventListener("click", () => choose(k));
    disc.addEventListener("keydown", (event) => press(event, k));
  });
  live.querySelector('[name="restore"]').onclick = () => change({ ...journey, failed: new Set() });
  live.querySelector('[name="example"]').onclick = () => change(example);
  show(example);
  live.hidden = false;
  routes.follow("from", live.parentNode, showAddress);
})();
