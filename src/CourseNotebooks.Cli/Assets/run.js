// A live lesson's "Run in browser" button. All else that running needs is fetched when it is pressed.
(() => {
  const liveFolder = new URL('live/', document.currentScript.src);

  const howToServe = 'Cells can run only in a page that comes from a web server, and this one was opened as a file. '
    + 'Use “course preview --live”, or serve the site’s folder with any static server, '
    + 'such as “python3 -m http.server”.';
  const savedWork = 'You have saved work on this lesson. The page shows the lesson without it: '
    + 'press Run to go on with your work, or to download it.';

  const hasSavedWork = storagePrefix => {
    try {
      return Object.keys(localStorage).some(key => key.startsWith(storagePrefix));
    } catch {
      return false;
    }
  };

  const loadStyles = () => new Promise((onload, reject) => {
    const href = new URL('lesson.css', liveFolder);
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href, onload });
    link.onerror = () => reject(new Error('Its styles could not be fetched.'));
    document.head.append(link);
  });

  // A browser remembers that a module failed, so each new attempt needs an address of its own.
  let attempts = 0;
  const loadScript = () => import(new URL(`lesson.js?attempt=${++attempts}`, liveFolder));

  addEventListener('DOMContentLoaded', () => {
    const button = document.getElementById('run-live');
    const notice = document.getElementById('live-notice');
    const notebook = new URL(button.dataset.notebook, location.href);
    const storagePrefix = `course-work:${notebook.pathname}#`;
    let isStarted = false;

    const mentionSavedWork = () => {
      if (isStarted || !hasSavedWork(storagePrefix)) return;
      notice.textContent = savedWork;
      document.querySelector('.crumb a[download]').textContent = 'download the blank notebook, without your work';
    };
    mentionSavedWork();
    addEventListener('storage', mentionSavedWork);

    button.addEventListener('click', async () => {
      if (location.protocol === 'file:') {
        notice.textContent = howToServe;
        return;
      }

      if (isStarted) return;
      isStarted = true;
      notice.textContent = 'Fetching the editor…';
      try {
        const [{ start }] = await Promise.all([loadScript(), loadStyles()]);
        await start({ notebook, folder: button.dataset.folder, storagePrefix });
        button.remove();
      } catch (error) {
        isStarted = false;
        notice.textContent = `The editor could not be loaded. Press Run to try again. (${error.message})`;
      }
    });
  });
})();
