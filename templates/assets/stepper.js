/* The stepper of the guide. It knows no algorithm: the page holds each moment's words and marks. */
(() => {
  const live = document.querySelector(".stepper .live");
  const moments = [...live.querySelectorAll("[data-marks]")];
  const slider = live.querySelector("input");
  const button = (name) => live.querySelector(`[name="${name}"]`);
  const last = moments.length - 1;

  function show(at) {
    if (at < 0 || at > last) return;
    slider.value = at;
    slider.previousElementSibling.textContent = `Step ${at} of ${last}`;
    moments.forEach((moment, k) => (moment.hidden = k !== at));
    if (!live.hidden) window.atlas.announce(moments[at].textContent.replace(/\s+/g, " "));
    window.atlas.mark(live, JSON.parse(moments[at].dataset.marks));
    button("back").setAttribute("aria-disabled", at === 0);
    for (const name of ["next", "skip"]) button(name).setAttribute("aria-disabled", at === last);
  }

  const move = (by) => show(slider.valueAsNumber + by);
  button("back").onclick = () => move(-1);
  button("next").onclick = () => move(1);
  button("skip").onclick = () => show(moments.findIndex((moment, k) => k > slider.valueAsNumber && "change" in moment.dataset));
  slider.oninput = () => move(0);
  live.querySelector(".buttons").addEventListener("keydown", (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by && !event.altKey) move(by);
  });
  show(0);
  live.hidden = false;
})();
