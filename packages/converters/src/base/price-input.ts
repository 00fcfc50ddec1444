import { dot, sum, type ArrayInput, type ScalarInput } from '#core';
import type { Declared } from '../assets/declaration.js';

/** A price that is steady, or has a value for each step, or one for each year of the plant's life. */
export interface PriceInput {
  readonly input: ScalarInput | ArrayInput;
  readonly byYear: boolean;
}

/** The sum over the steps of a flow times its price, in each of `years`. */
export function worthByYear(
  flow: ArrayLike<number>,
  { input: { value }, byYear }: PriceInput,
  years: number,
): Float64Array {
  if (typeof value === 'number') return new Float64Array(years).fill(value * sum(flow));
  if (!byYear) return new Float64Array(years).fill(dot(value, flow));
  const total = sum(flow);
  return value.map((price) => price * total);
}

/** The price that dispatch and outages go by. Of yearly prices it is the first year's. */
export function declaredPrice({ input, byYear }: PriceInput): Declared {
  return byYear ? { units: input.units, value: () => (input as ArrayInput).value[0] } : input;
}
