import { expect, test } from '@jest/globals';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { plotMetricDistribution, ResiliencyResults } from 'plantwright/resiliency';
import { tempFolder } from '../../../test/support/harness.js';
import { cumulativeShares } from '../../report/src/plots/metric-distribution.js';

const common = {
  max_unserved_MW: 1,
  objective_value: 9,
  solver_status: 'optimal',
  solve_time_s: 0.1,
  truncated: false,
  error_message: '',
};
const failure = {
  solver_status: 'error',
  objective_value: NaN,
  truncated: true,
  error_message: '=bad, "very"',
};
const results = new ResiliencyResults(
  [
    { ...common, hour: 4, EUE: 30, USE_hours: 5 },
    { ...common, hour: 1, EUE: 1e-12, USE_hours: 0 },
    { ...common, hour: 2, EUE: 10, USE_hours: 1 },
    { ...common, hour: 3, EUE: 0, USE_hours: 0 },
    { ...common, hour: 5, EUE: NaN, USE_hours: NaN, ...failure },
  ],
  { n_hours: 5, note: 'NaN' },
);

test('metrics leave out errors and noise, and interpolate quantiles', () => {
  const close = (value) => expect.closeTo(value, 9);
  expect(results.metrics()).toEqual({
    LOLP: 0.5,
    LOLE: 1.5,
    mean_EUE: close(10),
    max_EUE: 30,
    EUE_p50: close(5),
    EUE_p95: close(27),
    EUE_p99: close(29.4),
    EUE_expected: close(10),
    USE_hours_expected: 1.5,
    n_hours_evaluated: 4,
    n_errors: 1,
  });
  expect([results.eueTotal(), results.eue({ p: 0.75 }), results.lolp(), results.lole()]).toEqual([
    close(40),
    close(15),
    0.5,
    1.5,
  ]);
  expect(results.metrics({ level: 'per_hour' }).hour).toEqual([1, 2, 3, 4, 5]);
  expect(new ResiliencyResults([]).lolp()).toBeNaN();
  expect(() => results.eue({ p: 1 })).toThrow('above 0 and below 1');
  expect(() => results.metrics({ level: 'daily' })).toThrow("must be 'aggregate' or 'per_hour'");
});

test('what is saved loads again, and a later format is refused', async () => {
  const folder = await results.save(tempFolder());
  expect(await ResiliencyResults.load(folder)).toEqual(results);
  expect(readFileSync(join(folder, 'per_hour.csv'), 'utf8')).toContain(
    '\n5,,,1,,error,0.1,true,"\'=bad, ""very"""\n',
  );
  writeFileSync(
    join(folder, 'summary.json'),
    '{"version": "1", "aggregate_metrics": {"LOLP": NaN}, "metadata": {"n_hours": 2}}',
  );
  expect((await ResiliencyResults.load(folder)).metadata).toEqual({ n_hours: 2 });
  writeFileSync(join(folder, 'per_hour.parquet'), 'cut short');
  await expect(ResiliencyResults.load(folder)).rejects.toThrow('cannot be read as Parquet');
  writeFileSync(join(folder, 'summary.json'), '{"version": "2"}');
  await expect(ResiliencyResults.load(folder)).rejects.toThrow("reads only '1'");
  await expect(ResiliencyResults.load(tempFolder())).rejects.toThrow(
    'has no per_hour.parquet and no summary.json',
  );
});

test('the cumulative distribution steps once at each distinct value', async () => {
  expect(cumulativeShares(Float64Array.of(0, 0, 3, 8))).toEqual([
    [0, 0],
    [0, 0.5],
    [3, 0.75],
    [8, 1],
  ]);
  await expect(plotMetricDistribution(results, { kind: 'cdf' })).rejects.toThrow("Did you mean 'ecdf'");
  await expect(plotMetricDistribution(results, { metric: 'truncated' })).rejects.toThrow('no metric');
});
