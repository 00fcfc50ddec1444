import { InputError, maxOf, suggest } from '#core';
import { describeColumn, type FileDescription } from '../inputs/description.js';
import { nameKey, splitHeading } from '../tables/headings.js';
import { parseNumber } from '../tables/numbers.js';
import { parseTable, readTable } from '../tables/read-table.js';
import type { Table } from '../tables/table.js';
import { curveColumn, holdsShares, type CurveColumnOptions, type CurvePart } from './curve-column.js';

/** A turbine's curve: m/s, kW and the thrust coefficient. */
export interface CurveTable {
  readonly speeds: Float64Array;
  readonly power: Float64Array;
  readonly thrust?: Float64Array;
}

export interface PowerCurveOptions {
  /** The row to read from a library of turbines. */
  readonly turbine?: string;
  /** In kW. A curve of shares is scaled to it. */
  readonly rating?: number;
}

const NAMES: Readonly<Record<CurvePart, RegExp>> = {
  speeds: /^((hub(height)?)?(wind)?(speed|velocity)|wind|ws|v)(m\/?s|mps|mph|km\/h)?$/,
  power: /^((electrical|rated)?power(output|out)?|output|p|value)([km]?w)?$/,
  thrust: /^(ct|thrustcoeff(icient)?)$/,
};

function isPart(heading: string, part: CurvePart): boolean {
  return NAMES[part].test(nameKey(splitHeading(heading).name));
}

const isHeader = (cells: readonly string[]): boolean =>
  cells.some((cell) => isPart(cell, 'speeds')) || nameKey(cells[0] ?? '') === 'turbinetype';

function placeOf(table: Table, part: CurvePart): number | undefined {
  const places = table.headings.flatMap((heading, place) => (isPart(heading, part) ? [place] : []));
  if (places.length < 2) return places[0];
  throw new InputError(
    `${table.file}: columns ${places.map((place) => place + 1).join(' and ')} both hold the curve's ${part}. Remove one.`,
  );
}

/** windpowerlib's library has a row for each turbine and a column for each wind speed, in W. */
function isLibrary({ headings }: Table): boolean {
  return (
    nameKey(headings[0] ?? '') === 'turbinetype' &&
    headings.length > 2 &&
    headings.slice(1).some((speed) => speedOf(speed) >= 0)
  );
}

function speedOf(heading: string): number {
  return parseNumber(heading.replace(',', '.'));
}

function fromLibrary(table: Table, turbine: string | undefined): CurveTable {
  const names = table.texts(0);
  const row = turbine === undefined && names.length === 1 ? 0 : names.indexOf(turbine ?? '');
  if (row < 0) {
    const fault =
      turbine === undefined
        ? `holds ${names.length} turbines, and none is named in 'turbine'`
        : `has no turbine '${turbine}'`;
    throw new InputError(`${table.file} ${fault}. ${suggest(turbine ?? '', names)}`);
  }
  const places = table.headings.flatMap((_, place) => (place > 0 && table.text(row, place) ? [place] : []));
  const odd = places.find((place) => !(speedOf(table.headings[place]) >= 0));
  if (odd !== undefined)
    throw new InputError(
      `${table.file}: column ${odd + 1} is headed '${table.headings[odd]}', but must be headed by a wind speed.`,
    );
  const power = Float64Array.from(places, (place) => table.number(row, place) / 1000);
  if (!(maxOf(power) > 0.001))
    throw new InputError(
      `${table.file}:${table.lineOf(row)}: '${names[row]}' has no power above 1 W. Give the file of power curves, not that of power coefficients.`,
    );
  return { speeds: Float64Array.from(places, (place) => speedOf(table.headings[place])), power };
}

