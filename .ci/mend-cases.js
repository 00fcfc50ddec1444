// Copies the recorded cases to a folder, without the values that rest on a fault of a peer.
// Usage: node .ci/mend-cases.js REFERENCE_FOLDER NEW_FOLDER. The cases are then in NEW_FOLDER/cases.
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';

const drop = () => undefined;
const halve = (recorded) => ({ ...recorded, mean: recorded.mean / 2 });

/**
 * Each row names cases and values by patterns. `mend` gives what is expected in place of a recorded value, and
 * `hourly` drops the value's series. docs/differences.md and docs/validation.md show each fault.
 */
const FAULTS = [
  {
    cases: /^real-pvgis-/,
    values: /./,
    reason: 'PySAM had the sun 40 minutes early. This is what it gives at the right instants.',
    mend: (recorded) =>
      recorded.value === 1_269_894 ? { ...recorded, value: 1_313_211, tolerance: 0.001 } : recorded,
  },
  {
    cases: /^v10-added-fuel-cells$/,
    values: /^sofc\.(water_out|rated_water_production)$/,
    reason: 'Methane gives two molecules of water, not four.',
    mend: halve,
    hourly: true,
  },
  {
    cases: /^v10-37-paper-mill$/,
    values: /\.price_pulp_out$/,
    reason: 'The mill pays for feeds at nameplate while it makes 90%.',
    mend: drop,
  },
  {
    cases: /^v10-37-paper-mill/,
    values: /\.(wacc|crf|irr)_pulp_out$/,
    reason: 'They are fractions, labelled as percent.',
    mend: (recorded) => ({ ...recorded, units: 'unitless' }),
  },
  {
    cases: /^v10-37-paper-mill/,
    values: /\.investor_payback_period_/,
    reason: "The payback is in 'yr', as stored results have it. The checker knows only 'year'.",
    mend: (recorded) => ({ ...recorded, units: 'yr' }),
  },
  {
    cases: /^v10-09-alkalinity-finance$/,
    values: /^oae\.(co2_out|alkaline_seawater_flow_rate)$/,
    reason: 'Rounding strands an hour of base in the tank, which moves single hours. The means are checked.',
    hourly: true,
  },
  {
    cases: /^v10-13-battery-electrolyzer$/,
    values: /^battery\.(electricity_out|electricity_command_value|storage_electricity_charge)$/,
    reason:
      'Wind from 2° and 358° is averaged to a south wind, which moves single hours. The means are checked.',
    hourly: true,
  },
  {
    cases: /^v10-25-sizing$/,
    values: /^electricity_feedstock\.annual_electricity_consumed$/,
    reason: 'A feedstock behind a splitter bills all 1,048 MW that it offers, where 640 + 10.48 MW are used.',
    mend: (recorded) => ({ ...recorded, mean: (640 + 10.48) * 8760 }),
  },
];

function mendValues(file, { values, mend }) {
  const spec = JSON.parse(readFileSync(file, 'utf8'));
  for (const expected of [spec.expect, ...(spec.runs ?? []).map((run) => run.values)])
    for (const name of Object.keys(expected ?? {}))
      if (values.test(name)) expected[name] = mend(expected[name]);
  writeFileSync(file, JSON.stringify(spec));
}

function dropSeries(file, { values }) {
  const lines = gunzipSync(readFileSync(file)).toString().trim().split(/\r?\n/);
  const rows = lines.map((line) => line.split(','));
  const kept = rows.map((row) => row.filter((_, column) => !values.test(rows[0][column])).join());
  writeFileSync(file, gzipSync(kept.join('\n')));
}

const [reference, copy] = process.argv.slice(2).map((folder) => resolve(folder));
// Cases name their studies by paths beside their own folder.
for (const name of readdirSync(reference).filter((other) => other !== 'cases'))
  symlinkSync(join(reference, name), join(copy, name));
const isMended = (file) => FAULTS.some(({ cases }) => cases.test(file.replace(/\..*/, '')));
mkdirSync(join(copy, 'cases'));
for (const file of readdirSync(join(reference, 'cases'))) {
  const [from, to] = [reference, copy].map((folder) => join(folder, 'cases', file));
  if (isMended(file)) writeFileSync(to, readFileSync(from));
  else symlinkSync(from, to);
}
const names = readdirSync(join(copy, 'cases')).flatMap((file) => /^(.*)\.json$/.exec(file)?.[1] ?? []);
for (const fault of FAULTS) {
  const found = names.filter((name) => fault.cases.test(name));
  if (found.length === 0) throw new Error(`No case matches ${fault.cases}.`);
  for (const name of found) {
    if (fault.mend) mendValues(join(copy, 'cases', `${name}.json`), fault);
    if (fault.hourly) dropSeries(join(copy, 'cases', `${name}.csv.gz`), fault);
    console.log(`${name}: ${fault.reason}`);
  }
}
