import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT, runCli, tempFolder } from './support/harness.js';

const { exports: subpaths } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entries = Object.entries(subpaths).filter(([, target]) => target.default);

/** Runs an ES module in the project's root, where it can import the build by name. */
function runProgram(code, flags = [], env = process.env) {
  const args = [...flags, '--input-type=module', '-e', code];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8', env });
  return stdout.trim() + stderr;
}

/** The text of every file that a process loads. */
function loadedCode(start) {
  const coverage = tempFolder();
  start({ ...process.env, NODE_V8_COVERAGE: coverage });
  return readdirSync(coverage)
    .flatMap((file) => JSON.parse(readFileSync(join(coverage, file), 'utf8')).result)
    .filter(({ url }) => url.startsWith('file:') && /\.c?js$/.test(url))
    .map(({ url }) => readFileSync(new URL(url), 'utf8'))
    .join('\n');
}

const defines = (code) => (name) => new RegExp(`\\b${name} = class\\b`).test(code);
const UNUSED = ['SteelPlant', 'IronMine', 'AmmoniaSynloop', 'PvArray', 'Battery'];

test("under a test runner the build uses the test's own Error and Float64Array", async () => {
  const { InputError } = await import('../dist/core.js');
  const { PemSimulator } = await import('../dist/converters.js');
  expect(new InputError('bad')).toBeInstanceOf(Error);
  const { hydrogen } = new PemSimulator().run(new Float64Array(8760), { count: 1, rating: 1 });
  expect(hydrogen).toBeInstanceOf(Float64Array);
});

test('a study loads no technology and no heavy library that it does not use', () => {
  const code = loadedCode((env) =>
    expect(runCli(['run', 'examples/wind-hydrogen/study.yaml', '--out', tempFolder()], { env }).status).toBe(
      0,
    ),
  );
  expect(['PemElectrolyzer', 'WindFarm'].filter(defines(code))).toHaveLength(2);
  expect(UNUSED.filter(defines(code))).toEqual([]);
  expect(['Highs_run', 'class Ajv', 'SheetJS'].filter((mark) => code.includes(mark))).toEqual([]);
});

test('the root import loads no technology', () => {
  const code = loadedCode((env) => runProgram(`import 'plantwright';`, [], env));
  expect(['Problem', 'WindFarm', ...UNUSED].filter(defines(code))).toEqual(['Problem']);
});

test('every exported class has the name that it is exported by, or that of another export', () => {
  const names = entries.map(([subpath]) => subpath.replace('.', 'plantwright'));
  const program = `
    const modules = await Promise.all(${JSON.stringify(names)}.map((name) => import(name)));
    const classes = modules.flatMap(Object.entries).filter(([, value]) => /^class\\b/.test(String(value?.prototype?.constructor)));
    const names = new Set(classes.map(([name]) => name));
    console.log(classes.length > 100, JSON.stringify(classes.map(([, { name }]) => name).filter((name) => !names.has(name))));`;
  expect(runProgram(program)).toBe('true []');
});

test('an entry installs the Node host, unless the browser condition holds or the user has chosen one', () => {
  const show = `console.log(host().files.info('package.json')?.kind);`;
  const core = `import { host } from 'plantwright/core'; ${show}`;
  expect(runProgram(core)).toBe('file');
  expect(runProgram(core, ['--conditions=browser'])).toBe('undefined');
  const chosen = `import { host, MemoryHost, setHost } from 'plantwright';
    setHost(new MemoryHost()); await import('plantwright/finance'); ${show}`;
  expect(runProgram(chosen)).toBe('undefined');
});

test("source maps lead to the TypeScript, and no file holds the builder's folder", () => {
  const program = `import { convertUnits } from 'plantwright'; convertUnits(1, 'kg', 'kW');`;
  expect(runProgram(program, ['--enable-source-maps'])).toMatch(/packages.core.src.units.conversion\.ts:\d+/);
  const files = readdirSync(join(ROOT, 'dist'), { recursive: true }).filter((file) =>
    /\.(c?js|map)$/.test(file),
  );
  const leaks = files.filter((file) =>
    readFileSync(join(ROOT, 'dist', file), 'utf8').includes(join(ROOT, 'packages')),
  );
  expect(leaks).toEqual([]);
});

test("an error in a program's compute names its file and line", () => {
  const folder = tempFolder({
    'program.mjs': `import { Component, Problem } from '${new URL('../dist/index.js', import.meta.url)}';
      class Boiler extends Component { compute() {
        throw new RangeError('too hot');
      } }
      const problem = new Problem();
      problem.model.addSubsystem('boiler', new Boiler());
      await problem.setup();
      try { problem.runModel(); } catch (error) { console.log(error.message); }`,
  });
  const file = join(folder, 'program.mjs');
  const { stdout } = spawnSync(process.execPath, [file], { encoding: 'utf8' });
  expect(stdout.trim()).toBe(`boiler: too hot (${file}:3)`);
});

test("an error in a study's own model names its file and line", () => {
  const folder = tempFolder();
  cpSync(join(ROOT, 'examples/custom-technology'), join(folder, 'my (new) study'), { recursive: true });
  const model = join(folder, 'my (new) study/liquefier.ts');
  const lines = readFileSync(model, 'utf8').split('\n');
  const index = lines.findIndex((line) => line.includes('compute()'));
  writeFileSync(model, lines.with(index, `${lines[index]} throw new Error('too warm');`).join('\n'));
  const run = runCli(['run', join(folder, 'my (new) study/study.yaml'), '--out', join(folder, 'out')]);
  expect(run.stderr).toContain(`too warm (${model}:${index + 1})`);
});

test('a run whose model never finishes its setup fails, and says so', () => {
  const folder = tempFolder();
  cpSync(join(ROOT, 'examples'), folder, { recursive: true });
  const model = join(folder, 'custom-technology/liquefier.ts');
  const stalled = 'setup() { return new Promise(() => {}); }\n  compute(';
  writeFileSync(model, readFileSync(model, 'utf8').replace('compute(', stalled));
  const run = runCli(['run', join(folder, 'custom-technology/study.yaml'), '--out', join(folder, 'out')]);
  expect(run.stderr).toContain('waits for something that never comes');
  expect(run.status).toBe(1);
});
