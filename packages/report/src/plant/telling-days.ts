// Chooses the days of a run that are worth drawing. They are real days, since a mean day hides cycling.
import { addInto, dot, maxOf, minOf, sum } from '#core';
import type { Clock } from '../page/charts.js';
import type { Bus } from './buses.js';
import { daysOf, type Steps } from './clock.js';

const SEASONS = ['Dec to Feb', 'Mar to May', 'Jun to Aug', 'Sep to Nov'];

/** The day whose flows are nearest, by the sum of squares, to the mean day of those given. */
function nearestToMean(days: readonly Steps[], { flows }: Bus): Steps {
  const length = days[0].to - days[0].from;
  const distances = new Float64Array(days.length);
  for (const { values } of flows) {
    const usual = new Float64Array(length);
    const own = days.map(({ from, to }) => values.subarray(from, to));
    for (const day of own) addInto(usual, day, 1 / days.length);
    // This is |day - usual|² without the term |usual|², which is the same for all days and so cannot change
    // the choice.
    own.forEach((day, i) => (distances[i] += dot(day, day) - 2 * dot(day, usual)));
  }
  return days[Math.max(0, distances.indexOf(minOf(distances)))];
}

/** A typical day for each three months that the period has. */
export function typicalDays(clock: Clock, bus: Bus): (Steps & { readonly season: string })[] {
  const seasons = SEASONS.map((): Steps[] => []);
  for (const day of daysOf(clock)) {
    const month = new Date(clock.start + day.from * clock.step).getUTCMonth();
    seasons[Math.floor(((month + 1) % 12) / 3)].push(day);
  }
  return seasons.flatMap((days, i) =>
    days.length > 1 ? { ...nearestToMean(days, bus), season: SEASONS[i] } : [],
  );
}

/**
 * The seven days in which most of a load goes unserved. If none does, they are those in which the loads exceed
 * what the sources offer by the most. A period of a week or less has none.
 */
export function hardestWeek(
  clock: Clock,
  buses: readonly Bus[],
): (Steps & { readonly reason: string }) | undefined {
  const days = daysOf(clock);
  if (days.length <= 7) return undefined;
  const short = buses.find(({ flows }) => flows.some(({ role }) => role === 'unmet'));
  const { flows } = short ?? buses[0];
  const [loads, sources] = ['load', 'source'].map((kind) => flows.filter((flow) => flow.kind === kind));
  const need = new Float64Array(clock.count);
  for (const { role, values } of loads) if (!short || role === 'unmet') addInto(need, values);
  if (!short) for (const { values } of sources) addInto(need, values, -1);
  const daily = days.map(({ from, to }) => sum(need.subarray(from, to)));
  const weekly = daily.slice(6).map((_, first) => sum(daily.slice(first, first + 7)));
  const first = weekly.indexOf(maxOf(weekly));
  if (first < 0 || loads.length + sources.length === 0) return undefined;
  const reason = short
    ? 'the most load goes unserved'
    : loads.length === 0
      ? 'the sources offer the least'
      : sources.length === 0
        ? 'the load is greatest'
        : 'the load is greatest against what the sources offer';
  return { from: days[first].from, to: days[first + 6].to, reason };
}
