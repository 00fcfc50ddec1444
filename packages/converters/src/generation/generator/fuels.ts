import { convertUnits } from '#core';

/** A fuel, with the ways in which an amount of it can be measured. */
export interface Fuel {
  /** Those in which it is usually bought. */
  readonly units: string;
  /** What one of those units comes to in each measure. Energy is the higher heating value, by which fuel is sold. */
  readonly measures: Readonly<Record<string, number>> & { readonly MMBtu: number };
  /** Given off in burning one of those units, in kg. */
  readonly co2: number;
}

const GALLON = convertUnits(1, 'gal', 'L');

/**
 * Heating values and CO2 are from the US EPA's rule on greenhouse gas reporting, 40 CFR Part 98, Table C-1.
 * Densities are typical ones, at 15 °C. Hydrogen holds 39.41 kWh/kg.
 */
export const FUELS = {
  diesel: { units: 'L', measures: { L: 1, kg: 0.84, MMBtu: 0.138 / GALLON }, co2: (73.96 * 0.138) / GALLON },
  natural_gas: {
    units: 'MMBtu',
    measures: { MMBtu: 1, 'm^3': convertUnits(1 / 1.026e-3, 'ft^3', 'm^3'), kg: 20.1 },
    co2: 53.06,
  },
  propane: { units: 'L', measures: { L: 1, kg: 0.51, MMBtu: 0.091 / GALLON }, co2: (62.87 * 0.091) / GALLON },
  hydrogen: { units: 'kg', measures: { kg: 1, MMBtu: convertUnits(39.41, 'kW*h', 'MMBtu') }, co2: 0 },
} as const satisfies Record<string, Fuel>;

export type FuelName = keyof typeof FUELS;

/** How much of a fuel, in its own units, holds the energy of a litre of diesel. */
export function perLitreOfDiesel({ measures }: Fuel): number {
  return FUELS.diesel.measures.MMBtu / measures.MMBtu;
}
