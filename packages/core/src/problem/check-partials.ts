import { lengthAlong, resultsAlong, unitDirection } from '../execution/local-differences.js';
import type { Step } from '../execution/graph.js';
import type { NumericPort } from '../model/port.js';
import { globMatcher } from '../support/glob.js';
import { OptionNames, type Warn } from '../support/option-names.js';
import type { ReadyModel } from './ready-model.js';

/** How one component's declared derivatives of one result, with respect to one port, compare with finite differences. */
export interface PartialsCheck {
  /** The component's path. */
  readonly component: string;
  readonly of: string;
  readonly wrt: string;
  /** Whether every entry agrees. */
  readonly ok: boolean;
  /** The entry that agrees least, and its two values. */
  readonly row: number;
  readonly column: number;
  readonly declared: number;
  readonly differenced: number;
}

export interface CheckPartialsOptions {
  /** Globs for the paths of the components to check. Default: all. */
  readonly includes?: readonly string[];
  /** The step of the central differences, as a share of each value. Default: 1e-6. */
  readonly step?: number;
  /** The share by which an entry may differ, beyond the differences' own error. Default: 1e-6. */
  readonly tolerance?: number;
}

const OPTIONS = new OptionNames('includes step tolerance');

export function checkPartials(model: ReadyModel, given: CheckPartialsOptions, warn: Warn): PartialsCheck[] {
  const options = OPTIONS.read(given, warn, 'checkPartials');
  const matchers = [options.includes ?? '*'].flat().map(globMatcher);
  model.run();
  const checks = model.wired.steps
    .filter(({ path }) => matchers.some((matches) => matches(path)))
    .flatMap((step) => checkPartialsOf(step, options));
  if (checks.length === 0) warn('checkPartials found no declared partials to check.');
  for (const check of checks) if (!check.ok) warn(describeMismatch(check));
  model.run();
  return checks;
}

/** For each result, the slopes with respect to one element, and how wrong they may be. */
function differences(
  step: Step,
  wrt: NumericPort,
  column: number,
  share: number,
): { slope: number; error: number }[][] {
  const direction = unitDirection(wrt, column);
  const length = lengthAlong(direction, share);
  const [farBelow, below, above, farAbove] = [-2, -1, 1, 2].map((steps) =>
    resultsAlong(step, direction, steps * length),
  );
  return above.map((values, result) =>
    Array.from(values, (value, row) => {
      const slope = (value - below[result][row]) / (2 * length);
      const coarser = (farAbove[result][row] - farBelow[result][row]) / (4 * length);
      return { slope, error: Math.abs(coarser - slope) + (8 * Number.EPSILON * Math.abs(value)) / length };
    }),
  );
}

/** A pair that was left out counts as declared to be 0, so it is checked too. */
function checkPartialsOf(
  step: Step,
  { step: share = 1e-6, tolerance = 1e-6 }: CheckPartialsOptions,
): PartialsCheck[] {
  const partials = step.linearize();
  if (!partials) return [];
  return partials.causes.flatMap((wrt) => {
    const blocks = [...(partials.blocksOf(wrt) ?? [])];
    if (blocks.length === 0) return [];
    const worst: { ratio: number; check: PartialsCheck }[] = [];
    for (let column = 0; column < wrt.size; column++) {
      differences(step, wrt, column, share).forEach((rows, result) => {
        const of = partials.results[result];
        const entries = new Float64Array(of.size);
        blocks.find((block) => block.of === of)?.addEffect(unitDirection(wrt, column).get(wrt)!, entries);
        rows.forEach(({ slope, error }, row) => {
          const declared = entries[row];
          const ratio = Math.abs(declared - slope) / (tolerance * Math.abs(slope) + error) || 0;
          if (worst[result]?.ratio >= ratio) return;
          const names = { component: step.path, of: of.name, wrt: wrt.name };
          worst[result] = {
            ratio,
            check: { ...names, ok: ratio <= 1, row, column, declared, differenced: slope },
          };
        });
      });
    }
    return worst.map(({ check }) => check);
  });
}

function describeMismatch({ component, of, wrt, row, column, declared, differenced }: PartialsCheck): string {
  return `${component}: the partial of '${of}' with respect to '${wrt}' is ${declared} in row ${row}, column ${column}, but finite differences give ${Number(differenced.toPrecision(8))}.`;
}
