import { field, type Field, type FieldOptions } from '#core';
import { Unsafe as unsafeSchema, type TUnsafe } from '@sinclair/typebox';
import type { QuantityKind, WrittenQuantity } from './quantity.js';

export const POWER: QuantityKind = { units: 'kW', noun: 'a power', example: '500 kW' };
export const ENERGY: QuantityKind = { units: 'kW*h', noun: 'an energy', example: '800 kWh' };
export const MASS: QuantityKind = { units: 'kg', noun: 'a mass', example: '20 t' };
export const MASS_FLOW: QuantityKind = { units: 'kg/h', noun: 'a mass flow', example: '10 t/day' };
export const LENGTH: QuantityKind = { units: 'm', noun: 'a length', example: '120 m', above: true };
export const HOURS: QuantityKind = { units: 'h', noun: 'a time', example: '48 h', above: true };
export const YEARS: QuantityKind = { units: 'year', noun: 'a time', example: '20 years', above: true };
export const SHARE: QuantityKind = { units: 'unitless', noun: 'a share', example: '30%', most: 1 };
export const YEARLY_RATE: QuantityKind = { ...SHARE, example: '8%', each: 'year', most: 0.5 };
export const ENERGY_PRICE: QuantityKind = {
  units: 'USD/(kW*h)',
  noun: 'a price of energy',
  example: '0.12 USD/kWh',
  least: -Infinity,
};
export const DEMAND_PRICE: QuantityKind = {
  units: 'USD/kW',
  noun: 'a price of peak power',
  example: '15 USD/kW',
  each: 'month',
};

/** The type is left open, so that the reader of quantities words every fault. */
const ANY_VALUE = unsafeSchema<WrittenQuantity>({});

/** A config field for a number with its units. Read it with `readQuantity`. */
export function quantityField<const O extends FieldOptions<WrittenQuantity>>(
  description: string,
  options?: O,
): Field<TUnsafe<WrittenQuantity>, O> {
  return field.anyOf(description, [ANY_VALUE], options);
}
