import type { PlantDesign } from '../component/plant-design.js';
import { fleetOf, type Fleet } from '../operator/fleet.js';
import { outageRules, type OutageRules } from '../outage/outage-rules.js';

/** The search suits no more sizes that are not listed, and no more combinations of the listed ones. */
export const [MOST_SIZES, MOST_FAMILIES] = [7, 64];

/** The values that one size may take. */
export interface SizeRange {
  readonly lower: number;
  readonly upper: number;
  /** It must be a multiple of this. */
  readonly step?: number;
  /**
   * The plant is not linear in it, as a wind farm with wakes is not in its turbines. Each multiple of `step`
   * is then searched by itself, and no size between two of them is evaluated.
   */
  readonly isListed?: boolean;
}

/** What the full models give at some sizes. */
export interface Evaluation {
  readonly cost: number;
  readonly design: PlantDesign;
  /** It breaks some other limit, so it cannot be the result. Its cost must carry a penalty for that. */
  readonly isBarred?: boolean;
}

/** A plant whose sizes are to be chosen. */
export interface SizingSubject {
  readonly ranges: readonly SizeRange[];
  /** Where to begin. */
  readonly start: readonly number[];
  /** A design that is likely to meet any limit. It is tried first, so that a search that is stopped has one to show. */
  readonly fallback?: readonly number[];
  evaluate(sizes: readonly number[]): Evaluation;
  /** Called if the design that was evaluated last is the best so far, with its LOLP in each scenario, or NaN for one with no limit. */
  onBetter?(lolps: readonly number[]): void;
}

/** What one design has, and must serve, in one scenario. */
export interface Exposure {
  readonly rules: OutageRules;
  readonly fleet: Fleet;
  /** MW. */
  readonly load: Float64Array;
}

export function exposureOf({ system, scenarios }: PlantDesign, scenario: string): Exposure {
  const rules = outageRules(system, scenarios[scenario]);
  return { rules, fleet: fleetOf(system, rules), load: system.load };
}
