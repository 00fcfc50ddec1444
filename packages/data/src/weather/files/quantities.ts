import { InputError } from '#core';
import type { Table } from '../../tables/table.js';
import type { LazyColumn } from './weather-file.js';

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

export const SPEED: Quantity = {
  units: { 'm/s': ONE, 'km/h': [1 / 3.6], mph: [0.44704], 'mp/h': [0.44704], kn: [1852 / 3600] },
  range: [0, 120],
};
export const DIRECTION: Quantity = {
  units: { deg: ONE, degree: ONE, degrees: ONE, '°': ONE },
  range: [0, 360],
};
const FAHRENHEIT = [5 / 9, -160 / 9] as const;
export const TEMPERATURE: Quantity = {
  units: { degC: ONE, C: ONE, '°C': ONE, K: [1, -273.15], degF: FAHRENHEIT, F: FAHRENHEIT, '°F': FAHRENHEIT },
  range: [-100, 70],
};
export const PRESSURE_MBAR: Quantity = {
  units: { mbar: ONE, hPa: ONE, Pa: [0.01], kPa: [10], atm: [MBAR_PER_ATM] },
  range: [300, 1200],
};
export const PRESSURE_ATM: Quantity = {
  units: {
    atm: ONE,
    mbar: [1 / MBAR_PER_ATM],
    hPa: [1 / MBAR_PER_ATM],
    Pa: [0.01 / MBAR_PER_ATM],
    kPa: [10 / MBAR_PER_ATM],
  },
  range: [0.3, 1.2],
};
/** Pyranometers read a little below zero at night. */
export const IRRADIANCE: Quantity = {
  units: { 'W/m2': ONE, 'W/m²': ONE, 'W/m^2': ONE, 'W/m**2': ONE, 'kW/m2': [1000] },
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

/** Converts values in place, and returns the first row that is out of range, or -1. */
function convertWithin(
  values: Float64Array,
  factor: number,
  offset: number,
  minimum: number,
  maximum: number,
): number {
  for (let row = 0; row < values.length; row++) {
    const value = (values[row] = values[row] * factor + offset);
    if (value < minimum || value > maximum) return row;
  }
  return -1;
}

/** A column in the quantity's own units, checked against its range. */
export function quantityColumn(
  table: Table,
  place: number,
  quantity: Quantity,
  units: string | undefined = table.unitsOf(place),
): LazyColumn {
  return () => {
    const known = Object.keys(quantity.units);
    // A degree sign that was saved as UTF-8 twice has a stray letter before it.
    const spelling = (units || known[0]).replace(/[Â ]/g, '').toLowerCase();
    const match = known.find((name) => name.toLowerCase() === spelling);
    if (!match)
      throw new InputError(
        `${table.file}: column '${table.headings[place]}' is in '${units}', but must be in one of: ${known.join(', ')}.`,
      );
    const [factor, offset = 0] = quantity.units[match];
    const [minimum, maximum] = quantity.range;
    const values = table.numbers(place, { allowMissing: quantity.optional });
    const row = convertWithin(values, factor, offset, minimum, maximum);
    if (row >= 0)
      table.fail(
        row,
        place,
        `is ${table.text(row, place)} ${match}, but weather lies between ${minimum} and ${maximum} ${known[0]}.`,
      );
    return values;
  };
}
