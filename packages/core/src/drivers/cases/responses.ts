import { InputError } from '../../errors.js';
import type { ConstraintOptions, Named, ObjectiveOptions } from '../../model/design.js';
import type { Problem } from '../../problem/problem.js';
import type { CaseColumn } from '../../recorders/recorder.js';
import type { DriverOptions } from '../driver.js';
import { chosenElements } from '../../support/chosen-elements.js';
import { boundAt, elementLabel, scaleOf } from './selection.js';

/** One number that is read from the model after each run. */
export interface Probe extends CaseColumn {
  readonly variable: string;
  readonly element: number | 'mean';
}

/** A probe's reading must satisfy `(reading - bound) * scale <= 0`, or for an equality, `= 0`. */
export interface Limit {
  readonly probe: number;
  readonly bound: number;
  readonly scale: number;
  readonly equality: boolean;
  /** Whether the user gave the scale, which then tells how large the reading is. */
  readonly isScaled: boolean;
}

function probesOf(
  problem: Problem,
  { name, units }: Named<{ readonly units?: string }>,
  indices: readonly number[] | undefined,
  role: Probe['role'],
): Probe[] {
  const { length } = problem.access(name).read({ units });
  return chosenElements(length, indices).map((element) => ({
    name: elementLabel(name, length, element),
    units: units ?? problem.describe(name).units,
    role,
    variable: name,
    element,
  }));
}

export function objectiveProbe(problem: Problem, objective: Named<ObjectiveOptions>): Probe {
  const { index } = objective;
  const probes = probesOf(problem, objective, index === undefined ? undefined : [index], 'objective');
  if (probes.length === 1) return probes[0];
  throw new InputError(`it has ${probes.length} elements, but an objective is one number. Give an index.`);
}

/** Adds a constraint's probes to the list, and returns its limits. */
export function addLimits(problem: Problem, constraint: Named<ConstraintOptions>, probes: Probe[]): Limit[] {
  const hasRange = (constraint.lower ?? constraint.upper) !== undefined;
  if (hasRange === (constraint.equals !== undefined))
    throw new InputError('give lower, upper or both, or else equals.');
  const scale = Math.abs(scaleOf(constraint));
  const isScaled = (constraint.ref ?? constraint.scaler) !== undefined;
  return probesOf(problem, constraint, constraint.indices, 'constraint').flatMap((wanted, place, all) => {
    const known = probes.findIndex(({ name, units }) => name === wanted.name && units === wanted.units);
    const probe = known >= 0 ? known : probes.push(wanted) - 1;
    const [lower = -Infinity, upper = Infinity, equals = NaN] = (['lower', 'upper', 'equals'] as const).map(
      (key) => boundAt(constraint[key], place, all.length),
    );
    if (lower > upper) throw new InputError(`lower (${lower}) is above upper (${upper}).`);
    return [
      { probe, bound: lower, scale: -scale, isScaled, equality: false },
      { probe, bound: upper, scale, isScaled, equality: false },
      { probe, bound: equals, scale, isScaled, equality: true },
    ].filter(({ bound }) => Number.isFinite(bound));
  });
}

/** The further variables that a driver is asked to record. */
export function recordedProbes(problem: Problem, record: DriverOptions['record']): Probe[] {
  if (!record) return [];
  const { inputs = false, outputs = true, includes = [] } = record;
  const globs = { includes: record.includes, excludes: record.excludes };
  // An input that is named in full is surely wanted.
  const named = includes.filter((name) => problem.has(name));
  const listed = [
    ...(outputs ? problem.listOutputs(globs) : []),
    ...problem.listInputs(inputs ? globs : { ...globs, includes: named }),
  ];
  const probes = listed
    .filter(({ kind }) => kind !== 'discrete')
    .map(({ name: variable }): Probe => {
      const { size, units } = problem.describe(variable);
      return {
        name: size > 1 ? `mean(${variable})` : variable,
        units,
        role: 'recorded',
        variable,
        element: 'mean',
      };
    });
  return [...new Map(probes.map((probe) => [probe.name, probe])).values()];
}
