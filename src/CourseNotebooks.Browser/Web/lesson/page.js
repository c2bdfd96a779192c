import { button, create } from '../common/dom.js';
import { saveFile } from '../common/save.js';
import { Cell } from './cell.js';
import { RunReport } from './run-report.js';
import { Runner } from './runner.js';
import { isOfAddedCell, newCellId, SavedWork } from './saved-work.js';
import { Toolbar } from './toolbar.js';

const RESET_QUESTION = 'Restore the lesson as it was published? All your work on this page will be deleted.';

function elementOf({ id }) {
  const element = document.querySelector(`article > [data-cell="${CSS.escape(id)}"]`);
  if (!element) throw new Error('The lesson has changed since this page was loaded: reload the page first.');
  return element;
}

/** A live lesson: its cells, the student's work on them, and what its buttons do. */
export class LessonPage {
  #cells = [];
  #notebook;
  #work;
  #toolbar;
  #runner;
  #lastRequest;

  constructor(notebook, session, storagePrefix) {
    const lessonCells = notebook.codeCells;
    const elements = lessonCells.map(elementOf);

    this.#notebook = notebook;
    this.#toolbar = new Toolbar(session.progress, {
      runAll: () => this.#request(() => this.#runner.runAll()),
      stop: () => this.#runner.stop(),
      reset: () => this.#reset(),
      download: () => this.#download()
    });
    const report = new RunReport(this.#cells, this.#toolbar, {
      retry: () => this.#lastRequest(),
      skip: cell => {
        this.#runner.skip(cell);
        this.#lastRequest();
      }
    });
    this.#runner = new Runner(this.#cells, session, report);

    lessonCells.forEach((published, place) => {
      const name = published.tags.includes('exercise') ? `Your answer, cell ${place + 1}` : `Cell ${place + 1}`;
      this.#cells.push(this.#createCell(published, elements[place], name));
    });
    this.#openSavedWork(storagePrefix);
    this.#adaptPage();
  }

  runToFirstResult() {
    const runnable = this.#cells.filter(cell => !cell.language);
    const first = runnable.find(cell => cell.view.outputs.arePublished) ?? runnable[0];
    if (!first) {
      this.#toolbar.showIdle('Every cell of this lesson needs Jupyter.');
      return;
    }

    this.#run(first);
    if (first.view.screensBelow > 0) first.view.element.scrollIntoView({ block: 'center' });
  }

  #adaptPage() {
    // That link gives the lesson without the student's work.
    document.querySelector('.crumb .downloads')?.remove();

    const toggle = document.getElementById('toggle-code');
    if (toggle.textContent === 'Show code') toggle.click();
  }

  #createCell(published, element, name) {
    const cell = new Cell(published, element, name, {
      run: () => this.#run(cell),
      edit: () => this.#edited(cell),
      restore: () => this.#restore(cell),
      add: () => this.#addBelow(cell),
      remove: () => this.#remove(cell)
    });
    return cell;
  }

  #request(run) {
    this.#lastRequest = run;
    run();
  }

  #run(cell) {
    this.#request(() => this.#runner.run(cell));
  }

  #edited(cell) {
    this.#noticeEdit(cell);
    if (cell.isAdded) this.#work.save(cell.id, { ...cell.added, text: cell.text });
    else if (cell.isChanged) this.#work.save(cell.id, { text: cell.text, original: cell.source });
    else this.#work.remove(cell.id);
  }

  #noticeEdit(cell) {
    cell.noticeEdit();
    for (const below of this.#cells.slice(this.#cells.indexOf(cell) + 1)) below.noticeEditAbove();
  }

  #restore(cell) {
    if (!confirm('Replace your text in this cell by the lesson’s?')) return;

    cell.view.editor.text = cell.source;
    cell.view.note();
    cell.view.unfold();
    cell.view.editor.focus();
    this.#edited(cell);
  }

  #addBelow(cell) {
    const after = cell.isAdded ? cell.added.after : cell.id;
    this.#insert(newCellId(), { after, time: Date.now() }).view.editor.focus();
  }

  /** An added cell goes below the lesson's cell that it names, after any that were added there before it. */
  #insert(id, { after, time }) {
    const anchor = this.#cells.findIndex(cell => cell.id === after);
    let place = anchor < 0 ? this.#cells.length : anchor + 1;
    while (this.#cells[place]?.isAdded) place++;

    const element = create('div');
    element.dataset.cell = id;
    this.#cells[place - 1].view.element.after(element);
    const cell = this.#createCell({ id, added: { after, time } }, element, 'Your added cell');
    this.#cells.splice(place, 0, cell);
    if (anchor < 0) cell.view.note('This is your work on a part that the lesson no longer has.');
    return cell;
  }

  #remove(cell) {
    if (cell.text.trim() !== '' && !confirm('Remove this cell and its text?')) return;

    const above = this.#cells[this.#cells.indexOf(cell) - 1];
    this.#work.remove(cell.id);
    this.#takeOut(cell);
    above.view.element.querySelector('.live-run')?.focus();
  }

  #takeOut(cell) {
    if (cell.isChanged) this.#noticeEdit(cell);
    this.#cells.splice(this.#cells.indexOf(cell), 1);
    cell.view.remove();
  }

  #openSavedWork(storagePrefix) {
    this.#work = new SavedWork(storagePrefix, isRefused => this.#toolbar.warnOfUnsavedWork(isRefused));
    this.#work.fitTo(this.#cells.filter(cell => cell.isEditable));
    this.#showSavedWork();
    this.#work.watch(() => this.#showSavedWork());
    addEventListener('beforeunload', event => {
      if (!this.#work.isAllSaved) event.preventDefault();
    });
  }

  #showSavedWork() {
    const records = this.#work.read();
    const added = [...records].filter(([, record]) => isOfAddedCell(record));
    for (const [id, record] of added.sort(([, one], [, other]) => one.time - other.time)) {
      if (!this.#cells.some(cell => cell.id === id)) this.#insert(id, record);
    }

    for (const cell of this.#cells.filter(cell => cell.isEditable)) {
      const record = records.get(cell.id);
      if (cell.isAdded && cell.isChanged && !record) this.#takeOut(cell);
      else this.#showRecord(cell, record ?? { text: cell.source, original: cell.source });
    }
  }

  #showRecord(cell, { text, original }) {
    if (text === cell.text) return;

    cell.view.editor.text = text;
    cell.view.unfold();
    this.#noticeEdit(cell);
    if (!cell.isAdded && original !== cell.source) {
      const keep = button('Keep mine', () => {
        cell.view.note();
        cell.view.editor.focus();
        this.#edited(cell);
      });
      const explanation = 'The lesson has changed this cell since you edited it. Revert gives you its new text:';
      cell.view.note(explanation, create('pre', { tabIndex: 0 }, cell.source), keep);
    }
  }

  async #reset() {
    if (this.#cells.some(cell => cell.isChanged) && !confirm(RESET_QUESTION)) return;

    await this.#runner.reset();
    this.#work.clear();
    for (const cell of this.#cells.filter(cell => cell.isAdded)) this.#takeOut(cell);
    for (const cell of this.#cells) cell.reset();
    this.#toolbar.notify();
    this.#toolbar.showIdle('The lesson is as it was published.');
  }

  #download() {
    saveFile(this.#notebook.name, this.#notebook.withWork(this.#cells), 'application/x-ipynb+json');
  }
}
