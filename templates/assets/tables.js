/* A link to a line of a table shows that line in the middle, with the table's header in view. */
(() => {
  function showLine() {
    const target = document.querySelector(".sheet :target");
    if (!target) return;
    target.scrollIntoView({ block: "center" });
    target.closest(".sheet").scrollIntoView({ block: "center" });
  }
  addEventListener("hashchange", showLine);
  addEventListener("load", showLine);
})();
