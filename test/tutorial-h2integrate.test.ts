import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parse, stringify } from 'yaml';
import { ROOT, runCli, runStudy, tempFolder } from './support/harness.js';

const page = readFileSync(join(ROOT, 'docs/tutorial-h2integrate.md'), 'utf8');
const [site, demand, driver] = [...page.matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, block]) => parse(block));

test("the tutorial's steps give a design that meets its limit on the user's own files", () => {
  const farm = join(tempFolder(), 'farm');
  runCli(['init', 'wind-battery', '--out', farm]);
  renameSync(
    join(farm, 'weather/35.2018863_-101.945027_2012_wtk_v2_60min_utc_tz.csv'),
    join(farm, 'my-wind.csv'),
  );
  const rows = Array.from({ length: 8760 }, (_, hour) => {
    const [, year, month, day, time] = /(\d+)-(\d+)-(\d+)T(\d+:\d+)/.exec(
      new Date(Date.UTC(2023, 0, 1, hour)).toISOString(),
    );
    return `${day}.${month}.${year} ${time};28,4`;
  });
  writeFileSync(join(farm, 'load.csv'), ['Time;Site load (MW)', ...rows].join('\r\n'));

  const file = join(farm, 'study.yaml');
  const study = { ...parse(readFileSync(file, 'utf8')), ...driver };
  Object.assign(study.plant_config, site);
  Object.assign(study.technology_config.technologies.battery.model_inputs.control_parameters, demand);
  writeFileSync(file, stringify(study));

  const { values } = runStudy(file, '--set', 'battery.max_capacity=240 MW*h');
  const unmet = values['battery.total_electricity_unmet_demand'];
  // A limit is met to a millionth of its value.
  expect(unmet).toBeLessThanOrEqual(30e6 * (1 + 1e-6));
  expect(unmet).toBeGreaterThan(29e6);
  expect((unmet + values['battery.total_electricity_produced']) / 8760).toBeCloseTo(28_400, 3);
});
