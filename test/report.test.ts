import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { browserTest, HOSTILE, withPage } from './support/browser.js';
import { ROOT, runCli, runStudy, tempFolder } from './support/harness.js';
import { OLD_REPORT } from './support/stored-files.js';

const MODELS = `
import { PerformanceModel } from 'plantwright/converters';
import { field } from 'plantwright/core';
/** Its power in MW is its size times the number of the day, from 1. */
export class Ramp extends PerformanceModel {
  static schema = field.object('', { size: field.number('', { units: 'unitless', default: 1 }) });
  size = this.addParameter('size');
  miss = this.addOutput('miss', { units: 'USD' });
  product() { return { commodity: 'electricity', rateUnits: 'kW' }; }
  compute() {
    if (this.size.value === 5) throw new Error('five fails');
    this.warn('a warning about ' + this.context.name);
    this.output.value = this.output.value.map((_, t) => 1000 * this.size.value * (1 + Math.floor(t * this.time.stepHours / 24)));
    this.miss.value = (this.size.value - 3) ** 2;
    this.reportProduction(1e5);
  }
}`;
const ramp = { performance_model: { model: 'Ramp', model_location: 'models.mjs' } };
const store = {
  performance_model: { model: 'SimpleGenericStorage' },
  control_strategy: { model: 'DemandOpenLoopStorageController' },
  model_inputs: {
    shared_parameters: {
      commodity: 'electricity',
      commodity_rate_units: 'kW',
      max_capacity: 1e4,
      max_charge_rate: 1e3,
    },
    control_parameters: {
      demand_profile: 2e4,
      round_trip_efficiency: 1,
      min_charge_percent: 0.25,
      max_charge_percent: 1,
      init_charge_percent: 0.25,
    },
  },
};

/** Runs a ramp into a store, by default for the 15-minute steps of January and February. */
function runRamp({ name = 'ramp', steps = 59 * 96, driver_config = {} } = {}) {
  const study = {
    name,
    system_summary: name,
    technology_config: { technologies: { [name]: ramp, constructor: store } },
    plant_config: {
      plant: { simulation: { dt: 900, n_timesteps: steps } },
      technology_interconnections: [[name, 'constructor', 'electricity', 'cable']],
    },
    driver_config,
  };
  const file = join(tempFolder({ 'study.yaml': study, 'models.mjs': MODELS }), 'study.yaml');
  return join(runStudy(file).out, 'report.html');
}

const chartsOf = (file) => JSON.parse(/id="data">(.*?)<\/script>/s.exec(readFileSync(file, 'utf8'))[1]);

let example;
const runExample = () => (example ??= runStudy('examples/wind-hydrogen/study.yaml'));

test('the report agrees with the result files, and holds input hashes and licences', () => {
  const { out, values } = runExample();
  const text = readFileSync(join(out, 'report.html'), 'utf8');
  const cost = values['finance_subgroup_hydrogen.LCOH'];
  expect(text).toContain(`Levelized cost of hydrogen</dt><dd><b>${Number(cost.toPrecision(4))}</b> USD/kg`);
  const input = readFileSync(join(ROOT, 'examples/wind-hydrogen/plant.yaml'));
  expect(text).toContain(createHash('sha256').update(input).digest('hex'));
  expect(text).not.toContain(ROOT);
  for (const library of ['@observablehq/plot', 'd3-scale', '@dagrejs/dagre'])
    expect(text).toMatch(new RegExp(`^${library} \\d.* \\((ISC|MIT)\\)$`, 'm'));

  const charts = chartsOf(join(out, 'report.html'));
  const { parts } = charts.find(({ kind }) => kind === 'bars');
  expect(parts.reduce((total, { value }) => total + value, 0)).toBeCloseTo(cost, 9);
  const [power] = charts.findLast(({ kind }) => kind === 'time').panels;
  const [used, curtailed] = ['Wind', 'Curtailed'].map((name) => {
    const { values: text } = power.traces.find(({ label }) => label === name);
    return new Float32Array(new Uint8Array(Buffer.from(text, 'base64')).buffer);
  });
  expect([power.units, used.length]).toEqual(['MW', 8760]);
  const offered = [...used, ...curtailed].reduce((a, b) => a + b);
  expect(offered / values['wind.total_electricity_produced']).toBeCloseTo(1e-3, 9);
  const [history] = charts.find(({ x }) => x === 'Evaluation').layers;
  expect(history.points.at(-1)[1]).toBe(cost);
});

test("--no-report writes none, and leaves no earlier run's", () => {
  const out = tempFolder({ 'report.html': OLD_REPORT });
  expect(runCli(['run', 'examples/custom-technology/study.yaml', '--out', out, '--no-report']).status).toBe(
    0,
  );
  expect(['results.json', 'report.html'].map((name) => existsSync(join(out, name)))).toEqual([true, false]);
});

