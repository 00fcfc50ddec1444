import type { Rotor } from '../turbines/rotor.js';
import { EddyViscosityProfile, SHAPE, WAKE_LENGTH } from './eddy-viscosity-profile.js';
import { decay, GAUSSIAN_CUTOFF } from './tabulated-math.js';
import type { FrameMaker, WakeModel } from './wake-model.js';
import type { WindFrame } from './wind-frame.js';

const ROTOR_POINTS = 26;
/** Rotor diameters. Nearer than this along the wind, SAM takes turbines to be abreast. */
const LEAST_DISTANCE = 1e-4;

/** The mean of the Gaussian profile along a diameter of the rotor, over its peak. */
function rotorMean(offset: number, width: number): number {
  const scale = SHAPE / (width * width);
  let total = 0;
  for (let point = 0; point < ROTOR_POINTS; point++) {
    const y = offset - 0.5 + point / (ROTOR_POINTS - 1);
    if (scale * y * y < GAUSSIAN_CUTOFF) total += decay(scale * y * y);
  }
  return total / ROTOR_POINTS;
}

/** Ainslie's eddy-viscosity model as SAM applies it: the largest deficit and turbulence at a rotor count. */
export class EddyViscosityWake implements WakeModel {
  readonly frame: WindFrame;
  readonly #profile = new EddyViscosityProfile();
  /** Percent. */
  readonly #ambient: number;
  readonly #deficits: Float64Array;
  readonly #turbulence: Float64Array;
  /** SAM combines the added turbulence, a fraction, with the ambient percentage as they are. */
  readonly #addedScale: number;

  /** @param turbulence The ambient intensity, as a fraction. */
  constructor(frameFor: FrameMaker, turbulence: number, mendsTurbulence: boolean = false) {
    this.#addedScale = mendsTurbulence ? 100 : 1;
    // A wake's width grows at most as the root of the distance. This cone holds every deficit above 1e-7.
    this.frame = frameFor({ halfWidth: 8, spread: 0.2, length: WAKE_LENGTH });
    this.#ambient = 100 * turbulence;
    this.#deficits = new Float64Array(this.frame.order.length);
    this.#turbulence = new Float64Array(this.frame.order.length);
  }

  farmPower(rotor: Rotor, freeSpeed: number): number {
    const { frame } = this;
    const deficits = this.#deficits.fill(0);
    const turbulence = this.#turbulence.fill(this.#ambient);
    let total = 0;
    for (let i = 0; i < frame.order.length; i++) {
      const source = frame.order[i];
      const speed = freeSpeed * (1 - deficits[source]);
      const power = rotor.power(speed);
      const thrust = rotor.thrust(speed, power);
      total += power;
      if (this.#profile.start(thrust, turbulence[source], 1 - deficits[source]))
        this.#cast(frame, source, thrust);
    }
    return total;
  }

  #cast({ downwind, crosswind, firstTarget, targets }: WindFrame, source: number, thrust: number): void {
    const profile = this.#profile;
    const ambient = this.#ambient;
    for (let k = firstTarget[source]; k < firstTarget[source + 1]; k++) {
      const target = targets[k];
      const along = downwind[target] - downwind[source];
      if (along <= LEAST_DISTANCE || along >= WAKE_LENGTH) continue;
      profile.seek(along);
      const { width } = profile;
      const offset = Math.abs(crosswind[target] - crosswind[source]);
      const covered = Math.min(1, 0.5 + width - offset);
      const edgeExponent = SHAPE * (Math.max(0, offset - 0.5) / width) ** 2;
      if (edgeExponent >= GAUSSIAN_CUTOFF) continue;
      if (covered <= 0 && profile.deficit * decay(edgeExponent) <= this.#deficits[target]) continue;
      const deficit = profile.deficit * rotorMean(offset, width);
      this.#deficits[target] = Math.max(this.#deficits[target], deficit);
      if (covered <= 0) continue;
      const added = this.#addedScale * Math.max(0, (thrust / 7) * (1 - 0.4 * Math.log(along)));
      const inWake = Math.sqrt(ambient * ambient + added * added) / (1 - deficit);
      this.#turbulence[target] = Math.max(this.#turbulence[target], ambient + covered * (inWake - ambient));
    }
  }
}
