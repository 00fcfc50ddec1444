// The method and figures are those of the gaseous terminal in Argonne's HDSAM, as given in H2Integrate 0.10's
// h2_storage_cost.py. Each quotient of indices brings a price to 2018 USD.
import type { UpkeepRates } from './bulk-storage-cost.js';
import { INDIRECT_SHARE, storageCompressorCost, type Pressures } from './compressor-cost.js';

const VESSEL_INSTALLATION = 1.3;
const BUILDINGS = 370_029 * (1.33340822287126 / 1.85014603459897);
/** For each kg a day: a metre of pipe for 300 at 300 USD, and a loading bay for 1,600 at 10,000 USD. */
const PIPES_AND_BAYS = 1.53471220137887 + (10_000 / 1600) * 2.0454178984144;
/** For each kg a day: a quarter of a square metre. */
const LAND = 12.35 / 4;
const USD_2022_TO_2018 = 0.88;
/** Two operators at all hours for 100 t a day, scaled by the fourth root. */
const OPERATOR_HOURS = 2 * 8760;

export interface Terminal {
  /** What it holds. */
  readonly kg: number;
  /** The most that it takes in. */
  readonly kgPerDay: number;
  readonly pressures: Pressures;
  /** In USD/kg. */
  readonly vesselPrice: number;
}

/** The capital and yearly cost of compressed hydrogen storage, in 2018 USD. The `wage` includes its overhead. */
export function terminalCost(
  { kg, kgPerDay, pressures, vesselPrice }: Terminal,
  rates: UpkeepRates,
): { capex: number; opex: number } {
  if (kg === 0) return { capex: 0, opex: 0 };
  const compressors = storageCompressorCost(kgPerDay, pressures);
  const works = compressors + vesselPrice * kg * VESSEL_INSTALLATION + PIPES_AND_BAYS * kgPerDay + BUILDINGS;
  const capex = works + USD_2022_TO_2018 * (LAND * kgPerDay + INDIRECT_SHARE * works);
  const labour = OPERATOR_HOURS * (kgPerDay / 100_000) ** 0.25 * rates.wage;
  const upkeep = rates.compressorShare * compressors + rates.facilityShare * (capex - compressors);
  return { capex, opex: labour + rates.overheadShare * capex + upkeep };
}
