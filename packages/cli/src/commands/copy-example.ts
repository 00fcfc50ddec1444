import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { builtEntry } from '#node';

const PACKAGE = fileURLToPath(new URL('..', builtEntry('cli', 'Copying an example')));
export const EXAMPLES = join(PACKAGE, 'examples');

const linkTo = (from: string, to: string): string => relative(from, to).replaceAll('\\', '/');

/** A text with its paths and commands as they are from its new place, `file` within `folder`. */
function relocate(text: string, example: string, file: string, folder: string): string {
  const here = dirname(join(folder, file));
  return text
    .replaceAll('../weather', linkTo(here, join(folder, 'weather')))
    .replace(/(\.\.\/)+schemas/g, () => linkTo(here, join(folder, 'schemas')))
    .replace(/(\.\.\/)+docs/g, () => encodeURI(linkTo(here, join(PACKAGE, 'docs'))))
    .replace(/npm run example (\S+)\.ts/g, 'npx tsx $1.mts')
    .replaceAll(`examples/${example}/`, '');
}

/** Fills `draft` with an example and all that it needs, to be moved to `folder`. */
export function copyExample(example: string, draft: string, folder: string): void {
  cpSync(join(EXAMPLES, example), draft, { recursive: true });
  cpSync(join(PACKAGE, 'schemas'), join(draft, 'schemas'), { recursive: true });
  const textsIn = (): [string, string][] =>
    readdirSync(draft, { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.(yaml|ts|md)$/.test(file))
      .map((file) => [file, readFileSync(join(draft, file), 'utf8')]);
  // Deeper in an example, this path leads to the example's own weather.
  if (textsIn().some(([file, text]) => dirname(file) === '.' && text.includes('../weather')))
    cpSync(join(EXAMPLES, 'weather'), join(draft, 'weather'), { recursive: true });
  const texts = textsIn();
  const yaml = texts.flatMap(([file, text]) => (file.endsWith('.yaml') ? text : [])).join();
  for (const [file, text] of texts) {
    // A program must be an ES module whatever package.json lies above it. A study loads its models as one.
    const isProgram = file.endsWith('.ts') && !yaml.includes(basename(file));
    rmSync(join(draft, file));
    writeFileSync(
      join(draft, isProgram ? file.replace(/ts$/, 'mts') : file),
      relocate(text, example, file, folder),
    );
  }
}
