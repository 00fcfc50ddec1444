import { NonlinearBlockGS } from '../solvers/gauss-seidel.js';
import type { NonlinearSolver } from '../solvers/nonlinear-solver.js';
import { appended } from '../support/appended.js';
import { CycleRunner } from './cycle-runner.js';
import type { Step } from './graph.js';
import { strongComponents } from './strong-components.js';

/** The solver of the innermost group that holds the whole cycle and names one. */
function solverFor(cycle: readonly Step[]): NonlinearSolver {
  const around = cycle[0].groups.filter((group) => cycle.every((step) => step.groups.includes(group)));
  return around.findLast((group) => group.nonlinearSolver)?.nonlinearSolver ?? new NonlinearBlockGS();
}

/**
 * Orders a cycle so that the most numbers flow forwards. What is left to guess is then small,
 * such as a capacity sent upstream, and not the series that flows downstream.
 */
function orderCycle(cycle: readonly Step[]): Step[] {
  const waiting = new Set(cycle);
  const guessed = ({ links }: Step): number =>
    links.reduce(
      (size, { source }) => size + (source.producer && waiting.has(source.producer) ? source.port.size : 0),
      0,
    );
  return cycle.map(() => {
    const next = [...waiting].reduce((best, step) => (guessed(step) < guessed(best) ? step : best));
    waiting.delete(next);
    return next;
  });
}

/**
 * The steps in an order in which each follows its sources, with every cycle as one entry.
 * Order is settled between components, so two groups may feed each other without forming a cycle.
 */
export function schedule(steps: readonly Step[]): (Step | CycleRunner)[] {
  const dependencies = steps.map(({ links }) =>
    links.reduce<number[]>(
      (found, { source: { producer } }) => (producer ? appended(found, producer.index) : found),
      [],
    ),
  );
  return strongComponents(dependencies).map((part) => {
    if (part.length === 1 && !dependencies[part[0]].includes(part[0])) return steps[part[0]];
    const cycle = orderCycle(part.sort((a, b) => a - b).map((index) => steps[index]));
    return new CycleRunner(cycle, () => solverFor(cycle));
  });
}
