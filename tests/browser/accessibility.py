"""axe-core's serious findings in the article of a page."""

from importlib.metadata import distribution

#: The package would read this in the locale's encoding, and so cannot be imported under ASCII.
AXE = distribution("axe-playwright-python").locate_file("axe_playwright_python/axe.min.js")

#: Contrast is most of axe's work on a long table, whose cells nearly all look alike. So it
#: is measured on three elements of each look: the same type, under the same layers of colour.
RUN = """async (options) => {
  const traits = ["color", "backgroundColor", "backgroundImage", "opacity", "fontSize",
    "fontWeight", "textShadow", "mixBlendMode", "position", "display", "visibility"];
  const looks = new Map(), numbers = new Map(), counts = new Map();
  for (const node of document.querySelectorAll("article *")) {
    const style = getComputedStyle(node);
    const look = [looks.get(node.parentNode), node.tagName, ...traits.map((t) => style[t])].join();
    if (!numbers.has(look)) numbers.set(look, numbers.size);
    looks.set(node, numbers.get(look));
    const own = [...node.childNodes].map((child) => child.nodeValue ?? "").join("");
    const letters = own.replace(/[^\\p{L}\\p{N}]/gu, "").length; // axe gives no verdict under 2
    const sort = [numbers.get(look), Math.min(letters, 2)].join();
    counts.set(sort, (counts.get(sort) ?? 0) + 1);
    node.toggleAttribute("data-measured", counts.get(sort) <= 3);
  }
  const mild = axe._audit.rules.filter((rule) => ["minor", "moderate"].includes(rule.impact));
  axe.configure({ rules: [
    { id: "color-contrast", selector: "[data-measured]" },
    ...mild.map(({ id }) => ({ id, enabled: false })), // their findings would be dropped below
  ] });
  // It cannot preload from file://.
  const { violations } = await axe.run(
    "article", { resultTypes: ["violations"], preload: false, ...options });
  return violations.filter((violation) => ["serious", "critical"].includes(violation.impact))
    .map((violation) => [violation.id, violation.nodes[0].html.slice(0, 200)]);
}"""

#: As the theme's switch does it, which also holds off all transitions. No choice is stored.
DARKEN = """() => Object.assign(document.body.dataset,
  { mdColorSwitching: "", mdColorScheme: "slate" })"""


def serious_violations(page, options=None):
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text(encoding="utf-8"))
    return page.evaluate(RUN, options)


def violations_in_the_dark(page):
    """Turns a page dark, and tries the only rules whose verdict that can change."""
    page.evaluate(DARKEN)
    return serious_violations(page, {"runOnly": ["color-contrast", "link-in-text-block"]})
