// Models that crash, hang and quit, on this machine. test/queue-faults.test.ts has them on Redis workers.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { faultyStudy } from './support/faulty-study.js';
import { ROOT, runCli, tempFolder } from './support/harness.js';
import { casesIn, sweepConfig, wellStudy } from './support/sweep-study.js';

test('process.exit(0) in the main thread is a failure, and leaves the folder free', async () => {
  const study = faultyStudy({ 3: 'process.exit(0);' });
  expect(await study.run(['--workers', '1'])).toEqual({
    status: 1,
    output: expect.stringContaining('a model called process.exit(0), so the run did not finish'),
  });
  expect(['results.json', '.plantwright.lock'].filter((name) => existsSync(join(study.out, name)))).toEqual(
    [],
  );
});

test('on threads, cases that quit, hang or throw fail by number, and --resume runs only those again', async () => {
  const study = faultyStudy({
    2: 'process.exit(0);',
    3: 'block();',
    5: 'throw new Error("the licence server is busy");',
  });
  const { status, output } = await study.run(['--workers', '2', '--case-timeout', '3', '--attempts', '2']);
  expect(output).toContain('Case 2 failed. It was given up after 2 attempts: its thread exited with code 0');
  expect(output).toContain('Case 3 failed. It was given up: it ran for longer than the limit of 3 s');
  expect([status, study.flows()]).toEqual([0, [10, null, null, 40, null, 60, 70, 80]]);
  const tries = () => [2, 3, 4, 5].map((head) => study.triesOf(head).length);
  expect(tries()).toEqual([2, 1, 1, 1]);

  study.mend();
  expect((await study.run(['--resume'])).status).toBe(0);
  expect(tries()).toEqual([3, 2, 1, 2]);
  const whole = faultyStudy({});
  await whole.run();
  expect(casesIn(study.out)).toBe(casesIn(whole.out));
});

test('a crash within a batch costs only its own case', async () => {
  const study = faultyStudy({ 150: 'process.exit(3);' }, 300);
  await study.run(['--workers', '1', '--attempts', '1']);
  expect(study.flows()).toEqual(Array.from({ length: 300 }, (_, i) => (i === 149 ? null : 10 * (i + 1))));
});

test('a TypeError on a thread stops the run, and is not tried again', async () => {
  const study = faultyStudy({ 3: 'this.missing.value = 1;' });
  expect(await study.run(['--workers', '2'])).toEqual({
    status: 1,
    output: expect.stringContaining('Cannot set properties of undefined'),
  });
  expect([study.flows(), study.triesOf(3).length]).toEqual([[10, 20], 1]);
});

test('outages that run out of time are recorded as failed, and --resume solves them', () => {
  const out = tempFolder();
  const example = join(ROOT, 'examples/outage-study');
  const study = {
    snapshot_dir: join(example, 'snapshot'),
    inputs_dir: join(example, 'inputs'),
    n_hours: 336,
    outage_spec: { duration_hours: 96, recovery_hours: 48, outaged_assets: { imports: 'all' } },
    hours: Array.from({ length: 168 }, (_, i) => i + 1),
  };
  const file = join(tempFolder({ 'study.yaml': study }), 'study.yaml');
  const command = ['resiliency', file, '--out', out, '--no-report'];
  expect(runCli([...command, '--case-timeout', '0.001'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('longer than the limit of 0.001 s'),
  });
  expect(runCli([...command, '--resume']).status).toBe(0);
  expect(readFileSync(join(out, 'per_hour.csv'), 'utf8').match(/,optimal,/g)).toHaveLength(168);
  expect(existsSync(join(out, 'checkpoint.jsonl'))).toBe(false);
});

test('a changed JSON import cannot be resumed, and outdates the cache', async () => {
  const study = faultyStudy({});
  const model = join(study.folder, 'well.js');
  const cached =
    "enable_caching: field.boolean('', { default: true }), cache_dir: field.text('', { default: 'cache' })";
  writeFileSync(model, readFileSync(model, 'utf8').replace("'A well', {}", `'A well', { ${cached} }`));
  await study.run();
  await study.run();
  expect(study.triesOf(2)).toHaveLength(1);
  writeFileSync(join(study.folder, 'gain.json'), '{"gain": 7}');
  expect(await study.run(['--resume'])).toEqual({
    status: 2,
    output: expect.stringContaining('the file gain.json changed'),
  });
  await study.run();
  expect(study.flows()).toEqual([7, 14, 21, 28, 35, 42, 49, 56]);
});

test('check names each file of code before it runs, and --no-code runs none', () => {
  const files = { 'parts/root.ts': 'console.error("RAN"); export const root = Math.sqrt;' };
  const study = wellStudy(sweepConfig({ generator: 'fullfact' }), files);
  expect(runCli(['check', study]).stderr).toMatch(
    /^Loading the study's code: .*well\.ts\nLoading .*root\.ts\nRAN\n/,
  );
  for (const command of [['check'], ['run', '--out', tempFolder()]]) {
    const { status, stderr } = runCli([...command, study, '--no-code']);
    expect([status, stderr.includes('RAN')]).toEqual([2, false]);
    expect(stderr).toMatch(/tech\.yaml:3: 'well\.ts' is code, which --no-code refuses/);
  }
  expect(runCli(['check', 'examples/outage-study/study.yaml', '--no-code']).status).toBe(0);
  expect(runCli(['check', '--help']).stdout).toMatch(/runs any code/);
});

test.each([
  [['run', 'URL'], 2],
  [['run', 'a.yaml', '--reddis=URL'], 2],
  [['worker', '--workers', 'URL'], 2],
  [['worker', '--redis', 'URL%'], 2],
])('%j does not echo the password', (args, status) => {
  // No connection is made: each command is refused first.
  const typed = args.map((arg) => arg.replace('URL', 'redis://:hunter2@127.0.0.1:1'));
  const result = runCli(typed, { cwd: tempFolder() });
  expect([result.status, result.stderr.startsWith('error:'), result.stderr.includes('hunter2')]).toEqual([
    status,
    true,
    false,
  ]);
});
