import { join } from 'node:path';
import { ROOT, tempFolder } from '../../../test/support/harness.js';
import { LiveSession } from '../src/live/engine/live-session.js';
import { surveyOf } from '../src/live/engine/survey.js';

const STUDY = `plantwright: 1
assets:
  shop: { type: load, demand: 10 kW }
  grid: { type: grid, buy_price: 0.1 USD/kWh }
  genset: { type: generator, size: optimize, capex: 500 USD/kW, variable_cost: 0.3 USD/kWh }
outages: { storm: { duration: 1 h, max_lolp: 1% } }
finance: { life: 10 years, discount_rate: 0% }
`;

test('a study with a max_lolp runs at sizes that the reader holds', async () => {
  const file = join(tempFolder({ 'study.yaml': STUDY }), 'study.yaml');
  const flags = { library: [], config: ['outages.storm.max_lolp=2%'], set: [], corrected: false };
  const study = { file, flags, files: { [file]: new TextEncoder().encode(STUDY) }, modules: {} };
  const design = { values: { 'assets.genset.size': '4 kW' }, files: {}, asInputs: [] };
  const { outputs } = await new LiveSession(study, await surveyOf(study)).resultsOf(design);
  expect(outputs['plant.annual_cost'].value).toBeCloseTo(4 * 50 + 10 * 8760 * 0.1, 6);
  expect(outputs['resiliency.LOLP'].value).toBe(1);
}, 30_000);

test('a --set takes over the control of the key that gives its input, and no other', async () => {
  const study = `plantwright: 1
site: { timezone: -6, wind: ${JSON.stringify(join(ROOT, 'examples/sizing/weather/wind.srw'))} }
assets:
  farm: { type: wind, size: 4 MW, capex: 1500 USD/kW }
  battery: { type: battery, power: 1 MW, energy: 2 MWh, capex: [400 USD/kW, 250 USD/kWh] }
  grid: { type: grid, buy_price: 0.1 USD/kWh, sell_price: 0.05 USD/kWh }
finance: { life: 10 years, discount_rate: 5% }
`;
  const file = join(tempFolder({ 'study.yaml': study }), 'study.yaml');
  const set = ['farm.hub_height=140', 'battery.capex_energy=200', 'finance.discount_rate=0.07'];
  const flags = { library: [], config: [], set, corrected: false };
  const { controls } = await surveyOf({
    file,
    flags,
    files: { [file]: new TextEncoder().encode(study) },
    modules: {},
  });
  expect(controls.flatMap(({ setting, label, written }) => (setting ? `${label} = ${written}` : []))).toEqual(
    ['Battery capital cost per kWh = 200 USD/kWh', 'Discount rate = 0.07', 'Farm hub height = 140 m'],
  );
}, 30_000);
