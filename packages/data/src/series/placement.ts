import type { Timeline } from '../time/timeline.js';

/** A table's rows as equal steps in order of time. */
export interface Placement {
  readonly timeline: Timeline;
  /** The row that each step takes its value from, or -1 where the file has none. */
  readonly rows: Int32Array;
  /**
   * What the timeline's dates mean. Those of a `yearless` file have no weekdays. An `undated` file begins at
   * New Year. A `profile`, and a file with a row for each of the plant's `steps`, lie on the plant's own days.
   */
  readonly kind: 'dated' | 'yearless' | 'undated' | 'profile' | 'steps';
  /** Where a row is a month, which lasts for many steps: the seconds of each step's row. */
  readonly rowSeconds?: Float64Array;
}

/** The rows in the order that they have. */
export function inOrder(count: number): Int32Array {
  const rows = new Int32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}
