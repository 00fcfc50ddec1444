import { cellVoltage } from './cell.js';

const INTERVALS = 512;
/** Below this load the curves bend too sharply for the table. */
const LEAST_TABULATED = 0.08;

/**
 * Where a new stack runs on its polarization curve. A year needs thousands of points, so they come
 * from a table by cubic interpolation, to a few parts in a billion.
 */
export class OperatingPoint {
  /** Of a cell, in V. */
  voltage = NaN;
  /** In A. */
  current = NaN;
  private readonly currents = new Float64Array(INTERVALS + 3);
  private readonly voltages = new Float64Array(INTERVALS + 3);

  /** @param currentAt The current in A at a load, which is the share of the rated power. */
  constructor(private readonly currentAt: (load: number) => number) {
    for (let i = 0; i < this.currents.length; i++) {
      this.currents[i] = currentAt(i / INTERVALS);
      this.voltages[i] = cellVoltage(this.currents[i]);
    }
  }

  /** @param load From 0 to 1. */
  seek(load: number): void {
    if (load < LEAST_TABULATED) return this.compute(load);
    const { currents, voltages } = this;
    const i = (load * INTERVALS) | 0;
    const x = load * INTERVALS - i;
    // Lagrange's weights for the two points on each side.
    const outer = x * (x - 1) * (1 / 6);
    const inner = (x + 1) * (x - 2) * 0.5;
    const a = outer * (2 - x);
    const b = inner * (x - 1);
    const c = -inner * x;
    const d = outer * (x + 1);
    this.current = a * currents[i - 1] + b * currents[i] + c * currents[i + 1] + d * currents[i + 2];
    this.voltage = a * voltages[i - 1] + b * voltages[i] + c * voltages[i + 1] + d * voltages[i + 2];
  }

  private compute(load: number): void {
    this.current = this.currentAt(load);
    this.voltage = cellVoltage(this.current);
  }
}
