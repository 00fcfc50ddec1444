import type { PvDesign } from './pv-design.js';

/** The DC power that starts the inverter, over its AC rating: PVWatts v8's figure from 1 kW up. */
const START_UP = 0.004931;

/**
 * AC power from DC power, both as shares of the AC rating:
 *
 *   ac = min(1, (dc − START_UP) / (1 / efficiency − START_UP))
 *
 * It is Sandia's model without curvature or night use: D. L. King, S. Gonzalez, G. M. Galbraith and W. E.
 * Boyson, "Performance model for grid-connected photovoltaic inverters", SAND2007-5036, 2007.
 */
export function inverterOutput(dc: number, efficiency: number): number {
  return dc <= START_UP ? 0 : Math.min(1, (dc - START_UP) / (1 / efficiency - START_UP));
}

/** What leaves the transformer, over the AC rating. Its idle loss makes this negative at night. */
export function transformerOutput(ac: number, design: PvDesign): number {
  return ac - design.transformerIdleLoss - design.transformerLoadLoss * ac * ac;
}
