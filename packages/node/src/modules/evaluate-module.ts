// Loads a user's module where Node's hooks cannot lead its imports to the running library: in Jest, and in
// a program that has bundled the library. The module is turned into CommonJS, line for line, and run here.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { sourceFile, withImportedFiles } from '#core';
import { asCommonJs } from './common-js.js';
import { OWN_MODULES } from './own-modules.js';

type Exports = Record<string, unknown>;

const loaded = new Map<string, Exports>();

function evaluate(path: string): Exports {
  const known = loaded.get(path);
  if (known) return known;
  const load = (specifier: string): unknown => {
    const neighbour = specifier.startsWith('.') ? sourceFile(specifier, path) : undefined;
    return neighbour ? evaluate(neighbour) : (loaded.get(specifier) ?? createRequire(path)(specifier));
  };
  const url = pathToFileURL(path).href;
  const body = asCommonJs(path);
  // Unlike `new Function`, this adds no line above the code, so errors keep their line numbers.
  // oxlint-disable-next-line no-eval
  const run = globalThis.eval(`(function (exports, require, __meta) {${body}\n})\n//# sourceURL=${url}`);
  const exported: Exports = {};
  loaded.set(path, exported);
  try {
    run(exported, load, { url });
  } catch (error) {
    loaded.delete(path);
    throw error;
  }
  return exported;
}

export async function evaluateModule(path: string): Promise<Exports> {
  const text = withImportedFiles([path])
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
  for (const [, name] of text.matchAll(/['"](plantwright(?:\/\w+)?)['"]/g))
    if (name in OWN_MODULES) loaded.set(name, { ...(await OWN_MODULES[name]()), __esModule: true });
  return evaluate(path);
}
