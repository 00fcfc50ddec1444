import type { Rotor } from '../turbines/rotor.js';
import { PairOffsets } from './pair-offsets.js';
import { decay, GAUSSIAN_CUTOFF, log } from './tabulated-math.js';
import type { FrameMaker, WakeModel } from './wake-model.js';
import { ABREAST, type WindFrame } from './wind-frame.js';

/** Rotor diameters to each side within which a wake counts. The margin keeps rounding from deciding. */
const HALF_WIDTH = 10 + ABREAST;

/**
 * SAM's simple model, which it credits to P. Quinlan. At x rotor diameters downwind and y across, a turbine
 * with the thrust coefficient Ct adds the turbulence Ct/7 × (1 − 0.4 ln 4x) in quadrature. With σ as x times
 * the turbulence there, it slows the wind by the share Ct/(16σ²) × exp(−y²/2σ²). The slowings multiply.
 *
 * That formula falls below zero beyond three diameters. SAM squares it all the same, so a turbine adds the more
 * turbulence the farther upwind it stands. If mended, it adds none from there on, as in SAM's eddy-viscosity model.
 */
export class SimpleWake implements WakeModel {
  readonly frame: WindFrame;
  readonly #offsets: PairOffsets;
  readonly #ambient: number;
  readonly #speeds: Float64Array;
  readonly #squaredTurbulence: Float64Array;
  /** Three numbers for each offset: the squared added turbulence, the exponent and the peak, without Ct or turbulence. */
  readonly #shapes: Float64Array;
  readonly #leastAdded: number;

  /** @param turbulence The ambient intensity, as a fraction. */
  constructor(frameFor: FrameMaker, turbulence: number, mendsTurbulence: boolean = false) {
    this.#leastAdded = mendsTurbulence ? 0 : -Infinity;
    this.frame = frameFor({ halfWidth: HALF_WIDTH, spread: 0, length: Infinity });
    this.#offsets = new PairOffsets(this.frame);
    this.#ambient = turbulence;
    this.#speeds = new Float64Array(this.frame.order.length);
    this.#squaredTurbulence = new Float64Array(this.frame.order.length);
    this.#shapes = new Float64Array(3 * this.frame.targets.length);
  }

  farmPower(rotor: Rotor, freeSpeed: number): number {
    this.#offsets.update();
    this.#shapeWakes();
    const { order } = this.frame;
    const speeds = this.#speeds.fill(freeSpeed);
    this.#squaredTurbulence.fill(this.#ambient ** 2);
    let total = 0;
    for (let i = 0; i < order.length; i++) {
      const source = order[i];
      const power = rotor.power(speeds[source]);
      const thrust = rotor.thrust(speeds[source], power);
      total += power;
      if (thrust > 0) this.#cast(source, thrust);
    }
    return total;
  }

  #cast(source: number, thrust: number): void {
    const { firstTarget, targets } = this.frame;
    const { ofPair } = this.#offsets;
    const shapes = this.#shapes;
    const speeds = this.#speeds;
    const squaredTurbulence = this.#squaredTurbulence;
    for (let k = firstTarget[source], end = firstTarget[source + 1]; k < end; k++) {
      const target = targets[k];
      const shape = 3 * ofPair[k];
      const narrowness = 1 / (squaredTurbulence[target] += thrust * thrust * shapes[shape]);
      const exponent = shapes[shape + 1] * narrowness;
      if (exponent >= GAUSSIAN_CUTOFF) continue;
      const deficit = thrust * shapes[shape + 2] * narrowness * decay(exponent);
      speeds[target] *= deficit < 1 ? 1 - deficit : 0;
    }
  }

  #shapeWakes(): void {
    const { downwind, crosswind } = this.frame;
    const { count, source, target } = this.#offsets;
    const shapes = this.#shapes;
    for (let i = 0; i < count; i++) {
      const along = downwind[target[i]] - downwind[source[i]];
      const across = crosswind[target[i]] - crosswind[source[i]];
      const isInWake = along > ABREAST && Math.abs(across) <= HALF_WIDTH;
      const added = isInWake ? Math.max(this.#leastAdded, (1 - 0.4 * log(4 * along)) * (1 / 7)) : 0;
      const perSquare = 1 / (along * along);
      shapes[3 * i] = added * added;
      shapes[3 * i + 1] = isInWake ? 0.5 * across * across * perSquare : Infinity;
      shapes[3 * i + 2] = perSquare / 16;
    }
  }
}
