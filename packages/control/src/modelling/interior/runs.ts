// Sparse data is held in runs: a flat array, and the place at which each owner's part of it starts.

/** Turns counts, each held one place late, into the starts of runs. */
export function accumulate(counts: Int32Array): Int32Array {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
  return counts;
}

/** How often each value occurs, held one place late. */
export function tally(values: Int32Array, range: number): Int32Array {
  const counts = new Int32Array(range + 1);
  for (let i = 0; i < values.length; i++) counts[values[i] + 1]++;
  return counts;
}
