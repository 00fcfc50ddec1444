import { DAY, midnightOf } from './calendar.js';

export interface ParsedStamp {
  /** NaN if there is no such time. */
  readonly stamp: number;
  /** Hours ahead of UTC, if the text says. */
  readonly zone?: number;
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const TIME =
  /(?:^|[\sT,])(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,]\d+)?)?\s?([ap]m)?\s?(z|utc|gmt)?(?:([+-])(\d\d?):?(\d\d)?)?$/i;
const DATE = /^(\d{1,4}|[a-z]{3,9})([-/. ]) ?(\d\d?|[a-z]{3,9})[-/., ] ?(\d{1,4})[, ]*$/i;
/** Digits run together, as in `20120131`, `201201310030` and PVGIS's `20120131:0030`. */
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[:T ]?(\d\d)(\d\d))?$/;

function monthOf(text: string): number {
  return /^\d/.test(text) ? Number(text) : MONTHS.indexOf(text.slice(0, 3).toLowerCase()) + 1;
}

function parseDate(text: string, dayFirst: boolean): number {
  const [, first, separator, second, third] = DATE.exec(text) ?? [];
  if (!first) return NaN;
  if (/^\d{4}$/.test(first)) return midnightOf(Number(first), monthOf(second), Number(third));
  // Spreadsheets read 00 to 49 as this century.
  const year = Number(third) + (third.length !== 2 ? 0 : Number(third) < 50 ? 2000 : 1900);
  const dayLeads = /^\d/.test(first) && (dayFirst || separator === '.' || !/^\d/.test(second));
  return dayLeads
    ? midnightOf(year, monthOf(second), Number(first))
    : midnightOf(year, monthOf(first), Number(second));
}

/** Reads a date with an optional time and offset. `dayFirst` settles `01/02/2012`. */
export function parseStamp(text: string, dayFirst: boolean): ParsedStamp {
  if (text.length > 60) return { stamp: NaN };
  const spelled = text.replace(COMPACT, (_, y, m, d, hh = '00', mm = '00') => `${y}-${m}-${d} ${hh}:${mm}`);
  const time = TIME.exec(spelled);
  if (!time) return { stamp: parseDate(spelled, dayFirst) };
  const [, hh, mm, ss = 0, half, utc, sign, zoneHours, zoneMinutes = 0] = time;
  const hour = half ? (Number(hh) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hh);
  const seconds = hour * 3600 + Number(mm) * 60 + Number(ss);
  const stamp = seconds > DAY ? NaN : parseDate(spelled.slice(0, time.index), dayFirst) + seconds;
  if (!sign) return { stamp, zone: utc ? 0 : undefined };
  return { stamp, zone: (sign === '-' ? -1 : 1) * (Number(zoneHours) + Number(zoneMinutes) / 60) + 0 };
}

/** A spreadsheet's count of days since 1899-12-30, to the nearest minute. */
export function stampOfSerial(days: number): number {
  return Math.round((days - 25_569) * 1440) * 60;
}
