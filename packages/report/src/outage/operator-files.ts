import { csvRow } from '#core';
import type { OperatorFindings } from '#resiliency';
import type { OutputFile } from '../output-file.js';

const FORMAT_VERSION = 1;

const csv = (rows: readonly (readonly (string | number)[])[]): string =>
  rows.map((row) => csvRow(row)).join('');

/** `operator.json`, `survival_by_start.csv` and `survival_curve.csv`. */
export function operatorFiles({ operator, survival, failures }: OperatorFindings): OutputFile[] {
  const { rule, LOLP, LOLE, mean_EUE, startHours, EUE } = operator;
  const estimates = (['LOLP', 'LOLE', 'mean_EUE'] as const).map((name) => [
    name,
    { value: failures?.[name].value, standard_error: failures?.[name].standardError },
  ]);
  const summary = {
    format_version: FORMAT_VERSION,
    operator: { rule, LOLP, LOLE, mean_EUE },
    hours_survived: {
      min: survival.minHours,
      mean: survival.meanHours,
      max: survival.maxHours,
      followed_for: survival.curve.length,
    },
    failures: failures && {
      samples: failures.samples,
      seed: failures.seed,
      ...Object.fromEntries(estimates),
    },
  };
  const byStart = startHours.map((hour, i) => [hour, survival.hoursSurvived[i], EUE[i]]);
  const curve = [...survival.curve].map((share, i) => [
    i + 1,
    share,
    ...(failures ? [failures.curve[i], failures.curveErrors[i]] : []),
  ]);
  const headings = [
    'duration [h]',
    'survival',
    ...(failures ? ['survival_with_failures', 'standard_error'] : []),
  ];
  return [
    {
      name: 'survival_by_start.csv',
      content: csv([['hour', 'hours_survived [h]', 'EUE [MW*h]'], ...byStart]),
    },
    { name: 'survival_curve.csv', content: csv([headings, ...curve]) },
    { name: 'operator.json', content: `${JSON.stringify(summary, null, 2)}\n` },
  ];
}
