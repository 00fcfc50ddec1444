import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { ROOT, runCli, tempFolder } from './support/harness.js';
import { OLD_PLOT } from './support/stored-files.js';

const EXAMPLE = join(ROOT, 'examples/outage-study');
const read = (...path) => readFileSync(join(...path), 'utf8');
const rowsOf = (out) =>
  read(out, 'per_hour.csv')
    .trim()
    .split('\n')
    .map((line) => line.split(',').toSpliced(6, 1));

/** The example's system with its battery's charges given, since a baseline solve would take most of the time. */
function studyWith(changes) {
  const outage_spec = { duration_hours: 48, recovery_hours: 24, outaged_assets: { imports: 'all' } };
  const study = {
    snapshot_dir: join(EXAMPLE, 'snapshot'),
    inputs_dir: join(EXAMPLE, 'inputs'),
    baseline_soc: 'charges.csv',
    outage_spec,
    ...changes,
  };
  const charges = Array.from({ length: 3000 }, (_, i) => `${i + 1},${9 + 8 * Math.sin(i / 4)}\n`);
  const folder = tempFolder({ 'study.yaml': study, 'charges.csv': `Hour,Battery\n${charges.join('')}` });
  return { file: join(folder, 'study.yaml'), out: join(folder, 'out') };
}

test('the example prints what its page shows, and draws its plots', () => {
  const out = tempFolder();
  const { status, stdout, stderr } = runCli([
    'resiliency',
    join(EXAMPLE, 'study.yaml'),
    '--out',
    out,
    '--plots',
    '--workers',
    '1',
  ]);
  expect([status, stderr]).toEqual([0, `Results are in ${out}\n`]);
  expect(read(EXAMPLE, 'README.md')).toContain(stdout);
  expect(JSON.parse(read(out, 'summary.json'))).toMatchObject({
    version: '1',
    aggregate_metrics: { n_hours_evaluated: 8760, n_errors: 0 },
  });
  const plots = readdirSync(out).filter((name) => name.endsWith('.svg'));
  expect(plots).toHaveLength(6);
  for (const name of plots) expect(read(out, name)).toMatch(/^<svg xmlns="[^]*<(rect|path) [^]*<\/svg>\n$/);
  expect(read(out, 'outage_dispatch.svg')).toContain(`starts at hour ${/from hour (\d+)/.exec(stdout)[1]}`);
}, 60_000);

test('one worker and two give the same digits', () => {
  const { file, out } = studyWith({ n_hours: 340 });
  const [one, two] = ['1', '2'].map((workers) => {
    expect(runCli(['resiliency', file, '--out', out, '--workers', workers]).status).toBe(0);
    return rowsOf(out);
  });
  expect(one).toHaveLength(341);
  expect(two).toEqual(one);
}, 60_000);

test('Ctrl-C keeps finished hours, and --resume completes them', async () => {
  const { file, out } = studyWith({ n_hours: 3000 });
  const args = ['resiliency', file, '--out', out, '--workers', '1'];
  const child = spawn(process.execPath, [join(ROOT, 'bin/plantwright.js'), ...args]);
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  const checkpoint = join(out, 'checkpoint.jsonl');
  while (child.exitCode === null && !(existsSync(checkpoint) && read(checkpoint).includes('"hour":168')))
    await setTimeout(5);
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([1, null]);
  expect(stderr).toMatch(/Interrupted\. \d+ of 3000 start hours are kept/);
  const [first] = JSON.parse(read(checkpoint).split('\n')[1]);
  expect(runCli([...args, '--resume']).status).toBe(0);
  expect(read(out, 'per_hour.csv').split('\n')[1]).toContain(`,${first.solve_time_s},`);
  expect([rowsOf(out).length, existsSync(checkpoint)]).toEqual([3001, false]);
}, 60_000);

test("failed hours are named first, and an earlier run's plots do not stay", () => {
  const outage_spec = { duration_hours: 1, recovery_hours: 0, outaged_assets: { imports: 'all' } };
  const { file, out } = studyWith({ n_hours: 3, outage_spec, inputs_dir: 'inputs' });
  const inputs = join(dirname(file), 'inputs');
  cpSync(join(EXAMPLE, 'inputs'), inputs, { recursive: true });
  const hydro = Array.from({ length: 8760 }, (_, i) => `${i + 1},${i === 1 ? 999 : 0}\n`);
  writeFileSync(join(inputs, 'lahy_hourly_2030.csv'), `Hour,Hydro\n${hydro.join('')}`);
  mkdirSync(out);
  writeFileSync(join(out, 'eue_hist.svg'), OLD_PLOT);
  expect(runCli(['resiliency', file, '--out', out])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^INCOMPLETE: the outage failed to solve at hour 2\./),
  });
  expect(existsSync(join(out, 'eue_hist.svg'))).toBe(false);
});

test('a bad study exits with 2, and names the line', () => {
  const { file, out } = studyWith({ slack_penality: 5 });
  expect(runCli(['resiliency', file, '--out', out])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/study\.yaml:\d+: slack_penality.*'slack_penalty'/),
  });
});
