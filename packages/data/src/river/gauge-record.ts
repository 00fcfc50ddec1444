import { InputError } from '#core';
import { columnConversion } from '../series/column-units.js';
import { readTable, type Table } from '../tables/index.js';
import { isMissing } from '../tables/numbers.js';
import { showStamp } from '../time/calendar.js';
import { DATE_NAMES, readTimes } from '../time/read-times.js';

export interface GaugeOptions {
  /** The heading of the discharge. Default: USGS's parameter 00060, or `discharge` or `flow`. */
  readonly column?: string;
  /** Default: ft³/s for USGS's column, or else those in the heading. */
  readonly units?: string;
  readonly warn?: (message: string) => void;
}

/** A gauge's readings in order of time. They need not be evenly spaced. */
export interface GaugeRecord {
  readonly file: string;
  readonly stamps: Float64Array;
  readonly zone?: number;
  /** In m³/s. */
  readonly discharge: Float64Array;
  /** The times of the first and last rows, with or without a reading. */
  readonly span: readonly [first: number, last: number];
  /** The usual seconds between rows. */
  readonly interval: number;
  /** A reading's `file:line`. */
  placeOf(reading: number): string;
}

/** Parameter 00060 is discharge in ft³/s, and statistic 00003 is its daily mean. */
const USGS_DISCHARGE = /^\d+[_ ]00060(?:[_ ]00003)?$/;
/** The row of widths and types below a USGS header, such as `5s 15s 20d`. */
const FORMAT = /^\d+[sdn]$/i;
/** What USGS writes in place of a reading, such as `Ice`, or `Eqp` for broken equipment. */
const NO_READING = /^(?:\*+|ice|eqp|mnt|ssn|dis|rat|bkw|fld|dry|zfl|pr|tst)$/i;

/** Units of flow as hydrologists write them. */
function flowUnits(units: string): string {
  const plain = units.replace(/[\s*^]/g, '').replace('³', '3');
  if (/^(?:cfs|ft3\/s)$/i.test(plain)) return 'ft**3/s';
  return /^(?:cms|cumecs?|m3\/s)$/i.test(plain) ? 'm**3/s' : units;
}

function dischargeColumn(table: Table, { column, warn }: GaugeOptions): number {
  if (column !== undefined) return table.indexOf(column);
  const gauges = table.headings.filter((heading) => USGS_DISCHARGE.test(heading));
  if (gauges.length > 1)
    warn?.(
      `${table.file} has the discharges ${gauges.join(', ')}. The first is used; 'column' picks another.`,
    );
  const place = table.find(...gauges, 'discharge', 'flow');
  if (place !== undefined) return place;
  throw new InputError(
    `${table.file} has no column of discharge, such as USGS's '56887_00060' or 'discharge [m**3/s]'. Name it with 'column'.`,
  );
}

/** Reads a USGS file of instantaneous or daily values, or any table of dates and discharge. */
export function readGaugeRecord(file: string, options: GaugeOptions): GaugeRecord {
  const whole = readTable(file, { header: DATE_NAMES });
  const place = dischargeColumn(whole, options);
  const heading = whole.headings[place];
  const units = options.units ?? (USGS_DISCHARGE.test(heading) ? 'cfs' : whole.unitsOf(place));
  if (units === undefined)
    throw new InputError(
      `${file}: column '${heading}' has no units. Give 'units', such as m**3/s or ft**3/s.`,
    );

  const table = whole.filter((row) => row > 0 || !FORMAT.test(whole.text(0, place)));
  const hasReading = table.texts(place).map((text) => !isMissing(text) && !NO_READING.test(text));
  const readings = table.filter((row) => hasReading[row]);
  if (readings.rowCount < 2) throw new InputError(`${file} needs at least two readings of discharge.`);

  const times = readTimes(table);
  if (!times) throw new InputError(`${file} has no dates. Give it a column such as 'datetime'.`);
  const { stamps, zone } = times;
  const steps = stamps.slice(1).map((stamp, row) => stamp - stamps[row]);
  const back = steps.findIndex((step) => step <= 0);
  if (back >= 0)
    throw new InputError(
      `${file}:${table.lineOf(back + 1)}: ${showStamp(stamps[back + 1])} is not after ${showStamp(stamps[back])}. ` +
        "The file must hold one gauge in order of time, and a 'tz_cd' column if its clock follows daylight saving.",
    );
  const { factor, perInterval } = columnConversion(
    readings,
    place,
    { units: flowUnits(units), toUnits: 'm**3/s' },
    () => {},
  );
  if (perInterval)
    throw new InputError(
      `${file}: column '${heading}' is in '${units}', but must be a flow, such as m**3/s.`,
    );
  return {
    file,
    stamps: stamps.filter((_, row) => hasReading[row]),
    zone,
    discharge: readings.numbers(place).map((flow) => flow * factor),
    span: [stamps[0], stamps[stamps.length - 1]],
    interval: steps.sort()[(steps.length - 1) >> 1],
    placeOf: (reading) => `${file}:${readings.lineOf(reading)}`,
  };
}
