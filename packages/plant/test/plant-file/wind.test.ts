import { runFile } from './run-file.js';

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
