// Added to each page as `course preview` serves it: reloads the page when it changes, and shows a failed build.
(() => {
  const root = document.documentElement;
  const shownVersion = document.currentScript.dataset.version;
  const placeKey = `course-preview-place ${location.pathname}`;
  const reconnectMilliseconds = 1000;
  let isOutOfDate = false;

  const showFailure = failure => {
    document.getElementById('preview-failure')?.remove();
    if (!failure) return;
    const panel = document.createElement('pre');
    panel.id = 'preview-failure';
    panel.setAttribute('role', 'alert');
    panel.tabIndex = 0;
    panel.textContent = failure;
    document.body.append(panel);
  };

  // A hidden tab waits until it is looked at, and leaves the processor to the one that is.
  const reloadIfDue = () => {
    if (!isOutOfDate || document.hidden) return;
    sessionStorage.setItem(placeKey, scrollY);
    location.reload();
  };

  // The page moves once more when its plots are drawn, or to go to the heading that its address names.
  const returnToPlace = () => {
    const place = sessionStorage.getItem(placeKey);
    sessionStorage.removeItem(placeKey);
    if (place === null) return;

    const goThere = () => scrollTo({ top: Number(place), behavior: 'instant' });
    addEventListener('DOMContentLoaded', goThere);
    const whenReady = new MutationObserver(goThere);
    whenReady.observe(root, { attributeFilter: ['data-ready'] });
    for (const move of ['wheel', 'keydown', 'pointerdown']) addEventListener(move, () => whenReady.disconnect());
  };

  const follow = () => {
    const socket = new WebSocket(`ws://${location.host}${location.pathname}`);
    socket.addEventListener('message', message => {
      const { version, failure } = JSON.parse(message.data);
      showFailure(failure);
      isOutOfDate = version !== shownVersion;
      reloadIfDue();
    });
    socket.addEventListener('close', () => setTimeout(follow, reconnectMilliseconds));
  };

  returnToPlace();
  follow();
  document.addEventListener('visibilitychange', reloadIfDue);
})();
