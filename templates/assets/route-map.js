/* The map of "As a network", on which the reader picks the ends of a route and fails nodes and links. */
(() => {
  const { announce, element, forms, routes } = window.atlas;
  const live = document.querySelector("#failure-map .live");
  const discs = [...live.querySelectorAll("[data-node]")];
  const names = discs.map((disc) => disc.dataset.node);
  const tagged = (tag) => names.filter((_, k) => discs[k].querySelector(".tag").textContent === tag);
  const example = { start: tagged("start")[0], goal: tagged("goal")[0], failed: new Set(tagged("failed")), cut: new Set() };
  const lines = [...live.querySelectorAll("[data-ends]")];
  const endsOf = (line) => line.dataset.ends.split(" ");
  const questionOf = ({ start, goal, failed, cut }) => ({ from: start, to: goal, avoid: [...failed].join(" "), links: [...cut].join(" ") });
  let journey = example;
  let firstEnd = null; // of a link whose other end is yet to be chosen

  /* The state of a node and the word under its name, as route_maps.py gives them for the example. */
  function lookOf(name, route) {
    if (name === journey.start) return ["end", "start"];
    if (name === journey.goal) return ["end", "goal"];
    if (journey.failed.has(name)) return ["failed", "failed"];
    return route.includes(name) ? ["route", String(route.indexOf(name))] : ["idle", ""];
  }

  function stateOfLink(ends, route) {
    if (journey.cut.has(routes.linkOf(...ends))) return "cut";
    if (ends.some((end) => journey.failed.has(end))) return "failed";
    // Two neighbours on a shortest route follow each other on it, unless their link has failed.
    return ends.every((end) => route.includes(end)) ? "route" : "idle";
  }

  function show(next, note) {
    [journey, firstEnd] = [next, null];
    const found = routes.solve(journey);
    discs.forEach((disc, k) => {
      const [state, tag] = lookOf(names[k], found.nodes);
      disc.dataset.state = state;
      disc.querySelector(".tag").textContent = tag;
      const role = state === "route" ? `step ${tag} of the route` : tag;
      disc.setAttribute("aria-label", role ? `${names[k]}, ${role}` : names[k]);
    });
    for (const line of lines) line.dataset.state = stateOfLink(endsOf(line), found.nodes);
    const notes = note ? [forms.note(note)] : [];
    const links = journey.cut.size ? [element("p", {}, `Failed links: ${[...journey.cut].join(", ")}.`)] : [];
    live.querySelector(".outcome").replaceChildren(...notes, ...routes.report(found), ...links, forms.linkToAnswer(questionOf(journey)));
    if (!live.hidden) announce(note || routes.summary(found));
  }

  function change(next) {
    show(next);
    routes.remember(questionOf(next));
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

  function toggleLink(ends) {
    const cut = new Set(journey.cut);
    if (!cut.delete(routes.linkOf(...ends))) cut.add(routes.linkOf(...ends));
    change({ ...journey, cut });
  }

  /* A link is too short for a finger, and no stop of the keyboard, so its two ends name it. */
  function chooseEndOfLink(name) {
    if (firstEnd && routes.neighbours(firstEnd).includes(name)) {
      toggleLink([firstEnd, name]);
      return;
    }
    show(journey, `Now choose the other end of the link from ${name}: ${routes.neighbours(name).join(" or ")}.`);
    firstEnd = name;
  }

  /* A failed node is restored when it becomes an end, and the other end changes places with this one. */
  function moveEnd(end, name) {
    const other = end === "start" ? "goal" : "start";
    const failed = new Set([...journey.failed].filter((node) => node !== name));
    change({ ...journey, [end]: name, [other]: journey[other] === name ? journey[end] : journey[other], failed });
  }

  function focusOn(chosen) {
    for (const disc of discs) disc.setAttribute("tabindex", disc === chosen ? 0 : -1);
    chosen.focus();
  }

  function choose(k) {
    const choice = live.querySelector(":checked").value;
    focusOn(discs[k]);
    if (choice === "failed") toggle(names[k]);
    else if (choice === "link") chooseEndOfLink(names[k]);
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
    const cut = new Set(address.get("links")?.match(/[^ ,]+/g)?.map((link) => link.split("-").sort().join("-")));
    const links = lines.map((line) => routes.linkOf(...endsOf(line)));
    const known = [start, goal, ...failed].every((name) => names.includes(name)) && [...cut].every((link) => links.includes(link));
    if (known && start !== goal && !failed.has(start) && !failed.has(goal)) show({ start, goal, failed, cut });
    else show(example, "The address does not name two surviving nodes and failures of this map, so this is the example.");
  }

  for (const line of lines) {
    const grip = line.cloneNode();
    for (const name of ["data-ends", "data-state"]) grip.removeAttribute(name);
    grip.classList.add("grip");
    grip.addEventListener("click", () => toggleLink(endsOf(line)));
    line.after(grip);
  }
  discs.forEach((disc, k) => {
    disc.setAttribute("role", "button");
    disc.setAttribute("tabindex", k ? -1 : 0);
    disc.addEventListener("click", () => choose(k));
    disc.addEventListener("keydown", (event) => press(event, k));
  });
  live.querySelector('[name="restore"]').onclick = () => change({ ...journey, failed: new Set(), cut: new Set() });
  live.querySelector('[name="example"]').onclick = () => change(example);
  show(example);
  live.hidden = false;
  routes.follow("from", () => live.parentNode.scrollIntoView(), showAddress);
})();
