import {
  CELLS_PER_STACK,
  cellVoltage,
  faradaicEfficiency,
  HYDROGEN_PER_AMPERE,
  stackHydrogen,
} from './cell.js';
import { fitCurrentCurve } from './current-curve.js';
import { OperatingPoint } from './operating-point.js';

export interface PemStackOptions {
  /** The least power at which a stack runs, over its rating. Default: 0.1. */
  readonly turndownRatio?: number;
  /** How much more energy a kilogram takes at the end of a stack's life, in percent. Default: 10. */
  readonly endOfLifeLossPercent?: number;
  /** The hours at steady full load that wear a stack out. Default: 80,000. */
  readonly uptimeHours?: number;
}

/** A 1 MW stack. Wear is a rise in each cell's voltage, which lowers the current at a given power. */
export interface PemStack {
  readonly turndownRatio: number;
  readonly uptimeHours: number;
  readonly point: OperatingPoint;
  /** Of a new stack at 1 MW, in A. */
  readonly ratedCurrent: number;
  /** Of each of its cells then, in V. */
  readonly ratedVoltage: number;
  /** The hydrogen of a new stack at 1 MW, in kg/h. */
  readonly ratedHydrogen: number;
  /** The wear of an hour's running, in V for each V across the cell. */
  readonly steadyWearRate: number;
  /** The wear at which the stack is replaced, in V. */
  readonly wearLimit: number;
}

/** The constants of a stack. The defaults are H2Integrate's. */
export function designPemStack(options: PemStackOptions = {}): PemStack {
  const { turndownRatio = 0.1, endOfLifeLossPercent = 10, uptimeHours = 80_000 } = options;
  const currentAt = fitCurrentCurve(turndownRatio);
  const current = currentAt(1);
  const voltage = cellVoltage(current);
  const ratedHydrogen = stackHydrogen(current);
  const loss = 1 + endOfLifeLossPercent / 100;
  // Two worn stacks are at the end of their life. One held at its rated current gives the rate of wear, and
  // one held at its rated power gives the limit.
  const wornVoltage = (loss * 1e6) / (CELLS_PER_STACK * current);
  const usefulWornCurrent = ratedHydrogen / loss / HYDROGEN_PER_AMPERE;
  const wornCurrent = usefulWornCurrent / faradaicEfficiency(usefulWornCurrent);
  return {
    turndownRatio,
    uptimeHours,
    point: new OperatingPoint(currentAt),
    ratedCurrent: current,
    ratedVoltage: voltage,
    ratedHydrogen,
    steadyWearRate: (wornVoltage - voltage) / (voltage * uptimeHours),
    wearLimit: voltage * (current / wornCurrent - 1),
  };
}
