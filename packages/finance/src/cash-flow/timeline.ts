import { clamp, InputError } from '#core';

/** A value for each year of a `Timeline`. */
export type Yearly = readonly number[];

/**
 * The years of a cash flow. Capital is paid in year 0, installation starts with year 1, and
 * operation follows it. Money is in the dollars of its own year, and prices are given for year 1.
 *
 * @example
 * ```ts
 * const timeline = new Timeline(25, 12); // years of operation, months of installation
 * const sales = timeline.annual(1e6); // USD in each year of operation
 * console.log(timeline.firstOperatingYear); // 2
 * console.log(sum(sales)); // 25 million USD
 * ```
 */
export class Timeline {
  /** The number of years, year 0 included. */
  readonly length: number;
  readonly firstOperatingYear: number;
  /** The share of each year in which the plant operates. */
  readonly operated: Yearly;

  constructor(
    readonly plantLife: number,
    readonly installationMonths: number = 0,
  ) {
    if (!Number.isInteger(plantLife) || plantLife < 1)
      throw new InputError(`plantLife is ${plantLife}, but must be a whole number from 1.`);
    if (!Number.isInteger(installationMonths) || installationMonths < 0)
      throw new InputError(`installationMonths is ${installationMonths}, but must be a whole number from 0.`);
    this.length = 1 + Math.ceil(installationMonths / 12) + plantLife;
    this.firstOperatingYear = 1 + Math.floor(installationMonths / 12);
    this.operated = this.each((year) => this.age(year) - this.age(year - 1));
  }

  /** Years of operation by the end of a year. */
  age(year: number): number {
    return clamp(year - this.installationMonths / 12, 0, this.plantLife);
  }

  each(valueOf: (year: number) => number): number[] {
    const values: number[] = [];
    for (let year = 0; year < this.length; year++) values.push(valueOf(year));
    return values;
  }

  /** `amounts` at a price that grows by `escalation` a year from year 1. */
  priced(amounts: Yearly, price: number, escalation: number = 0): number[] {
    const values = amounts.slice();
    let current = price / (1 + escalation);
    for (let year = 0; year < values.length; year++) {
      values[year] *= current;
      current *= 1 + escalation;
    }
    return values;
  }

  /** A yearly sum that is paid while the plant operates. */
  annual(amount: number, escalation: number = 0): number[] {
    return this.priced(this.operated, amount, escalation);
  }

  /** Places a value for each year of operation in the year in which that one starts. */
  byOperatingYear(values: ArrayLike<number>): number[] {
    if (values.length !== this.plantLife)
      throw new InputError(`${values.length} values are given for ${this.plantLife} years of operation.`);
    const placed = this.each(() => 0);
    for (let i = 0; i < values.length; i++) placed[this.firstOperatingYear + i] = values[i];
    return placed;
  }

  /** Divides each year of operation's value between the two years that it overlaps. */
  prorated(values: ArrayLike<number>): number[] {
    const late = (this.installationMonths % 12) / 12;
    const placed = this.byOperatingYear(values);
    return this.each((year) => placed[year] * (1 - late) + (year > 0 ? placed[year - 1] * late : 0));
  }
}

/** The value in year 0 of a sum in each year. */
export function presentValue(amounts: ArrayLike<number>, discountRate: number): number {
  const factor = 1 / (1 + discountRate);
  let value = 0;
  for (let year = amounts.length - 1; year >= 0; year--) value = value * factor + amounts[year];
  return value;
}
