import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { DoeDriver, fullFactorial, MemoryRecorder, RedisExecutor, ThreadExecutor } from 'plantwright/core';
import { buildSellar } from '../examples/sellar/sellar.js';
import { ROOT, runCli, runStudy, tempFolder } from './support/harness.js';
import { freePort, PASSWORD, startRedis, startWorker, withRedis } from './support/redis.js';
import { casesIn, rowsIn, startCli, sweepConfig, until, wellStudy } from './support/sweep-study.js';

async function sellarCases(executor) {
  const problem = buildSellar();
  await problem.setup();
  const recorder = new MemoryRecorder();
  const source = {
    module: pathToFileURL(join(ROOT, 'examples/sellar/sellar.ts')).href,
    export: 'buildSellar',
  };
  problem.driver = new DoeDriver({ generator: fullFactorial(4), recorders: [recorder], source, executor });
  await problem.runDriver();
  return JSON.stringify(recorder.cases);
}

test('a model composed in code gives the same cases on threads', async () => {
  expect(await sellarCases(new ThreadExecutor({ workers: 2 }))).toBe(await sellarCases(undefined));
});

test('a Redis that cannot be reached is an error that does not show the password', async () => {
  const port = await freePort();
  const study = wellStudy(sweepConfig({ generator: 'fullfact' }));
  for (const command of [['worker'], ['run', study, '--out', tempFolder()]]) {
    const { status, stderr } = runCli([...command, '--redis', `redis://:${PASSWORD}@127.0.0.1:${port}`]);
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: `error: Cannot reach Redis at 127.0.0.1:${port}: connect ECONNREFUSED 127.0.0.1:${port}\n`,
    });
  }
  for (const url of [`http://:${PASSWORD}@127.0.0.1:${port}`, `redis://me:1/${PASSWORD}@127.0.0.1:${port}`])
    expect(() => new RedisExecutor({ url })).toThrow(/^The Redis URL must have the form (?!.*hunter2)/);
});

withRedis('with redis-server', () => {
  let port, url, redis, workers;

  beforeAll(async () => {
    port = await freePort();
    redis = await startRedis(port);
    ({ url } = redis);
    workers = await Promise.all([1, 2].map(() => startWorker(url)));
  });

  test('a wrong password is an error that does not show it', () => {
    const { status, stderr } = runCli(['worker', '--redis', url.replace('secret', 'guess')]);
    expect({ status, shown: stderr.includes('hunter2') }).toEqual({ status: 1, shown: false });
    expect(stderr).toContain('WRONGPASS');
  });

  test('a model composed in code gives the same cases', async () => {
    expect(await sellarCases(new RedisExecutor({ url }))).toBe(await sellarCases(undefined));
  });

  test('the weather of swept sites travels through the queue', async () => {
    const name = '35.2018863_-101.945027_2012_goes_aggregated_v4_60min_utc_tz.csv';
    const weather = readFileSync(join(ROOT, 'examples/weather', name), 'utf8');
    const folder = tempFolder({
      [`weather/${name}`]: weather,
      [`weather/${name.replace('35.2018863', '36')}`]: weather.replace(',35.21,', ',36,'),
      'sweep/study.yaml': readFileSync(join(ROOT, 'examples/sweep/study.yaml'), 'utf8'),
    });
    const resource = 'plant_config.sites.site.resources.solar_resource.resource_parameters';
    const run = [
      join(folder, 'sweep/study.yaml'),
      ...['--config', `${resource}.use_fixed_resource_location=false`],
      ...[
        '--config',
        'driver_config.design_variables={site: {latitude: {flag: true, values: [35.2018863, 36]}}}',
      ],
    ];
    const out = tempFolder();
    expect(await startCli(['run', ...run, '--out', out, '--redis', url]).exited).toBe(0);
    const costs = rowsIn(out).map((row) => Number(row.split(',')[2]));
    expect(new Set(costs.filter((cost) => cost > 0)).size).toBe(2);
    expect(casesIn(out)).toBe(casesIn(runStudy(...run).out));
  });

  test('outages give the same rows', async () => {
    const example = join(ROOT, 'examples/outage-study');
    const study = {
      snapshot_dir: join(example, 'snapshot'),
      inputs_dir: join(example, 'inputs'),
      outage_spec: { duration_hours: 24, recovery_hours: 12, outaged_assets: { imports: 'all' } },
      hours: [1, 500, 4000, 8700],
    };
    const file = join(tempFolder({ 'study.yaml': study }), 'study.yaml');
    const outcomes = async (...flags) => {
      const out = tempFolder();
      expect(await startCli(['resiliency', file, '--out', out, ...flags]).exited).toBe(0);
      const [names, ...rows] = readFileSync(join(out, 'per_hour.csv'), 'utf8')
        .trim()
        .split('\n')
        .map((line) => line.split(','));
      return rows.map((row) => row.filter((_, i) => !names[i].includes('time')));
    };
    const remote = await outcomes('--redis', url);
    expect(remote).toHaveLength(4);
    expect(remote).toEqual(await outcomes());
  });

  test('nothing is lost or repeated when a worker is killed and Redis restarts empty', async () => {
    const study = wellStudy(
      sweepConfig({ generator: 'latinhypercube', num_samples: 400 }, { lower: -5, upper: 100 }),
    );
    const expected = casesIn(runStudy(study).out);
    const out = tempFolder();
    const run = startCli(['run', study, '--out', out, '--redis', url, '--set', 'well.pause=10']);
    await until(() => rowsIn(out).length >= 30);
    workers[0].child.kill('SIGKILL');
    await until(() => rowsIn(out).length >= 220);
    redis.child.kill('SIGKILL');
    await redis.exited;
    expect(rowsIn(out).length).toBeLessThan(400);
    await startRedis(port);
    expect({ status: await run.exited, shown: run.output.includes(PASSWORD) }).toEqual({
      status: 0,
      shown: false,
    });
    expect(casesIn(out)).toBe(expected);

    workers[1].child.kill('SIGTERM');
    expect(await workers[1].exited).toBe(0);
  });
});
