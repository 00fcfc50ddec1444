import { clamp, maxOf } from '#core';
import { closestSpacing } from '../wind/turbines/layout.js';
import { GAUSSIAN_CUTOFF } from '../wind/wakes/tabulated-math.js';
import type { WakeReach, WindFrame } from '../wind/wakes/wind-frame.js';
import {
  addedTurbulence,
  LEAST_SLOWING,
  TURBULENCE_HALF_WIDTH,
  TURBULENCE_LENGTH,
} from './added-turbulence.js';
import type { GaussianFarmSpec } from './farm-spec.js';
import { FAR_WAKE_WIDTH, GaussianWake } from './gaussian-wake.js';
import { GRID_EXTENT, rotorGrid, type RotorGrid } from './rotor-grid.js';

/** m behind a rotor at which FLORIS starts its wake. */
const WAKE_START = 0.1;

/** A thrust coefficient within FLORIS's bounds. */
export function boundedThrust(thrust: number): number {
  return clamp(thrust, 0.0001, 0.9999);
}

/** The cone of the widest wake that this farm can cast: the one in the most turbulence it can make. */
export function widestReach(farm: GaussianFarmSpec): WakeReach {
  const { rotorDiameter, turbulence, deficit, drift, addedTurbulence: constants } = farm;
  const squaredAlong =
    (closestSpacing(farm.layout) / rotorDiameter) ** 2 - (TURBULENCE_HALF_WIDTH + GRID_EXTENT) ** 2;
  const along = Math.max(Math.sqrt(Math.max(squaredAlong, 0)), WAKE_START / rotorDiameter);
  const added = constants
    ? addedTurbulence(constants, turbulence, boundedThrust(maxOf(farm.curve.thrust)), along)
    : 0;
  const deviations = Math.sqrt(2 * GAUSSIAN_CUTOFF);
  return {
    halfWidth: deviations * 1.01 * FAR_WAKE_WIDTH + GRID_EXTENT + Math.abs(drift.offset) / rotorDiameter,
    spread: deviations * (deficit.ka * Math.hypot(turbulence, added) + deficit.kb) + Math.abs(drift.slope),
    length: Infinity,
  };
}

/** The deficit and turbulence at every point of every rotor, built up from the most upwind turbine. */
export class WakeField {
  readonly #farm: GaussianFarmSpec;
  readonly #turbines: number;
  readonly #grid: RotorGrid;
  readonly #wake: GaussianWake;
  /** By point, then turbine. They are squared where squares add. */
  readonly #deficits: Float64Array;
  readonly #turbulence: Float64Array;
  /** How many of each rotor's points the current wake slows, and which rotors have any. */
  readonly #slowedPoints: Int32Array;
  readonly #slowedRotors: Int32Array;
  #slowedCount = 0;
  #freeSpeed = Number.NaN;

  constructor(farm: GaussianFarmSpec) {
    this.#farm = farm;
    this.#turbines = farm.layout.x.length;
    this.#grid = rotorGrid(farm);
    this.#wake = new GaussianWake(farm);
    this.#deficits = new Float64Array(this.#turbines * this.#grid.up.length);
    this.#turbulence = new Float64Array(this.#deficits.length);
    this.#slowedPoints = new Int32Array(this.#turbines);
    this.#slowedRotors = new Int32Array(this.#turbines);
  }

  /** Starts a step with no wakes, and this speed in m/s at the reference height. */
  clear(freeSpeed: number): void {
    this.#freeSpeed = freeSpeed;
    this.#deficits.fill(0);
    this.#turbulence.fill(this.#farm.turbulence);
  }

  /** m/s: the cubic mean over a rotor. */
  rotorSpeed(turbine: number): number {
    const { profile } = this.#grid;
    const isSquared = this.#farm.combination === 'squares';
    let cubes = 0;
    for (let point = 0; point < profile.length; point++) {
      const stored = this.#deficits[point * this.#turbines + turbine];
      const speed = this.#freeSpeed * profile[point] * (1 - (isSquared ? Math.sqrt(stored) : stored));
      if (profile.length === 1) return speed;
      cubes += speed * speed * speed;
    }
    return Math.cbrt(cubes / profile.length);
  }

  /** Adds a turbine's wake. As in FLORIS, the turbulence at each of its points shapes the wake at the same point of the others. */
  cast(frame: WindFrame, source: number, thrust: number): void {
    this.#slowedCount = 0;
    for (let point = 0; point < this.#grid.up.length; point++) {
      this.#wake.start(thrust, this.#turbulence[point * this.#turbines + source]);
      this.#addDeficits(frame, source, point);
    }
    for (let i = 0; i < this.#slowedCount; i++) {
      const target = this.#slowedRotors[i];
      this.#addTurbulence(frame, source, target, thrust);
      this.#slowedPoints[target] = 0;
    }
  }

  #addDeficits(
    { downwind, crosswind, firstTarget, targets }: WindFrame,
    source: number,
    point: number,
  ): void {
    const { rotorDiameter, drift, combination } = this.#farm;
    const [isSquared, isSum] = [combination === 'squares', combination === 'sum'];
    const wake = this.#wake;
    const deficits = this.#deficits;
    const first = point * this.#turbines;
    const start = WAKE_START / rotorDiameter;
    const leastDeficit = LEAST_SLOWING / (this.#freeSpeed * this.#grid.profile[point]);
    const x = downwind[source];
    const y = crosswind[source] + drift.offset / rotorDiameter - this.#grid.across[point];
    const up = this.#grid.up[point];
    for (let k = firstTarget[source], end = firstTarget[source + 1]; k < end; k++) {
      const target = targets[k];
      const along = downwind[target] - x;
      if (along <= start) continue;
      const deficit = wake.deficit(along, crosswind[target] - y - drift.slope * along, up);
      if (deficit === 0) continue;
      if (isSquared) deficits[first + target] += deficit * deficit;
      else if (isSum) deficits[first + target] += deficit;
      else deficits[first + target] = Math.max(deficits[first + target], deficit);
      if (along <= TURBULENCE_LENGTH && deficit > leastDeficit && this.#slowedPoints[target]++ === 0)
        this.#slowedRotors[this.#slowedCount++] = target;
    }
  }

  #addTurbulence({ downwind, crosswind }: WindFrame, source: number, target: number, thrust: number): void {
    const { addedTurbulence: constants, turbulence: ambient } = this.#farm;
    if (!constants) return;
    const { across } = this.#grid;
    const covered = this.#slowedPoints[target] / across.length;
    const added = covered * addedTurbulence(constants, ambient, thrust, downwind[target] - downwind[source]);
    const total = Math.sqrt(ambient * ambient + added * added);
    for (let point = 0; point < across.length; point++) {
      const i = point * this.#turbines + target;
      if (Math.abs(crosswind[target] + across[point] - crosswind[source]) < TURBULENCE_HALF_WIDTH)
        this.#turbulence[i] = Math.max(this.#turbulence[i], total);
    }
  }
}
