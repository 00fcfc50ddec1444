import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import Papa from 'papaparse';
import { cacheFields, FileFinder, TechnologyModel, TimeGrid } from 'plantwright/converters';
import { field } from 'plantwright/core';
import { buildPlant, loadStudy } from 'plantwright/plant';
import { loadDesign, ResiliencyResults, runResiliencyEvaluation } from 'plantwright/resiliency';
import { parse } from 'yaml';
import { readEntry } from '../packages/converters/src/cache/cache-entry.js';
import { runCli, runComponents, tempFolder } from './support/harness.js';
import { read, STORED, storedCopy } from './support/stored-files.js';

const { aggregate_metrics: metrics } = JSON.parse(read(STORED, 'summary.json'));

const { closeTo, objectContaining } = expect;

function contentOf(folder, name) {
  const text = read(folder, name);
  if (!name.endsWith('.csv')) return parse(text);
  const rows = Papa.parse(text.trimEnd(), { header: true, dynamicTyping: true, delimiter: ',' }).data;
  return rows.map((row) => ({ ...row, solve_time_s: undefined }));
}

/** Matches what has all of a stored value, to nine digits. A map may have gained keys. */
function holding(value) {
  if (typeof value === 'number') return closeTo(value, 9 - Math.log10(1 + Math.abs(value)));
  if (Array.isArray(value)) return value.map(holding);
  if (typeof value !== 'object' || value === null) return value;
  return objectContaining(
    Object.fromEntries(Object.entries(value).map(([key, item]) => [key, holding(item)])),
  );
}

// Users' own programs read these, so the files of today must have all that those of then had.
test.each([
  [
    'run',
    'plant',
    [
      'results.json',
      'timeseries.csv',
      'cases.csv',
      ...readdirSync(join(STORED, 'plant/finished/finance_subgroup_power')).map(
        (name) => `finance_subgroup_power/${name}`,
      ),
    ],
  ],
  ['resiliency', 'outage', ['operator.json', 'survival_by_start.csv', 'survival_curve.csv', 'per_hour.csv']],
])('%s writes what it wrote then', (command, study, names) => {
  const out = tempFolder();
  expect(runCli([command, join(STORED, study, 'study.yaml'), '--out', out, '--no-report']).status).toBe(0);
  for (const name of names)
    expect({ [name]: contentOf(out, name) }).toEqual({
      [name]: holding(contentOf(join(STORED, study, 'finished'), name)),
    });
});

test('saved outage results open', async () => {
  const results = await ResiliencyResults.load(STORED);
  expect(results.metrics()).toEqual(metrics);
  expect(results.metadata.n_hours).toBe(96);
});

test("a cache entry opens, but another build's numbers are not used", async () => {
  const folder = storedCopy();
  const [entry] = readdirSync(join(folder, 'cache'));
  class Doubled extends TechnologyModel {
    static schema = field.object('', cacheFields);
    y = this.addSeriesOutput('y', 'kW', '');
    compute() {
      this.y.value.set([2, 4]);
    }
  }
  const context = { outputDir: folder, files: new FileFinder(folder), time: new TimeGrid({ steps: 2 }) };
  const problem = await runComponents(new Doubled({ enable_caching: true }, context));
  expect([...problem.getArray('y')]).toEqual([2, 4]);
  expect(readdirSync(join(folder, 'cache'))).toHaveLength(2);
  const { outputs, warnings } = readEntry(join(folder, 'cache', entry));
  expect([[...outputs[0]], warnings]).toEqual([[1.5, 3], ['noted']]);
});

const resumeOutages = (folder) =>
  runResiliencyEvaluation(loadDesign(join(STORED, 'design.json')), {
    outageSpec: { durationHours: 1, recoveryHours: 0, outagedAssets: { imports: 'all' } },
    checkpoint: join(folder, 'checkpoint.jsonl'),
    resume: true,
  });
const resumeSweep = async (outputDir) =>
  (await buildPlant(loadStudy(join(STORED, 'plant/study.yaml')), { outputDir })).run({ resume: true });

test.each([
  ['design.json', (folder) => loadDesign(join(folder, 'design.json'))],
  ['summary.json', (folder) => ResiliencyResults.load(folder)],
  ['checkpoint.jsonl', resumeOutages],
  ['sweep.json', resumeSweep],
])('%s is refused and left as it is, if it is newer or has no version', async (name, open) => {
  for (const [text, message] of [
    [read(STORED, name).replace(/(?<=version": ?"?)1/, '99'), 'is from a newer Plantwright'],
    [read(STORED, name).replace('version"', 'other"'), 'states no format version'],
  ]) {
    const folder = storedCopy('.', { [name]: () => text });
    await expect(async () => open(folder)).rejects.toThrow(`${name} ${message}`);
    expect(read(folder, name)).toBe(text);
  }
});
