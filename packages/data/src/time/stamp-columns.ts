import { minOf } from '#core';
import { looksNumeric } from '../tables/numbers.js';
import type { Table } from '../tables/table.js';
import { DAY, modulo } from './calendar.js';
import { parseStamp, parseTimeOfDay, stampOfSerial } from './parse-stamp.js';
import { readStampTexts } from './stamp-texts.js';
import { clockColumn, headingEnds, numberedColumn, preferStart, withNumberedPeriods } from './time-of-day.js';
import type { ClockOptions, Readings } from './times.js';
import { namedZoneIn, parseOffset, zoneInHeading } from './zone-names.js';
import type { Zone } from './zones.js';

const TIME_WORD = /date|time|stamp|period|datum|zeit|fecha|epoch|\b(mtu|ts|dt|utc|start|end|day|hour)\b/i;
const ZONE_NAMES = ['tz_cd', 'time zone', 'tz'];
/** Dates that say when a row was made, and not what time it is about. */
const OF_THE_RECORD = /publish|creat|updat|modif|revis|issue|download|version|vintage/i;

export function isTimeHeading(heading: string): boolean {
  return TIME_WORD.test(heading.replaceAll('_', ' '));
}

export function isDate(text: string): boolean {
  return [false, true].some((dayFirst) => !Number.isNaN(parseStamp(text, dayFirst).stamp));
}

function statedZone(table: Table, place: number): Zone | undefined {
  return zoneInHeading(table.headings[place]) ?? zoneInHeading(table.noteOn(place) ?? '');
}

/** The columns of dates. Digits alone are a date under a heading that says so, or if they have the hour too. */
function datedColumns(table: Table): number[] {
  const places = [...table.headings.keys()].filter((place) => {
    const ends = [table.text(0, place), table.text(table.rowCount - 1, place)];
    if (!looksNumeric(ends[0])) return ends.some(isDate);
    if (!/^\d{8,14}$/.test(ends[0])) return false;
    const speaks = isTimeHeading(table.headings[place]) || (ends[0].length >= 10 && ends[0] !== ends[1]);
    return speaks && ends.every(isDate);
  });
  const ofRows = places.filter((place) => !OF_THE_RECORD.test(table.headings[place]));
  return ofRows.length > 0 ? ofRows : places;
}

