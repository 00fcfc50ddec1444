import { describeColumn, type FileDescription } from '../inputs/description.js';
import { parseUrdb } from '../tariffs/index.js';

/** How a URDB tariff is read, or nothing if the text is not one. */
export function describeTariff(text: string, file: string): FileDescription | undefined {
  if (!/^\s*[[{]/.test(text) || !/"energyratestructure"/i.test(text)) return undefined;
  const notes: string[] = [];
  const { name, periods, periodAt, demandCharges, fixed } = parseUrdb(text, file, (message) =>
    notes.push(message),
  );
  const prices = Float64Array.from(periodAt, (period) => periods[period].tiers[0].price);
  return {
    file,
    layout: name ? `URDB tariff, ${name}` : 'URDB tariff',
    clock: "The plant's",
    period: 'Each hour of a weekday and of a weekend day, in each month',
    rows: prices.length,
    gaps: 'None',
    columns: [describeColumn('Energy, first tier', 'USD/kWh', prices)],
    notes: [
      `Energy periods: ${periods.length}. Demand charges: ${demandCharges.length}. Fixed: ${fixed.monthly} USD a month and ${fixed.daily} USD a day.`,
      ...notes,
    ],
  };
}
