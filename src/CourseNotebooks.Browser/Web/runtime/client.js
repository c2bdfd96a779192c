// The page's end of worker.js.

/** .NET is gone, with all its variables: it was stopped, it crashed, or it could not be loaded. */
export class RuntimeLost extends Error {
  constructor(message, { wasStopped = false } = {}) {
    super(message);
    this.wasStopped = wasStopped;
  }
}

/** One start of .NET in a Web Worker. Once it is lost, make another. */
export class Runtime {
  #worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
  #onProgress;
  #pending = null;
  #lastCall = Promise.resolve();
  #lost = null;

  /**
   * @param {'lesson' | 'analysis'} purpose An analysis loads no compiler.
   * @param {(progress: { loaded: number, total: number }) => void} onProgress Hears of the download, in bytes.
   */
  constructor(purpose, onProgress) {
    this.#onProgress = onProgress;
    this.#worker.addEventListener('message', ({ data }) => this.#receive(data));
    this.#worker.addEventListener('error', event => this.#lose(event.message ?? 'The worker could not be loaded.'));

    /** Resolves when .NET has started. */
    this.ready = this.call('start', [purpose]);
  }

  get isLost() {
    return this.#lost !== null;
  }

  /** Calls an exported method, such as 'Lesson.Open', once the calls before it have ended. */
  call(name, values, onShown) {
    const send = () => new Promise((resolve, reject) => {
      if (this.#lost) throw this.#lost;
      this.#pending = { resolve, reject, onShown };
      this.#worker.postMessage({ name, values });
    });
    this.#lastCall = this.#lastCall.then(send, send);
    return this.#lastCall;
  }

  /** Ends whatever is running. Every call that has not returned fails with a RuntimeLost. */
  stop() {
    this.#lose('Stopped.', { wasStopped: true });
  }

  #receive(message) {
    if (this.#lost) return;

    if ('progress' in message) this.#onProgress(message.progress);
    else if ('shown' in message) this.#pending?.onShown?.(message.shown);
    else if ('lost' in message) this.#lose(message.lost);
    else if ('error' in message) this.#pending.reject(new Error(message.error));
    else this.#pending.resolve(message.value);
  }

  #lose(message, details) {
    this.#lost ??= new RuntimeLost(message, details);
    this.#worker.terminate();
    this.#pending?.reject(this.#lost);
  }
}
