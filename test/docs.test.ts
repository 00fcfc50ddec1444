import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { transformSync } from 'esbuild';
import { parseDocument } from 'yaml';
import { exportedClasses, publicClasses } from './support/doc-comments.js';
import { ROOT } from './support/harness.js';

const FOLDER = join(ROOT, 'out/doc-samples');
const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);
const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** A block with an import starts a program. One without continues the last. */
const programs = pages.flatMap((page) => {
  const codes = [];
  for (const block of blocksOf(page, 'ts'))
    codes.push((/^import /m.test(block) ? '' : (codes.pop() ?? '')) + block);
  return codes.map((code, i) => ({ name: `${page.replace(/^docs\/|\.md$/g, '')}-${i + 1}`, code }));
});

const classes = await publicClasses();

beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const { name, code } of programs) writeFileSync(join(FOLDER, `${name}.ts`), code);
  for (const { name, examples } of classes)
    examples.forEach((code, i) => writeFileSync(join(FOLDER, `class-${name}-${i + 1}.ts`), code));
  const compilerOptions = { noEmit: true, noUnusedLocals: false };
  const config = {
    extends: '../../tsconfig.json',
    compilerOptions,
    include: ['.', '../../test/types', '../../packages/*/src/*.d.ts'],
  };
  writeFileSync(join(FOLDER, 'tsconfig.json'), JSON.stringify(config));
});

test('each exported class has an example in its doc comment', () => {
  const exported = readdirSync(join(ROOT, 'api')).flatMap((file) =>
    exportedClasses(file.replace('.txt', '')),
  );
  const covered = classes.filter(({ examples, isDeprecated }) => isDeprecated || examples.length > 0);
  expect(exported).toEqual(expect.arrayContaining(['Problem', 'GasPlant', 'Solution']));
  expect(exported.filter((wanted) => !covered.some(({ name }) => name === wanted))).toEqual([]);
});

test('the examples of classes run, and print the numbers that their comments give', () => {
  const files = classes.flatMap(({ name, examples }) =>
    examples.map((code, i) => {
      const file = join(FOLDER, `class-${name}-${i + 1}.js`);
      const checked = code.replaceAll(
        /console\.log\((.*)\); \/\/ (-?\d[\d,.]*(?: [mb]illion)?).*/g,
        (_, value, said) => `expectAbout(${value}, '${said}');`,
      );
      writeFileSync(file, transformSync(checked, { loader: 'ts', target: 'node20' }).code);
      return file;
    }),
  );
  const runner = join(ROOT, 'test/support/run-examples.js');
  const { stdout, status } = spawnSync(process.execPath, [runner, ...files], { cwd: ROOT, encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: `${files.length} ran\n`, status: 0 });
});

test('the code in the docs and in doc comments compiles, and misuse does not', () => {
  const compiler = join(ROOT, 'node_modules/typescript-7/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [compiler, '--project', FOLDER], {
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

test.each(programs)('$name runs', ({ name, code }) => {
  const file = join(FOLDER, `${name}.js`);
  writeFileSync(file, transformSync(code, { loader: 'ts', target: 'node20' }).code);
  const { stderr, status } = spawnSync(process.execPath, [file], { cwd: ROOT, encoding: 'utf8' });
  expect(status === 0 ? '' : `exit ${status}: ${stderr}`).toBe('');
});

test.each(pages)('%s has valid YAML and no broken link', (page) => {
  expect(blocksOf(page, 'yaml').flatMap((block) => parseDocument(block).errors)).toEqual([]);
  const links = [...textOf(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the README links to every page', () => {
  expect(pages.slice(1).filter((page) => !textOf('README.md').includes(`](${page})`))).toEqual([]);
});
