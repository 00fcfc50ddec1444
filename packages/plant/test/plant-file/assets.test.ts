// Each expected value is worked by hand.
import { describe, expect, test } from '@jest/globals';
import { PerformanceModel } from 'plantwright/converters';
import { field, maxOf } from 'plantwright/core';
import { buildFile, DAYLIGHT, IDEAL, runFile } from './run-file.js';

const load = { type: 'load', demand: '10 kW' };
const grid = { type: 'grid', buy_price: '0.1 USD/kWh' };
const sun = { type: 'pv', size: '20 kW', profile: DAYLIGHT, capex: '1000 USD/kW', degradation: '0%' };
const evening = { values: Array.from({ length: 24 }, (_, hour) => (hour === 18 ? 30 : 10)), units: 'kW' };

describe('a battery', () => {
  const battery = { type: 'battery', power: '15 kW', energy: '40 kWh', capex: '100 USD/kWh', ...IDEAL };
  const charged = { ...grid, demand_charge: '10 USD/kW/month' };

  test.each(['least_cost', 'rolling'])(
    'cuts the peak that is charged for, under %s dispatch',
    async (dispatch) => {
      const { values, ids } = await runFile(
        { load: { ...load, demand: evening }, battery, grid: charged },
        { dispatch },
      );
      expect(values['grid.bill'] / (365 * 26 + 120 * 15)).toBeCloseTo(1, 4);
      expect(values['baseline.annual_cost']).toBeCloseTo(365 * 26 + 120 * 30, 6);
      expect(ids).toEqual([]);
    },
  );

  test('does not see that charge under rules, and the results say which dispatch ran', async () => {
    const { values, appraisal } = await runFile(
      { load: { ...load, demand: evening }, battery, grid: charged },
      { dispatch: 'rules' },
    );
    expect(values['grid.bill']).toBeCloseTo(365 * 26 + 120 * 30, 6);
    expect(appraisal.dispatch).toMatch(/rules .* no foresight/);
  });

  test('ages, and is as new after each replacement', async () => {
    const ageing = { ...battery, degradation: '10%/year', life: '5 years' };
    const { appraisal } = await runFile({ load, sun, battery: ageing, grid });
    const line = (asset, category) =>
      appraisal.cashFlow.lines.find((one) => one.asset === asset && one.category === category).amounts;
    const bills = Array.from({ length: 10 }, (_, year) => -36.5 * (120 - 40 * 0.9 ** (year % 5)));
    expect(line('grid', 'bill').slice(1)).toEqual(bills.map((bill) => expect.closeTo(bill, 1)));
    expect(line('battery', 'replacement').map(Math.abs)).toEqual([0, 0, 0, 0, 0, 4000, 0, 0, 0, 0, 0]);
  });

  test('does not burn energy to earn a credit on it', async () => {
    const earning = { ...sun, size: '100 kW', credits: [{ rate: '30 USD/MWh' }] };
    const lossy = { ...battery, power: '50 kW', energy: '200 kWh', charge_efficiency: '80%' };
    const { values } = await runFile({ load, sun: earning, battery: lossy });
    expect(values['sun.annual_output']).toBeCloseTo(365 * (120 + 120 / 0.8), 3);
  });
});

