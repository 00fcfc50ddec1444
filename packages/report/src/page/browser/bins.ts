import type { Clock, Trace } from '../charts.js';
import { bytesOfBase64 } from './base64.js';
import { DAY, HOUR } from './calendar.js';

/** A run of values: `from` is in it, and `to` is not. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Bin extends Span {
  readonly mean: number;
  readonly least: number;
  readonly most: number;
}

const MOST_BINS = 750;
const BIN_LENGTHS = [HOUR, 3 * HOUR, DAY, 7 * DAY, 30 * DAY];

export function unpack({ values }: Trace, count: number): Float32Array {
  if (typeof values === 'number') return new Float32Array(count).fill(values);
  return new Float32Array(bytesOfBase64(values).buffer);
}

/** How many values to average: the fewest that make a round length of time and can be told apart. */
export function binSize({ step }: Clock, { from, to }: Span): number {
  const sizes = [1, ...BIN_LENGTHS.map((length) => Math.max(1, Math.round(length / step)))];
  return sizes.find((size) => (to - from) / size <= MOST_BINS) ?? Math.ceil((to - from) / MOST_BINS);
}

/** Bins keep their places as the span moves, so that a day's mean is always that of the same day. */
export function binsOf(values: Float32Array, span: Span, size: number): Bin[] {
  const bins: Bin[] = [];
  for (let start = span.from - (span.from % size); start < span.to; start += size) {
    let [total, least, most] = [0, Infinity, -Infinity];
    const part = values.subarray(start, start + size);
    for (const value of part) {
      total += value;
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    bins.push({
      from: Math.max(start, span.from),
      to: Math.min(start + size, span.to),
      mean: total / part.length,
      least,
      most,
    });
  }
  return bins;
}
