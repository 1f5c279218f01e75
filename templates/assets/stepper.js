/* The stepper. It knows no algorithm: the page holds the words and marks of each moment. */
(() => {
  const { atlas } = window;
  const stepper = document.querySelector(".stepper");
  const board = stepper.querySelector(".board");
  const templates = [...stepper.querySelectorAll("template")];
  const sizes = templates.map((template) => Number(template.dataset.n));
  const buttons = (name) => [...stepper.querySelectorAll(`button[name="${name}"]`)];
  const STEPS_BY_KEY = { ArrowLeft: -1, ArrowUp: -1, PageUp: -1, ArrowRight: 1, ArrowDown: 1, PageDown: 1 };
  /* By these the theme would open another page. A clicker sends "." to blank the screen. */
  const LEAVING_KEYS = [".", ",", "n", "p"];

  let n;
  let moments;
  let step;

  const startOf = (chapter) => moments.findIndex(({ dataset }) => dataset.chapter === chapter);
  const cutAfter = (start) => moments.findIndex(({ dataset }, k) => k > start && dataset.happening === "cut");
  const nextCut = () => (cutAfter(step) < 0 ? cutAfter(0) : cutAfter(step));
  const shownPicture = () => board.querySelector("[data-picture]:not([hidden])");

  function load(size) {
    n = size;
    board.replaceChildren(templates[sizes.indexOf(n)].content.cloneNode(true));
    moments = [...board.querySelectorAll(".moment")];
    for (const picture of board.querySelectorAll("[data-picture]")) picture.hidden = true;
  }

  function placesOfBoxes(picture) {
    const boxes = [...(picture?.querySelectorAll("svg:not(.lower) .boxes [data-key]") ?? [])];
    return new Map(boxes.map((box) => [box.dataset.key, box.getBoundingClientRect()]));
  }

  /* In a new picture, each box glides from where it stood in the one before. */
  function glide(picture, before) {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const scale = picture.querySelector("svg").getScreenCTM().a;
    const after = placesOfBoxes(picture);
    for (const box of picture.querySelectorAll("svg:not(.lower) .boxes [data-key]")) {
      const [from, to] = [before.get(box.dataset.key), after.get(box.dataset.key)];
      if (!from) continue;
      const translate = [`${(from.x - to.x) / scale}px ${(from.y - to.y) / scale}px`, "0 0"];
      box.animate({ translate }, { duration: 900, easing: "ease-in-out" });
    }
  }

  /* Boxes that lie far apart have two windows. The lower one shows a copy of the picture. */
  function frame(picture, [upper, lower]) {
    const svg = picture.querySelector("svg");
    svg.setAttribute("viewBox", upper);
    if (!lower) return;
    const copy = picture.appendChild(svg.cloneNode(true));
    copy.setAttribute("viewBox", lower);
    copy.classList.add("lower");
    copy.ariaHidden = true;
  }

  function show(wanted) {
    step = wanted;
    const { chapter, shows, windows, marks } = moments[step].dataset;
    const [old, picture] = [shownPicture(), board.querySelector(`[data-picture="${shows}"]`)];
    board.querySelector(".lower")?.remove();
    const before = placesOfBoxes(old);
    if (old) old.hidden = true;
    picture.hidden = false;
    atlas.mark(board, JSON.parse(marks));
    frame(picture, windows.split(","));
    if (picture !== old) glide(picture, before);
    for (const entry of board.querySelectorAll(".key [data-of]")) {
      entry.hidden = !picture.querySelector(`.boxes [data-state="${entry.dataset.of}"]`);
    }

    for (const moment of moments) moment.hidden = moment !== moments[step];
    board.querySelector(".noted").hidden = !moments[step].querySelector(".written");
    board.querySelector(".notice").hidden = true;
    stepper.querySelector(".progress").textContent = `Step ${step} of ${moments.length - 1}`;
    for (const button of buttons("chapter")) button.ariaPressed = button.value === chapter;
    for (const button of buttons("n")) button.ariaPressed = Number(button.value) === n;
    buttons("back")[0].ariaDisabled = step === 0;
    buttons("next")[0].ariaDisabled = step === moments.length - 1;
  }

  /* A step that the reader takes is spoken, and kept in the address. */
  function go(wanted) {
    if (!moments[wanted]) return;
    show(wanted);
    atlas.announce(moments[step].querySelector(".sentence").textContent.replace(/\s+/g, " "));
    history.replaceState(null, "", `#n=${n}&step=${step}`);
  }

  /* An address that names no moment leads to the nearest one, and the page says so. */
  function followAddress() {
    const fields = new URLSearchParams(location.hash.slice(1));
    if (!fields.has("n") && !fields.has("step")) return;
    const faults = [];
    function nearest(name, least, most) {
      const text = fields.get(name) ?? String(least);
      const isNumber = /^\d+$/.test(text);
      const value = isNumber ? Math.min(Math.max(Number(text), least), most) : least;
      if (!isNumber || value !== Number(text)) faults.push(`Here ${name} runs from ${least} to ${most}, so this is ${name} = ${value}.`);
      return value;
    }
    load(nearest("n", sizes[0], sizes.at(-1)));
    show(nearest("step", 0, moments.length - 1));
    Object.assign(board.querySelector(".notice"), { textContent: faults.join(" "), hidden: !faults.length });
    scrollTo(0, 0);
  }

  for (const button of buttons("chapter")) button.onclick = () => go(startOf(button.value));
  for (const button of buttons("n")) {
    button.onclick = () => {
      const { chapter } = moments[step].dataset;
      load(Number(button.value));
      go(startOf(chapter));
    };
  }
  // A clicked button would keep the focus, and a clicker's Space would press it again.
  stepper.addEventListener("click", ({ target, detail }) => detail && target.blur());
  buttons("back")[0].onclick = () => go(step - 1);
  buttons("next")[0].onclick = () => go(step + 1);
  buttons("cut")[0].onclick = () => go(nextCut());

  /* The keys need no focus, as a presenter gives none. Once the picture is scrolled away, they scroll again. */
  function press(event) {
    const isChord = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    const [target] = event.composedPath(); // a search box may lie in a shadow tree
    if (isChord || target.closest("input, textarea, select, [contenteditable], .md-search")) return;
    if (LEAVING_KEYS.includes(event.key)) event.stopPropagation();
    const { top, height } = board.querySelector(".view").getBoundingClientRect();
    if (!Object.hasOwn(STEPS_BY_KEY, event.key) || target.closest(".md-sidebar") || top + height / 2 < 0) return;
    event.preventDefault();
    go(step + STEPS_BY_KEY[event.key]);
  }
  addEventListener("keydown", press, { capture: true });
  addEventListener("hashchange", followAddress);

  stepper.hidden = false;
  load(sizes[0]);
  show(0);
  followAddress();
})();
