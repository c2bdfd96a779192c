// Typesets the equations, draws the plots, and remembers the reader's theme and whether code is shown.
(() => {
  const root = document.documentElement;
  const stored = (key, value) => {
    try { return value === undefined ? localStorage.getItem(key) : localStorage.setItem(key, value); } catch { return null; }
  };
  const prefersDark = matchMedia('screen and (prefers-color-scheme: dark)').matches;
  root.dataset.theme = stored('course-theme') ?? (prefersDark ? 'dark' : 'light');

  const recolourPlots = () => {
    for (const plot of document.querySelectorAll('.cn-plot')) Plotly.relayout(plot, { 'font.color': getComputedStyle(plot).color });
  };
  const showCode = shown => {
    for (const cell of document.querySelectorAll('details.code:not(.stub)')) cell.open = shown;
    const button = document.getElementById('toggle-code');
    if (button) button.textContent = shown ? 'Hide code' : 'Show code';
  };

  addEventListener('DOMContentLoaded', async () => {
    for (const formula of window.katex ? document.querySelectorAll('.math') : []) {
      katex.render(formula.textContent, formula, { displayMode: formula.classList.contains('display'), throwOnError: false, strict: false });
    }

    let codeShown = stored('course-code') !== 'hidden';
    if (document.getElementById('toggle-code')) showCode(codeShown);
    document.getElementById('toggle-code')?.addEventListener('click', () => {
      showCode(codeShown = !codeShown);
      stored('course-code', codeShown ? 'shown' : 'hidden');
    });
    document.getElementById('toggle-theme')?.addEventListener('click', () => {
      stored('course-theme', root.dataset.theme = root.dataset.theme === 'dark' ? 'light' : 'dark');
      recolourPlots();
    });
    document.getElementById('toggle-menu')?.addEventListener('click', event => {
      event.currentTarget.setAttribute('aria-expanded', document.body.classList.toggle('menu-open'));
    });
    document.querySelector('.sidebar')?.addEventListener('click', event => {
      if (event.target.closest('a')) document.body.classList.remove('menu-open');
    });

    await drawCourseFigures();
    await document.fonts.ready;
    // On paper nothing scrolls, so what is too wide is shrunk to fit.
    for (const wide of matchMedia('print').matches ? document.querySelectorAll('.math.display, .cn-scroll') : []) {
      if (wide.scrollWidth > wide.clientWidth + 2) wide.firstElementChild.style.zoom = 0.98 * wide.clientWidth / wide.scrollWidth;
    }
    // The plots have pushed the link's target down the page.
    if (location.hash) document.getElementById(decodeURIComponent(location.hash.slice(1)))?.scrollIntoView();
    root.dataset.ready = 'true';
  });
})();
