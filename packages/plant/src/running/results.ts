import type { Problem } from '#core';

export interface Quantity<T> {
  readonly units: string;
  readonly value: T;
}

/** A plant's outputs by promoted name. */
export interface PlantResults {
  /** Scalars, and arrays that are not series, such as a value for each year. */
  readonly outputs: Readonly<Record<string, Quantity<number | readonly number[]>>>;
  /** Arrays with a value for each step. */
  readonly series: Readonly<Record<string, Quantity<Float64Array>>>;
}

/** The variable that only the problem of a plant file has. */
export const APPRAISAL = 'plant.appraisal';

export function collectResults(problem: Problem, steps: number, plantLife: number): PlantResults {
  problem.checkSucceeded();
  const outputs: Record<string, Quantity<number | number[]>> = {};
  const series: Record<string, Quantity<Float64Array>> = {};
  for (const { name, kind, value, units = 'unitless' } of problem.listOutputs()) {
    // That is how a plant file marks a figure that does not exist, such as the IRR of a plant that never pays.
    if (value === -Infinity && problem.has(APPRAISAL)) continue;
    if (typeof value === 'number') outputs[name] = { units, value };
    if (kind !== 'array') continue;
    if (value.length === steps) series[name] = { units, value };
    // With as many steps as years, an array could be either, and must not be lost.
    if (value.length !== steps || steps === plantLife) outputs[name] = { units, value: [...value] };
  }
  return { outputs, series };
}
