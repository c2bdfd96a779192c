// Sets out what an analysis found. All but the figures, which the library escapes, goes into the page as text.
import { create } from '../common/dom.js';
import { createOutput, finishOutputs } from '../common/outputs.js';
import { withFlagsLinked } from './flags.js';

const MOST_SKIPPED_SHOWN = 200;
const STARTS_LIKE_NUMBER = /^($|[\d−–(∞+-])/;

const counted = (count, noun) => count === 1 ? `1 ${noun}` : `${count} ${noun}s`;
const note = text => create('p', { className: 'cn-footnote' }, text);
const list = items => create('ul', {}, ...items.map(item => create('li', {}, ...item)));

/** A table of texts. A column of numbers is set to the right, and an empty one is left out. */
function table({ headers, rows, caption = '' }) {
  const columns = [...headers.keys()].filter(column => headers[column] || rows.some(row => row[column]));
  const isNumeric = headers.map((_, column) => rows.every(row => STARTS_LIKE_NUMBER.test(row[column])));
  const cell = (tag, text, column) => create(tag, { className: isNumeric[column] ? 'cn-number' : '' }, text);
  const header = column => cell(headers[column] ? 'th' : 'td', headers[column], column);
  const line = row => create('tr', {}, ...columns.map(column => cell('td', row[column], column)));

  const head = create('thead', {}, create('tr', {}, ...columns.map(header)));
  const body = create('tbody', {}, ...rows.map(line));
  const scroller = create('div', { className: 'cn-scroll' }, create('table', {}, head, body));
  const frame = create('div', { className: 'cn-table' }, scroller);
  if (caption) frame.prepend(create('p', { className: 'cn-caption' }, caption));
  return frame;
}

function shortenedTable(contents) {
  const { rows, rowCount } = contents;
  const parts = [table(contents)];
  if (rows.length < rowCount) parts.push(note(`The first ${rows.length} of ${rowCount} rows. Save them to see all.`));
  return parts;
}

/** A marked box of messages; nothing when there are none. */
function cautions(heading, className, messages) {
  if (messages.length === 0) return [];

  const title = create('strong', {}, heading);
  return [create('div', { className: `cn-caution ${className}` }, title, list(messages.map(withFlagsLinked)))];
}

function inferences(inferred) {
  if (inferred.length === 0) return [];

  const sentence = ({ subject, value, evidence, option }) =>
    [create('b', {}, `${subject}: ${value}`), `, since ${evidence}. To override: `, ...withFlagsLinked(option), '.'];
  const title = create('strong', {}, 'Inferred from the file');
  return [create('div', { className: 'inferred' }, title, list(inferred.map(sentence)))];
}

function linesLeftOut(skipped) {
  if (skipped.length === 0) return [];

  const rows = skipped.slice(0, MOST_SKIPPED_SHOWN).map(({ line, reason }) => [String(line), reason]);
  const summary = create('summary', {}, `Lines left out: ${skipped.length}`);
  const lines = shortenedTable({ headers: ['Line', 'Why'], rows, rowCount: skipped.length });
  return [create('details', {}, summary, ...lines)];
}

function reading({ file, format, rows, columns, skipped }) {
  const columnsRead = table({
    caption: `${counted(rows, 'row')} of ${file} (${format}).`,
    headers: ['For', 'Column', 'Headed', 'Unit'],
    rows: columns.map(({ role, number, header, unit }) => [role, String(number), header, unit])
  });
  return [columnsRead, ...linesLeftOut(skipped)];
}

const drawings = figures => figures.map(text => createOutput([{ type: 'text/html', text }]));

function detailsOfFile(input, figures) {
  return [
    ...inferences(input.inferred),
    ...drawings(figures[input.file]),
    create('h2', {}, 'What was read'),
    ...reading(input)
  ];
}

/** A series may have many files, so each one's figures are drawn only when it is opened. */
function foldOfFile(input, figures) {
  const fold = create('details', { className: 'file' }, create('summary', {}, input.file));
  const fill = () => {
    fold.append(...inferences(input.inferred), ...drawings(figures[input.file]), ...reading(input));
    finishOutputs(fold);
  };
  fold.addEventListener('toggle', fill, { once: true });
  return fold;
}

function detailsOfSeries(inputs, figures) {
  const read = inputs.filter(input => input.columns);
  if (read.length === 0) return [];

  return [create('h2', {}, 'Each file'), ...read.map(input => foldOfFile(input, figures))];
}

/** One sentence on what was analysed, and how much there is to heed. */
export function summaryOf({ json, errors }, files) {
  const { warnings } = JSON.parse(json);
  const subject = files.length > 1 ? `${files.length} files` : files[0].name;
  const concerns = [];
  if (errors.length > 0) concerns.push(counted(errors.length, 'error'));
  if (warnings.length > 0) concerns.push(counted(warnings.length, 'warning'));
  return concerns.length > 0 ? `Analysed ${subject}, with ${concerns.join(' and ')}.` : `Analysed ${subject}.`;
}

/** The elements that show what Analyses.Run returned. */
export function elementsOf({ json, errors, tables, figures }, noteOnData) {
  const { warnings, input } = JSON.parse(json);
  const elements = [create('h2', {}, 'Results')];
  if (noteOnData) elements.push(note(noteOnData));

  return [
    ...elements,
    ...cautions('Errors', 'errors', errors),
    create('div', { className: 'results' }, ...tables.flatMap(shortenedTable)),
    ...cautions('Warnings', 'warnings', warnings),
    ...(Array.isArray(input) ? detailsOfSeries(input, figures) : detailsOfFile(input, figures))
  ];
}
