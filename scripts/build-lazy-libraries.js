// A `.cjs` file in a package holds `() => require('NAME')` for libraries that synchronous code loads on demand.
// It stays CommonJS in dist/chunks, and each library that users do not install gets a file beside it.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { manifest } from './entries.js';
import { globSync } from './glob.js';

/** `packages/data/src/tables/libraries.cjs` becomes `data-libraries.cjs`. */
export function shippedName(file) {
  return `${/^.*packages[\\/](\w+)[\\/]src[\\/]/.exec(file)[1]}-${basename(file)}`;
}

/** Returns the outputs of esbuild's metafile. */
export async function buildLazyLibraries() {
  const entryPoints = {};
  const loaders = globSync('packages', /^\w+\/src\/.*\.cjs$/).map((file) => [
    shippedName(file),
    readFileSync(file, 'utf8').replace(/require\('([^']+)'\)/g, (call, library) => {
      if (library in manifest.dependencies) return call;
      const name = `library-${library.replace(/\W+/g, '-')}`;
      entryPoints[name] = library;
      return `require('./${name}.cjs')`;
    }),
  ]);
  const { metafile } = await build({
    entryPoints,
    outdir: 'dist/chunks',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    format: 'cjs',
    platform: 'browser',
    target: 'es2022',
    metafile: true,
    logLevel: 'warning',
  });
  for (const [name, code] of loaders) writeFileSync(`dist/chunks/${name}`, code);
  return Object.values(metafile.outputs);
}
