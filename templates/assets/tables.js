/* Keeps the header of each table in view, and shows a linked line in the middle of the window. */
(() => {
  const { element } = window.atlas;

  /* A copy of the header, for a table that scrolls sideways and so cannot make its own stick. */
  function pinnedHeader(sheet, table) {
    const head = table.tHead.cloneNode(true);
    const widths = [...table.rows[0].cells].map((cell) => cell.getBoundingClientRect().width);
    widths.forEach((width, k) => (head.rows[0].cells[k].style.width = `${width}px`));
    head.querySelectorAll("a, [tabindex]").forEach((node) => (node.tabIndex = -1));
    const style = `width: ${table.getBoundingClientRect().width}px`;
    const copy = element("div", { class: sheet.className }, element("table", { style }, head));
    return element("div", { class: "pinned screen-only", "aria-hidden": "true" }, copy);
  }

  function watch(sheet, tooWide) {
    const table = sheet.querySelector("table");
    if (!table?.tHead) return;
    const frame = element("div", { class: "sheet-frame" });
    sheet.before(frame);
    const hint = element("p", { class: "sideways screen-only", "aria-hidden": "true" }, "Scroll sideways for more columns →");
    hint.hidden = !tooWide;
    frame.append(hint, sheet);
    let [pinned, measured] = [null, ""];

    function follow() {
      const more = sheet.scrollWidth - sheet.clientWidth - sheet.scrollLeft > 2;
      sheet.classList.toggle("more", more);
      pinned?.firstChild.classList.toggle("more", more);
      pinned?.firstChild.scrollTo(sheet.scrollLeft, 0);
    }

    function measure() {
      if (matchMedia("print").matches) return;
      if (measured === `${sheet.offsetWidth} ${table.offsetWidth}`) return;
      measured = `${sheet.offsetWidth} ${table.offsetWidth}`;
      const fits = table.offsetWidth <= sheet.clientWidth + 1;
      sheet.classList.toggle("fits", fits);
      hint.hidden = fits;
      sheet.classList.toggle("keyed", !fits && table.rows[0].cells[0].offsetWidth < sheet.clientWidth / 3);
      pinned?.remove();
      pinned = !fits && table.offsetHeight > innerHeight / 2 ? pinnedHeader(sheet, table) : null;
      if (pinned) sheet.before(pinned);
      follow();
    }

    sheet.addEventListener("scroll", follow, { passive: true });
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    [sheet, table].forEach((node) => observer.observe(node));
  }

  const showLine = () => document.querySelector(".sheet :target")?.closest("tr").scrollIntoView({ block: "center" });

  // All are measured before any is framed: a measurement after a change restyles the whole page.
  const sheets = [...document.querySelectorAll(".sheet")];
  const tooWide = sheets.map((sheet) => sheet.scrollWidth > sheet.clientWidth + 1);
  sheets.forEach((sheet, k) => watch(sheet, tooWide[k]));
  addEventListener("hashchange", showLine);
  addEventListener("load", showLine);
})();
