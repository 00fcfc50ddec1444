import { InputError } from '../../errors.js';
import type { Bound, Scaling } from '../../model/design.js';

/** The factor from a variable's units to what a driver sees. An offset changes no step or slope. */
export function scaleOf({ ref, ref0, scaler, adder }: Scaling): number {
  if ((ref ?? ref0) !== undefined && (scaler ?? adder) !== undefined)
    throw new InputError('give ref and ref0, or scaler and adder, but not both.');
  const scale = scaler ?? 1 / ((ref ?? 1) - (ref0 ?? 0));
  if (Number.isFinite(scale) && scale !== 0) return scale;
  throw new InputError('ref must differ from ref0, and scaler from 0.');
}

/** The bound for the chosen element at `place`, of `count`. */
export function boundAt(bound: Bound | undefined, place: number, count: number): number | undefined {
  if (typeof bound === 'object' && bound.length !== count)
    throw new InputError(`a bound has ${bound.length} values, but there are ${count} elements.`);
  const value = typeof bound === 'object' ? bound[place] : bound;
  if (Number.isNaN(value)) throw new InputError('a bound is NaN, but must be a number.');
  return value;
}

export function elementLabel(name: string, size: number, element: number): string {
  return size > 1 ? `${name}[${element}]` : name;
}