browserTest("the example's charts are drawn, and again at the paper's width for print", async () => {
  await withPage(join(runExample().out, 'report.html'), async (page) => {
    expect(await page.locator('h2').allTextContents()).toEqual([
      'Design',
      'Costs',
      'Energy',
      'Operation',
      'Optimization',
      'Data',
      'Record',
    ]);
    expect(await page.locator('.chart:not(:has(svg))').count()).toBe(0);
    expect((await page.locator('.sankey .name').allTextContents()).sort()).toEqual([
      'Curtailed',
      'Electrolyzer',
      'Hydrogen',
      'Losses',
      'Wind',
    ]);
    const width = async () => Number(await page.locator('.time svg').first().getAttribute('width'));
    expect(await width()).toBe(1000);
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    expect(await width()).toBe(700);
    await page.evaluate(() => dispatchEvent(new Event('afterprint')));
    expect(await width()).toBe(1000);
  });
});

browserTest('dragging and buttons zoom all panels, and pointing reads the values', async () => {
  await withPage(runRamp(), async (page) => {
    const status = () => page.textContent('.status');
    const whole = page.locator('.time').last();
    const canvas = whole.locator('.canvas').first();
    const pointAt = (share) => canvas.hover({ position: { x: 54 + 932 * share, y: 100 } });
    expect(await status()).toBe('1 Jan to 28 Feb · 3-hour means, with their range');
    await pointAt(31.2 / 59);
    await page.mouse.down();
    await pointAt(35.8 / 59);
    await page.mouse.up();
    expect(await status()).toBe('1 Feb to 5 Feb · 15-minute values');
    await pointAt(0.5);
    expect(await whole.locator('.readout').first().textContent()).toMatch(
      /^3 Feb \d\d:\d\dRamp: 20 MW.*Curtailed: 14 MW/,
    );
    const charge = whole.locator('.panel', { hasText: 'State of charge' });
    expect(await charge.textContent()).toContain('4 Feb');
    await charge.locator('.canvas').hover();
    expect(await charge.locator('.readout').textContent()).toContain('Constructor: 100 %');

    for (const name of ['Week', 'Later ›']) await page.getByRole('button', { name }).click();
    expect(await status()).toMatch(/^8 Feb to 15 Feb/);
    await page.getByRole('button', { name: 'All', exact: true }).click();
    await whole.getByRole('button', { name: 'Ramp', exact: true }).click();
    await pointAt(0.001);
    expect(await whole.locator('.readout').first().textContent()).toMatch(
      /^1 Jan 00:00Constructor.*Unserved: 19 MW.*Electricity load: 20 MW$/,
    );
  });
});

browserTest('names stay text everywhere, and a sweep shows its failed, base and best cases', async () => {
  const file = runRamp({
    name: HOSTILE,
    steps: 200,
    driver_config: {
      driver: { design_of_experiments: { flag: true, generator: 'fullfact' } },
      design_variables: { [HOSTILE]: { size: { flag: true, values: [1, 3, 5] } } },
      objective: { name: `${HOSTILE}.miss` },
    },
  });
  const { layers } = chartsOf(file).find(({ kind }) => kind === 'points');
  expect(layers.map(({ points }) => points)).toEqual([
    [],
    [
      [1, 4],
      [3, 0],
    ],
    [[1, 4]],
    [[3, 0]],
  ]);
  await withPage(file, async (page) => {
    expect(await page.title()).toBe(HOSTILE);
    for (const place of [
      'h1',
      '.summary',
      '.answer',
      '.warnings:not(.checks)',
      '.sankey',
      'table',
      '.time .legend',
      '.points svg',
    ])
      expect(await page.locator(place).first().textContent()).toContain(HOSTILE);
    expect(await page.locator('pre').first().textContent()).toContain(JSON.stringify(HOSTILE));
    expect(await page.locator('tr', { hasText: 'failed' }).locator('td').allTextContents()).toEqual([
      '3',
      '5',
      '',
      'failed',
    ]);
    await page.locator('.canvas').first().hover();
    expect(await page.locator('.readout').first().textContent()).toContain(HOSTILE);
  });
});

test('a long run is averaged to a bounded size, and says so', () => {
  const file = runRamp({ steps: 320_000 });
  const { clock, panels } = chartsOf(file).findLast(({ kind }) => kind === 'time');
  expect(clock).toMatchObject({ step: 1_800_000, count: 160_000 });
  expect(Buffer.from(panels[0].traces[0].values, 'base64').readFloatLE(4 * 48)).toBeCloseTo(0.002, 9);
  expect(readFileSync(file, 'utf8')).toContain('means of 2 steps');
});

test("a sweep's report leads with its base case, and lists a file that only another case reads", () => {
  const study = {
    plantwright: 1,
    assets: {
      shop: { type: 'load', demand: { file: 'usual.csv' } },
      grid: { type: 'grid', buy_price: '0.1 USD/kWh' },
    },
    finance: { life: '10 years', discount_rate: '0%' },
    sweep: { 'shop.demand.file': ['low.csv', 'usual.csv', 'high.csv'] },
  };
  const loads = Object.entries({ low: 5, usual: 10, high: 20 }).map(([name, power]) => [
    `${name}.csv`,
    `load [kW]\n${`${power}\n`.repeat(8760)}`,
  ]);
  const folder = tempFolder({ 'study.yaml': study, ...Object.fromEntries(loads) });
  const text = readFileSync(join(runStudy(join(folder, 'study.yaml')).out, 'report.html'), 'utf8');
  expect(text).toContain('it costs 8,760 USD a year');
  expect(text).toContain(createHash('sha256').update(loads[2][1]).digest('hex'));
});
