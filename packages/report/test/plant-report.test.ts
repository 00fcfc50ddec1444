import { expect, test } from '@jest/globals';
import { InProcessExecutor } from '#core/executors';
import {
  battery,
  buyer,
  cable,
  combiner,
  covers,
  daily,
  grid,
  load,
  plantOf,
  sells,
  sun,
  wind,
} from '../../plant/test/book-plants.js';
import { buildFile, DAYLIGHT, IDEAL, runFile } from '../../plant/test/plant-file/run-file.js';
import { runBaseCase } from '../../plant/src/running/base-case.js';
import { CaseSample } from '../src/plant/case-sample.js';
import { plantReport } from '../src/plant/plant-report.js';
import { stepDate } from '../src/text/dates.js';
import { formatCaseValue } from '../src/text/driver-summary.js';
import { labelsOf } from '../src/text/labels.js';

const blocksOf = (report) => report.sections.flatMap(({ blocks }) => blocks);
const chartsOf = (report, kind) =>
  blocksOf(report).flatMap(({ chart }) => (chart?.kind === kind ? chart : []));
const blockOf = (report, title) => blocksOf(report).find((block) => block.title?.startsWith(title));
const said = (report, topic) => report.answer.find((finding) => finding.topic === topic).text;
const rowOf = ({ table }, label) =>
  Object.fromEntries(table.find(([first]) => first === label).map((cell, i) => [table[0][i], cell]));

/** The Sankey diagram's links, in kWh a day. */
function linksOf(report) {
  const [{ nodes, links }] = chartsOf(report, 'sankey');
  return Object.fromEntries(
    links.map(({ from, to, value }) => [
      `${nodes[from].label} > ${nodes[to].label}`,
      Number((value / 365).toFixed(3)),
    ]),
  );
}

// Each day the roof offers 360 kWh. The shop takes 120 by day, and 60 from the battery and 60 from the grid by night.
const SHOP = {
  shop: { type: 'load', demand: '10 kW' },
  roof: { type: 'pv', size: '30 kW', profile: DAYLIGHT, capex: '600 USD/kW', degradation: '0%' },
  battery: { type: 'battery', power: '20 kW', energy: '60 kWh', capex: '100 USD/kWh', ...IDEAL },
  grid: { type: 'grid', buy_price: '0.1 USD/kWh' },
};

test("a plant file's report agrees with a hand calculation, and is plain data", async () => {
  const report = plantReport(await runFile(SHOP));
  expect(JSON.parse(JSON.stringify(report))).toEqual(report);
  expect(said(report, 'Build')).toBe('Roof (solar): 30 kW. Battery: 20 kW and 60 kWh.');
  expect(said(report, 'Cost')).toMatch(/24,000 USD to build.*costs 4,590 USD a year/);
  expect(said(report, 'Savings')).toMatch(/4,170 USD a year less.*41,700 USD.*after 3.7 years/);
  expect(linksOf(report)).toEqual({
    'Roof > Electricity': 180,
    'Roof > Curtailed': 180,
    'Grid > Electricity': 60,
    'Battery out > Electricity': 60,
    'Electricity > Battery in': 60,
    'Electricity > Shop': 240,
  });
  expect(rowOf(blockOf(report, 'Electricity by month (kWh)'), 'Feb')).toMatchObject({
    'Shop served': '6,720',
    Curtailed: '5,040',
    'Peak load (kW)': '10.0',
    'Bill (USD)': '168',
    'Baseline bill (USD)': '672',
  });
  expect(chartsOf(report, 'days')[0].days.map(({ clock }) => clock.count)).toEqual([24, 24, 24, 24]);
  const roof = [
    ...chartsOf(report, 'sankey')[0].nodes,
    ...chartsOf(report, 'time').flatMap(({ panels }) => panels[0].traces),
    ...chartsOf(report, 'bars').flatMap(({ groups, colours }) =>
      groups.map((label, i) => ({ label, colour: colours[i] })),
    ),
  ].filter(({ label }) => label === 'Roof');
  expect(roof.map(({ colour }) => colour)).toEqual(Array(4).fill('#e69f00'));
});

test('the hardest week is the one with the most unserved load', async () => {
  // Days 59 to 65, from 0, are the first seven of March.
  const profile = Array.from({ length: 8760 }, (_, hour) => Number(hour < 59 * 24 || hour >= 66 * 24));
  const report = plantReport(
    await runFile({ shop: { ...SHOP.shop, max_unmet: '5%' }, roof: { ...SHOP.roof, profile } }),
  );
  expect(blockOf(report, 'The hardest week').title).toBe('The hardest week: 1 Mar to 7 Mar');
  expect(said(report, 'Service')).toContain('1.92% goes unserved (1.68 MWh)');
});

test('a load that the grid covers is served, and a combiner is not shown', async () => {
  const technologies = {
    wind: wind(1000),
    sun: sun(daily((hour) => (hour < 12 ? 3000 : 0))),
    joint: combiner,
    town: load(2000),
    grid: buyer,
  };
  const wires = [
    cable('wind', 'joint'),
    cable('sun', 'joint'),
    cable('joint', 'town'),
    covers('town', 'grid'),
  ];
  const report = plantReport(await (await plantOf([technologies, wires])).run());
  // In the morning half of 4 MW is used. In the afternoon the grid gives 1 MW.
  expect(linksOf(report)).toEqual({
    'Wind > Town': 18_000,
    'Sun > Town': 18_000,
    'Grid > Town': 12_000,
    'Wind > Curtailed': 6000,
    'Sun > Curtailed': 18_000,
  });
  expect(rowOf(blockOf(report, 'Electricity by month'), 'Jan')['Bill (USD)']).toBe('2,400');
  expect(JSON.stringify(report.sections)).not.toMatch(/joint|cable/i);
});

