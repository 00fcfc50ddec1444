import { DAY, midnightOf } from './calendar.js';
import { namedZoneIn, parseOffset, type Offset } from './zone-names.js';

/** What a stamp says besides its time. */
export interface Suffix extends Partial<Offset> {
  /** A zone with daylight saving that the text names without an offset, as in `(CET/CEST)`. */
  readonly named?: string;
  /** Whether it is marked as the second of autumn's two hours, as ERCOT's `02:00 DST` is. */
  readonly repeated?: boolean;
}

export interface ParsedStamp {
  /** NaN if there is no such time. */
  readonly stamp: number;
  /** Whether it is written as 24:00. */
  readonly endsDay: boolean;
  readonly suffix: Suffix;
}

/** Stands in for the year of a date that has none. It has a 29 February, and is far from any real file's. */
export const NO_YEAR = 1604;

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const NO_SUFFIX: Suffix = {};
const NOT_A_TIME: ParsedStamp = { stamp: NaN, endsDay: false, suffix: NO_SUFFIX };
const TIME =
  /(?:^|[\sT,_])(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,]\d+)?)?(?:\s?([ap])\.?m\b\.?)?\s?([a-z(+-].*)?$/i;
const DATE = /^(\d{1,4}|[a-z]{3,9})([-/. ]) ?(\d\d?|[a-z]{3,9})[-/., ] ?(\d{1,4})[, ]*$/i;
const TWO_PARTS = /^(\d{1,4}|[a-z]{3,9})([-/. ])(\d{1,4}|[a-z]{3,9})\.?[, ]*$/i;
/** `from - to`, or ISO's `from/to`. */
const INTERVAL = /^(.{8,}?)(?:\s+(?:[-–—]|to|bis)\s+(?=.*\d[:./-]\d)|\/(?=\d{4}-\d\d-))/;

/** Rarer spellings, and how to write each as a common one. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i, ''],
  // Digits run together, as in 20120131, 2012013100, 20120131T003000Z and PVGIS's 20120131:0030.
  [/^((?:19|20)\d\d)(\d\d)(\d\d)[:T _]?(\d\d)(\d\d)(?:[0-5]\d)?(?![\d:])/, '$1-$2-$3 $4:$5'],
  [/^((?:19|20)\d\d)(\d\d)(\d\d)[:T _]?(\d\d)(?![\d:])/, '$1-$2-$3 $4:00'],
  [/^((?:19|20)\d\d)(\d\d)(\d\d)(?!\d)/, '$1-$2-$3'],
  // SAS's 31JAN2012:13:30:00
  [/^(\d\d?)([a-z]{3})(\d{4}|\d\d)(?::|\b)/i, '$1-$2-$3 '],
  [/^(\d{4}-\d\d-\d\d)[T ](\d\d)(\d\d)(?![\d:])/, '$1 $2:$3'],
  // An hour alone, as in 2012-01-31T13, 2012-01-31T13-06 and 1/31/2012 1 PM.
  [/^(\d{1,4}[-/.]\w{1,9}[-/.]\d{1,4})[T ]+(\d\d?)h?(?![\d:.])/, '$1 $2:00'],
];

/** The month from 1 that a number or an English name gives, or 0. */
export function monthOf(text: string): number {
  return /^\d/.test(text) ? Number(text) : MONTHS.indexOf(text.slice(0, 3).toLowerCase()) + 1;
}

/** A month of a year, or a day with no year. Alone, `1.5` and `3/4` are not dates. */
function parseTwoParts(text: string, dayFirst: boolean, hasTime: boolean): number {
  const [, first, separator, second] = TWO_PARTS.exec(text) ?? [];
  if (!first) return NaN;
  const hasName = /[a-z]/i.test(text);
  if (separator === '.' && !hasTime && !hasName) return NaN;
  if (/^(19|20)\d\d$/.test(first)) return midnightOf(Number(first), monthOf(second), 1);
  if (/^(19|20)\d\d$/.test(second)) return midnightOf(Number(second), monthOf(first), 1);
  if (!hasTime && !hasName && !/^\d\d.\d\d$/.test(text)) return NaN;
  const dayLeads = /^\d/.test(first) && (dayFirst || separator === '.' || hasName);
  return dayLeads
    ? midnightOf(NO_YEAR, monthOf(second), Number(first))
    : midnightOf(NO_YEAR, monthOf(first), Number(second));
}

function parseDate(text: string, dayFirst: boolean, hasTime: boolean): number {
  const [, first, separator, second, third] = DATE.exec(text) ?? [];
  if (!first) return parseTwoParts(text.trim(), dayFirst, hasTime);
  if (/^\d{4}$/.test(first)) return midnightOf(Number(first), monthOf(second), Number(third));
  // Spreadsheets read 00 to 49 as this century.
  const year = Number(third) + (third.length !== 2 ? 0 : Number(third) < 50 ? 2000 : 1900);
  const dayLeads = /^\d/.test(first) && (dayFirst || separator === '.' || !/^\d/.test(second));
  return dayLeads
    ? midnightOf(year, monthOf(second), Number(first))
    : midnightOf(year, monthOf(first), Number(second));
}

/** What follows the time: an offset, a zone or a mark. Anything else makes the stamp unreadable. */
function parseSuffix(text: string): Suffix | undefined {
  if (/^dst$/i.test(text)) return { repeated: true };
  const named = namedZoneIn(text);
  return parseOffset(text.replace(/\[.*\]$|[()]/g, '')) ?? (named ? { named } : undefined);
}

/** The time at the end of a text, as a stamp on 1 January 1970, and where it begins. */
function parseTime(text: string): { readonly time: ParsedStamp; readonly index: number } | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hh, mm, ss = 0, half, after] = match;
  const hour = half ? (Number(hh) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hh);
  const stamp = hour * 3600 + Number(mm) * 60 + Number(ss);
  const suffix = after ? parseSuffix(after) : NO_SUFFIX;
  return {
    time: suffix && stamp <= DAY ? { stamp, endsDay: stamp === DAY, suffix } : NOT_A_TIME,
    index: match.index,
  };
}

