import type { Estimate, OperatorFindings } from '#resiliency';
import { formatNumber } from './format.js';

/** The metrics that both the LP and the rule-based operator have. */
export type LossFigures = Readonly<Record<'LOLP' | 'LOLE' | 'mean_EUE', number>>;

const ROWS = [
  ['Share with a loss (LOLP)', 'LOLP', 100, '%'],
  ['Mean hours short (LOLE)', 'LOLE', 1, ' h'],
  ['Mean unserved energy', 'mean_EUE', 1, ' MWh'],
] as const;

/** The LP, the rule-based operator and random failures side by side, under a heading. */
export function comparisonTable(
  heading: string,
  foresight: LossFigures,
  { operator, survival, failures }: OperatorFindings,
): string[][] {
  const withError = ({ value, standardError }: Estimate, scale: number, units: string): string =>
    `${formatNumber(scale * value)} ± ${Number((scale * standardError).toPrecision(2))}${units}`;
  const longest = survival.curve.length;
  const lasting = (hours: number): string =>
    `${formatNumber(hours)} h${(survival.maxHours === longest && hours > survival.minHours) || hours === longest ? ' or more' : ''}`;
  const table = [
    [heading, 'With foresight', `By rule (${operator.rule})`, 'By rule, with failures'],
    ...ROWS.map(([label, name, scale, units]) => [
      label,
      ...[foresight, operator].map((figures) => formatNumber(scale * figures[name]) + units),
      failures ? withError(failures[name], scale, units) : '',
    ]),
    ['Hours survived: least', '', lasting(survival.minHours), ''],
    ['  mean', '', lasting(survival.meanHours), ''],
  ];
  return failures ? table : table.map((row) => row.slice(0, -1));
}
