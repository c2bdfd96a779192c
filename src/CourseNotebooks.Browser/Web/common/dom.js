/** A new element. Children that are strings become text, never markup. */
export function create(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function button(text, onclick) {
  return create('button', { type: 'button', onclick }, text);
}
