import { InputError, unitConversion, unitsAreCompatible } from '#core';
import type { Table } from './table.js';

/** Units that people write in any case. No plant is rated in milliwatts. */
const CASED = ['kW', 'MW', 'GW', 'kWh', 'MWh', 'GWh', 'USD', 'MMBtu', 'kg', 't', 'h'];

function isConvertible(from: string, to: string): boolean {
  try {
    return unitsAreCompatible(from, to);
  } catch {
    return false;
  }
}

function respelled(units: string): string {
  const words = units.replace('$', 'USD').replace('%', 'percent');
  return words.replace(
    /[a-z]+/gi,
    (word) => CASED.find((unit) => unit.toLowerCase() === word.toLowerCase()) ?? word,
  );
}

/** The units in a heading: in brackets, or as its last word, as in `load_MW`, where they fit. */
function headingUnits(table: Table, place: number, toUnits: string): string | undefined {
  const bracketed = table.unitsOf(place);
  if (bracketed) return respelled(bracketed);
  const last = respelled(table.headings[place].split(/[\s_]/).at(-1) ?? '');
  return last.length > 1 && isConvertible(last, toUnits) ? last : undefined;
}

/** A column's numbers in `toUnits`. They are in `units`, or else in those of the heading, or else in `toUnits`. */
export function convertedColumn(
  table: Table,
  place: number,
  {
    units,
    toUnits,
    warn,
  }: { readonly units?: string; readonly toUnits: string; readonly warn?: (message: string) => void },
): Float64Array {
  const headed = headingUnits(table, place, toUnits);
  const from = units ?? headed ?? toUnits;
  const column = `${table.file}: column ${table.headings[place] ? `'${table.headings[place]}'` : place + 1}`;
  if (!isConvertible(from, toUnits))
    throw new InputError(
      `${column} is in '${from}', which cannot be converted to '${toUnits}'. Give its 'units'.`,
    );
  if (headed && isConvertible(headed, from) && Math.abs(unitConversion(headed, from).factor - 1) > 1e-9)
    warn?.(`${column} is read in '${from}', as the study says, and not in the units of its heading.`);
  const { factor, offset } = unitConversion(from, toUnits);
  return table.numbers(place).map((value) => value * factor + offset);
}
