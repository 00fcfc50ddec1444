import { InputError } from '#core';

/** A turbine's output by wind speed at hub height. It is linear between points and zero beyond them. */
export interface PowerCurve {
  /** m/s, ascending. */
  readonly speeds: ArrayLike<number>;
  /** kW at each speed. */
  readonly power: ArrayLike<number>;
  /** The thrust coefficient at each speed. */
  readonly thrust?: ArrayLike<number>;
}

/** The column at fault and the rest of a sentence about it, or nothing if the curve is sound. */
export function curveFault({ speeds, power, thrust }: PowerCurve): [keyof PowerCurve, string] | undefined {
  const last = speeds.length - 1;
  if (!(speeds[last] > speeds[0])) return ['speeds', 'must hold at least two ascending wind speeds.'];
  for (let i = 1; i <= last; i++) {
    if (!(speeds[i] >= speeds[i - 1]))
      return ['speeds', `must ascend, but ${speeds[i]} follows ${speeds[i - 1]}.`];
  }
  for (const [name, column] of [
    ['power', power],
    ['thrust', thrust],
  ] as const) {
    if (column && column.length !== speeds.length)
      return [name, `has ${column.length} values, but there are ${speeds.length} wind speeds.`];
  }
  return Array.from(power).some((value) => value > 0) ? undefined : ['power', 'has no value above 0.'];
}

const BUCKETS = 1024;

/** A column as a function of speed, read in constant time: a farm reads it millions of times. */
class CurveColumn {
  readonly #speeds: Float64Array;
  readonly #values: Float64Array;
  readonly #slopes: Float64Array;
  readonly #firstSegment = new Int32Array(BUCKETS + 1);
  readonly #lowest: number;
  readonly #highest: number;
  readonly #bucketsPerSpeed: number;

  constructor(knots: ArrayLike<number>, column: ArrayLike<number>) {
    // The last point starts a level segment, so it needs no case of its own.
    const speeds = (this.#speeds = Float64Array.from([...Array.from(knots), Infinity]));
    this.#values = Float64Array.from(column);
    this.#slopes = this.#values.map(
      (value, i) => ((column[i + 1] ?? value) - value) / (speeds[i + 1] - speeds[i]),
    );
    this.#lowest = knots[0];
    this.#highest = knots[knots.length - 1];
    this.#bucketsPerSpeed = BUCKETS / (this.#highest - this.#lowest);
    for (let bucket = 0, i = 0; bucket <= BUCKETS; bucket++) {
      while ((speeds[i + 1] - this.#lowest) * this.#bucketsPerSpeed < bucket) i++;
      this.#firstSegment[bucket] = i;
    }
  }

  at(speed: number): number {
    if (speed < this.#lowest || speed > this.#highest) return 0;
    const speeds = this.#speeds;
    let i = this.#firstSegment[((speed - this.#lowest) * this.#bucketsPerSpeed) | 0];
    while (speeds[i + 1] <= speed) i++;
    return this.#values[i] + this.#slopes[i] * (speed - speeds[i]);
  }
}

/** A curve that is checked, and quick to read at any wind speed. */
export class CurveReader {
  /** kW. */
  readonly power: CurveColumn;
  readonly thrust: CurveColumn;

  constructor(curve: PowerCurve) {
    const fault = curveFault(curve);
    if (fault) throw new InputError(`The power curve's '${fault[0]}' ${fault[1]}`);
    this.power = new CurveColumn(curve.speeds, curve.power);
    this.thrust = new CurveColumn(curve.speeds, curve.thrust ?? new Float64Array(curve.speeds.length));
  }
}
