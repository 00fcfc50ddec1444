import type { Store } from '../generic/store.js';
import type { CellBattery } from './cell-battery.js';

/** Each way, as is the default of NREL's System Advisor Model for a battery on the AC side. */
export const USUAL_INVERTER_EFFICIENCY = 0.96;

/** The power at the cells for each unit of an inverter's AC power, which is positive in discharge. */
export function cellsOverGrid(power: number, inverterEfficiency: number): number {
  return power > 0 ? 1 / inverterEfficiency : inverterEfficiency;
}

/** A `CellBattery` in a plant's units of power, with its cells' limits in kW after each step. */
export class RecordedBattery implements Store {
  readonly chargeable: Float64Array;
  readonly dischargeable: Float64Array;
  private next = 0;

  constructor(
    readonly cells: CellBattery,
    private readonly kwPerUnit: number,
    steps: number,
    private readonly inverterEfficiency: number = 1,
  ) {
    this.chargeable = new Float64Array(steps);
    this.dischargeable = new Float64Array(steps);
  }

  get soc(): number {
    return this.cells.soc;
  }

  get health(): number {
    return this.cells.health;
  }

  deliverable(): number {
    return (this.cells.deliverable() * this.inverterEfficiency) / this.kwPerUnit;
  }

  step(command: number): number {
    const scale = this.kwPerUnit * cellsOverGrid(command, this.inverterEfficiency);
    const kw = command * scale;
    const flow = this.cells.step(kw);
    this.chargeable[this.next] = this.cells.chargeablePower();
    this.dischargeable[this.next++] = this.cells.dischargeablePower();
    return flow === kw ? command : flow / scale;
  }
}
