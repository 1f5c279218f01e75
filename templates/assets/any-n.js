/* The distribution for any n, on the page "Large n". Its address holds the n and any weight. Counts are BigInt. */
(() => {
  const { announce, element, shape, factBox, forms, range } = window.atlas;
  const form = document.getElementById("calculator");
  const answer = document.getElementById("computed");
  const LARGEST = Number(form.dataset.largest);
  const SLICE = 25; // milliseconds of work between two chances for the page to respond
  let [asked, download] = [0, ""];

  function pause() {
    const { port1, port2 } = new MessageChannel(); // a timer would be slowed in a hidden tab
    port2.postMessage(null);
    return new Promise((resolve) => {
      port1.onmessage = resolve;
    });
  }

  /* The recurrence of the page Proofs, in four operations for each count. With B_n = W_n − (1 − x²) W_{n−1},
     S = (1 + x) W_{n−1} and C = (n − 2) x B_{n−1}, it reads W_n = S + C and B_n = x S + C.
     It gives up once another n is asked for. */
  async function distribution(n, isWanted) {
    let [counts, rest, since] = [[1n, 1n], [0n, 1n, 1n], performance.now()];
    for (let size = 3; size <= n; size++) {
      [counts, rest] = grown(counts, rest, BigInt(size - 2));
      if (performance.now() - since > SLICE) {
        await pause();
        if (!isWanted()) return null;
        since = performance.now();
      }
    }
    return counts;
  }

  function grown(counts, rest, factor) {
    const [w, b] = [[0n, ...counts, 0n, 0n, 0n], [0n, ...rest, 0n]];
    const [nextCounts, nextRest] = [[], []];
    let before = 0n;
    for (let weight = 0; weight < counts.length + 2; weight++) {
      const [s, c] = [w[weight + 1] + w[weight], factor * (b[weight] ?? 0n)];
      nextCounts.push(s + c);
      nextRest.push(before + c);
      before = s;
    }
    while (!nextCounts.at(-1)) nextCounts.pop();
    return [nextCounts, nextRest];
  }

  const moment = (counts, power) => counts.reduce((sum, count, weight) => sum + BigInt(weight ** power) * count, 0n);
  const ratio = (above, below) => Number((above * 10n ** 12n) / below) / 1e12;
  const gcd = (a, b) => (b ? gcd(b, a % b) : a);

  /* The fraction where it is short enough to read, and its rounded value. */
  function fraction(above, below) {
    const rounded = `≈ ${ratio(above, below).toFixed(3)}`;
    if (below > 10n ** 40n) return rounded;
    const common = gcd(above, below);
    return below === common ? `${above / common}` : `${above / common}/${below / common} ${rounded}`;
  }

  /* The weights that have a visible share. */
  function chart(shares, n) {
    const peak = Math.max(...shares);
    const [first, last] = [shares.findIndex((share) => share > peak / 2000), shares.findLastIndex((share) => share > peak / 2000)];
    const [left, width, base, height] = [46, 284, 190, 170];
    const [pitch, step] = [width / (last - first + 1), peak > 0.3 ? 0.2 : 0.1];
    const [x, y] = [(weight) => left + (weight - first + 0.5) * pitch, (share) => base - (height * share) / peak];
    const text = (words, at) => shape("text", { "text-anchor": "middle", ...at }, words);
    const levels = range(0, Math.floor(peak / step)).flatMap((k) => [
      shape("path", { d: `M${left} ${y(k * step)}h${width}` }),
      text(Math.round(100 * k * step), { x: left - 6, y: y(k * step) + 4, "text-anchor": "end" }),
    ]);
    const bars = range(first, last).flatMap((weight) => [
      shape("rect", { x: x(weight) - 0.4 * pitch, y: y(shares[weight]), width: 0.8 * pitch, height: base - y(shares[weight]) }),
      ...(weight % (last - first > 8 ? 5 : 1) ? [] : [text(weight, { x: x(weight), y: base + 15 })]),
    ]);
    const names = [text("weight", { x: left + width / 2, y: base + 33 }), text("% of permutations", { transform: "translate(13 105) rotate(-90)" })];
    const label = `Bar chart of the share of permutations at each weight for n = ${n}`;
    return shape("svg", { viewBox: "0 0 336 230", role: "img", "aria-label": label }, ...levels, ...bars, ...names);
  }

  /* Writing out the counts takes a moment, so it waits until they are asked for. */
  function files(counts, n) {
    const link = element("a", { href: "#", download: `permutations-${n}.csv` }, `Download permutations-${n}.csv`);
    function write() {
      if (link.href === download) return;
      const lines = ["weight,permutations\n", ...counts.map((count, weight) => `${weight},${count}\n`)];
      URL.revokeObjectURL(download);
      download = URL.createObjectURL(new Blob(lines, { type: "text/csv" }));
      link.href = download;
    }
    for (const type of ["pointerdown", "focus", "click"]) link.addEventListener(type, write); // a middle click is no click
    const warning = [" Spreadsheets, R and NumPy silently round its long counts: ", element("a", { href: "code.html#exact" }, "keep them exact"), "."];
    const list = element("details", {}, element("summary", {}, "The exact counts, by weight"));
    const fill = () => list.append(element("ol", { start: 0 }, ...counts.map((count) => element("li", {}, count))));
    list.addEventListener("toggle", fill, { once: true });
    return [element("p", { class: "screen-only" }, link, ".", ...(counts.some((count) => count >= 10n ** 15n) ? warning : [])), list];
  }

  /* The first four digits, rounded half up, and the power of ten. */
  function scientific(above, below = 1n) {
    let power = String(above).length - String(below).length;
    const scaled = (by) => (by >= 0 ? (above * 10n ** BigInt(by)) / below : above / (below * 10n ** BigInt(-by)));
    if (!scaled(-power)) power -= 1;
    const digits = String((scaled(4 - power) + 5n) / 10n);
    const exponent = String(power + digits.length - 4).replace("-", "−");
    return [`${digits[0]}.${digits.slice(1, 4)} × 10`, element("sup", {}, exponent)];
  }

  function oneCount(counts, n, weight) {
    const count = counts[weight];
    if (!count) {
      return [element("p", { class: "count" }, `No permutation of ${n} entries has weight ${weight}. The greatest weight is ${counts.length - 1}.`)];
    }
    const exact = element("data", { class: "exact" }, count);
    const rounded = count < 10n ** 6n ? [] : [["Rounded", element("data", {}, ...scientific(count))]];
    return [
      element("p", { class: "count" }, `The number of permutations of ${n} entries with weight ${weight}:`),
      factBox([
        ...rounded,
        ["Share of all, rounded", element("data", {}, ...scientific(count, moment(counts, 0)))],
        [forms.withDigits("Exact", count), exact, true],
      ]),
      element("div", { class: "buttons screen-only" }, forms.copyButton("Copy the exact number", String(count), () => exact)),
    ];
  }

  function report(counts, n) {
    const [total, first, second] = [0, 1, 2].map((power) => moment(counts, power));
    const facts = [
      ["n", n],
      ["Diameter", counts.length - 1],
      ["Mean distance", fraction(first, total)],
      ["Variance", fraction(second * total - first * first, total * total)],
    ];
    const shares = counts.map((count) => ratio(count, total));
    return [factBox(facts), chart(shares, n), ...files(counts, n)];
  }

  function whole(typed) {
    const text = forms.ungrouped(typed);
    return /^\s*[0-9]{1,9}\s*$/.test(text) ? Number(text) : Number.NaN;
  }

  function complaint(text, weightText) {
    const n = whole(text);
    if (!(n >= 2 && n <= LARGEST)) {
      const cause = n > LARGEST ? `For n = ${n}, use the command under “Downloads”.` : `“${text.slice(0, 20)}” will not do.`;
      return `Give n as a whole number from 2 to ${LARGEST}. ${text ? cause : ""}`;
    }
    if (weightText.trim() && Number.isNaN(whole(weightText))) {
      return `Give the weight as a whole number, or leave it empty. “${weightText.slice(0, 20)}” will not do.`;
    }
    return "";
  }

  async function show() {
    const mine = ++asked;
    const [text, weightText] = [form.elements.n.value, form.elements.weight.value];
    const wrong = complaint(text, weightText);
    if (wrong) {
      answer.replaceChildren(forms.error(wrong));
      forms.reveal(answer);
      return;
    }
    const n = whole(text);
    answer.replaceChildren(element("p", {}, `Computing n = ${n} …`));
    const counts = await distribution(n, () => mine === asked);
    if (mine !== asked) return;
    const count = weightText.trim() ? oneCount(counts, n, whole(weightText)) : [];
    answer.replaceChildren(...count, ...report(counts, n), forms.linkToAnswer({ n: String(n), weight: weightText.trim() }));
    forms.reveal(answer);
    const asWell = weightText.trim() ? `, and the count for the weight ${whole(weightText)} is below the form` : "";
    announce(`For n = ${n} the diameter is ${counts.length - 1}${asWell}.`);
  }

  function followAddress() {
    const question = new URLSearchParams(location.hash.slice(1));
    if (!question.has("n")) return;
    for (const name of ["n", "weight"]) form.elements[name].value = question.get(name) ?? "";
    form.scrollIntoView({ block: "nearest" });
    show();
  }

  forms.dimWhenEdited(form, answer);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const [n, weight] = [form.elements.n.value.trim(), form.elements.weight.value.trim()];
    history.replaceState(null, "", `#${new URLSearchParams(weight ? { n, weight } : { n })}`);
    show();
  });
  addEventListener("hashchange", followAddress);
  form.hidden = false;
  followAddress();
})();
