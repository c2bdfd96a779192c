// Starts the page: equations, plots, copy buttons, and the reader's remembered choices.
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
    for (const cell of document.querySelectorAll('details.code:not(.stub, .folded)')) cell.open = shown;
    const button = document.getElementById('toggle-code');
    if (button) button.textContent = shown ? 'Hide code' : 'Show code';
  };

  const copy = async code => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      return true;
    } catch {
      // A page served over plain HTTP has no clipboard object, but may still copy its selection.
      getSelection().selectAllChildren(code);
      return document.execCommand('copy');
    }
  };
  const addCopyButton = block => {
    const button = document.createElement('button');
    button.className = 'copy';
    button.textContent = 'Copy';
    button.setAttribute('aria-live', 'polite');
    button.addEventListener('click', async () => {
      button.textContent = await copy(block.firstElementChild) ? 'Copied' : 'Press Ctrl+C';
    });
    for (const leaving of ['blur', 'mouseleave']) button.addEventListener(leaving, () => button.textContent = 'Copy');
    block.before(button);
  };

  // On paper, a table that is too wide is shrunk to fit.
  const fitWideTables = () => {
    if (!matchMedia('print').matches) return;
    for (const frame of document.querySelectorAll('.cn-scroll')) {
      const tooWide = frame.scrollWidth > frame.clientWidth + 2;
      const table = frame.firstElementChild;
      if (tooWide && table) table.style.zoom = 0.98 * frame.clientWidth / frame.scrollWidth;
    }
  };

  const usualPlotHeight = '410px';
  const keepRoomForPlots = () => {
    for (const plot of document.querySelectorAll('.cn-plot[data-figure]:empty')) plot.style.height ||= usualPlotHeight;
  };

  // Plots take longest, and the text need not wait for them. A hidden page is never painted.
  const longestWaitForPaint = 100;
  const afterPaint = () => new Promise(resume => {
    requestAnimationFrame(() => setTimeout(resume));
    setTimeout(resume, longestWaitForPaint);
  });

  addEventListener('DOMContentLoaded', async () => {
    courseMath.typeset(document);
    runCellScripts(document);

    document.querySelectorAll('details.code > pre').forEach(addCopyButton);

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
    courseKeyboard.connectMenu();

    const here = document.querySelector('.sidebar [aria-current]');
    if (here) here.closest('.sidebar').scrollTop = here.offsetTop - innerHeight / 3;

    keepRoomForPlots();
    await afterPaint();
    await drawCourseFigures();
    await document.fonts.ready;
    courseMath.fit(document);
    fitWideTables();
    courseKeyboard.reachScrollers(document);
    // The plots have pushed the link's target down the page.
    if (location.hash) document.getElementById(decodeURIComponent(location.hash.slice(1)))?.scrollIntoView();
    root.dataset.ready = 'true';
  });
})();