describe('a generator', () => {
  const genset = {
    type: 'generator',
    size: '100 kW',
    fuel: 'diesel',
    fuel_use: '0.25 L/kWh',
    idle_fuel_use: '0.08 L/h/kW',
    min_load: '30%',
    fuel_price: '1 USD/L',
  };

  test.each(['least_cost', 'rules'])(
    'spills what its least load makes beyond the demand, under %s',
    async (dispatch) => {
      const { values } = await runFile({ load, genset }, { dispatch });
      expect(values['genset.fuel_used']).toBeCloseTo(8760 * (7.5 + 8), 3);
      expect(values['plant.CO2'] / values['genset.fuel_used']).toBeCloseTo(10.21 / 3.785, 2);
    },
  );

  test('runs at full load into a battery, and rests between', async () => {
    const battery = { type: 'battery', power: '100 kW', energy: '200 kWh', capex: '100 USD/kWh', ...IDEAL };
    const { values } = await runFile({ load, genset, battery });
    expect(values['genset.fuel_used'] / (87_600 * 0.33)).toBeLessThan(1.03);
    expect(values['genset.starts']).toBeGreaterThan(300);
  });

  test('is replaced when its hours are used up', async () => {
    const worn = { ...genset, capex: '500 USD/kW', life: '35040 h' };
    const { appraisal } = await runFile({ load, genset: worn });
    const total = (name) => appraisal.cashFlow.lines.find(({ category }) => category === name).annual * 10;
    expect([total('replacement'), total('salvage')]).toEqual([
      expect.closeTo(-100_000),
      expect.closeTo(25_000),
    ]);
  });

  test.each([
    ['gas', '10000 Btu/kWh', '0.5 USD/therm', 87_600 * 0.05],
    ['gas', '10 scf/kWh', '5 USD/Mcf', 87_600 * 0.05],
    ['diesel', '0.1 gal/kWh', '4 USD/gal', 87_600 * 0.4],
    ['propane', '0.3 kg/kWh', '1 USD/kg', 87_600 * 0.3],
    ['hydrogen', '0.06 kg/kWh', '5 USD/kg', 87_600 * 0.3],
  ])('buys %s in its own units', async (fuel, use, price, cost) => {
    const { values } = await runFile({
      load,
      genset: { type: 'generator', size: '10 kW', fuel, fuel_use: use, fuel_price: price },
    });
    expect(values['plant.annual_cost']).toBeCloseTo(cost, 3);
  });

  test('keeps to its share of the load', async () => {
    const cheap = { type: 'generator', size: '10 kW', variable_cost: '0.05 USD/kWh', max_share: '40%' };
    const { values, ids } = await runFile({ load, cheap, grid });
    expect(values['plant.annual_cost'] / (87_600 * (0.4 * 0.05 + 0.6 * 0.1))).toBeCloseTo(1, 4);
    expect(ids).toEqual([]);
  });
});

describe('hydrogen', () => {
  const offtake = { type: 'load', commodity: 'hydrogen', demand: '24 kg/day' };
  const tank = { type: 'store', commodity: 'hydrogen', capacity: '30 kg', capex: '500 USD/kg' };
  const electrolyzer = {
    type: 'electrolyzer',
    size: '120 kW',
    consumption: '50 kWh/kg',
    capex: '1000 USD/kW',
  };
  const big = { ...sun, size: '120 kW' };

  test('is made by day for the night, and earns its credit for its years', async () => {
    const paid = {
      ...electrolyzer,
      variable_cost: '10 USD/MWh',
      credits: [{ rate: '3 USD/kg', years: 4 }, { share_of_capex: '25%' }],
    };
    const { values, ids } = await runFile({ offtake, sun: big, electrolyzer: paid, tank });
    expect(values['plant.LCOH']).toBeCloseTo((120_000 + 90_000 + 15_000) / 87_600 + 0.5 - 1.2, 6);
    expect(ids).toEqual([]);
  });

  test('from the PEM model takes less than its rated energy at part load, and wears its stacks', async () => {
    const pem = { type: 'electrolyzer', size: '120 kW', capex: '1000 USD/kW', stack_life: '40000 h' };
    const { values, appraisal } = await runFile({ offtake, electrolyzer: pem, grid });
    expect(values['electrolyzer.mean_consumption']).toBeGreaterThan(45);
    expect(values['electrolyzer.mean_consumption']).toBeLessThan(51);
    expect(values['grid.annual_bought']).toBeCloseTo(8760 * values['electrolyzer.mean_consumption'], 2);
    expect(
      Math.min(...appraisal.cashFlow.lines.find(({ category }) => category === 'replacement').amounts),
    ).toBeCloseTo(-18_000);
  });

  test('with no price comes from the plant, and serves a generator by night', async () => {
    const cell = {
      type: 'generator',
      size: '10 kW',
      fuel: 'hydrogen',
      fuel_use: '0.06 kg/kWh',
      min_load: '0%',
      capex: '1000 USD/kW',
    };
    const { values } = await runFile({
      load,
      sun: big,
      electrolyzer: { ...electrolyzer, variable_cost: '1 USD/MWh' },
      tank,
      cell,
    });
    expect(values['electrolyzer.annual_output']).toBeCloseTo(365 * 120 * 0.06, 2);
    expect(values['plant.renewable_share']).toBe(1);
  });
});

