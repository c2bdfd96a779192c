import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  indentUnit,
  StreamLanguage,
  syntaxHighlighting
} from '@codemirror/language';
import { csharp } from '@codemirror/legacy-modes/mode/clike';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const RUN_KEYS = ['Shift-Enter', 'Mod-Enter'];

const notTyped = Annotation.define();

const behindToolbar = () => ({ top: document.getElementById('live-strip').getBoundingClientRect().bottom });

// The page's own classes colour the code, in either theme.
const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.atom, tags.typeName], class: 'keyword' },
  { tag: tags.string, class: 'string' },
  { tag: tags.comment, class: 'comment' }
]);

// Tab is left to the browser, so that the keyboard can always leave an editor.
const sharedExtensions = [
  lineNumbers(),
  highlightSpecialChars(),
  history(),
  indentUnit.of('    '),
  indentOnInput(),
  bracketMatching(),
  StreamLanguage.define(csharp),
  syntaxHighlighting(colours),
  keymap.of([...defaultKeymap, ...historyKeymap])
];

/** One cell's C#. */
export class Editor {
  #view;

  /** @param {() => void} onEdit Hears of what the student types, and not of text that is set. */
  constructor({ text, name, onRun, onEdit }) {
    const run = () => {
      onRun();
      return true;
    };
    const noticeEdit = ({ docChanged, transactions }) => {
      if (!docChanged || transactions.some(transaction => transaction.annotation(notTyped))) return;
      onEdit();
    };
    this.#view = new EditorView({
      doc: text,
      extensions: [
        keymap.of(RUN_KEYS.map(key => ({ key, run }))),
        sharedExtensions,
        EditorView.contentAttributes.of({ 'aria-label': name, 'aria-keyshortcuts': 'Shift+Enter', tabindex: 0 }),
        EditorView.updateListener.of(noticeEdit),
        EditorView.scrollMargins.of(behindToolbar)
      ]
    });
  }

  get element() {
    return this.#view.dom;
  }

  get text() {
    return this.#view.state.doc.toString();
  }

  /** The student can undo this. */
  set text(insert) {
    const changes = { from: 0, to: this.#view.state.doc.length, insert };
    this.#view.dispatch({ changes, annotations: [notTyped.of(true), isolateHistory.of('full')] });
    this.mark([]);
  }

  focus() {
    this.#view.focus();
  }

  /** Underlines problems. Lines and columns count from 1, and one with no column takes its whole line. */
  mark(problems) {
    const { state } = this.#view;
    const inText = problems.filter(problem => problem.line >= 1 && problem.line <= state.doc.lines);
    const diagnostics = inText.map(({ isError, message, line, column, length }) => {
      const whole = state.doc.line(line);
      const from = Math.min(whole.from + (column ?? 1) - 1, whole.to);
      const to = column ? Math.min(from + length, state.doc.length) : whole.to;
      return { from, to, message, severity: isError ? 'error' : 'warning' };
    });
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }

  destroy() {
    this.#view.destroy();
  }
}
