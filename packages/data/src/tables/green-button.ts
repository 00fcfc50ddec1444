// Green Button XML is NAESB's REQ.21, the Energy Services Provider Interface. The codes are those of its schema, espi.xsd.
import { InputError } from '#core';
import { readEntries, type Entry } from './atom-entries.js';
import type { Row } from './cells.js';

/** By `uom`: the units in which values are given here, and the power of ten from the code's own. */
const UNITS = new Map<string, readonly [units: string, power: number]>([
  ['72', ['kWh', -3]],
  ['38', ['kW', -3]],
  ['169', ['therm', 0]],
  ['132', ['MMBtu', -6]],
  ['31', ['MJ', -6]],
  ['42', ['m**3', 0]],
  ['119', ['ft**3', 0]],
  ['128', ['galUS', 0]],
  ['71', ['kVAh', -3]],
  ['73', ['kvarh', -3]],
]);
const FLOWS = new Map([['1', 'delivered'], ['19', 'received'], ['4', 'net'], ['20', 'total']]); // prettier-ignore
/** The `accumulationBehaviour`s of a meter's running total. */
const RUNNING_TOTALS = ['1', '2', '3', '9'];
const DAY = 86_400;

const hrefs = ({ links }: Entry, rel: string): string[] =>
  links.filter((link) => link.rel === rel).map(({ href }) => href);

/** Whether an entry points to another, or to the folder that holds it. */
function leadsTo(entry: Entry, other: Entry): boolean {
  const names = [...hrefs(other, 'self'), ...hrefs(other, 'up')];
  return hrefs(entry, 'related').some((href) =>
    names.some((name) => name === href || name.startsWith(`${href}/`)),
  );
}

/** `2012-01-31T23:00:00-08:00`. A day or more is a date, since such intervals begin at a midnight that daylight saving moves. */
function showStart(start: number, duration: number, offset: number | undefined): string {
  const local = start + (offset ?? 0);
  if (duration >= DAY - 3600)
    return new Date(Math.round(local / DAY) * DAY * 1000).toISOString().slice(0, 10);
  const hours = new Date(Math.abs(offset ?? 0) * 1000).toISOString().slice(11, 16);
  const zone = offset === undefined ? 'Z' : `${offset < 0 ? '-' : '+'}${hours}`;
  return new Date(local * 1000).toISOString().slice(0, 19) + zone;
}

/** A feed's readings as a table with the columns `start`, `meter`, `flow`, `interval`, `units` and `usage`. */
export function greenButtonRows(text: string, file: string): Row[] {
  if (/^\s*(<\?xml[^>]*>\s*)?<(!doctype )?html/i.test(text))
    throw new InputError(
      `${file} is a web page, not a table. The download may have failed, or may need a login.`,
    );
  if (!text.includes('naesb.org/espi'))
    throw new InputError(`${file} is XML, but not Green Button's. Download the data as CSV.`);
  const entries = readEntries(text, file);
  const [points, meters, types, clocks] = [
    'UsagePoint',
    'MeterReading',
    'ReadingType',
    'LocalTimeParameters',
  ].map((kind) => entries.filter((entry) => entry.kind === kind));
  const offset = clocks.length > 0 ? Number(clocks[0].fields.get('tzOffset')) : undefined;
  if (!(Math.abs(offset ?? 0) <= 14 * 3600))
    throw new InputError(`${file}: tzOffset must be the seconds that standard time is ahead of UTC.`);
  const rows: Row[] = [{ line: 1, cells: ['start', 'meter', 'flow', 'interval', 'units', 'usage'] }];
  for (const block of entries.filter(({ readings }) => readings.length > 0)) {
    const where = `${file}:${block.readings[0].line}`;
    const meter = meters.length === 1 ? meters[0] : meters.find((entry) => leadsTo(entry, block));
    const type =
      types.length === 1
        ? types[0]
        : meter &&
          types.find((entry) => hrefs(entry, 'self').some((href) => hrefs(meter, 'related').includes(href)));
    if (!type)
      throw new InputError(
        `${where}: these readings are linked to no ReadingType, so their units are not known.`,
      );
    const code = (name: string): string => type.fields.get(name) ?? '';
    const [units, power] = UNITS.get(code('uom')) ?? [`uom ${code('uom')}`, 0];
    const exponent = power + Number(code('powerOfTenMultiplier'));
    const point = Math.max(
      points.findIndex((entry) => meter && leadsTo(entry, meter)),
      0,
    );
    const isTotal = RUNNING_TOTALS.includes(code('accumulationBehaviour'));
    const flow = `${FLOWS.get(code('flowDirection')) ?? 'delivered'}${isTotal ? ' register' : ''}`;
    for (const { line, fields } of block.readings) {
      const [start, duration] = [fields.get('start'), fields.get('duration') ?? code('intervalLength')].map(
        Number,
      );
      if (!(start >= 0 && start < 1e10 && duration >= 0))
        throw new InputError(`${file}:${line}: the reading needs a start and a duration in seconds.`);
      const written = fields.get('value') ?? '';
      const value = /^-?[\d.]+$/.test(written) ? `${written}e${exponent}` : written;
      const interval =
        duration >= DAY - 3600 ? (duration < 2 * DAY ? 'day' : 'bill') : `${duration / 60} min`;
      rows.push({
        line,
        cells: [showStart(start, duration, offset), `meter ${point + 1}`, flow, interval, units, value],
      });
    }
  }
  if (rows.length === 1)
    throw new InputError(
      `${file} is a Green Button file with no interval readings. Download the usage, not the bills or the account.`,
    );
  return rows;
}
