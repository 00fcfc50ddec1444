import { expect, test } from '@jest/globals';
import { sum } from 'plantwright/core';
import { runFile } from './run-file.js';

const YEARS = 16;
const profile = Array.from(
  { length: 8760 },
  (_, t) => Math.max(0, Math.sin((Math.PI * ((t % 24) - 6)) / 12)) * (0.7 + 0.25 * Math.sin(t / 53)),
);

function plant(sun, store, ageing) {
  return {
    load: { type: 'load', demand: '10 kW' },
    pv: { type: 'pv', size: `${55 * sun} kW`, profile, opex: '4000 USD/year', degradation: `${ageing}%` },
    battery: {
      type: 'battery',
      power: '30 kW',
      energy: `${190 * store} kWh`,
      opex: '3000 USD/year',
      degradation: `${3 * ageing}%`,
      life: '9 years',
    },
    genset: { type: 'generator', size: '10 kW', variable_cost: '0.4 USD/kWh' },
  };
}

test('a few simulated years come within 0.3% of running each year as a plant of its own', async () => {
  const { values, appraisal } = await runFile(plant(1, 1, 1), {
    finance: { life: `${YEARS} years`, discount_rate: '0%' },
  });
  const costs = [];
  for (let year = 0; year < YEARS; year++)
    costs.push((await runFile(plant(0.99 ** year, 0.97 ** (year % 9), 0))).values['plant.annual_cost']);
  expect(Math.max(...costs) / costs[0]).toBeGreaterThan(1.2);
  expect(Math.abs(values['plant.annual_cost'] / (sum(costs) / YEARS) - 1)).toBeLessThan(0.003);
  expect(/Years ([\d, ]+) were/.exec(appraisal.notes.join())[1].split(',').length).toBeLessThan(YEARS * 0.7);
});
