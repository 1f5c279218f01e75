/* A part of a page as lines of text, with what only a tooltip or a screen reader tells in ‹ ›. */
// biome-ignore lint/correctness/noUnusedVariables: test_seen.py calls it
function wordsOf(part) {
  const BLOCKS = "p, div, li, dt, h1, h2, h3, label, legend, option, summary, small, figcaption, caption, button, nav";
  const SCRIPTS = { SUB: "_", SUP: "^", DD: ": ", BR: " / " };
  const SPOKEN = ["aria-label", "title", "placeholder"];

  function numberOf(item) {
    const list = item.parentNode;
    return list.matches("ol") ? `${list.start + [...list.children].indexOf(item)}. ` : "- ";
  }

  function inside(node) {
    if (node.matches("svg")) return "";
    if (node.matches("input:not([type=checkbox], [type=radio])")) return ` [${node.value}] `;
    const text = [...node.childNodes].map(read).join("");
    if (node.matches("a[href]")) return `[${text}](${node.getAttribute("href").replace(/^file:.*\/html\//, "/")})`;
    return node.matches("button") ? `[${text}]` : text;
  }

  function read(node) {
    if (node.nodeType === Node.TEXT_NODE) return node.data.replace(/\s+/g, " ");
    if (node.nodeType !== Node.ELEMENT_NODE || node.matches("style, script")) return "";
    const spoken = SPOKEN.filter((name) => node.hasAttribute(name)).map((name) => ` ‹${node.getAttribute(name)}› `);
    const text = (node.matches("li") ? numberOf(node) : (SCRIPTS[node.tagName] ?? "")) + inside(node);
    if (node.matches("dt")) return `\n${text}`;
    return node.matches(BLOCKS) ? `\n${spoken.join("")}${text}\n` : text + spoken.join("");
  }

  const lines = read(part).split("\n");
  return lines
    .map((line) => line.replace(/ +/g, " ").trim())
    .filter(Boolean)
    .join("\n");
}
