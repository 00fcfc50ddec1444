import { expect, test } from '@jest/globals';
import { buildFile, DAYLIGHT, IDEAL, runFile } from './run-file.js';

// Each of the 24 hours has its own load, from 100 to 330 kW. An outage lasts one hour, so a plant that may lose
// load in k of them needs the (k + 1)th greatest load: 310 kW for two, which is a limit of 10%.
const shop = {
  type: 'load',
  demand: Array.from({ length: 24 }, (_, hour) => `${100 + 10 * ((7 * hour) % 24)} kW`),
};
const grid = { type: 'grid', buy_price: '0.1 USD/kWh' };
const genset = { type: 'generator', size: 'optimize', capex: '500 USD/kW', variable_cost: '0.3 USD/kWh' };
const battery = {
  type: 'battery',
  power: 'optimize',
  energy: 'optimize',
  capex: ['100 USD/kW', '200 USD/kWh'],
  ...IDEAL,
};
const limit = (max_lolp, more) => ({ outages: { storm: { duration: '1 h', max_lolp, ...more } } });
const BILL = 215 * 8760 * 0.1;

test('a generator is sized for the critical share of all but the allowed starts', async () => {
  const { values } = await runFile({ shop, grid, genset }, limit('10%', { critical_load: '50%' }));
  const least = BILL + (155 * 500) / 10;
  expect(values['genset.size']).toBeGreaterThanOrEqual(155 - 1e-3);
  expect(values['plant.annual_cost'] / least).toBeCloseTo(1, 3);
  expect(values['plant.annual_cost_bound']).toBeLessThanOrEqual(least);
  expect(values['plant.annual_cost_gap']).toBeLessThan(1.1e-4);
  expect(values['resiliency.LOLP']).toBeCloseTo(2 / 24, 12);
});

test('a battery that is held in reserve is chosen over a dearer generator, in whole units', async () => {
  const held = { ...battery, energy: { step: '40 kWh' }, reserve: '100%' };
  const { values } = await runFile({ shop, grid, genset, battery: held }, limit('10%'));
  // 320 kWh and 310 kW cost 95,000 USD. With 280 kWh and 280 kW, and 30 kW of generator, it is 99,000.
  expect(values['battery.energy']).toBe(320);
  expect(values['plant.annual_cost'] / (BILL + 9500)).toBeCloseTo(1, 3);
  expect(values['plant.annual_cost_bound']).toBeLessThanOrEqual(BILL + 9500);
  expect(values['resiliency.LOLP']).toBeLessThanOrEqual(0.1);
});

test('the frontier has the generator that each limit needs, and none with no limit', async () => {
  const { plant } = await buildFile(
    { shop, grid, genset: { ...genset, size: { step: '10 kW' } } },
    limit('10%'),
  );
  const { outputs, resiliency } = await plant.run({ frontier: true });
  expect(resiliency.frontier.points.map(({ limit, design }) => [limit, ...design.values])).toEqual([
    [0, 330],
    [0.01, 330],
    [0.05, 320],
    [0.1, 310],
    [0.2, 290],
    [1, 0],
  ]);
  expect(outputs['genset.size'].value).toBe(310);
}, 120_000);

test.each([
  [{ max: '300 kW' }, '10%', 'No sizes were found that meet outages.storm.max_lolp of 10%.'],
  ['400 kW', '10%', 'outages.storm.max_lolp has no effect unless a size is left to optimize.'],
  ['optimize', '120%', 'outages.storm.max_lolp'],
])('a size of %j under a limit of %s is refused', async (size, share, message) => {
  await expect(runFile({ shop, grid, genset: { ...genset, size } }, limit(share))).rejects.toThrow(message);
});

test('a grid that is there only by day cannot cover a generator at night', async () => {
  const import_limit = { values: DAYLIGHT.map((on) => 300 * on), units: 'kW' };
  const { values } = await runFile(
    {
      load: { type: 'load', demand: '100 kW' },
      grid: { ...grid, import_limit },
      genset: { ...genset, size: '100 kW' },
    },
    { outages: { trip: { duration: '1 h', out: ['genset'] } } },
  );
  expect(values['resiliency.LOLP']).toBeCloseTo(0.5, 9);
});
