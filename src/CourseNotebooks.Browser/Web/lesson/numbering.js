import { create } from '../common/dom.js';

const FIGURE_NUMBER = 'figcaption > b:first-child';

/** Gives a cell's live outputs the numbers and link targets of its published ones. */
export class PublishedNumbering {
  #figures;
  #equations;
  #ids;

  constructor(published) {
    const all = selector => [...published.querySelectorAll(selector)];
    this.#figures = all('.cn-figure').map(figure => ({ id: figure.id, number: figure.querySelector(FIGURE_NUMBER) }));
    this.#equations = all('.equation').map(equation => equation.querySelector('.equation-number'));
    this.#ids = all('[id]:not(.cn-plot *)').map(element => element.id);
  }

  applyTo(live) {
    this.#numberFigures(live);
    this.#numberEquations(live);
    this.#keepTargets(live);
  }

  /** A figure is known by its id, or else by its place among those with none. */
  #numberFigures(live) {
    const unused = [...this.#figures];
    for (const figure of live.querySelectorAll('.cn-figure')) {
      const place = unused.findIndex(published => published.id === figure.id);
      if (place < 0) continue;

      const [{ number }] = unused.splice(place, 1);
      if (number && !figure.querySelector(FIGURE_NUMBER)) {
        figure.querySelector('figcaption')?.prepend(number.cloneNode(true), ' ');
      }
    }
  }

  #numberEquations(live) {
    live.querySelectorAll('.equation').forEach((equation, place) => {
      const number = this.#equations[place];
      if (number && !equation.querySelector('.equation-number')) equation.append(number.cloneNode(true));
    });
  }

  /** A link to what the cell no longer shows still leads to the cell. */
  #keepTargets(live) {
    live.querySelectorAll('.live-target').forEach(target => target.remove());
    const missing = this.#ids.filter(id => !document.getElementById(id));
    live.prepend(...missing.map(id => create('span', { id, className: 'live-target' })));
  }
}
