import { InputError } from '../errors.js';
import { Source } from '../execution/graph.js';
import { DiscretePort, elementsOf, numericPort, type Port } from '../model/port.js';
import { convertUnits, NO_CONVERSION, unitConversion } from '../units/conversion.js';
import type { Variable } from './variable.js';

function valuesIn(port: Port, units: string | undefined): unknown[] {
  if (port.kind === 'discrete') return [port.value];
  const from = port.units;
  return Array.from(elementsOf(port), (value) => (from && units ? convertUnits(value, from, units) : value));
}

function agree(a: unknown, b: unknown): boolean {
  return (
    Object.is(a, b) ||
    (typeof a === 'number' &&
      typeof b === 'number' &&
      Math.abs(a - b) <= 1e-12 * Math.min(Math.abs(a), Math.abs(b)))
  );
}

/** Without settled defaults, the result would depend on which input happened to come first. */
function checkAgreement(first: Variable, other: Variable, name: string): void {
  const { units: a } = first.port;
  const { units: b } = other.port;
  const start = `The inputs '${first.path}' and '${other.path}' share the name '${name}', but`;
  const remedy = 'Connect them to one source, or call setInputDefaults.';
  if (first.defaults?.units === undefined && a && b && unitConversion(b, a) !== NO_CONVERSION) {
    throw new InputError(`${start} their units differ (${a} and ${b}). ${remedy}`);
  }
  if (first.defaults?.value !== undefined || first.port.size !== other.port.size) return;
  const [values, otherValues] = [valuesIn(first.port, a), valuesIn(other.port, a)];
  const at = values.findIndex((value, i) => !agree(value, otherValues[i]));
  if (at >= 0)
    throw new InputError(`${start} their defaults differ (${values[at]} and ${otherValues[at]}). ${remedy}`);
}

/** The settable source of unconnected inputs that share a promoted name. */
export function standInSource(inputs: readonly Variable[]): Source {
  const first = inputs.find((input) => input.defaults) ?? inputs[0];
  const { port, name, defaults } = first;
  for (const other of inputs) if (other !== first) checkAgreement(first, other, name);
  if (port.kind === 'discrete') {
    return new Source(
      new DiscretePort(port.name, 'output', { value: defaults?.value ?? port.value }),
      name,
      undefined,
    );
  }
  const units = defaults?.units ?? port.units;
  const own = units === port.units ? elementsOf(port) : (valuesIn(port, units) as number[]);
  const shared = { units, allowInfinity: inputs.every((input) => input.port.allowInfinity) };
  const options =
    port.kind === 'array'
      ? { ...shared, shape: port.size, value: defaults?.value ?? own }
      : { ...shared, value: (defaults?.value ?? own[0]) as number };
  return new Source(numericPort(port.name, 'output', options), name, undefined);
}
