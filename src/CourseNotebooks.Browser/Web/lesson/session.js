import { DownloadProgress } from '../common/progress.js';
import { Runtime } from '../runtime/client.js';

/** The lesson's variables, in a runtime that is started again whenever it has been lost. */
export class Session {
  progress = new DownloadProgress();

  #folder;
  #runtime;
  #isOpen = false;

  constructor(folder) {
    this.#folder = folder;
    this.#start();
  }

  get isLost() {
    return this.#runtime.isLost;
  }

  /** Resolves when a cell can be run. */
  async prepare() {
    if (this.isLost) this.#start();
    await this.#runtime.ready;
    while (!this.#isOpen) {
      this.#isOpen = true;
      await this.#runtime.call('Lesson.Open', [this.#folder]);
    }
  }

  /** The next cell will start with no variables. */
  forget() {
    this.#isOpen = false;
  }

  async run(code, onShown) {
    return JSON.parse(await this.#runtime.call('Lesson.Run', [code], onShown));
  }

  stop() {
    this.#runtime.stop();
  }

  #start() {
    const hideProgress = () => this.progress.hide();
    this.progress.show();
    this.#isOpen = false;
    this.#runtime = new Runtime('lesson', this.progress.show);
    this.#runtime.ready.then(hideProgress, hideProgress);
  }
}
