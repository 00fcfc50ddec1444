import type { Size } from '#converters/assets';
import type { QuantityKind } from '#data/quantities';

export const CO2_FACTOR: QuantityKind = {
  units: 'kg/(kW*h)',
  noun: 'a mass for each unit of energy',
  example: '0.4 kg/kWh',
};

/**
 * The terms of a converter that can make only `share` of the size that is bought, as a worn one does. With a share of
 * 0.9, a fixed size of 100 kW simply becomes 90 kW. A size that is being chosen is the variable that bears the
 * capital cost, so it stays as it is, and the converter gets an availability of 0.9 instead.
 * @returns `perSize` turns a share of the size that is bought into one of `size`.
 */
export function deratedSize(
  bought: Size,
  share: number,
): { size: Size; availability?: number; perSize: number } {
  if (typeof bought === 'number') return { size: bought * share, perSize: 1 / share };
  return { size: bought, availability: share === 1 ? undefined : share, perSize: 1 };
}