function curveOf(table: Table, { turbine, rating }: PowerCurveOptions): CurveTable {
  if (isLibrary(table)) return fromLibrary(table, turbine);
  if (turbine !== undefined) throw new InputError(`${table.file} holds one curve, so remove 'turbine'.`);
  const isBare = table.headings.length === 2 && !table.headings.some(Boolean);
  const [speeds, power, thrust] = isBare
    ? [0, 1]
    : (['speeds', 'power', 'thrust'] as const).map((part) => placeOf(table, part));
  if (speeds === undefined || power === undefined)
    throw new InputError(
      `${table.file} has no column of ${speeds === undefined ? 'wind speed' : 'power'}. Head a power curve 'Wind Speed [m/s]' and 'Power [kW]', and any thrust coefficient 'Ct'.`,
    );
  const curve = {
    speeds: curveColumn(table, speeds, 'speeds'),
    power: curveColumn(table, power, 'power', { rating }),
    thrust:
      thrust !== undefined && table.texts(thrust).some(Boolean)
        ? curveColumn(table, thrust, 'thrust')
        : undefined,
  };
  const top = table.rowCount - curve.speeds.length;
  const row = curve.speeds.findIndex((speed, index) => speed < curve.speeds[index - 1]);
  if (row >= 0)
    table.fail(
      top + row,
      speeds,
      `is ${table.text(top + row, speeds)} after ${table.text(top + row - 1, speeds)}, but speeds must ascend.`,
    );
  return curve;
}

/** Reads a table of wind speed, power and perhaps thrust coefficient, or a row of windpowerlib's library. */
export function readPowerCurve(path: string, options: PowerCurveOptions = {}): CurveTable {
  return curveOf(readTable(path, { header: isHeader }), options);
}

/** One part of a curve from the column with this name or place from 1. Default: the one headed as that part. */
export function readCurveColumn(
  path: string,
  part: CurvePart,
  { column, ...options }: CurveColumnOptions & { readonly column?: string | number },
): Float64Array {
  const table = readTable(path, { header: typeof column === 'string' ? [column] : isHeader });
  const place =
    column === undefined
      ? placeOf(table, part)
      : table.indexOf(typeof column === 'number' ? column - 1 : column);
  if (place === undefined)
    throw new InputError(`${path} has no column that is headed as the curve's ${part}. Give its 'column'.`);
  return curveColumn(table, place, part, options);
}

const TIMELESS = { clock: 'None', period: 'None', gaps: 'None' };

/** What a curve holds, for the report. */
export function describeCurve(
  file: string,
  { speeds, power, thrust }: CurveTable,
  powerUnits: string = 'kW',
): FileDescription {
  return {
    ...TIMELESS,
    file,
    layout: 'Power curve',
    rows: speeds.length,
    columns: [
      describeColumn('Wind speed', 'm/s', speeds),
      describeColumn('Power', powerUnits, power),
      ...(thrust ? [describeColumn('Thrust coefficient', '', thrust)] : []),
    ],
    notes: [
      `The turbine stands still below ${speeds[0]} m/s and above ${speeds.at(-1)} m/s, where the curve ends.`,
    ],
  };
}

/** How a power curve is read, or nothing if the text is not one. */
export function describePowerCurve(text: string, file: string): FileDescription | undefined {
  if (!/speed|velocity|\bws\b|turbine.?type/i.test(text.slice(0, 4000))) return undefined;
  const table = parseTable(text, file, { header: isHeader });
  if (isLibrary(table)) {
    const notes = [`Choose one with 'turbine': ${table.texts(0).join(', ')}.`];
    return {
      ...TIMELESS,
      file,
      layout: "windpowerlib's power curves",
      rows: table.rowCount,
      columns: [],
      notes,
    };
  }
  if (table.headings.some((heading) => /time|date|hour/i.test(heading))) return undefined;
  const power = placeOf(table, 'power');
  if (power === undefined || placeOf(table, 'speeds') === undefined) return undefined;
  const shares = holdsShares(table, power);
  return describeCurve(
    file,
    curveOf(table, { rating: shares ? 1 : undefined }),
    shares ? 'of the rating' : 'kW',
  );
}
