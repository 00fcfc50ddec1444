import { InputError } from '#core';
import type { Table } from '../../tables/table.js';
import type { WeatherField } from '../layouts/layout.js';

export interface Quantity {
  /** Each spelling that weather files use, with its factor and offset. The first is the result's and the default. */
  readonly units: Readonly<Record<string, readonly [factor: number, offset?: number]>>;
  /** Beyond any weather on record, so that a fill value such as -999 or wrong units are caught. */
  readonly range: readonly [number, number];
  /** Whether a missing value is NaN rather than an error. */
  readonly optional?: boolean;
}

const MBAR_PER_ATM = 1013.25;
const ONE = [1] as const;
const KNOT = [1852 / 3600] as const;

export const SPEED: Quantity = {
  units: {
    'm/s': ONE,
    'km/h': [1 / 3.6],
    mph: [0.44704],
    'mp/h': [0.44704],
    kn: KNOT,
    knots: KNOT,
    'ms-1': ONE,
    'ms**-1': ONE,
    'meters/second': ONE,
    'metres/second': ONE,
  },
  range: [0, 120],
};
export const WIND_COMPONENT: Quantity = { ...SPEED, range: [-120, 120] };
export const DIRECTION: Quantity = {
  units: { deg: ONE, degree: ONE, degrees: ONE, '°': ONE },
  range: [0, 360],
};
const FAHRENHEIT = [5 / 9, -160 / 9] as const;
export const TEMPERATURE: Quantity = {
  units: {
    degC: ONE,
    C: ONE,
    '°C': ONE,
    Celsius: ONE,
    K: [1, -273.15],
    degF: FAHRENHEIT,
    F: FAHRENHEIT,
    '°F': FAHRENHEIT,
  },
  range: [-100, 70],
};
export const PRESSURE_MBAR: Quantity = {
  units: { mbar: ONE, mb: ONE, millibars: ONE, hPa: ONE, Pa: [0.01], kPa: [10], atm: [MBAR_PER_ATM] },
  range: [300, 1200],
};
export const PRESSURE_ATM: Quantity = {
  units: {
    atm: ONE,
    mbar: [1 / MBAR_PER_ATM],
    mb: [1 / MBAR_PER_ATM],
    millibars: [1 / MBAR_PER_ATM],
    hPa: [1 / MBAR_PER_ATM],
    Pa: [0.01 / MBAR_PER_ATM],
    kPa: [10 / MBAR_PER_ATM],
  },
  range: [0.3, 1.2],
};
/** Pyranometers read a little below zero at night. */
export const IRRADIANCE: Quantity = {
  units: { 'W/m2': ONE, 'W/m²': ONE, 'W/m^2': ONE, 'W/m**2': ONE, 'Wm-2': ONE, 'kW/m2': [1000] },
  range: [-20, 2000],
};
export const ALBEDO: Quantity = {
  units: { unitless: ONE, percent: [0.01], '%': [0.01] },
  range: [-Infinity, Infinity],
  optional: true,
};
export const SNOW_DEPTH: Quantity = {
  units: { cm: ONE, m: [100], mm: [0.1] },
  range: [-Infinity, Infinity],
  optional: true,
};

/** One quantity of one file. It is converted on demand. */
export interface WeatherColumn {
  /** The file's name for it. */
  readonly heading: string;
  readonly quantity: Quantity;
  /** @param allowGaps Whether a blank or impossible value is NaN. Otherwise it is an error. */
  read(allowGaps: boolean): Float64Array;
}

export const FILL_ADVICE = "'fill_gaps: 3' fills gaps of up to 3 hours.";

/** Converts values in place, and returns the first row from `from` that is missing or out of range, or -1. */
function convertWithin(
  values: Float64Array,
  from: number,
  factor: number,
  offset: number,
  { range }: Quantity,
  missing: number,
): number {
  const [minimum, maximum] = range;
  for (let row = from; row < values.length; row++) {
    const given = values[row];
    const value = given * factor + offset;
    if (!(value >= minimum && value <= maximum) || given === missing) return row;
    values[row] = value;
  }
  return -1;
}

/** A column in the quantity's own units, checked against its range. */
export function quantityColumn(table: Table, field: WeatherField, quantity: Quantity): WeatherColumn {
  const { place, scale = 1, missing = NaN } = field;
  const heading = table.headings[place];
  const read = (allowGaps: boolean): Float64Array => {
    const known = Object.keys(quantity.units);
    const units = field.units ?? table.unitsOf(place);
    // A degree sign that was saved as UTF-8 twice has a stray letter before it.
    const spelling = (units || known[0]).replace(/[Â ]/g, '').toLowerCase();
    const match = known.find((name) => name.toLowerCase() === spelling);
    if (!match)
      throw new InputError(
        `${table.file}: column '${heading}' is in '${units}', but must be in one of: ${known.join(', ')}. A key of 'columns' can state the units, as in 'temperature at 2m (degC)'.`,
      );
    const [factor, offset = 0] = quantity.units[match];
    const values = table.numbers(place, { allowMissing: true });
    const nextFault = (from: number): number =>
      convertWithin(values, from, factor * scale, offset, quantity, missing);
    let outside = 0;
    for (let row = nextFault(0); row >= 0; row = nextFault(row + 1)) {
      const isMarked = Number.isNaN(values[row]) || values[row] === missing;
      // Many impossible values are a sign of other units, and no gap.
      if (!isMarked && (!allowGaps || ++outside * 2 > values.length))
        table.fail(
          row,
          place,
          `is ${table.text(row, place)} ${match}, but weather lies between ${quantity.range.join(' and ')} ${known[0]}. If the units are others, state them in the heading or in 'columns'.${allowGaps ? '' : ` If it marks a gap, ${FILL_ADVICE}`}`,
        );
      if (!allowGaps && !quantity.optional)
        table.fail(
          row,
          place,
          `is ${table.text(row, place) || 'blank'}, so a value is missing. ${FILL_ADVICE}`,
        );
      values[row] = NaN;
    }
    return values;
  };
  return { heading, quantity, read };
}
