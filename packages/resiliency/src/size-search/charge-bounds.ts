import { addInto } from '#core';
import { affineThrough, greatest, type Affine, type Stencil } from './affine.js';
import type { ChargeRule, StoreSetting } from './charge-rule.js';

/**
 * Bounds on the charge above the rule's floor. More surplus, more room and a faster charge never leave a store
 * emptier, but a faster discharge does: it spends in normal hours what an outage would need. So the most that
 * any design in a box holds is that of a store that charges as the largest does and discharges as the smallest.
 */
export class ChargeBounds {
  /** The room above the floor, MWh. */
  readonly room: Affine;
  readonly #rates: readonly [charge: Affine, discharge: Affine];
  /** For each step in turn: the surplus at sizes of zero, and then each of the `terms`. */
  readonly #table: Float64Array;
  /** The sizes that raise the surplus in some steps, and those that lower it. */
  readonly #terms: { size: number; sign: number }[];
  readonly #weights: Float64Array;
  readonly #gain: number;
  readonly #loss: number;

  constructor(
    readonly rule: ChargeRule,
    stencil: Stencil,
    settings: readonly StoreSetting[],
  ) {
    const units = settings.map(({ storageCaps }) => storageCaps[rule.id]);
    const line = (key: 'capE' | 'capPch' | 'capPdis'): Affine =>
      affineThrough(
        stencil,
        units.map((unit) => unit[key]),
      );
    this.room = line('capE').map((term) => term * (1 - rule.floor));
    this.#rates = [line('capPch'), line('capPdis')];
    const [first, ...rest] = settings.map(({ surplus }) => surplus.slice());
    const slopes = rest.map((other, size) => other.map((x, t) => (x - first[t]) / stencil.steps[size]));
    slopes.forEach((slope, size) => addInto(first, slope, -stencil.base[size]));
    this.#terms = slopes.flatMap((slope, size) =>
      [1, -1].filter((sign) => slope.some((value) => sign * value > 0)).map((sign) => ({ size, sign })),
    );
    const columns = [
      first,
      ...this.#terms.map(({ size, sign }) => slopes[size].map((value) => (sign * value > 0 ? value : 0))),
    ];
    this.#table = new Float64Array(first.length * columns.length);
    columns.forEach((column, k) =>
      column.forEach((value, t) => (this.#table[t * columns.length + k] = value)),
    );
    this.#weights = new Float64Array(columns.length).fill(1);
    const [{ stepHours }] = settings;
    [this.#gain, this.#loss] = [stepHours * units[0].etaCh, stepHours / units[0].etaDis];
  }

  /**
   * Writes the most that is held before each of some starts, or with `lower` and `upper` exchanged the least.
   * A store forgets its past once it has been full or empty, so the year need not be simulated. Any run of steps
   * maps an opening charge x to clamp(x + shift, least, most). The run is lengthened backwards from the start until
   * least equals most, when x no longer matters. That usually takes about a day of steps.
   */
  fill(
    charges: Float64Array,
    starts: ArrayLike<number>,
    lower: readonly number[],
    upper: readonly number[],
  ): void {
    const table = this.#table;
    const weights = this.#weights;
    const { floor, opening } = this.rule;
    this.#terms.forEach(({ size, sign }, k) => (weights[k + 1] = sign > 0 ? upper[size] : lower[size]));
    const width = weights.length;
    const steps = table.length / width;
    const room = Math.max(0, greatest(this.room, lower, upper));
    const chargeRate = greatest(this.#rates[0], lower, upper);
    const dischargeRate = greatest(this.#rates[1], upper, lower);
    const gain = this.#gain;
    const loss = this.#loss;
    const unknown = upper.every((size, i) => size >= lower[i]) ? room : 0;
    const atFirst = opening === 'cyclic' ? unknown : (room * (opening - floor)) / (1 - floor || 1);
    for (let i = 0, knownAt = -1; i < starts.length; i++) {
      const end = starts[i] > 1 ? starts[i] - 1 : steps;
      const follows = knownAt >= 0 && knownAt <= end;
      const length = follows ? end - knownAt : opening === 'cyclic' ? steps : end;
      let shift = 0;
      let least = 0;
      let most = room;
      for (let back = 0, t = end; back < length && least < most; back++) {
        t = (t > 0 ? t : steps) - 1;
        let power = table[t * width];
        for (let k = 1; k < width; k++) power += table[t * width + k] * weights[k];
        // This step leaves the store between empty and full, which narrows what the later ones can give.
        if (shift > least) least = shift < most ? shift : most;
        if (shift + room < most) most = shift + room > least ? shift + room : least;
        if (power > 0) shift += gain * (power < chargeRate ? power : chargeRate);
        else shift += loss * (power > -dischargeRate ? power : -dischargeRate);
      }
      const charge = (follows ? charges[i - 1] : atFirst) + shift;
      charges[i] = charge < least ? least : charge > most ? most : charge;
      knownAt = end;
    }
  }
}
