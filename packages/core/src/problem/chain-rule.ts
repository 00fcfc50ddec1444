import { CycleRunner } from '../execution/cycle-runner.js';
import type { Step } from '../execution/graph.js';
import { Tangents } from '../execution/tangents.js';
import { MOST_UNKNOWNS } from '../solvers/linear-system.js';
import type { VariableAccess } from './variable-access.js';

/** A change of one input, in its own units. */
export interface Cause {
  readonly access: VariableAccess;
  readonly change: Float64Array;
}

/**
 * How variables change with each cause, at the values of the last run: `[variable][cause][element]`.
 * Nothing where differences through the whole model must serve: a cycle is too large, or a change
 * travels on in a discrete value.
 */
export function chainRule(
  order: readonly (Step | CycleRunner)[],
  causes: readonly Cause[],
  of: readonly VariableAccess[],
): Float64Array[][] | undefined {
  const tangents = new Tangents();
  causes.forEach(({ access, change }, column) =>
    tangents.seed(access.source, column, access.changeAtSource(change)),
  );
  for (const entry of order) {
    const isCycle = entry instanceof CycleRunner;
    const steps = isCycle ? entry.steps : [entry];
    if (!steps.some(({ links }) => links.some(({ source }) => tangents.of(source).length > 0))) continue;
    const unknowns = isCycle ? entry.unknowns : entry.isImplicit ? entry.numericSources : [];
    if (unknowns.reduce((count, { port }) => count + port.size, 0) > MOST_UNKNOWNS) return undefined;
    if (isCycle) tangents.passSolved(steps, unknowns, causes.length);
    else tangents.pass(entry, causes.length);
    if (!tangents.isComplete) return undefined;
  }
  return of.map(({ link, source, port }) => {
    const tangent = link ? tangents.through(link) : tangents.of(source);
    return causes.map((_, column) => tangent[column] ?? new Float64Array(port.size));
  });
}
