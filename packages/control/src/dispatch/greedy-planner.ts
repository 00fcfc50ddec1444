import { IdealStore, StoreLog } from '#converters/storage/generic';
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
    const [offered, wanted] = [supply, target].map((series) => series.subarray(start, start + windowSteps));
    const planned = new StoreLog(new IdealStore({ ...ratings, initialSoc }, stepHours), wanted.length);
    const commands = planned.follow(offered, wanted).netOutput;
    return { commands: [commands], commit: () => 0, headroom: () => 0 };
  };
}
