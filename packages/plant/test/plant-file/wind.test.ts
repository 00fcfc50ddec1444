import { buildFile, runFile } from './run-file.js';

const site = { timezone: -6, wind: 'examples/weather/35.2018863_-101.945027_2012_wtk_v2_60min_utc_tz.csv' };
const others = {
  load: { type: 'load', demand: '100 kW' },
  grid: { type: 'grid', buy_price: '0.3 USD/kWh' },
};

test('a size that is chosen costs the same when it is written into the file', async () => {
  const at = async (size) =>
    (await runFile({ ...others, wind: { type: 'wind', size, capex: '3000 USD/kW' } }, { site })).values;
  const chosen = await at('optimize');
  expect(chosen['wind.size']).toBeGreaterThan(100);
  expect((await at(`${chosen['wind.size']} kW`))['plant.annual_cost']).toBeCloseTo(
    chosen['plant.annual_cost'],
    3,
  );
}, 30_000);

test('a search may try a turbine whose usual hub is too low for the weather', async () => {
  const wind = { type: 'wind', capex: '3000 USD/kW' };
  const chosen = await runFile({ ...others, wind: { ...wind, size: { max: '50 kW' } } }, { site });
  // The weather begins at 80 m, and the power law reaches 35 m.
  expect(chosen.appraisal.notes.join()).toContain("'wind' has a hub of 45 m");
  const size = `${chosen.values['wind.size']} kW`;
  const written = await runFile({ ...others, wind: { ...wind, size, hub_height: '45 m' } }, { site });
  expect(written.values['plant.annual_cost']).toBeCloseTo(chosen.values['plant.annual_cost'], 3);
}, 30_000);

test('a size that is set has the turbines of one that is written', async () => {
  const at = (size) => ({ ...others, wind: { type: 'wind', size, capex: '3000 USD/kW' } });
  const { plant } = await buildFile(at('1 MW'), { site });
  plant.setVal('wind.size', 12, { units: 'MW' });
  const yieldNow = async () => (await plant.run()).outputs['wind.capacity_factor'].value;
  const written = (await runFile(at('12 MW'), { site })).values['wind.capacity_factor'];
  expect(await yieldNow()).toBeCloseTo(written, 12);
  plant.setVal('wind.hub_height', 90);
  expect(await yieldNow()).toBeLessThan(written);
}, 30_000);
