// The sum of each array is taken as it is published, to look for gaps. It is kept, since the books want it too.
const totals = new WeakMap<Readonly<Float64Array>, number>();

/** Four running sums do not wait on one another, and so take a third of the time. The last digits differ from `sum`'s. */
export function quickSum(values: Readonly<Float64Array>): number {
  // prettier-ignore
  let a = 0, b = 0, c = 0, d = 0, i = 0;
  for (; i + 3 < values.length; i += 4) {
    a += values[i];
    b += values[i + 1];
    c += values[i + 2];
    d += values[i + 3];
  }
  for (; i < values.length; i++) a += values[i];
  return a + b + (c + d);
}

export function keepTotal(values: Float64Array, total: number): void {
  totals.set(values, total);
}

/** The sum of a port's array, between runs. */
export function totalOf(values: Readonly<Float64Array>): number {
  return totals.get(values) ?? quickSum(values);
}
