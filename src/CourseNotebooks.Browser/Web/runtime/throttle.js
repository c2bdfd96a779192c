// A loop that prints for ever must not bury the page, or its Stop button would never be heard.
const MOST_AT_ONCE = 200;
const PAUSE_MS = 100;
const MOST_PRINTED = 200_000;
const MOST_DISPLAYED = 1000;

const isPrinted = shown => ['stdout', 'stderr'].includes(shown.formats[0]?.type);

/** Passes on what one cell shows: at once at first, then in batches, and at last not at all. */
export class OutputThrottle {
  #send;
  #waiting = [];
  #count = 0;
  #printed = 0;
  #displayed = 0;
  #lastSent = 0;

  constructor(send) {
    this.#send = send;
  }

  add(shown) {
    if (this.#isFull) return;

    this.#count++;
    this.#queue(shown);
    if (this.#isFull) {
      this.#waiting.push({ formats: [{ type: 'stderr', text: '\nThe rest of this long output is not shown.' }], id: null });
    }

    if (this.#isFull || this.#count <= MOST_AT_ONCE || performance.now() - this.#lastSent > PAUSE_MS) this.#flush();
  }

  /** Sends what is left, and starts afresh for the next cell. */
  finish() {
    this.#flush();
    this.#count = 0;
    this.#printed = 0;
    this.#displayed = 0;
  }

  get #isFull() {
    return this.#printed > MOST_PRINTED || this.#displayed > MOST_DISPLAYED;
  }

  #queue(shown) {
    const [format] = shown.formats;
    const last = this.#waiting.at(-1)?.formats[0];
    if (!isPrinted(shown)) {
      this.#displayed++;
      this.#waiting.push(shown);
      return;
    }

    this.#printed += format.text.length;
    if (last?.type === format.type) last.text += format.text;
    else this.#waiting.push(shown);
  }

  #flush() {
    for (const shown of this.#waiting.splice(0)) this.#send(shown);
    this.#lastSent = performance.now();
  }
}
