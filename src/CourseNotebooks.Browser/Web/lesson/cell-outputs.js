import { create } from '../common/dom.js';
import { createOutput, finishOutputs, releaseFigures } from '../common/outputs.js';
import { PublishedNumbering } from './numbering.js';

const isStream = type => type === 'stdout' || type === 'stderr';

/** What stands under a cell: its published outputs, until a run replaces them. */
export class CellOutputs {
  element = create('div', { className: 'live-outputs' });

  /** Resolves when all that has been shown is drawn. */
  drawn = Promise.resolve();

  #published;
  #numbering;
  #entries = [];
  #isOfEarlierRun = true;
  #isDrawingDue = false;

  constructor(published) {
    this.#published = published;
    this.element.append(...published);
    this.#numbering = new PublishedNumbering(this.element);
  }

  get arePublished() {
    return !this.element.classList.contains('live') && this.#published.length > 0;
  }

  /** The last run's outputs, each a list of formats. */
  get values() {
    return this.#entries.map(entry => entry.formats);
  }

  /** What is shown stays until there is something to take its place. */
  begin() {
    this.#isOfEarlierRun = true;
  }

  /** More of the same stream joins the last output, and a known id replaces the output that has it. */
  add({ formats, id }) {
    if (formats.length === 0) return;
    this.#clearEarlierRun();

    const last = this.#entries.at(-1);
    if (isStream(formats[0].type) && last?.formats[0].type === formats[0].type) {
      last.formats[0].text += formats[0].text;
      last.element.querySelector('samp').append(createOutput(formats).textContent);
      return;
    }

    const entry = { formats, id, element: createOutput(formats) };
    const replaced = id ? this.#entries.find(earlier => earlier.id === id) : null;
    if (replaced) {
      releaseFigures(replaced.element);
      replaced.element.replaceWith(entry.element);
      Object.assign(replaced, entry);
    } else {
      this.#entries.push(entry);
      this.element.append(entry.element);
    }

    this.#drawSoon();
  }

  end() {
    this.#clearEarlierRun();
    this.#drawSoon();
    this.drawn.then(() => this.element.style.removeProperty('min-height'));
  }

  restorePublished() {
    if (!this.element.classList.contains('live')) return;

    releaseFigures(this.element);
    this.#entries = [];
    this.element.classList.remove('live');
    this.element.replaceChildren(...this.#published);

    // The theme or the window may have changed while they were out of the page.
    for (const plot of this.element.querySelectorAll('.js-plotly-plot')) {
      Plotly.relayout(plot, { autosize: true, 'font.color': getComputedStyle(plot).color });
    }
  }

  #clearEarlierRun() {
    if (!this.#isOfEarlierRun) return;

    if (!this.arePublished) releaseFigures(this.element);
    this.#isOfEarlierRun = false;
    this.#entries = [];

    // The page below stays still while the new outputs come.
    this.element.style.minHeight = `${this.element.offsetHeight}px`;
    this.element.classList.add('live');
    this.element.replaceChildren();
  }

  #drawSoon() {
    if (this.#isDrawingDue) return;

    const draw = () => {
      this.#isDrawingDue = false;
      this.#numbering.applyTo(this.element);
      return finishOutputs(this.element);
    };
    this.#isDrawingDue = true;
    this.drawn = this.drawn.then(draw, draw);
  }
}
