import { InputError } from '#core';
import type { GaussianFarmSpec } from './farm-spec.js';

/** The points at which a rotor is sampled. Offsets are from the hub, in rotor diameters. */
export interface RotorGrid {
  readonly across: Float64Array;
  readonly up: Float64Array;
  /** The undisturbed speed at each point, over the speed at the reference height. */
  readonly profile: Float64Array;
}

/** Rotor diameters from the hub to the grid's edge, as in FLORIS's `turbine_grid`. */
export const GRID_EXTENT = 0.25;

export function rotorGrid(farm: GaussianFarmSpec): RotorGrid {
  const { gridPoints: side, hubHeight, rotorDiameter, referenceHeight = hubHeight } = farm;
  if (!(hubHeight > rotorDiameter * GRID_EXTENT))
    throw new InputError(
      `The hub height is ${hubHeight} m, so a rotor of ${rotorDiameter} m would reach the ground.`,
    );
  const offset = (i: number): number => (side === 1 ? 0 : GRID_EXTENT * ((2 * i) / (side - 1) - 1));
  const across = Float64Array.from({ length: side * side }, (_, point) => offset(Math.floor(point / side)));
  const up = across.map((_, point) => offset(point % side));
  return {
    across,
    up,
    profile: up.map((z) => ((hubHeight + z * rotorDiameter) / referenceHeight) ** farm.shear),
  };
}
