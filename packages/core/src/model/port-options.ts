import { OptionNames, type Warn } from '../support/option-names.js';
import type { ArrayOptions, DiscreteOptions, ScalarOptions } from './handles.js';

const SYNONYMS = { val: 'value', desc: 'description' };
const NUMERIC = 'value shape units description allowInfinity integer perHour';
const PLAIN = new OptionNames(NUMERIC, SYNONYMS);
const STATE = new OptionNames(`${NUMERIC} lower upper`, SYNONYMS);
const DISCRETE = new OptionNames('value description', SYNONYMS);

type Given = Omit<ScalarOptions | ArrayOptions, 'val'> & { readonly val?: number | ArrayLike<number> };

/**
 * A port's options under our own keys. As in OpenMDAO, the value may stand in their place, and an
 * array given as `val` sets the shape.
 * @param isState Whether it is the output of an implicit component, which may have bounds.
 */
export function readPortOptions(
  given: Given | number | ArrayLike<number>,
  warn: Warn,
  call: string,
  name: string,
  isState = false,
): ScalarOptions | ArrayOptions {
  const written: Given =
    typeof given === 'number' || 'length' in Object(given) ? { val: given as number } : (given as Given);
  const options = (isState ? STATE : PLAIN).read(written, warn, call, name);
  const { shape, value } = options;
  if (typeof shape === 'object' && (shape as number[]).length === 1) return { ...options, shape: shape[0] };
  if (shape === undefined && typeof value === 'object' && value === written.val)
    return { ...options, shape: value.length };
  return options as ScalarOptions | ArrayOptions;
}

export function readDiscreteOptions<T>(
  options: DiscreteOptions<T>,
  warn: Warn,
  call: string,
  name: string,
): DiscreteOptions<T> {
  return DISCRETE.read(options, warn, call, name);
}
