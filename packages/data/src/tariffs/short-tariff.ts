// A simple time-of-use tariff, written in a few lines of a study.
import { field, type Config, type Reject } from '#core';
import {
  DEMAND_PRICE,
  ENERGY_PRICE,
  quantityField,
  readAnyQuantity,
  readQuantity,
  SHARE,
} from '../quantities/index.js';
import { ALL_MONTHS, NO_CHARGES, slotOf, SLOTS, type Recurring, type Tariff } from './tariff.js';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const optional = { optional: true } as const;

const when = {
  hours: field.text(
    'From the first hour up to the second, such as 16-21 or "7-10, 18-22". Default: all',
    optional,
  ),
  days: field.choice('Default: every day', ['weekdays', 'weekends'], optional),
  months: field.text('Such as Jun-Sep or "Jan, Nov-Dec". Default: all', optional),
};

export const shortTariffSchema = field.object('A time-of-use tariff', {
  energy: field.list(
    'Prices of energy. Each hour takes the first line that fits it',
    field.object('A price, and when it holds', {
      price: quantityField('Such as 0.12 USD/kWh'),
      sell_price: quantityField('What exports earn in these hours, such as 0.04 USD/kWh', optional),
      ...when,
    }),
    { minItems: 1, maxItems: 250 },
  ),
  demand: field.list(
    "Charges on each month's peak purchase. All the lines are added",
    field.object('A charge, and the hours that it looks at', {
      price: quantityField('Such as 15 USD/kW'),
      ...when,
    }),
    optional,
  ),
  ratchet: quantityField(
    "A month's peak is billed at no less than this share of the year's, such as 80%",
    optional,
  ),
  fixed: quantityField('Such as 50 USD/month or 2 USD/day', optional),
  minimum: quantityField("The least of a month's bill, such as 100 USD/month", optional),
  net_metering: field.boolean('Whether exports offset purchases made at the same price', optional),
});

export type ShortTariff = Config<typeof shortTariffSchema>;
type Line = NonNullable<ShortTariff['demand']>[number];

/** Whether each of `count` places is in a list of spans such as `Nov-Feb, Jul`. A span may wrap around. */
function spans(text: string, count: number, ends: (span: string[]) => number[]): boolean[] | undefined {
  const marked = Array.from({ length: count }, () => false);
  for (const span of text.split(',')) {
    const [from, to, extra] = ends(span.trim().split(/\s*[-–]\s*/));
    if (!(from >= 0 && from < count && to >= 0 && to <= count && from !== to) || extra !== undefined)
      return undefined;
    for (let i = from; i < (to > from ? to : to + count); i++) marked[i % count] = true;
  }
  return marked;
}

function monthEnds([first, last = first, ...rest]: string[]): number[] {
  const place = (name: string): number =>
    MONTHS.findIndex((month) => name.toLowerCase().startsWith(month.toLowerCase()));
  const [from, to] = [place(first), place(last)];
  if (rest.length > 0 || to < 0) return [];
  return to + 1 === from ? [0, 12] : [from, to + 1];
}

function hourEnds(span: string[]): number[] {
  return span.map((hour) => Number(/^(\d\d?)(:00)?$/.exec(hour)?.[1]));
}

function timesOf(
  line: Line,
  path: readonly (string | number)[],
  reject: Reject,
): { months: boolean[]; hours: Uint8Array } {
  const months =
    spans(line.months ?? 'Jan-Dec', 12, monthEnds) ??
    reject([...path, 'months'], `is '${line.months}', but must name months, such as Jun-Sep.`);
  const ofDay =
    spans(line.hours ?? '0-24', 24, hourEnds) ??
    reject(
      [...path, 'hours'],
      `is '${line.hours}', but must run between whole hours from 0 to 24, such as 16-21.`,
    );
  const hours = new Uint8Array(SLOTS);
  for (const isWeekend of line.days ? [line.days === 'weekends'] : [false, true])
    months.forEach((counts, month) =>
      hours.set(
        ofDay.map((on) => Number(on && counts)),
        slotOf(month, isWeekend, 0),
      ),
    );
  return { months, hours };
}

function timetableOf(lines: readonly Line[], reject: Reject): Uint8Array {
  const times = lines.map((line, i) => timesOf(line, ['energy', i], reject).hours);
  const table = new Uint8Array(SLOTS).map((_, slot) => {
    const line = times.findIndex((hours) => hours[slot] > 0);
    if (line >= 0) return line;
    const days = `${Math.floor(slot / 24) % 2 ? 'weekends' : 'weekdays'} in ${MONTHS[Math.floor(slot / 48)]}`;
    return reject(
      'energy',
      `has no price for hour ${slot % 24} of ${days}. End it with a line that has only a price.`,
    );
  });
  const unused = lines.findIndex((_, line) => !table.includes(line));
  if (unused >= 0)
    reject(['energy', unused], 'never applies, since earlier lines cover its hours. Move it up.');
  return table;
}

function recurring(config: ShortTariff, key: 'fixed' | 'minimum', reject: Reject): Recurring {
  const written = config[key];
  if (written === undefined) return NO_CHARGES.fixed;
  const isDaily = /(\/|per)\s*d(ay)?\s*$/.test(String(written));
  const kind = { units: isDaily ? 'USD/d' : 'USD/month', noun: 'a recurring sum', example: '50 USD/month' };
  const { value } = readAnyQuantity(written, [kind], (problem) => reject(key, problem));
  return isDaily ? { daily: value, monthly: 0 } : { daily: 0, monthly: value };
}

/** @param reject Takes paths that start within the tariff. */
export function readShortTariff(config: ShortTariff, reject: Reject): Tariff {
  const at =
    (...path: (string | number)[]) =>
    (problem: string): never =>
      reject(path, problem);
  const sells = config.energy.some((line) => line.sell_price !== undefined);
  return {
    periodAt: timetableOf(config.energy, reject),
    periods: config.energy.map(({ price, sell_price: sell = '0 USD/kWh' }, i) => ({
      tiers: [{ upTo: Infinity, price: readQuantity(price, ENERGY_PRICE, at('energy', i, 'price')) }],
      sellPrice: readQuantity(sell, ENERGY_PRICE, at('energy', i, 'sell_price')),
    })),
    demandCharges: (config.demand ?? []).map((line, i) => {
      const { months, hours } = timesOf(line, ['demand', i], reject);
      const price = readQuantity(line.price, DEMAND_PRICE, at('demand', i, 'price'));
      return {
        months,
        hours: line.hours || line.days ? hours : undefined,
        tiers: [{ upTo: Infinity, price }],
      };
    }),
    ratchet:
      config.ratchet === undefined
        ? undefined
        : { share: readQuantity(config.ratchet, SHARE, at('ratchet')), range: 11, months: ALL_MONTHS },
    fixed: recurring(config, 'fixed', reject),
    minimum: { ...recurring(config, 'minimum', reject), yearly: 0 },
    exports: config.net_metering ? 'net_metering' : sells ? 'net_billing' : 'none',
  };
}
