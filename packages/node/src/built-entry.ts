import { existsSync } from 'node:fs';
import { InputError } from '#core';

/** The URL of a file in `dist/`. A program that has bundled the library has no such file. */
export function findBuiltFile(name: string): URL | undefined {
  // A bundle in CommonJS has no URL.
  const here: string | undefined = import.meta.url;
  // Tests run the sources, which threads cannot.
  const folder = here?.endsWith('/src/built-entry.ts') ? '../../../dist' : '..';
  if (!here?.startsWith('file:') || (folder === '..' && !/\/dist\/chunks\/[^/]+$/.test(here)))
    return undefined;
  const url = new URL(`${folder}/${name}`, here);
  return existsSync(url) ? url : undefined;
}

/** @param purpose Starts the error's sentence, as in `Running on threads`. */
export function builtEntry(name: string, purpose: string): URL {
  const url = findBuiltFile(`${name}.js`);
  if (url) return url;
  throw new InputError(
    `${purpose} needs Plantwright's own dist/${name}.js, which was not found. In a bundled program, keep 'plantwright' external.`,
  );
}
