/* What a link to a file does beyond its markup. */
(() => {
  /* The files of all n have the same names, so each is saved with its n. */
  for (const link of document.querySelectorAll("article a[download]")) {
    const [, n, stem, ending] = /\/n(\d\d)\/([^/]+)(\.\w+)$/.exec(link.pathname) ?? [];
    if (n) link.download = `${stem}-${Number(n)}${ending}`;
  }

  /* From a folder, a browser saves only CSV and shows the other files. The first line of them says so. */
  if (location.protocol !== "file:") return;
  const keys = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘S" : "Ctrl+S";
  const hint = `If a file opens in a new tab, save it with ${keys}.`;
  const links = [...document.querySelectorAll('article a[download][target="_blank"]')];
  for (const link of links) link.title = hint;
  const line = links[0]?.closest("ul")?.lastElementChild ?? links[0]?.closest(".screen-only, p");
  line?.append(" ", window.atlas.element("span", { class: "screen-only save-hint" }, hint));
})();
