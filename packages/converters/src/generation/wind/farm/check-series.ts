import { InputError, sum } from '#core';

/** Stops unless the named series have one length and only finite values. A gap would pass as a calm. */
export function checkSeries(series: Readonly<Record<string, ArrayLike<number>>>): void {
  const entries = Object.entries(series);
  const [firstName, { length }] = entries[0];
  for (const [name, values] of entries) {
    if (values.length !== length)
      throw new InputError(`${name} has ${values.length} values, but ${firstName} has ${length}.`);
    if (values instanceof Float64Array && Number.isFinite(sum(values))) continue;
    for (let i = 0; i < length; i++) {
      if (!Number.isFinite(values[i]))
        throw new InputError(`${name}[${i}] is ${values[i]}, but must be a finite number.`);
    }
  }
}
