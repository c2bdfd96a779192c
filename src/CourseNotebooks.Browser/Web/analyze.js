// The page that analyses a reader's own files: it joins the form, the files, .NET and the outcome.
import './analyze/analyze.css';
import { Analyser } from './analyze/analyser.js';
import { FileRefusal, exampleData, onFilesGiven, readFiles, showChosen } from './analyze/files.js';
import { KindForm } from './analyze/form.js';
import { Outcome } from './analyze/outcome.js';

const form = new KindForm({ onKindChanged, onOptionsChanged: analyseAgain, onExampleWanted });
const outcome = new Outcome({ onStop: stop, onRetry: analyseAgain });
const analyser = new Analyser({
  onDownload: progress => outcome.showDownload(progress),
  onAnalysing: () => outcome.showAnalysing()
});

/** What is being analysed: `{ files, origin, note, isExample }`, or null. */
let data = null;

/** Counts the things asked for, so that an answer to any but the last is dropped. */
let turn = 0;

function take(given) {
  if (data?.isExample && !given?.isExample) form.clearExample();
  data = given;
  showChosen(data?.files ?? []);
}

function abandon() {
  analyser.abandon();
  return ++turn;
}

async function analyse({ reveal = false } = {}) {
  const ownTurn = abandon();
  outcome.showBusy();
  if (reveal) outcome.reveal();
  try {
    const findings = await analyser.analyse(form.kind, data, form.settings());
    if (ownTurn !== turn) return;

    if (findings.refusal) outcome.showRefusal(findings.refusal);
    else await outcome.showFindings(findings, form.kind, data);
  } catch (error) {
    if (ownTurn === turn) outcome.showFailure(error.message);
  }
}

function stop() {
  abandon();
  analyser.stop();
  outcome.showStopped();
}

async function open(files) {
  const ownTurn = abandon();
  take(null);
  outcome.showBusy();
  try {
    const read = await readFiles(files);
    if (ownTurn !== turn) return;

    take(read);
    await analyse({ reveal: true });
  } catch (error) {
    if (!(error instanceof FileRefusal)) throw error;
    if (ownTurn !== turn) return;

    outcome.showRefusal(error.message);
    outcome.reveal();
  }
}

function onExampleWanted(example) {
  take(exampleData(form.kind, example));
  analyse({ reveal: true });
}

function analyseAgain() {
  if (data) analyse();
}

function onKindChanged() {
  if (!data?.isExample) return analyseAgain();

  // One kind's example is no use to another.
  abandon();
  take(null);
  outcome.showWaiting();
}

outcome.showWaiting();
onFilesGiven(open);
document.getElementById('controls').disabled = false;
