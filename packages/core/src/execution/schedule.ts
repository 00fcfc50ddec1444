import type { ImplicitComponent } from '../model/implicit-component.js';
import { NonlinearBlockGS } from '../solvers/gauss-seidel.js';
import { NewtonSolver } from '../solvers/newton.js';
import type { NonlinearSolver } from '../solvers/nonlinear-solver.js';
import { appended } from '../support/appended.js';
import { CycleRunner } from './cycle-runner.js';
import type { Step } from './graph.js';
import { strongComponents } from './strong-components.js';

/** The solver of the innermost group that holds the whole cycle and names one. Sweeps alone cannot find a state. */
function solverFor(cycle: readonly Step[]): NonlinearSolver {
  const around = cycle[0].groups.filter((group) => cycle.every((step) => step.groups.includes(group)));
  const named = around.findLast((group) => group.nonlinearSolver)?.nonlinearSolver;
  if (!cycle.some((step) => step.hasStates)) return named ?? new NonlinearBlockGS();
  const chosen = (cycle.length === 1 && (cycle[0].component as ImplicitComponent).nonlinearSolver) || named;
  return !chosen || chosen instanceof NonlinearBlockGS ? new NewtonSolver() : chosen;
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
    const [first] = part;
    if (part.length === 1 && !dependencies[first].includes(first) && !steps[first].hasStates)
      return steps[first];
    const members = part.sort((a, b) => a - b).map((index) => steps[index]);
    // States are known from the start of a sweep, and their residuals need all else.
    const cycle = [
      ...orderCycle(members.filter((step) => !step.hasStates)),
      ...members.filter((step) => step.hasStates),
    ];
    return new CycleRunner(cycle, () => solverFor(cycle));
  });
}
