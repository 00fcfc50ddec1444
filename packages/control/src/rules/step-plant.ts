import type { FlowsOfKind, LinearPlant, LinearStore, PlantFlows } from '#converters/assets';
import { runPeriod } from './run-period.js';

export interface RuleOptions {
  /**
   * What a generator does once it has to run. Under `load_following` it makes only what the stores cannot give.
   * Under `cycle_charging` it carries the load and charges the stores too. Default: `load_following`.
   */
  readonly strategy?: 'load_following' | 'cycle_charging';
}

const MOST_PASSES = 8;
const TOLERANCE = 1e-9;

/**
 * Dispatches a plant of fixed sizes by rules, with no foresight. On each bus and in each step:
 *
 * 1. Sources serve the loads.
 * 2. A surplus charges the stores, then runs the converters that it feeds, then is sold. The rest is curtailed.
 * 3. A shortfall is covered by the stores, then by converters and purchases, the cheapest on average first. A
 *    converter may draw on the stores and purchases of its feeds, but leaves no load of theirs short.
 *
 * Limits over the whole period, such as `maxUnmet` and `maxShare`, need foresight and are not kept.
 *
 * A store with no `initialSoc` ends as it began: the period is run again from the state in which it ended, until
 * that repeats. A generator's least load can keep it from repeating exactly, so compare `initialSoc` with `soc`.
 *
 * @example
 * const { assets } = stepPlant(plant, { strategy: 'cycle_charging' });
 * const diesel = assets.get('genset'); // { kind: 'converter', output }
 */
export function stepPlant(plant: LinearPlant, { strategy }: RuleOptions = {}): PlantFlows {
  const stores = plant.assets.filter((asset) => asset.kind === 'store');
  const starts = new Map<LinearStore, number>(
    stores.map((store) => [store, store.initialSoc ?? store.minSoc ?? 0]),
  );
  for (let pass = 1; ; pass++) {
    const flows = runPeriod(plant, starts, strategy === 'cycle_charging');
    let repeats = true;
    for (const store of stores.filter(({ initialSoc }) => initialSoc === undefined)) {
      const { soc, initialSoc } = flows.assets.get(store.name) as FlowsOfKind['store'];
      const last = soc[plant.steps - 1];
      repeats &&= Math.abs(last - initialSoc) <= TOLERANCE;
      // A store that still gains in the second pass would go on gaining until it is full, so it starts there.
      starts.set(store, pass === 2 && last > initialSoc + TOLERANCE ? (store.maxSoc ?? 1) : last);
    }
    if (repeats || pass === MOST_PASSES) return flows;
  }
}
