import { amountUnitsOf, InputError, unitConversion } from '#core';
import type { Table } from '../tables/table.js';
import {
  currencyIn,
  findUnits,
  isConvertible,
  parseUnits,
  type SpelledUnits,
} from '../tables/unit-spellings.js';
import type { SeriesColumn } from './options.js';

/** Brackets that say how often or how a value was taken, as EnergyPlus's `(Hourly)` does. */
const REMARK = /^(hourly|timestep|daily|monthly|detailed|avg|average|mean|actual|net|per (half )?hour)$/i;

/** How a column's numbers become those that a model wants. */
export interface ColumnConversion {
  readonly factor: number;
  readonly offset: number;
  /** Whether each number is an amount in its row's interval, and so must also be divided by the interval's hours. */
  readonly perInterval: boolean;
  /** A sentence on the units, for the file's description. */
  readonly note: string;
}

export function columnLabel(table: Table, place: number): string {
  return `${table.file}: column ${table.headings[place] ? `'${table.headings[place]}'` : place + 1}`;
}

/** The one value of a column such as `UNITS`. */
function soleValue(table: Table, ...names: readonly string[]): string | undefined {
  const place = table.find(...names);
  const values = place === undefined ? [] : [...new Set(table.texts(place))].filter(Boolean);
  if (values.length <= 1) return values[0];
  const name = table.headings[place!];
  throw new InputError(
    `${table.file}: column '${name}' has ${values.slice(0, 5).join(', ')}. Choose one, as in where: { ${name}: ${values[0]} }.`,
  );
}

/** The units that a file states for a column: in its heading's brackets or words, in a column of units, or in a comment. */
export function statedUnits(table: Table, place: number): SpelledUnits | undefined {
  const heading = table.headings[place];
  const brackets = [...heading.matchAll(/[([]((?:[^()[\]]|\([^()]*\))*)[)\]]/g)].map((match) =>
    match[1].trim(),
  );
  const name = heading.replace(/[([].*[)\]]/, ' ');
  const lastWord = name.trim().split(/[\s_]/).at(-1)!;
  const texts = [...brackets.filter((text) => !REMARK.test(text)).reverse(), table.noteOn(place)];
  const found =
    texts.map((text) => (text ? parseUnits(text) : undefined)).find(Boolean) ??
    (/^(%|percent)$|\/.*[*^]/.test(lastWord) ? parseUnits(lastWord) : undefined) ??
    findUnits(name) ??
    (lastWord.includes('/') ? parseUnits(lastWord) : undefined);
  if (found) return found;
  const listed = soleValue(
    table,
    'units',
    'unit',
    'uom',
    'unit of measure',
    'value-units',
    `${heading}-units`,
  );
  return listed === undefined ? undefined : (parseUnits(listed) ?? { text: listed, units: listed, scale: 1 });
}

/** The ways in which units may be meant for a model: as they are, as an amount in each interval, or as what a price is for. */
function fitted(from: SpelledUnits, toUnits: string): (SpelledUnits & { perInterval?: boolean }) | undefined {
  if (isConvertible(from.units, toUnits)) return from;
  if (isConvertible(`(${from.units})/h`, toUnits))
    return { ...from, units: `(${from.units})/h`, perInterval: true };
  const priced = `USD/(${from.units})`;
  return /price|lmp|rate|cost|tariff/i.test(from.text) && isConvertible(priced, toUnits)
    ? { ...from, units: priced, scale: 1 / from.scale }
    : undefined;
}

/** Whether a column may be what a model wants, as far as its heading says. */
export function mayFit(table: Table, place: number, toUnits: string): boolean {
  const stated = statedUnits(table, place);
  return stated
    ? fitted(stated, toUnits) !== undefined
    : toUnits.includes('USD') || !currencyIn(table.headings[place]);
}

/** The currency of a column's prices, if the file names one. */
export function statedCurrency(table: Table, place: number): string | undefined {
  const listed = soleValue(table, 'currency');
  return (
    (listed && (currencyIn(listed) ?? listed)) ||
    (statedUnits(table, place)?.currency ?? currencyIn(table.headings[place]))
  );
}

/** A column is in the study's `units`, or else in those that the file states, or else in the model's own. */
export function columnConversion(
  table: Table,
  place: number,
  {
    units,
    exchange_rate: rate,
    toUnits,
  }: Pick<SeriesColumn, 'units' | 'exchange_rate'> & { readonly toUnits: string },
  warn: (message: string) => void,
): ColumnConversion {
  const column = columnLabel(table, place);
  const refuse = (text: string): never => {
    throw new InputError(
      `${column} is in '${text}', which cannot be converted to '${toUnits}'. Give its 'units'.`,
    );
  };
  const stated = statedUnits(table, place);
  const headed = stated && fitted(stated, toUnits);
  const given = units === undefined ? undefined : parseUnits(units);
  const bracket = table.unitsOf(place);
  const isPrice = toUnits.includes('USD');
  const from = units === undefined ? headed : ((given && fitted(given, toUnits)) ?? refuse(units));
  if (!from && stated && stated.text !== table.headings[place]) refuse(stated.text.trim());
  if (!from && !stated && bracket && !REMARK.test(bracket)) refuse(bracket);
  if (!from && stated)
    warn(
      `${column} is read in '${toUnits}', although its name suggests '${stated.units}'. Give its 'units'.`,
    );
  const used = from ?? { text: toUnits, units: toUnits, scale: 1 };
  const { factor, offset } = unitConversion(used.units, toUnits);
  if (given && headed) {
    const ratio = (unitConversion(headed.units, toUnits).factor * headed.scale) / (factor * used.scale);
    if (Math.abs(ratio - 1) > 1e-9 || (headed.perInterval ?? false) !== (from?.perInterval ?? false))
      warn(`${column} is read in '${units}', as the study says, and not in the units of its heading.`);
  }

  const ofFile = isPrice ? statedCurrency(table, place) : undefined;
  const currency = given?.currency ?? ofFile ?? 'USD';
  if (currency !== 'USD' && rate === undefined)
    throw new InputError(
      `${column} is in ${currency}, but costs are in USD. Give 'exchange_rate', the USD that one ${currency} buys.`,
    );
  if (rate !== undefined && !isPrice)
    throw new InputError(`${column} is not a price, so it takes no 'exchange_rate'.`);
  if (rate === undefined && (ofFile ?? 'USD') !== 'USD')
    warn(`${column} is in ${ofFile}, and is read as USD, as the study says. 'exchange_rate' converts it.`);
  if (rate !== undefined && rate !== 1 && currency === 'USD' && (ofFile ?? given?.currency) === 'USD')
    throw new InputError(`${column} is in USD already, so it takes no 'exchange_rate'.`);

  const perInterval = from?.perInterval ?? false;
  const name = `'${table.headings[place] || place + 1}'`;
  const shown = perInterval
    ? `${amountUnitsOf(used.units).slice(1, -1)} in each row's interval`
    : used.units.replace('USD', currency);
  const meaning = `${name} is in ${used.scale === 1 ? '' : `${Number(used.scale.toPrecision(6))} `}${shown}`;
  const note = from
    ? `${meaning}, as the ${given ? 'study' : 'file'} says${rate === undefined ? '' : `, at an exchange rate of ${rate}`}.`
    : `${name} states no units, and is taken to be in ${toUnits}.`;
  return { factor: factor * used.scale * (rate ?? 1), offset, perInterval, note };
}
