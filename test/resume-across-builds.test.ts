import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { buildPlant, loadStudy } from 'plantwright/plant';
import { loadDesign, runResiliencyEvaluation } from 'plantwright/resiliency';
import { read, STORED, storedCopy } from './support/stored-files.js';

describe('a sweep that 0.1.0 left after 40 of 60 cases', () => {
  const costsIn = (folder) =>
    read(folder, 'cases.csv')
      .trimEnd()
      .split('\n')
      .slice(1)
      .map((row) => Number(row.split(',')[2]));
  const RIGHT = costsIn(join(STORED, 'plant/finished')).map((cost) => expect.closeTo(cost, 10));
  const interrupted = (edits) => storedCopy('plant/interrupted', edits);

  async function resume(outputDir, { study = join(STORED, 'plant'), overrides } = {}) {
    const [warnings, computed] = [[], []];
    const onWarning = (message) => warnings.push(message);
    const plant = await buildPlant(loadStudy(join(study, 'study.yaml'), { overrides }), {
      outputDir,
      onWarning,
    });
    await plant.run({ resume: true, onProgress: ({ evaluations }) => computed.push(evaluations) });
    return { said: warnings.join('\n'), first: computed[0] };
  }

  // If this fails on "the config", a schema has gained a default. digestOfVersion1 must leave that key out.
  test('goes on at case 41, and then needs no more checking', async () => {
    const folder = interrupted();
    expect(await resume(folder)).toEqual({
      first: 41,
      said: expect.stringMatching(/are kept: Plantwright 0\.1\.0 began it/),
    });
    expect(costsIn(folder)).toEqual(RIGHT);
    expect(await resume(folder)).toEqual({ first: undefined, said: expect.not.stringContaining('began it') });
  });

  test.each([
    [
      'a number is off in the seventh digit',
      (text) => text.replace(/(?<=\n3,140,)[^,]+/, (cost) => cost * (1 + 1e-7)),
    ],
    ['a row outside the sample is wrongly the best', (text) => text.replace(/(?<=\n38,840,)[^,]+/, '0.01')],
    ['a case failed then', (text) => text.replace(/(?<=\n2,120,).*/, ',false,It broke.')],
    ['it has other points', (text) => text.replace('\n38,840,', '\n38,841,')],
    ['it has other columns', (text) => text.replace('LCOE', 'LCOX')],
  ])('starts again, and keeps its rows apart, if %s', async (_, edit) => {
    const folder = interrupted({ 'cases.csv': edit });
    const before = read(folder, 'cases.csv');
    expect(await resume(folder)).toEqual({
      first: 1,
      said: expect.stringContaining('moved to cases-unfinished.csv'),
    });
    expect(read(folder, 'cases-unfinished.csv')).toBe(before);
    expect(costsIn(folder)).toEqual(RIGHT);
  });

  test('starts again if the config differs, though the sample agrees', async () => {
    const { first, said } = await resume(interrupted(), { overrides: { 'plant_config.name': 'Another' } });
    expect([first, said]).toEqual([1, expect.stringContaining('cannot confirm')]);
  });

  test.each([
    ['the config changed', () => ({ overrides: { 'plant_config.plant.plant_life': 4 } })],
    [
      'the file study.yaml changed',
      () => ({ study: storedCopy('plant', { 'study.yaml': (text) => `${text}#` }) }),
    ],
  ])('is refused and left as it is if %s', async (message, change) => {
    const folder = interrupted();
    await expect(resume(folder, change())).rejects.toThrow(message);
    for (const name of ['cases.csv', 'sweep.json'])
      expect(read(folder, name)).toBe(read(STORED, 'plant/interrupted', name));
  });
});

describe("0.1.0's checkpoint", () => {
  const RECORDS = JSON.parse(read(STORED, 'checkpoint.jsonl').split('\n')[1]);
  const RIGHT = RECORDS.map(({ EUE }) => expect.closeTo(EUE, 6));

  async function resume(folder, durationHours = 48) {
    const warnings = [];
    const { perHour } = await runResiliencyEvaluation(loadDesign(join(STORED, 'design.json')), {
      outageSpec: {
        durationHours,
        recoveryHours: 0,
        outagedAssets: { imports: 'all' },
        fuelLimits: { gas: { tank: 300 } },
      },
      wrapAround: true,
      hours: [1, 13, 25, 37, 49, 61, 73, 85],
      checkpoint: join(folder, 'checkpoint.jsonl'),
      resume: true,
      onWarning: (message) => warnings.push(message),
    });
    return { perHour, said: warnings.join('\n') };
  }

  test('resumes with its own records, timings and all, and then needs no more checking', async () => {
    const folder = storedCopy();
    expect(await resume(folder)).toEqual({ perHour: RECORDS, said: expect.stringContaining('are kept') });
    expect(await resume(folder)).toEqual({ perHour: RECORDS, said: expect.not.stringContaining('are kept') });
  });

  test.each([
    ['a record is wrong', (text) => text.replace('"EUE":49.309', '"EUE":49.308')],
    ['the study cannot be confirmed', (text) => text.replace('"study":"0', '"study":"1')],
  ])('is set aside if %s', async (_, edit) => {
    const folder = storedCopy('.', { 'checkpoint.jsonl': edit });
    const before = read(folder, 'checkpoint.jsonl');
    const { perHour, said } = await resume(folder);
    expect(perHour.map(({ EUE }) => EUE)).toEqual(RIGHT);
    expect(said).toContain('Every start hour is solved again');
    expect(read(folder, 'checkpoint.jsonl.earlier')).toBe(before);
  });

  test('is refused and left as it is for another outage', async () => {
    const folder = storedCopy();
    await expect(resume(folder, 47)).rejects.toThrow('The study has changed');
    expect(read(folder, 'checkpoint.jsonl')).toBe(read(STORED, 'checkpoint.jsonl'));
  });
});
