// One plant that is described in two ways has one answer, and a better dispatch costs no more.
import { buildFile, DAYLIGHT, runFile } from './run-file.js';

const load = { type: 'load', demand: '100 kW' };
const grid = { type: 'grid', buy_price: '0.05 USD/kWh' };
const offtake = { type: 'load', commodity: 'hydrogen', demand: '10 kg/h' };
const pem = (size, more = {}) => ({ type: 'electrolyzer', size, capex: '1000 USD/kW', ...more });
const oneYear = { finance: { life: '1 year', discount_rate: '0%' } };
const costOf = ({ outputs }) => outputs['plant.annual_cost'].value;

async function withSet(assets, values) {
  const { plant } = await buildFile(assets);
  for (const [name, value] of Object.entries(values)) plant.setVal(name, value);
  return plant.run();
}

describe('PEM electrolyzers', () => {
  test('two parts share their load, and so cost what the whole does', async () => {
    const whole = await runFile({ offtake, grid, a: pem('1000 kW') }, oneYear);
    const parts = await runFile({ offtake, grid, a: pem('300 kW'), b: pem('700 kW') }, oneYear);
    expect(costOf(parts) / costOf(whole)).toBeCloseTo(1, 4);
    expect(parts.values['a.annual_output']).toBeCloseTo(0.3 * 87_600, 3);
  });

  test('one that is dearer to run is still left idle', async () => {
    const dear = pem('1000 kW', { variable_cost: '1 USD/kg' });
    const { values } = await runFile(
      { offtake, grid, dear, cheap: pem('1000 kW') },
      { ...oneYear, dispatch: 'rules' },
    );
    expect(values['dear.annual_output']).toBe(0);
  });
});

describe('a value that is set, where the file has none', () => {
  test("degradation takes the place of the PEM model's wear", async () => {
    const written = await runFile({ offtake, grid, a: pem('1000 kW', { degradation: '4%/year' }) });
    const set = await withSet({ offtake, grid, a: pem('1000 kW') }, { 'a.degradation': 0.04 });
    expect(costOf(set)).toBeCloseTo(costOf(written), 3);
  });

  test('fuel_use keeps the default idling, and says so', async () => {
    const fuel = { fuel: 'diesel', fuel_price: '1 USD/L' };
    const assets = { load, genset: { type: 'generator', size: '100 kW', capex: '400 USD/kW', ...fuel } };
    const { checks, appraisal } = await withSet(assets, { 'genset.fuel_use': 0.3 });
    expect(checks[0].message).toContain('the default idle_fuel_use is burnt on top of it');
    const defaults = appraisal.defaults.map(({ key }) => key);
    expect(defaults).toContain('genset.idle_fuel_use');
    expect(defaults).not.toContain('genset.fuel_use');
    const whole = await withSet(assets, { 'genset.fuel_use': 0.3, 'genset.idle_fuel_use': 0 });
    expect(whole.checks).toEqual([]);
    expect(costOf(whole)).toBeCloseTo(4000 + 0.3 * 876_000, 3);
  });
});

test('under rules, a buyer of hydrogen does not make it a free fuel', async () => {
  const cell = {
    type: 'generator',
    size: '100 kW',
    fuel: 'hydrogen',
    fuel_use: '0.06 kg/kWh',
    capex: '0 USD',
  };
  const pipe = { type: 'grid', commodity: 'hydrogen', buy_price: '9 USD/kg' };
  const buyer = { type: 'grid', commodity: 'hydrogen', sell_price: '2 USD/kg' };
  const results = await runFile({ load, grid, cell, pipe, buyer }, { dispatch: 'rules' });
  // The cell's electricity would cost 0.54 USD/kWh.
  expect(costOf(results)).toBeCloseTo(0.05 * 876_000, 3);
});

test('a sweep of a value that is also set is refused, since every case would be the same', async () => {
  const sweep = { 'grid.buy_price': ['0.1 USD/kWh', '0.2 USD/kWh'] };
  const { plant } = await buildFile({ load, grid }, { sweep });
  plant.setVal('grid.buy_price', 0.3);
  await expect(plant.run()).rejects.toThrow('cannot vary while the input grid.buy_price is set');
});

test("a sweep's best case is the cheapest that serves the loads", async () => {
  const genset = { type: 'generator', size: '1 kW', capex: '500 USD/kW', variable_cost: '0.2 USD/kWh' };
  const sweep = { 'genset.size': ['20 kW', '150 kW', '96 kW', '90 kW'] };
  const { values } = await runFile({ load: { ...load, max_unmet: '5%' }, genset }, { sweep });
  expect(values['genset.size']).toBe(96);
});

test('a max_share of no load is refused', async () => {
  const genset = { type: 'generator', size: '600 kW', variable_cost: '0.01 USD/kWh', max_share: '30%' };
  await expect(runFile({ offtake, grid, a: pem('1000 kW'), genset })).rejects.toThrow(
    /max_share.*there is none/,
  );
});

describe('a battery', () => {
  const battery = {
    type: 'battery',
    power: '100 kW',
    energy: '400 kWh',
    capex: '100 USD/kWh',
    degradation: '0%',
  };

  test('wastes no energy for a credit on its discharge', async () => {
    const credits = [{ rate: '0.05 USD/kWh' }];
    const { values, appraisal } = await runFile({ load, grid, battery: { ...battery, credits } });
    expect(values['grid.annual_bought']).toBeCloseTo(876_000, 3);
    expect(appraisal.notes.join()).toContain("not cycled for the credit's sake");
  });

  test('is run alike beside a source of no size that has a credit', async () => {
    const prices = { ...grid, buy_price: DAYLIGHT.map((day) => `${day ? 0.07 : 0.05} USD/kWh`) };
    const none = {
      type: 'wind',
      size: '0 kW',
      profile: 0.3,
      capex: '1500 USD/kW',
      credits: [{ rate: '0.2 USD/kWh' }],
    };
    const without = await runFile({ load, prices, battery });
    expect(costOf(await runFile({ load, prices, battery, none }))).toBeCloseTo(costOf(without), 3);
  });

  test('of no power does nothing, though it leaks', async () => {
    const leaky = { ...battery, power: '0 kW', self_discharge: '0.1%/h' };
    expect(costOf(await runFile({ load, grid, leaky }))).toBeCloseTo(4000 + 0.05 * 876_000, 3);
  });
});
