/* All of a drawing in a strip beside it, with the part on screen and the chosen vertex marked. */
(() => {
  const { atlas } = window;
  const { shape } = atlas;

  function set(node, attributes) {
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  }

  atlas.overview = (drawing, camera) => {
    const label = "Overview of the whole drawing. Tap a place to go there.";
    const svg = shape("svg", { class: "overview screen-only", role: "img", "aria-label": label });
    const shapes = shape("g", {}, ...[...drawing.svg.querySelectorAll("[aria-hidden] path")].map((path) => path.cloneNode()));
    const onScreen = shape("rect", { class: "on-screen" });
    const marker = shape("rect", { class: "marker", rx: 2 });

    let drawnAt = "";
    function draw(across, down) {
      if (drawnAt === `${across} ${down}`) return;
      drawnAt = `${across} ${down}`;
      set(svg, { width: drawing.width * across, height: drawing.height * down });
      set(shapes, { transform: `scale(${drawnAt})` });
      svg.replaceChildren(shapes, drawing.names(across, down), onScreen, marker);
    }

    camera.addEventListener("move", () => {
      // A drawing that is whole in view is its own overview.
      svg.toggleAttribute("hidden", camera.showsAll);
      const { across, down } = camera.map;
      draw(across, down); // first, since its width decides how much of the drawing is on screen
      const { left, right, top } = camera.visible;
      // While the drawing is still coming into view, mark the part that will fill the window.
      const bottom = top ? camera.visible.bottom : Math.min(drawing.height, (camera.free.bottom - camera.free.top) / camera.scale);
      set(onScreen, { x: left * across, y: top * down, width: (right - left) * across, height: Math.max(0, bottom - top) * down });
      const { chosen } = camera;
      marker.toggleAttribute("hidden", !chosen);
      if (!chosen) return;
      const [width, height] = [chosen.width * across + 5, chosen.height * down + 5];
      set(marker, { x: chosen.x * across - width / 2, y: chosen.y * down - height / 2, width, height });
    });

    /* A drag is measured from where the overview stood at its start, since scrolling can move it. */
    let start = null;
    function go({ clientX, clientY }, { left, top }) {
      camera.lookAt({ x: (clientX - left) / camera.map.across, y: (clientY - top) / camera.map.down });
    }
    svg.addEventListener("pointerdown", (event) => {
      start = svg.getBoundingClientRect();
      if (event.pointerType === "mouse") svg.setPointerCapture(event.pointerId);
    });
    svg.addEventListener("pointermove", (event) => {
      if (start && event.pointerType === "mouse" && event.buttons === 1) go(event, start);
    });
    svg.addEventListener("click", (event) => {
      go(event, start ?? svg.getBoundingClientRect());
      start = null;
    });
    return svg;
  };
})();
