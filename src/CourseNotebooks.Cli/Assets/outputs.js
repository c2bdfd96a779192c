// Runs the scripts that cells gave as outputs. As in Jupyter, `element` is the output's place on the page.
const runCellScripts = (() => {
  const AsyncFunction = (async () => {}).constructor;

  const print = (element, text) => {
    element.append(Object.assign(document.createElement('pre'), { className: 'printed', textContent: text }));
  };
  const asText = value => typeof value === 'object' ? JSON.stringify(value) : String(value);

  const run = async element => {
    const code = element.dataset.script;
    delete element.dataset.script;
    const log = (...values) => print(element, values.map(asText).join(' '));
    try {
      await new AsyncFunction('element', 'console', code)(element, { ...console, log });
    } catch (error) {
      element.classList.add('error');
      print(element, String(error));
    }
  };

  return part => part.querySelectorAll('.output[data-script]').forEach(run);
})();
