/* The permutations of one question, each settled by the others. This mirrors reading/together.py and questions/location.py. */
(() => {
  const { atlas } = window;
  const { refuse, quoted, most, written, sizeOf, enforceLimit, on, read } = atlas.reader;
  const isRound = ({ shape }) => shape === "GAP" || shape === "tuple";

  /* The n and the permutations. Each node of the lists is a reading with its `place`. */
  function settled(lists, given) {
    const nodes = fromZeroOrOne(imagesOrCycles(lists, given), given);
    const size = most(nodes.map(sizeOf));
    const [n, largest] = [given ?? Math.max(size, 2), nodes.find((node) => sizeOf(node) === size)];
    enforceLimit(n);
    if (n < size) refuse(`n = ${n} is too small: ${largest.place} needs n = ${size} or more`);
    const short = !given && nodes.find(({ images }) => images.length && images.length < size);
    if (short) refuse(`the permutations have different sizes: ${short.place} has ${sizeOf(short)} entries and ${largest.place} has ${size}`);
    return { n, permutations: nodes.map((node) => on(node, n)) };
  }

  function imagesOrCycles(lists, given) {
    const nodes = lists.flat();
    const areRound = nodes.length > 2 && nodes.every(isRound);
    const n = given ?? most(nodes.map((node) => (areRound ? node.images.length : sizeOf(node))));
    const isEither = ({ images, cycles }) => images.length > 0 && cycles.length > 0;
    const isOpen = (node) => isEither(node) && (node.images.length === n || (given && node.images.length > 2 && node.shape !== "GAP"));
    const areTuples = (some) => some.length > 1 && some.every((node) => isOpen(node) && isRound(node)) && some.some(({ images }) => images[0] !== 1);
    const hasTuples = nodes.some((node) => isOpen(node) && node.shape === "tuple");
    const isCycles = (node) => node.shape === "commas" || (node.shape === "GAP" && !hasTuples) || (isRound(node) && node.cycles[0].length < Math.max(n - 1, 3));
    const [showsCycles, allAreTuples] = [nodes.some((node) => !isOpen(node) && isCycles(node)), areTuples(nodes)];

    function chosen(node, showsImages) {
      const [asCycles, asImages] = [{ ...node, images: [] }, written({ place: node.place, images: node.images, base: node.base ?? 1 })];
      if (!isOpen(node)) return isEither(node) ? asCycles : node;
      if (isRound(node) && showsCycles !== showsImages) return showsCycles ? asCycles : asImages;
      refuseIfDifferent(asCycles, asImages, n, "be a cycle or a list of images", [{ brackets: "cycles" }, { brackets: "images" }]);
      return { ...asCycles, base: asImages.base };
    }
    return lists.flatMap((some) => {
      const showsImages = allAreTuples || areTuples(some);
      return some.map((node) => chosen(node, showsImages));
    });
  }

  function fromZeroOrOne(open, given) {
    const n = given ?? most(open.map(({ images }) => images.length));
    const nodes = open.map((node) => (node.base === null && node.cycles.length && sizeOf(node) === n ? { ...node, base: 1 } : node));
    const shown = new Set(nodes.map(({ base }) => base));
    const fromSympy = nodes.some((node) => node.fromSympy && node.base === null);
    return nodes.map((node) => {
      if (node.base !== null || !node.cycles.flat().length) return node;
      if (shown.has(0) && (node.fromSympy || !shown.has(1))) return { ...node, base: 0 };
      if (shown.has(0) || fromSympy) refuseIfDifferent({ ...node, base: 0 }, node, n, "count from 0 or from 1", [{ zero: "on" }, { one: "on" }]);
      return node;
    });
  }

  function refuseIfDifferent(one, other, n, doubt, readings) {
    const both = [one, other].map((node) => `[${on(node, Math.max(n, sizeOf(node))).join(", ")}]`);
    if (both[0] !== both[1]) refuse(`${one.place} could ${doubt}${both[0].length < 80 ? `; write ${both.join(" or ")}` : ""}`, readings);
  }

  /* The fields of Python's `Location`. The question has the fields of the form Locate, as text. */
  atlas.locate = (question) => {
    const { p, to = "", n: size = "" } = question;
    const fields = [["p", "“Permutation”", p], ...(to.trim() ? [["to", "“Route to”", to]] : [])];
    const nodes = fields.map(([field, place, text]) => ({ ...atlas.readNode(place, text, question, { field }), place }));
    if (!/^\s*(-?[0-9]{1,15})?\s*$/.test(size)) refuse(`in “n”, ${quoted(size)} is not a whole number such as 9`);
    const { n, permutations: [permutation, target] } = settled([nodes], size.trim() ? Number(size) : null);
    const place = new Map(target?.map((entry, k) => [entry, k + 1]));
    const journey = target ? permutation.map((entry) => place.get(entry)) : permutation;
    const [index, journeyIndex] = [permutation, journey].map(atlas.classify);
    return {
      n,
      permutation,
      cycles: atlas.cycles(permutation),
      index,
      weight: atlas.weight(index),
      cardinality: atlas.cardinality(index, n),
      eset: permutation[0],
      shortest_paths: atlas.shortestPaths(index),
      to: target ?? null,
      distance: atlas.weight(journeyIndex),
      routes: atlas.shortestPaths(journeyIndex),
      route: atlas.route(journey),
    };
  };

  /* Reads one permutation. A refusal names its place, and a reading that respells the text names its `field`. */
  atlas.readNode = (place, text, choices, { field, listed }) =>
    atlas.reader.attempt(
      () => read(text, choices, listed),
      (message, readings) => {
        atlas.refuseIndexString(place, text);
        refuse(`in ${place}, ${message}`, readings.map((change) => (change.text ? { [field]: change.text } : change)));
      },
    );
  atlas.reader.settled = settled;
})();
