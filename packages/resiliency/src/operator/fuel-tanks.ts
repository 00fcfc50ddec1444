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

  constructor(
    private readonly fleet: Fleet,
    private readonly stepHours: number,
  ) {
    this.levels = new Float64Array(fleet.fuels.length);
    this.idle = new Float64Array(fleet.burners.length);
  }

  fill(): void {
    const { fuels } = this.fleet;
    for (let f = 0; f < fuels.length; f++) this.levels[f] = fuels[f].tank;
  }

  /** Takes a step's deliveries, and returns whether any of them is more than its tank holds. */
  beginStep(step: number): boolean {
    const { fleet, levels, stepHours } = this;
    const { fuels, burners } = fleet;
    let overflows = false;
    for (let f = 0; f < fuels.length; f++) {
      levels[f] = Math.min(levels[f], fuels[f].tank) + fuels[f].supplyRate * stepHours;
      overflows ||= levels[f] > fuels[f].tank;
    }
    for (let b = 0; b < burners.length; b++) this.idle[b] = burners[b].rating * burners[b].shares[step];
    return overflows;
  }

  /** Returns the power that it adds, MW. */
  burn(wanted: number, keepTanksFull: boolean): number {
    const { fleet, levels, idle, stepHours } = this;
    let left = wanted;
    for (let b = 0; b < fleet.burners.length && left > 0; b++) {
      const { fuel, heatRate } = fleet.burners[b];
      const usable = Math.max(0, levels[fuel] - (keepTanksFull ? fleet.fuels[fuel].tank : 0));
      const power = Math.min(left, idle[b], usable / (heatRate * stepHours));
      levels[fuel] -= power * heatRate * stepHours;
      idle[b] -= power;
      left -= power;
    }
    return wanted - left;
  }
}
