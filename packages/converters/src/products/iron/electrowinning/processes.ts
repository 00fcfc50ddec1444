// From Humbert et al. (2024), doi:10.1007/s40831-024-00878-3, as given in H2Integrate 0.7: energy from its
// Table 10, and the rest from its supplementary spreadsheet.
import { field } from '#core';
import type { ElectrowinningCell } from './electrowinning-capital.js';

export const electrolysisField = field.choice('Aqueous hydroxide, molten salt or molten oxide electrolysis', [
  'ahe',
  'mse',
  'moe',
]);

interface Process {
  /** The middle of the reported range, in kWh per kg of iron, for the whole plant. */
  readonly totalEnergy: number;
  /** The same for the cells alone. */
  readonly cellEnergy: number;
  /** In kg per kg of iron. */
  readonly sodiumHydroxide: number;
  /** In kg per kg of iron. */
  readonly calciumChloride: number;
  /** Workers for each tonne of iron a year. */
  readonly positions: number;
  /** Tonnes of anodes for each tonne of iron a year. */
  readonly anodes: number;
  readonly cell: ElectrowinningCell;
}

/** The spreadsheet's plant, in tonnes of iron a year. */
const CAPACITY = 2e6;
/** The share of the electrolyte that is replaced in a year. */
const MAKE_UP = 0.1;

export const PROCESSES: Readonly<Record<'ahe' | 'mse' | 'moe', Process>> = {
  ahe: {
    totalEnergy: (2.781 + 3.779) / 2,
    cellEnergy: (1.869 + 2.72) / 2,
    sodiumHydroxide: (25_130.2 * MAKE_UP) / CAPACITY,
    calciumChloride: 0,
    positions: 739.2 / CAPACITY,
    anodes: 0,
    cell: {
      temperature: 100,
      electrons: 2,
      voltage: 1.7,
      currentDensity: 1000,
      area: 250,
      efficiency: 0.66,
      lines: 12,
    },
  },
  mse: {
    totalEnergy: (2.72 + 3.138) / 2,
    cellEnergy: (1.81 + 2.08) / 2,
    sodiumHydroxide: 0,
    calciumChloride: (23_138 * MAKE_UP) / CAPACITY,
    positions: 499.2 / CAPACITY,
    anodes: 1589.3 / CAPACITY,
    cell: {
      temperature: 900,
      electrons: 3,
      voltage: 3,
      currentDensity: 300,
      area: 250,
      efficiency: 0.66,
      lines: 8,
    },
  },
  moe: {
    totalEnergy: (2.89 + 4.45) / 2,
    cellEnergy: (2.89 + 4.45) / 2,
    sodiumHydroxide: 0,
    calciumChloride: 0,
    positions: 230.4 / CAPACITY,
    anodes: 8365.6 / CAPACITY,
    cell: {
      temperature: 1600,
      electrons: 2,
      voltage: 4.22,
      currentDensity: 10_000,
      area: 30,
      efficiency: 0.95,
      lines: 6,
    },
  },
};
