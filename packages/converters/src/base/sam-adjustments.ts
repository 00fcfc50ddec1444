// SAM's `AdjustmentFactors`, as far as its wind and PV models share them.
import { field, maxOf, type Config, type Reject } from '#core';
import type { TimeGrid } from '#data';
import { seriesField } from './series-field.js';

/** SAM's switches are 0 or 1, and PySAM also takes booleans. */
export const SWITCH = [0, 1, false, true] as const;

export const adjustmentsField = field.object(
  'Further losses, by time. A negative one is a gain',
  {
    adjust_constant: field.number('Loss in every step', { units: 'percent', maximum: 100, default: 0 }),
    adjust_en_timeindex: field.choice('Whether adjust_timeindex applies', SWITCH, { default: 0 }),
    adjust_timeindex: seriesField(
      'One loss, or one for each month or step. For wind, also each week or day',
      {
        units: 'percent',
        default: 0,
      },
    ),
    adjust_en_periods: field.choice('Whether adjust_periods applies', SWITCH, { default: 0 }),
    adjust_periods: field.list(
      'Losses in periods',
      field.list('First hour, last hour (both from 0) and loss in percent', field.number('A number'), {
        minItems: 3,
        maxItems: 3,
      }),
      { default: [] },
    ),
  },
  { default: {} },
);

export type Adjustments = Config<typeof adjustmentsField>;

/**
 * `adjust_timeindex` in percent. A list stays as it is, since it may go by month.
 * @param read Gives a file's column for each step.
 */
export function scheduledLosses(
  config: Adjustments,
  read: () => Float64Array,
  reject: Reject,
): readonly number[] {
  const given = config.adjust_en_timeindex ? config.adjust_timeindex : 0;
  const losses = typeof given === 'number' ? [given] : 'file' in given ? [...read()] : given;
  if (maxOf(losses) > 100)
    reject(['adjust_timeindex'], `has a loss of ${maxOf(losses)}%, but none can be above 100%.`);
  return losses;
}

/** The share of output that `adjust_constant` and `adjust_periods` leave in each step. */
export function keptAfterPeriods(config: Adjustments, time: TimeGrid, reject: Reject): Float64Array {
  const kept = new Float64Array(time.steps).fill(1 - config.adjust_constant / 100);
  for (const [i, [first, last, loss]] of config.adjust_en_periods ? config.adjust_periods.entries() : []) {
    if (first < 0 || first >= time.hours || last < first || loss > 100)
      reject(
        ['adjust_periods', i],
        `is [${first}, ${last}, ${loss}], but must start within the ${time.hours} simulated hours, end no earlier and lose at most 100%.`,
      );
    const end = Math.min(Math.round((last + 1) / time.stepHours), time.steps);
    for (let step = Math.round(first / time.stepHours); step < end; step++) kept[step] *= 1 - loss / 100;
  }
  return kept;
}
