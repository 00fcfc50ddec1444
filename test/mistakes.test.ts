import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT, runCli, runStudy, tempFolder } from './support/harness.js';

const PLANT = 'examples/custom-technology/study.yaml';
const OUTAGE = 'examples/outage-study/study.yaml';

function refusal(args) {
  const { status, stderr } = runCli(args);
  expect(status).toBe(2);
  return stderr;
}

test.each([
  [['run', OUTAGE], "is an outage study. Run it with 'plantwright resiliency'."],
  [['resiliency', PLANT], "is a plant study. Run it with 'plantwright run'."],
  [
    ['run', 'examples/sweep'],
    `is a folder. Name the study's file, such as ${join('examples/sweep/study.yaml')}`,
  ],
  [['check', OUTAGE, '--config', 'year=2031'], '--config is for plant studies'],
  [['run', PLANT, '--out', 'README.md/out'], 'README.md is not a folder'],
  [['resiliency', OUTAGE, '--out', 'README.md'], 'README.md is not a folder'],
  [['models', 'battery'], /Models that mention it: .*PySAMBatteryPerformanceModel/],
])('%j says what to do instead', (args, message) => {
  expect(refusal(args)).toMatch(message);
});

// Windows has no such modes.
const testWithModes = process.getuid ? test : test.skip;
testWithModes('a read-only --out is refused', () => {
  const folder = tempFolder();
  chmodSync(folder, 0o555);
  // The superuser may write anywhere, so in CI the command becomes another user. That one may be unable to
  // read the project, so a first command loads the code.
  const script = `import { main } from './dist/cli.js';
    await main(['run', 'missing.yaml', '--out', 'README.md']);
    if (process.getuid() === 0) process.setuid(65534);
    process.exitCode = await main(${JSON.stringify(['run', PLANT, '--out', join(folder, 'out')])});`;
  const options = { cwd: ROOT, encoding: 'utf8' };
  // oxlint-disable-next-line no-standalone-expect -- testWithModes is a test
  expect(spawnSync(process.execPath, ['--input-type=module', '-e', script], options)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${folder} is read-only`),
  });
});

test('a million turbines are refused, with the limit', () => {
  const study = ['examples/wind-battery/study.yaml', '--out', tempFolder()];
  expect(refusal(['run', ...study, '--set', 'wind.num_turbines=1e6'])).toContain(
    'num_turbines is 1000000, but the limit is 10,000',
  );
});

test.each([
  ['check', '  outaged_assets:\n    wind:\n      - turbine\n      - turbin', 9],
  ['resiliency', '  outaged_assets:\n    wind: all\n    turbin: all', 8],
  ['resiliency', '  outaged_assets: { wind: all }\n  derating_factors:\n    wind: { turbin: 0.5 }', 8],
  ['check', '  outaged_assets: {}\n  fuel_limits:\n    turbin: { tank: 5 }', 8],
  ['check', '  outaged_assets: { wind: [turbine] }\nmin_soc_per_tech:\n  turbine: 0.1', 8],
  ['check', '  outaged_assets: {}\nfailures:\n  assets:\n    wind:\n      turbin: {}', 10],
])('%s gives the line of an unknown name in %j', (command, rest, line) => {
  const [snapshot, inputs] = ['snapshot', 'inputs'].map((name) => join(ROOT, 'examples/outage-study', name));
  const text = `snapshot_dir: ${snapshot}\ninputs_dir: ${inputs}\noutage_spec:\n  duration_hours: 2\n  recovery_hours: 0\n${rest}\n`;
  const folder = tempFolder({ 's.yaml': text });
  const out = command === 'check' ? [] : ['--out', join(folder, 'out')];
  expect(refusal([command, join(folder, 's.yaml'), ...out])).toMatch(
    new RegExp(`s.yaml:${line}: .* has no 'turbin`),
  );
  expect(existsSync(join(folder, 'out'))).toBe(false);
});

test("a slip in a user's compute is reported with its line", () => {
  const performance_model = { model: 'mine', model_class_name: 'Mine', model_location: 'mine.ts' };
  const folder = tempFolder({
    'mine.ts': `import { PerformanceModel } from 'plantwright/converters';
      export class Mine extends PerformanceModel {
        product(): object { return { commodity: 'electricity', rateUnits: 'kW' }; }
        compute(): void { this.outptu.value.fill(1); }
      }`,
    's.yaml': { plant_config: {}, technology_config: { technologies: { mine: { performance_model } } } },
  });
  const { status, stderr } = runCli(['run', 's.yaml'], { cwd: folder });
  expect(status).toBe(1);
  expect(stderr).toContain(`${join(folder, 'mine.ts')}:4)`);
});

test('a store that nothing feeds gives a warning', () => {
  const study = 'examples/wind-battery/study.yaml';
  expect(runStudy(study, '--no-report').stderr).not.toContain('warning');
  const unwired = ['--config', 'plant_config.technology_interconnections=[]'];
  const { status, stderr } = runCli(['run', study, '--out', tempFolder(), ...unwired]);
  expect(stderr).toContain('the store is never charged');
  // It ends as it began, so it has nothing to sell.
  expect(stderr).toContain('No electricity is delivered');
  expect(status).not.toBe(0);
});
