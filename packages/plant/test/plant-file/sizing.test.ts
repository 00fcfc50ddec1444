// Each expected value is worked by hand, over ten years with no discounting unless a test says otherwise.
import { describe, expect, test } from '@jest/globals';
import { sum } from 'plantwright/core';
import { buildFile, DAYLIGHT, IDEAL, runFile } from './run-file.js';

const load = { type: 'load', demand: '10 kW' };
const grid = { type: 'grid', buy_price: '0.1 USD/kWh' };
const sun = { type: 'pv', size: 'optimize', profile: DAYLIGHT, capex: '1000 USD/kW', degradation: '0%' };
const battery = {
  type: 'battery',
  power: 'optimize',
  energy: 'optimize',
  capex: ['50 USD/kW', '100 USD/kWh'],
  ...IDEAL,
};
const pick = (values, ...names) => names.map((name) => values[name]);
const near = (value) => expect.closeTo(value, 1);
const COST = ['plant.annual_cost', 'plant.annual_cost_bound'];

describe('an island', () => {
  test('stores its night, and its marginal prices pay for the plant', async () => {
    const { values, ids } = await runFile({ load, sun, battery });
    expect(pick(values, 'sun.size', 'battery.power', 'battery.energy', ...COST)).toEqual(
      [20, 10, 120, 3250, 3250].map(near),
    );
    expect(sum(values['plant.electricity_marginal_price']) * 10).toEqual(near(3250));
    expect(ids).toEqual([]);
  });

  test('is sized for its weakest year', async () => {
    const { values, ids } = await runFile({ load, sun: { ...sun, degradation: '2%/year' }, battery });
    const size = 20 / 0.98 ** 9;
    expect(pick(values, 'sun.size', ...COST)).toEqual([size, 1250 + 100 * size, 1250 + 100 * size].map(near));
    expect(ids).toEqual([]);
  });

  test('is sized for the year before its battery is replaced, which is not the one in which all is weakest', async () => {
    // PV is weakest in year 10, and the battery in year 7.
    const assets = {
      load,
      sun: { ...sun, degradation: '5%/year' },
      battery: { ...battery, degradation: '2%/year', life: '7 years' },
    };
    const { values, ids } = await runFile(assets);
    expect(pick(values, 'sun.size', 'battery.energy')).toEqual([20 / 0.95 ** 9, 120 / 0.98 ** 6].map(near));
    expect(ids).toEqual([]);
  });

  test('says which load cannot be met, when, and which key binds', async () => {
    await expect(runFile({ load, sun, battery: { ...battery, energy: { max: '90 kWh' } } })).rejects.toThrow(
      /'load' cannot be met: it is short by at least 1[01],\d+ kWh a year, in .* h, from 1 Jan at .* bind: battery\.energy\.max\./,
    );
  });

  test('gives the best sizes so far when it is interrupted', async () => {
    const { plant } = await buildFile({ load, sun, battery });
    const stop = new AbortController();
    const { outputs, appraisal, checks } = await plant.run({
      signal: stop.signal,
      onSizing: () => stop.abort(),
    });
    expect(appraisal.notes[0]).toMatch(/stopped early/);
    expect(outputs['plant.annual_cost'].value).toBeGreaterThan(3250.01);
    expect(outputs['plant.annual_cost_bound']?.value ?? 0).toBeLessThanOrEqual(3250);
    expect(checks).toEqual([]);
  });
});

describe('beside a grid', () => {
  test('a size at its max is pointed out, and a changed price moves the sizes', async () => {
    const { plant } = await buildFile({ load, sun: { ...sun, size: { max: '6 kW' } }, grid });
    expect((await plant.run()).appraisal.notes).toContain(
      'sun.size is at its max. One more kW would save 338 USD/year.',
    );
    plant.setVal('sun.capex', 5000);
    plant.problem.runModel();
    expect(plant.problem.getVal('sun.size')).toBe(0);
  });

  test.each([
    ['30000 USD', 10, 4380 + 1000 + 3000],
    ['35000 USD', 0, 8760],
  ])('a fixed sum of %s is paid only for what is built', async (lump, size, cost) => {
    const { values } = await runFile({ load, sun: { ...sun, capex: ['1000 USD/kW', lump] }, grid });
    expect(pick(values, 'sun.size', ...COST)).toEqual([size, cost, cost].map(near));
  });

  test('the bound meets the full cost with tax, debt, inflation, credits that end, replacements and a fixed charge', async () => {
    const credits = [{ rate: '20 USD/MWh', years: 4 }, { share_of_capex: '30%' }];
    const tariff = { energy: [{ price: '0.1 USD/kWh' }], fixed: '50 USD/month' };
    const debt = { share: '50%', rate: '5%' };
    const finance = { life: '10 years', discount_rate: '8%', inflation: '2%', tax_rate: '25%', debt };
    const old = { ...sun, size: '3 kW', opex: '10 USD/kW/year' };
    const { values } = await runFile(
      { load, old, sun: { ...sun, credits, life: '7 years' }, grid: { type: 'grid', tariff } },
      { finance },
    );
    expect(values['sun.size']).toEqual(near(7));
    expect(values['plant.annual_cost_gap']).toBeLessThan(1e-5);
  });

  test('a plant that earns more the larger it is names the keys that would limit it', async () => {
    await expect(runFile({ load, sun, grid: { ...grid, sell_price: '0.1 USD/kWh' } })).rejects.toThrow(
      /sun\.size\.max, grid\.export_limit/,
    );
  });

  test('where the view simplifies a model, its bound is not called the annual cost’s', async () => {
    const genset = {
      type: 'generator',
      size: 'optimize',
      capex: '100 USD/kW',
      variable_cost: '0.05 USD/kWh',
      life: '20000 h',
    };
    const { values, appraisal } = await runFile({ load, genset, grid });
    expect(pick(values, 'genset.size', 'plant.annual_cost_bound')).toEqual([near(10), undefined]);
    expect(values['plant.linear_cost_bound'] / values['plant.annual_cost']).toBeCloseTo(1, 1);
    expect(appraisal.notes[0]).toMatch(/simplifies the wear of 'genset'.* no bound is proven/);
  });
});

test.each([
  [{ sun: { ...sun, existing: true } }, {}, /sun\.size is to be chosen, but the asset is existing/],
  [{ sun }, { sizing: { gap: '80%' } }, /sizing\.gap/],
  [{ sun }, { sizing: { time_limit: '5 kW' } }, /sizing\.time_limit/],
  [{}, { sizing: { gap: '1%' } }, /sizing has no effect unless a size is left to optimize/],
])('a mistake is refused: %#', async (assets, rest, message) => {
  await expect(buildFile({ load, grid, ...assets }, rest)).rejects.toThrow(message);
});
