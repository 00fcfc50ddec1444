import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from '../../scripts/glob.js';
import { ROOT } from './harness.js';

/** The entry that exports each public value, such as `plantwright/core` for `Problem`. */
async function publicNames() {
  const { paths } = JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8')).compilerOptions;
  const names = new Map();
  for (const [entry, [file]] of Object.entries(paths)) {
    if (!entry.startsWith('plantwright/')) continue;
    for (const name of Object.keys(await import(join(ROOT, file))))
      if (!names.has(name)) names.set(name, entry);
  }
  return names;
}

/** The `ts` blocks of a comment, or else what follows each `@example`. */
function examplesIn(comment) {
  const text = comment.replaceAll(/^ *\* ?/gm, '');
  const fenced = [...text.matchAll(/^```ts\n([^]*?)^```/gm)];
  return (fenced.length > 0 ? fenced : [...text.matchAll(/@example\s([^@]*)/g)]).map(([, code]) => code);
}

/** An example without imports gets those of the public names that it uses. */
function withImports(code, names) {
  if (/^import /m.test(code)) return code;
  const own = [...code.matchAll(/\b(?:const|let|class|function) (\w+)/g)].map(([, name]) => name);
  const used = [...new Set(code.match(/\w+/g))].filter((word) => names.has(word) && !own.includes(word));
  return [...used.map((name) => `import { ${name} } from '${names.get(name)}';`), code, 'export {};'].join(
    '\n',
  );
}

/** The classes that a package exports, as values or only as types. */
export function exportedClasses(name) {
  const [exported] = readFileSync(join(ROOT, `api/${name}.txt`), 'utf8').split('// Not exported');
  return [...exported.matchAll(/^(?:abstract )?class (\w+)/gm)].map(([, found]) => found);
}

/** Every public class of every package, with the examples in its doc comment as whole programs. */
export async function publicClasses() {
  const names = await publicNames();
  const declaration = /(?:\/\*\*((?:(?!\*\/)[^])*)\*\/\n)?^export (?:abstract )?class (\w+)/gm;
  const packages = readdirSync(join(ROOT, 'packages')).filter((name) => name !== 'plantwright');
  return packages.flatMap((folder) => {
    // The classes of the adapter for H2Integrate 0.7 are exported under the names of two other packages.
    const exportedFrom = (file) =>
      (file.includes('h2integrate-07') ? ['control', 'converters'] : [folder]).flatMap(exportedClasses);
    return globSync(join(ROOT, 'packages', folder, 'src'), /\.ts$/).flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(declaration)]
        .filter(([, , name]) => exportedFrom(file).includes(name))
        .map(([, comment = '', name]) => ({
          name,
          isDeprecated: comment.includes('@deprecated'),
          examples: examplesIn(comment).map((code) => withImports(code, names)),
        })),
    );
  });
}
