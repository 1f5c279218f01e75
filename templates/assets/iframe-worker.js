/* Material searches with lunr, which merges two nodes of its word list if their keys are equal. A key
   is each letter followed by the number of the next node, so with digits for letters, different nodes
   can get one key. A query such as "3" then finds words that do not exist, and fails. */
function mendSearch(lunr) {
  if (!lunr) return;
  lunr.TokenSet.prototype.toString = function () {
    const edges = () => Object.keys(this.edges).sort().map((letter) => `${letter}:${this.edges[letter].id}`);
    return this._str ?? `${this.final} ${edges().join(" ")}`;
  };
}

/* On a served site this script is also the worker, which loads the theme's own and mends it.
   A host's Content-Security-Policy may forbid a worker that starts from a blob. */
function runAsWorker() {
  const [address, load] = [new URLSearchParams(location.search).get("theme"), importScripts];
  self.importScripts = (...names) => load(...names.map((name) => new URL(name, address).href));
  importScripts(address);
  mendSearch(self.lunr);
}

if (!self.document) runAsWorker();
/* Browsers refuse to start a Worker from file://, and the theme's search runs in one.
   There, this stands in for it: the same script runs in a hidden frame.
   Material listens with addEventListener; Zensical sets onmessage and onerror, and calls terminate. */
else if (location.protocol === "file:") {
  window.Worker = class extends EventTarget {
    onmessage = null;
    onerror = null;
    #frame = document.createElement("iframe");
    #started;

    constructor(url) {
      super();
      for (const type of ["message", "error"]) this.addEventListener(type, (event) => this[`on${type}`]?.(event));
      this.#frame.hidden = true;
      this.#frame.title = "Search";
      document.body.append(this.#frame);
      const inside = this.#frame.contentWindow;
      inside.document.open(); // so that no browser replaces this blank document a moment later
      inside.document.close();
      inside.postMessage = (data) => this.#pass(data, this);
      const address = new URL(url, location.href);
      const load = (name) =>
        new Promise((resolve) => {
          const script = Object.assign(inside.document.createElement("script"), { src: new URL(name, address), onload: resolve });
          script.onerror = () => this.dispatchEvent(new Event("error"));
          inside.document.head.append(script);
        });
      // For a language other than English, the search imports further scripts, and waits for them.
      inside.importScripts = async (...names) => {
        for (const name of names) await load(name);
      };
      this.#started = load(address).then(() => mendSearch(inside.lunr));
    }

    /* As between real workers, a message is a copy, and arrives after its sender has finished. */
    async #pass(message, target) {
      const data = structuredClone(message);
      await this.#started;
      if (this.#frame.isConnected) target.dispatchEvent(new MessageEvent("message", { data }));
    }

    postMessage(data) {
      this.#pass(data, this.#frame.contentWindow);
    }

    terminate() {
      this.#frame.remove();
    }
  };
} else if (document.querySelector('meta[name="generator"][content*="mkdocs-material"]')) {
  const thisScript = document.currentScript.src;
  window.Worker = class extends Worker {
    constructor(url) {
      const address = new URL(thisScript);
      address.searchParams.set("theme", new URL(url, location.href));
      super(address);
    }
  };
}
