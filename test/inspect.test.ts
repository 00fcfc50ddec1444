import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runCli, runStudy, tempFolder } from './support/harness.js';

const study = (load) => `
technology_config:
  technologies:
    load:
      control_strategy: { model: DemandOpenLoopConverterController }
      model_inputs:
        control_parameters: { commodity: electricity, commodity_rate_units: kW, demand_profile: ${load} }
plant_config:
  plant: { plant_life: '20', simulation: { n_timesteps: "2", timezone: '-6' } }
`;
const rows = ['00:00', '00:30', '01:00', '01:30'].flatMap((time) => [
  `2023-01-01 ${time},<b>,50`,
  `2023-01-01 ${time},B,1`,
]);
const cwd = tempFolder({
  'meter.csv': ['time,meter,USAGE_KWH', ...rows].join('\n'),
  'sun.csv':
    'Latitude,Longitude,Time Zone\n40,-105,-7\nYear,Month,Day,Hour,GHI,DNI,DHI\n2020,1,1,0,0,0,0\n2020,1,1,1,0,0,0\n',
  'turbine.yaml': 'power_thrust_table: { wind_speed: [3, 12], power: [0, 5000] }',
  'study.yaml': study('{ file: meter.csv, where: { meter: <b> } }'),
  'comma.yaml': study('1,500'),
});
const inspect = (...args) => runCli(['inspect', ...args], { cwd });

test('inspect says how a meter export is read, or which flag it needs', () => {
  expect(inspect('meter.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Here, use --where'),
  });
  const { stdout } = inspect('meter.csv', '--where', 'meter=<b>', '--timezone', '-6');
  expect(stdout).toMatch(/Clock +UTC-6\. Each stamp begins its step\nStep +30 min/);
  expect(stdout).toMatch(/USAGE_KWH +kW +100 +100 +100 +876 MWh/);
});

test('inspect tells weather and turbines from their content', () => {
  expect(JSON.parse(inspect('sun.csv', '--json').stdout).clock).toContain('UTC-7');
  expect(inspect('turbine.yaml').stdout).toMatch(/Power +kW +2,500 +0 +5,000/);
  expect(inspect('study.yaml').stderr).toContain("use 'plantwright check'");
});

test('a study with quoted numbers runs, and its report describes the file as text', () => {
  const report = readFileSync(join(runStudy(join(cwd, 'study.yaml')).out, 'report.html'), 'utf8');
  expect(report).toMatch(/<h2>Data<[^]*876 MWh[^]*is (&#39;|')(&lt;|&#60;)b/);
});

test('a comma in a number is named as the cause', () => {
  expect(runCli(['check', 'comma.yaml'], { cwd }).stderr).toContain(
    "comma.yaml:7: in '1,500' the comma ends the value",
  );
});
