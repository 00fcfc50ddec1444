import { InputError, unitConversion } from '#core';
import type { Table } from '../tables/table.js';
import { currencyIn, isConvertible, parseUnits, type SpelledUnits } from '../tables/unit-spellings.js';
import type { SeriesColumn } from './options.js';
import { mentionedUnits, REMARK, statedCurrency, statedUnits } from './stated-units.js';

/** How a column's numbers become those that a model wants. */
export interface ColumnConversion {
  readonly factor: number;
  readonly offset: number;
  /** Whether each number is an amount in its row's interval, and so must also be divided by the interval's hours. */
  readonly perInterval: boolean;
  /** Whether neither the file nor the study gives units, so that they are taken to be the model's. */
  readonly assumed?: boolean;
  /** A sentence on the units, for the file's description. */
  readonly note: string;
}

type Fit = SpelledUnits & Omit<ColumnConversion, 'note'>;
type UnitOptions = Pick<SeriesColumn, 'units' | 'exchange_rate'> & { readonly toUnits: string };
type Warn = (message: string) => void;

export function columnLabel(table: Table, place: number): string {
  return `${table.file}: column ${table.headings[place] ? `'${table.headings[place]}'` : place + 1}`;
}

/** The ways in which units may be meant: as they are, as an amount in each interval, or as what a price is for. */
function fitted(from: SpelledUnits | undefined, toUnits: string): Fit | undefined {
  if (!from) return undefined;
  const fit = (units: string, scale: number, perInterval: boolean): Fit | undefined => {
    if (!isConvertible(units, toUnits)) return undefined;
    const { factor, offset } = unitConversion(units, toUnits);
    return { ...from, factor: factor * scale, offset, perInterval };
  };
  const isPrice = /price|lmp|rate|cost|tariff/i.test(from.text);
  return (
    fit(from.units, from.scale, false) ??
    fit(`(${from.units})/h`, from.scale, true) ??
    (isPrice ? fit(`USD/(${from.units})`, 1 / from.scale, false) : undefined)
  );
}

const differ = (a: Fit, b: Fit): boolean =>
  Math.abs(a.factor / b.factor - 1) > 1e-9 || a.perInterval !== b.perInterval;

/** Whether a column may be what a model wants, as far as its heading says. */
export function mayFit(table: Table, place: number, toUnits: string): boolean {
  const stated = statedUnits(table, place);
  return stated
    ? fitted(stated, toUnits) !== undefined
    : toUnits.includes('USD') || !currencyIn(table.headings[place]);
}

/** A column is in the study's `units`, or else in those that the file states, or else in the model's own. */
function unitsInUse(table: Table, place: number, { units, toUnits }: UnitOptions, warn: Warn): Fit {
  const column = columnLabel(table, place);
  const refuse = (text: string): never => {
    throw new InputError(
      `${column} is in '${text}', which cannot be converted to '${toUnits}'. Give its 'units'.`,
    );
  };
  const stated = statedUnits(table, place);
  const headed = fitted(stated, toUnits);
  if (units !== undefined) {
    const given = fitted(parseUnits(units), toUnits) ?? refuse(units);
    if (headed && differ(given, headed))
      warn(`${column} is read in '${units}', as the study says, and not in the units of its heading.`);
    return given;
  }
  if (headed) return headed;
  const bracket = table.unitsOf(place);
  // Rarer units, as in `load_hp`, count only as a name's last word, and only where they fit.
  const lastWord = table.headings[place].split(/[\s_]/).at(-1)!;
  const last =
    stated || lastWord.length < 2 ? undefined : fitted({ text: '', units: lastWord, scale: 1 }, toUnits);
  if (last && !last.perInterval) return last;
  // A word of a name, as in `h2_per_mw`, need not be its units. Anything else is.
  if (stated && stated.text !== table.headings[place]) refuse(stated.text.trim());
  if (!stated && bracket && !REMARK.test(bracket)) refuse(bracket);
  const own = {
    text: toUnits,
    units: toUnits,
    scale: 1,
    factor: 1,
    offset: 0,
    perInterval: false,
    assumed: true,
  };
  const hint =
    stated ??
    mentionedUnits(table)
      .map((each) => fitted(each, toUnits))
      .find((fit) => fit && differ(fit, own));
  if (hint)
    warn(
      `${column} is read in '${toUnits}', although ${stated ? 'its name' : 'a title'} suggests '${hint.units}'. Give its 'units'.`,
    );
  return own;
}

/** The currency that a price is read in. Any but USD needs a rate. */
function currencyInUse(
  table: Table,
  place: number,
  fit: Fit,
  { units, exchange_rate: rate, toUnits }: UnitOptions,
  warn: Warn,
): string {
  const column = columnLabel(table, place);
  if (!toUnits.includes('USD')) {
    if (rate === undefined) return 'USD';
    throw new InputError(`${column} is not a price, so it takes no 'exchange_rate'.`);
  }
  const ofFile = statedCurrency(table, place);
  const ofStudy = units === undefined ? undefined : fit.currency;
  const foreign = [ofStudy, ofFile].find((currency) => currency && currency !== 'USD');
  if (rate === undefined && foreign) {
    if (ofStudy !== 'USD')
      throw new InputError(
        `${column} is in ${foreign}, but costs are in USD. Give 'exchange_rate', the USD that one ${foreign} buys.`,
      );
    warn(`${column} is in ${foreign}, and is read as USD, as the study says. 'exchange_rate' converts it.`);
  }
  // A plain `$` may be Canada's or Australia's.
  if (rate !== undefined && rate !== 1 && !foreign && /usd/i.test(units ?? table.headings[place]))
    throw new InputError(`${column} is in USD already, so it takes no 'exchange_rate'.`);
  return foreign ?? 'USD';
}

export function columnConversion(
  table: Table,
  place: number,
  options: UnitOptions,
  warn: Warn,
): ColumnConversion {
  const { units, exchange_rate: rate, toUnits } = options;
  const fit = unitsInUse(table, place, options, warn);
  const currency = currencyInUse(table, place, fit, options, warn);
  const { factor, offset, perInterval, assumed, scale } = fit;
  if (units === undefined && fit.units.includes('VA'))
    warn(
      `${columnLabel(table, place)} is apparent power, and is read as real power, at a power factor of 1.`,
    );
  const name = table.headings[place] ? `'${table.headings[place]}'` : 'The column';
  const shown = `${scale === 1 ? '' : `${Number(scale.toPrecision(6))} `}${fit.units.replace('USD', currency)}`;
  const note = assumed
    ? `${name} states no units, and is taken to be in ${toUnits}`
    : `${name} is in ${shown}${perInterval ? " in each row's interval" : ''}, as the ${units === undefined ? 'file' : 'study'} says`;
  return {
    factor: factor * (rate ?? 1),
    offset,
    perInterval,
    assumed,
    note: `${note}${rate === undefined ? '' : `, at an exchange rate of ${rate}`}.`,
  };
}
