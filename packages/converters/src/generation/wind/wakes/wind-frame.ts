import type { Layout } from '../turbines/layout.js';

/** The region behind a turbine outside which its wake has no effect, in rotor diameters. */
export interface WakeReach {
  /** To each side, at the rotor. */
  readonly halfWidth: number;
  /** The growth of `halfWidth` with distance. */
  readonly spread: number;
  readonly length: number;
}

/** Rotor diameters. Turbines nearer than this along the wind are abreast: only rounding parts them. */
export const ABREAST = 1e-9;

const RADIANS = Math.PI / 180;
const SECTORS = 180;

function sectorOf(direction: number): number {
  const turns = direction / 360;
  return Math.min(Math.floor((turns - Math.floor(turns)) * SECTORS), SECTORS - 1);
}

/** The steps, grouped by direction, so that a frame is seldom turned far. */
export function stepsByDirection(directions: ArrayLike<number>): Int32Array {
  const next = new Int32Array(SECTORS + 1);
  for (let step = 0; step < directions.length; step++) next[sectorOf(directions[step]) + 1]++;
  for (let sector = 0; sector < SECTORS; sector++) next[sector + 1] += next[sector];
  const steps = new Int32Array(directions.length);
  for (let step = 0; step < directions.length; step++) steps[next[sectorOf(directions[step])]++] = step;
  return steps;
}

/**
 * A farm as the wind meets it, in rotor diameters. The turbines that each wake may touch are listed once
 * for a sector of 2°, so a step costs as many pairs as can interact. A listed one may be abreast or upwind.
 */
export class WindFrame {
  readonly downwind: Float64Array;
  readonly crosswind: Float64Array;
  /** The turbines from the most upwind. */
  readonly order: Int32Array;
  /** Turbine i's wake may touch `targets[firstTarget[i]]` up to, not including, `targets[firstTarget[i + 1]]`. */
  readonly firstTarget: Int32Array;
  readonly targets: Int32Array;
  /** The sector for which `targets` is listed. */
  sector = -1;
  readonly east: Float64Array;
  readonly north: Float64Array;
  readonly #reach: WakeReach;

  constructor({ x, y }: Layout, rotorDiameter: number, reach: WakeReach) {
    this.east = Float64Array.from(x, (value) => (value - x[0]) / rotorDiameter);
    this.north = Float64Array.from(y, (value) => (value - y[0]) / rotorDiameter);
    this.#reach = reach;
    this.downwind = new Float64Array(x.length);
    this.crosswind = new Float64Array(x.length);
    this.order = Int32Array.from(x, (_, i) => i);
    this.firstTarget = new Int32Array(x.length + 1);
    this.targets = new Int32Array(x.length ** 2);
  }

  /** @param direction Where the wind comes from, in degrees clockwise from north. */
  face(direction: number): void {
    const sector = sectorOf(direction);
    if (sector !== this.sector) {
      this.sector = sector;
      this.#project(((sector + 0.5) * 360) / SECTORS);
      this.#listTargets();
    }
    this.#project(direction);
    this.#sort();
  }

  #project(direction: number): void {
    const { downwind, crosswind, east, north } = this;
    const sin = Math.sin(direction * RADIANS);
    const cos = Math.cos(direction * RADIANS);
    for (let i = 0; i < east.length; i++) {
      downwind[i] = -east[i] * sin - north[i] * cos;
      crosswind[i] = east[i] * cos - north[i] * sin;
    }
  }

  /** An insertion sort, since the last order is nearly right. Turbines abreast go by their number. */
  #sort(): void {
    const { order, downwind } = this;
    for (let i = 1; i < order.length; i++) {
      const turbine = order[i];
      let place = i;
      for (; place > 0; place--) {
        const lead = downwind[order[place - 1]] - downwind[turbine];
        if (lead < -ABREAST || (lead <= ABREAST && order[place - 1] < turbine)) break;
        order[place] = order[place - 1];
      }
      order[place] = turbine;
    }
  }

  #listTargets(): void {
    const { downwind, crosswind, firstTarget, targets } = this;
    const { halfWidth, spread, length } = this.#reach;
    let count = 0;
    for (let source = 0; source < downwind.length; source++) {
      for (let target = 0; target < downwind.length; target++) {
        const along = downwind[target] - downwind[source];
        const across = Math.abs(crosswind[target] - crosswind[source]);
        // No less than the distance that the target moves as the wind turns to the sector's edge.
        const slack = (Math.abs(along) + across) * (Math.PI / SECTORS);
        if (along + slack <= 0 || along - slack > length) continue;
        if (across - slack <= halfWidth + spread * (along + slack)) targets[count++] = target;
      }
      firstTarget[source + 1] = count;
    }
  }
}
