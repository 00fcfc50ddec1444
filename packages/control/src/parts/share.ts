import { InputError, type ScalarInput } from '#core';

/** The value of an input that `setVal` or a driver may have pushed outside 0 to 1. */
export function shareOf({ name, value }: ScalarInput): number {
  if (value >= 0 && value <= 1) return value;
  throw new InputError(`${name} is ${value}, but must be from 0 to 1.`);
}
