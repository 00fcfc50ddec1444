import { InputError, maxOf, suggest } from '#core';
import { looksNumeric } from '../tables/numbers.js';
import type { Table } from '../tables/table.js';

export type CurvePart = 'speeds' | 'power' | 'thrust';

/** Each part's units, with the factor to the first. */
const UNITS: Readonly<Record<CurvePart, Readonly<Record<string, number>>>> = {
  speeds: { 'm/s': 1, ms: 1, mps: 1, 'km/h': 1 / 3.6, mph: 0.44704, kn: 1852 / 3600, knots: 1852 / 3600 },
  power: { kW: 1, W: 0.001, MW: 1000 },
  thrust: { '-': 1, unitless: 1 },
};
/** Power as a share of the rating. */
const SHARES = new Map([
  ['-', 1],
  ['pu', 1],
  ['p.u.', 1],
  ['%', 0.01],
]);
/** In kW: twice the largest turbine that has been built. */
const LARGEST_TURBINE = 52_000;

export interface CurveColumnOptions {
  /** Default: those in the heading, or else m/s and kW. */
  readonly units?: string;
  /** In kW. A curve of shares is scaled to it, and one without units is checked against it. */
  readonly rating?: number;
}

/** The units in a heading's brackets, or at its end as in `power_MW`. */
function headingUnits(table: Table, place: number, part: CurvePart): string | undefined {
  const last = table.headings[place].split(/[\s_]/).at(-1)!.toLowerCase();
  return table.unitsOf(place) ?? Object.keys(UNITS[part]).find((name) => name.toLowerCase() === last);
}

/** Whether a column of power holds shares of the rating. */
export function holdsShares(table: Table, place: number): boolean {
  return SHARES.has(table.unitsOf(place) ?? '');
}

/** One column of a turbine's table, in m/s, kW or as a coefficient. */
export function curveColumn(
  table: Table,
  place: number,
  part: CurvePart,
  { units: given, rating }: CurveColumnOptions = {},
): Float64Array {
  if (table.rowCount < 2) throw new InputError(`${table.file} needs at least two rows of a power curve.`);
  const column = `${table.file}: column ${table.headings[place] ? `'${table.headings[place]}'` : place + 1}`;
  const hasUnitsRow = table.headings.every((_, other) => !looksNumeric(table.text(0, other)));
  const below = hasUnitsRow ? table.text(0, place).replace(/^[([]|[)\]]$/g, '') : '';
  const units = given ?? headingUnits(table, place, part) ?? (below || undefined);
  // A small turbine draws a little power in light wind.
  const values = table
    .filter((row) => row > 0 || !hasUnitsRow)
    .numbers(place, part === 'power' ? {} : { minimum: 0 });
  const share = part === 'power' ? SHARES.get(units ?? '') : undefined;
  if (share !== undefined) {
    if (!rating) throw new InputError(`${column} holds shares of the rating, so the turbine needs a rating.`);
    return values.map((value) => value * share * rating);
  }
  const known = Object.keys(UNITS[part]);
  const match = known.find((name) => name.toLowerCase() === (units ?? known[0]).toLowerCase());
  if (!match) {
    const advice = part === 'thrust' ? 'It must be the thrust coefficient, Ct.' : suggest(units!, known);
    throw new InputError(
      `${column} is in '${units}', which are not units for the curve's ${part}. ${advice}`,
    );
  }
  const peak = maxOf(values);
  const isOffScale =
    peak > LARGEST_TURBINE || (!!rating && peak > 0 && (peak > 100 * rating || peak < rating / 100));
  if (part === 'power' && units === undefined && isOffScale)
    throw new InputError(
      `${column} peaks at ${peak}, which cannot be the turbine's kW. State its units in the heading, as in 'Power [W]', 'Power [MW]' or, for shares of the rating, 'Power [-]'.`,
    );
  return values.map((value) => value * UNITS[part][match]);
}
