import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT, runCli, tempFolder } from './support/harness.js';

const CACHE = `runtime-${process.version}-${process.platform}-${process.arch}.cache`;

function copyOfBuild() {
  const folder = tempFolder({ 'package.json': { type: 'module' } });
  cpSync(join(ROOT, 'dist'), folder, { recursive: true });
  return folder;
}

/** Whether a build starts from its code cache, and the hours that it counts in a year. */
function start(folder) {
  const program = `
    const { usesCodeCache, loadEntry } = require('./loader.cjs');
    console.log(usesCodeCache, new (loadEntry('converters').TimeGrid)().hours);`;
  const run = spawnSync(process.execPath, ['--input-type=commonjs', '-e', program], {
    cwd: folder,
    encoding: 'utf8',
    // V8's flags are part of what a cache must match.
    env: { ...process.env, NODE_OPTIONS: undefined },
  });
  return run.stdout.trim() + run.stderr;
}

test('a build starts from its code cache, also after it was moved', () => {
  expect(start(copyOfBuild())).toBe('true 8760');
});

test('a build runs when its code cache is missing or cut short', () => {
  const folder = copyOfBuild();
  writeFileSync(join(folder, CACHE), readFileSync(join(folder, CACHE)).subarray(0, -1000));
  expect(start(folder)).toBe('false 8760');
  rmSync(join(folder, CACHE));
  expect(start(folder)).toBe('false 8760');
});

test('a patch that keeps the length of the bundle is not hidden by the code cache', () => {
  const folder = copyOfBuild();
  const bundle = join(folder, 'runtime.cjs');
  writeFileSync(bundle, readFileSync(bundle, 'utf8').replaceAll('8760', '8784'));
  expect(start(folder)).toBe('false 8784');
});

test("under a test runner the build uses the test's own Error and Float64Array", async () => {
  const { InputError } = await import('../dist/core.js');
  const { PemSimulator } = await import('../dist/converters.js');
  expect(new InputError('bad')).toBeInstanceOf(Error);
  const { hydrogen } = new PemSimulator().run(new Float64Array(8760), { count: 1, rating: 1 });
  expect(hydrogen).toBeInstanceOf(Float64Array);
});

test('the code of a technology that a study does not use never runs', () => {
  const coverage = tempFolder();
  const env = { ...process.env, NODE_V8_COVERAGE: coverage };
  expect(runCli(['run', 'examples/wind-hydrogen/study.yaml', '--out', tempFolder()], { env }).status).toBe(0);
  const { functions } = readdirSync(coverage)
    .flatMap((file) => JSON.parse(readFileSync(join(coverage, file), 'utf8')).result)
    .find(({ url }) => url.endsWith('runtime.cjs'));
  const source = readFileSync(join(ROOT, 'dist/runtime.cjs'), 'utf8').replace('module.exports = ', '');
  const isDefined = (name) => {
    const at = source.search(new RegExp(`\\b${name}\\s*=\\s*class\\b`));
    expect(at).toBeGreaterThan(0);
    return functions.every(
      ({ ranges: [whole] }) => whole.count > 0 || at < whole.startOffset || at >= whole.endOffset,
    );
  };
  expect(['PemElectrolyzer', 'WindFarm'].filter(isDefined)).toHaveLength(2);
  expect(['SteelPlant', 'IronMine', 'AmmoniaSynloop', 'PvArray', 'Battery'].filter(isDefined)).toEqual([]);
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
