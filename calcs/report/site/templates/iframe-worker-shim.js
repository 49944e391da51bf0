// A page opened from a file may not start a Worker, and the theme's search runs in one.
// There, this stands in for it: the worker's script runs in a hidden frame.
(() => {
  if (location.protocol !== "file:") return;

  class FrameWorker extends EventTarget {
    constructor(address) {
      super();
      const frame = document.createElement("iframe");
      frame.hidden = true;
      document.body.append(frame);
      const scope = frame.contentWindow;
      const load = (source) =>
        new Promise((onload, onerror) => {
          const script = scope.document.createElement("script");
          scope.document.head.append(Object.assign(script, { src: source, onload, onerror }));
        });
      scope.postMessage = (data) => this.dispatchEvent(new MessageEvent("message", { data }));
      scope.importScripts = async (...sources) => {
        for (const source of sources) await load(source);
      };
      const ready = load(new URL(address, location.href).href);
      this.postMessage = (data) => ready.then(() => scope.dispatchEvent(new MessageEvent("message", { data })));
    }
  }

  // The theme's search looks for the second name, to know where its language files are.
  window.Worker = window.IFrameWorker = FrameWorker;
})();
