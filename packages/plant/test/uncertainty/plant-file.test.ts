import { InProcessExecutor } from '#core/executors';
import { loadStudy } from '../../src/dialects/load-study.js';
import { buildPlant } from '../../src/running/plant.js';

const shop = { type: 'load', demand: '10 kW' };
const grid = { type: 'grid', buy_price: '0.2 USD/kWh' };
const finance = { life: '10 years', discount_rate: '0%' };
/** Each kW costs 100 USD/year, and gives 0.5 kW. */
const roof = { type: 'pv', size: 'optimize', profile: 0.5, capex: '1000 USD/kW', degradation: '0%' };

const build = (assets: object, uncertain: object, more: object = {}) =>
  buildPlant(loadStudy({ plantwright: 1, assets, finance, uncertain, ...more } as never), {
    onWarning: () => {},
  });
const run = async (...study: Parameters<typeof build>) =>
  (await build(...study)).run({ executor: new InProcessExecutor() });

test('a uniform price gives a uniform cost', async () => {
  const values = {
    'grid.buy_price': { min: '100 USD/MWh', max: '0.3 USD/kWh' },
    'shop.demand': { one_of: ['10 kW', '0.01 MW'] },
  };
  const { uncertainty, outputs } = await run({ shop, grid }, { values, samples: 30 });
  const [{ name, base, percentiles, tornado }] = uncertainty!.figures;
  expect([name, base]).toEqual(['plant.annual_cost', outputs['plant.annual_cost'].value]);
  expect(tornado[0]).toEqual({
    name: 'grid.buy_price',
    least: { value: expect.closeTo(8760), at: expect.stringMatching(/^0.10* USD\/kWh/) },
    greatest: { value: expect.closeTo(26280), at: expect.stringMatching(/^0.30* USD\/kWh/) },
  });
  for (const [key, price] of [
    ['p10', 0.12],
    ['p50', 0.2],
    ['p90', 0.28],
  ] as const) {
    const { value, standardError } = percentiles![key];
    expect(Math.abs(value - 87_600 * price)).toBeLessThan(3 * standardError);
    expect(standardError).toBeLessThan(1500);
  }
  expect(uncertainty!.notes).toContain('On its own, shop.demand changes none of these figures.');
});

test('a deviation may be a share of the mean', async () => {
  const { uncertainty } = await run(
    { shop, grid },
    { values: { 'grid.buy_price': { sd: '10%' } }, samples: 0 },
  );
  expect(uncertainty!.figures[0].tornado[0].greatest.value).toBeCloseTo(17_520 * 1.128155, 1);
});

test("a load's scale varies a whole series", async () => {
  const monthly = { ...shop, demand: Array(12).fill('10 kW') };
  const values = { 'shop.scale': { min: '50%', max: 1.5 } };
  const { uncertainty } = await run({ shop: monthly, grid }, { values, samples: 0 });
  const { least, greatest } = uncertainty!.figures[0].tornado[0];
  expect([least.value, greatest.value]).toEqual([expect.closeTo(8760), expect.closeTo(26_280)]);
});

test.each([
  ['held', 20 * 1000],
  ['chosen', 17_520],
])('with sizes %s, dear PV costs %d a year', async (sizes, cost) => {
  const values = { 'roof.capex': { min: '500 USD/kW', max: '10000 USD/kW' } };
  const { uncertainty } = await run({ shop, grid, roof }, { values, sizes, samples: 0 });
  const { least, greatest } = uncertainty!.figures[0].tornado[0];
  expect(least.value / 1000).toBeCloseTo(1, 3);
  expect(greatest.value / cost).toBeCloseTo(1, 3);
});

test("a sweep's uncertainty is around the study as written, and not its best case", async () => {
  const values = { 'grid.buy_price': { within: '10%' } };
  const { uncertainty } = await run(
    { shop, grid },
    { values, samples: 0 },
    { sweep: { 'shop.demand': ['1 kW', '2 kW'] } },
  );
  expect(uncertainty!.figures[0].tornado[0].greatest.value).toBeCloseTo(87_600 * 0.22);
});

