import { join } from 'node:path';
import { tempFolder } from '../../../test/support/harness.js';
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
