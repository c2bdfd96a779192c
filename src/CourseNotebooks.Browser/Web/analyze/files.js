// Takes the reader's files, from the chooser or from a drop anywhere on the page.
const BYTES_IN_MEGABYTE = 1e6;
const MOST_NAMES_SHOWN = 4;

/** The files cannot be taken. The message says why. */
export class FileRefusal extends Error {}

function requireWithinLimit(files) {
  const { limit, limitOfCommand } = document.getElementById('analyze').dataset;
  const megabytes = files.reduce((sum, file) => sum + file.size, 0) / BYTES_IN_MEGABYTE;
  if (megabytes <= Number(limit)) return;

  const subject = files.length === 1 ? `${files[0].name} is` : `These ${files.length} files come to`;
  const roundedUp = Math.ceil(megabytes * 10) / 10;
  throw new FileRefusal(
    `${subject} ${roundedUp} MB, which is past this page’s limit of ${limit} MB. ` +
    `The command \`course analyze\` takes files of up to ${limitOfCommand} each.`
  );
}

/** Files from two folders may share a name. */
function unusedName(name, taken) {
  let unused = name;
  for (let copy = 2; taken.some(file => file.name === unused); copy++) unused = `${name} (${copy})`;
  return unused;
}

async function bytesOf(file) {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new FileRefusal(`${file.name} could not be read. If it is a folder, give the files in it.`);
  }
}

/** Reads the files once, so that a logger that is still writing cannot change them between analyses. */
export async function readFiles(given) {
  requireWithinLimit(given);

  const files = [];
  for (const file of given) files.push({ name: unusedName(file.name, files), bytes: await bytesOf(file) });
  return { files, origin: 'as supplied', note: '', isExample: false };
}

export function exampleData(kind, { text, origin }) {
  return {
    files: [{ name: `${kind}-example.csv`, bytes: new TextEncoder().encode(text) }],
    origin: /^simulated/i.test(origin) ? 'simulated' : 'example',
    note: `This is the example. ${origin}`,
    isExample: true
  };
}

export function showChosen(files) {
  const names = files.slice(0, MOST_NAMES_SHOWN).map(file => file.name);
  if (files.length > names.length) names.push(`and ${files.length - names.length} more`);
  document.getElementById('chosen').textContent = names.join(', ');
}

function acceptDrops(take) {
  const zone = document.getElementById('drop-zone');
  const holdsFiles = event => event.dataTransfer.types.includes('Files');

  // A file that missed the zone would otherwise replace the page.
  addEventListener('dragover', event => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    zone.classList.add('awaiting');
  });
  addEventListener('dragleave', () => zone.classList.remove('awaiting'));
  addEventListener('drop', event => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    zone.classList.remove('awaiting');
    take(event.dataTransfer.files);
  });
}

/** Calls back with the files, each time that some are chosen or dropped. */
export function onFilesGiven(listener) {
  const chooser = document.getElementById('files');
  const take = list => {
    const files = [...list];

    // Choosing the same file again, once it has been mended, must count as a change.
    chooser.value = '';
    if (files.length > 0) listener(files);
  };

  chooser.addEventListener('change', () => take(chooser.files));
  acceptDrops(take);
  take(chooser.files);
}
