import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { strFromU8, unzipSync } from 'fflate';
import { browserTest, HOSTILE, withPage } from './support/browser.js';
import { ROOT, runCli, runStudy, tempFolder } from './support/harness.js';

const SLOW = 240_000;

/** With no discounting, a year costs a tenth of the capital, and 0.2 USD for each kWh that the source does not give. */
const SHOP = `plantwright: 1
name: ${JSON.stringify(HOSTILE)}
assets:
  shop: { type: load, demand: 10 kW } # All day
  mill: { type: wind, size: 4 kW, profile: 0.5, capex: 1000 USD/kW }
  grid: { type: grid, buy_price: 0.2 USD/kWh }
finance: { life: 10 years, discount_rate: 0% }
`;
const yearlyCost = (mill, load = 10) => mill * 100 + Math.max(0, load - mill / 2) * 8760 * 0.2;
const asShown = (cost) => `${Math.round(cost).toLocaleString('en-US')} USD/year`;

const BOWL = `import { PerformanceModel } from 'plantwright/converters';
import { field } from 'plantwright/core';
import { best } from './best.js';
export class Bowl extends PerformanceModel {
  static schema = field.object('', { n_units: field.integer('', { units: 'unitless' }), shift: field.number('', {}) });
  units = this.addParameter('n_units');
  trim = this.addInput('trim', { value: 0, units: 'unitless' });
  miss = this.addOutput('miss', { units: 'USD' });
  product() { return { commodity: 'electricity', rateUnits: 'kW' }; }
  compute(): void {
    while (this.config.shift === 99 && this.trim.value === 0); // Only where the optimizer starts
    this.output.value = this.output.value.map(() => this.units.value);
    this.miss.value = 1 + (this.units.value - best - this.config.shift) ** 2 + (this.trim.value - 0.25) ** 2;
    this.reportProduction(100);
  }
}`;
const OWN_MODEL = {
  'study.yaml': 'technology_config: !include parts/bowl.yaml\nplant_config: {}\ndriver_config: driver.yaml\n',
  'parts/bowl.yaml': `technologies:
  bowl:
    performance_model: { model: Bowl, model_location: bowl.ts }
    model_inputs: { performance_parameters: { n_units: 2, shift: 1 } }`,
  'driver.yaml': `driver: { optimization: { flag: true, solver: COBYLA, tol: 1.0e-6 } }
design_variables: { bowl: { n_units: { flag: true, lower: 1, upper: 20 }, trim: { flag: true, lower: 0, upper: 1 } } }
objective: { name: bowl.miss }`,
  'parts/bowl.ts': BOWL,
  'parts/best.ts': 'export const best: number = 3;',
};

function live(files, ...flags) {
  const folder = tempFolder(files);
  const ran = runCli(['live', join(folder, 'study.yaml'), '--out', join(folder, 'out'), ...flags]);
  return { ...ran, folder, file: join(folder, 'out/live.html') };
}

const field = (page, name) => page.getByLabel(name, { exact: true });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const settled = (page) => page.locator('#results[aria-busy=false]').waitFor({ timeout: SLOW });

async function type(page, name, text) {
  await field(page, name).fill(text);
  await page.keyboard.press('Enter');
  await settled(page);
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download', { timeout: SLOW }), press(page, name)]);
  return unzipSync(new Uint8Array(readFileSync(await file.path())));
}

/** Runs the downloaded study as its note says, and compares every output with the downloaded results. */
async function expectSameAsCommandLine(page) {
  const study = await download(page, 'Download study');
  const { outputs } = JSON.parse(strFromU8((await download(page, 'Download results'))['results.json']));
  const command = /plantwright run (.*)/.exec(strFromU8(study['HOW-TO-RUN.txt']))[1];
  const [file, ...flags] = command.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));
  const { values } = runStudy(join(tempFolder(study), file), ...flags);
  expect(Object.keys(outputs)).toEqual(Object.keys(values));
  for (const [name, { value }] of Object.entries(outputs))
    [value].flat().forEach((number, i) => {
      const wanted = [values[name]].flat()[i];
      if (number !== wanted) expect(Math.abs(number - wanted)).toBeLessThanOrEqual(1e-9 * Math.abs(wanted));
    });
  return { study, values };
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('body', 'dragenter', { dataTransfer });
  await page.dispatchEvent('.slot', 'drop', { dataTransfer });
  await page.locator('.slot').getByText(name, { exact: true }).waitFor();
  await settled(page);
}

