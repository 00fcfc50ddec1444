import { InputError, messageOf } from '../errors.js';
import { UNIT_DEFINITIONS } from './definitions.js';
import { createUnitClass } from './mathjs-unit.js';

/** A change of units: `converted = value * factor + offset`. */
export interface Conversion {
  readonly factor: number;
  readonly offset: number;
}

/** A unit in SI: `si = (value + shift) * scale`. */
interface Measure {
  readonly scale: number;
  readonly shift: number;
  readonly dimensions: readonly number[];
}

export const NO_CONVERSION: Conversion = { factor: 1, offset: 0 };

const measures = new Map<string, Measure>();
let unitClass: ReturnType<typeof createUnitClass> | undefined;

function defineUnits(): ReturnType<typeof createUnitClass> {
  const created = createUnitClass();
  for (const [name, definition] of Object.entries(UNIT_DEFINITIONS)) {
    created.deleteUnit(name);
    created.createUnitSingle(name, definition);
  }
  return created;
}

function parse(units: string): Measure {
  unitClass ??= defineUnits();
  const text = units.replaceAll('**', '^').replace(/^\s*1\s*\//, 'unitless/');
  // mathjs would read a leading number as the quantity's value, and it would be lost.
  if (!/^[\s(]*[a-z]/i.test(text)) throw new Error('they must start with the name of a unit');
  const { dimensions, units: parts } = unitClass.parse(text);
  const scale = parts.reduce(
    (all, { unit, prefix, power }) => all * (Number(unit.value) * prefix.value) ** power,
    1,
  );
  // In a compound such as W/degC a temperature is a difference, which has no offset.
  return { scale, shift: parts.length === 1 && parts[0].power === 1 ? parts[0].unit.offset : 0, dimensions };
}

function measureOf(units: string): Measure {
  let measure = measures.get(units);
  if (measure === undefined) {
    try {
      measure = parse(units);
    } catch (error) {
      const examples = 'kW, kg/h, USD/(kW*h), m**2, unitless';
      throw new InputError(`'${units}' are not valid units (${messageOf(error)}). Examples: ${examples}.`);
    }
    measures.set(units, measure);
  }
  return measure;
}

/** Throws an `InputError` unless the text names units. */
export function checkUnits(units: string): void {
  measureOf(units);
}

/** Whether two units measure the same kind of quantity. */
export function unitsAreCompatible(a: string, b: string): boolean {
  if (measureOf(a) === measureOf(b)) return true;
  const [first, second] = [measureOf(a).dimensions, measureOf(b).dimensions];
  const same = (_: number, i: number): boolean => (first[i] ?? 0) === (second[i] ?? 0);
  return first.every(same) && second.every(same);
}

/** The factor and offset between two units. Throws an `InputError` if they are incompatible. */
export function unitConversion(from: string, to: string): Conversion {
  if (from === to) return NO_CONVERSION;
  if (!unitsAreCompatible(from, to)) throw new InputError(`'${from}' cannot be converted to '${to}'.`);
  const [source, target] = [measureOf(from), measureOf(to)];
  const ratio = source.scale / target.scale;
  // Rounding error in the scales must not turn 5 MW into 4999.999… kW, which a floor would notice.
  const rounded = Number(ratio.toPrecision(12));
  const factor = Math.abs(rounded / ratio - 1) < 1e-15 ? rounded : ratio;
  const offset = source.shift * factor - target.shift;
  return factor === 1 && offset === 0 ? NO_CONVERSION : { factor, offset };
}

/** A number in other units. */
export function convertUnits(value: number, from: string, to: string): number {
  const { factor, offset } = unitConversion(from, to);
  return value * factor + offset;
}
