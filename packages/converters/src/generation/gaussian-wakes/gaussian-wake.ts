import { decay, GAUSSIAN_CUTOFF } from '../wind/wakes/tabulated-math.js';
import type { GaussianFarmSpec } from './farm-spec.js';

/** The wake's standard deviation where the near wake ends, in rotor diameters. */
export const FAR_WAKE_WIDTH = Math.SQRT1_2 / 2;

/**
 * The wake of one turbine that faces the wind, as in FLORIS's `gauss` model. At y across and z up from its
 * centre line, the wind is slower by the share
 *
 *   (1 − √(1 − Ct / (8 σy σz))) × exp(−y² / 2σy² − z² / 2σz²)
 *
 * Ct is the thrust coefficient, and lengths are in rotor diameters. The widths σ go linearly to
 * `FAR_WAKE_WIDTH` over the near wake, and then grow by ka × turbulence + kb for each diameter. M. Bastankhah
 * and F. Porté-Agel, "Experimental and theoretical study of wind turbine wakes in yawed conditions", J. Fluid
 * Mech. 806 (2016) 506-541.
 */
export class GaussianWake {
  readonly #farm: GaussianFarmSpec;
  readonly #cosVeer: number;
  readonly #sinVeer: number;
  #thrust = Number.NaN;
  #rotorWidth = Number.NaN;
  #nearLength = Number.NaN;
  #growth = Number.NaN;

  constructor(farm: GaussianFarmSpec) {
    this.#farm = farm;
    this.#cosVeer = Math.cos((farm.veer * Math.PI) / 180);
    this.#sinVeer = Math.sin((farm.veer * Math.PI) / 180);
  }

  /** @param turbulence The intensity at the rotor, as a fraction. */
  start(thrust: number, turbulence: number): void {
    const { alpha, beta, ka, kb } = this.#farm.deficit;
    const core = Math.sqrt(1 - thrust);
    this.#thrust = thrust;
    this.#rotorWidth = 0.501 * Math.sqrt(thrust / 2);
    this.#nearLength = (1 + core) / (Math.SQRT2 * (4 * alpha * turbulence + 2 * beta * (1 - core)));
    this.#growth = ka * turbulence + kb;
  }

  /** The loss of speed, as a share of the free wind, at a point measured from the wake's centre line. */
  deficit(along: number, across: number, up: number): number {
    const beyond = along - this.#nearLength;
    const formed = beyond < 0 ? along / this.#nearLength : 1;
    const common = beyond < 0 ? (1 - formed) * this.#rotorWidth : this.#growth * beyond;
    const height = common + formed * FAR_WAKE_WIDTH;
    if (across * across >= 2 * GAUSSIAN_CUTOFF * height * height) return 0;
    const width = common + formed * FAR_WAKE_WIDTH * this.#cosVeer;
    const inverseArea = 1 / (width * height);
    const y = (across * this.#cosVeer + up * this.#sinVeer) * height * inverseArea;
    const z = (across * this.#sinVeer - up * this.#cosVeer) * width * inverseArea;
    const exponent = 0.5 * (y * y + z * z);
    if (exponent >= GAUSSIAN_CUTOFF) return 0;
    const squaredCore = 1 - 0.125 * this.#thrust * inverseArea;
    return (squaredCore > 0 ? 1 - Math.sqrt(squaredCore) : 1) * decay(exponent);
  }
}
