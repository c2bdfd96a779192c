// Draws this figure with the script that `course lab` puts in Jupyter. Without that, its picture stays.
setTimeout(() => {
  if (document.getElementById('cn-figures')) return window.drawCourseFigures?.();
  const labSettings = JSON.parse(document.getElementById('jupyter-config-data')?.textContent ?? '{}');
  const server = labSettings.baseUrl ?? document.body.dataset.baseUrl;
  if (!server) return;
  const src = `${server}kernelspecs/coursenotebooks/figures.js`;
  document.head.append(Object.assign(document.createElement('script'), { id: 'cn-figures', src }));
});
