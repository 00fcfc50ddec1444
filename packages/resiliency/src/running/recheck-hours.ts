import { isSampled, resultsAgree } from '#core/digest';
import { failed, LOSS_THRESHOLD, type HourRecord } from '../results/records.js';
import { startOutages, type OutageContext } from './outage-task.js';
import { weeklyBlocks } from './start-hours.js';

const FIRST_WEEKS = 2;

function figuresOf({ EUE, USE_hours, max_unserved_MW, objective_value }: HourRecord): number[] {
  return [EUE, USE_hours, max_unserved_MW, objective_value];
}

/**
 * Whether another build's records come out the same here. It solves a sample of their weeks again, with the
 * week of the worst outage and any that holds a failure. Weeks are solved whole, as a run solves them.
 */
export async function recheckHours(context: OutageContext, records: readonly HourRecord[]): Promise<boolean> {
  const earlier = new Map(records.map((record) => [record.hour, record]));
  const worst = records.reduce((most, record) => (record.EUE > most.EUE ? record : most), records[0]);
  const weeks = weeklyBlocks([...earlier.keys()].sort((a, b) => a - b)).filter(
    (hours, index) =>
      isSampled(index, FIRST_WEEKS) ||
      hours.some((hour) => hour === worst.hour || failed(earlier.get(hour)!)),
  );
  const runner = await startOutages(context);
  try {
    for (const hours of weeks)
      for (const record of (await runner.run(hours)).records)
        if (!resultsAgree(figuresOf(earlier.get(record.hour)!), figuresOf(record), LOSS_THRESHOLD))
          return false;
    return true;
  } finally {
    await runner.dispose?.();
  }
}