describe('a grid', () => {
  const tariff = { energy: [{ price: '0.1 USD/kWh' }], net_metering: true };

  test('exports nothing without a sell price', async () => {
    const { values } = await runFile({ load, sun, grid });
    expect([values['grid.bill'], values['plant.curtailment']]).toEqual([
      expect.closeTo(4380),
      expect.closeTo(0.5),
    ]);
  });

  test('under net metering pays nothing for a surplus at the end of the year', async () => {
    const bill = async (size) =>
      (await runFile({ load, sun: { ...sun, size }, grid: { type: 'grid', tariff } })).values['grid.bill'];
    expect(await bill('15 kW')).toBeCloseTo(365 * 6, 4);
    expect(await bill('40 kW')).toBeCloseTo(0, 1);
  });

  test('that pays more for exports than it asks is billed exactly, and never does both at once', async () => {
    const { values, appraisal } = await runFile({ load, sun, grid: { ...grid, sell_price: '0.15 USD/kWh' } });
    expect(values['grid.bill']).toBeCloseTo(365 * (12 - 18), 4);
    expect(appraisal.notes.join()).toMatch(/valued them at the buy price/);
  });

  test('takes the step of the finest series', async () => {
    const values = Array.from({ length: 35_040 }, (_, step) => (step % 96 === 50 ? 50 : 10));
    const run = await runFile({
      load: { ...load, demand: { values, units: 'kW' } },
      grid: { ...grid, demand_charge: '1 USD/kW' },
    });
    expect([run.plant.time.stepSeconds, run.values['grid.bill']]).toEqual([
      900,
      expect.closeTo(365 * 25 + 600),
    ]);
  });
});

test('a load that is left short raises a check, in the first year or as the plant ages', async () => {
  const steady = { ...sun, size: '10 kW', profile: 1 };
  expect((await runFile({ load, sun })).ids).toEqual(['unmet-demand']);
  expect((await runFile({ load, sun: steady })).ids).toEqual([]);
  const { checks } = await runFile({ load, sun: { ...steady, degradation: '1%/year' } });
  expect(checks[0].message).toMatch(/without 8.65% of its electricity in year 10/);
});

test('an allowance for unmet load is used where that saves most', async () => {
  const dear = { ...grid, buy_price: { values: DAYLIGHT.map((day) => 0.1 + day), units: 'USD/kWh' } };
  const { values, ids } = await runFile({ load: { ...load, max_unmet: '10%' }, grid: dear });
  expect([values['grid.bill'], ids]).toEqual([expect.closeTo(87_600 * (0.05 + 0.4 * 1.1)), []]);
});

test('the baseline is what exists, whose capital is spent', async () => {
  const old = {
    type: 'generator',
    existing: true,
    size: '10 kW',
    variable_cost: '0.3 USD/kWh',
    capex: '500 USD/kW',
  };
  const { values } = await runFile({ load, sun, old });
  expect(values['baseline.annual_cost']).toBeCloseTo(26_280);
  expect([values['plant.NPV'], values['plant.payback']]).toEqual([
    expect.closeTo(111_400),
    expect.closeTo(20_000 / 13_140),
  ]);
  expect((await runFile({ load, sun, old: { ...old, size: '5 kW' } })).values).not.toHaveProperty([
    'plant.NPV',
  ]);
});

