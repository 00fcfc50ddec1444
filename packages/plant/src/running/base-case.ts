import { mean, type Assignment } from '#core';
import type { CaseValue } from '#core/recorders';
import { readDesign } from '../drivers/read-design.js';
import type { Plant, RunResults } from './plant.js';

export interface BaseCase {
  readonly results: RunResults;
  /** By the names of the sweep's columns, in their units. */
  readonly values: Readonly<Record<string, CaseValue | undefined>>;
}

/**
 * Runs a sweep's study once as it is written, on a plant of its own that writes no files.
 * @param assignments The inputs that had been set before the sweep began.
 */
export async function runBaseCase(original: Plant, assignments: readonly Assignment[]): Promise<BaseCase> {
  const results = await original.runAsWritten(assignments);
  const { plant } = results;
  const { factors, probes } = readDesign(plant).layout;
  const readings = probes.map(({ name, variable, element, units }) => {
    const values = plant.problem.access(variable).read({ units });
    return [name, element === 'mean' ? mean(values) : values[element]];
  });
  const starts = factors.map(({ label, start }) => [label, start]);
  return { results, values: Object.fromEntries([...readings, ...starts]) };
}
