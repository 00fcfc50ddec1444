import { InputError } from '#core';
import type { ColumnDescription, FileDescription } from '../inputs/description.js';
import type { Table } from '../tables/table.js';
import { isConvertible } from '../tables/unit-spellings.js';
import { DAY, showStamp, yearOf } from '../time/calendar.js';
import { countGaps, findGaps } from '../time/gaps.js';
import { TimeGrid } from '../time/time-grid.js';
import { columnConversion } from './column-units.js';
import { placeDated } from './dated-rows.js';
import { describeSeries, describeValues } from './describe-series.js';
import type { Remarks, SeriesColumn } from './options.js';
import type { Placement } from './placement.js';
import { openSeriesFile, type SeriesFile } from './series-file.js';
import { statedCurrency, statedUnits } from './stated-units.js';
import { describeGap, stepValues } from './step-values.js';
import { placeUndated, stepOfWholeYear } from './undated-rows.js';
import { chosenColumn, valueColumns } from './value-columns.js';

const MOST_COLUMNS = 30;

/** What a file says of its own time, before there is a plant. */
export interface SeriesOutline {
  /** Whether it has dates, with or without years. */
  readonly dated: boolean;
  readonly rows: number;
  /** Not known for a profile, or for undated rows that are not a whole year. */
  readonly stepSeconds?: number;
  /** The steps from its first to its last, missing ones included. */
  readonly steps?: number;
  /** The year that holds most of its first twelve months. */
  readonly year?: number;
  /** When its first step begins, as `2023-01-01 00:00` on its own standard time. */
  readonly start?: string;
}

function chooser({ column }: SeriesColumn): (table: Table, times: readonly number[]) => number[] {
  return (table, times) => {
    const all = column === undefined ? valueColumns(table, times) : [];
    return all.length > 0 ? all : [chosenColumn(table, column, times)];
  };
}

const undatedStep = (rows: number): number | undefined =>
  stepOfWholeYear(rows, [DAY, 3600, 1800, 900, 600, 300, 60]);

/** Lets a plant take its step and year from a file. */
export function peekSeries(path: string, options: SeriesColumn = {}): SeriesOutline {
  const quiet = { note: () => {}, warn: () => {} };
  const { table, times } = openSeriesFile(path, options, chooser(options), quiet);
  const rows = table.rowCount;
  if (!times)
    return {
      dated: false,
      rows,
      stepSeconds: options.dt ?? undatedStep(rows),
      steps: rows,
      year: options.year,
    };
  const { stamps, step, phase } = placeDated(table, times, quiet).timeline;
  const begins = stamps[0] - phase;
  const middle = begins + Math.min(stamps.length * step, 365 * DAY) / 2;
  const years = times.yearless ? { year: options.year } : { year: yearOf(middle), start: showStamp(begins) };
  return { dated: true, rows, stepSeconds: step, steps: stamps.length, ...years };
}

/** A column in its own units, but for an amount in each row, which is shown as its rate. */
function describeOwn(
  { table }: SeriesFile,
  place: number,
  placement: Placement,
  options: SeriesColumn,
  remarks: Remarks,
): [ColumnDescription, Float64Array] {
  const name = table.headings[place] || `Column ${place + 1}`;
  const given =
    options.units === undefined
      ? table
      : table.rewritten(table.headings.map(() => `value (${options.units})`));
  const stated = statedUnits(given, place)?.units ?? '';
  const isAmount = ['kWh', 'kg', 'm**3'].some((amount) => isConvertible(stated, amount));
  const units = !isAmount
    ? stated
    : /price|lmp|tariff/i.test(name)
      ? `USD/${stated}`
      : /Wh$/.test(stated)
        ? stated.slice(0, -1)
        : `${stated}/h`;
  const currency = units.includes('USD') ? (statedCurrency(given, place) ?? 'USD') : 'USD';
  const conversion = isConvertible(units, units)
    ? columnConversion(
        table,
        place,
        { units: options.units, toUnits: units, exchange_rate: currency === 'USD' ? undefined : 1 },
        remarks.warn,
      )
    : { factor: 1, offset: 0, perInterval: false, note: '' };
  if (conversion.perInterval) remarks.note(conversion.note);
  if (currency !== 'USD')
    remarks.note(`'${name}' is in ${currency}, so a study must give its 'exchange_rate'.`);
  const values = stepValues(table, place, placement, conversion, remarks);
  return [describeValues(name, units.replace('USD', currency), values), values];
}

/** How a table of loads or prices is read, with every column of values in its own units. */
export function inspectSeries(path: string, options: SeriesColumn = {}): FileDescription {
  const notes: string[] = [];
  const note = (message: string): void => void notes.push(message);
  const remarks = { note, warn: note };
  const source = openSeriesFile(path, options, chooser(options), remarks);
  const { table, times, places } = source;
  const step = options.dt ?? undatedStep(table.rowCount);
  const isProfile = step === undefined && [12, 24, 48, 96, 288].includes(table.rowCount);
  const time = new TimeGrid(isProfile ? {} : { steps: table.rowCount, stepSeconds: step });
  const placement = times ? placeDated(table, times, remarks) : placeUndated(table, time, options, remarks);
  const columns: ColumnDescription[] = [];
  const gaps = new Map<string, string>();
  for (const place of places.slice(0, MOST_COLUMNS)) {
    try {
      const [column, values] = describeOwn(source, place, placement, options, remarks);
      const found = findGaps(values);
      if (found.length > 0 && !gaps.has(countGaps(found))) gaps.set(countGaps(found), column.name);
      if (found.length > 0 && gaps.size === 1 && !notes.some((text) => text.startsWith('The first gap')))
        note(
          `The first gap is at line ${describeGap(table, place, placement, found[0]).slice(path.length + 1)} 'fill_gaps' fills short ones.`,
        );
      columns.push(column);
    } catch (error) {
      if (places.length === 1 || !(error instanceof InputError)) throw error;
      note(error.message);
    }
  }
  if (columns.length === 0) throw new InputError(notes[notes.length - 1]);
  if (places.length > MOST_COLUMNS) note(`It has ${places.length - MOST_COLUMNS} more columns of numbers.`);
  if (columns.some(({ units }) => !units))
    note(
      "A column with no units is taken to be in those of the field that reads it, unless the study gives its 'units'.",
    );
  const inWords =
    [...gaps].map(([count, name]) => (columns.length > 1 ? `${count} ('${name}')` : count)).join('; ') ||
    'None';
  const description = describeSeries(source, placement, { gaps: inWords, columns, notes });
  const isUnknown = !times && placement.kind !== 'profile' && step === undefined;
  if (!isUnknown) return description;
  return {
    ...description,
    stepSeconds: undefined,
    columns: columns.map((column) => ({ ...column, yearly: undefined })),
  };
}
