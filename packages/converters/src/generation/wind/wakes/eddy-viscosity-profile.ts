import { boundedThrust } from './wake-model.js';

// Lengths are in rotor diameters. The constants are from Ainslie (1988), as given in SAM.
const START = 2;
const STEP = 0.5;
const POINTS = 101;
const SHEAR_CONSTANT = 0.015;
const VON_KARMAN = 0.4;
/** A wake ends when its deficit falls to this. */
const LEAST_DEFICIT = 0.0002;

/** The deficit falls as exp(−SHAPE (r / width)²) off the centre line. */
export const SHAPE = 3.56;
export const WAKE_LENGTH = START + STEP * (POINTS - 1);

/** Mixing builds up over the first 5.5 diameters. */
const MIXING = Float64Array.from({ length: POINTS }, (_, i) => {
  const x = START + i * STEP;
  return x >= 5.5 ? 1 : 0.65 + Math.cbrt((x - 4.5) / 23.32);
});

/**
 * The centre line of one wake, by Anderson's (2009) simplified solution of the eddy-viscosity equations. The
 * deficit D, as a share of the free wind, recovers with the distance x in rotor diameters:
 *
 *   dD/dx = −16 ε D² (2 − D) / ((1 − D) Ct),   width² = 3.56 Ct / (4 D (2 − D))
 *
 * ε is the eddy viscosity and Ct the thrust coefficient. J. F. Ainslie, "Calculating the flowfield in the
 * wake of wind turbines", J. Wind Eng. Ind. Aerodyn. 27 (1988) 213-224.
 */
export class EddyViscosityProfile {
  /** As a share of the free wind, at the distance last sought. */
  deficit = Number.NaN;
  /** At the distance last sought. */
  width = Number.NaN;
  readonly #deficits = new Float64Array(POINTS);
  readonly #widths = new Float64Array(POINTS);
  #thrust = Number.NaN;
  #ambientViscosity = Number.NaN;
  #solved = 0;

  /**
   * Starts a wake, and says whether there is one.
   * @param turbulence The intensity at the rotor, in percent.
   * @param speedRatio The speed at the rotor over the free wind.
   */
  start(thrust: number, turbulence: number, speedRatio: number): boolean {
    const ct = boundedThrust(thrust);
    const intensity = Math.min(turbulence, 50);
    const ownDeficit = ct - 0.05 - ((16 * ct - 0.5) * intensity) / 1000;
    if (ownDeficit <= 0) return false;
    if (ct === this.#thrust && this.#repeats(intensity, 1 - speedRatio * (1 - ownDeficit))) return true;
    this.#thrust = ct;
    this.#ambientViscosity = (VON_KARMAN ** 2 * intensity) / 100;
    this.#solved = 0;
    this.#append(1 - speedRatio * (1 - ownDeficit));
    return true;
  }

  /** Sets `deficit` and `width` for a distance below `WAKE_LENGTH`, solving only as far as needed. */
  seek(distance: number): void {
    const deficits = this.#deficits;
    const widths = this.#widths;
    const place = Math.max(0, distance - START) / STEP;
    const i = place | 0;
    while (this.#solved < i + 2) this.#advance();
    this.deficit = deficits[i] + (deficits[i + 1] - deficits[i]) * (place - i);
    const width = widths[i] + (widths[i + 1] - widths[i]) * (place - i);
    this.width = distance < START ? width : Math.max(1, width);
  }

  /** Turbines in the free wind all cast the same wake. */
  #repeats(intensity: number, deficit: number): boolean {
    return deficit === this.#deficits[0] && (VON_KARMAN ** 2 * intensity) / 100 === this.#ambientViscosity;
  }

  #advance(): void {
    const i = this.#solved - 1;
    const deficit = this.#deficits[i];
    if (i > 0 && deficit <= LEAST_DEFICIT) return this.#append(0);
    const viscosity = MIXING[i] * (SHEAR_CONSTANT * this.#widths[i] * deficit + this.#ambientViscosity);
    const recovery = (16 * viscosity * deficit * deficit * (2 - deficit)) / ((1 - deficit) * this.#thrust);
    this.#append(deficit - recovery * STEP);
  }

  /** The width follows from conservation of momentum. */
  #append(deficit: number): void {
    const i = this.#solved++;
    this.#deficits[i] = Math.max(deficit, 0);
    this.#widths[i] = deficit > 0 ? Math.sqrt((SHAPE * this.#thrust) / (4 * deficit * (2 - deficit))) : 0;
  }
}
