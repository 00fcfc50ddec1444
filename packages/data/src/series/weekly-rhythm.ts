/** χ² with 6 degrees of freedom passes this once in 10,000 times by chance. */
const CRITICAL = 27.86;
/** The fewest weeks in which even a perfect rhythm reaches it. */
export const FEWEST_WEEKS = 5;

/**
 * The first of the two days running that stand out most from the rest of the week, or nothing if the days
 * do not differ. It is Friedman's test (1937, J. Am. Stat. Assoc. 32:675) of the days' ranks within each
 * week, so that neither seasons nor price spikes hide a weekend.
 * @param means Each day's mean.
 * @param weekdays Each day's place in the week, from 0 to 6.
 */
export function weekendOf(means: Float64Array, weekdays: Uint8Array): number | undefined {
  const sums = new Float64Array(7);
  let squares = 0;
  for (let first = 0; first + 7 <= means.length; first += 7) {
    const week = means.subarray(first, first + 7);
    week.forEach((mean, day) => {
      const differs = (other: number): number =>
        Math.abs(mean - other) > 1e-9 * Math.abs(mean) ? Math.sign(mean - other) : 0;
      // The rank less the middle rank, with ties sharing theirs.
      const rank = week.reduce((all, other) => all + differs(other), 0) / 2;
      sums[weekdays[first + day]] += rank;
      squares += rank ** 2;
    });
  }
  if (!((6 * sums.reduce((all, sum) => all + sum ** 2, 0)) / squares > CRITICAL)) return undefined;
  const pairs = sums.map((sum, day) => Math.abs(sum + sums[(day + 1) % 7]));
  return pairs.indexOf(Math.max(...pairs));
}
