import type { Dispatchable } from '#converters/storage/generic';
import type { Fleet } from './fleet.js';

class Burning implements Dispatchable {
  constructor(
    private readonly tanks: FuelTanks,
    private readonly keepTanksFull: boolean,
  ) {}

  raise(wanted: number): number {
    return this.tanks.burn(wanted, this.keepTanksFull);
  }
}

/** A fleet's limited fuel and the generators that burn it, as two offers to the stepper. */
export class FuelTanks {
  /** Burns any of the fuel. */
  readonly all: Dispatchable = new Burning(this, false);
  /** Burns only what the tanks could not hold. */
  readonly overflow: Dispatchable = new Burning(this, true);
  private readonly levels: Float64Array;
  /** What each burner could still add in this step, MW. */
  private readonly idle: Float64Array;
  private readonly hasDeliveries: boolean;
  /** A step in which nothing has been burnt yet, so that `idle` is still that of an earlier one. */
  private unstarted = -1;

  constructor(
    private readonly fleet: Fleet,
    private readonly stepHours: number,
  ) {
    this.levels = new Float64Array(fleet.fuels.length);
    this.hasDeliveries = fleet.fuels.some(({ supplyRate }) => supplyRate > 0);
    this.idle = new Float64Array(fleet.burners.length);
  }

  fill(): void {
    const { fuels } = this.fleet;
    for (let f = 0; f < fuels.length; f++) this.levels[f] = fuels[f].tank;
  }

  /** Takes a step's deliveries, and returns whether any of them is more than its tank holds. */
  beginStep(step: number): boolean {
    this.unstarted = step;
    return this.hasDeliveries && this.deliver();
  }

  private deliver(): boolean {
    const { levels, stepHours } = this;
    const { fuels } = this.fleet;
    let overflows = false;
    for (let f = 0; f < fuels.length; f++) {
      levels[f] = Math.min(levels[f], fuels[f].tank) + fuels[f].supplyRate * stepHours;
      overflows ||= levels[f] > fuels[f].tank;
    }
    return overflows;
  }

  /** Returns the power that it adds, MW. */
  burn(wanted: number, keepTanksFull: boolean): number {
    const { fleet, levels, idle, stepHours } = this;
    const { burners } = fleet;
    for (let b = 0; b < burners.length && this.unstarted >= 0; b++)
      idle[b] = burners[b].rating * burners[b].shares[this.unstarted];
    this.unstarted = -1;
    let left = wanted;
    for (let b = 0; b < burners.length && left > 0; b++) {
      const { fuel, heatRate } = burners[b];
      const usable = Math.max(0, levels[fuel] - (keepTanksFull ? fleet.fuels[fuel].tank : 0));
      const power = Math.min(left, idle[b], usable / (heatRate * stepHours));
      levels[fuel] -= power * heatRate * stepHours;
      idle[b] -= power;
      left -= power;
    }
    return wanted - left;
  }
}
