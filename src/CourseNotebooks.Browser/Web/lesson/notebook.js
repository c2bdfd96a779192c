const linesOf = text => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
const textOf = lines => [lines].flat().join('').replace(/\r\n?/g, '\n');

function outputJson(formats) {
  const [{ type, text }] = formats;
  if (type === 'stdout' || type === 'stderr') return { name: type, output_type: 'stream', text: linesOf(text) };
  if (type === 'error') return { ename: 'Error', evalue: text, output_type: 'error', traceback: text.split('\n') };

  const data = Object.fromEntries(formats.map(format => [format.type, contentOf(format)]));
  return { data, metadata: {}, output_type: 'display_data' };
}

/** nbformat holds JSON as it is, and all else as lines. */
function contentOf({ type, text }) {
  try {
    return /^application\/(.*\+)?json$/.test(type) ? JSON.parse(text) : linesOf(text);
  } catch {
    return text;
  }
}

/** The notebook that was published beside the page. */
export class PublishedNotebook {
  #json;

  constructor(name, json) {
    this.name = name;
    this.#json = json;
  }

  static async fetch(address) {
    const name = decodeURIComponent(address.pathname.split('/').at(-1));
    const response = await fetch(address, { cache: 'no-cache' });
    if (!response.ok) throw new Error(`${name} could not be fetched: status ${response.status}.`);
    return new PublishedNotebook(name, await response.json());
  }

  /** Each code cell's id, text and tags. The tags are in lower case, with hyphens. */
  get codeCells() {
    return this.#json.cells.filter(cell => cell.cell_type === 'code').map(cell => ({
      id: cell.id,
      source: textOf(cell.source),
      tags: [cell.metadata.tags ?? []].flat().map(tag => String(tag).toLowerCase().replaceAll('_', '-'))
    }));
  }

  /** The text of an .ipynb file with the page's cells, in which no output belongs to other code than the file's. */
  withWork(pageCells) {
    const cells = structuredClone(this.#json.cells);
    let place = -1;
    let isAsPublished = true;
    for (const cell of pageCells) {
      if (cell.isAdded) {
        place++;
        cells.splice(place, 0, { cell_type: 'code', execution_count: null, id: cell.id, metadata: {}, outputs: [] });
      } else {
        place = cells.findIndex(json => json.id === cell.id);
      }

      isAsPublished &&= !cell.isChanged;
      cells[place].source = linesOf(cell.text);
      if (!isAsPublished && !cell.needsJupyter) {
        cells[place].outputs = cell.currentOutputs.map(outputJson);
        cells[place].execution_count = null;
      }
    }

    return `${JSON.stringify({ ...this.#json, cells }, null, 1)}\n`;
  }
}
