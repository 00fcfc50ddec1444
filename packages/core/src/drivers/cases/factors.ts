import { InputError } from '../../errors.js';
import type { DesignVarOptions, Named } from '../../model/design.js';
import type { Problem } from '../../problem/problem.js';
import type { CaseValue } from '../../recorders/recorder.js';
import { clamp } from '../../support/arrays.js';
import { chosenElements } from '../../support/chosen-elements.js';
import { boundAt, elementLabel, scaleOf } from './selection.js';

/** One value that a driver varies. */
export interface Factor {
  readonly label: string;
  readonly variable: string;
  /** The elements of the variable that take the value. */
  readonly elements: readonly number[];
  readonly units: string | undefined;
  readonly lower: number;
  readonly upper: number;
  readonly integer: boolean;
  /** The only values that it takes, if there is such a list. */
  readonly values?: readonly CaseValue[];
  readonly scale: number;
  readonly start: CaseValue | undefined;
}

/** A value for each factor. */
export type Point = readonly CaseValue[];

/** Bounds with their defaults, checked, and drawn in to whole numbers where that is asked for. */
export function factorBounds(
  integer: boolean,
  lower: number = -Infinity,
  upper: number = Infinity,
): Pick<Factor, 'lower' | 'upper' | 'integer'> {
  if (lower > upper) throw new InputError(`lower (${lower}) is above upper (${upper}).`);
  if (!integer) return { lower, upper, integer };
  if (Math.ceil(lower) > upper) throw new InputError(`no whole number lies between ${lower} and ${upper}.`);
  return { lower: Math.ceil(lower), upper: Math.floor(upper), integer };
}

export function factorsOf(problem: Problem, declared: Named<DesignVarOptions>): Factor[] {
  const { name, fill, values } = declared;
  const present = problem.settable(name).read({ units: declared.units });
  const info = problem.describe(name);
  const elements = chosenElements(info.size, declared.indices);
  const groups = fill ? [elements] : elements.map((element) => [element]);
  if (values?.length === 0) throw new InputError('values is empty.');
  return groups.map((group, place) => ({
    label: fill ? name : elementLabel(name, info.size, group[0]),
    variable: name,
    elements: group,
    units: declared.units ?? info.units,
    ...factorBounds(
      declared.integer ?? info.integer,
      boundAt(declared.lower, place, groups.length),
      boundAt(declared.upper, place, groups.length),
    ),
    values,
    scale: Math.abs(scaleOf(declared)),
    start: present[group[0]],
  }));
}

/** The nearest value that a factor may take. */
export function snap({ lower, upper, integer }: Factor, value: number): number {
  // Adding 0 turns -0 into 0.
  return clamp(integer ? Math.round(value) : value, lower, upper) + 0;
}

/** The value at a share, from 0 to 1, of a factor's range or list. */
export function valueAt(factor: Factor, share: number): CaseValue {
  const { values, lower, upper, label } = factor;
  if (values) return values[Math.min(values.length - 1, Math.floor(share * values.length))];
  if (!Number.isFinite(upper - lower))
    throw new InputError(`The design variable '${label}' needs both lower and upper, or a list of values.`);
  return snap(factor, share === 1 ? upper : lower + share * (upper - lower));
}
