import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import Ajv from 'ajv';
import { transform } from 'sucrase';
import { parse } from 'yaml';
import { ROOT, runCli, tempFolder } from './support/harness.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const filesIn = (folder, ending, recursive = false) =>
  readdirSync(folder, { recursive }).filter((name) => name.endsWith(ending));
const examples = readdirSync(join(ROOT, 'examples')).filter(
  (name) => filesIn(join(ROOT, 'examples', name), '.yaml').length > 0,
);
const ajv = new Ajv({ strict: false, code: { optimize: false } });
for (const name of filesIn(join(ROOT, 'schemas'), '.json'))
  ajv.addSchema(JSON.parse(read(ROOT, 'schemas', name)), name);

test.each(examples)('init copies %s with its data, schemas and links', (name) => {
  const cwd = tempFolder();
  const [, command, study] = /plantwright (\w+) (\S+) --out/.exec(runCli(['init', name], { cwd }).stdout);
  expect(command).toBe({ 'outage-study': 'resiliency', 'capacity-expansion': 'expansion' }[name] ?? 'run');
  const { status, stdout, stderr } = runCli(['check', study], { cwd });
  expect(status === 0 ? stdout : stderr).toContain('is valid');

  const folder = join(cwd, name);
  for (const file of filesIn(folder, '.yaml')) {
    const [, schema] = /^# yaml-language-server: \$schema=(\S+)/.exec(read(folder, file));
    expect(existsSync(join(folder, schema))).toBe(true);
    ajv.validate(basename(schema), parse(read(folder, file), { logLevel: 'error' }));
    expect(ajv.errors).toBeNull();
  }
  for (const file of filesIn(folder, '.md', true)) {
    const links = [...read(folder, file).matchAll(/\]\((?!http)([^)#]+)/g)].map(([, link]) =>
      decodeURI(link),
    );
    expect(links.filter((link) => !existsSync(join(folder, dirname(file), link)))).toEqual([]);
    expect(read(folder, file)).not.toMatch(/npm run|examples\//);
  }
});

test('a copied program finds its weather', () => {
  const cwd = tempFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/plantwright'), 'junction');
  runCli(['init'], { cwd });
  const source = read(cwd, 'wind-hydrogen/in-code.mts');
  expect(source).toContain('npx tsx in-code.mts');
  const program = join(cwd, 'wind-hydrogen/in-code.mjs');
  writeFileSync(program, transform(source, { transforms: ['typescript'] }).code);
  expect(spawnSync(process.execPath, [program], { encoding: 'utf8' }).stdout).toContain('LCOH');
});

test('the help lists every example', () => {
  const [, list] = runCli(['init', '--help']).stdout.split('Examples:');
  expect(list.match(/(?<=^  )\S+/gm).toSorted()).toEqual(examples);
});

test('the printed command suits npx, and a folder with a space', () => {
  const options = { cwd: tempFolder(), env: { ...process.env, npm_command: 'exec' } };
  expect(runCli(['init', 'sweep', '--out', 'my farm'], options).stdout).toMatch(
    /npx plantwright run (['"])my farm.study.yaml\1 --out \1my farm.out\1/,
  );
});

test('init overwrites nothing, and suggests a name', () => {
  const cwd = tempFolder({ 'wind-hydrogen/notes.txt': 'mine' });
  expect(runCli(['init'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already exists'),
  });
  expect(readdirSync(join(cwd, 'wind-hydrogen'))).toEqual(['notes.txt']);
  expect(runCli(['init', 'wind-hydrogn'], { cwd }).stderr).toContain("Did you mean 'wind-hydrogen'?");
});
