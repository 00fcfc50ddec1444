import { compressorCost } from './compressor-cost.js';

/** A way to hold hydrogen gas in bulk. */
export interface Vessel {
  /** a, b and c of ln(2019 USD/kg) = a x² − b x + c, where x is the logarithm of the tonnes held. */
  readonly fit: readonly [number, number, number];
  readonly pressureBar: number;
}

/**
 * The fits of D. D. Papadias and R. K. Ahluwalia, "Bulk storage of hydrogen", Int. J. Hydrogen Energy 46
 * (2021) 34527, as given in H2Integrate's h2_storage_cost.py.
 */
export const VESSELS = {
  linedRockCavern: { fit: [0.095803, 1.5868, 10.332], pressureBar: 200 },
  saltCavern: { fit: [0.092548, 1.6432, 10.161], pressureBar: 120 },
  pipe: { fit: [0.0041617, 0.060369, 6.4581], pressureBar: 100 },
} as const satisfies Record<string, Vessel>;

export interface UpkeepRates {
  /** In USD an hour. */
  readonly wage: number;
  /** Insurance, property tax and permits, as a yearly share of the capital cost. */
  readonly overheadShare: number;
  /** Yearly shares of the compressors' cost, and of the rest of the capital cost. */
  readonly compressorShare: number;
  readonly facilityShare: number;
}

const USD_2019_TO_2018 = 1.29 / 1.3;
/** HDSAM 4.0: one operator at all hours for 100 t a day, scaled by the fourth root, with 50% overhead. */
const BURDENED_HOURS = 8760 * 1.5;

/** The capital and yearly cost of bulk hydrogen storage, in 2018 USD. The fits include the compressors. */
export function bulkStorageCost(
  { fit: [a, b, c], pressureBar }: Vessel,
  kg: number,
  kgPerDay: number,
  rates: UpkeepRates,
): { capex: number; opex: number } {
  if (kg === 0) return { capex: 0, opex: 0 };
  const x = Math.log(kg / 1000);
  const capex = Math.exp(a * x * x - b * x + c) * kg * USD_2019_TO_2018;
  const compressors = compressorCost(kgPerDay, pressureBar);
  const labour = BURDENED_HOURS * (kgPerDay / 100_000) ** 0.25 * rates.wage;
  const upkeep = rates.compressorShare * compressors + rates.facilityShare * (capex - compressors);
  return { capex, opex: labour + rates.overheadShare * capex + upkeep };
}
