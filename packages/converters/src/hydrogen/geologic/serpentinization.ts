// After Mathur et al. and Templeton et al. (2024). Every figure is as given in H2Integrate 0.7.

/** At the best temperature, grains of 68.5 µm react at 10⁻⁶ per second. In m/s. */
const FASTEST_FRONT = 1e-6 * 68.5e-6;
/** In °C. */
const BEST_TEMPERATURE = 260;
/** Per K². */
const TEMPERATURE_FALLOFF = 0.000209;
/** Each atom of iron(II) frees one of hydrogen. In kg/kg. */
const HYDROGEN_PER_IRON = 1 / 55.8;

export interface Formation {
  /** The rock that water reaches, in m³. */
  readonly volume: number;
  /** In kg/m³. */
  readonly density: number;
  /** By volume, from 0 to 1. */
  readonly olivineShare: number;
  /** Iron(II) in the olivine by mass, from 0 to 1. */
  readonly ironShare: number;
  /** In m. */
  readonly grainSize: number;
  /** Of the water, in °C. */
  readonly temperature: number;
}

/**
 * The hydrogen in kg that a formation has given after `hours`, by a shrinking-core model. A front eats into
 * each grain of size d at the speed v, in m/s. After t seconds,
 *
 *   hydrogen = iron(II) in kg × HYDROGEN_PER_IRON × (1 − (1 − 2 v t / d)³)
 *
 * v falls off as a Gaussian in the distance from `BEST_TEMPERATURE`.
 */
export function serpentinizationYield(formation: Formation, hours: number): number {
  const { volume, density, olivineShare, ironShare, grainSize, temperature } = formation;
  const front = FASTEST_FRONT * Math.exp(-TEMPERATURE_FALLOFF * (temperature - BEST_TEMPERATURE) ** 2);
  const core = Math.max(0, 1 - (2 * front * hours * 3600) / grainSize);
  return volume * olivineShare * density * ironShare * HYDROGEN_PER_IRON * (1 - core ** 3);
}
