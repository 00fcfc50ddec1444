import { CurveReader, type PowerCurve } from './power-curve.js';

/** kg/m³: dry air at 1 atm and 15 °C, for which SAM takes a power curve to hold. */
export const STANDARD_AIR_DENSITY = 101_325 / (287.058 * 288.15);

/** A turbine in air of some density, as SAM models it. Power follows density as in a scaled wind speed. */
export class Rotor {
  readonly #curve: CurveReader;
  readonly #hasThrust: boolean;
  readonly #sweptArea: number;
  #speedScale = 1;
  #powerPerCube = Number.NaN;

  constructor(curve: PowerCurve, diameter: number) {
    this.#curve = new CurveReader(curve);
    this.#hasThrust = curve.thrust !== undefined;
    this.#sweptArea = (Math.PI / 4) * diameter ** 2;
  }

  /**
   * @param density kg/m³.
   * @param speedScale The wind speed of equal power in standard air, over the actual speed.
   */
  setAir(density: number, speedScale: number): void {
    this.#speedScale = speedScale;
    this.#powerPerCube = (density * this.#sweptArea) / 2000;
  }

  /** kW at a wind speed in m/s. */
  power(speed: number): number {
    return Math.max(0, this.#curve.power.at(speed * this.#speedScale));
  }

  /** The thrust coefficient. Without a thrust curve it is SAM's cubic fit in the power coefficient. */
  thrust(speed: number, power: number): number {
    if (power <= 0) return 0;
    if (this.#hasThrust) return this.#curve.thrust.at(speed * this.#speedScale);
    const cp = power / (this.#powerPerCube * speed * speed * speed);
    return Math.max(0, -1.453989e-2 + cp * (1.473506 + cp * (-2.330823 + cp * 3.885123)));
  }
}
