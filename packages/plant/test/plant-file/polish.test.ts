// The chosen sizes against brute force on the full models, or against a hand formula.
import { expect, test } from '@jest/globals';
import { buildFile, DAYLIGHT, IDEAL, runFile } from './run-file.js';

const EVENING = Array.from(
  { length: 24 },
  (_, hour) => `${hour >= 18 && hour < 22 ? 20 : 4 + (hour % 3)} kW`,
);
const load = { type: 'load', demand: EVENING };
const grid = { type: 'grid', buy_price: '0.1 USD/kWh' };
const sun = { type: 'pv', size: 'optimize', profile: DAYLIGHT, capex: '1000 USD/kW', degradation: '0%' };
const genset = {
  type: 'generator',
  size: 'optimize',
  fuel: 'diesel',
  fuel_price: '1 USD/L',
  capex: '600 USD/kW',
};
const range = (from, step, count) => Array.from({ length: count }, (_, i) => from + i * step);

/** The least annual cost of the plant with its sizes written in, over every pair of values that serves the load. */
async function bruteForce(assets, rest, [first, firsts], [second, seconds]) {
  const { plant } = await buildFile(assets, rest);
  const costs = firsts.flatMap((a) =>
    seconds.map((b) => {
      plant.setVal(first, a);
      plant.setVal(second, b);
      plant.problem.runModel();
      const isServed = plant.problem.getArray('load.unmet').every((unmet) => unmet < 1e-6);
      return isServed ? plant.problem.getScalar('plant.annual_cost') : Infinity;
    }),
  );
  return Math.min(...costs);
}

test('under rules, a battery that pays only by trading on prices is not bought', async () => {
  const tariff = { energy: [{ price: '0.4 USD/kWh', hours: '18-22' }, { price: '0.1 USD/kWh' }] };
  const battery = { type: 'battery', power: 'optimize', energy: 'optimize', capex: '200 USD/kWh', ...IDEAL };
  const { values } = await runFile({ load, battery, grid: { type: 'grid', tariff } }, { dispatch: 'rules' });
  expect(values['battery.energy']).toBe(0);
  // The 20 other hours take 101 kWh.
  expect(values['plant.annual_cost']).toBeCloseTo(365 * (80 * 0.4 + 101 * 0.1), 1);
});

test('under rules, an island is no dearer than the best of a grid of designs, and serves its load', async () => {
  const battery = { type: 'battery', power: '30 kW', energy: 'optimize', capex: '1500 USD/kWh', ...IDEAL };
  const [array, rest] = [{ ...sun, size: '22 kW' }, { dispatch: 'rules' }];
  const { values, ids } = await runFile({ load, sun: array, battery, genset }, rest);
  const written = {
    load,
    sun: array,
    battery: { ...battery, energy: '1 kWh' },
    genset: { ...genset, size: '1 kW' },
  };
  const least = await bruteForce(
    written,
    rest,
    ['battery.energy', range(0, 20, 9)],
    ['genset.size', range(0, 3, 9)],
  );
  expect(values['plant.annual_cost']).toBeLessThan(1.002 * least);
  expect(values['plant.annual_cost_bound']).toBeLessThan(least);
  expect(Math.max(...values['load.unmet'])).toBeLessThan(0.1);
  expect(ids).toEqual([]);
}, 60_000);

test('two generators that idle are no dearer than the best of a grid of designs', async () => {
  const { values } = await runFile({ load, small: genset, large: { ...genset, capex: '500 USD/kW' } });
  const written = {
    load,
    small: { ...genset, size: '1 kW' },
    large: { ...genset, capex: '500 USD/kW', size: '1 kW' },
  };
  const least = await bruteForce(
    written,
    {},
    ['small.size', range(0, 2, 5)],
    ['large.size', range(12, 2, 5)],
  );
  expect(values['plant.annual_cost']).toBeLessThan(1.002 * least);
}, 60_000);

test('PV that ages fast has its best size, and a bound that the mean year cannot give', async () => {
  const ageing = { ...sun, degradation: '5%/year' };
  const { values } = await runFile({ load: { type: 'load', demand: '10 kW' }, sun: ageing, grid });
  // Each kW that is bought by day costs 438 USD/year, and the nights cost 4,380.
  const costAt = (size) =>
    range(0, 1, 10).reduce(
      (total, age) => total + 43.8 * Math.max(0, 10 - size * 0.95 ** age),
      4380 + 100 * size,
    );
  const least = Math.min(...range(10, 0.001, 7000).map(costAt));
  // The search sees an annual cost whose years are interpolated to 0.2%.
  expect(costAt(values['sun.size'])).toBeLessThan(1.002 * least);
  expect(values['plant.annual_cost_bound']).toBeLessThanOrEqual(least);
  // In the mean year 12.46 kW serve every day, for 5,626 USD/year. That is 4% below the least cost.
  expect(values['plant.annual_cost_bound']).toBeGreaterThan(0.995 * least);
});
