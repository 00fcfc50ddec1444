import type { LifeCycleTerms } from '#finance/life-cycle';
import type { PlantAsset } from '../assets/plant-asset.js';
import type { Dispatcher } from './dispatcher.js';
import type { Life } from './simulate-life.js';

export interface SizingRequest {
  readonly assets: readonly PlantAsset[];
  readonly terms: LifeCycleTerms;
  readonly dispatcher: Dispatcher;
  /** For each asset, what the baseline's simulation found of it. */
  readonly baseline: readonly (Life['first']['settled'][number] | undefined)[];
  /** The same plant in each weather year that its sizes must serve. Default: they serve the site's own. */
  readonly weathers?: readonly WeatherRequest[];
}

export interface WeatherRequest extends SizingRequest {
  readonly name: string;
}

/** What is known of chosen sizes besides their values. Costs are in USD/year. */
export interface Sizing {
  /** No sizes have a lower annual cost. Absent if that could not be proven for the full models. */
  readonly bound?: number;
  /** The same for the last linear view of the plant, which is all that is proven if `bound` is absent. */
  readonly linearBound: number;
  /** By bus: what one more amount in a step of every year would cost, with the sizes that would have to grow. */
  readonly prices: Readonly<Record<string, Float64Array>>;
  readonly notes: readonly string[];
}

export interface SizedLife extends Life {
  /** Absent if every size is given. */
  readonly sizing?: Sizing;
}

/** Chooses the sizes that a plant file leaves open, and simulates the plant at them. */
export interface Sizer {
  size(request: SizingRequest): SizedLife;
}
