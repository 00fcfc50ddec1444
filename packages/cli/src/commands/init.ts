import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, suggest } from '#core';
import { STUDY_KINDS, studyKindOf } from '#plant';
import { copyExample, EXAMPLES } from './copy-example.js';
import { checkOutputFolder } from '../output/folders.js';

/** The study to run first: `study.yaml`, or the first of several. */
function firstStudy(example: string): string | undefined {
  const files = readdirSync(join(EXAMPLES, example)).filter((name) => name.endsWith('.yaml'));
  return files.includes('study.yaml') ? 'study.yaml' : files.toSorted()[0];
}

/** A path as one word of a command. */
function quoted(path: string): string {
  if (process.platform === 'win32') return /^[\w.:\\-]+$/.test(path) ? path : `"${path}"`;
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

/** `plantwright init`: copies an example with all that it needs. It never overwrites. */
export function init(example: string, { out = example }: { readonly out?: string }): void {
  const examples = readdirSync(EXAMPLES, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && firstStudy(entry.name))
    .map(({ name }) => name);
  if (!examples.includes(example))
    throw new InputError(`there is no example '${example}'. ${suggest(example, examples)}`);
  const folder = resolve(out);
  if (existsSync(folder)) throw new InputError(`${out} already exists. Choose a new folder with --out.`);
  checkOutputFolder(out);
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}.`);
  try {
    copyExample(example, join(draft, example), folder);
    renameSync(join(draft, example), folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  const study = join(out, firstStudy(example)!);
  // Started by npx, the program is not on the user's own PATH.
  const program = process.env.npm_command === 'exec' ? 'npx plantwright' : 'plantwright';
  const { command } = STUDY_KINDS[studyKindOf(study)];
  console.log(
    `Created ${out}. Next:\n\n  ${program} ${command} ${quoted(study)} --out ${quoted(join(out, 'out'))}`,
  );
}
