/** The units of each power of 1,000 in turn. An empty one is skipped. */
const LARGER_UNITS: Readonly<Record<string, readonly string[]>> = {
  kW: ['MW', 'GW'],
  kWh: ['MWh', 'GWh', 'TWh'],
  'kWh/year': ['MWh/year', 'GWh/year', 'TWh/year'],
  'MWh/year': ['GWh/year', 'TWh/year'],
  kg: ['t'],
  'kg/h': ['t/h'],
  'kg/year': ['t/year'],
  USD: ['', 'million USD', 'billion USD'],
  'USD/year': ['', 'million USD/year', 'billion USD/year'],
};

/** Four significant digits, with thousands grouped. `Intl` would add to every start. */
export function formatNumber(value: number): string {
  if (Math.abs(value) < 1000 || !Number.isFinite(value)) return String(Number(value.toPrecision(4)));
  return String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ',');
}

/**
 * A share as a percentage, to so many significant digits and at most six decimals. A share that is nearly whole gets
 * more digits, so that a small shortfall shows: 0.9996 is `99.96%`.
 */
export function formatPercent(share: number, digits: number = 3): string {
  const rounded = (count: number): number => Number(Number((100 * share).toPrecision(count)).toFixed(6));
  let count = digits;
  while (count < 8 && rounded(count) === 100) count++;
  const percent = rounded(count);
  return `${Math.abs(percent) < 1000 ? percent : formatNumber(percent)}%`;
}

/** The units in which people would read a value, and what to divide it by: MW and 1,000 for 415000 kW. */
export function readableUnits(value: number, units: string): { units: string; divisor: number } {
  const shown = units
    .replace(/\(([kMG]W)\*h\)|([kMG]W)\*h/, '$1$2h')
    .replace('/kW/h', '/kWh')
    .replace(/\/\((\w+)\)/, '/$1');
  const larger = Object.hasOwn(LARGER_UNITS, shown) ? LARGER_UNITS[shown] : [];
  const steps = Math.min(larger.length, Math.max(0, Math.floor(Math.log10(Math.abs(value)) / 3)));
  if (larger[steps - 1]) return { units: larger[steps - 1], divisor: 1000 ** steps };
  return { units: units === 'unitless' ? '' : shown, divisor: 1 };
}

/** A value for people: `415 MW` for 415000 kW. */
export function formatQuantity(value: number, units: string): string {
  const readable = readableUnits(value, units);
  return `${formatNumber(value / readable.divisor)} ${readable.units}`.trimEnd();
}
