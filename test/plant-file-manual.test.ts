// Follows the tutorial and the recipes on files like a user's own.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parse, stringify } from 'yaml';
import { ROOT, runCli, runStudy, tempFolder } from './support/harness.js';

const blocksOf = (page) =>
  [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, block]) => block);
const weather = (kind) => join(ROOT, `examples/weather/35.2018863_-101.945027_2012_${kind}_60min_utc_tz.csv`);

/** A steady 200 kW, stamped on the wall clock of Chicago. */
function meter(minutes) {
  const rows = Array.from({ length: (8760 * 60) / minutes }, (_, step) => {
    const standard = Date.UTC(2023, 0, 1, 0, step * minutes);
    const saving = standard >= Date.UTC(2023, 2, 12, 2) && standard < Date.UTC(2023, 10, 5, 1);
    return `${new Date(standard + 3_600_000 * saving).toISOString().slice(0, 16).replace('T', ' ')},${(200 * minutes) / 60}`;
  });
  return ['Time,Energy (kWh)', ...rows].join('\n');
}

test("the tutorial's steps give the baseline that its tariff comes to by hand", () => {
  const office = join(tempFolder(), 'office');
  runCli(['init', 'commercial-building', '--out', office]);
  writeFileSync(join(office, 'meter.csv'), meter(30));
  copyFileSync(weather('goes_aggregated_v4'), join(office, 'weather.csv'));
  const file = join(office, 'study.yaml');
  const study = parse(readFileSync(file, 'utf8'));
  for (const { assets, ...rest } of blocksOf('docs/tutorial.md').map((block) => parse(block)))
    Object.assign(study, rest, { assets: { ...study.assets, ...assets } });
  writeFileSync(file, stringify(study));

  const { values, stdout } = runStudy(file, '--set', 'battery.energy=600 kWh');
  expect(values['baseline.annual_cost']).toBeCloseTo(
    200 * (8760 * 0.11 + 122 * 5 * 0.14 + 12 * 18) + 12 * 120,
    4,
  );
  expect(values['battery.energy']).toBe(600);
  expect(stdout).toContain('Checks: none raised.');
});

const recipes = blocksOf('docs/recipes.md').filter((block) => block.startsWith('plantwright'));

test.each(
  [
    ['building', 'baseline.annual_cost', 200 * (876 + 120)],
    ['village', 'homes.annual_demand', 8760 * 40],
    ['hydrogen', 'electrolyzer.annual_output', 3_650_000],
  ].map((row, place) => [...row, recipes[place]]),
)('the recipe for the %s runs as written', (_, name, expected, recipe) => {
  const folder = tempFolder();
  const rate = { energyratestructure: [[{ rate: 0.1 }]], flatdemandstructure: [[{ rate: 10 }]] };
  const files = {
    'study.yaml': recipe,
    'meter.csv': meter(60),
    'rate.json': JSON.stringify(rate),
    'day.csv': `load (kW)${'\n40'.repeat(24)}`,
  };
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  copyFileSync(weather('goes_aggregated_v4'), join(folder, 'sun.csv'));
  copyFileSync(weather('wtk_v2'), join(folder, 'wind.csv'));
  const { values, stdout } = runStudy(join(folder, 'study.yaml'));
  expect(values[name] / expected).toBeCloseTo(1, 6);
  expect(stdout).toContain('Checks: none raised.');
});

test.each(['commercial-building', 'village', 'steady-hydrogen'])('%s has at most 25 lines', (name) => {
  expect(
    readFileSync(join(ROOT, 'examples', name, 'study.yaml'), 'utf8')
      .trimEnd()
      .split('\n').length,
  ).toBeLessThanOrEqual(25);
});
