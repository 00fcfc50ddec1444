import { IdealStore, Stepper } from '#converters/storage/generic';
import { clamp } from '#core';
import type { DispatchProblem, Planner } from './dispatch-problem.js';

/**
 * The optimum for one store with a free supply, no reserve, and a discharge that costs less than demand is
 * worth. No later step outweighs an earlier one and cycling never pays, so it is best to store each surplus
 * and to cover each shortfall at once. No solver is needed, and looking ahead changes nothing.
 */
export function greedyPlanner({ stores, supply, target, stepHours, windowSteps }: DispatchProblem): Planner {
  const [{ ratings, log }] = stores;
  return (start) => {
    const initialSoc = clamp(log.store.soc, ratings.minSoc, ratings.maxSoc);
    const planned = new IdealStore({ ...ratings, initialSoc }, stepHours);
    const commands = new Float64Array(Math.min(windowSteps, target.length - start));
    let step = 0;
    // A plan needs only the flows, and a `StoreLog` would work out the headroom too.
    const recorded = {
      step: (need: number): number => (commands[step] = planned.step(need)),
      deliverable: (): number => planned.deliverable(),
    };
    const stepper = new Stepper({ stores: [recorded] });
    for (; step < commands.length; step++) stepper.step(target[start + step] - supply[start + step]);
    return { commands: [commands], commit: () => 0, headroom: () => 0 };
  };
}
