// What a reader without a mouse needs: a way into each part that scrolls, and a menu that takes and returns the focus.
const courseKeyboard = (() => {
  const scrollers = [
    ['.cn-scroll', 'Table'],
    ['.math.display', 'Equation'],
    ['.output', 'Output'],
    ['pre:not([tabindex])', 'Text'],
  ];

  // Only a part that overflows is a stop for the Tab key.
  const markIfScrolling = (part, name) => {
    const scrolls = part.scrollWidth > part.clientWidth;
    const attributes = { tabindex: 0, role: 'group', 'aria-label': `${name}, which scrolls sideways` };
    for (const [attribute, value] of Object.entries(attributes)) {
      if (scrolls) part.setAttribute(attribute, value);
      else part.removeAttribute(attribute);
    }
  };

  /** Lets the keyboard scroll the wide parts within an element or a document, at any width of the window. */
  const reachScrollers = within => {
    for (const [selector, name] of scrollers) {
      const parts = [...within.querySelectorAll(selector)];
      const observer = new ResizeObserver(changes => changes.forEach(({ target }) => markIfScrolling(target, name)));
      for (const part of parts) {
        markIfScrolling(part, name);
        observer.observe(part);
      }
    }
  };

  const connectMenu = () => {
    const button = document.getElementById('toggle-menu');
    const menu = document.querySelector('.sidebar');
    if (!button || !menu) return;

    const isOpen = () => document.body.classList.contains('menu-open');
    const show = open => {
      document.body.classList.toggle('menu-open', open);
      button.setAttribute('aria-expanded', open);
    };
    button.addEventListener('click', () => {
      show(!isOpen());
      if (isOpen()) (menu.querySelector('[aria-current]') ?? menu.querySelector('a'))?.focus();
    });
    menu.addEventListener('click', event => {
      if (event.target.closest('a')) show(false);
    });
    document.addEventListener('keydown', event => {
      if (event.key !== 'Escape' || !isOpen()) return;
      show(false);
      button.focus();
    });
    // The open menu would cover whatever has the focus.
    document.querySelector('main').addEventListener('focusin', () => show(false));
  };

  return { reachScrollers, connectMenu };
})();
