// Typesets the formulas in any part of the page.
const courseMath = (() => {
  const smallestLegibleZoom = 0.65;

  const render = (formula, tex) => {
    const displayMode = formula.classList.contains('display');
    katex.render(tex, formula, { displayMode, throwOnError: false, strict: false });
  };
  const tooWide = formula => formula.scrollWidth > formula.clientWidth + 2;

  const stackSideBySideEquations = formula => {
    const tex = formula.dataset.tex;
    render(formula, `\\begin{gathered}${tex.replaceAll('\\qquad', '\\\\[.5em]')}\\end{gathered}`);
    if (formula.querySelector('.katex-error')) render(formula, tex);
  };

  // On paper a formula is shrunk to fit, and on a screen only while it stays legible.
  const shrink = formula => {
    const smallest = matchMedia('print').matches ? 0 : smallestLegibleZoom;
    formula.firstElementChild.style.zoom = Math.max(smallest, 0.98 * formula.clientWidth / formula.scrollWidth);
  };

  /** Typesets the formulas within an element or a document, except those that already are. */
  const typeset = part => {
    if (!window.katex) return;
    for (const formula of part.querySelectorAll('.math:not([data-tex])')) {
      formula.dataset.tex = formula.textContent;
      render(formula, formula.dataset.tex);
    }
  };

  /** Makes typeset equations fit their column. It measures them, so the fonts must have loaded. */
  const fit = part => {
    for (const formula of part.querySelectorAll('.math.display[data-tex]')) {
      if (tooWide(formula) && formula.dataset.tex.includes('\\qquad')) stackSideBySideEquations(formula);
      if (tooWide(formula)) shrink(formula);
    }
  };

  return { typeset, fit };
})();
