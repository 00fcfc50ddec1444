// Starts the built bundle, from the code that V8 compiled at build time where that fits.
// It is CommonJS because Node's loader of ES modules takes several milliseconds to start.
const { existsSync, readFileSync, renameSync, writeFileSync }: typeof import('node:fs') = require('node:fs');
const { join }: typeof import('node:path') = require('node:path');
const { pathToFileURL }: typeof import('node:url') = require('node:url');
const { runInThisContext, Script }: typeof import('node:vm') = require('node:vm');

interface Bundle {
  entries: Readonly<Record<string, () => unknown>>;
}

type StartBundle = (
  exports: Bundle,
  load: NodeJS.Require,
  importModule: (specifier: string) => Promise<unknown>,
  url: string,
) => void;

const BUNDLE = join(__dirname, 'runtime.cjs');
/** Compiled code fits one release of Node on one kind of machine. */
const CACHE = join(__dirname, `runtime-${process.version}-${process.platform}-${process.arch}.cache`);
const PREFIX = 'module.exports = ';

/** V8 checks only the length of the source, so the cache starts with the source that it was made from. */
function cachedCode(source: Buffer): Buffer | undefined {
  if (!existsSync(CACHE)) return undefined;
  const cache = readFileSync(CACHE);
  return source.equals(cache.subarray(0, source.length)) ? cache.subarray(source.length) : undefined;
}

const source = readFileSync(BUNDLE);
const script = new Script(source.toString('latin1', PREFIX.length), {
  filename: BUNDLE,
  columnOffset: PREFIX.length,
  cachedData: cachedCode(source),
});
// A test runner such as Jest has its own Array and Error, and only its `require` gives them to the bundle.
const start: StartBundle = runInThisContext('Array') === Array ? script.runInThisContext() : require(BUNDLE);
const bundle: Bundle = { entries: {} };
start(bundle, require, (specifier) => import(specifier), pathToFileURL(BUNDLE).href);
bundle.entries['install-host']();

module.exports = {
  loadEntry: (name: string): unknown => bundle.entries[name](),
  usesCodeCache: script.cachedDataRejected === false,
  saveCodeCache(): void {
    writeFileSync(`${CACHE}.part`, Buffer.concat([source, script.createCachedData()]));
    renameSync(`${CACHE}.part`, CACHE);
  },
};
