import { Runtime } from '../runtime/client.js';

// Starting .NET again takes about this long, so a younger analysis that is no longer wanted is left to finish.
const WORTH_STOPPING_MS = 3000;

/** Runs analyses in .NET, which it starts when first needed, and again whenever it has been lost. */
export class Analyser {
  #listeners;
  #runtime = null;
  #filesHeld = null;
  #wanted = null;
  #queue = Promise.resolve();
  #runningSince = null;

  constructor({ onDownload, onAnalysing }) {
    this.#listeners = { onDownload, onAnalysing };
  }

  /** Resolves to the findings, to `{ refusal }`, or to null if it was abandoned before it began. */
  analyse(kind, data, settings) {
    const request = { kind, data, settings };
    const run = () => this.#run(request);
    this.#wanted = request;
    this.#queue = this.#queue.then(run, run);
    return this.#queue;
  }

  /** Gives up what was asked for, without wasting a download or a runtime that will soon be free. */
  abandon() {
    this.#wanted = null;
    if (this.#runningSince !== null && performance.now() - this.#runningSince > WORTH_STOPPING_MS) this.stop();
  }

  stop() {
    this.#runtime?.stop();
  }

  async #run(request) {
    if (request !== this.#wanted) return null;

    try {
      await this.#start();
      return request === this.#wanted ? await this.#ask(request) : null;
    } catch (error) {
      // Whatever .NET did not catch may have left it unfit, so the next try starts afresh.
      this.stop();
      throw error;
    } finally {
      this.#runningSince = null;
    }
  }

  async #start() {
    if (!this.#runtime || this.#runtime.isLost) {
      this.#filesHeld = null;
      this.#listeners.onDownload();
      this.#runtime = new Runtime('analysis', progress => this.#wanted && this.#listeners.onDownload(progress));
    }

    await this.#runtime.ready;
  }

  async #ask({ kind, data, settings }) {
    this.#listeners.onAnalysing();
    this.#runningSince = performance.now();
    await this.#hand(data.files);

    const names = data.files.map(file => file.name);
    return JSON.parse(await this.#runtime.call('Analyses.Run', [kind, names, settings, data.origin]));
  }

  async #hand(files) {
    if (files === this.#filesHeld) return;

    await this.#runtime.call('Analyses.ClearFiles', []);
    for (const { name, bytes } of files) await this.#runtime.call('Analyses.AddFile', [name, bytes]);
    this.#filesHeld = files;
  }
}