describe('weather years', () => {
  const weather_years = [
    { name: 'bright', 'roof.profile': 0.5 },
    { name: 'dull', 'roof.profile': 0.25 },
  ];

  test('sizes held from the base year say that a duller one leaves the load short', async () => {
    const { uncertainty } = await run({ shop, roof }, { weather_years });
    expect(uncertainty!.weatherYears.map(({ figures }) => figures['shop.unmet_share'])).toEqual([
      expect.closeTo(0, 3),
      expect.closeTo(0.5, 3),
    ]);
    expect(uncertainty!.notes.join()).toContain('unmet-demand is raised in 100 of 200 samples');
  });

  test('sizes on every year serve the dullest', async () => {
    const { outputs, uncertainty } = await run({ shop, roof }, { weather_years, size_on: 'every_year' });
    expect(outputs['roof.size'].value).toBeCloseTo(40, 1);
    expect(outputs['plant.annual_cost_bound']).toBeUndefined();
    expect(uncertainty!.weatherYears.flatMap(({ checks }) => checks)).not.toContain('unmet-demand');
  });

  // Beyond 20 kW, a kW of PV saves 0.25 · 8760 · 0.2 = 438 USD in the dull year alone, which is 219 on average.
  test.each([
    [2100, 40, 40 * 210],
    [2300, 20, 20 * 230 + (5 * 1752) / 2],
  ])('at %d USD/kW, set after the build, the least mean cost is at %d kW', async (capex, size, cost) => {
    const plant = await build({ shop, grid, roof }, { weather_years, size_on: 'every_year' });
    plant.setVal('roof.capex', capex);
    const { outputs, uncertainty } = await plant.run({ executor: new InProcessExecutor() });
    expect(outputs['roof.size'].value).toBeCloseTo(size, 1);
    const [bright, dull] = uncertainty!.weatherYears.map(({ figures }) => figures['plant.annual_cost']);
    expect((bright + dull) / 2 / cost).toBeCloseTo(1, 3);
  });
});

test.each([
  ['rof.capex', { within: '10%' }, /names 'rof'.*Did you mean 'roof'/],
  ['roof.capx', { min: '1 USD/kW', max: '2 USD/kW' }, /roof.capx[^]*Did you mean 'capex'/],
  ['roof.capx', { within: '10%' }, /roof.capx.*Did you mean 'capex'/],
  [
    'roof.capex',
    { min: '1 USD/kWh', max: '2 USD/kWh' },
    /min is '1 USD\/kWh', but must have units like the study's 1,000 USD\/kW/,
  ],
  ['roof.capex', { min: 900, max: 1100 }, /must have units like/],
  [
    'roof.capex',
    { min: '2 USD/W', max: '900 USD/kW' },
    /min 2,000 USD\/kW and max 900 USD\/kW, but min must be below max/,
  ],
  [
    'roof.capex',
    { min: '1 USD/W', likely: '3 USD/W', max: '2 USD/W' },
    /likely is 3,000 USD\/kW, but must lie between/,
  ],
  ['roof.capex', { sd: '900 USD/kW' }, /gives a faulty study at -.*min and max can keep/],
  ['roof.capex', { min: '1 USD/W' }, /is incomplete/],
  ['roof.size', { min: '1 kW', max: '2 kW' }, /is 'optimize' in the study/],
  ['finance.life', { min: '10 years', max: '20 years' }, /one_of can list[^]*must be whole years/],
  ['finance', { within: '5%' }, /Name one, such as finance.life/],
])('%s: %j is refused before anything runs', async (key, entry, message) => {
  await expect((await build({ shop, grid, roof }, { values: { [key]: entry } })).check()).rejects.toThrow(
    message,
  );
});

test('sizes that were chosen under a max_lolp are held, and a larger load then loses every outage', async () => {
  const genset = { type: 'generator', size: 'optimize', capex: '500 USD/kW', variable_cost: '0.3 USD/kWh' };
  const { uncertainty } = await run(
    { shop, grid, genset },
    { values: { 'shop.demand': { within: '10%' } }, samples: 0, figures: ['resiliency.LOLP'] },
    { outages: { storm: { duration: '1 h', max_lolp: '1%' } } },
  );
  const { base, tornado } = uncertainty!.figures.find(({ name }) => name === 'resiliency.LOLP')!;
  expect([base, tornado[0].least.value, tornado[0].greatest.value]).toEqual([0, 0, 1]);
}, 30_000);
