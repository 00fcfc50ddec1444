// Builds the library as ES modules. Code is split into chunks by who needs it, so an unused technology never loads.
import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { build } from 'rolldown';
import { esmExternalRequirePlugin } from 'rolldown/plugins';
import { adaptHighs, adaptNlopt } from './adapt-libraries.js';
import { buildId } from './build-id.js';
import { shippedName } from './build-lazy-libraries.js';
import { chunkNamer } from './chunks.js';
import { browserEntries, manifest, publicEntries } from './entries.js';
import { globSync } from './glob.js';
import { pageText } from './page-text.js';

/** An empty map keeps a library's megabyte of minified code out of ours. */
export const unmapped = (code) => ({ code, map: { mappings: '' }, moduleType: 'js' });

/** Libraries in devDependencies are bundled, which shortens start-up. */
const INSTALLED = Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }).filter(
  // TypeBox is installed for its types alone: unbundled it is over 200 modules.
  (name) => name !== '@sinclair/typebox',
);
const isExternal = (id) =>
  ['plantwright', ...INSTALLED].some((name) => id === name || id.startsWith(`${name}/`));

/** Each entry for Node installs the host. Those for browsers do not, and so reach none of Node's modules. */
function entryPoints() {
  const points = {};
  for (const [specifier, file] of Object.entries(publicEntries)) {
    const { default: node, browser } = manifest.exports[specifier.replace('plantwright', '.')];
    points[basename(node, '.js')] = `under-node:${file}`;
    if (browser)
      points[`browser/${basename(browser, '.js')}`] = `in-browser:${browserEntries[specifier] ?? file}`;
  }
  // Files that threads and loaders start by name: NAME.entry.ts becomes dist/NAME.js.
  for (const file of globSync('packages', /^\w+\/src\/.*\.entry\.ts$/))
    points[basename(file, '.entry.ts')] = `under-node:./${file}`;
  return points;
}

function entrySource(file, underNode) {
  const lines = [`export * from ${JSON.stringify(resolve(file))};`];
  if (/^export default /m.test(readFileSync(file, 'utf8')))
    lines.push(`export { default } from ${JSON.stringify(resolve(file))};`);
  if (underNode)
    lines.push(
      `import { installNodeHost } from ${JSON.stringify(resolve('packages/node/src/internal.ts'))};`,
      'installNodeHost();',
    );
  return lines.join('\n');
}

export const loader = (name, id, handler) => ({ name, load: { filter: { id }, handler } });
export const resolver = (name, id, handler) => ({ name, resolveId: { filter: { id }, handler } });

function libraryPlugins() {
  return [
    // Node's modules stay outside, and a bundled library's require() of one becomes an import.
    esmExternalRequirePlugin({ external: [/^node:/] }),
    resolver('entries', /^(under-node|in-browser):/, (id) => id),
    loader('entries', /^(under-node|in-browser):/, (id) =>
      unmapped(entrySource(id.split(':')[1], id.startsWith('under-node'))),
    ),
    resolver('lazy-libraries', /^\..*\.cjs$/, (id, importer) =>
      importer.startsWith(resolve('packages'))
        ? { id: `./${shippedName(resolve(dirname(importer), id))}`, external: true }
        : null,
    ),
  ];
}

/** The pages' own bundles, by file. Each is made once for all builds. */
const pages = new Map();

/** What this build and that of the live page's engine have in common. */
export const sharedOptions = {
  tsconfig: 'tsconfig.json',
  resolve: {
    mainFields: ['module', 'main'],
    // Their builds for browsers need none of Node's modules.
    alias: {
      yaml: resolve('node_modules/yaml/browser/index.js'),
      papaparse: resolve('node_modules/papaparse/papaparse.min.js'),
    },
  },
  transform: { target: 'es2022', define: { PLANTWRIGHT_BUILD: JSON.stringify(buildId()) } },
  moduleTypes: { '.wasm': 'binary', '.css': 'text' },
  checks: { pluginTimings: false, ineffectiveChunkOptimization: false },
  plugins: [
    loader('pages', /\?text$/, (id) => {
      if (!pages.has(id)) pages.set(id, pageText(id.replace('?text', '')));
      return unmapped(`export default ${JSON.stringify(pages.get(id).text)};`);
    }),
    loader('nlopt', /nlopt-js[\\/]dist[\\/]index\.js$/, (id) =>
      unmapped(adaptNlopt(readFileSync(id, 'utf8'))),
    ),
    loader('highs', /highs\.mjs$/, (id) => unmapped(adaptHighs(readFileSync(id, 'utf8')))),
  ],
};

/** Returns what went into each output, as esbuild's metafile has it. */
export async function buildLibrary() {
  const { output } = await build({
    ...sharedOptions,
    input: entryPoints(),
    platform: 'neutral',
    external: isExternal,
    preserveEntrySignatures: 'allow-extension',
    plugins: [...libraryPlugins(), ...sharedOptions.plugins],
    output: {
      dir: 'dist',
      chunkFileNames: 'chunks/[name]-[hash].js',
      sourcemap: true,
      // One other character would make V8 hold a whole file in two bytes a character, and parse it more slowly.
      charset: 'ascii',
      comments: { jsdoc: false },
      minifyInternalExports: false,
      codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunkNamer() }] },
    },
  });
  return [
    ...output.filter(({ type }) => type === 'chunk').map(({ modules }) => ({ inputs: modules })),
    ...[...pages.values()].map((page) => page.output),
  ];
}
