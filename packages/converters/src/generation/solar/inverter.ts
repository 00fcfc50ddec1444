import type { PvDesign } from './pv-design.js';

/** The DC power that starts the inverter, over its AC rating: PVWatts v8's figure from 1 kW up. */
const START_UP = 0.004931;

/** Sandia's inverter model without curvature or night use. Power in and out is over the AC rating. */
export function inverterOutput(dc: number, efficiency: number): number {
  return dc <= START_UP ? 0 : Math.min(1, (dc - START_UP) / (1 / efficiency - START_UP));
}

/** What leaves the transformer, over the AC rating. Its idle loss makes this negative at night. */
export function transformerOutput(ac: number, design: PvDesign): number {
  return ac - design.transformerIdleLoss - design.transformerLoadLoss * ac * ac;
}
