import { HOURS_PER_YEAR } from '#core';
import { CO2_MOLAR_MASS } from './ph-swing.js';

// Every figure here is in 2023 dollars, as given in marine-carbon-management 0.1.1.

/** In USD for each tonne of the reference plant: capital, amortized, and operation without electricity. */
const COSTS = {
  desal: { capital: 253, operation: 197 },
  swCool: { capital: 512, operation: 263 },
  new: { capital: 1484, operation: 530 },
} as const;
/** The reference plant captures 20 kmol/h. In t/h. */
const REFERENCE_CAPACITY = 20 * CO2_MOLAR_MASS;
const REFERENCE_CAPACITY_FACTOR = 0.934;
/** The capital for a tonne falls by 20% each time the capacity doubles. */
const SCALE_EXPONENT = 1 + Math.log2(1 - 0.2);
/** The loan that one dollar a year repays: monthly over 20 years at 5%. */
const PRESENT_VALUE = (1 - (1 + 0.05 / 12) ** -240) / 0.05;
/** In USD/m³. */
const TANK_COST = 100;

export type Infrastructure = keyof typeof COSTS;

/** The capital cost in USD of a plant for `capacity` t/h with `tanks` m³ of tanks. */
export function oceanCaptureCapital(capacity: number, tanks: number, infrastructure: Infrastructure): number {
  const referenceTonnes = REFERENCE_CAPACITY * REFERENCE_CAPACITY_FACTOR * HOURS_PER_YEAR;
  const reference = COSTS[infrastructure].capital * referenceTonnes * PRESENT_VALUE;
  return reference * (capacity / REFERENCE_CAPACITY) ** SCALE_EXPONENT + TANK_COST * tanks;
}

/** The cost in USD of capturing `tonnes`, without electricity. */
export function oceanCaptureOperatingCost(tonnes: number, infrastructure: Infrastructure): number {
  return COSTS[infrastructure].operation * tonnes;
}
