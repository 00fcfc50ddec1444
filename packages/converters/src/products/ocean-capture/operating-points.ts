import { gasPower, pumpPower, type Range } from './auxiliaries.js';
import type { OceanCaptureDesign } from './design.js';
import { swing, type Swing } from './ph-swing.js';

/** The capture and the power of a plant for each number of units at work. */
export class OperatingPoints {
  /** With reagents straight from the units. */
  readonly fresh: Swing;
  /** With reagents from the tanks. */
  readonly stored: Swing;
  /** In kg/h, by number of units. */
  readonly freshCapture: Float64Array;
  readonly storedCapture: Float64Array;
  readonly #freshGas: Float64Array;
  readonly #storedGas: Float64Array;
  readonly #range: Range;

  constructor(readonly design: OceanCaptureDesign) {
    const { minUnits, maxUnits, rounded } = design;
    const captures = ({ capture }: Swing): Float64Array =>
      new Float64Array(maxUnits + 1).map((_, n) =>
        rounded ? Math.round((n * capture) / 10) * 10 : n * capture,
      );
    this.#range = [minUnits, maxUnits];
    this.fresh = swing(design, false);
    this.stored = swing(design, true);
    const fresh = (this.freshCapture = captures(this.fresh));
    const stored = (this.storedCapture = captures(this.stored));
    const range: Range = [
      Math.min(fresh[minUnits], stored[minUnits]),
      Math.max(fresh[maxUnits], stored[maxUnits]),
    ];
    this.#freshGas = fresh.map((capture) => gasPower(capture, range, design));
    this.#storedGas = stored.map((capture) => gasPower(capture, range, design));
  }

  /** The power in W while some units capture and others fill the tanks. */
  power(capturing: number, filling: number): number {
    const { unitPower, unitFlow, dialysedShare } = this.design;
    const units = capturing + filling;
    // The flow is pumped twice: into the units, and out of them as acid and base.
    const dialysis = units * unitPower + 2 * pumpPower(units, this.#range, unitFlow);
    if (capturing === 0) return dialysis;
    const intake = pumpPower(capturing + filling * dialysedShare, this.#range, unitFlow / dialysedShare);
    return dialysis + intake + this.#freshGas[capturing];
  }

  /** The power in W with the units off, while the tanks stand in for `units` of them. */
  powerFromTanks(units: number): number {
    const { unitFlow, dialysedShare } = this.design;
    return pumpPower(units, this.#range, unitFlow + unitFlow / dialysedShare) + this.#storedGas[units];
  }
}
