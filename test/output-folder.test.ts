import {
  appendFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT, runCli, tempFolder } from './support/harness.js';
import { rowsIn, startCli, sweepConfig, until, wellStudy } from './support/sweep-study.js';

const STORED = join(ROOT, 'test/formats/v1');
const OUTAGES = join(STORED, 'outage/study.yaml');
const LOCK = '.plantwright.lock';
const PLAIN = ['results.json', 'timeseries.csv'];

const filesIn = (out) =>
  readdirSync(out, { recursive: true })
    .filter((name) => !name.startsWith('.') && statSync(join(out, name)).isFile())
    .sort();
const run = (study, out, ...flags) => runCli(['run', study, '--out', out, '--no-report', ...flags]);
const slowSweep = () => wellStudy(sweepConfig({ generator: 'uniform', num_samples: 30 }));
const slowly = (study, out) => ['run', study, '--out', out, '--workers', '1', '--set', 'well.pause=30'];

test("every command refuses a live run's folder, and takes over a dead run's", async () => {
  const [study, out] = [slowSweep(), tempFolder()];
  const first = startCli(slowly(study, out));
  await until(() => rowsIn(out).length >= 2);
  first.child.kill('SIGSTOP');
  for (const command of [
    [...slowly(study, out), '--resume'],
    ['resiliency', OUTAGES, '--out', out],
  ])
    expect(runCli(command)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`Another run (process ${first.child.pid} on `),
    });
  first.child.kill('SIGKILL');
  await first.exited;
  const rows = rowsIn(out).length;
  expect(run(wellStudy({}), out).stderr).toContain('was moved to cases-unfinished.csv');
  expect(filesIn(out)).toEqual(['cases-unfinished.csv', ...PLAIN]);
  expect(readFileSync(join(out, 'cases-unfinished.csv'), 'utf8').split('\n')).toHaveLength(rows + 2);
  expect(existsSync(join(out, LOCK))).toBe(false);
});

test("another machine's lock holds until it has not been renewed for two minutes", () => {
  const out = tempFolder({ [LOCK]: { format_version: 1, pid: 7, host: 'elsewhere' } });
  expect(run(wellStudy({}), out).stderr).toContain('Another run (process 7 on elsewhere)');
  const before = new Date(Date.now() - 125_000);
  utimesSync(join(out, LOCK), before, before);
  expect(run(wellStudy({}), out).status).toBe(0);
});

test('a run that has lost its lock writes no results', async () => {
  const out = tempFolder();
  const first = startCli(slowly(slowSweep(), out));
  await until(() => rowsIn(out).length >= 1);
  rmSync(join(out, LOCK));
  expect(await first.exited).toBe(2);
  expect(first.output).toContain('lost its lock');
  expect(filesIn(out)).toEqual(['cases.csv', 'sweep.json']);
});

test("a run removes earlier results, also in a copied folder, but not the user's files or changes", () => {
  const [first, out] = [tempFolder({ 'notes.txt': 'mine', 'summary.json': '{"mine": true}' }), tempFolder()];
  const recorded = ['--config', 'driver_config.recorder={flag: true, file: kept.csv}'];
  expect(runCli(['run', join(STORED, 'plant/study.yaml'), '--out', first, ...recorded]).status).toBe(0);
  expect(filesIn(first)).toEqual(expect.arrayContaining(['cases.csv', 'report.html', 'sweep.json']));
  cpSync(first, out, { recursive: true });
  appendFileSync(join(out, 'cases.csv'), 'my remark\n');
  expect(run('missing.yaml', out).status).toBe(2);
  expect(filesIn(out)).toEqual(filesIn(first));
  expect(run(wellStudy({}), out).stderr).toContain('cases.csv is from an earlier run. It was changed');
  expect(filesIn(out)).toEqual(['cases.csv', 'kept.csv', 'notes.txt', ...PLAIN, 'summary.json'].sort());
  expect(existsSync(join(out, 'finance_subgroup_power'))).toBe(false);
});

test('the results of release 0.1.0 are known without a list', () => {
  const out = tempFolder({ 'report.html': '<p>mine</p>', 'finance_subgroup_power/mine.csv': 'a,b' });
  cpSync(join(STORED, 'plant/finished'), out, { recursive: true });
  expect(runCli(['resiliency', OUTAGES, '--out', out, '--no-report']).status).toBe(0);
  const mine = [join('finance_subgroup_power', 'mine.csv'), 'report.html'];
  const outages = [...filesIn(join(STORED, 'outage/finished')), 'per_hour.parquet', 'summary.json'];
  expect(filesIn(out)).toEqual([...mine, ...outages].sort());

  const other = tempFolder();
  cpSync(join(STORED, 'outage/finished'), other, { recursive: true });
  for (const name of ['per_hour.parquet', 'summary.json']) cpSync(join(STORED, name), join(other, name));
  expect(run(wellStudy({}), other).status).toBe(0);
  expect(filesIn(other)).toEqual(PLAIN);
});

test('earlier results that a study reads are kept', () => {
  const out = tempFolder({ 'resiliency/design.json': readFileSync(join(STORED, 'design.json')) });
  const study = {
    designed_system: join(out, 'resiliency/design.json'),
    outage_spec: { duration_hours: 2, recovery_hours: 2, outaged_assets: { imports: 'all' } },
    hours: [1],
  };
  const file = join(tempFolder({ 'study.yaml': study }), 'study.yaml');
  expect(runCli(['resiliency', file, '--out', out, '--no-report']).stderr).toContain(
    'This study reads resiliency/design.json',
  );
  expect(existsSync(study.designed_system)).toBe(true);
});

test('a run that fails on its input leaves no folder', () => {
  const parent = tempFolder();
  expect(run('missing.yaml', join(parent, 'a/b')).status).toBe(2);
  expect(readdirSync(parent)).toEqual([]);
});

// Only Windows refuses such a rename, so the refusal is put into the process as it starts.
test.each([
  [3, 0, 'Results are in'],
  [Infinity, 1, 'results.json cannot be written (EPERM). If another program'],
])('a file that is held open for %d renames gives exit code %d', (refusals, status, message) => {
  const folder = tempFolder({
    'held.cjs': `const fs = require('node:fs'), rename = fs.renameSync;
      let left = ${refusals};
      fs.renameSync = (from, to) => {
        if (to.endsWith('results.json') && left-- > 0) throw Object.assign(new Error('held'), { code: 'EPERM', syscall: 'rename' });
        rename(from, to);
      };`,
  });
  const out = tempFolder();
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(join(folder, 'held.cjs'))}` };
  expect(runCli(['run', wellStudy({}), '--out', out, '--no-report'], { env })).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
  expect(filesIn(out)).toEqual(status ? ['timeseries.csv'] : PLAIN);
});
