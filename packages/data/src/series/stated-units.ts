import { InputError } from '#core';
import { isNamed } from '../tables/headings.js';
import type { Table } from '../tables/table.js';
import { currencyIn, findUnits, parseUnits, type SpelledUnits } from '../tables/unit-spellings.js';

/** Brackets that say how often or how a value was taken, as EnergyPlus's `(Hourly)` does. */
export const REMARK =
  /^(hourly|timestep|daily|monthly|detailed|avg|average|mean|actual|net|per (half )?hour)$/i;
const UNITS_NAMES = ['units', 'unit', 'uom', 'unit of measure', 'value-units'];

/**
 * The one value of a column such as `UNITS`. Of several such columns, that right after the values counts.
 * @param fits Tells the column from one of the same name that holds something else, as a generator's `Unit` does.
 */
function soleValue(
  table: Table,
  after: number,
  names: readonly string[],
  fits: (text: string) => boolean,
): string | undefined {
  const places = [...table.headings.keys()].filter(
    (at) => at !== after && names.some((name) => isNamed(table.headings[at], name)),
  );
  const place = places.length === 1 ? places[0] : places.find((at) => at === after + 1);
  const values = place === undefined ? [] : [...new Set(table.texts(place))].filter(Boolean);
  if (!values.some(fits)) return undefined;
  if (values.length === 1) return values[0];
  const name = table.headings[place!];
  throw new InputError(
    `${table.file}: column '${name}' has ${values.slice(0, 5).join(', ')}. Choose one, as in where: { ${name}: ${values[0]} }.`,
  );
}

/** Green Button's codes that are not known are written `uom 61`. */
const isUnits = (text: string): boolean =>
  text.startsWith('uom') || (text.length > 1 && parseUnits(text) !== undefined);

function inHeading(heading: string): SpelledUnits | undefined {
  const brackets = [...heading.matchAll(/[([]((?:[^()[\]]|\([^()]*\))*)[)\]]/g)].map((match) =>
    match[1].trim(),
  );
  const name = heading.replace(/[([].*[)\]]/, ' ');
  const lastWord = name.trim().split(/[\s_]/).at(-1)!;
  return (
    brackets
      .filter((text) => text && !REMARK.test(text))
      .map(parseUnits)
      .findLast(Boolean) ??
    (/^(%|percent)$|\/.*[*^]/.test(lastWord) ? parseUnits(lastWord) : undefined) ??
    findUnits(name) ??
    (lastWord.includes('/') ? parseUnits(lastWord) : undefined)
  );
}

/** A line above the table such as `UOM,kWh` or `Units: MW`. */
function inPreamble({ preamble }: Table): string | undefined {
  const label = /^(?:units?|uom|unit of measure(?:ment)?)\s*[:,]+\s*([^,]+)$/i;
  return preamble.map((row) => label.exec(row.join())?.[1]).find((text) => text && isUnits(text));
}

/** The units that a file states for a column: in its heading, in a comment, in a column of units, or in a line above the table. */
export function statedUnits(table: Table, place: number): SpelledUnits | undefined {
  const heading = table.headings[place];
  const found = inHeading(heading);
  if (found) return found;
  const listed =
    table.noteOn(place) ??
    soleValue(table, place, [...UNITS_NAMES, `${heading}-units`], isUnits) ??
    inPreamble(table);
  return listed === undefined ? undefined : (parseUnits(listed) ?? { text: listed, units: listed, scale: 1 });
}

/** Units that a title mentions, as `Hourly demand in MW` does. They may or may not be a column's. */
export function mentionedUnits({ preamble }: Table): SpelledUnits[] {
  return preamble.flatMap((row) => findUnits(row.join(' ')) ?? []);
}

/** The currency of a column's prices, if the file names one. */
export function statedCurrency(table: Table, place: number): string | undefined {
  const listed = soleValue(table, place, ['currency'], () => true);
  if (listed) return currencyIn(listed) ?? listed;
  return statedUnits(table, place)?.currency ?? currencyIn(table.headings[place]);
}
