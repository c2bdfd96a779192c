import { button } from '../common/dom.js';

const MOST_SCREENS_TO_VERDICT = 0.7;
const READY = 'Ready. Edit a cell, and run it with Shift+Enter or its button.';

/** Tells the student how each run ended, and offers the way on. */
export class RunReport {
  #cells;
  #toolbar;
  #actions;
  #isFirst = true;

  /** @param actions What to call to `retry` the last run, and to `skip` a cell. */
  constructor(cells, toolbar, actions) {
    this.#cells = cells;
    this.#toolbar = toolbar;
    this.#actions = actions;
  }

  onStart() {
    this.#toolbar.showBusy();
    this.#toolbar.notify();
  }

  onEnd({ ending, cell, asked, passedOver, error }) {
    switch (ending) {
      case 'done':
        this.#toolbar.showIdle(this.#isFirst ? READY : 'Done.');
        this.#isFirst = false;
        this.#mentionPassedOver(passedOver);
        if (cell?.has('check')) this.#showVerdict(cell.view);
        break;
      case 'stopped':
        this.#toolbar.showIdle('Stopped. Your text is kept, and the next run starts afresh.');
        break;
      case 'unloaded':
        this.#toolbar.showIdle('Not started.');
        this.#toolbar.notify(`.NET could not be loaded. ${error.message}`, button('Try again', this.#actions.retry));
        break;
      case 'crashed':
        this.#toolbar.showIdle('Crashed. The next run starts afresh.');
        cell.view.reveal();
        break;
      default:
        this.#toolbar.showIdle('A cell failed.');
        this.#explainFailure(cell, asked, passedOver);
        cell.view.reveal();
    }
  }

  /** The page moves only a little, and not if the student has gone elsewhere. */
  async #showVerdict(view) {
    await view.outputs.drawn;
    const isJustOutOfSight = view.screensBelow > 0 && view.screensBelow < MOST_SCREENS_TO_VERDICT;
    if (isJustOutOfSight) view.element.scrollIntoView({ block: 'end' });
  }

  #explainFailure(cell, asked, passedOver) {
    const above = this.#cells.slice(0, this.#cells.indexOf(cell));
    const mayNeedJupyter = !cell.isChanged && above.some(earlier => earlier.needsJupyter);
    const cause = mayNeedJupyter ? ' It may depend on a cell above it that needs Jupyter.' : '';
    if (cell !== asked) {
      const skip = button('Skip it and go on', () => this.#actions.skip(cell));
      this.#toolbar.notify(`The run ended at a cell that failed.${cause}`, this.#showButton(cell), skip);
    } else if (passedOver.length > 0) {
      this.#mentionPassedOver(passedOver);
    } else if (mayNeedJupyter) {
      this.#toolbar.notify(`The cell failed.${cause}`);
    }
  }

  #mentionPassedOver(cells) {
    if (cells.length === 0) return;

    const text = cells.length === 1
      ? 'One cell was skipped, as it failed or was stopped before. Edit it, or press its own Run.'
      : `${cells.length} cells were skipped, as they failed or were stopped before. Edit each, or press its own Run.`;
    this.#toolbar.notify(text, this.#showButton(cells[0]));
  }

  #showButton(cell) {
    return button('Show the cell', () => {
      cell.view.reveal();
      cell.view.editor?.focus();
    });
  }
}