test('every quantity can be set in any units, and gives what the file would', async () => {
  const { plant } = await buildFile({ load, sun, grid });
  await plant.run();
  for (const [name, value, units] of [
    ['sun.size', 0.005, 'MW'],
    ['grid.buy_price', 200, 'USD/MWh'],
    ['sun.capex', 2, 'USD/W'],
  ])
    plant.setVal(name, value, { units });
  expect((await plant.run()).outputs['plant.annual_cost'].value).toBeCloseTo(1000 + 365 * 180 * 0.2);
  plant.setVal('sun.size', -1);
  await expect(plant.run()).rejects.toThrow(/sun.size is set to -1 kW, but must be at least 0/);
});

test("a user's own class is a type", async () => {
  const schema = field.object('A steady stream', { power: field.number('Its output', { units: 'kW' }) });
  class Stream extends PerformanceModel {
    static schema = schema;
    power = this.addParameter('power');
    product() {
      return { commodity: 'electricity', rateUnits: 'kW' };
    }
    declareAssets() {
      return [{ kind: 'source', bus: 'electricity', size: this.power, output: this.output }];
    }
    compute() {
      this.output.value.fill(this.power.value);
      this.reportProduction(this.power.value);
    }
  }
  const stream = { power: '0.004 MW', capex: '1000 USD/kW' };
  for (const [type, models] of [[Stream], ['Stream', { Stream }]]) {
    const { values } = await runFile({ load, grid, stream: { type, ...stream } }, {}, { models });
    expect(values['plant.annual_cost']).toBeCloseTo(400 + 8760 * 0.6);
  }
});

test('a built-in model is a type, and its feed is bought on its own bus', async () => {
  const plant = {
    type: 'NaturalGasPerformanceModel',
    system_capacity_mw: '20 kW',
    heat_rate_mmbtu_per_mwh: 8,
    capex: '1000 USD/kW',
  };
  const { values } = await runFile({
    load,
    plant2: plant,
    gas: { type: 'grid', commodity: 'natural_gas', buy_price: '5 USD/MMBtu' },
  });
  expect(values['plant.annual_cost']).toBeCloseTo(2000 + 87.6 * 40, 3);
});

test('an outage tests the critical share of the load, with the fuel in the tank', async () => {
  const genset = {
    type: 'generator',
    size: '6 kW',
    fuel: 'diesel',
    fuel_use: '0.25 L/kWh',
    fuel_price: '1 USD/L',
  };
  const half = { duration: '2 h', critical_load: '50%' };
  const outages = { dry: { ...half, fuel: { genset: '1.5 L' } } };
  const { values } = await runFile({ load, genset, grid }, { outages });
  expect(1000 * values['resiliency.dry_mean_EUE']).toBeCloseTo(10 - 6, 3);
  expect(maxOf(values['genset.output'])).toBe(0);
});

test('a sweep runs every combination, and ends on the cheapest', async () => {
  const sweep = {
    'sun.size': { from: '0 kW', to: '20 kW', step: '10 kW' },
    'grid.buy_price': ['0.1 USD/kWh', '0.2 USD/kWh'],
  };
  const { driver, values } = await runFile({ load, sun, grid }, { sweep });
  expect([driver.evaluations, values['sun.size'], values['plant.annual_cost']]).toEqual([
    6,
    10,
    expect.closeTo(1000 + 4380),
  ]);
});

test('power from hydrogen that is bought is not renewable', async () => {
  const cell = { type: 'generator', size: '10 kW', fuel: 'hydrogen', capex: '1000 USD/kW' };
  const truck = { type: 'grid', commodity: 'hydrogen', buy_price: '5 USD/kg' };
  const { values } = await runFile({ load, sun, cell, truck });
  expect(values['plant.renewable_share']).toBeCloseTo(0.5, 6);
});

test("a generator's gas is not taken for free beside a gas grid", async () => {
  const genset = { type: 'generator', size: '10 kW', fuel: 'gas', variable_cost: '0.01 USD/kWh' };
  const gas = { type: 'grid', commodity: 'natural_gas', buy_price: '4 USD/MMBtu' };
  expect((await runFile({ load, genset, gas })).ids).toContain('cost-left-out');
});
