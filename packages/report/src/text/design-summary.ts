import type { Frontier, OutageFindings, RunResults } from '#plant';
import { formatNumber, formatPercent, formatQuantity, formatTable, readableUnits } from './format.js';
import { inSentence } from './labels.js';
import { comparisonTable, type LossFigures } from './comparison-table.js';

/** The LP's metrics of one scenario of a plant. */
export function foresightOf({ outputs }: RunResults, scenario: string): LossFigures {
  const [LOLP, LOLE, mean_EUE] = ['LOLP', 'LOLE', 'mean_EUE'].map((metric) =>
    Number(outputs[`resiliency.${scenario}_${metric}`].value),
  );
  return { LOLP, LOLE, mean_EUE };
}

export function roundsTable(rounds: NonNullable<OutageFindings['rounds']>): string[][] {
  return [
    ['Search', 'Starts sampled', 'Evaluations', 'Objective', 'LOLP on every start', 'Feasible'],
    ...rounds.map(({ starts, evaluations, objective, LOLP, feasible }, i) => [
      String(i + 1),
      ...[starts, evaluations, objective].map((value) => formatNumber(value)),
      formatPercent(LOLP, 4),
      feasible ? 'yes' : 'no',
    ]),
  ];
}

/** To five digits, rounded away from the objective so that it stays a bound. */
function boundText(bound: number, objective: number, units: string = 'unitless'): string {
  const step = 10 ** (Math.floor(Math.log10(Math.abs(bound) || 1)) - 4);
  const rounded = step * (bound <= objective ? Math.floor : Math.ceil)(bound / step);
  const digits = rounded.toLocaleString('en-US', { maximumSignificantDigits: 5 });
  return units === 'unitless' ? digits : `${digits} ${readableUnits(1, units).units}`;
}

/** What is known of how good the design is, after an optimization. */
export function proofInWords(
  { driver }: RunResults,
  { proof, obstacle }: OutageFindings,
  labelOf = (name: string): string => name,
): string | undefined {
  if (obstacle)
    return `The optimizer searched, so this design may not be the best. There is no bound, because ${obstacle}.`;
  if (!driver) return undefined;
  if (!proof) return 'The search was stopped before it had a bound. This is the best design so far.';
  const { name, units = 'unitless' } = driver.columns.find(({ role }) => role === 'objective')!;
  return [
    driver.converged ? '' : 'The search was stopped at the best design so far. ',
    `Bound on ${inSentence(labelOf(name))} within the limits: ${boundText(proof.bound, driver.objective!, units)}, a gap of ${formatPercent(proof.gap, 2)}.\n`,
    'It holds if the objective is convex and the assets are linear in the continuous sizes, as at every design evaluated.',
  ].join('');
}

/** A column for each limit. @param labelOf Default: variables go by their names. */
export function frontierTable(
  { metric, objective, variables, points }: Frontier,
  labelOf = (name: string): string => name,
): string[][] {
  type Design = NonNullable<Frontier['points'][number]['design']>;
  const row = (label: string, show: (design: Design) => string): string[] => [
    label,
    ...points.map(({ design }) => (design ? show(design) : '')),
  ];
  const free = points.find(({ limit }) => limit === 1)?.design?.objective;
  const over = (value: number): string =>
    `${value > free! ? '+' : ''}${((100 * (value - free!)) / Math.abs(free!)).toFixed(1)}%`;
  return [
    [
      `Limit on ${inSentence(labelOf(metric))}`,
      ...points.map(({ limit }) => (limit < 1 ? formatPercent(limit, 4) : 'None')),
    ],
    ['Achieved', ...points.map(({ design }) => (design ? formatPercent(design.LOLP, 4) : 'No design found'))],
    row('Mean unserved energy', ({ mean_EUE }) => `${formatNumber(mean_EUE)} MWh`),
    row(labelOf(objective.name), (design) => formatQuantity(design.objective, objective.units ?? 'unitless')),
    ...(points.some(({ bound }) => bound !== undefined)
      ? [
          [
            '  bound',
            ...points.map(({ bound, design }) =>
              bound === undefined || !design ? '' : boundText(bound, design.objective, objective.units),
            ),
          ],
        ]
      : []),
    ...(free ? [row('  against no limit', (design) => over(design.objective))] : []),
    ...variables.map(({ name, units = 'unitless' }, i) =>
      row(labelOf(name), ({ values: { [i]: value } }) =>
        typeof value === 'number' ? formatQuantity(value, units) : String(value),
      ),
    ),
  ];
}

/** What `plantwright run` prints of a plant's outages. */
export function summarizeDesign(results: RunResults, found: OutageFindings): string {
  const { rounds, scenarios, frontier } = found;
  const outages = Object.entries(scenarios).map(([name, findings]) =>
    comparisonTable(`Outage: ${name}`, foresightOf(results, name), findings),
  );
  const tables = [
    ...(rounds ? [roundsTable(rounds)] : []),
    ...outages,
    ...(frontier ? [frontierTable(frontier)] : []),
  ];
  const proof = rounds && proofInWords(results, found);
  return [...(proof ? [proof] : []), ...tables.map(formatTable)].join('\n\n');
}
