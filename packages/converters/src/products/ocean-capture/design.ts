import type { Seawater } from './carbonate.js';

/** A plant of equal electrodialysis units. Each splits its flow into equal streams of acid and base. */
export interface OceanCaptureDesign {
  readonly seawater: Seawater;
  /** The fewest units that can run. */
  readonly minUnits: number;
  readonly maxUnits: number;
  /** In W. */
  readonly unitPower: number;
  /** In m³/s. */
  readonly unitFlow: number;
  /** The share of the intake that passes through the units. */
  readonly dialysedShare: number;
  /** In kWh/mol. */
  readonly acidEnergy: number;
  /** In kWh/mol. */
  readonly baseEnergy: number;
  /** The share of the dissolved CO2 that the membranes extract. */
  readonly extraction: number;
  /** The mole fraction of CO2 in the extracted gas. */
  readonly purity: number;
  readonly vacuumEfficiency: number;
  /** The hours for which full tanks supply `minUnits`. Zero for no tanks. */
  readonly storeHours: number;
  /** What each tank holds at the start, in m³. */
  readonly initialVolume: number;
  /** Round the pH to 0.01 and the capture to 0.01 t/h, as marine-carbon-management does. */
  readonly rounded: boolean;
}

/** The acid, and equally the base, that one unit makes, in m³/h. */
export function reagentFlow({ unitFlow }: OceanCaptureDesign): number {
  return (unitFlow / 2) * 3600;
}

/** The size of each of the two tanks, in m³. */
export function tankVolume(design: OceanCaptureDesign): number {
  return reagentFlow(design) * design.minUnits * design.storeHours;
}
