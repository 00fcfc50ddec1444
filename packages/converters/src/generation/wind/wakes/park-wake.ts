import type { Rotor } from '../turbines/rotor.js';
import { boundedThrust, type FrameMaker, type WakeModel } from './wake-model.js';
import { ABREAST, type WindFrame } from './wind-frame.js';

/** The share of a rotor of diameter 1 that lies in a wider wake, whose centre is `offset` away. */
function coveredShare(offset: number, wakeRadius: number): number {
  if (offset <= wakeRadius - 0.5) return 1;
  const segment = (radius: number, other: number): number => {
    const cosine = (offset ** 2 + radius ** 2 - other ** 2) / (2 * offset * radius);
    const angle = 2 * Math.acos(Math.min(Math.max(cosine, -1), 1));
    return (radius ** 2 * (angle - Math.sin(angle))) / 2;
  };
  return (segment(0.5, wakeRadius) + segment(wakeRadius, 0.5)) / (Math.PI / 4);
}

/**
 * The Park model as SAM applies it. At x rotor diameters behind a turbine with the thrust coefficient Ct, the
 * wind in a cone of diameter 1 + 2 k x is slower by the share
 *
 *   (1 − √(1 − Ct)) / (1 + 2 k x)²
 *
 * That is weighted by the share of the rotor inside the cone. Of several wakes, only the one that leaves the
 * lowest speed counts. N. O. Jensen, "A note on wind generator interaction", Risø-M-2411, 1983.
 */
export class ParkWake implements WakeModel {
  readonly frame: WindFrame;
  readonly #decayConstant: number;
  readonly #speeds: Float64Array;

  /** @param decayConstant The growth of the wake's radius with distance. */
  constructor(frameFor: FrameMaker, decayConstant: number) {
    this.frame = frameFor({ halfWidth: 1, spread: decayConstant, length: Infinity });
    this.#decayConstant = decayConstant;
    this.#speeds = new Float64Array(this.frame.order.length);
  }

  farmPower(rotor: Rotor, freeSpeed: number): number {
    const { order, downwind, crosswind, firstTarget, targets } = this.frame;
    const speeds = this.#speeds.fill(freeSpeed);
    let total = 0;
    for (let i = 0; i < order.length; i++) {
      const source = order[i];
      const speed = speeds[source];
      const power = rotor.power(speed);
      const initialDeficit = 1 - Math.sqrt(1 - boundedThrust(rotor.thrust(speed, power)));
      total += power;
      for (let k = firstTarget[source]; k < firstTarget[source + 1]; k++) {
        const target = targets[k];
        const along = downwind[target] - downwind[source];
        const offset = Math.abs(crosswind[target] - crosswind[source]);
        const radius = 0.5 + this.#decayConstant * along;
        if (along <= ABREAST || offset >= radius + 0.5) continue;
        const deficit = initialDeficit / (4 * radius * radius);
        if (speed * (1 - deficit) >= speeds[target]) continue;
        speeds[target] = Math.min(speeds[target], speed * (1 - deficit * coveredShare(offset, radius)));
      }
    }
    return total;
  }
}
