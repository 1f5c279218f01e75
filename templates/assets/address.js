/* What a served site learns from its own address: which n was asked for, and how to cite it. */
(() => {
  const { built, element } = window.atlas;
  const root = new URL("..", document.currentScript.src);

  /* Only the page 404 can have the address of an n that is not built. */
  const asked = /^n(\d+)\//.exec(location.href.slice(root.href.length))?.[1];
  if (asked && !built.has(Number(asked))) {
    const link = (n) => element("a", { href: new URL(`n${String(n).padStart(2, "0")}/index.html`, root) }, n);
    const links = [...built].flatMap((n) => [", ", link(n)]).slice(1);
    document.querySelector("article").append(element("p", {}, `This site has no pages for n = ${Number(asked)}. It has n = `, ...links, "."));
  }

  /* An address on the reader's own machine is of no use in a citation. */
  if (!/^https?:$/.test(root.protocol) || ["localhost", "127.0.0.1", "[::1]"].includes(root.hostname)) return;
  for (const code of document.querySelectorAll("article pre > code")) {
    const entry = code.textContent;
    if (!entry.includes("@misc{star-atlas,") || /^ *howpublished /m.test(entry)) continue;
    code.textContent = entry.replace(/^\}/m, () => `  howpublished = {\\url{${root.href}}},\n}`);
  }
})();
