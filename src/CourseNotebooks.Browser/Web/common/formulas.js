// Finds formulas where the published page does, and marks them for its math.js.
import { marked } from 'marked';
import { create } from './dom.js';

const NEVER_TYPESET = 'pre, code, script, style, textarea, select, svg, math, .math, .tex2jax_ignore';

// Stands on each side of a lifted formula's number. It is a letter, so Markdown leaves it be.
const MARK = 'Ꞙ';
const PLACEHOLDER = new RegExp(`${MARK}(\\d+)${MARK}`);

const CODE = /(?<ticks>`+)[^]*?\k<ticks>/;
const ESCAPED_DOLLAR = /\\\$/;
const DISPLAYED = /\$\$(?<displayed>[^]+?)\$\$/;
const ENVIRONMENT = /(?<environment>\\begin\{(?<name>[a-zA-Z]+\*?)\}[^]*?\\end\{\k<name>\})/;
const BRACKETED = /\\\((?<round>[^]+?)\\\)|\\\[(?<square>[^]+?)\\\]/;
const PRICE = /\$(?=\d[^$\\^]*\$\d|[^\s$\\][^$\\^_=]*\s\$[^\s.,;:)]|\))/;
const INLINE = /\$(?<inline>(?:\\[^]|[^$\\\n`])+)\$/;

const anyOf = (...patterns) => new RegExp(patterns.map(pattern => pattern.source).join('|'), 'g');
const IN_MARKDOWN = anyOf(CODE, ESCAPED_DOLLAR, DISPLAYED, ENVIRONMENT, PRICE, INLINE);
const IN_TEXT = anyOf(ESCAPED_DOLLAR, DISPLAYED, ENVIRONMENT, BRACKETED, PRICE, INLINE);

function formula(tex, isDisplayed) {
  const math = create('span', { className: isDisplayed ? 'math display' : 'math' }, tex.trim());
  return isDisplayed ? create('span', { className: 'equation' }, math) : math;
}

/** Moves a text's formulas to a list, and leaves placeholders. */
function lift(text, pattern, formulas) {
  return text.replace(pattern, (written, ...details) => {
    const groups = details.at(-1);
    const displayed = groups.displayed ?? groups.environment ?? groups.square;
    const tex = displayed ?? groups.inline ?? groups.round;
    if (tex === undefined) return written;

    formulas.push(formula(tex, displayed !== undefined));
    return `${MARK}${formulas.length - 1}${MARK}`;
  });
}

function textsIn(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  return texts;
}

function putBack(root, formulas) {
  if (formulas.length === 0) return;

  for (const text of textsIn(root)) {
    // Every second piece is a formula's number.
    const pieces = text.data.split(PLACEHOLDER);
    text.replaceWith(...pieces.map((piece, index) => index % 2 === 0 ? piece : formulas[piece] ?? piece));
  }
}

export function markFormulas(root) {
  const formulas = [];
  for (const text of textsIn(root)) {
    if (!text.parentElement?.closest(NEVER_TYPESET)) text.data = lift(text.data, IN_TEXT, formulas);
  }

  putBack(root, formulas);
  return root;
}

/** As in Jupyter, mathematics is lifted out first, so that its marks are never read as Markdown. */
export function fromMarkdown(markdown) {
  const formulas = [];
  const template = create('template', { innerHTML: marked.parse(lift(markdown, IN_MARKDOWN, formulas)) });
  putBack(template.content, formulas);
  return template.content;
}

/** A text with no marks around any formula is taken as one displayed formula. */
export function fromLatex(latex) {
  const hasMarks = /\$|\\[([]/.test(latex);
  return hasMarks ? markFormulas(create('p', {}, latex)) : create('p', {}, formula(latex, true));
}
