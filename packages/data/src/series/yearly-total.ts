import { HOURS_PER_YEAR, InputError, mean, unitConversion } from '#core';
import { parseNumber } from '../tables/numbers.js';
import { isConvertible, parseUnits } from '../tables/unit-spellings.js';

/** The mean rate, in `toUnits`, of an amount in a year such as `1200 MWh`. */
function meanRateOf(total: string, toUnits: string, file: string): number {
  const [, number = '', text = ''] =
    /^\s*([\d.,]+(?:e[+-]?\d+)?)\s*(.+?)(?:\s*(?:\/|per )\s*(?:year|yr|a))?\s*$/i.exec(total) ?? [];
  const [amount, units] = [parseNumber(number), parseUnits(text)];
  const rate = `(${units?.units})/h`;
  if (!(amount > 0) || !units || !isConvertible(rate, toUnits))
    throw new InputError(
      `${file}: yearly_total is '${total}', but must be the amount that a series in '${toUnits}' comes to in a year, such as '1200 MWh' for power.`,
    );
  return (amount * units.scale * unitConversion(rate, toUnits).factor) / HOURS_PER_YEAR;
}

/** The factor that brings a shape to a yearly total. Missing values are left out of its mean. */
export function scaleToTotal(shape: Float64Array, total: string, toUnits: string, file: string): number {
  const level = mean(shape.filter((value) => !Number.isNaN(value)));
  if (!(level > 0))
    throw new InputError(
      `${file} cannot be scaled to a yearly_total, since its values do not add up to more than 0.`,
    );
  return meanRateOf(total, toUnits, file) / level;
}

/** Whether numbers add up to 1, or to 100 where they are few, as the shares of a year do. */
export function areShares(numbers: Float64Array): boolean {
  if (numbers.length > 12 && numbers[0] > 1) return false;
  const sum = numbers.reduce((all, value) => all + (value || 0), 0);
  return Math.abs(sum - 1) < 1e-3 || (numbers.length === 12 && Math.abs(sum - 100) < 0.1);
}
