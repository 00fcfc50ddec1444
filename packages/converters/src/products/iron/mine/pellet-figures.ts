import { HOURS_PER_YEAR, InputError, sum } from '#core';
import { MINE_RECORDS, MINES, type MineName, type PelletType } from './mine-records.js';

/** Pellets hold 2% moisture. */
export const DRY_SHARE = 0.98;

/** A long ton is 2,240 lb. */
const DRY_TONNES_PER_WET_LONG_TON = 2240 * 0.45359237e-3 * DRY_SHARE;

/** What a dry tonne of pellets takes. Money is in 2021 USD. */
export interface PelletFigures {
  /** In t. */
  readonly crudeOre: number;
  /** In kWh. */
  readonly electricity: number;
  /** In USD, electricity included. */
  readonly operatingCost: number;
  /** In USD for each t/h of capacity. */
  readonly capitalCost: number;
}

/** Why a mine cannot make a type of pellet, as the rest of a sentence about the type. */
export function pelletFault(mine: MineName, type: PelletType): string | undefined {
  if (MINE_RECORDS[mine][type]) return undefined;
  const able = MINES.filter((name) => MINE_RECORDS[name][type]);
  return `is '${type}', which ${mine} does not make. Use std, or one of the mines ${able.join(', ')}.`;
}

/** The figures of one of five Lake Superior taconite mines. Nothing has economies of scale. */
export function pelletFigures(mine: MineName, type: PelletType): PelletFigures {
  const { crudeOrePerYear, pelletsPerYear, [type]: record } = MINE_RECORDS[mine];
  if (!record) throw new InputError(`the pellet type ${pelletFault(mine, type)}`);
  const capacity = (pelletsPerYear * DRY_TONNES_PER_WET_LONG_TON) / HOURS_PER_YEAR;
  return {
    crudeOre: crudeOrePerYear / pelletsPerYear,
    electricity: sum(record.electricity) / DRY_TONNES_PER_WET_LONG_TON,
    operatingCost: sum(record.operating) / DRY_TONNES_PER_WET_LONG_TON,
    capitalCost: sum(record.capital) / capacity,
  };
}
