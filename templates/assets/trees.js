/* Zooming, panning and choosing a vertex in the drawings of the trees and quotients. */
(() => {
  const { atlas } = window;
  const { element } = atlas;
  const ZOOMS = [0.5, 0.75, 1, 1.5, 2];
  const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

  function centre(link) {
    const { x, y, width, height } = link.firstElementChild;
    return [x.baseVal.value + width.baseVal.value / 2, y.baseVal.value + height.baseVal.value / 2];
  }

  /* The point where the line from the centre of a box to `goal` leaves the box. */
  function rim(link, goal) {
    const [x, y] = centre(link);
    const { width, height } = link.firstElementChild;
    const [dx, dy] = [goal[0] - x, goal[1] - y];
    const share = Math.min(width.baseVal.value / Math.abs(dx), height.baseVal.value / Math.abs(dy)) / 2;
    return [x + dx * share, y + dy * share];
  }

  /* The nearest vertex in a direction, with a strong liking for the same row or column. */
  function neighbour(links, from, [dx, dy]) {
    const [x, y] = centre(from);
    const cost = (link) => {
      const [toX, toY] = centre(link);
      const ahead = (toX - x) * dx + (toY - y) * dy;
      return ahead > 0 ? ahead + 1000 * Math.abs((toX - x) * dy + (toY - y) * dx) : Infinity;
    };
    return links.reduce((best, link) => (cost(link) < cost(best) ? link : best), from);
  }

  function zoomTools(view, svg) {
    const natural = svg.viewBox.baseVal.width;
    let level = ZOOMS.indexOf(1);
    const out = element("button", { type: "button", "aria-label": "Zoom out" }, "−");
    const reset = element("button", { type: "button", title: "Back to actual size" }, "100 %");
    const into = element("button", { type: "button", "aria-label": "Zoom in" }, "+");
    const zoomTo = (next) => {
      const ratio = ZOOMS[next] / ZOOMS[level];
      const [x, y] = [view.scrollLeft + view.clientWidth / 2, view.scrollTop + view.clientHeight / 2];
      level = next;
      svg.style.width = `${natural * ZOOMS[level]}px`;
      view.scrollTo(x * ratio - view.clientWidth / 2, y * ratio - view.clientHeight / 2);
      reset.textContent = `${ZOOMS[level] * 100} %`;
      out.disabled = level === 0;
      into.disabled = level === ZOOMS.length - 1;
    };
    out.onclick = () => zoomTo(level - 1);
    reset.onclick = () => zoomTo(ZOOMS.indexOf(1));
    into.onclick = () => zoomTo(level + 1);
    const hint = element("span", {}, "Drag or scroll to move. Keys: arrows, Enter.");
    return element("div", { class: "tools" }, out, reset, into, hint);
  }

  /* Touch pans by itself. A mouse drag pans too, and then does not count as a click. */
  function panByDragging(view) {
    let travelled = 0;
    view.addEventListener("pointerdown", () => (travelled = 0));
    view.addEventListener("dragstart", (event) => event.preventDefault());
    view.addEventListener("pointermove", (event) => {
      if (event.pointerType !== "mouse" || event.buttons !== 1 || event.target === view) return;
      travelled += Math.abs(event.movementX) + Math.abs(event.movementY);
      view.scrollBy(-event.movementX, -event.movementY);
    });
    const ignoreAfterDrag = (event) => {
      if (travelled < 6 || event.detail === 0) return;
      event.preventDefault();
      event.stopPropagation();
    };
    view.addEventListener("click", ignoreAfterDrag, true);
  }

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
      ["Permutations", size],
      ["One of them", atlas.compact(atlas.representative(index))],
      ["Cycle lengths", atlas.describeClass(index)],
      ["Shortest paths", atlas.shortestPaths(index)],
      ["Path from the root", `${[1, ...labels].join(" ")} = ${size}`],
      ...threadFacts(link.id.slice(2), threads),
    ]);
  }

  function enliven(figure) {
    const n = Number(figure.dataset.n);
    const view = figure.querySelector(".view");
    const svg = view.querySelector("svg");
    const links = [...svg.querySelectorAll(".vertices a")];
    const panel = element("div", { class: "panel", "aria-live": "polite" });
    const trail = document.createElementNS(svg.namespaceURI, "path");
    trail.setAttribute("class", "trail");
    svg.append(trail);
    view.before(zoomTools(view, svg));
    view.after(panel);
    figure.classList.add("live");
    panByDragging(view);

    /* Tab stops at one vertex only; the arrow keys reach the others. */
    const makeTabStop = (link) => links.forEach((each) => (each.tabIndex = each === link ? 0 : -1));
    makeTabStop(links[0]);

    function clear() {
      svg.querySelectorAll(".lit, .followed").forEach((node) => node.removeAttribute("class"));
      trail.removeAttribute("d");
      panel.replaceChildren();
    }

    function dismiss() {
      const chosen = svg.querySelector(".chosen");
      chosen?.focus({ preventScroll: true });
      if (chosen) history.replaceState(null, "", location.pathname + location.search);
      clear();
    }

    function choose(link) {
      clear();
      const steps = atlas.pathFromRoot(atlas.fromCompact(link.id.slice(2)), n);
      const path = [[0], ...steps.map((step) => step.index)].map((index) =>
        document.getElementById(link.id.slice(0, 2) + atlas.compact(index)),
      );
      path.forEach((each) => each.classList.add("lit"));
      link.classList.add("chosen");
      const legs = path.slice(1).map((to, k) => `M${rim(path[k], centre(to))}L${rim(to, centre(path[k]))}`);
      trail.setAttribute("d", legs.join(""));
      const close = element("button", { type: "button", "aria-label": "Close" }, "×");
      close.onclick = dismiss;
      const name = link.id.slice(2);
      const threads = [...svg.querySelectorAll(`[data-tail="${name}"], [data-head="${name}"]`)];
      threads.forEach((thread) => thread.classList.add("followed"));
      panel.append(facts(link, n, threads), close);
      makeTabStop(link);
    }

    function followAddress() {
      const link = links.find((each) => `#${each.id}` === location.hash);
      if (!link) return;
      choose(link);
      const [x, y] = centre(link).map((at) => (at * svg.clientWidth) / svg.viewBox.baseVal.width);
      view.scrollTo(x - view.clientWidth / 2, y - view.clientHeight / 2);
      figure.scrollIntoView({ block: "end" });
    }

    svg.addEventListener("click", (event) => {
      const link = event.target.closest("a");
      if (!link || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      choose(link);
      history.replaceState(null, "", `#${link.id}`);
    });
    figure.addEventListener("keydown", (event) => {
      if (event.key === "Escape") dismiss();
      if (!links.includes(event.target) || !(event.key in ARROWS) || event.altKey) return;
      event.preventDefault();
      const next = neighbour(links, event.target, ARROWS[event.key]);
      makeTabStop(next);
      next.focus();
    });
    addEventListener("hashchange", followAddress);
    addEventListener("load", followAddress);
  }

  document.querySelectorAll(".graph").forEach(enliven);
})();
