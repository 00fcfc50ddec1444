// Bundles all packages into one script, dist/runtime.cjs, since Node 20 can cache the compiled code of a
// script and not that of an ES module. Each entry is a small ES module that takes its exports from there.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { buildId } from './build-id.js';
import { globSync } from './glob.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

const entries = [
  ...globSync('packages', /^\w+\/src\/index\.ts$/).map((file) => [file.split('/')[1], file]),
  // Files that threads and loaders start by name: NAME.entry.ts becomes dist/NAME.js.
  ...globSync('packages', /^\w+\/src\/.*\.entry\.ts$/).map((file) => [basename(file, '.entry.ts'), file]),
];

const options = {
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  metafile: true,
  write: false,
  logLevel: 'warning',
};

/** Splits the code by who needs it. Joined directly, each index would bring all that it re-exports. */
function splitIntoChunks() {
  return build({
    ...options,
    entryPoints: Object.fromEntries(entries),
    format: 'esm',
    splitting: true,
    mainFields: ['module', 'main'],
    // yaml's ES build, unlike its build for Node, sheds unused code and reads no environment variable per token.
    alias: { yaml: './node_modules/yaml/browser/index.js' },
    // Libraries in devDependencies are bundled, which shortens start-up.
    external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }).filter(
      // TypeBox is installed for its types alone: unbundled it is over 200 modules.
      (name) => name !== '@sinclair/typebox',
    ),
  });
}

/** A chunk runs when an entry or an `import()` first reaches it, so unused technologies never do. */
async function joinChunks(files) {
  const chunks = new Map(files.map(({ path, text }) => [`./${basename(path)}`, text]));
  const fromMemory = (bundler) => {
    bundler.onResolve({ filter: /./ }, ({ path }) =>
      chunks.has(path) ? { path, namespace: 'chunk' } : { path, external: true },
    );
    bundler.onLoad({ filter: /./ }, ({ path }) => ({ contents: chunks.get(path) }));
  };
  const loaders = entries.map(([name]) => `'${name}': () => require('./${name}.js')`);
  const { outputFiles } = await build({
    ...options,
    stdin: { contents: `exports.entries = { ${loaders.join(', ')} };` },
    plugins: [{ name: 'chunks', setup: fromMemory }],
    format: 'cjs',
    define: { 'import.meta.url': '__runtimeUrl', PLANTWRIGHT_BUILD: JSON.stringify(buildId()) },
    // Less text to read at each start. Names stay, and lines stay short, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
  });
  const code = outputFiles[0].text
    // A script from the code cache cannot call import(), so the loader lends its own.
    .replaceAll(/\bimport\(/g, '__import(')
    // Pure ASCII needs no decoding. esbuild escapes all else but regular expressions.
    .replaceAll(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `module.exports = (function (exports, require, __import, __runtimeUrl) {'use strict';\n${code}});\n`;
}

function entryModule(name, exported) {
  const lines = [
    `import { createRequire } from 'node:module';`,
    `const entry = createRequire(import.meta.url)('./loader.cjs').loadEntry('${name}');`,
    ...exported.map((one) => `export ${one === 'default' ? one : `const ${one} =`} entry.${one};`),
  ];
  return `${lines.join('\n')}\n`;
}

function writeLoader() {
  return build({
    entryPoints: ['packages/core/src/support/loader.cts'],
    outfile: 'dist/loader.cjs',
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    logLevel: 'warning',
  });
}

/** Returns the outputs of esbuild's metafile. */
export async function buildRuntime() {
  mkdirSync('dist', { recursive: true });
  const [{ metafile, outputFiles }] = await Promise.all([splitIntoChunks(), writeLoader()]);
  writeFileSync('dist/runtime.cjs', await joinChunks(outputFiles));
  for (const [name] of entries)
    writeFileSync(`dist/${name}.js`, entryModule(name, metafile.outputs[`dist/${name}.js`].exports));
  return Object.values(metafile.outputs);
}
