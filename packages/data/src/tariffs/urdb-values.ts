import { InputError, isMap, showValue } from '#core';
import { slotOf, SLOTS, type Tier } from './tariff.js';

/** Tiers' ends from here on stand for no end. */
const ENDLESS = 1e12;

/** A tier as URDB gives it, with its adjustment added to its price. */
export interface UrdbTier extends Tier {
  readonly unit: string;
  readonly sell: number | undefined;
}

/** The checked values of one URDB record. Keys are matched in any case, as its downloads differ. */
export class UrdbValues {
  readonly #values: Map<string, unknown>;

  constructor(
    record: object,
    private readonly file: string,
    private readonly json: string,
  ) {
    const entries = Object.entries(record).filter(([, value]) => value !== null && value !== '');
    this.#values = new Map(entries.map(([key, value]) => [key.toLowerCase(), value]));
  }

  /** A message that starts with the file and the line of a key, which may go on as `key[2].rate`. */
  located(key: string, problem: string): string {
    const at = this.json.toLowerCase().indexOf(`"${/^\w+/.exec(key)![0]}"`);
    return `${this.file}${at < 0 ? '' : `:${this.json.slice(0, at).split('\n').length}`}: ${key} ${problem}`;
  }

  fail(key: string, problem: string): never {
    throw new InputError(this.located(key, problem));
  }

  get(key: string): unknown {
    const value = this.#values.get(key);
    return Array.isArray(value) && value.length === 0 ? undefined : value;
  }

  text(key: string): string | undefined {
    const value = this.get(key);
    if (value === undefined || typeof value === 'string') return value;
    return this.fail(key, `is ${showValue(value)}, but must be text.`);
  }

  number(key: string, value: unknown = this.get(key)): number | undefined {
    if (value === undefined || value === null) return undefined;
    const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
    if (typeof number === 'number' && Number.isFinite(number)) return number;
    return this.fail(key, `is ${showValue(value)}, but must be a number.`);
  }

  /** Twelve numbers, or switches as 0 and 1. */
  monthly(key: string): number[] | undefined {
    const value = this.get(key);
    if (value === undefined) return undefined;
    return this.#list(key, value, 12).map(
      (item, i) => this.number(`${key}[${i}]`, typeof item === 'boolean' ? Number(item) : item) ?? 0,
    );
  }

  /** The tiers of each period. */
  structure(key: string): UrdbTier[][] | undefined {
    const value = this.get(key);
    if (value === undefined) return undefined;
    return this.#list(key, value).map((period, i) => this.#tiers(`${key}[${i}]`, period));
  }

  /** The period of each hour, from `<kind>weekdayschedule` and `<kind>weekendschedule`. */
  timetable(kind: string, periods: number): Uint8Array {
    const table = new Uint8Array(SLOTS);
    for (const days of ['weekday', 'weekend']) {
      const key = `${kind}${days}schedule`;
      if (this.get(key) === undefined && periods === 1) continue;
      this.#list(key, this.get(key), 12).forEach((hours, month) =>
        this.#list(`${key}[${month}]`, hours, 24).forEach((period, hour) => {
          table[slotOf(month, days === 'weekend', hour)] = this.period(
            `${key}[${month}][${hour}]`,
            period,
            periods,
          );
        }),
      );
    }
    return table;
  }

  period(key: string, value: unknown, periods: number): number {
    if (Number.isInteger(value) && Number(value) >= 0 && Number(value) < Math.min(periods, 256))
      return Number(value);
    return this.fail(key, `is ${showValue(value)}, but must be a period from 0 to ${periods - 1}.`);
  }

  #list(key: string, value: unknown, length?: number): unknown[] {
    if (Array.isArray(value) && value.length > 0 && value.length === (length ?? value.length)) return value;
    const actual = value === undefined ? 'missing' : showValue(value);
    return this.fail(
      key,
      `is ${actual}, but must be a list${length ? ` of ${length}` : ' that is not empty'}.`,
    );
  }

  #tiers(key: string, period: unknown): UrdbTier[] {
    let last = 0;
    return this.#list(key, period).map((tier, i, all) => {
      const place = `${key}[${i}]`;
      if (!isMap(tier))
        return this.fail(place, `is ${showValue(tier)}, but must be a map such as {"rate": 0.1}.`);
      const [rate, adj, max, sell] = ['rate', 'adj', 'max', 'sell'].map((name) =>
        this.number(`${place}.${name}`, tier[name] ?? null),
      );
      if (tier.rate === null) this.fail(`${place}.rate`, 'is empty, but must be a number.');
      const isLast = i === all.length - 1;
      if (!isLast && !(max !== undefined && max >= last))
        this.fail(
          `${place}.max`,
          `is ${max ?? 'missing'}, but must be at least ${last}, since another tier follows.`,
        );
      last = max ?? last;
      const upTo = isLast || last >= ENDLESS ? Infinity : last;
      return { upTo, price: (rate ?? 0) + (adj ?? 0), sell, unit: String(tier.unit ?? '') };
    });
  }
}
