import { InputError } from '#core';
import { DAY, midnightOf, yearOf } from './calendar.js';

/** A clock: a fixed number of hours ahead of UTC, or a name of the IANA database, such as `America/Chicago`. */
export type Zone = number | string;

/** An offset from UTC, and the instant from which it holds. Both are in seconds. */
type Rule = readonly [from: number, offset: number];

/** Whose rules hold where no year is known. It is fixed, so that results do not depend on today's date. */
const DEFAULT_YEAR = 2025;
const zones = new Map<string, NamedZone>();

/** A place's clock, with its daylight saving. The rules come from the runtime's `Intl`. */
export class NamedZone {
  readonly #format: Intl.DateTimeFormat;
  readonly #years = new Map<number, readonly Rule[]>();
  #last = { from: 0, to: 0, offset: 0 };

  private constructor(readonly name: string) {
    this.#format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
  }

  /** Abbreviations are refused: `CST` is used on three continents, and for clocks with and without daylight saving. */
  static of(name: string, label: string = 'timezone'): NamedZone {
    try {
      if (!/\/|^(utc|gmt|[cew]et)$/i.test(name)) throw new RangeError(name);
      const zone = zones.get(name) ?? new NamedZone(name);
      zones.set(name, zone);
      return zone;
    } catch {
      throw new InputError(
        `${label} is '${name}', but must be hours ahead of UTC, such as -6, or a zone's name, such as America/Chicago.`,
      );
    }
  }

  /** The seconds that the clock is ahead of UTC at an instant. */
  offsetAt(utc: number): number {
    if (utc >= this.#last.from && utc < this.#last.to) return this.#last.offset;
    const year = yearOf(utc);
    const rules = this.#rulesOf(year);
    const at = rules.findLastIndex(([from]) => from <= utc);
    const [from, offset] = rules[at];
    this.#last = { from, to: rules[at + 1]?.[0] ?? Date.UTC(year + 1, 0) / 1000, offset };
    return offset;
  }

  /** The hours that standard time is ahead of UTC. */
  standardHours(year: number = DEFAULT_YEAR): number {
    return Math.min(...[1, 7].map((month) => this.offsetAt(midnightOf(year, month, 15)))) / 3600;
  }

  /** The instants at which the clock shows a reading: none in the hour that spring skips, and two in autumn's. */
  instantsOf(reading: number): number[] {
    const [before, after] = [this.offsetAt(reading - DAY), this.offsetAt(reading + DAY)];
    if (before === after) return [reading - before];
    return [reading - before, reading - after].filter((utc) => utc + this.offsetAt(utc) === reading);
  }

  #ask(utc: number): number {
    const [, sign, hours = 0, minutes = 0] =
      /GMT([+−-])(\d+):(\d+)/.exec(this.#format.format(utc * 1000)) ?? [];
    return (sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60) + 0;
  }

  /** `Intl` is slow, so it is asked once a week, and each change is then found by bisection. */
  #rulesOf(year: number): readonly Rule[] {
    const known = this.#years.get(year);
    if (known) return known;
    const [begins, ends] = [Date.UTC(year, 0) / 1000, Date.UTC(year + 1, 0) / 1000];
    const rules: Rule[] = [[begins, this.#ask(begins)]];
    for (let week = begins; week < ends; week += 7 * DAY) {
      let [early, late] = [week, Math.min(week + 7 * DAY, ends - 1)];
      const offset = this.#ask(late);
      if (offset === rules[rules.length - 1][1]) continue;
      while (late - early > 1) {
        const middle = Math.floor((early + late) / 2);
        if (this.#ask(middle) === offset) late = middle;
        else early = middle;
      }
      rules.push([late, offset]);
    }
    this.#years.set(year, rules);
    return rules;
  }
}

/** The hours that a clock's standard time is ahead of UTC. */
export function standardHours(zone: Zone, year?: number): number {
  return typeof zone === 'number' ? zone : NamedZone.of(zone).standardHours(year);
}