test("an H2Integrate grid under a tariff has each month's exact bill, net of its sales", async () => {
  const tariff = {
    energy: [{ price: '0.3 USD/kWh', months: 'Jul' }, { price: '0.1 USD/kWh' }],
    demand: [{ price: '10 USD/kW' }],
    fixed: '50 USD/month',
  };
  const technologies = {
    sun: sun(Array.from({ length: 8760 }, (_, step) => (step % 24 < 12 ? 3000 : 0))),
    town: load(2000),
    grid: grid({ tariff, electricity_sell_price: 0.02 }),
  };
  const sold = ['town', 'grid', ['electricity_unused_commodity', 'electricity_in']];
  const results = await (
    await plantOf([
      technologies,
      [cable('sun', 'town'), covers('town', 'grid'), sold],
      { plant: { simulation: { n_timesteps: 8760 } } },
    ])
  ).run();
  // Each day buys 2 MW for twelve hours, and sells 1 MW for the other twelve.
  const bill = (days, price) => days * (24_000 * price - 12_000 * 0.02) + 2000 * 10 + 50;
  const table = blockOf(plantReport(results), 'Electricity by month');
  const shown = (month) => Number(rowOf(table, month)['Bill (USD)'].replaceAll(',', ''));
  expect(['Jan', 'Feb', 'Jul'].map(shown)).toEqual([bill(31, 0.1), bill(28, 0.1), bill(31, 0.3)]);
  expect(shown('Year')).toBeCloseTo(results.outputs['grid.bill'].value, 0);
});

test("a store's demand is a load of its own", async () => {
  const technologies = { wind: wind(1000), battery: battery({ demand_profile: 1500 }), grid: buyer };
  const plant = await plantOf([technologies, [cable('wind', 'battery'), covers('battery', 'grid')]]);
  const links = Object.entries(linksOf(plantReport(await plant.run())));
  expect(links.map(([name]) => name).join()).not.toContain('Unserved');
  const served = links.filter(([name]) => name.endsWith('> Electricity load'));
  expect(served.reduce((total, [, amount]) => total + amount, 0)).toBeCloseTo(24 * 1500, 1);
});

test('an NPV study shows its costs and its payback', async () => {
  const plant = await plantOf([{ wind: wind(1000) }, [], sells('wind', ['wind'])]);
  const report = plantReport(await plant.run());
  // A million buys 438,000 USD a year, and twenty years at 5% are worth 12.462 of one.
  expect(said(report, 'Return')).toBe(
    'The net present value is 4.458 million USD. It pays back after 2.3 years.',
  );
  const costs = blockOf(report, 'Present value of the costs');
  expect(costs.chart.parts).toEqual([{ row: 'Capital', group: 'Wind', value: 1e6 }]);
  expect(costs.caption).toContain('Sales are worth 5.458 million USD');
});

async function sweepReport(plant) {
  const cases = new CaseSample();
  const results = await plant.run({ recorders: [cases], executor: new InProcessExecutor() });
  return plantReport(results, { original: plant, cases, base: await runBaseCase(plant, []) });
}

test("a sweep's report is of its base case, and not of its best", async () => {
  const { plant } = await buildFile(SHOP, { sweep: { 'grid.buy_price': ['0.05 USD/kWh', '0.2 USD/kWh'] } });
  const report = await sweepReport(plant);
  expect(said(report, 'Cost')).toContain('4,590 USD a year');
  expect(said(report, 'Sweep')).toContain('from 3,495 USD/year to 6,780 USD/year');
  expect(rowOf(report.sections[0].blocks[0], 'Grid: purchase price')['Base case']).toBe('0.1 USD/kWh');
});

test('a constraint shows its limit', async () => {
  const driver_config = {
    driver: { design_of_experiments: { flag: true, generator: 'fullfact' } },
    design_variables: {
      'technology_config.technologies.wind.model_inputs.cost_parameters': {
        price: { flag: true, values: [500, 2000] },
      },
    },
    constraints: { wind: { CapEx: { flag: true, upper: 900_000 } } },
  };
  const report = await sweepReport(await plantOf([{ wind: wind() }, [], { driver_config }]));
  expect(rowOf(report.sections[0].blocks[0], 'Wind: capital cost')).toMatchObject({
    'Base case': '1 million USD',
    Limit: 'at most 900,000 USD',
  });
});

test('names, years and hours read as words', () => {
  const weather = 'plant_config.sites.site.resources.wind.resource_parameters.resource_year';
  expect(
    labelsOf([weather, 'electrolyzer.n_clusters', 'finance_subgroup_hydrogen.LCOH', 'a.x.y', 'a.z.y']),
  ).toEqual([
    'Site: resource year',
    'Electrolyzer: number of clusters',
    'Levelized cost of hydrogen',
    'A: y (a.x.y)',
    'A: y (a.z.y)',
  ]);
  expect([weather, 'wind.size'].map((name) => formatCaseValue(2012, 'unitless', name))).toEqual([
    '2012',
    '2,012',
  ]);
  // Hour 3707 has 154 days and 10 hours before it, and January to May have 151 days.
  expect(stepDate(3707)).toBe('4 Jun 10:00');
});
