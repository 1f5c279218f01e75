"""What is wrong with the layout of a page on a screen of some size."""

#: A control is covered if its middle belongs to something else. It is too small under 24 px, unless
#: a circle of that size around it meets no other control (WCAG 2.5.8); links in text are exempt.
SURVEY = """async () => {
  // A table is measured in the frame after the one that resizes it.
  for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  const wrong = [], named = (node) => node.outerHTML.slice(0, 90);
  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth > clientWidth) wrong.push(`scrolls sideways by ${scrollWidth - clientWidth}`);
  const controls = [...document.querySelectorAll(
    "article :is(button, input, select, textarea, summary, .steps a, .tabs a, .sizes a)",
  )].filter((node) => node.checkVisibility({ visibilityProperty: true }));
  for (const node of controls) {
    node.scrollIntoView({ block: "center", inline: "nearest", behavior: "instant" });
    const { x, y, width, height } = node.getBoundingClientRect();
    const at = (dx, dy) => document.elementFromPoint(x + width / 2 + dx, y + height / 2 + dy);
    if (![at(0, 0), at(0.3 * width, 0), at(-0.3 * width, 0)].every((top) => node.contains(top))) {
      wrong.push(`covered: ${named(node)}`);
    }
    const around = [[11, 0], [-11, 0], [0, 11], [0, -11]].map(([dx, dy]) => at(dx, dy));
    const crowded = around.some((top) => controls.some((c) => c !== node && c.contains(top)));
    if (Math.min(width, height) < 23.5 && crowded) wrong.push(`too small: ${named(node)}`);
  }
  return wrong;
}"""


def layout_problems(page, screens):
    for width, height in screens:
        page.set_viewport_size({"width": width, "height": height})
        yield from (f"{width}×{height}: {problem}" for problem in page.evaluate(SURVEY))


#: What sticks lies over other things, so it or all its parts need a background with no alpha.
#: The overview of a tree is an SVG that sticks beside its drawing, and covers nothing.
SEE_THROUGH = """() => {
  const isOpaque = (node) => {
    const { backgroundColor, opacity } = getComputedStyle(node);
    if (opacity !== "1") return false;
    if (backgroundColor.startsWith("rgb(")) return true;
    const parts = [...node.children].filter(
      (part) => part.checkVisibility() && !part.matches(".facts + button")); // it lies on the facts
    const hasText = [...node.childNodes].some((part) => part.data?.trim());
    return !hasText && !node.matches("td, th") && parts.every(isOpaque);
  };
  const sticking = [...document.querySelectorAll("article :not(svg, svg *)")].filter(
    (node) => getComputedStyle(node).position === "sticky" && node.checkVisibility());
  return sticking.map((node) => [node.className || node.localName, isOpaque(node)]);
}"""


def sticking_parts(page):
    """The names of the parts of a page that stick: those that are opaque, and the others."""
    found = page.evaluate(SEE_THROUGH)
    return [{name for name, opaque in found if opaque == wanted} for wanted in (True, False)]
