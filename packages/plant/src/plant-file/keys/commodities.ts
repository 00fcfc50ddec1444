import { ELECTRICITY } from '#converters/assets';
import { ENERGY, ENERGY_PRICE, MASS, MASS_FLOW, POWER, type QuantityKind } from '#data/quantities';

/** How the commodity of one bus is measured. An amount is a rate times an hour. */
export interface Commodity {
  readonly name: string;
  readonly rate: QuantityKind;
  readonly amount: QuantityKind;
  readonly price: QuantityKind;
  /** An amount's units as people write them. */
  readonly unit: string;
}

const AS_ENERGY = [ELECTRICITY, 'heat', 'cooling', 'natural_gas'];
const MASS_PRICE: QuantityKind = {
  units: 'USD/kg',
  noun: 'a price by mass',
  example: '3 USD/kg',
  least: -Infinity,
};

/** Electricity, heat, cooling and natural gas are measured as energy, and all else by mass. */
export function commodityNamed(name: string = ELECTRICITY): Commodity {
  return AS_ENERGY.includes(name)
    ? { name, rate: POWER, amount: ENERGY, price: ENERGY_PRICE, unit: 'kWh' }
    : { name, rate: MASS_FLOW, amount: MASS, price: MASS_PRICE, unit: 'kg' };
}
