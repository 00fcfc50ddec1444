// Runs a TypeScript example against the build, since Node 20 cannot run TypeScript itself.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

const source = resolve(process.argv[2]);
const outfile = resolve('out/examples', `${process.argv[2].replace(/\W/g, '-')}.js`);
const define = { 'import.meta.url': JSON.stringify(pathToFileURL(source).href) };
buildSync({
  entryPoints: [source],
  outfile,
  define,
  bundle: true,
  format: 'esm',
  platform: 'node',
  external: ['plantwright', 'plantwright/*'],
});
await import(pathToFileURL(outfile).href);
