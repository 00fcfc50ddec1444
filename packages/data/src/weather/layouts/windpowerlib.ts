// windpowerlib's weather: a row of quantities above a row of heights, as pandas writes two levels of names.
import { InputError } from '#core';
import { nameKey } from '../../tables/headings.js';
import { readTimes } from '../../time/read-times.js';
import type { Layout, LayoutOptions, WeatherField, WeatherTable } from './layout.js';
import { tableFrom } from './parts.js';

const HEADINGS =
  /^[ "]*(?:variable.?name)?[ "]*[,;\t].{0,500}wind.?speed[ "]*(?:[,;\t].*)?\n+[ "]*(?:height|[,;\t][ "]*\d)/im;

const FIELDS = new Map<string, Omit<WeatherField, 'place'>>([
  ['windspeed', { measure: 'speed' }],
  ['winddirection', { measure: 'direction' }],
  ['temperature', { measure: 'temperature', units: 'K' }],
  ['pressure', { measure: 'pressure', units: 'Pa' }],
]);

function read(text: string, file: string, { timezone }: LayoutOptions): WeatherTable {
  const whole = tableFrom(text, file, HEADINGS.exec(text)!.index);
  // pandas puts the name of the index on a row of its own.
  const table = whole.filter((row) => row > 1 || (row === 1 && /\d/.test(whole.text(row, 0))));
  if (table.rowCount === 0) throw new InputError(`${file} has no rows of data below its row of heights.`);
  const fields = whole.headings.flatMap((heading, place) => {
    const field = FIELDS.get(nameKey(heading));
    return field ? [{ ...field, place, height: whole.number(0, place, { minimum: 0 }) }] : [];
  });
  const times = readTimes(table, 0, { timezone });
  return { layout: 'windpowerlib', table, times, zone: times?.zone, fields };
}

export const WINDPOWERLIB: Layout = { signature: HEADINGS, read };
