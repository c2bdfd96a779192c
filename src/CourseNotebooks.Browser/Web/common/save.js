import { create } from './dom.js';

// The browser reads the file some time after the click.
const KEPT_FOR_MS = 60_000;

/** Offers text or bytes to the reader as a downloaded file. */
export function saveFile(name, content, type = 'application/octet-stream') {
  const href = URL.createObjectURL(new Blob([content], { type }));
  create('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_FOR_MS);
}
