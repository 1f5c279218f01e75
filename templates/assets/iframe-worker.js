/* Browsers refuse to start a Worker from file://, and the theme's search runs in one.
   There, this stands in for it: the same script runs in a hidden frame. */
if (location.protocol === "file:") {
  window.Worker = class extends EventTarget {
    constructor(url) {
      super();
      const frame = document.createElement("iframe");
      frame.hidden = true;
      frame.title = "Search";
      document.body.append(frame);
      const inside = frame.contentWindow;
      inside.document.open(); // so that no browser replaces this blank document a moment later
      inside.document.close();
      inside.postMessage = (data) => this.dispatchEvent(new MessageEvent("message", { data }));
      const script = inside.document.createElement("script");
      script.src = new URL(url, location.href);
      this.started = new Promise((resolve) => (script.onload = () => resolve({ inside })));
      inside.document.head.append(script);
    }

    async postMessage(data) {
      const { inside } = await this.started;
      inside.dispatchEvent(new MessageEvent("message", { data }));
    }
  };
}
