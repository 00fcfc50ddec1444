// A list of lists is held as one flat array, with the index at which each list starts. Each list is a "run".
// [[7, 8], [], [9]] is the values [7, 8, 9] with the starts [0, 2, 2, 3].

/**
 * Turns the lengths of runs into their starts, in place. Run i's length is at i + 1, so [0, 2, 0, 1] becomes
 * [0, 2, 2, 3].
 */
export function accumulate(counts: Int32Array): Int32Array {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
  return counts;
}

/** How often each value occurs. The count of value i is at i + 1, ready for `accumulate`. */
export function tally(values: Int32Array, range: number): Int32Array {
  const counts = new Int32Array(range + 1);
  for (let i = 0; i < values.length; i++) counts[values[i] + 1]++;
  return counts;
}
