// Release 0.1.0, a killed run and a program that uses the library leave results with no list of them.
// Such a file is taken for ours only if both its name and its first lines are. New kinds need no entry here.
import { closeSync, openSync, readdirSync, readSync } from 'node:fs';
import { join } from 'node:path';

const HEAD_BYTES = 65_536;
const FOLDERS = /^(finance_subgroup_[^/]*|resiliency(\/[^/]+)?)$/;
const SVG = /^<svg xmlns="[^"]+" width="[\d.]+" height="[\d.]+" viewBox="[^"]+" role="img" color="#222"/;

const CASES = /^case,[^\n]*feasible,error\n/;

const KINDS: readonly (readonly [name: RegExp, start: RegExp])[] = [
  [/^results\.json$/, /^\{\n {2}"format_version": 1,\n {2}"(outputs|checks)": /],
  [/^timeseries\.csv$/, /^step(,"?[^,\n]+\.[^,\n]+ \[|\n)/],
  [/^cases\.csv$/, CASES],
  [/^sweep\.json$/, /^\{\n {2}"format_version": \d,\n {2}"finished": /],
  [/^report\.html$/, /<meta name="generator" content="Plantwright /],
  [
    /^summary\.json$/,
    /^\{\n {2}"version": "1",\n {2}"aggregate_metrics"[^]*"soc_slack_penalty"[^]*"critical_load_MW"/,
  ],
  [/^per_hour\.csv$/, /^hour,EUE,USE_hours,max_unserved_MW,objective_value,solver_status,/],
  [/^per_hour\.parquet$/, /^PAR1/],
  [/^(eue_(hist|ecdf|exceedance|heat_map)|outage_dispatch|resiliency\/frontier)\.svg$/, SVG],
  [/(^|\/)survival_curve\.svg$/, SVG],
  [/(^|\/)operator\.json$/, /^\{\n {2}"format_version": 1,\n {2}"operator": /],
  [/(^|\/)survival_by_start\.csv$/, /^hour,hours_survived \[h\],/],
  [/(^|\/)survival_curve\.csv$/, /^duration \[h\],survival/],
  [/^resiliency\/design\.json$/, /^\{"format_version":1,"system":/],
  [/^resiliency\/frontier\.csv$/, /^limit,\w+,mean_EUE \[MW\*h\],/],
  [/^finance_subgroup_.*_(config|breakdown)\.yaml$/, /^format_version: 1\n/],
  [/^finance_subgroup_.*_breakdown\.csv$/, /^line,/],
];

function headOf(path: string): string {
  const file = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(HEAD_BYTES);
    return bytes.toString('utf8', 0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}

function* namesIn(folder: string, prefix = ''): Generator<string> {
  for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
    const name = prefix + entry.name;
    if (entry.isFile()) yield name;
    else if (entry.isDirectory() && FOLDERS.test(name)) yield* namesIn(folder, `${name}/`);
  }
}

/** A scenario's study is named for the folder of its results. A user's copy of it has another name. */
function isScenarioStudy(folder: string, name: string, results: readonly string[]): boolean {
  return (
    /^resiliency\/[^/]+\.yaml$/.test(name) &&
    results.includes(name.replace(/\.yaml$/, '/operator.json')) &&
    headOf(join(folder, name)).startsWith('# The final design of ')
  );
}

/** A study's `recorder` numbers its tables so that those of several runs can stand side by side. */
export function isRecorderCopy(folder: string, name: string): boolean {
  return /^[^/]+\.csv$/.test(name) && name !== 'cases.csv' && CASES.test(headOf(join(folder, name)));
}

/** The files among those that `isInDoubt` picks which Plantwright wrote, by their look. */
export function unlistedResults(folder: string, isInDoubt: (name: string) => boolean): string[] {
  const names = [...namesIn(folder)].filter(isInDoubt);
  const results = names.filter((name) =>
    KINDS.some(([pattern, start]) => pattern.test(name) && start.test(headOf(join(folder, name)))),
  );
  // SDOM writes tables of these names too. Only the summary says whose they are.
  return [...results, ...names.filter((name) => isScenarioStudy(folder, name, results))].filter(
    (name) => !name.startsWith('per_hour.') || results.includes('summary.json'),
  );
}
