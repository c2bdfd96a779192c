// Shows outputs as the published page has them, with the help of that page's own scripts.
import { create } from './dom.js';
import { fromLatex, fromMarkdown, markFormulas } from './formulas.js';

const TERMINAL_CODES = /\x1b\[[0-9;?]*[a-zA-Z]/g;

const printed = text => create('pre', { className: 'printed' }, create('samp', {}, text.replace(TERMINAL_CODES, '')));
const picture = (text, type) => create('img', { alt: 'A picture made by a cell', src: `data:${type};base64,${text}` });

function fromHtml(html) {
  const content = document.createRange().createContextualFragment(html);

  // The page draws the figures, and has its own styles for the kernel's classes.
  content.querySelectorAll('.cn-figure script').forEach(script => script.remove());
  for (const style of content.querySelectorAll('style')) {
    if (style.textContent.trimStart().startsWith('.dni-code-hint')) style.remove();
  }

  return markFormulas(content);
}

const RICHEST_FIRST = new Map([
  ['text/html', fromHtml],
  ['text/markdown', fromMarkdown],
  ['text/latex', fromLatex],
  ['image/svg+xml', fromHtml],
  ['image/png', picture],
  ['image/jpeg', picture],
  ['image/gif', picture],
  ['image/webp', picture]
]);

function wrapTables(output) {
  for (const table of output.querySelectorAll('table:not(.cn-table table)')) {
    const scroller = create('div', { className: 'cn-scroll' });
    table.replaceWith(create('div', { className: 'cn-table' }, scroller));
    scroller.append(table);
  }
}

/** A screen reader would announce an empty header, such as a table's corner, for every cell. */
function demoteEmptyHeaders(output) {
  for (const header of output.querySelectorAll('th:empty')) {
    header.replaceWith(create('td', { colSpan: header.colSpan, rowSpan: header.rowSpan }));
  }
}

/**
 * One output, not yet in the page.
 * @param {{ type: string, text: string }[]} formats A value in MIME types, or as 'stdout', 'stderr' or 'error'.
 */
export function createOutput(formats) {
  const output = create('div', { className: 'output' });
  for (const [type, render] of RICHEST_FIRST) {
    const format = formats.find(format => format.type === type);
    if (!format) continue;

    output.append(render(format.text, type));
    wrapTables(output);
    demoteEmptyHeaders(output);
    return output;
  }

  const { type, text } = formats.find(format => format.type === 'text/plain') ?? formats[0];
  if (type === 'stderr' || type === 'error') output.classList.add(type);
  if (type === 'error') output.append(create('p', { className: 'note' }, 'Error'));
  output.append(printed(text));
  return output;
}

let plotlyLoading = null;

/** A page that was published with no figure does not have Plotly. */
function loadPlotly() {
  plotlyLoading ??= new Promise((onload, reject) => {
    const onerror = () => {
      plotlyLoading = null;
      reject(new Error('The script that draws figures could not be fetched.'));
    };
    document.head.append(create('script', { src: new URL('../plotly.js', import.meta.url), onload, onerror }));
  });
  return plotlyLoading;
}

async function drawFigures(container) {
  const plots = container.querySelectorAll('.cn-plot');
  if (plots.length === 0) return;

  try {
    if (!window.Plotly) await loadPlotly();
    await drawCourseFigures();
  } catch (error) {
    for (const plot of plots) {
      if (!plot.data) plot.textContent = `This figure could not be drawn. ${error.message}`;
    }
  }
}

/** Typesets, draws and makes reachable by keyboard the outputs in an element that is in the page. */
export async function finishOutputs(container) {
  courseMath.typeset(container);
  await drawFigures(container);
  await document.fonts.ready;
  courseMath.fit(container);
  courseKeyboard.reachScrollers(container);
}

/** Plotly holds on to a figure, through the window, until it is told to let go. */
export function releaseFigures(container) {
  for (const plot of container.querySelectorAll('.js-plotly-plot')) {
    Promise.allSettled([plot.drawing]).then(() => Plotly.purge(plot));
  }
}

/** Replaces what an element of the page holds by outputs, each a list of formats. Resolves when they are drawn. */
export function showOutputs(container, outputs) {
  releaseFigures(container);
  container.replaceChildren(...outputs.map(createOutput));
  return finishOutputs(container);
}
