// Fetches and starts .NET, inside the worker.
import preloaded from './preloaded.json';

const NATIVE = 'dotnet.native.wasm';

// The compiler makes many short-lived objects, and starts sooner if they are collected less often.
const NURSERY = '32m';

// Compiling busy loops as they run pays for a long file. A lesson, which mostly waits for Roslyn, is faster without.
const RUNTIME_OPTIONS = { lesson: ['--no-jiterpreter-traces-enabled'], analysis: [] };

const PROGRESS_STEP_BYTES = 250_000;
const GZIP_MARK = [0x1f, 0x8b];

async function fetchBytes(address, options, onChunk = () => {}) {
  const response = await fetch(address, options);
  if (!response.ok) throw new Error(`${address} could not be fetched (status ${response.status}).`);

  const counter = new TransformStream({
    transform(chunk, controller) {
      onChunk(chunk.length);
      controller.enqueue(chunk);
    }
  });
  return new Uint8Array(await new Response(response.body.pipeThrough(counter)).arrayBuffer());
}

/** The site's copy of .NET. A file's address changes with its contents, so a cache never mixes two builds. */
class RuntimeFiles {
  #manifest;

  constructor(manifest) {
    this.#manifest = manifest;
  }

  static async open() {
    const bytes = await fetchBytes('manifest.json', { cache: 'no-cache' });
    return new RuntimeFiles(JSON.parse(new TextDecoder().decode(bytes)));
  }

  addressOf(name) {
    const stored = name.endsWith('.js') ? name : `${name}.gz`;
    return new URL(`runtime/${stored}?v=${this.#manifest[name].version}`, location.href).href;
  }

  /** Starts to fetch the files side by side, and returns a promised response for each name. */
  fetchAll(names, onProgress) {
    const total = names.reduce((sum, name) => sum + this.#manifest[name].size, 0);
    let loaded = 0;
    let reported = 0;
    const count = bytes => {
      loaded = Math.min(loaded + bytes, total);
      if (loaded < total && loaded - reported < PROGRESS_STEP_BYTES) return;
      reported = loaded;
      onProgress({ loaded, total });
    };
    return new Map(names.map(name => [name, this.#fetch(name, count)]));
  }

  /** .NET cannot wait for an assembly that it finds it needs, and a worker may block. */
  fetchNow(name) {
    if (!this.#manifest[name]) return null;

    const request = new XMLHttpRequest();
    request.open('GET', this.addressOf(name), false);
    request.responseType = 'arraybuffer';
    request.send();
    if (request.status !== 200) throw new Error(`${name} could not be fetched (status ${request.status}).`);

    return new Uint8Array(request.response);
  }

  async #fetch(name, onChunk) {
    const bytes = await fetchBytes(this.addressOf(name), {}, onChunk);
    const stream = new Blob([bytes]).stream();

    // A host may have expanded the file already.
    const isCompressed = GZIP_MARK.every((mark, index) => bytes[index] === mark);
    const body = isCompressed ? stream.pipeThrough(new DecompressionStream('gzip')) : stream;
    return new Response(body, { headers: { 'Content-Type': 'application/wasm' } });
  }
}

/** Starts .NET for a 'lesson' or an 'analysis', and returns the classes that it exports. */
export async function startDotnet(purpose, { onProgress, onLost, imports }) {
  const files = await RuntimeFiles.open();
  const assemblies = [...preloaded.always, ...preloaded[purpose]].map(name => `${name}.wasm`);
  const responses = files.fetchAll([NATIVE, ...assemblies], onProgress);
  const course = purpose === 'lesson' ? fetchBytes('course.zip', { cache: 'no-cache' }) : null;
  const [{ dotnet }] = await Promise.all([import(files.addressOf('dotnet.js')), course, ...responses.values()]);

  const runtime = await dotnet
    .withEnvironmentVariable('MONO_GC_PARAMS', `nursery-size=${NURSERY}`)
    .withRuntimeOptions(RUNTIME_OPTIONS[purpose])
    .withResourceLoader((_, name) => responses.get(name) ?? files.addressOf(name))
    .withModuleConfig({
      onConfigLoaded({ resources }) {
        resources.coreAssembly = resources.coreAssembly.filter(asset => responses.has(asset.name));
        resources.assembly = resources.assembly.filter(asset => responses.has(asset.name));
        resources.pdb = [];
      },
      onAbort: reason => onLost(String(reason?.message ?? reason)),
      onExit: code => onLost(`.NET stopped, with exit code ${code}.`)
    })
    .create();

  // .NET does not ask twice for an assembly, and would blame its absence on whatever needed it.
  const fetchNow = name => {
    try {
      return files.fetchNow(`${name}.wasm`);
    } catch (error) {
      onLost(error.message);
      return null;
    }
  };

  runtime.setModuleImports('worker', { ...imports, fetchNow });
  await runtime.runMain();
  const classes = (await runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName)).CourseNotebooks.Browser;
  if (course) classes.Lesson.Mount(await course);
  return classes;
}
