// Draws every figure that is not drawn yet, and resolves when all are.
window.drawCourseFigures = (() => {
  const usualHeight = 410;
  const roomOfPlotlySlider = 90;
  // Two figures should fit a sheet of paper.
  const tallestOnPaper = 340;
  const narrowWidth = 480;
  const oneLineLegend = 30;
  const wrappedLegend = 40;

  const config = {
    responsive: true,
    displaylogo: false,
    typesetMath: false,
    modeBarButtons: [['toImage', 'zoom2d', 'pan2d', 'resetScale2d']],
  };

  const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

  // Of Plotly's markup, subscripts and superscripts are kept, and the rest becomes text.
  const titleOf = slider => {
    const parsed = new DOMParser().parseFromString(slider.currentvalue?.prefix || 'Step: ', 'text/html');
    const title = create('span');
    for (const { nodeName, textContent } of parsed.body.childNodes) {
      title.append(['SUB', 'SUP'].includes(nodeName) ? create(nodeName, { textContent }) : textContent);
    }
    return title;
  };

  const changesThePlot = step => ['restyle', 'relayout', 'update'].includes(step.method ?? 'restyle');
  const canBeReplaced = slider => slider.steps?.length > 0 && slider.steps.every(changesThePlot);

  // Plotly's own slider answers only to a mouse.
  const rangeInput = (plot, slider) => {
    const title = titleOf(slider);
    const setting = create('b');
    const input = create('input', { type: 'range', min: 0, max: slider.steps.length - 1, value: slider.active ?? 0 });
    input.setAttribute('aria-label', title.textContent.replace(/:\s*$/, ''));

    const showSetting = () => {
      setting.textContent = slider.steps[input.value].label ?? input.value;
      input.setAttribute('aria-valuetext', setting.textContent);
    };
    input.addEventListener('input', () => {
      const { method = 'restyle', args = [] } = slider.steps[input.value];
      showSetting();
      Plotly[method](plot, ...args);
    });
    showSetting();

    title.append(setting);
    const label = create('label', { className: 'cn-slider' });
    label.append(title, input);
    return label;
  };

  // On paper a slider cannot move, so the caption gives its setting.
  const noteSetting = (plot, slider) => {
    const setting = slider.steps?.[slider.active ?? 0]?.label;
    plot.parentElement.querySelector('figcaption')?.append(` [${titleOf(slider).textContent}${setting}]`);
  };

  /** Takes the sliders out of a layout where it can, and returns the height that the plot then needs. */
  const placeSliders = (plot, layout) => {
    const sliders = layout.sliders ?? [];
    const height = layout.height ?? usualHeight;
    if (matchMedia('print').matches) {
      for (const slider of sliders) noteSetting(plot, slider);
      delete layout.sliders;
      return Math.min(height, tallestOnPaper);
    }

    if (sliders.length === 0 || !sliders.every(canBeReplaced)) return height;
    plot.after(...sliders.map(slider => rangeInput(plot, slider)));
    delete layout.sliders;
    return Math.max(usualHeight, height - roomOfPlotlySlider);
  };

  const suitToPage = (plot, layout) => {
    layout.font = { ...layout.font, color: getComputedStyle(plot).color };
    if (plot.clientWidth < narrowWidth) layout.font.size = 11;
    if (matchMedia('print').matches) layout.font.size = 12;
    layout.modebar = { orientation: 'v', bgcolor: 'rgba(0,0,0,0)', color: '#85898f', activecolor: '#0072B2' };
    // On a touch screen a drag must scroll the page, not zoom the plot.
    if (matchMedia('(pointer: coarse)').matches) layout.dragmode = false;
    delete layout.width;
    delete layout.height;
  };

  // A legend that wraps gets its own room instead of squeezing the axes.
  const makeRoomForLegend = async (plot, height) => {
    const legend = plot.querySelector('.legend')?.getBoundingClientRect().height ?? 0;
    if (legend < wrappedLegend) return;
    plot.style.height = `${Math.round(height + legend - oneLineLegend)}px`;
    await Plotly.relayout(plot, { autosize: true });
  };

  const draw = async plot => {
    const { data, layout = {} } = JSON.parse(plot.dataset.figure);
    const height = placeSliders(plot, layout);
    suitToPage(plot, layout);
    plot.style.height = `${height}px`;
    // A notebook's figure holds a still picture until here.
    plot.replaceChildren();
    await Plotly.newPlot(plot, data, layout, config);
    await makeRoomForLegend(plot, height);
    // A plot in a closed fold has no width to fit.
    plot.closest('details')?.addEventListener('toggle', () => Plotly.relayout(plot, { autosize: true }));
  };

  // Jupyter strips the data from a notebook that it does not trust.
  const plots = () => [...document.querySelectorAll('.cn-plot[data-figure]')];
  return () => Promise.all(plots().map(plot => plot.drawing ??= draw(plot)));
})();
