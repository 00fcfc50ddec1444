import { InputError } from '../errors.js';
import { Link, type Source } from '../execution/graph.js';
import { describeShape, type Port } from '../model/port.js';
import { NO_CONVERSION, unitConversion, unitsAreCompatible, type Conversion } from '../units/conversion.js';
import type { Variable } from './variable.js';

function checkedIndices(
  from: Port,
  to: Port,
  srcIndices: readonly number[] | undefined,
): number[] | undefined {
  if ((from.kind === 'discrete') !== (to.kind === 'discrete') || (!srcIndices && from.size !== to.size)) {
    throw new InputError(`the source is ${describeShape(from)} and the input is ${describeShape(to)}.`);
  }
  if (!srcIndices) return undefined;
  if (srcIndices.length !== to.size) {
    throw new InputError(
      `${srcIndices.length} source indices are given, and the input is ${describeShape(to)}.`,
    );
  }
  const outside = srcIndices.find(
    (index) => !Number.isInteger(index) || index < -from.size || index >= from.size,
  );
  if (outside !== undefined)
    throw new InputError(`source index ${outside} is not in ${describeShape(from)}.`);
  return srcIndices.map((index) => (index < 0 ? index + from.size : index));
}

function rateUnitsOf({ units, perHour }: Port): string {
  return perHour ? `(${units})/h` : `${units}`;
}

function conversionBetween(from: Port, to: Port, warn: (message: string) => void): Conversion {
  if (from.units !== undefined && to.units !== undefined) {
    if (unitsAreCompatible(from.units, to.units)) return unitConversion(from.units, to.units);
    return unitConversion(rateUnitsOf(from), rateUnitsOf(to));
  }
  const units = from.units ?? to.units;
  if (units !== undefined && !unitsAreCompatible(units, 'unitless')) {
    warn(`only one end has units (${units}), so the value passes unconverted.`);
  }
  return NO_CONVERSION;
}

/** Joins an input to its source. Throws an `InputError` if their shapes or units do not fit. */
export function linkInput(
  input: Variable,
  source: Source,
  srcIndices: readonly number[] | undefined,
  warn: (message: string) => void,
): void {
  const indices = checkedIndices(source.port, input.port, srcIndices);
  const conversion = conversionBetween(source.port, input.port, (message) =>
    warn(`'${source.path}' is connected to '${input.path}', but ${message}`),
  );
  if (source.port.kind === 'discrete') source.port.readers.push(input.step.component);
  input.source = source;
  input.link = new Link(source, input.port, input.step, conversion, indices);
}
