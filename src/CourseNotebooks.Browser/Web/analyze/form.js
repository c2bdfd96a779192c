const PAUSE_IN_TYPING_MS = 600;

const byId = id => document.getElementById(id);

/** The choice of a kind, and that kind's options. Their markup is in the page, as a pair of templates for each kind. */
export class KindForm {
  #listeners;
  #optionsOfKind = new Map();
  #filledByExample = new Set();
  #lastSettings = '';
  #typing = null;

  constructor({ onKindChanged, onOptionsChanged, onExampleWanted }) {
    this.#listeners = { onOptionsChanged, onExampleWanted };
    this.#showKind();

    byId('kind').addEventListener('change', () => {
      this.#showKind();
      onKindChanged();
    });
    byId('request').addEventListener('submit', event => event.preventDefault());
    byId('options').addEventListener('change', () => this.#reportChange());
    byId('options').addEventListener('input', ({ target }) => {
      this.#filledByExample.delete(target);
      clearTimeout(this.#typing);
      this.#typing = setTimeout(() => this.#reportChange(), PAUSE_IN_TYPING_MS);
    });
  }

  get kind() {
    return byId('kind').value;
  }

  /** Each option that is given, as 'name=text'. The text is for .NET to judge. Later changes count from here. */
  settings() {
    const settings = this.#read();
    this.#lastSettings = JSON.stringify(settings);
    return settings;
  }

  /** The example's values must not pass unnoticed into the analysis of the reader's own file. */
  clearExample() {
    for (const field of this.#filledByExample) field.value = '';
    this.#filledByExample.clear();
  }

  get #fields() {
    return byId('options').querySelectorAll('[name]');
  }

  #read() {
    const settings = [];
    for (const { name, value, dataset } of this.#fields) {
      const text = value.trim();
      if (text) settings.push(dataset.role ? `${name}=${dataset.role}=${text}` : `${name}=${text}`);
    }

    return settings;
  }

  #reportChange() {
    if (JSON.stringify(this.#read()) !== this.#lastSettings) this.#listeners.onOptionsChanged();
  }

  #showKind() {
    const copyOf = part => byId(`${part}-${this.kind}`).content.cloneNode(true);

    // A kind's fields are kept, with what was typed in them, while another is shown.
    if (!this.#optionsOfKind.has(this.kind)) this.#optionsOfKind.set(this.kind, [...copyOf('options').children]);
    byId('options').replaceChildren(...this.#optionsOfKind.get(this.kind));
    byId('about-kind').replaceChildren(copyOf('about'));
    byId('try-example')?.addEventListener('click', () => this.#tryExample());
  }

  #tryExample() {
    for (const field of this.#fields) {
      field.value = field.dataset.example ?? '';
      this.#filledByExample.add(field);
    }

    const example = byId('about-kind').querySelector('.example');
    this.#listeners.onExampleWanted({ text: example.querySelector('pre').textContent, origin: example.dataset.origin });
  }
}
