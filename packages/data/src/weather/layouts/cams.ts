// The CAMS Radiation Service's CSV. Its last comment holds the headings, and its values are Wh/m² in a step.
import { InputError } from '#core';
import { parseStamp } from '../../time/parse-stamp.js';
import type { Layout, WeatherTable } from './layout.js';
import { fieldsNamed, numberAfter, tableFrom } from './parts.js';

function read(text: string, file: string): WeatherTable {
  const headings = /^# ?(Observation period[;,\t].*)/m.exec(text);
  if (!headings) throw new InputError(`${file} is from CAMS, but has no line '# Observation period;…'.`);
  const head = text.slice(0, headings.index);
  if (/Time reference: True solar/i.test(head))
    throw new InputError(`${file} is on true solar time, which is no clock. Download it in universal time.`);
  const table = tableFrom(text, file, headings.index, headings[1]);
  if (table.find('GHI') === undefined)
    throw new InputError(
      `${file} holds CAMS's light under a clear sky only. Download the radiation with observed cloud.`,
    );
  const periods = table.texts(0).map((period, row) => {
    const [from, to] = period.split('/').map((stamp) => parseStamp(stamp, false).stamp);
    return to > from ? [from, to] : table.fail(row, 0, `is '${period.slice(0, 60)}', but must be from/to.`);
  });
  const step = periods[0][1] - periods[0][0];
  if (step > 3600)
    throw new InputError(
      `${file} has sums over ${step / 3600} h, but PV needs hours or less. Download it with a shorter step.`,
    );
  const amount = { units: 'W/m2', scale: 3600 / step };
  return {
    layout: 'CAMS',
    table,
    times: { stamps: Float64Array.from(periods, ([start, end]) => (start + end) / 2), columns: [0] },
    zone: 0,
    latitude: numberAfter(/Latitude \(.{0,40}\)/, head),
    longitude: numberAfter(/Longitude \(.{0,40}\)/, head),
    elevation: numberAfter(/Altitude \(m\)/, head),
    fields: fieldsNamed(table, {
      GHI: { measure: 'ghi', ...amount },
      BNI: { measure: 'dni', ...amount },
      DHI: { measure: 'dhi', ...amount },
    }),
    timing: 'each row is the sum over its period',
  };
}

export const CAMS: Layout = { signature: /^# Title: CAMS /m, read };
