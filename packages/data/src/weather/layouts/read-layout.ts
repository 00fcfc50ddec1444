import { InputError } from '#core';
import type { Table } from '../../tables/table.js';
import { CAMS } from './cams.js';
import { mappedFields } from './column-names.js';
import { EPW } from './epw.js';
import { ERA5 } from './era5.js';
import type { Layout, LayoutOptions, Measure, WeatherField, WeatherKind, WeatherTable } from './layout.js';
import { parseNamedTable, readNamedColumns } from './named-columns.js';
import { NASA_POWER } from './nasa-power.js';
import { headerNumber } from './parts.js';
import { PVGIS } from './pvgis.js';
import { TMY2 } from './tmy2.js';
import { TMY3 } from './tmy3.js';
import { WINDPOWERLIB } from './windpowerlib.js';

const LAYOUTS = [EPW, TMY2, TMY3, PVGIS, NASA_POWER, CAMS, ERA5, WINDPOWERLIB];
/** Every layout shows itself this near the top. */
const SIGNATURE_CHARACTERS = 4000;

/** Files that are known by their first lines, and are not read. */
const UNREAD: readonly (readonly [RegExp, string])[] = [
  [/^\s*[{[]\s*["{]/, 'is JSON, and weather is read from tables. Download it as CSV or EPW.'],
  [/^\s*<(!doctype|html)/i, 'is a web page, not weather. Download the file itself.'],
  [/^version https:\/\/git-lfs/, "is Git LFS's pointer to a file. Get the file with 'git lfs pull'."],
  [
    /^.*\n.* m version \d/,
    'is a SURFRAD file, whose columns have no names. Save it as CSV with the headings time, GHI, DNI and DHI.',
  ],
];

/** The publisher's layout that a text has, if it has one of its own. */
export function publishedLayout(text: string): Layout | undefined {
  const top = text.slice(0, SIGNATURE_CHARACTERS);
  return LAYOUTS.find(({ signature }) => signature.test(top));
}

/** Whether these columns are enough for PV, or for a wind farm. */
export function suffices(fields: readonly WeatherField[], kind: WeatherKind): boolean {
  const has = (measure: Measure): boolean =>
    fields.some((field) => field.measure === measure && (kind === 'solar' || field.height !== undefined));
  if (kind === 'wind') return has('speed') || (has('u') && has('v'));
  return has('ghi') || (has('dhi') && (has('dni') || has('bhi')));
}

function lackOf(table: Table, fields: readonly WeatherField[], kind: WeatherKind): InputError {
  const names = table.headings.filter(Boolean).map((name) => name.slice(0, 40));
  const list = `${names.slice(0, 12).join(', ')}${names.length > 12 ? ` and ${names.length - 12} more` : ''}`;
  if (names.length === 0 || /^[-\d\s.]+$/.test(names[0]))
    return new InputError(
      `${table.file} is in no known layout of weather, and has no row of headings. Save it as CSV with headings such as time, ${kind === 'wind' ? 'wind speed at 100m' : 'GHI'}.`,
    );
  if (kind === 'wind')
    return new InputError(
      `${table.file} has no column of wind speed with its height, such as 'wind speed at 100m (m/s)'. Its columns are ${list}. If one is the wind's speed, name it, as in columns: { wind speed at 80m: Spd80 }.`,
    );
  return new InputError(
    `${table.file} has ${suffices(fields, 'wind') ? 'wind, but ' : ''}no column of sunshine: PV needs GHI, or DNI and DHI. Its columns are ${list}. If one is the global irradiance, name it, as in columns: { GHI: Pyranometer }.`,
  );
}

/** A layout with fixed columns keeps those that it has no data for, blank or filled with its mark. */
function hasData(table: Table, { place, missing }: WeatherField): boolean {
  for (let row = 0; row < table.rowCount; row++) {
    const text = table.text(row, place);
    if (text && (missing === undefined || headerNumber(text) !== missing)) return true;
  }
  return false;
}

/** Finds a weather file's layout from its content, and reads it by that layout's rules. */
export function readLayout(text: string, file: string, options: LayoutOptions): WeatherTable {
  const { kind } = options;
  const complete = (table: Table, found: readonly WeatherField[]): readonly WeatherField[] => {
    const mapped = mappedFields(table, options.columns ?? {}, kind === 'wind');
    const isReplaced = ({ measure, height, place }: WeatherField): boolean =>
      mapped.some(
        (own) =>
          own.place === place || (own.measure === measure && (kind === 'solar' || own.height === height)),
      );
    const fields = [...mapped, ...found.filter((field) => !isReplaced(field))];
    if (suffices(fields, kind)) return fields;
    throw lackOf(table, fields, kind);
  };
  const unread = UNREAD.find(([signature]) => signature.test(text.slice(0, SIGNATURE_CHARACTERS)));
  if (unread) throw new InputError(`${file} ${unread[1]}`);
  const layout = publishedLayout(text);
  if (!layout) return readNamedColumns(parseNamedTable(text, file, options), options, complete);
  const weather = layout.read(text, file, options);
  if (options.stamps)
    throw new InputError(
      `${file} has the layout ${weather.layout}, which says what its stamps mean. Remove 'stamps'.`,
    );
  const filled = weather.fields.filter((field) => hasData(weather.table, field));
  // Where the empty columns are the ones that are needed, reading them gives the true cause.
  return { ...weather, fields: complete(weather.table, suffices(filled, kind) ? filled : weather.fields) };
}
