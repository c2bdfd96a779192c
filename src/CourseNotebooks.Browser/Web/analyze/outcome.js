import { create } from '../common/dom.js';
import { finishOutputs, releaseFigures } from '../common/outputs.js';
import { DownloadProgress } from '../common/progress.js';
import { saveFile } from '../common/save.js';
import { elementsOf, summaryOf } from './findings.js';
import { markFieldsNamedIn, withFlagsLinked } from './flags.js';

// As a share of the window's height.
const LOWEST_IN_VIEW = 0.75;

const byId = id => document.getElementById(id);

/** Never the name of the data file itself, which the saved file might replace. */
function nameToSave(kind, files) {
  return files.length > 1 ? `${kind}-series` : `${files[0].name.replace(/\.[^.]*$/, '')}-results`;
}

/** The part of the page that says what is going on, and shows what came of it. */
export class Outcome {
  #progress = new DownloadProgress();

  constructor({ onStop, onRetry }) {
    byId('status').after(this.#progress.element);
    byId('stop').addEventListener('click', onStop);
    byId('retry').addEventListener('click', onRetry);
  }

  showWaiting() {
    this.#enter('waiting', 'The results will appear here. Give a file, or try the example.');
  }

  /** Any findings stay, faded, so that the page does not jump with each change of an option. */
  showBusy() {
    this.#enter('busy', 'Analysing…');
  }

  showDownload(progress) {
    byId('status').textContent = 'Loading…';
    this.#progress.show(progress);
  }

  showAnalysing() {
    byId('status').textContent = 'Analysing…';
    this.#progress.hide();
  }

  showStopped() {
    this.#enter('stopped', 'Stopped.');
  }

  showRefusal(message) {
    this.#enter('refused', 'Not analysed.');
    this.#showProblem(...withFlagsLinked(message));
    markFieldsNamedIn(message);
  }

  showFailure(cause) {
    this.#enter('failed', 'Not analysed.');
    this.#showProblem(`.NET could not be loaded, or it crashed. Your file and options are kept. The cause: ${cause}`);
  }

  /** Resolves when the figures are drawn. */
  showFindings(findings, kind, data) {
    const name = nameToSave(kind, data.files);
    byId('option-json').onclick = () => saveFile(`${name}.json`, `${findings.json}\n`, 'application/json');
    byId('option-csv').onclick = () => saveFile(`${name}.csv`, findings.csv, 'text/csv');

    this.#enter('done', summaryOf(findings, data.files));
    byId('findings').append(...elementsOf(findings, data.note));
    return finishOutputs(byId('findings'));
  }

  /** On a narrow screen the outcome lies below the form. */
  reveal() {
    const { top } = byId('outcome').getBoundingClientRect();
    if (top > innerHeight * LOWEST_IN_VIEW) byId('outcome').scrollIntoView();
    else this.#scrollUpToOutcome();
  }

  #enter(state, status) {
    const buttonHadFocus = byId('activity').contains(document.activeElement);
    byId('outcome').dataset.state = state;
    byId('status').textContent = status;
    byId('stop').hidden = state !== 'busy';
    byId('retry').hidden = state !== 'stopped' && state !== 'failed';
    byId('saving').hidden = state !== 'done';
    byId('findings').inert = state === 'busy';
    this.#progress.hide();
    if (buttonHadFocus) byId('activity').querySelector('button:not([hidden], [hidden] *)')?.focus();
    if (state === 'busy') return;

    byId('problem').replaceChildren();
    markFieldsNamedIn('');
    releaseFigures(byId('findings'));
    byId('findings').replaceChildren();
  }

  #showProblem(...message) {
    byId('problem').append(create('p', { className: 'cn-caution errors' }, ...message));
    this.#scrollUpToOutcome();
  }

  /** The form stays in view while the reader scrolls down to the figures, and the top of the outcome does not. */
  #scrollUpToOutcome() {
    if (byId('outcome').getBoundingClientRect().top < 0) byId('outcome').scrollIntoView();
  }
}
