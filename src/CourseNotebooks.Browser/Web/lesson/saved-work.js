// A record is { text, original } for a cell of the lesson, and { text, after, time } for one that the student added.

export const isOfAddedCell = record => record.after !== undefined;

export function newCellId() {
  const [number] = crypto.getRandomValues(new Uint32Array(1));
  return `added-${number.toString(36)}`;
}

/** What cannot be read as a record may still be someone's work. */
function parse(stored) {
  try {
    const record = JSON.parse(stored);
    return typeof record.text === 'string' ? record : { text: stored };
  } catch {
    return { text: stored };
  }
}

/** Gives each record to a cell of the lesson as it is published today, or else to an added cell at its end. */
function place(records, lessonCells) {
  const placed = new Map([...records].filter(([, record]) => isOfAddedCell(record)));
  const waiting = new Map([...records].filter(([id]) => !placed.has(id)));
  const bestMatchFirst = [
    (cell, id, record) => cell.id === id && cell.source === record.original,
    (cell, _, record) => cell.source === record.original,
    (cell, id) => cell.id === id
  ];
  for (const matches of bestMatchFirst) {
    for (const [id, record] of waiting) {
      const cell = lessonCells.find(cell => !placed.has(cell.id) && matches(cell, id, record));
      if (!cell) continue;
      placed.set(cell.id, record);
      waiting.delete(id);
    }
  }

  for (const { text } of waiting.values()) {
    placed.set(newCellId(), { text, after: null, time: Date.now() });
  }

  return placed;
}

/** One lesson's edits in localStorage. Each cell has a key of its own, so two tabs never undo each other's work. */
export class SavedWork {
  #prefix;
  #onRefusalChange;

  /** The records that the browser would not take, by cell. */
  #refused = new Map();

  /** @param {(isRefused: boolean) => void} onRefusalChange Hears when saving starts to fail, and when it ends. */
  constructor(prefix, onRefusalChange) {
    this.#prefix = prefix;
    this.#onRefusalChange = onRefusalChange;
  }

  get isAllSaved() {
    return this.#refused.size === 0;
  }

  /** Every record, by its cell's id. */
  read() {
    return new Map([...this.#stored(), ...this.#refused]);
  }

  /** Moves the records to where they belong, if the lesson has been published again with other cells. */
  fitTo(lessonCells) {
    const records = this.read();
    const placed = place(records, lessonCells);
    for (const [id, record] of placed) {
      if (record !== records.get(id)) this.save(id, record);
    }

    for (const id of records.keys()) {
      if (!placed.has(id) && this.isAllSaved) this.remove(id);
    }
  }

  save(id, record) {
    const wasAllSaved = this.isAllSaved;
    this.#refused.set(id, record);
    for (const [waitingId, waiting] of this.#refused) {
      if (this.#write(waitingId, waiting)) this.#refused.delete(waitingId);
    }

    if (wasAllSaved !== this.isAllSaved) this.#onRefusalChange(!this.isAllSaved);
  }

  remove(id) {
    if (this.#stored().has(id)) localStorage.removeItem(this.#prefix + id);
    if (this.#refused.delete(id) && this.isAllSaved) this.#onRefusalChange(false);
  }

  clear() {
    for (const id of this.read().keys()) this.remove(id);
  }

  /** Calls back when another tab may have changed the work. */
  watch(onChange) {
    addEventListener('storage', ({ key }) => {
      if (key?.startsWith(this.#prefix)) onChange();
    });
    addEventListener('pageshow', ({ persisted }) => {
      if (persisted) onChange();
    });
  }

  #write(id, record) {
    try {
      localStorage.setItem(this.#prefix + id, JSON.stringify(record));
      return true;
    } catch {
      return false;
    }
  }

  #stored() {
    try {
      const keys = Object.keys(localStorage).filter(key => key.startsWith(this.#prefix));
      return new Map(keys.map(key => [key.slice(this.#prefix.length), parse(localStorage.getItem(key))]));
    } catch {
      return new Map();
    }
  }
}
