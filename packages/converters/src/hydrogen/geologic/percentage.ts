import { InputError, type ScalarInput } from '#core';

/** An input in percent as a share. `setVal` or a driver may have pushed it out of range. */
export function shareOf({ name, value }: Pick<ScalarInput, 'name' | 'value'>): number {
  if (value > 0 && value <= 100) return value / 100;
  throw new InputError(`${name} is ${value}, but must be above 0 and at most 100 percent.`);
}
