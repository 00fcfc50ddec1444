import { InputError, type ScalarInput } from '#core';

/** The value of an input that a model divides by. */
export function positive({ name, value }: ScalarInput, maximum = Infinity): number {
  if (value > 0 && value <= maximum) return value;
  const limit = maximum < Infinity ? ` and at most ${maximum}` : '';
  throw new InputError(`${name} is ${value}, but must be above 0${limit}.`);
}
