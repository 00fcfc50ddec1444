import { periodOf } from './calendar.js';

/** For each day, the first step of its greatest demand among those that count. */
export function dailyPeaks(
  times: Float64Array,
  demand: ArrayLike<number>,
  counts: (t: number) => boolean = () => true,
): Map<number, number> {
  const peaks = new Map<number, number>();
  times.forEach((time, t) => {
    const day = periodOf(time, 'D');
    if (counts(t) && demand[t] > (demand[peaks.get(day) ?? -1] ?? -Infinity)) peaks.set(day, t);
  });
  return peaks;
}

/** The `count` greatest of these peaks in each period. Of two equal ones the earlier is kept. */
export function greatestPeaks(
  peaks: ReadonlyMap<number, number>,
  demand: ArrayLike<number>,
  count: number,
  periodAt: (t: number) => number,
): Map<number, number> {
  const taken = new Map<number, number>();
  const kept = [...peaks]
    .toSorted(([, a], [, b]) => demand[b] - demand[a])
    .filter(([, t]) => {
      const before = taken.get(periodAt(t)) ?? 0;
      taken.set(periodAt(t), before + 1);
      return before < count;
    });
  return new Map(kept.toSorted(([a], [b]) => a - b));
}
