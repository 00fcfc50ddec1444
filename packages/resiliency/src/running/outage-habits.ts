// SDOM's two doubtful habits. A few start hours are solved again without each, to see whether it matters.
import { habit } from '#converters';
import { formatPercent, MATERIAL, maxOf, sum, type Check } from '#core';
import type { BaselineState } from '../baseline/baseline-state.js';
import { outageOptionsOf, type OutageOptions } from '../outage/outage-rules.js';
import { failed, LOSS_THRESHOLD, type HourRecord } from '../results/records.js';
import type { ResiliencyResults } from '../results/resiliency-results.js';
import { runResiliencyEvaluation } from './run-resiliency-evaluation.js';

const MOST_STARTS = 24;

/** The figures that a habit may change, as sums over the starts. */
const FIGURES: Readonly<Record<string, (record: HourRecord) => number>> = {
  'mean unserved energy': ({ EUE }) => EUE,
  LOLP: ({ EUE }) => Number(EUE > LOSS_THRESHOLD),
};

/** Spread evenly, and out of step with the hours of the day. */
function sampleOf(records: readonly HourRecord[]): HourRecord[] {
  if (records.length <= MOST_STARTS) return [...records];
  const places = Array.from({ length: MOST_STARTS }, (_, i) => (i + ((i * 0.618) % 1)) / MOST_STARTS);
  return [...new Set(places.map((place) => records[Math.floor(place * records.length)]))];
}

/** The `habit` checks of an outage study's results. */
export async function outageHabits(
  baseline: BaselineState,
  options: OutageOptions,
  results: ResiliencyResults,
): Promise<Check[]> {
  const solved = results.perHour.filter((record) => !failed(record));

  /** Says how the first figure that matters would change, if `affected` were solved with other options. */
  const changeOf = async (
    affected: readonly HourRecord[],
    mended: Partial<OutageOptions>,
    figures: typeof FIGURES,
  ): Promise<string | undefined> => {
    const before = sampleOf(affected);
    if (before.length === 0) return undefined;
    const { perHour: after } = await runResiliencyEvaluation(baseline, {
      ...outageOptionsOf(options),
      ...mended,
      hours: before.map(({ hour }) => hour),
      nWorkers: 1,
      onWarning: () => {},
    });
    for (const [name, of] of Object.entries(figures)) {
      const change = ((sum(after.map(of)) - sum(before.map(of))) * affected.length) / before.length;
      const total = Math.abs(sum(solved.map(of)));
      if (!(Math.abs(change) > MATERIAL * total + LOSS_THRESHOLD)) continue;
      const percent = formatPercent(Math.abs(change) / total, 1);
      const size =
        total > LOSS_THRESHOLD ? `about ${percent} ${change > 0 ? 'higher' : 'lower'}` : 'not zero';
      return `Without that, the ${name} is ${size}`;
    }
    return undefined;
  };

  const checks = [];
  const cut = solved.filter(({ truncated }) => truncated);
  const wrapped = await changeOf(cut, { wrapAround: true }, FIGURES);
  if (wrapped)
    checks.push(
      habit(`The end of the data cuts ${cut.length} outages short. ${wrapped}`, 'wrap_around: true'),
    );

  const { outageSpec: spec } = options;
  const { imports, exports } = spec.outagedAssets;
  if (
    imports !== undefined &&
    exports === undefined &&
    maxOf(baseline.metadata.designedSystem!.exportCap) > 0
  ) {
    const outageSpec = { ...spec, outagedAssets: { ...spec.outagedAssets, exports: 'all' } } as const;
    const cost = {
      'cost of an outage (objective_value)': (record: HourRecord): number => record.objective_value,
    };
    const islanded = await changeOf(solved, { outageSpec }, { ...FIGURES, ...cost });
    if (islanded)
      checks.push(
        habit(`Exports go on while imports are out. ${islanded}`, 'exports: all in outaged_assets'),
      );
  }
  return checks.map((check) => ({ ...check, technologies: [] }));
}
