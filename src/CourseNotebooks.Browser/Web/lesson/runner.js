/** Chooses the cells that a run needs, and runs them in turn. */
export class Runner {
  #cells;
  #session;
  #listener;
  #queue = [];
  #asked = null;
  #working = null;
  #mustStartAfresh = false;

  /** The cells that run only if asked for by name, each with the edits that stood when it was set aside. */
  #setAside = new Map();
  #passedOver = new Set();

  /**
   * @param cells The page's cells in order, which the page keeps up to date.
   * @param listener Hears `onStart()`, and `onEnd({ ending, cell, asked, passedOver, error })`. The ending is 'done',
   * 'failed', 'stopped', 'crashed' or 'unloaded'. The run ended at `cell`, and `asked` is the one whose Run began it.
   */
  constructor(cells, session, listener) {
    this.#cells = cells;
    this.#session = session;
    this.#listener = listener;
  }

  /** Runs what has not run above a cell, then the cell, and then its check if it is an answer. */
  run(cell) {
    if (this.#session.isLost) this.#forgetVariables();
    this.#asked = cell;
    this.#setAside.delete(cell);
    const needed = this.#above(cell).filter(above => this.#mustStartAfresh || !above.hasRun);
    this.#enqueue([...needed, cell, ...this.#throughCheck(cell)]);
  }

  /** Runs every cell from the top with no variables, as marking does. */
  runAll() {
    this.#asked = null;
    this.#emptyQueue();
    this.#mustStartAfresh = true;
    this.#enqueue(this.#cells);
  }

  /** Runs pass over this cell until it is edited, or run by its own button. */
  skip(cell) {
    this.#setAside.set(cell, this.#editsBehind(cell));
  }

  /** Resolves when nothing is running. */
  async stop() {
    if (!this.#working) return;
    this.#emptyQueue();
    this.#session.stop();
    await this.#working;
  }

  async reset() {
    await this.stop();
    this.#setAside.clear();
    this.#mustStartAfresh = true;
  }

  #above(cell) {
    return this.#cells.slice(0, this.#cells.indexOf(cell));
  }

  /** An answer's check, after any cells that the student put between. A worked solution would replace the answer. */
  #throughCheck(cell) {
    if (!cell.has('exercise') && !cell.has('solution') && !cell.isAdded) return [];

    const below = this.#cells.slice(this.#cells.indexOf(cell) + 1);
    const end = below.findIndex(next => next.has('check') || !(next.isAdded || next.has('solution')));
    if (!below[end]?.has('check')) return [];
    return [...below.slice(0, end).filter(between => between.isAdded), below[end]];
  }

  /** What of the student's could have made a cell go wrong: its own text, or else the edits above it. */
  #editsBehind(cell) {
    const suspects = cell.isChanged ? [cell] : this.#above(cell).filter(above => above.isChanged);
    return suspects.map(suspect => suspect.text).join('\n');
  }

  #enqueue(cells) {
    for (const cell of cells) {
      if (this.#setAside.has(cell) && this.#setAside.get(cell) === this.#editsBehind(cell)) {
        this.#passedOver.add(cell);
      } else if (!cell.language) {
        // A cell that is asked for again goes after whatever it has come to need.
        this.#queue = [...this.#queue.filter(waiting => waiting !== cell), cell];
        cell.isWaiting = true;
      }
    }

    this.#working ??= this.#work();
  }

  #emptyQueue() {
    for (const cell of this.#queue.splice(0)) cell.isWaiting = false;
  }

  #forgetVariables() {
    for (const cell of this.#cells) cell.forget();
  }

  async #work() {
    this.#listener.onStart();
    const end = await this.#runQueue();
    const passedOver = [...this.#passedOver];
    this.#emptyQueue();
    this.#passedOver.clear();
    this.#working = null;
    if (this.#session.isLost) this.#forgetVariables();
    this.#listener.onEnd({ ...end, asked: this.#asked, passedOver });
  }

  async #runQueue() {
    let cell = null;
    while (this.#queue.length > 0) {
      try {
        await this.#prepare();
      } catch (error) {
        this.#session.stop();
        return { ending: error.wasStopped ? 'stopped' : 'unloaded', cell: null, error };
      }

      cell = this.#queue.shift();
      if (!this.#cells.includes(cell)) continue;

      const ending = await this.#runOne(cell);
      if (ending !== 'done') return { ending, cell };
    }

    return { ending: 'done', cell };
  }

  async #prepare() {
    do {
      if (this.#mustStartAfresh) {
        this.#mustStartAfresh = false;
        this.#session.forget();
        this.#forgetVariables();
      }

      await this.#session.prepare();
    } while (this.#mustStartAfresh);
  }

  async #runOne(cell) {
    const edits = this.#editsBehind(cell);
    cell.isWaiting = false;
    try {
      return await cell.run(this.#session) ? 'done' : 'failed';
    } catch (error) {
      // With no edit behind it the cell is as it was published, and that came to an end.
      if (edits !== '') this.#setAside.set(cell, edits);
      return error.wasStopped ? 'stopped' : 'crashed';
    }
  }
}