browserTest(
  'a plant file is changed, sized, compared, given a load and downloaded',
  async () => {
    const { file, folder, stdout, stderr } = live({ 'study.yaml': SHOP });
    expect(stderr).toBe('');
    expect(stdout).toMatch(/contains the study and its input data.*\n {2}study\.yaml\nOpen .*live\.html/);
    expect(statSync(file).size).toBeLessThan(10e6);
    const text = readFileSync(file, 'utf8');
    expect(text).not.toContain(folder);
    for (const wanted of ["default-src 'none'", 'GNU LESSER GENERAL PUBLIC LICENSE', '\nhighs '])
      expect(text.includes(wanted)).toBe(true);

    await withPage(file, async (page) => {
      const expectCost = async (cost) => expect(await page.textContent('#report')).toContain(asShown(cost));
      expect(await page.textContent('h1')).toBe(HOSTILE);
      await expectCost(yearlyCost(4));

      // The keyboard alone: the heading of the sizes, the field, then the slider, which steps by 0.1 kW.
      for (const key of ['Tab', 'Tab', 'Tab', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
      await settled(page);
      expect(await field(page, 'Mill size').inputValue()).toBe('4.2');
      await expectCost(yearlyCost(4.2));

      await page.emulateMedia({ media: 'print' });
      expect(await page.innerText('#results')).toContain('Mill size: 4.2 kW, from 4 kW.');
      await page.emulateMedia({ media: 'screen' });

      await press(page, 'Pin this design');
      await field(page, 'Mill size slider').click({ position: { x: 1, y: 12 } });
      await settled(page);
      await expectCost(yearlyCost(0));
      expect(await page.textContent('#comparison')).toContain('Mill size4.2 kW0 kW');
      expect(await page.textContent('#comparison')).toContain(
        asShown(yearlyCost(4.2)) + asShown(yearlyCost(0)),
      );

      await type(page, 'Mill size', '-3');
      const refused = runCli([
        'check',
        join(tempFolder({ 's.yaml': SHOP.replace('4 kW', '-3 kW') }), 's.yaml'),
      ]);
      const message = await page.textContent('.control [role=alert]');
      expect(message).toMatch(/^\/?study\.yaml:5: /);
      expect(refused.stderr).toContain(message.replace(/^\S+ /, ''));
      await type(page, 'Mill size', HOSTILE);
      expect(await page.textContent('[role=alert]')).toContain('<img');
      await expectCost(yearlyCost(0));

      // A kW of mill saves 876 USD a year and costs 100, until it meets the whole load.
      await press(page, 'Choose the sizes again');
      await settled(page);
      expect(Number(await field(page, 'Mill size').inputValue())).toBeCloseTo(20, 2);
      expect(await page.isVisible('[role=alert]')).toBe(false);

      await type(page, 'Mill size', '0.006 MW');
      await drop(page, 'notes.csv', 'nothing\nof use\n');
      expect(await page.textContent('.slot [role=alert]')).toContain('notes.csv');
      await expectCost(yearlyCost(6));
      await drop(page, 'meter.csv', `Load (kW)\n${'25\n'.repeat(8760)}`);
      await expectCost(yearlyCost(6, 25));
      // Charts out of view follow, and end as those of a page that has the same design from the start.
      const charts = async (of) => {
        await of.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
        return of.locator('[data-chart]').allTextContents();
      };
      const meter = `Load (kW)\n${'25\n'.repeat(8760)}`;
      const same = SHOP.replace('10 kW', '{ file: meter.csv }').replace('4 kW', '6 kW');
      await withPage(live({ 'study.yaml': same, 'meter.csv': meter }).file, async (fresh) =>
        expect(await charts(page)).toEqual(await charts(fresh)),
      );
      await page.getByText('Finance', { exact: true }).first().click();
      await type(page, 'Tax rate', '25');
      const { study, values } = await expectSameAsCommandLine(page);
      expect(values['plant.annual_cost']).toBeCloseTo(0.75 * yearlyCost(6, 25), 6);
      expect(strFromU8(study['study.yaml'])).toContain('# All day');

      await page.setViewportSize({ width: 360, height: 700 });
      await page.waitForFunction(() => document.documentElement.scrollWidth <= innerWidth);
      await press(page, 'Back to the pinned design');
      await expectCost(yearlyCost(4.2));
    });
  },
  SLOW,
);

browserTest(
  'an H2Integrate study brings its own model and its optimizer, which also varies an input that has no key',
  async () => {
    const { file, stderr } = live(OWN_MODEL);
    expect(stderr).toBe('');
    await withPage(file, async (page) => {
      const units = async () => Number(await field(page, 'Bowl number of units').inputValue());
      expect(await units()).toBe(4);
      expect(Number(await field(page, 'Bowl trim').inputValue())).toBeCloseTo(0.25, 2);
      await page.getByText('Other values').click();
      await type(page, 'Bowl shift', '3');
      expect((await expectSameAsCommandLine(page)).values['bowl.miss']).toBeCloseTo(1 + 2 ** 2, 2);
      await press(page, 'Choose the sizes again');
      await settled(page);
      expect(await units()).toBe(6);

      await type(page, 'Bowl shift', '99');
      await press(page, 'Choose the sizes again');
      await press(page, 'Stop');
      await settled(page);
      expect(await page.textContent('[role=status]')).toBe('Stopped. The sizes are as they were.');
      await type(page, 'Bowl shift', '1');
      expect(await page.textContent('[role=status]')).toMatch(/^Computed/);
    });
  },
  SLOW,
);

browserTest(
  'wind to hydrogen keeps nothing stale through changes of its farm, its finance and its weather',
  async () => {
    const out = tempFolder();
    runCli([
      'live',
      'examples/wind-hydrogen/study.yaml',
      '--out',
      out,
      '--corrected',
      '--set',
      'wind.num_turbines=30',
    ]);
    await withPage(join(out, 'live.html'), async (page) => {
      expect(await field(page, 'Wind number of turbines').inputValue()).toBe('30');
      await page.evaluate(() =>
        document.querySelectorAll('#panel details').forEach((fold) => (fold.open = true)),
      );
      expect(await field(page, 'Discount rate').inputValue()).toBe('8');
      await type(page, 'Discount rate', '7');
      await type(page, 'Wind number of turbines', '32');
      await type(page, 'Wind hub height', '110');
      await type(page, 'Wind row spacing, in rotor diameters', '5');
      const { study } = await expectSameAsCommandLine(page);
      expect(strFromU8(study['wind-hydrogen/plant.yaml'])).toContain('discount_rate: 0.07');
      const before = await page.textContent('.headline');
      await drop(page, 'mast.srw', readFileSync(join(ROOT, 'examples/sizing/weather/wind.srw'), 'utf8'));
      expect(await page.textContent('[role=alert]')).toBe('');
      expect(await page.textContent('.headline')).not.toBe(before);
      const { values } = await expectSameAsCommandLine(page);
      expect(await page.textContent('.headline')).toContain(
        values['finance_subgroup_hydrogen.LCOH'].toPrecision(4),
      );
    });
  },
  SLOW,
);

browserTest(
  'the flags of run are controls, and go into the download',
  async () => {
    const flags = [
      '--config',
      'mill.capex=2000 USD/kW',
      '--config',
      'shop.demand={ file: a.csv }',
      '--config',
      'shop.demand.file=b.csv',
      '--set',
      'mill.size=0.006 MW',
    ];
    const load = (kW) => `Load (kW)\n${`${kW}\n`.repeat(8760)}`;
    const { file, stderr } = live({ 'study.yaml': SHOP, 'b.csv': load(12) }, ...flags);
    expect(stderr).toBe('');
    await withPage(file, async (page) => {
      const expectCost = async (cost) => expect(await page.textContent('.headline')).toContain(asShown(cost));
      await expectCost(yearlyCost(6, 12) + 600);
      await page.getByText('Costs', { exact: true }).first().click();
      expect(await field(page, 'Mill capital cost').inputValue()).toBe('2000');
      await type(page, 'Mill capital cost', '1000');
      await type(page, 'Mill size', '0.008');
      await expectCost(yearlyCost(8, 12));
      await drop(page, 'meter.csv', load(25));
      await expectCost(yearlyCost(8, 25));
      const { values } = await expectSameAsCommandLine(page);
      expect(values['plant.annual_cost']).toBeCloseTo(yearlyCost(8, 25), 6);
      await press(page, 'Choose the sizes again');
      await settled(page);
      await type(page, 'Mill capital cost', '1001');
      await expectCost(yearlyCost(50, 25) + 5);
    });
  },
  SLOW,
);

test('a model that a page cannot hold is refused by name', () => {
  const files = {
    ...OWN_MODEL,
    'parts/best.ts': "import { EOL } from 'node:os';\nexport const best = EOL.length;",
  };
  const { status, stderr, file } = live(files);
  expect(stderr).toMatch(/best\.ts imports 'node:os', which a live page cannot hold/);
  expect([status, existsSync(file)]).toEqual([2, false]);
  expect(live(OWN_MODEL, '--no-code').stderr).toContain("'bowl.ts' is code, which --no-code refuses");
});
