import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runCli, runStudy, tempFolder } from './support/harness.js';
import { casesIn, rowsIn, startCli, sweepConfig, until, wellStudy } from './support/sweep-study.js';

const PARAMETERS = 'technology_config.technologies.well.model_inputs.performance_parameters';

test('a sweep varies inputs and config values, keeps --set, and is the same on threads', () => {
  const config = sweepConfig({ generator: 'FullFact', levels: 3 }, { lower: -9, upper: 9 });
  config.design_variables[PARAMETERS] = { scale_file: { flag: true, values: ['one.txt', 'ten.txt'] } };
  const study = wellStudy(config);
  const { out, values, stdout } = runStudy(study, '--set', 'well.extra=0.5', '--workers', '1');
  expect(rowsIn(out)).toEqual([
    expect.stringMatching(/^1,-9,one.txt,,,false,.*is NaN/),
    '2,0,one.txt,0.5,,true,',
    '3,9,one.txt,3.5,,true,',
    expect.stringMatching(/^4,-9,ten.txt,,,false,.*is NaN/),
    '5,0,ten.txt,0.5,,true,',
    '6,9,ten.txt,30.5,,true,',
  ]);
  expect(values['well.flow']).toBe(30.5);
  expect(stdout).toContain('Swept 6 cases (2 failed). The best is case 6:');
  expect(casesIn(runStudy(study, '--set', 'well.extra=0.5', '--workers', '2').out)).toBe(casesIn(out));
});

test("a table of cases may be a spreadsheet's, with units and arrays; the recorder's file becomes CSV", () => {
  const config = sweepConfig({ generator: 'csvgen', filename: 'cases.csv' });
  config.design_variables.well.pair = { flag: true };
  config.recorder = {
    flag: true,
    file: '../log.sql',
    includes: ['*water*'],
    excludes: ['*annual*', '*total*', '*rated*'],
  };
  const table = '\ufeffwell.head [km];well.pair\r\n0,004;[1 2 3]\r\n0,4;[0 0 0]\r\n';
  const { out, stderr } = runStudy(wellStudy(config, { 'cases.csv': table }));
  expect(casesIn(out).split('\n')).toEqual([
    'case,well.head [m],well.pair[0] [unitless],well.pair[1] [unitless],well.pair[2] [unitless],well.flow [kg/h],mean(well.water_out) [kg/h],checks,feasible,error',
    '1,4,1,2,3,4,4,,true,',
    '2,400,0,0,0,20,20,,true,',
    '',
  ]);
  expect(stderr).toContain("Some cases put 'well.head' outside its bounds");
  expect(readFileSync(join(out, 'log.csv'), 'utf8')).toBe(casesIn(out));
});

test('a killed sweep resumes with no case lost or repeated, unless its study or files changed', async () => {
  const study = wellStudy(sweepConfig({ generator: 'uniform', num_samples: 150, seed: 5 }));
  const out = tempFolder();
  const command = ['run', study, '--out', out, '--set', 'well.pause=5'];
  const { child, exited } = startCli(command);
  await until(() => rowsIn(out).length >= 5);
  child.kill('SIGKILL');
  await exited;
  expect(rowsIn(out).length).toBeLessThan(150);
  appendFileSync(join(out, 'cases.csv'), '999,1.2');

  const refusal = (...flags) => runCli([...command, '--resume', ...flags]);
  expect(refusal('--config', `${PARAMETERS}.gain=2`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the config changed'),
  });
  const imported = join(dirname(study), 'parts/root.ts');
  const source = readFileSync(imported, 'utf8');
  writeFileSync(imported, source.replace('sqrt', 'cbrt'));
  expect(refusal().stderr).toContain('the file root.ts changed');
  writeFileSync(imported, source);

  expect(runCli([...command, '--resume']).status).toBe(0);
  expect(casesIn(out)).toBe(casesIn(runStudy(study).out));
});

test('a new run keeps the rows of an unfinished sweep', () => {
  const out = tempFolder({
    'cases.csv': 'hours of work',
    'sweep.json': { format_version: 1, finished: false },
  });
  const { stderr } = runCli(['run', wellStudy(sweepConfig({ generator: 'fullfact' })), '--out', out]);
  expect(stderr).toContain('was moved to cases-unfinished.csv');
  expect(readFileSync(join(out, 'cases-unfinished.csv'), 'utf8')).toBe('hours of work');
});

const optimization = (solver) => ({
  ...sweepConfig({}),
  driver: { optimization: { flag: true, solver, catol: 15000, max_gen: 40 } },
  constraints: { well: { flow: { flag: true, upper: 0.007, units: 't/h' } } },
});

test.each(['COBYLA', 'SLSQP'])('%s writes the outputs at its optimum, and prints it', (solver) => {
  const { values, stdout } = runStudy(wellStudy(optimization(solver)));
  expect(values['well.flow']).toBeCloseTo(7, 3);
  expect(stdout).toMatch(/^Optimum after \d+ evaluations:\n {2}well.head +49 m\n/);
});

test('the GA gives the same cases on threads', () => {
  const study = wellStudy(optimization('GA'));
  const { out, values } = runStudy(study);
  expect(values['well.flow']).toBeCloseTo(7, 2);
  expect(casesIn(runStudy(study, '--workers', '2').out)).toBe(casesIn(out));
});

test.each([
  [
    optimization('SNOPT'),
    /study.yaml:\d+: The solver 'SNOPT' is not available. Use COBYLA, SLSQP, Nelder-Mead, GA./,
  ],
  [
    sweepConfig({ generator: 'uniform', num_samples: 3 }, { lower: 1 }),
    /'well.head' needs both lower and upper/,
  ],
  [
    {
      ...sweepConfig({ generator: 'fullfact' }),
      design_variables: { [PARAMETERS]: { gian: { flag: true, values: [1, 2] } } },
    },
    /Did you mean 'gain'/,
  ],
])('a bad driver is bad input, and nothing is written: %#', (config, message) => {
  const out = tempFolder();
  expect(runCli(['run', wellStudy(config), '--out', out])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(readdirSync(out)).toEqual([]);
});

test('the example sweep ends at its cheapest row', () => {
  const { out, values } = runStudy('examples/sweep/study.yaml');
  const costs = rowsIn(out).map((row) => Number(row.split(',')[4]));
  expect(new Set(costs).size).toBe(7 * 3 * 2);
  expect(values['finance_subgroup_hydrogen.LCOH']).toBe(Math.min(...costs));
});
