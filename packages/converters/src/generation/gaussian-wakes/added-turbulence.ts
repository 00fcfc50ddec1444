import type { AddedTurbulenceConstants } from './farm-spec.js';

// The limits within which FLORIS lets a wake add turbulence.
/** Rotor diameters downwind. */
export const TURBULENCE_LENGTH = 15;
/** Rotor diameters to each side. */
export const TURBULENCE_HALF_WIDTH = 2;
/** m/s. A point of a rotor is in a wake that slows it by more than this. */
export const LEAST_SLOWING = 0.05;

/**
 * The turbulence intensity that a wake adds, `along` rotor diameters behind its turbine:
 *
 *   added = constant × a^ai × ambient^initial × along^downstream,   a = (1 − √(1 − Ct)) / 2
 *
 * Ct is the thrust coefficient, and intensities are fractions. A. Crespo and J. Hernández, "Turbulence
 * characteristics in wind-turbine wakes", J. Wind Eng. Ind. Aerodyn. 61 (1996) 71-85, as given in FLORIS.
 */
export function addedTurbulence(
  constants: AddedTurbulenceConstants,
  ambient: number,
  thrust: number,
  along: number,
): number {
  const induction = (1 - Math.sqrt(1 - thrust)) / 2;
  return (
    constants.constant *
    induction ** constants.ai *
    ambient ** constants.initial *
    along ** constants.downstream
  );
}
