import { create } from '../common/dom.js';

const FIGURE_NUMBER = 'figcaption > b:first-child';
const WEB_ADDRESS = /^([a-z][a-z0-9+.-]*:|\/\/)/i;
const SOURCE_OF_PAGE = /\.(ipynb|dib|md)(#|$)/;

/** A link's words, with each formula as it was written. */
function wordsOf(link) {
  const copy = link.cloneNode(true);
  copy.querySelectorAll('.math[data-tex]').forEach(formula => formula.replaceWith(formula.dataset.tex));
  return copy.textContent;
}

const isSameLink = (published, live) => published.hash === live.hash && wordsOf(published).startsWith(wordsOf(live));

/** Gives a cell's live outputs the numbers, links and link targets of its published ones. */
export class PublishedNumbering {
  #figures;
  #equations;
  #links;
  #ids;

  constructor(published) {
    const all = selector => [...published.querySelectorAll(selector)];
    this.#figures = all('.cn-figure').map(figure => ({ id: figure.id, number: figure.querySelector(FIGURE_NUMBER) }));
    this.#equations = all('.equation').map(equation => equation.querySelector('.equation-number'));
    this.#links = all('a[href]:not(.cn-plot *)');
    this.#ids = all('[id]:not(.cn-plot *)').map(element => element.id);
  }

  applyTo(live) {
    this.#numberFigures(live);
    this.#numberEquations(live);
    this.#leadLinks(live);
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

  /** Only the build knows where a link into the course leads, and what number it adds to the link's text. */
  #leadLinks(live) {
    for (const link of live.querySelectorAll('a[href]:not(.cn-plot *, .live-link)')) {
      const address = link.getAttribute('href');
      if (WEB_ADDRESS.test(address)) continue;

      const published = this.#links.find(other => isSameLink(other, link));
      if (published) link.replaceWith(Object.assign(published.cloneNode(true), { className: 'live-link' }));
      else if (SOURCE_OF_PAGE.test(address)) link.replaceWith(...link.childNodes);
    }
  }

  /** A link to what the cell no longer shows still leads to the cell. */
  #keepTargets(live) {
    live.querySelectorAll('.live-target').forEach(target => target.remove());
    const missing = this.#ids.filter(id => !document.getElementById(id));
    live.prepend(...missing.map(id => create('span', { id, className: 'live-target' })));
  }
}
