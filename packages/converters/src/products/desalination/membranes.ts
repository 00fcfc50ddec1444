export type Salinity = 'seawater' | 'brackish';

/** Fresh water over feedwater, and electricity in kWh/m³. Figures here are as given in H2Integrate 0.7. */
const MEMBRANES = {
  seawater: { recovery: 0.5, energy: 4 },
  brackish: { recovery: 0.75, energy: 1.5 },
} as const;

export interface ReverseOsmosisPlant {
  /** In m³/h. */
  readonly feedwater: number;
  /** In m³/h. */
  readonly brine: number;
  /** In kW. */
  readonly power: number;
  /** In kg. */
  readonly mass: number;
  /** In m². */
  readonly footprint: number;
}

/** A plant that makes `freshwater` m³/h. Its mass and footprint scale from a commercial 18 m³/h skid. */
export function reverseOsmosisPlant(freshwater: number, salinity: Salinity): ReverseOsmosisPlant {
  const { recovery, energy } = MEMBRANES[salinity];
  return {
    feedwater: freshwater / recovery,
    brine: freshwater / recovery - freshwater,
    power: freshwater * energy,
    mass: freshwater * 346.7,
    footprint: freshwater * 0.467,
  };
}
