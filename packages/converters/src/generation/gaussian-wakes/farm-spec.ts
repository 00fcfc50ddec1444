import type { Layout } from '../wind/turbines/layout.js';
import type { PowerCurve } from '../wind/turbines/power-curve.js';

/** The constants of the Gaussian deficit (Bastankhah and Porté-Agel, 2016), by FLORIS's names. */
export interface DeficitConstants {
  /** With `beta`, sets the length of the near wake. */
  readonly alpha: number;
  readonly beta: number;
  /** The far wake widens at `ka` times the turbulence intensity, plus `kb`. */
  readonly ka: number;
  readonly kb: number;
}

/**
 * Crespo and Hernández (1996), by FLORIS's names. A wake adds the turbulence intensity
 * constant × induction^ai × ambient^initial × (distance / diameter)^downstream.
 */
export interface AddedTurbulenceConstants {
  readonly constant: number;
  readonly ai: number;
  readonly initial: number;
  readonly downstream: number;
}

/** A farm of identical turbines that face the wind. */
export interface GaussianFarmSpec {
  readonly curve: Required<PowerCurve>;
  /** m. */
  readonly rotorDiameter: number;
  /** m. */
  readonly hubHeight: number;
  readonly layout: Layout;
  /** The ambient intensity, as a fraction. */
  readonly turbulence: number;
  /** The air's density over that for which the curve holds. */
  readonly densityRatio: number;
  /** The exponent of the wind's power law in height. */
  readonly shear: number;
  /** The height in m at which the wind has the given speed. Default: the hub's. */
  readonly referenceHeight?: number;
  /** The turn of the wind across the rotor, in degrees. */
  readonly veer: number;
  /** The rotor is sampled on a square grid with this many points a side. */
  readonly gridPoints: number;
  readonly deficit: DeficitConstants;
  /** Without it, wakes add no turbulence. */
  readonly addedTurbulence?: AddedTurbulenceConstants;
  /** A wake's centre lies `offset` m plus `slope` times the distance to the left, looking downwind. */
  readonly drift: { readonly offset: number; readonly slope: number };
  /** How the deficits of several wakes add up. */
  readonly combination: 'squares' | 'sum' | 'largest';
}
