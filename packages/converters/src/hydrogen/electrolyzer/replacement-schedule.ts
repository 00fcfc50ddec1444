import { HOURS_PER_YEAR } from '#core';

/**
 * Writes the share of the stacks that is replaced in each year: all of them, at intervals of their
 * life to the nearest year. A life under half a year means several replacements in every year.
 */
export function scheduleReplacements(schedule: Float64Array, lifeHours: number | undefined): void {
  schedule.fill(0);
  if (lifeHours === undefined) return;
  const life = lifeHours / HOURS_PER_YEAR;
  const interval = Math.round(life);
  if (interval === 0) schedule.fill(1 / life);
  else for (let year = interval; year < schedule.length; year += interval) schedule[year] = 1;
}
