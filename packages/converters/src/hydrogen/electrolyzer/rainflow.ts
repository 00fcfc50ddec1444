/** A signal's ends and the points at which it turns, and the span between its extremes. */
function turnsOf(signal: Float64Array): { points: number[]; span: number } {
  const points = [signal[0]];
  let last = signal[0];
  let lowest = last;
  let highest = last;
  for (let i = 1; i < signal.length; i++) {
    const point = signal[i];
    if (i < signal.length - 1 && !((point - last) * (signal[i + 1] - point) < 0)) continue;
    points.push((last = point));
    lowest = Math.min(lowest, point);
    highest = Math.max(highest, point);
  }
  return { points, span: highest - lowest };
}

/**
 * The sum of the ranges of a signal's cycles, by three-point rainflow counting. A half cycle counts
 * half. Each range is rounded up to one of `bins` equal parts of the signal's span.
 */
export function rainflowRangeSum(signal: Float64Array, bins: number): number {
  const { points, span } = turnsOf(signal);
  const binWidth = span / bins;
  if (!(binWidth > 0)) return 0;
  const binOf = (range: number): number => Math.min(bins, Math.ceil(range / binWidth));
  // The points that no cycle has closed yet gather at the front, from `first` to `last`.
  let first = 0;
  let last = 0;
  let halves = 0;
  for (let i = 1; i < points.length; i++) {
    const point = points[i];
    while (last > first) {
      const range = Math.abs(points[last] - points[last - 1]);
      if (Math.abs(point - points[last]) < range) break;
      const holdsStart = last === first + 1;
      halves += (holdsStart ? 1 : 2) * binOf(range);
      if (holdsStart) first++;
      else last -= 2;
    }
    points[++last] = point;
  }
  for (let i = first; i < last; i++) halves += binOf(Math.abs(points[i + 1] - points[i]));
  return (halves / 2) * binWidth;
}
