// Folds the code of cells tagged hide-input or hide-cell in Jupyter Notebook 6, which ignores their `source_hidden` metadata.
(() => {
  const notebook = window.Jupyter?.notebook;
  if (!notebook?.get_cells) return;

  const makeFoldable = cell => {
    const element = cell.element[0];
    const button = document.createElement('button');
    button.className = 'cn-fold';
    button.textContent = 'Supporting code';

    const show = shown => {
      element.classList.toggle('cn-folded', !shown);
      button.setAttribute('aria-expanded', shown);
      // The editor cannot measure its text while it is hidden.
      if (shown) cell.code_mirror.refresh();
    };
    button.addEventListener('click', () => show(element.classList.contains('cn-folded')));

    // Jupyter would take these keys for its own commands.
    button.addEventListener('keydown', event => {
      const modified = event.shiftKey || event.ctrlKey || event.altKey || event.metaKey;
      if (!modified && ['Enter', ' '].includes(event.key)) event.stopPropagation();
    });

    // A hidden editor cannot take the focus, so asking to edit the cell unfolds it first.
    const focusEditor = cell.focus_editor.bind(cell);
    cell.focus_editor = () => {
      show(true);
      focusEditor();
    };

    element.querySelector('.input_area').before(button);
    show(false);
  };

  for (const cell of notebook.get_cells()) {
    const tagged = cell.cell_type === 'code' && cell.metadata.tags?.some(tag => /^hide[-_](input|cell)$/i.test(tag));
    if (tagged && !cell.element[0].querySelector('.cn-fold')) makeFoldable(cell);
  }
})();
