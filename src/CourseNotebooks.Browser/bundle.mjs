// Makes the files that a live site carries: each script of Web/ with all that it imports, and .NET, compressed.
// node bundle.mjs NPM_FOLDER FRAMEWORK_FOLDER OUTPUT_FOLDER
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const [npmFolder, framework, output] = process.argv.slice(2).map(folder => path.resolve(folder));
const web = fileURLToPath(new URL('Web', import.meta.url));
const runtime = path.join(output, 'runtime');

// The tool takes the files for whole only while this one is there.
const manifest = path.join(output, 'manifest.json');

function bundleScripts() {
  const esbuild = createRequire(path.join(npmFolder, 'package.json'))('esbuild');
  const entryPoints = fs.readdirSync(web).filter(name => name.endsWith('.js')).map(name => path.join(web, name));
  esbuild.buildSync({
    entryPoints,
    outdir: output,
    nodePaths: [path.join(npmFolder, 'node_modules')],
    bundle: true,
    format: 'esm',
    minify: true,
    logLevel: 'warning'
  });
}

// Plotly.NET embeds plotly.js, which every page has already. Blanked, it costs nothing to download.
function withoutPlotlyScript(assembly) {
  const start = assembly.indexOf('/**\n* plotly.js v');
  if (start < 0) return assembly;

  // An embedded resource follows its length.
  const length = assembly.readUInt32LE(start - Uint32Array.BYTES_PER_ELEMENT);
  return assembly.fill(' ', start, start + length);
}

// Not every static host compresses WebAssembly, so it is stored compressed and the worker expands it.
function copyRuntimeFile(name) {
  const source = path.join(framework, name);
  const isScript = name.endsWith('.js');
  const target = path.join(runtime, isScript ? name : `${name}.gz`);
  if (!fs.existsSync(target) || fs.statSync(target).mtimeMs < fs.statSync(source).ctimeMs) {
    const original = fs.readFileSync(source);
    const bytes = name === 'Plotly.NET.wasm' ? withoutPlotlyScript(original) : original;
    fs.writeFileSync(target, isScript ? bytes : gzipSync(bytes, { level: 9 }));
  }

  const stored = fs.readFileSync(target);
  return { size: stored.length, version: createHash('sha256').update(stored).digest('hex').slice(0, 12) };
}

fs.rmSync(manifest, { force: true });
fs.mkdirSync(runtime, { recursive: true });
bundleScripts();

const names = fs.readdirSync(framework).filter(name => /\.(wasm|js)$/.test(name)).sort();
const files = Object.fromEntries(names.map(name => [name, copyRuntimeFile(name)]));
fs.writeFileSync(manifest, JSON.stringify(files));
