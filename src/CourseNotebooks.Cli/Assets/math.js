// Typesets the formulas in any part of the page. The build runs this file too, to find what cannot be typeset.
const courseMath = (() => {
  const smallestLegibleZoom = 0.65;

  const allowWebLinksOnly = ({ command, protocol }) => {
    const isLink = command === '\\href' || command === '\\url';
    if (isLink && ['http', 'https', 'mailto'].includes(protocol)) return true;
    throw new katex.ParseError(isLink ? `${command} needs a web address` : `${command} is not allowed`);
  };

  // The build numbers equations and fills in references; these macros stand in until it has.
  const settings = displayMode => ({
    displayMode,
    strict: false,
    trust: allowWebLinksOnly,
    macros: {
      '\\label': context => skipArgument(context, ''),
      '\\ref': context => skipArgument(context, '\\text{?}'),
      '\\eqref': context => skipArgument(context, '\\text{(?)}'),
    },
  });
  const skipArgument = (context, replacement) => {
    context.consumeArgs(1);
    return replacement;
  };

  /** KaTeX's cause for refusing a formula, or null. */
  const faultIn = (tex, displayMode) => {
    try {
      katex.renderToString(tex, settings(displayMode));
      return null;
    } catch (error) {
      return error.rawMessage ?? error.message ?? String(error);
    }
  };

  // KaTeX lays the numbers of rows over the formula. Beside it they cannot collide, and count in its width.
  const setNumbersBeside = formula => {
    const numbers = formula.querySelector('.katex-tag');
    if (!numbers) return;
    const line = numbers.parentElement;
    Object.assign(line.style, { display: 'flex', alignItems: 'baseline' });
    line.firstElementChild.style.marginLeft = 'auto';
    Object.assign(numbers.style, {
      position: 'static',
      marginLeft: 'auto',
      paddingLeft: '.6em',
      color: 'var(--faint)',
      fontFamily: getComputedStyle(formula).fontFamily,
    });
  };

  const render = (formula, tex) => {
    katex.render(tex, formula, { ...settings(formula.classList.contains('display')), throwOnError: false });
    setNumbersBeside(formula);
  };
  const tooWide = formula => formula.scrollWidth > formula.clientWidth + 2;

  const stackSideBySideEquations = formula => {
    const tex = formula.dataset.tex;
    if (!tex.includes('\\qquad') || /^\\begin\{(align|alignat|gather)\*\}/.test(tex)) return;
    render(formula, `\\begin{gathered}${tex.replaceAll('\\qquad', '\\\\[.5em]')}\\end{gathered}`);
    if (formula.querySelector('.katex-error')) render(formula, tex);
  };

  // On paper a formula is shrunk to fit, and on a screen only while it stays legible.
  const shrink = formula => {
    const smallest = matchMedia('print').matches ? 0 : smallestLegibleZoom;
    formula.firstElementChild.style.zoom = Math.max(smallest, 0.98 * formula.clientWidth / formula.scrollWidth);
  };

  /** Typesets the formulas within an element or a document, except those that already are or cannot be. */
  const typeset = part => {
    if (!window.katex) return;
    for (const formula of part.querySelectorAll('.math:not([data-tex], [data-fault])')) {
      formula.dataset.tex = formula.textContent;
      render(formula, formula.dataset.tex);
    }
  };

  /** Makes typeset equations fit their column. It measures them, so the fonts must have loaded. */
  const fit = part => {
    for (const formula of part.querySelectorAll('.math.display[data-tex]')) {
      if (tooWide(formula)) stackSideBySideEquations(formula);
      if (tooWide(formula)) shrink(formula);
    }
  };

  return { typeset, fit, faultIn };
})();
