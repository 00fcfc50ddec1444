import { readFileSync } from 'node:fs';

const read = (name) => JSON.parse(readFileSync(new URL(`../${name}`, import.meta.url), 'utf8'));

export const manifest = read('package.json');

/** The source of each public entry, by the name under which users import it. tsconfig.json lists them. */
export const publicEntries = Object.fromEntries(
  Object.entries(read('tsconfig.json').compilerOptions.paths)
    .filter(([specifier]) => specifier.startsWith('plantwright'))
    .map(([specifier, [file]]) => [specifier, file]),
);

/** Where a browser gets another source. */
export const browserEntries = { 'plantwright/core': './packages/core/src/index.ts' };