function onDay(midnight: number, { stamp, endsDay, suffix }: ParsedStamp): ParsedStamp {
  return { stamp: midnight + stamp, endsDay, suffix };
}

function parseCommon(text: string, dayFirst: boolean): ParsedStamp {
  const found = parseTime(text);
  if (!found) return { stamp: parseDate(text, dayFirst, false), endsDay: false, suffix: NO_SUFFIX };
  return onDay(parseDate(text.slice(0, found.index), dayFirst, true), found.time);
}

/** Reads a date with an optional time and zone, or the beginning of an interval. `dayFirst` settles `01/02/2012`. */
export function parseStamp(text: string, dayFirst: boolean): ParsedStamp {
  if (text.length > 100) return NOT_A_TIME;
  const common = parseCommon(text, dayFirst);
  if (!Number.isNaN(common.stamp)) return common;
  const from = INTERVAL.exec(text)?.[1];
  const spelled = RESPELLINGS.reduce((all, [rare, usual]) => all.replace(rare, usual), from ?? text);
  const parsed = parseCommon(spelled, dayFirst);
  // An interval names its zone once, at its end.
  const after = from && parsed.suffix === NO_SUFFIX ? /[^\d\s]{3,}$/.exec(text)?.[0] : undefined;
  if (!after || /^[ap]\.m\.$/i.test(after)) return parsed;
  const suffix = parseSuffix(after);
  return suffix ? { ...parsed, suffix } : NOT_A_TIME;
}

/** `parseStamp` for a whole column. A year has few dates and few times of day, and each is read once. */
export function parseStamps(texts: readonly string[], dayFirst: boolean): ParsedStamp[] {
  const times = new Map<string, ParsedStamp>();
  let [date, midnight, parsed] = ['', NaN, NOT_A_TIME];
  return texts.map((text, row) => {
    if (row > 0 && text === texts[row - 1]) return parsed;
    const known = text.startsWith(date) ? times.get(text.slice(date.length)) : undefined;
    if (known) return (parsed = onDay(midnight, known));
    const found = text.length > 100 ? undefined : parseTime(text);
    const day = found ? parseDate(text.slice(0, found.index), dayFirst, true) : NaN;
    if (!found || Number.isNaN(day + found.time.stamp)) return (parsed = parseStamp(text, dayFirst));
    [date, midnight] = [text.slice(0, found.index), day];
    times.set(text.slice(found.index), found.time);
    return (parsed = onDay(day, found.time));
  });
}

/** The seconds since midnight that `13:30`, `1:30 PM`, `1 PM` or `13:30 - 14:00` gives, or NaN. */
export function parseTimeOfDay(text: string): number {
  if (text.length > 40 || !/:|m/i.test(text)) return NaN;
  const found = parseTime(
    text.replace(/\s*(?:[-–]|to)\s*\d.*$/, '').replace(/^(\d\d?)(?=\s?[ap]\.?m)/i, '$1:00'),
  );
  return found?.index === 0 ? found.time.stamp : NaN;
}

/** A spreadsheet's count of days since 1899-12-30, to the nearest minute. */
export function stampOfSerial(days: number): number {
  return Math.round((days - 25_569) * 1440) * 60;
}
