import { button, create } from '../common/dom.js';

const NOT_SAVED = 'This browser is not saving your work: its storage is full or turned off. '
  + 'Press Download before you leave the page.';

/** The strip above a live lesson: its buttons, what is happening, and what has gone wrong. */
export class Toolbar {
  #notice = document.getElementById('live-notice');
  #status = create('span', { className: 'live-status', role: 'status' });
  #unsaved = create('p', { className: 'live-unsaved', role: 'alert' });
  #stop;

  /** @param actions What to call on `runAll`, `stop`, `reset` and `download`. */
  constructor(progress, actions) {
    const runAll = button('Run all', actions.runAll);
    const download = button('Download', actions.download);
    download.title = 'The notebook with your work, to hand in or to open in Jupyter';
    this.#stop = button('Stop', actions.stop);

    const buttons = [runAll, this.#stop, button('Reset', actions.reset), download];
    const properties = { className: 'live-toolbar', role: 'group', ariaLabel: 'Live lesson' };
    const row = create('div', properties, ...buttons, progress.element, this.#status);
    this.#notice.before(row, this.#unsaved);
    this.notify();
    runAll.focus({ preventScroll: true });
  }

  showBusy() {
    this.#stop.ariaDisabled = false;
    this.#status.textContent = 'Running…';
  }

  showIdle(status) {
    // A button that is disabled outright would drop the keyboard's focus.
    this.#stop.ariaDisabled = true;
    this.#status.textContent = status;
  }

  /** Shows text and buttons below the toolbar. With none, takes them away. */
  notify(...content) {
    this.#notice.replaceChildren(...content);
  }

  warnOfUnsavedWork(isUnsaved) {
    this.#unsaved.textContent = isUnsaved ? NOT_SAVED : '';
  }
}
