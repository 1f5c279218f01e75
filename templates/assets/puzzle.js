/* The puzzle of the home page: swap with the first, and see the permutation move on the star graph. */
(() => {
  const { atlas } = window;
  const { element } = atlas;
  const live = document.querySelector(".puzzle");
  const desk = live.querySelector(".desk");
  const tiles = [...live.querySelectorAll(".tile")];
  const button = (name) => live.querySelector(`[name="${name}"]`);
  const distanceOf = (entries) => atlas.weight(atlas.classify(entries));
  const counted = (count, word) => `${count} ${word}${Number(count) === 1 ? "" : "s"}`;

  /* Every permutation since the last shuffle, the present one last. */
  let visited = [tiles.map((tile) => Number(tile.textContent))];

  function marks() {
    const found = {};
    visited.forEach((entries, k) => {
      found[atlas.compact(entries)] = k === visited.length - 1 ? "current" : "seen";
      if (!k) return;
      const ends = [visited[k - 1], entries].sort((a, b) => distanceOf(a) - distanceOf(b));
      found[ends.map(atlas.compact).join("-")] = "taken";
    });
    return found;
  }

  function progress() {
    const [moves, left, best] = [visited.length - 1, distanceOf(visited.at(-1)), distanceOf(visited[0])];
    if (!moves) return "No swap made yet.";
    if (!left) return moves === best ? `You took ${counted(moves, "swap")}, and no route is shorter.` : `You took ${moves} swaps. A shortest route has ${best}.`;
    return `You have made ${counted(moves, "swap")}. The last took you ${left < distanceOf(visited.at(-2)) ? "closer" : "further away"}.`;
  }

  function reading(entries) {
    const distance = distanceOf(entries);
    const head = distance ? [element("strong", {}, distance), ` swap${distance > 1 ? "s" : ""} from sorted`] : [element("strong", {}, "Sorted")];
    return [element("p", {}, ...head), element("p", {}, progress())];
  }

  /* Each number glides from where it stood. */
  function glide(before, entries) {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    tiles.forEach((tile, k) => {
      const from = tiles[before.indexOf(entries[k])].offsetLeft - tile.offsetLeft;
      const frames = { translate: [`${from}px 0`, `${from / 2}px ${Math.sign(from) * 22}%`, "0 0"] };
      if (from) tile.animate(frames, { duration: 320, easing: "ease-in-out" });
    });
  }

  function show(next) {
    const [before, entries] = [visited.at(-1), next.at(-1)];
    visited = next;
    tiles.forEach((tile, k) => {
      tile.textContent = entries[k];
      tile.classList.toggle("home", entries[k] === k + 1);
      tile.setAttribute("aria-label", k ? `Swap ${entries[k]}, at position ${k + 1}, with ${entries[0]}` : `${entries[0]}, at position 1`);
    });
    glide(before, entries);
    live.querySelector(".reading").replaceChildren(...reading(entries));
    if (!desk.hidden) atlas.announce(`${entries.join(" ")} is ${counted(distanceOf(entries), "swap")} from sorted.`);
    atlas.mark(live, marks());
    button("undo").setAttribute("aria-disabled", visited.length === 1);
    button("best").setAttribute("aria-disabled", !distanceOf(entries));
  }

  function swap(position) {
    if (!(position > 1)) return;
    const entries = [...visited.at(-1)];
    [entries[0], entries[position - 1]] = [entries[position - 1], entries[0]];
    show([...visited, entries]);
  }

  /* Another permutation, far enough away to be worth solving. */
  function shuffled() {
    const rest = [...visited.at(-1)];
    const entries = tiles.map(() => rest.splice(Math.floor(Math.random() * rest.length), 1)[0]);
    return distanceOf(entries) >= 3 && String(entries) !== String(visited.at(-1)) ? entries : shuffled();
  }

  tiles[0].disabled = true;
  tiles.forEach((tile, k) => {
    tile.onclick = () => swap(k + 1);
    tile.onkeydown = ({ key }) => tiles[k + { ArrowLeft: -1, ArrowRight: 1 }[key]]?.focus();
  });
  button("best").onclick = () => swap(atlas.route(visited.at(-1))[0]);
  button("undo").onclick = () => visited.length > 1 && show(visited.slice(0, -1));
  button("shuffle").onclick = () => show([shuffled()]);
  show(visited);
  desk.hidden = false;
})();
