import { CellView } from './cell-view.js';

const LINE_OF_ERROR = /^line (\d+): /;
const NEEDS_JUPYTER = /^This cell .*, so it needs Jupyter\.$/;

const CRASH_ADVICE = 'This cell crashed .NET, and all variables were lost. '
  + 'The usual cause is a function that calls itself without end, or memory that has run out.';

/** One code cell: its text, and what came of running it. */
export class Cell {
  /** The last run's text, and its ending: 'done', 'failed', 'stopped' or 'jupyter'. Null before the first. */
  #lastRun = null;
  #isRunning = false;
  #isWaiting = false;
  #isInMemory = false;
  #isOutdated = false;
  #tags;

  /** @param added Where the student put the cell, as its saved record says; null for a cell of the lesson. */
  constructor({ id, source = '', tags = [], added = null }, element, name, actions) {
    this.id = id;
    this.source = source;
    this.added = added;
    this.language = element.dataset.language ?? null;
    this.#tags = tags;
    this.view = new CellView(this, element, name, actions);
    if (this.language && this.#showsCode) {
      this.view.note(`This cell is ${this.language}, which needs Jupyter. Runs here skip it, and keep its output.`);
    }

    this.#show();
  }

  get isEditable() {
    return !this.language && this.#showsCode;
  }

  get isAdded() {
    return this.added !== null;
  }

  get text() {
    return this.view.editor?.text ?? this.source;
  }

  get isChanged() {
    return this.text !== this.source;
  }

  get needsJupyter() {
    return this.language !== null || this.#ending === 'jupyter';
  }

  /** Whether the cells below can count on what this one declares, as its text stands. */
  get hasRun() {
    return this.#isInMemory && this.#lastRun.text === this.text;
  }

  /** The outputs of a run, if neither this cell nor any above it has been edited since. */
  get currentOutputs() {
    return this.#ending && !this.#isOutdated ? this.view.outputs.values : [];
  }

  set isWaiting(isWaiting) {
    this.#isWaiting = isWaiting;
    this.#show();
  }

  has(tag) {
    return this.#tags.includes(tag);
  }

  noticeEdit() {
    this.#show();
  }

  noticeEditAbove() {
    this.#isOutdated = true;
    this.#show();
  }

  /** The runtime no longer has this cell's variables. */
  forget() {
    this.#isInMemory = false;
    this.#show();
  }

  reset() {
    this.#lastRun = null;
    this.view.outputs.restorePublished();
    if (!this.language) this.view.note();
    if (this.view.editor) this.view.editor.text = this.source;
    this.forget();
  }

  /** Resolves to whether the cells below may run. Fails if the runtime is lost. */
  async run(session) {
    this.#begin();
    try {
      return this.#end(await session.run(this.#lastRun.text, shown => this.#display(shown)));
    } catch (error) {
      if (!session.isLost) return this.#end({ error: error.message, problems: [] });
      this.#endWithLoss(error);
      throw error;
    } finally {
      this.#isRunning = false;
      this.#show();
    }
  }

  get #showsCode() {
    return !this.has('remove-input') && !this.has('remove-cell');
  }

  /** How the last run ended, if it was of the present text. */
  get #ending() {
    return this.#lastRun?.text === this.text ? this.#lastRun.ending : null;
  }

  get #state() {
    if (this.#isRunning) return 'running';
    if (this.#isWaiting) return 'waiting';
    if (this.needsJupyter) return 'jupyter';
    if (!this.#ending && (this.#lastRun || this.isChanged)) return 'edited';
    if (!this.#ending) return this.view.outputs.arePublished ? 'published' : 'unrun';
    if (this.#ending !== 'done') return this.#ending;
    if (this.#isOutdated) return 'outdated';
    return this.#isInMemory ? 'done' : 'forgotten';
  }

  #show() {
    this.view.show(this.#state, this.isChanged);
  }

  #begin() {
    this.#lastRun = { text: this.text, ending: null };
    this.#isRunning = true;
    this.#isInMemory = true;
    this.#isOutdated = false;
    this.view.outputs.begin();
    this.#show();
  }

  #display(shown) {
    const removingTags = ['remove-cell', 'remove-output', `remove-${shown.formats[0]?.type}`];
    if (!removingTags.some(tag => this.has(tag))) this.view.outputs.add(shown);
  }

  #end({ error, problems }) {
    if (error && NEEDS_JUPYTER.test(error) && this.#lastRun.text === this.source) {
      this.#lastRun.ending = 'jupyter';
      this.view.outputs.restorePublished();
      this.view.note(`${error} Runs here skip it, and keep its output.`);
      return true;
    }

    const hasFailed = Boolean(error) && !this.has('raises-exception');
    const shownError = { formats: [{ type: 'error', text: error }] };
    if (hasFailed) {
      // No tag hides why a run ended.
      this.view.outputs.add(shownError);
      this.#isInMemory = false;
    } else if (error) {
      this.#display(shownError);
    }

    this.#lastRun.ending = hasFailed ? 'failed' : 'done';
    this.view.outputs.end();
    this.#markLines(error, problems);
    return !hasFailed;
  }

  #endWithLoss({ wasStopped }) {
    this.#lastRun.ending = wasStopped ? 'stopped' : 'failed';
    if (!wasStopped) this.view.outputs.add({ formats: [{ type: 'error', text: CRASH_ADVICE }] });
    this.view.outputs.end();
    this.#markLines(null, []);
  }

  #markLines(error, problems) {
    if (this.#lastRun.text !== this.text) return;

    const marks = [...problems];
    const place = error?.match(LINE_OF_ERROR);
    const isException = place && !problems.some(problem => problem.isError);
    if (isException) marks.push({ isError: true, message: error.slice(place[0].length), line: Number(place[1]) });
    this.view.editor?.mark(marks);
  }
}
