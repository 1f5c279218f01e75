/* Choosing a vertex in the drawings of the trees and quotients, and putting their tools together. */
(() => {
  const { atlas } = window;
  const { element } = atlas;
  const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

  /* Links to the far ends of the threads that leave or reach a vertex. */
  function threadFacts(name, threads) {
    return threads.map(({ dataset: { tail, head } }) => {
      const other = tail === name ? head : tail;
      return [tail === name ? "Thread to" : "Thread from", element("a", { href: `#v-${other}` }, other)];
    });
  }

  function facts(link, n, threads) {
    const index = atlas.fromCompact(link.id.slice(2));
    const size = atlas.cardinality(index, n);
    const labels = atlas.pathFromRoot(index, n).map((step) => step.label);
    const line = element("a", { href: link.getAttribute("href") }, "Its line in P", element("sub", {}, n));
    return atlas.factBox([
      ["Vertex", element("a", { href: `#${link.id}`, title: "The address of this vertex" }, link.id.slice(2))],
      ["Table", line],
      ["Weight", atlas.weight(index)],
      ["Size of the class", size],
      ["One member", atlas.compact(atlas.representative(index))],
      ["Cycles", atlas.describeClass(index)],
      ["Shortest routes", atlas.shortestPaths(index)],
      ["Path from the root", `${[1, ...labels].join(" ")} = ${size}`],
      ...threadFacts(link.id.slice(2), threads),
    ]);
  }

  /* The anchor of the section that a figure stands in. */
  function sectionOf(figure) {
    let node = figure;
    while (node && node.tagName !== "H2") node = node.previousElementSibling;
    return node ? `#${node.id}` : "";
  }

  function enliven(figure) {
    const n = Number(figure.dataset.n);
    const view = figure.querySelector(".view");
    const svg = view.querySelector("svg");
    const drawing = new atlas.Drawing(svg);
    const tools = element("div", { class: "tools screen-only" });
    const stage = element("div", { class: "stage" });
    const panel = element("div", { class: "panel screen-only" });
    const trail = svg.appendChild(atlas.shape("path", { class: "trail" }));
    const camera = new atlas.Camera(figure, drawing, tools, panel);

    /* Tab stops at one vertex only; the arrow keys reach the others. */
    const makeTabStop = (box) => drawing.boxes.forEach((each) => (each.link.tabIndex = each === box ? 0 : -1));

    function light(box) {
      const steps = atlas.pathFromRoot(atlas.fromCompact(box.name), n);
      const path = ["0", ...steps.map((step) => atlas.compact(step.index))].map((name) => drawing.named.get(name));
      path.forEach((each) => each.link.classList.add("lit"));
      box.link.classList.add("chosen");
      trail.setAttribute("d", drawing.trail(path));
      const threads = [...svg.querySelectorAll(`[data-tail="${box.name}"], [data-head="${box.name}"]`)];
      threads.forEach((thread) => thread.classList.add("followed"));
      const close = element("button", { type: "button", "aria-label": "Close" }, "×");
      close.onclick = dismiss;
      panel.append(Object.assign(facts(box.link, n, threads), { tabIndex: 0 }), close); // they may scroll
      makeTabStop(box);
      atlas.announce(`${box.link.ariaLabel}, is chosen.`);
    }

    function mark(box) {
      svg.querySelectorAll(".lit, .followed").forEach((node) => node.removeAttribute("class"));
      trail.removeAttribute("d");
      panel.replaceChildren();
      camera.chosen = box;
      if (box) light(box);
      else camera.makeRoom(0);
      camera.dispatchEvent(new Event("move"));
      dispatchEvent(new Event("atlas:chosen"));
    }

    /* Chooses a box, or none. The choices on a page share one step of the history, which Back undoes. */
    function choose(box) {
      const address = box ? `#${box.link.id}` : location.pathname + location.search;
      const isFirst = box && !camera.chosen && !history.state?.choices && address !== location.hash;
      if (isFirst) history.pushState({ choices: true }, "", address);
      else history.replaceState(history.state, "", address);
      mark(box);
    }

    function dismiss() {
      if (!camera.chosen) return;
      camera.chosen.link.focus({ preventScroll: true });
      choose(null);
    }

    function show(box) {
      choose(box);
      camera.goTo(box);
    }

    /* Browsers scroll to an anchor themselves, WebKit at any time after loading. The margin makes
       them agree with the camera on where the box belongs. */
    function followAddress() {
      const box = drawing.boxes.find(({ link }) => `#${link.id}` === location.hash);
      if (!box) {
        if (camera.chosen) mark(null);
        // The address of a box that this drawing lacks gets the explanation of the find field.
        const prefix = `#${drawing.boxes[0].link.id.slice(0, 2)}`;
        if (location.hash.startsWith(prefix)) finder.lookUp(location.hash.slice(prefix.length));
        return;
      }
      show(box);
      const { top, bottom } = camera.free;
      box.link.style.scrollMarginTop = `${(top + bottom - box.height * camera.scale) / 2}px`;
      requestAnimationFrame(() => camera.centreOn(box));
    }

    /* The chosen vertex where the other n has it, and otherwise this drawing's section. */
    function anchorFor(other) {
      const { chosen } = camera;
      const there = chosen && other <= Number(figure.dataset.largest) && atlas.fromCompact(chosen.name).at(-1) < other;
      return there ? `#${chosen.link.id}` : sectionOf(figure);
    }

    function showFound(box) {
      show(box);
      box.link.focus({ preventScroll: true });
    }

    const finder = atlas.finder(drawing, n, showFound, () => camera.chosen && choose(null));
    tools.append(...camera.buttons(), finder, atlas.sizeSteps?.(anchorFor) ?? "");
    view.replaceWith(tools, stage, panel);
    stage.append(view, atlas.overview(drawing, camera));
    figure.classList.add("live");
    makeTabStop(drawing.boxes[0]);
    camera.fit();

    svg.addEventListener("click", (event) => {
      const box = drawing.boxAt(event.target);
      if (!box || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      choose(box);
      if (!camera.sees(box)) camera.centreOn(box);
    });
    figure.addEventListener("keydown", (event) => {
      if (event.key === "Escape") dismiss();
      const from = svg.contains(event.target) && drawing.boxAt(event.target);
      if (!from || !(event.key in ARROWS) || event.altKey) return;
      event.preventDefault();
      const next = drawing.neighbour(from, ARROWS[event.key]);
      makeTabStop(next);
      next.link.focus({ preventScroll: true });
      if (!camera.sees(next)) camera.centreOn(next);
    });
    addEventListener("hashchange", followAddress);
    addEventListener("load", followAddress);
  }

  document.querySelectorAll(".graph").forEach(enliven);
})();