/** A spreadsheet's day counts, or Unix seconds or milliseconds. */
function readCounts(table: Table): Readings | undefined {
  for (const [place, heading] of table.headings.entries()) {
    const first = table.text(0, place);
    if (
      /^(date.?time|time.?stamp|date|(valid_?)?time)$/i.test(heading.replace(/\s*[([].*|\s/g, '')) &&
      /^[2-7]\d{4}([.,]\d+)?$/.test(first)
    )
      return {
        stamps: table.numbers(place, { minimum: 0, maximum: 1e5 }).map(stampOfSerial),
        columns: [place],
      };
    const digits = isTimeHeading(heading) && /^1\d{9}(000)?(?:\.0+)?$/.exec(first);
    if (!digits) continue;
    const unit = digits[1] ? 1000 : 1;
    const stamps = table
      .numbers(place, { minimum: 0, maximum: 4e9 * unit })
      .map((count) => Math.round(count / unit));
    return { stamps, columns: [place], zone: 0, exact: true };
  }
  return undefined;
}

/** Adds the time of day to rows that have only their dates so far. */
export function withTimeOfDay(table: Table, dates: Readings): Readings {
  const clock = clockColumn(table);
  // Beside dates that never repeat, `Hours` or `Interval` is a value of each day.
  const isDaily = (): boolean => table.rowCount > 2 && new Set(dates.stamps).size === table.rowCount;
  const numbered = clock === undefined && !isDaily() ? numberedColumn(table) : undefined;
  if (numbered !== undefined && !dates.columns.includes(numbered))
    return withNumberedPeriods(table, dates, numbered);
  if (clock === undefined) return dates;
  const texts = table.texts(clock);
  const seconds = new Map([...new Set(texts)].map((text) => [text, parseTimeOfDay(text)]));
  for (const [text, value] of seconds)
    if (Number.isNaN(value))
      table.fail(texts.indexOf(text), clock, `is '${text.slice(0, 60)}', but must be a time such as 23:00.`);
  const isInterval = /\d\s*([-–]|to)\s*\d/.test(table.text(0, clock));
  return {
    ...dates,
    stamps: dates.stamps.map((day, row) => day + seconds.get(texts[row])!),
    columns: [...dates.columns, clock],
    ends: !isInterval && ([...seconds.values()].includes(DAY) || headingEnds(table.headings[clock])),
  };
}

/** Adds the zone in a column such as USGS's `tz_cd` or NYISO's `Time Zone` to stamps that have none. */
function withZoneColumn(table: Table, texts: string[]): string[] {
  const place = table.find(...ZONE_NAMES);
  if (place === undefined || parseStamp(texts[0], false).suffix.zone !== undefined) return texts;
  const codes = table
    .texts(place)
    .map((code) => (/^[+-]?\d\d?$/.test(code) ? code.replace(/^(?=\d)/, '+') : code));
  const isZone = (code: string): boolean => Boolean(parseOffset(code) ?? namedZoneIn(code));
  // A column that only says `local` or `Eastern` adds nothing.
  if (new Set(codes).size === 1 && !isZone(codes[0]) && table.find('tz_cd') === undefined) return texts;
  for (const code of new Set(codes))
    if (!isZone(code))
      table.fail(
        codes.indexOf(code),
        place,
        `is '${code.slice(0, 60)}', but must be a time zone such as CST, CDT or UTC.`,
      );
  return texts.map((text, row) => `${text} ${codes[row]}`);
}

function readColumn(table: Table, place: number, options: ClockOptions): Readings {
  let texts = table.texts(place);
  const columns = [place];
  const hasTimes = texts.some((text) => text.includes(':'));
  const clock = hasTimes ? undefined : clockColumn(table);
  const hasZones = table.find(...ZONE_NAMES) !== undefined;
  // A time with an offset or a mark of its own is read together with its date.
  const marks = clock === undefined ? [] : table.texts(clock);
  if (
    clock !== undefined &&
    (hasZones || [...new Set(marks)].some((text) => /\d ?(z|[a-z]{3,4}|\+[\d:]+)$|\d-[\d:]+$/i.test(text)))
  ) {
    texts = texts.map((date, row) => `${date} ${marks[row]}`);
    columns.push(clock);
  }
  if (hasTimes || columns.length > 1) texts = withZoneColumn(table, texts);
  const read = readStampTexts(table, texts, columns, options);
  const onlyDates = columns.length === 1 && read.stamps.every((stamp) => stamp % DAY === 0);
  const times = onlyDates ? withTimeOfDay(table, { ...read, exact: undefined }) : read;
  const isInterval = /\d\s+([-–]|to)\s+\d/.test(texts[0]);
  const last = times.columns[times.columns.length - 1];
  const said = onlyDates && times.columns.length === 1 ? undefined : headingEnds(table.headings[last]);
  return {
    ...times,
    ends: isInterval ? false : (times.ends ?? said),
    stated: times.stated ?? times.zone ?? statedZone(table, last) ?? statedZone(table, place),
  };
}

/** The times in a column of stamps, or in one of dates beside one of hours. */
export function readStampColumns(table: Table, options: ClockOptions): Readings | undefined {
  const dated = datedColumns(table);
  if (dated.length === 0) {
    const counts = readCounts(table);
    const onlyDates = counts?.stamps.every((stamp) => modulo(stamp, DAY) === 0);
    return counts && onlyDates ? withTimeOfDay(table, counts) : counts;
  }
  const withHours = dated.filter((place) =>
    /\d:\d|T\d/.test(table.text(Math.min(1, table.rowCount - 1), place)),
  );
  const candidates = withHours.length > 0 ? withHours : dated;
  const first = preferStart(table, candidates)!;
  const peers = candidates.filter(
    (place) => headingEnds(table.headings[place]) === headingEnds(table.headings[first]),
  );
  const isLocal = (place: number): boolean => /local/i.test(table.headings[place]);
  // Beside a `local_time`, a plain `time` is in UTC.
  const utc =
    peers.find((place) => statedZone(table, place) === 0 || /\dZ$/.test(table.text(0, place))) ??
    (peers.some(isLocal)
      ? peers.find((place) => /^(date)?_?time(stamp)?$/i.test(table.headings[place]))
      : undefined);
  const local = peers.find((place) => place !== utc);
  const times = readColumn(table, utc ?? first, options);
  const columns = [...new Set([...times.columns, ...dated])];
  if (utc === undefined || local === undefined) return { ...times, columns };
  const locals = readColumn(table, local, options);
  const ahead = minOf(locals.stamps.map((stamp, row) => stamp - times.stamps[row])) / 3600;
  const inUtc = { ...times, columns, zone: times.zone ?? 0, exact: true };
  if (Math.abs(ahead) > 14 || inUtc.zone !== 0) return inUtc;
  // A file that leads with stamps headed UTC keeps that clock, as one without local times does.
  const leads = utc === first && (times.exact || zoneInHeading(table.headings[utc]) === 0);
  if (leads || !Number.isInteger(ahead)) return { ...inUtc, localZone: ahead };
  const stamps = times.stamps.map((stamp) => stamp + ahead * 3600);
  return {
    ...inUtc,
    stamps,
    zone: ahead,
    localZone: ahead,
    ends: times.ends ?? (utc === first ? false : undefined),
  };
}
