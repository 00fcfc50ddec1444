// Builds the library as ES modules. Code is split into chunks by who needs it, so an unused technology never loads.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { build } from 'esbuild';
import { adaptHighs, adaptNlopt } from './adapt-libraries.js';
import { buildId } from './build-id.js';
import { shippedName } from './build-lazy-libraries.js';
import { browserEntries, manifest, publicEntries } from './entries.js';
import { globSync } from './glob.js';
import { pageText } from './page-text.js';

/** An empty map keeps a library's megabyte of minified code out of ours. */
const NO_MAP = `\n//# sourceMappingURL=data:application/json;base64,${btoa('{"version":3,"sources":[""],"mappings":"A"}')}`;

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
  const lines = [`export * from '${file}';`];
  if (/^export default /m.test(readFileSync(file, 'utf8'))) lines.push(`export { default } from '${file}';`);
  if (underNode) lines.push(`import { installNodeHost } from '#node';`, 'installNodeHost();');
  return lines.join('\n');
}

/** @param pages Collects the outputs of the pages' own bundles. */
function plugin(bundler, pages) {
  bundler.onResolve({ filter: /^(under-node|in-browser):/ }, ({ path }) => {
    const [namespace, file] = path.split(':');
    return { namespace, path: file };
  });
  for (const namespace of ['under-node', 'in-browser'])
    bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: entrySource(path, namespace === 'under-node') + NO_MAP,
      resolveDir: '.',
    }));
  bundler.onResolve({ filter: /^plantwright(\/|$)/ }, () => ({ external: true }));
  bundler.onResolve({ filter: /^\..*\.cjs$/ }, ({ path, resolveDir }) =>
    !resolveDir.startsWith(resolve('packages'))
      ? undefined
      : { path: `./${shippedName(resolve(resolveDir, path))}`, external: true },
  );
  bundler.onLoad({ filter: /browser[\\/](main\.ts|style\.css)$/ }, ({ path }) => {
    const { text, output } = pageText(path);
    pages.push(output);
    return { contents: text, loader: 'text' };
  });
  for (const [filter, adapt] of [
    [/nlopt-js[\\/]dist[\\/]index\.js$/, adaptNlopt],
    [/highs\.mjs$/, adaptHighs],
  ])
    bundler.onLoad({ filter }, ({ path }) => ({ contents: adapt(readFileSync(path, 'utf8')) + NO_MAP }));
}

/**
 * esbuild writes a class that names itself as `var Problem = class _Problem`, and users would see that name.
 * A space takes the underscore's place, so the source map stays right.
 */
function withClassNames(code) {
  const names = [...code.matchAll(/^var (\w+) = class _\1\b/gm)].map(([, name]) => name);
  return names.length > 0 ? code.replace(new RegExp(`\\b_(${names.join('|')})\\b`, 'g'), ' $1') : code;
}

/**
 * esbuild makes a chunk import every other that it might reach, in case that one has side effects. None has,
 * and Node takes time over each import. The lines stay, empty, for the source map.
 */
const withoutIdleImports = (code) => code.replace(/^import "\.[./]*\/(chunks\/)?chunk-\w+\.js";$/gm, '');

/** Returns the outputs of esbuild's metafiles. */
export async function buildLibrary() {
  const pages = [];
  const { metafile, outputFiles } = await build({
    entryPoints: entryPoints(),
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    mainFields: ['module', 'main'],
    sourcemap: true,
    define: { PLANTWRIGHT_BUILD: JSON.stringify(buildId()) },
    loader: { '.wasm': 'binary' },
    // Libraries in devDependencies are bundled, which shortens start-up.
    external: [
      'node:*',
      ...Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
    ].filter(
      // TypeBox is installed for its types alone: unbundled it is over 200 modules.
      (name) => name !== '@sinclair/typebox',
    ),
    // Their builds for browsers need none of Node's modules.
    alias: {
      yaml: './node_modules/yaml/browser/index.js',
      papaparse: './node_modules/papaparse/papaparse.min.js',
    },
    plugins: [{ name: 'plantwright', setup: (bundler) => plugin(bundler, pages) }],
    metafile: true,
    write: false,
    logLevel: 'warning',
  });
  for (const file of outputFiles) {
    mkdirSync(dirname(file.path), { recursive: true });
    writeFileSync(
      file.path,
      file.path.endsWith('.js') ? withoutIdleImports(withClassNames(file.text)) : file.contents,
    );
  }
  return [...Object.values(metafile.outputs), ...pages];
}
