import { create } from './dom.js';
import './progress.css';

const megabytes = bytes => (bytes / 1e6).toFixed(1);

/** How much of .NET has come. Put its `element` in the page, and give `show` to a Runtime as its onProgress. */
export class DownloadProgress {
  #bar = create('progress', { ariaLabel: 'Download of .NET' });
  #text = create('span');

  element = create('span', { className: 'live-progress', hidden: true }, this.#bar, this.#text);

  /** With no sizes, shows that the download has been asked for. */
  show = ({ loaded = 0, total = 0 } = {}) => {
    this.element.hidden = false;
    this.#bar.value = total > 0 ? loaded / total : 0;
    if (loaded < total) {
      this.#text.textContent = `${megabytes(loaded)} of ${megabytes(total)} MB`;
    } else {
      this.#text.textContent = total > 0 ? 'Starting .NET…' : 'Fetching .NET…';
    }
  };

  hide() {
    this.element.hidden = true;
  }
}
