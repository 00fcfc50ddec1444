import { OptionNames, type Warn } from '../support/option-names.js';
import type { ValueOptions } from './variable-access.js';

/** As in OpenMDAO, the units may stand in place of the options, with the indices after them. */
export type ValueArguments = [options?: ValueOptions | string, indices?: ValueOptions['indices']];

const OPTIONS = new OptionNames('units indices');

/** What follows the name in `getVal`, and the value in `setVal`. */
export function readValueArguments(
  [options, indices]: ValueArguments,
  warn: Warn,
  call: string,
  name: string,
): ValueOptions {
  if (typeof options === 'string' || options === undefined || options === null)
    return { units: options ?? undefined, indices };
  return OPTIONS.read(options, warn, call, name);
}
