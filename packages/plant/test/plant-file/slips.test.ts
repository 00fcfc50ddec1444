import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from '../../../../test/support/harness.js';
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
  ['degradation is 0.005%', { ...pv, degradation: '0.005%' }],
  ['opex_share is 0.02%', { ...pv, opex: '0.02%/year' }],
  ['capex_credit is 0.3%', { ...pv, credits: [{ share_of_capex: '0.3%' }] }],
  ['its 0.2 kWh lasts under a minute at 50 kW', { ...battery, energy: '200 Wh' }],
  ['idle_fuel_use is 8', { ...diesel, idle_fuel_use: '8 L/h/kW' }],
  ['life is 20 h', { ...diesel, life: '20 h' }],
  ['co2 is 400', { ...diesel, co2: '400 kg/kWh' }],
])('%s is implausible', async (message, asset) => {
  expect(await messages({ asset })).toEqual([expect.stringMatching(`^implausible: .*'asset', ${message}`)]);
});

const tariff = (energy, demand) => ({
  grid: { type: 'grid', tariff: { energy: [{ price: energy }], demand: demand.map((price) => ({ price })) } },
});

test.each([
  ['opex_power is 0.01 USD/kW/year', { battery: { ...battery, opex: '10 USD/MW/year' } }],
  ['opex_energy is 0.006 USD/kWh', { battery: { ...battery, opex: '6 USD/MWh/year' } }],
  ['highest demand price is 0.015 USD/kW', tariff('0.1 USD/kWh', ['15 USD/MW'])],
  ['price is 12 USD/kWh', tariff('12 USD/kWh', [])],
  ['discount_rate is 0.08%. If you mean 8%', {}, { discount_rate: '0.08%' }],
  ['inflation is 25%, far above', {}, { discount_rate: '8%', inflation: '25%' }],
  ['tax_rate is 0.21%', {}, { tax_rate: '0.21%' }],
])('%s is implausible', async (message, assets, rates = {}) => {
  const found = await messages(assets, { finance: { ...finance, ...rates } });
  expect(found).toEqual([expect.stringMatching(`^implausible: .*${message}`)]);
});

test("a hydrogen plant's slips are implausible", async () => {
  const found = await messages({
    offtake: { type: 'load', commodity: 'hydrogen', demand: '10 kg/h' },
    stack: { type: 'electrolyzer', size: '1 MW', capex: '1500 USD/kW', stack_cost: '0.15%' },
    tank: { type: 'store', commodity: 'hydrogen', capacity: '1 t', capex: '500 USD/t' },
  });
  expect(found).toEqual(
    ['capex.* is 0.5 USD/kg', 'stack_cost is 0.15%'].map((text) => expect.stringMatching(text)),
  );
});

test('usual upkeep, a small rider and a low real rate raise nothing', async () => {
  const assets = {
    ...tariff('0.1 USD/kWh', ['15 USD/kW', '0.05 USD/kW']),
    battery: { ...battery, opex: ['10 USD/kW/year', '6 USD/kWh/year'] },
  };
  expect(await messages(assets, { finance: { ...finance, discount_rate: '0.5%' } })).toEqual([]);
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

  test.each([
    [1, [expect.stringMatching(/^clock-mismatch: The timezone of 1 is ahead of UTC.*longitude -25.7,/)]],
    [-1, []],
  ])('moved to the Azores, on a timezone of %i', async (timezone, expected) => {
    // Sunshine comes five hours sooner there, so the stamps that were UTC's are those of UTC+5.
    const [names, place, ...rows] = readFileSync(solar, 'utf8').split('\n');
    const moved = { Longitude: -25.7, 'Time Zone': 5 };
    const cells = place.split(',').map((cell, i) => moved[names.split(',')[i]] ?? cell);
    const file = join(tempFolder({ 'sun.csv': [names, cells, ...rows].join('\n') }), 'sun.csv');
    expect(await messages(assets, { site: { timezone, solar: file } })).toEqual(expected);
  });

  describe('with no timezone', () => {
    const stamped = (zone) => {
      const stamp = (hour) => new Date(Date.UTC(2023, 0, 1, hour)).toISOString().slice(0, 16) + zone;
      const rows = Array.from({ length: 8760 }, (_, hour) => `${stamp(hour)},${values[hour % 24]}`);
      const file = join(tempFolder({ 'load.csv': ['time,load [kW]', ...rows].join('\n') }), 'load.csv');
      return { ...assets, load: { ...load, demand: { file } } };
    };
    const mismatch = [expect.stringMatching(/^clock-mismatch/)];

    test("a load that is stamped in UTC is on the weather's clock", async () => {
      expect(await messages(stamped('Z'), { site: { solar } })).toEqual([]);
      expect(await messages(stamped(''), { site: { solar } })).toEqual(mismatch);
    });

    test.each([
      { energy: [{ price: '0.3 USD/kWh', hours: '16-21' }, { price: '0.1 USD/kWh' }] },
      { energy: [{ price: '0.1 USD/kWh' }], demand: [{ price: '15 USD/kW', hours: '16-21' }] },
    ])("but a tariff's hours are local: %j", async (written) => {
      const billed = { ...stamped('Z'), grid: { type: 'grid', tariff: written } };
      expect(await messages(billed, { site: { solar } })).toEqual(mismatch);
    });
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
