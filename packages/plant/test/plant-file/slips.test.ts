import { describe, expect, test } from '@jest/globals';
import { DAYLIGHT, runFile } from './run-file.js';

const load = { type: 'load', demand: '100 kW' };
const grid = { type: 'grid', buy_price: '0.1 USD/kWh' };
const pv = { type: 'pv', size: '100 kW', profile: 0.2, capex: '1500 USD/kW', degradation: '0%' };
const diesel = { type: 'generator', size: '120 kW', fuel: 'diesel', fuel_price: '1.2 USD/L' };
const battery = {
  type: 'battery',
  power: '50 kW',
  energy: '200 kWh',
  capex: '250 USD/kWh',
  degradation: '0%',
};
const finance = { life: '2 years', discount_rate: '0%' };

async function messages(assets, rest = {}) {
  const { checks } = await runFile({ load, grid, ...assets }, { finance, ...rest });
  return checks.map(({ id, message }) => `${id}: ${message}`);
}

test.each([
  ['size is 100 MW, but the loads peak at 100 kW', { ...pv, size: '100 MW' }],
  ['energy is 200 MWh', { ...battery, energy: '200 MWh' }],
  ['capex is 1,500 USD for all its 100 kW', { ...pv, capex: '1500 USD' }],
  ['degradation is 50%', { ...pv, degradation: 0.5 }],
  ['charge_efficiency is 0.95%', { ...battery, charge_efficiency: '0.95%' }],
  ['idle_fuel_use is 8', { ...diesel, idle_fuel_use: '8 L/h/kW' }],
  ['life is 20 h', { ...diesel, life: '20 h' }],
  ['co2 is 400', { ...diesel, co2: '400 kg/kWh' }],
])('%s is implausible', async (message, asset) => {
  expect(await messages({ asset })).toEqual([expect.stringMatching(`^implausible: .*'asset', ${message}`)]);
});

test('a large plant that sells, and a whole price as one sum, raise nothing', async () => {
  const market = { ...grid, sell_price: '0.04 USD/kWh' };
  expect(await messages({ grid: market, pv: { ...pv, size: '100 MW', capex: '1e8 USD' } })).toEqual([]);
});

describe('weather from Texas, and a load with an evening peak', () => {
  const solar = 'examples/weather/35.2018863_-101.945027_2012_goes_aggregated_v4_60min_utc_tz.csv';
  const values = Array.from({ length: 24 }, (_, hour) => (hour >= 18 ? 70 : 30));
  const assets = { load: { ...load, demand: { values, units: 'kW' } }, pv: { ...pv, profile: undefined } };

  test.each([
    [6, [expect.stringMatching(/^clock-mismatch: .*timezone of 6 /)]],
    [-6, []],
  ])('on a timezone of %i', async (timezone, expected) => {
    expect(await messages(assets, { site: { timezone, solar } })).toEqual(expected);
  });
});

test('a levelized cost after tax says so, and how to compare it with a price', async () => {
  const { values, appraisal } = await runFile({ load, grid }, { finance: { ...finance, tax_rate: '25%' } });
  expect(values['plant.LCOE'] / (1 - 0.25)).toBeCloseTo(0.1, 9);
  expect(appraisal.notes).toContainEqual(expect.stringContaining('divide it by 1 - tax_rate'));
});

test('a must_run that rules cannot keep is told, with its hours', async () => {
  const maker = {
    type: 'electrolyzer',
    size: '100 kW',
    consumption: '50 kWh/kg',
    must_run: '50%',
    capex: '1000 USD/kW',
  };
  const buyer = { type: 'grid', commodity: 'hydrogen', sell_price: '5 USD/kg' };
  const { checks } = await runFile(
    { pv: { ...pv, profile: DAYLIGHT }, maker, buyer },
    { finance, dispatch: 'rules' },
  );
  expect(checks.map(({ message }) => message)).toEqual([
    expect.stringContaining("'maker' is below its must_run for 4,380 h"),
  ]);
});

test('a load that is scaled up is the measure of a size', async () => {
  expect(await messages({ load: { ...load, demand: '0.5 kW', scale: 200 }, pv })).toEqual([]);
});
