import type { Size } from '#converters/assets';
import type { QuantityKind } from '#data/quantities';

export const CO2_FACTOR: QuantityKind = {
  units: 'kg/(kW*h)',
  noun: 'a mass for each unit of energy',
  example: '0.4 kg/kWh',
};

/**
 * The terms of a converter that can make only `share` for each unit of the size that is bought. A size that is
 * being chosen must stay the one that has the cost, so its share is given as the converter's availability.
 * @returns `perSize` turns a share of the size that is bought into one of `size`.
 */
export function deratedSize(
  bought: Size,
  share: number,
): { size: Size; availability?: number; perSize: number } {
  if (typeof bought === 'number') return { size: bought * share, perSize: 1 / share };
  return { size: bought, availability: share === 1 ? undefined : share, perSize: 1 };
}
