import { InputError } from '#core';
import type { Table } from '../tables/index.js';
import { readTimes, type Times } from '../time/read-times.js';

/** The hours ahead of UTC of each standard time in USGS's `tz_cd` column. */
const STANDARD_TIMES = new Map(
  Object.entries({
    UTC: 0,
    GMT: 0,
    NST: -3.5,
    AST: -4,
    EST: -5,
    CST: -6,
    MST: -7,
    PST: -8,
    AKST: -9,
    HST: -10,
    SST: -11,
    GST: 10,
    CHST: 10,
  }),
);

/** A gauge's times on one clock: standard time, where the file follows daylight saving. */
export function gaugeTimes(table: Table): Times {
  const times = readTimes(table);
  if (!times) throw new InputError(`${table.file} has no dates. Give it a column such as 'datetime'.`);
  const column = table.find('tz_cd');
  if (column === undefined || times.zone !== undefined) return times;
  let zone: number | undefined;
  const stamps = Float64Array.from(table.texts(column), (text, row) => {
    const code = text.toUpperCase();
    const daylight = code.endsWith('DT');
    const standard =
      STANDARD_TIMES.get(daylight ? `${code.slice(0, -2)}ST` : code) ??
      table.fail(row, column, `is '${text.slice(0, 60)}', but must be a time zone such as CST, CDT or UTC.`);
    zone ??= standard;
    return times.stamps[row] - (standard + Number(daylight) - zone) * 3600;
  });
  return { ...times, stamps, zone };
}
