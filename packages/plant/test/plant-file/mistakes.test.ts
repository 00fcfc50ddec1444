import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { buildPlant, loadStudy } from 'plantwright/plant';

const FILE = `plantwright: 1
assets:
  shop: { type: load, demand: 50 kW }
  roof: { type: pv, size: 40 kW, profile: 0.2, capex: 1400 USD/kW, opex: 20 USD/kW/year }
  battery: { type: battery, power: 10 kW, energy: 40 kWh, capex: [400 USD/kW, 250 USD/kWh] }
  genset: { type: generator, size: 60 kW, fuel: diesel, fuel_price: 1.2 USD/L }
  grid: { type: grid, buy_price: 0.12 USD/kWh }
finance: { life: 20 years, discount_rate: 7% }
`;
const path = join(mkdtempSync(join(tmpdir(), 'plant-file-')), 'study.yaml');

async function build(from, to, onWarning = () => undefined) {
  writeFileSync(path, FILE.replace(from, to));
  return buildPlant(loadStudy(path), { onWarning });
}

// prettier-ignore
test.each([
  ['size: 40 kW', 'size: 40', ":4: roof.size is 40 with no units, but must be a power, such as 500 kW, or optimize."],
  ['energy: 40 kWh', 'energy: 40 kW', ":5: battery.energy is '40 kW', but must be an energy"],
  ['opex: 20 USD/kW/year', 'opex: 20 USD/kW', ":4: roof.opex is '20 USD/kW', but must be a yearly cost by its size"],
  ['250 USD/kWh', '25 USD/kW/year', ":5: battery.capex.1 is '25 USD/kW/year', but must be a cost by its power"],
  ['1.2 USD/L', '1.2 USD', ':6: genset.fuel_price'],
  ['type: pv', 'type: solar', ":4: roof.type is 'solar', but must be one of: load, pv,"],
  ['power: 10', 'powr: 10', ":5: battery.powr is not a known key. Did you mean 'power'?"],
  ['profile: 0.2', 'tilt: 20 deg', ':4: roof has no weather. Give site.solar a weather file'],
  ['profile: 0.2', 'profile: 0.2, tilt: 20 deg', ':4: roof.tilt has no effect beside a profile.'],
  ['profile: 0.2', 'profile: [0, 20]', ':4: roof.profile.1 is 20, but must be at most 125%'],
  ['demand: 50 kW', 'demand: [1, 2, 3]', ':3: shop.demand has numbers with no units.'],
  ['demand: 50 kW', 'demand: { file: none.csv }', ":3: the file 'none.csv' was not found."],
  ['demand: 50 kW', 'demand: 1 kg/h, commodity: hydrogen', ':3: shop needs hydrogen, but nothing supplies it.'],
  ['fuel: diesel, ', '', ":6: genset.fuel_price has no effect without a 'fuel'."],
  ['fuel: diesel', 'fuel: diesel, fuel_use: 0.025 L/kWh', 'holds less energy than it makes'],
  ['7%', '7', ':8: finance.discount_rate is 7, but must be at most 50%. Did you mean 7%?'],
  ['demand: 50 kW', 'demand: 50 kW, max_unmet: 1', ':3: shop.max_unmet is 1, which is the whole load.'],
  ['20 years', '20', ':8: finance.life is 20 with no units'],
  ['plantwright: 1', 'plantwright: 2', ':1: plantwright is 2, but this release reads version 1.'],
  ['plantwright: 1', 'plantwright: 1\nlook_ahead: 24 h', ':2: look_ahead has no effect unless dispatch is rolling.'],
  ['plantwright: 1', 'plantwright: 1\nsite: { timezone: Chicago }', ':2: site.timezone'],
  ['shop:', 'plant:', ':3: plant cannot name an asset.'],
  ['plantwright: 1', 'plantwright: 1\noutages: { storm: { duration: 2 h, out: [grd] } }', ":2: outages.storm.out.0 is 'grd', which supplies no electricity. Did you mean 'grid'?"],
])('%s as %s is refused', async (from, to, message) => {
  await expect(build(from, to)).rejects.toThrow(message);
});

test('a column with no units gets a warning', async () => {
  const warnings = [];
  writeFileSync(join(path, '../day.csv'), `load${'\n40'.repeat(8760)}`);
  await build('50 kW', '{ file: day.csv }', (message) => warnings.push(message));
  expect(warnings).toEqual([expect.stringContaining('states no units, so it is read in kW')]);
});

test('all the faults are given at once', async () => {
  await expect(build(/0 kW/g, '0 kg')).rejects.toThrow(/^5 faults/);
});

test.each([
  ['1400 USD/kW', '1.4 USD/kW', 'implausible'],
  ['0.12 USD/kWh', '120 USD/kWh', 'implausible'],
  ['1.2 USD/L', '120 USD/L', 'implausible'],
  ['profile: 0.2', 'profile: 0.2, credits: [{ rate: 27.5 USD/kWh }]', 'implausible'],
  ['energy: 40 kWh', 'energy: 40 kWh, variable_cost: 5 USD/kWh', 'implausible'],
  ['0.12 USD/kWh', '0.12 USD/kWh, demand_charge: 15 USD/MW', 'implausible'],
  [/, capex: 1400.*year/, '', 'cost-left-out'],
  [', fuel_price: 1.2 USD/L', ', capex: 600 USD/kW', 'cost-left-out'],
  [', buy_price: 0.12 USD/kWh', '', 'cost-left-out'],
  ['0.12 USD/kWh', '0.12 USD/kWh, export_limit: 5 kW', 'key-ignored'],
])('%s as %s raises a check', async (from, to, id) => {
  expect((await (await build(from, to)).check()).map((check) => check.id)).toEqual([id]);
});

test('a sound file gets no warning', async () => {
  const warnings = [];
  await (await build('', '', (message) => warnings.push(message))).run();
  expect(warnings).toEqual([]);
});

test("a battery's variable cost is not judged as its capital cost", async () => {
  const plant = await build('energy: 40 kWh', 'energy: 40 kWh, variable_cost: 0.03 USD/kWh');
  expect(await plant.check()).toEqual([]);
});
