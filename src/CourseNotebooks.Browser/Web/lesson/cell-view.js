import { button, create } from '../common/dom.js';
import { CellOutputs } from './cell-outputs.js';
import { Editor } from './editor.js';

const STATE_TEXTS = {
  unrun: 'Not run',
  published: 'Not run · output as published',
  waiting: 'Waiting…',
  running: 'Running…',
  done: 'Done',
  edited: 'Edited · not run since',
  outdated: 'Ran before an edit above',
  forgotten: 'Ran before the restart',
  failed: 'Failed',
  stopped: 'Stopped',
  jupyter: 'Needs Jupyter'
};

const childOf = (parent, selector) => parent.querySelector(`:scope > ${selector}`);

function namedButton(text, ariaLabel, onclick) {
  return Object.assign(button(text, onclick), { ariaLabel });
}

/** The elements of one code cell: those that were published, with an editor and a row of buttons put among them. */
export class CellView {
  /** Null if the cell's code is not shown, or is not C#. */
  editor = null;

  #state = create('span', { className: 'live-state' });
  #note = create('div', { className: 'live-note', hidden: true });
  #restore = null;

  /** @param actions What to call on `run`, `edit`, `restore`, `add` and `remove`. */
  constructor(cell, element, name, actions) {
    this.element = element;

    let body = childOf(element, '.solution') ?? element;
    if (cell.has('hide-cell')) body = childOf(body, '.fold') ?? body;
    this.#takeOutputs(cell, body);

    if (!cell.isEditable) {
      body.prepend(this.#note);
      childOf(body, '.code')?.after(this.#note);
      return;
    }

    const code = childOf(body, '.code') ?? this.#addCodeFold(cell, body);
    this.editor = new Editor({ text: cell.source, name, onRun: actions.run, onEdit: actions.edit });
    code.replaceChildren(childOf(code, 'summary'), this.editor.element);
    code.after(this.#buttons(cell, name.toLowerCase(), actions), this.#note);
  }

  /** How far the cell's end is below the foot of the window, in the window's heights. */
  get screensBelow() {
    return this.element.getBoundingClientRect().bottom / innerHeight - 1;
  }

  show(state, isChanged) {
    this.element.dataset.state = state;
    this.#state.textContent = STATE_TEXTS[state];
    if (this.#restore) this.#restore.hidden = !isChanged;
  }

  /** With no content, takes the note away. */
  note(...content) {
    this.#note.replaceChildren(...content);
    this.#note.hidden = content.length === 0;
  }

  unfold() {
    for (const fold of this.element.querySelectorAll('details.code, details.fold')) fold.open = true;
  }

  /** Brings the cell's error, or else its buttons, into view. */
  reveal() {
    this.unfold();
    const target = this.element.querySelector('.output.error') ?? this.element.querySelector('.live-buttons');
    (target ?? this.element).scrollIntoView({ block: 'nearest' });
  }

  remove() {
    this.outputs.restorePublished();
    this.editor.destroy();
    this.element.remove();
  }

  #takeOutputs(cell, body) {
    let holder = body;
    if (cell.has('hide-output')) {
      holder = childOf(body, '.fold') ?? create('details', { className: 'fold' }, create('summary', {}, 'Output'));
      body.append(holder);
    }

    this.outputs = new CellOutputs([...holder.querySelectorAll(':scope > .output')]);
    if (cell.has('check')) this.outputs.element.ariaLive = 'polite';
    holder.append(this.outputs.element);
  }

  /** An added or an empty cell was published with no code. */
  #addCodeFold(cell, body) {
    const summary = create('summary', {}, cell.has('exercise') ? 'Your answer' : 'Your code');
    const code = create('details', { className: 'code stub', open: true }, summary);
    body.prepend(code);
    return code;
  }

  #buttons(cell, name, actions) {
    const run = namedButton('Run', `Run ${name}`, actions.run);
    run.className = 'live-run';
    run.title = 'Shift+Enter';

    const row = create('div', { className: 'live-buttons' }, run, this.#state);
    if (cell.isAdded) {
      row.append(namedButton('Remove', `Remove ${name}`, actions.remove));
    } else {
      this.#restore = namedButton('Revert', `Revert ${name} to the lesson’s text`, actions.restore);
      row.append(this.#restore);
    }

    row.append(namedButton('Add cell', `Add cell below ${name}`, actions.add));
    return row;
  }
}
