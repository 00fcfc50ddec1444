import type { Store } from '../generic/store.js';
import type { CellBattery } from './cell-battery.js';

/** A `CellBattery` in a plant's units of power, with its cells' limits in kW after each step. */
export class RecordedBattery implements Store {
  readonly chargeable: Float64Array;
  readonly dischargeable: Float64Array;
  private next = 0;

  constructor(
    private readonly cells: CellBattery,
    private readonly kwPerUnit: number,
    steps: number,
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
    return this.cells.deliverable() / this.kwPerUnit;
  }

  step(command: number): number {
    const kw = command * this.kwPerUnit;
    const flow = this.cells.step(kw);
    this.chargeable[this.next] = this.cells.chargeablePower();
    this.dischargeable[this.next++] = this.cells.dischargeablePower();
    return flow === kw ? command : flow / this.kwPerUnit;
  }
}
