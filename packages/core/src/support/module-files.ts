import { isFile, readUtf8 } from '../host/files.js';
import { dirname, resolve } from '../host/paths.js';

/** `from './a'`, `import './a'`, `import('./a')`, `require('./a')` and `createRequire(import.meta.url)('./a')`. */
const IMPORT =
  /(?:\b(?:from|import|require)|\bcreateRequire\([^()]*\))\s*\(?\s*['"`](\.{1,2}\/[^'"`\n]+)['"`]/g;

/** The path of the module that the file `parent` imports. TypeScript sources name their neighbours with `.js`, or with no ending. */
export function sourceFile(specifier: string, parent: string): string | undefined {
  const candidates = [
    specifier,
    specifier.replace(/\.(m?)js$/, '.$1ts'),
    `${specifier}.ts`,
    `${specifier}.js`,
  ];
  return candidates
    .filter((candidate) => /\.m?[jt]s$/.test(candidate))
    .map((candidate) => resolve(dirname(parent), candidate))
    .find(isFile);
}

/** What Node itself loads under the name given: JSON and CommonJS. `require` may leave out their ending. */
function otherFile(specifier: string, parent: string): string | undefined {
  return [specifier, `${specifier}.json`].map((name) => resolve(dirname(parent), name)).find(isFile);
}

/** The module or JSON file that `parent` imports by a relative path. */
export function importedFile(specifier: string, parent: string): string | undefined {
  return sourceFile(specifier, parent) ?? otherFile(specifier, parent);
}

/** The paths, with every module and JSON file that those among them import by a relative path, at any depth. */
export function withImportedFiles(paths: readonly string[]): string[] {
  const found = new Set(paths);
  for (const path of found) {
    if (!/\.[cm]?[jt]s$/.test(path)) continue;
    const imports = readUtf8(path).matchAll(IMPORT);
    for (const [, specifier] of imports) {
      const file = importedFile(specifier, path);
      if (file) found.add(file);
    }
  }
  return [...found];
}

const moduleTexts = new WeakMap<object, readonly string[]>();

/** Keeps the code of the file that a class came from, and of its imports, as it was when it first loaded. */
export function rememberModule(exported: object, path: string): void {
  if (moduleTexts.has(exported)) return;
  moduleTexts.set(
    exported,
    withImportedFiles([path]).map((file) => readUtf8(file)),
  );
}

/** The code of a class, and of its files if it came from a user's. */
export function codeOf(exported: object): readonly string[] {
  return [String(exported), ...(moduleTexts.get(exported) ?? [])];
}
